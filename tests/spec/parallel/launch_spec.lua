local lfs = require "lfs"
local ranks = require "parallel.ranks"
local support = require "support"

--- A slab held at 0 on one side, where T = flux x: solve(flux, SOLVEUR, source).
local SLAB = [[
MESH = CREA_GRILLE{LONGUEUR = {1, 1, 1}, NOMBRE = 12}
MODEL = AFFE_MODELE{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "3D"}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = DEFI_MATERIAU{THER = _F{LAMBDA = 1}}}}
function solve(flux, solver, source)
  local load = AFFE_CHAR_THER{MODELE = MODEL, TEMP_IMPO = _F{GROUP_MA = "XMIN", TEMP = 0},
    FLUX_REP = _F{GROUP_MA = "XMAX", FLUN = flux}, SOURCE = source and _F{TOUT = "OUI", SOUR = source}}
  local result = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = load}, SOLVEUR = solver}
  TEST_RESU{RESU = _F{RESULTAT = result, COOR = {0.5, 0.3, 0.9}, VALE_REFE = flux / 2, PRECISION = 1e-7}}
  return result
end
]]

local function assert_ends(run, status, message)
  assert.message(run.stderr).equal(status, run.status)
  assert.message(run.stderr).equal(1, ranks.occurrences(run.stderr, message))
end

describe("a study on several ranks", function()
  it("prints and writes once, and Lua's library acts as in one process", function()
    local run, folder = ranks.study(3, SLAB .. [[
      for _, flux in pairs{one = 1, two = 2, three = 3, four = 4, five = 5, six = math.random(6, 99)} do solve(flux) end
      RESU = solve(8)
      IMPR_TABLE{FICHIER = "powers.csv", TABLE = CALC_BILAN{RESULTAT = RESU}}
      IMPR_RESU{FICHIER = "slab.vtu", RESU = _F{RESULTAT = RESU}}
      assert(os.execute "echo called >> calls" and os.rename("calls", "log"))
      assert(io.open("log", "a")):write("appended\n"):close()
      for line in io.lines "log" do io.write("read ", line, "\n") end
      print("threads", require("luaster.core.process").threads())]])
    assert.message(run.stderr).equal(0, run.status)
    assert.equal(7, ranks.occurrences(run.stdout, "\nOK "))
    assert.equal(1, ranks.occurrences(run.stdout, "TEMP_IMPO -8, FLUX_REP +8"))
    assert.equal(1, ranks.occurrences(run.stdout, "read called\nread appended\n"))
    assert.equal(1, ranks.occurrences(support.read(folder .. "/powers.csv"), "FLUX_REP"))
    local processors <close> = io.popen "nproc"
    assert.is_true(tonumber(run.stdout:match "threads\t(%d+)") <= math.max(processors:read "n" // 3, 1))
    local names = {}
    for name in lfs.dir(folder) do
      names[#names + 1] = name
    end
    table.sort(names)
    assert.same({ ".", "..", "log", "powers.csv", "slab.vtu", "study.lua" }, names)
  end)

  it("ends with one message when the cells of one rank are at fault", function()
    local corner = 'FORMULE{NOM_PARA = {"X", "Y", "Z"}, VALE = "log(2.9 - X - Y - Z)"}'
    local run = ranks.study(3, SLAB .. ("solve(1, nil, %s)"):format(corner))
    assert_ends(run, 2, "not a number")
    assert.equal(1, ranks.occurrences(run.stderr, "THER_LINEAIRE:"))
  end)

  it("ends with one message when one rank fails between commands, or within one", function()
    local alone = 'local alone = require("luaster.core.team").rank() == 1 '
    assert_ends(ranks.study(2, alone .. SLAB .. 'assert(not alone, "a lone fault") solve(1)'), 2, "a lone fault")
    assert_ends(ranks.study(2, alone .. SLAB .. "if alone then os.exit(3) end solve(1)"), 3, "rank 1 exited")
    local write = 'IMPR_RESU{FICHIER = "/dev/full", FORMAT = "RESULTAT", RESU = {RESULTAT = solve(1)}}'
    assert_ends(ranks.study(2, SLAB .. write), 3, "No space left")
  end)

  it("stops when the ranks drift apart", function()
    assert_ends(ranks.study(2, SLAB .. 'solve(1 + require("luaster.core.team").rank())'), 2, "the same keywords")
  end)

  it("has status 1 after a NOOK", function()
    local run = ranks.study(2, SLAB .. "solve(1, nil, 5)")
    assert.equal(1, run.status)
    assert.equal(1, ranks.occurrences(run.stdout, "\nNOOK "))
  end)
end)

describe("without the PETSc module", function()
  local folder = support.folder()
  local program = folder .. "/luaster"
  assert(os.execute(("cp %s %s"):format(support.quote(support.program), support.quote(program))))
  support.write(folder .. "/study.lua", SLAB .. 'solve(1, _F{METHODE = "PETSC"})')

  it("several ranks are refused, with the package to install", function()
    assert_ends(ranks.run(2, { "study.lua", cwd = folder, program = program }), 2, "libpetsc-real-dev")
  end)

  it("one rank goes on with the default solver, and says so", function()
    assert_ends(ranks.run(1, { "study.lua", cwd = folder, program = program }), 0, "using the default solver")
  end)
end)

describe("METHODE = PETSC in one process", function()
  local env = support.run(SLAB)

  local function solver_line(keywords)
    keywords.METHODE = "PETSC"
    env.solve(1, keywords)
    assert.equal(0, support.state(env).checks.failed)
    return support.output(env):match(".*solver: PETSc on 1 rank, ([^\n]*)")
  end

  it("takes ALGORITHME, PRE_COND and OPTION_PETSC", function()
    support.contains(solver_line { PRE_COND = "BOOMER" }, "cg with hypre")
    support.contains(solver_line { PRE_COND = "GAMG", ALGORITHME = "GMRES" }, "gmres with gamg")
    support.contains(solver_line { PRE_COND = "LDLT_INC", ALGORITHME = "CR" }, "cr with bjacobi")
    support.contains(solver_line { PRE_COND = "LDLT_SP", ALGORITHME = "FGMRES" }, "fgmres with lu, 1 iteration")
    support.contains(solver_line { OPTION_PETSC = "-pc_type sor -unheard_of" }, "cg with sor")
    support.contains(support.output(env), "PETSc did not use -unheard_of")
  end)

  it("solves with every method and every preconditioner", function()
    for method in ("CG CR GMRES FGMRES GMRES_LMP GCR BCGS BICG TFQMR"):gmatch "%S+" do
      for preconditioner in ("BOOMER GAMG ML LDLT_INC LDLT_SP JACOBI SOR SANS UTILISATEUR"):gmatch "%S+" do
        local ok, failure = pcall(solver_line, { ALGORITHME = method, PRE_COND = preconditioner })
        assert.message(("%s with %s: %s"):format(method, preconditioner, failure)).is_true(ok)
      end
    end
  end)

  it("takes RESI_RELA and NMAX_ITER", function()
    local function iterations(tolerance)
      return tonumber(solver_line { PRE_COND = "SOR", RESI_RELA = tolerance }:match "(%d+) iterations")
    end
    assert.is_true(iterations(1e-9) < iterations(1e-13))
    local message, status = support.fails(function() solver_line { PRE_COND = "JACOBI", NMAX_ITER = 3 } end)
    support.contains(message, "did not converge in 3 iterations")
    assert.equal(3, status)
    support.contains(support.fails(function() solver_line { OPTION_PETSC = "-pc_type magic" } end), "magic")
  end)
end)
