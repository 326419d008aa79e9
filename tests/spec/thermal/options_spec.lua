local Case = require "thermal.case"
local support = require "support"

local function assert_same_field(expected, actual)
  local values = expected:values()
  for i, value in ipairs(actual:values()) do
    support.near(values[i], value, 1e-11)
  end
end

describe("an elementary matrix", function()
  it("is a Lua table, with the textbook's values", function()
    local case = Case.new { cells = 1, material = { THER = { LAMBDA = 6, RHO_CP = 36 } } }
    local cell = case.mesh:cell_name(case.mesh:group("cells", "BODY")[1])
    for option, row in pairs { RIGI_THER = { 4, -1, -2, -1 }, MASS_THER = { 4, 2, 1, 2 } } do
      local matrix = case.env.CALC_MATR_ELEM { OPTION = option, MODELE = case.model,
        CHAM_MATER = case.materials }:cell(cell)
      assert.equal(option, matrix.option)
      for i = 1, 4 do
        for j = 1, 4 do
          support.near(row[(j - i) % 4 + 1], matrix[i][j], 1e-14)
        end
      end
    end
  end)

  it("of a wall spans both sides, and answers to Code_Aster's name too", function()
    local case = Case.new { mesh = Case.pair("QUAD4", 1) }
    local load = case:load { ECHANGE_PAROI = { GROUP_MA_1 = "L_XMAX", GROUP_MA_2 = "R_XMIN", COEF_H = 12 },
      ECHANGE = { GROUP_MA = "L_XMAX", COEF_H = case:formula("INST", "12 * INST"), TEMP_EXT = 0 } }
    local cell = case.mesh:group("cells", "L_XMAX")[1]
    local wall = case.env.CALC_MATR_ELEM { OPTION = "RIGI_THER_PARO_R", CHARGE = load }:cell(cell)
    for j, expected in ipairs { 2, 1, -2, -1 } do
      support.near(expected, wall[1][j], 1e-14)
    end
    local exchange = case.env.CALC_MATR_ELEM { OPTION = "RIGI_THER_COEH_F", CHARGE = load, INST = 3 }:cell(cell)
    assert.equal("RIGI_THER_COEF_F", exchange.option)
    support.near(6, exchange[1][1], 1e-14)
    support.contains(support.fails(function()
      case.env.CALC_MATR_ELEM { OPTION = "RIGI_THER_PARO_F", CHARGE = load }
    end),
      "computed by none of these")
  end)
end)

describe("options assembled by hand", function()
  local case, env, load
  before_each(function()
    case = Case.new { type = "TETRA10", mesh = Case.pair("TETRA10", 1) }
    env = case.env
    local function of(expression) return case:formula({ "INST", "Y" }, expression) end
    load = case:load { TEMP_IMPO = { GROUP_MA = "L_XMIN", TEMP = of "10 + Y + INST" },
      LIAISON_UNIF = { GROUP_MA = "R_XMAX" },
      SOURCE = { TOUT = "OUI", SOUR = of "3 * Y + INST" }, FLUX_REP = { GROUP_MA = "L_YMAX", FLUN = 4 },
      ECHANGE = { GROUP_MA = "R_XMAX", COEF_H = of "2 + INST", TEMP_EXT = 30 },
      ECHANGE_PAROI = { GROUP_MA_1 = "L_XMAX", GROUP_MA_2 = "R_XMIN", COEF_H = 5 } }
  end)

  local function elementary(command, option, keywords)
    keywords.OPTION, keywords.CHARGE, keywords.CHAM_MATER = option, load, case.materials
    return env[command](keywords)
  end

  it("give THER_LINEAIRE's steady state", function()
    local K = elementary("CALC_MATR_ELEM", "RIGI_THER", {})
    local unknowns = env.NUME_DDL { MATR_RIGI = K }
    local A = env.ASSE_MATRICE { MATR_ELEM = K, NUME_DDL = unknowns }
    local F = env.ASSE_VECTEUR { VECT_ELEM = elementary("CALC_VECT_ELEM", "CHAR_THER", {}), NUME_DDL = unknowns }
    support.contains(support.fails(function() env.RESOUDRE { MATR = A, CHAM_NO = F } end), "call FACTORISER first")
    env.FACTORISER { reuse = A, MATR_ASSE = A }
    assert_same_field(case:solve(nil, { EXCIT = { CHARGE = load } }):field(), env.RESOUDRE { MATR = A, CHAM_NO = F })
  end)

  it("give its time step", function()
    local start, unknowns = case:field "20 + X * Y", env.NUME_DDL { MODELE = case.model, CHARGE = load }
    local function matrix(option, weight)
      return { COEF_R = weight,
        MATR_ASSE = env.ASSE_MATRICE { NUME_DDL = unknowns,
          MATR_ELEM = elementary("CALC_MATR_ELEM", option, { INST = 0.5 }) } }
    end
    local function vector(option, weight, keywords)
      return { TOUT = "OUI", CUMUL = "OUI", COEF_R = weight,
        CHAM_GD = env.ASSE_VECTEUR { NUME_DDL = unknowns, VECT_ELEM = elementary("CALC_VECT_ELEM", option, keywords) } }
    end
    local A = env.FACTORISER { MATR_ASSE = env.COMB_MATR_ASSE { COMB_R = { matrix("MASS_THER", 2),
      matrix("RIGI_THER", 0.57) } } }
    local F = env.CREA_CHAMP { OPERATION = "ASSE", TYPE_CHAM = "NOEU_TEMP_R", MAILLAGE = case.mesh, ASSE = {
      vector("CHAR_THER_EVOL", 1, { TEMP = start, DELTAT = 0.5 }), vector("CHAR_THER", 0.57, { INST = 0.5 }),
      vector("CHAR_THER", 0.43, { TEMP = start }), vector("CHAR_THER_PARO_R", 0.43, { TEMP = start }) } }
    local stepped = case:solve(nil, { EXCIT = { CHARGE = load }, ETAT_INIT = { CHAM_NO = start },
      INCREMENT = case:steps(0.5, 1) })
    assert_same_field(stepped:field(), env.RESOUDRE { MATR = A, CHAM_NO = F, INST = 0.5 })
  end)
end)

