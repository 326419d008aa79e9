-- Where luaster leaves Code_Aster or goes beyond it, as docs/compatibility.md lists.
local Case = require "thermal.case"
local support = require "support"

local held = Case.held

describe("unlike Code_Aster, luaster", function()
  it("never freezes a film coefficient that varies in time", function()
    local case = Case.new {}
    local result = case:solve({ LIAISON_UNIF = { TOUT = "OUI" }, SOURCE = { TOUT = "OUI", SOUR = 0 },
      ECHANGE = { GROUP_MA = "XMAX", COEF_H = case:formula("INST", "INST"), TEMP_EXT = 0 } },
      { ETAT_INIT = { VALE = 24 }, INCREMENT = case:steps(3, 3), PARM_THETA = 1 })
    support.near(24 / (2 * 3 * 4), result:at { 0, 0 }, 1e-12) -- each step divides by 1 + h
  end)

  it("solves a transient with nodes on the axis in AXIS_DIAG", function()
    local case = Case.new { modelling = "AXIS_DIAG", cells = { 40, 1 } }
    local ramp = case:formula("INST", "4 * INST + 1")
    local result = case:solve({ TEMP_IMPO = held("XMAX", ramp) },
      { ETAT_INIT = { CHAM_NO = case:field "X^2" }, INCREMENT = case:steps(1, 10) })
    Case.assert_field(result, function(r) return 4 + r * r end, 2e-3)
  end)

  it("reads a table of conductivity by its own interpolation and extensions", function()
    local case = Case.new { type = "QUAD8", cells = { 60, 1 } }
    local function middle(lambda, cold, hot)
      lambda.NOM_PARA = "TEMP"
      case:made_of { THER_NL = { LAMBDA = case.env.DEFI_FONCTION(lambda) } }
      return case:solve_nonlinear { TEMP_IMPO = { held("XMIN", cold), held("XMAX", hot) } }:at { 0.5, 0 }
    end
    support.near(((1 + 8) / 2) ^ (1 / 3), middle({ VALE = { 0.5, 0.25, 4, 16 }, INTERPOL = "LOG" }, 1, 2), 1e-7)
    support.near(math.sqrt((1 + 4) / 2),
      middle({ VALE = { 3, 3, 4, 4 }, PROL_GAUCHE = "LINEAIRE", PROL_DROITE = "CONSTANT" }, 1, 2), 1e-7)
  end)

  it("takes functions in AFFE_CHAR_THER", function()
    local case = Case.new {}
    local load = case.env.AFFE_CHAR_THER { MODELE = case.model,
      TEMP_IMPO = held(Case.sides "QUAD4", case:space "X * Y") }
    Case.assert_field(case:solve(nil, { EXCIT = { CHARGE = load } }), function(x, y) return x * y end)
  end)

  it("takes a flux vector in AXIS", function()
    local case = Case.new { type = "QUAD9", modelling = "AXIS", origin = 1 }
    local result = case:solve { TEMP_IMPO = { GROUP_NO = "XMIN_YMIN", TEMP = 1 },
      FLUX_REP = { GROUP_MA = Case.sides "QUAD9", FLUX_X = case:space "2 * X", FLUX_Y = case:space "-4 * Y" } }
    Case.assert_field(result, function(r, z) return r * r - 2 * z * z end)
  end)

  it("takes a prior gradient in an orthotropic material", function()
    local case = Case.new { material = { THER_ORTH = { LAMBDA_L = 4, LAMBDA_T = 1 } } }
    local axes = case.env.AFFE_CARA_ELEM { MODELE = case.model, MASSIF = { TOUT = "OUI", ANGL_REP = 30 } }
    local result = case:solve({ TEMP_IMPO = { GROUP_NO = "XMIN_YMIN", TEMP = 0 },
      PRE_GRAD_TEMP = { TOUT = "OUI", FLUX_X = 2, FLUX_Y = -3 } }, { CARA_ELEM = axes })
    Case.assert_field(result, function(x, y) return 2 * x - 3 * y end)
  end)

  it("takes an emissivity that depends on the temperature", function()
    local case = Case.new {}
    local result = case:solve_nonlinear { FLUX_REP = { GROUP_MA = "XMAX", FLUN = 1e-8 * 0.5 * 500 ^ 4 },
      RAYONNEMENT = { GROUP_MA = "XMAX", SIGMA = 1e-8, TEMP_EXT = -273.15,
        EPSILON = case:formula("TEMP", "(TEMP + 273.15) / 1000") } }
    support.near(500 - 273.15, result:at { 0, 0 }, 1e-8)
  end)

  it("takes a conductivity that depends on the place or on NEUT1", function()
    local case = Case.new { type = "QUAD8" }
    for _, lambda in ipairs { case:space "1 / (1 + X)", case:formula("NEUT1", "1 / NEUT1") } do
      case.materials = case.env.AFFE_MATERIAU { MODELE = case.model,
        AFFE = { TOUT = "OUI", MATER = case.env.DEFI_MATERIAU { THER = { LAMBDA = lambda } } },
        AFFE_VARC = { NOM_VARC = "NEUT1", CHAM_GD = case:field "1 + X" } }
      Case.assert_field(case:solve { TEMP_IMPO = held("XMIN", 0), FLUX_REP = { GROUP_MA = "XMAX", FLUN = 2 } },
        function(x) return 2 * x + x * x end)
    end
  end)

  it("takes a conductivity of 0 only in THER_NL", function()
    local case = Case.new { material = { THER_NL = { LAMBDA = 0, RHO_CP = 2 } } }
    Case.assert_field(case:solve_nonlinear({ SOURCE = { TOUT = "OUI", SOUR = case:space "X" } },
      { ETAT_INIT = { VALE = 0 }, INCREMENT = case:steps(6, 2) }), function(x) return 3 * x end)
    support.contains(support.fails(function() case:made_of { THER = { LAMBDA = 0 } } end), "must be positive")
  end)

  it("lets the right-hand side of a relation depend on INST only", function()
    local case = Case.new {}
    local function solve(value)
      return case:solve({ LIAISON_DDL = { GROUP_NO = "XMIN_YMIN", COEF_MULT = 2, COEF_IMPO = value } },
        { INCREMENT = { INST_INIT = 3 } })
    end
    Case.assert_field(solve(case:formula("INST", "4 * INST")), function() return 6 end)
    support.contains(support.fails(function() solve(case:space "X") end), "may only depend on INST")
  end)
end)

