local support = require "support"

--- A slab from 100 to 0 over its length: T = 100 (1 - x).
local function slab(solver, size)
  return ([[
    MESH = CREA_GRILLE{LONGUEUR = {1, 1, 1}, NOMBRE = %d}
    MODEL = AFFE_MODELE{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "3D"}}
    FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = DEFI_MATERIAU{THER = _F{LAMBDA = 2}}}}
    LOAD = AFFE_CHAR_THER{MODELE = MODEL,
      TEMP_IMPO = {_F{GROUP_MA = "XMIN", TEMP = 100}, _F{GROUP_MA = "XMAX", TEMP = 0}}}
    RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}, SOLVEUR = _F{%s}}
  ]]):format(size or 20, solver)
end

local function assert_solved(solver, size, method, tolerance)
  local env = support.run(slab(solver, size))
  support.contains(support.output(env), "solver: " .. method)
  support.near(75, env.RESU:field("TEMP"):at{0.25, 0.5, 0.5}, tolerance or 1e-7)
  return tonumber(support.output(env):match("(%d+) iterations"))
end

describe("SOLVEUR", function()
  it("factors a small system and iterates on a large one", function()
    assert_solved("", 4, "CXSparse", 1e-12)
    assert_solved("", 20, "conjugate gradients with multigrid")
  end)

  it("maps Code_Aster's methods to ours, with their own keywords", function()
    assert_solved('METHODE = "MUMPS", RENUM = "METIS", PCENT_PIVOT = 50, RESI_RELA = -1', 16, "CHOLMOD", 1e-12)
    assert_solved('METHODE = "MULT_FRONT", NPREC = 9, STOP_SINGULIER = "NON"', 4, "CXSparse", 1e-12)
    assert_solved('METHODE = "LDLT", RENUM = "RCMK"', 4, "CXSparse", 1e-12)
    assert_solved('METHODE = "UMFPACK"', 4, "UMFPACK", 1e-12)
    assert_solved('METHODE = "GCPC", PRE_COND = "LDLT_INC", NIVE_REMPLISSAGE = 1', 4, "conjugate gradients")
  end)

  it("iterates less for a looser RESI_RELA", function()
    local loose = assert_solved('METHODE = "GCPC", RESI_RELA = 1e-4', 20, "conjugate", 1e-4)
    assert.is_true(loose < assert_solved('METHODE = "GCPC", RESI_RELA = 1e-11', 20, "conjugate", 1e-10))
  end)

  it("fails with GCPC when NMAX_ITER is too few, and falls back by default", function()
    local message, status = support.fails(slab('METHODE = "GCPC", NMAX_ITER = 2'))
    support.contains(message, "did not converge in 2 iterations")
    support.contains(message, "raise SOLVEUR's NMAX_ITER")
    assert.equal(3, status)
    local env = support.run(slab("NMAX_ITER = 2"))
    support.contains(support.output(env), "using a direct solver instead")
    support.near(75, env.RESU:field("TEMP"):at{0.25, 0.5, 0.5}, 1e-12)
  end)

  it("refuses what would mislead", function()
    support.contains(support.fails(slab("RESI_RELA = 1", 2)), "SOLVEUR/RESI_RELA: 1 accepts any answer")
    support.contains(support.fails(slab('OPTION_PETSC = "-ksp_view"', 2)), 'add METHODE = "PETSC"')
    support.contains(support.fails(slab('GESTION_MEMOIRE = "EVAL"', 2)), "memory is not estimated")
  end)
end)