describe("each tangent", function()
  local PAIRS = {
    { "RAPH_THER", "RIGI_THER_TANG", "BODY" }, { "MASS_THER_RESI", "MASS_THER_TANG", "BODY", -1 },
    { "CHAR_THER_SOURNL", "MTAN_THER_SOURNL", "BODY" }, { "CHAR_THER_FLUNL", "MTAN_THER_FLUXNL", "XMAX" },
    { "CHAR_THER_RAYO_R", "MTAN_THER_RAYO_R", "YMAX" }, { "CHAR_THER_RAYO_F", "MTAN_THER_RAYO_F", "XMAX" },
    { "CHAR_THER_F", "MTAN_THER_COEF_F", "XMAX" },
  }

  for _, setting in ipairs { { "TRIA6", "AXIS" }, { "QUAD9", "PLAN_DIAG" }, { "HEXA8", "3D" }, { "PENTA15", "3D" } } do
    it(("is the derivative of its vector on %s, %s"):format(table.unpack(setting)), function()
      local case = Case.new { type = setting[1], modelling = setting[2], cells = 1, origin = 1,
        move = function(x, y, z) return x + 0.1 * y * y, y + 0.2 * x, z end }
      local function of(expression) return case:formula("TEMP", expression) end
      case:made_of { THER_NL_ORTH = { LAMBDA_L = of "1 + TEMP / 50", LAMBDA_T = of "exp(TEMP / 200)",
        LAMBDA_N = of "1 + TEMP^2 / 1e4", BETA = of "TEMP^3 / 100" } }
      local axes = case.env.AFFE_CARA_ELEM { MODELE = case.model, MASSIF = { TOUT = "OUI", ANGL_REP = { 30, 20, 10 } } }
      local load = case:load { SOUR_NL = { TOUT = "OUI", SOUR = of "sin(TEMP / 40)" },
        FLUX_NL = { GROUP_MA = "XMAX", FLUN = of "-TEMP^1.25" },
        ECHANGE = { GROUP_MA = "XMAX", COEF_H = of "sqrt(TEMP)", TEMP_EXT = 20 },
        RAYONNEMENT = { { GROUP_MA = "YMAX", SIGMA = 5.67e-8, EPSILON = 0.8, TEMP_EXT = 20 },
          { GROUP_MA = "XMAX", SIGMA = 5.67e-8, EPSILON = of "0.3 + TEMP / 1000", TEMP_EXT = 500 } } }
      local STATE, h = "100 + 30 * X * Y - 20 * Z", 1e-3
      for _, direction in ipairs { "1", "sin(7 * X + 3 * Y - 5 * Z)" } do
        local along = case:field(direction):values()
        for _, pair in ipairs(PAIRS) do
          local function compute(command, option, shift)
            return case.env[command] { OPTION = option, CHARGE = load, CHAM_MATER = case.materials, CARA_ELEM = axes,
              TEMP = case:field(("%s + %g * %s"):format(STATE, shift, direction)) }:cell(case.mesh:group("cells",
                pair[3])[1])
          end
          local K = compute("CALC_MATR_ELEM", pair[2], 0)
          local above, below = compute("CALC_VECT_ELEM", pair[1], h), compute("CALC_VECT_ELEM", pair[1], -h)
          for i, row in ipairs(K) do
            local product, size = 0, 0
            for j, node in ipairs(K.nodes) do
              product, size = product + row[j] * along[node], size + math.abs(row[j])
            end
            assert.is_true(size > 0)
            support.near((pair[4] or 1) * (below[i] - above[i]) / (2 * h), product, 0, 1e-6 * size)
          end
        end
      end
    end)
  end
end)