describe("like Code_Aster, luaster", function()
  it("leaves the radius out of ETHE_ELEM in AXIS", function()
    local case = Case.new { modelling = "AXIS", origin = 5, cells = 1 }
    local result = case:solve { TEMP_IMPO = { held("YMIN", 0), held("YMAX", 4) } }
    result = case.env.CALC_CHAMP { RESULTAT = result, THERMIQUE = "ETHE_ELEM" }
    support.near(-8, result:field("ETHE_ELEM"):values()[1], 1e-12)
  end)

  it("takes the thermal one of a cell's materials", function()
    local case = Case.new {}
    local env = case.env
    local steel, elastic = env.DEFI_MATERIAU { THER = { LAMBDA = 4 } }, env.DEFI_MATERIAU { ELAS = { E = 1 } }
    local function assign(materials)
      return env.AFFE_MATERIAU { MODELE = case.model, AFFE = { TOUT = "OUI", MATER = materials } }
    end
    case.materials = assign { elastic, steel }
    Case.assert_field(case:solve { TEMP_IMPO = held("XMIN", 0), FLUX_REP = { GROUP_MA = "XMAX", FLUN = 8 } },
      function(x) return 2 * x end)
    support.contains(support.fails(function() assign { steel, elastic, steel } end), "both thermal")
  end)

  it("scales by FONC_MULT neither ECHANGE, nor a wall, nor a nonlinear load", function()
    local case = Case.new { mesh = Case.pair("QUAD4", 0) }
    local function doubled(loads)
      return case:solve_nonlinear(nil, { EXCIT = { CHARGE = case:load(loads), FONC_MULT = 2 } })
    end
    local result = doubled { TEMP_IMPO = held("L_XMIN", 5), FLUX_NL = { GROUP_MA = "R_XMAX", FLUN = 3 },
      ECHANGE_PAROI = { GROUP_MA_1 = "L_XMAX", GROUP_MA_2 = "R_XMIN", COEF_H = 1 } }
    support.near(10 + 3 * 3, result:at { 2, 0 }, 1e-9)
    assert.equal(2, select(2, case:output():gsub("FONC_MULT does not scale", "")))
    support.contains(support.fails(function()
      doubled { ECHANGE = { GROUP_MA = "L_XMIN", COEF_H = 1, TEMP_EXT = 1 } }
    end), "cannot scale")
  end)
end)
