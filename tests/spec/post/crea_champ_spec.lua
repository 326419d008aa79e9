local fixture = require "post.fixture"
local support = require "support"

describe("CREA_CHAMP", function()
  local env

  before_each(function()
    env = fixture.study("X * (3 - INST) * INST - Y", { times = { 0, 1, 3 } })
  end)

  local function extract(keywords)
    keywords.OPERATION, keywords.RESULTAT, keywords.NOM_CHAM = "EXTR", env.RESU, "TEMP"
    keywords.TYPE_CHAM = keywords.TYPE_CHAM or "NOEU_TEMP_R"
    return env.CREA_CHAMP(keywords)
  end

  it("assigns values, the last block winning", function()
    local field = env.CREA_CHAMP { OPERATION = "AFFE", TYPE_CHAM = "NOEU_NEUT_R",
      MAILLAGE = env.MESH, AFFE = {
      { GROUP_MA = "YMIN", NOM_CMP = { "X3", "X1" }, VALE = { 3, 1 } },
      { GROUP_NO = "XMAX", NOM_CMP = "X1", VALE = 7 },
    } }
    assert.same({ "X1", "X3" }, field.components)
    assert.same({ { 1, 1, 7, 7, 7 }, { 1, 2, 3, 6, 9 }, { 1, 1, 1, 1, 1 } }, { field:values "X1" })
    assert.same({ 3, 3, 3 }, (field:values "X3"))
  end)

  it("fills the rest with zeros on demand, and makes maps without a model", function()
    local field = env.CREA_CHAMP { OPERATION = "AFFE", TYPE_CHAM = "CART_SOUR_R", MAILLAGE = env.MESH,
      PROL_ZERO = "OUI", AFFE = { MAILLE = "M2", NOM_CMP = "SOUR", VALE = 5 } }
    assert.same({ 0, 5, 0, 0 }, (field:values(nil, "BODY")))
  end)

  it("extracts a state, or interpolates between two", function()
    support.near(2, extract { INST = 1 }:at { 1, 0 }, 1e-12)
    support.near(0.5, extract { INST = 2.5, INTERPOL = "LIN" }:at { 1, 0 }, 1e-12)
    fixture.refused('is of type "NOEU_TEMP_R"', function()
      extract { TYPE_CHAM = "ELGA_TEMP_R" }
    end)
  end)

  it("takes extremes over time, and their instants", function()
    fixture.everywhere(extract { TYPE_MAXI = "MAXI" }, nil, function(x, y)
      return 2 * x - y
    end)
    support.near(1, extract { TYPE_MAXI = "MAXI", TYPE_RESU = "INST" }:at { 1, 1 }, 1e-12)
    support.near(-1, extract { TYPE_MAXI = "MAXI_ABS" }:at { 0.5, 1 }, 1e-12)
    support.near(1, extract { TYPE_MAXI = "MAXI_ABS", TYPE_RESU = "VALE_ABS" }:at { 0.5, 1 }, 1e-12)
    support.near(1, extract { TYPE_MAXI = "MINI", INST = 1 }:at { 0.5, 0 }, 1e-12)
  end)

  it("joins, renames, scales and sums fields", function()
    local geometry = env.CREA_CHAMP { OPERATION = "EXTR", TYPE_CHAM = "NOEU_GEOM_R", MAILLAGE = env.MESH,
      NOM_CHAM = "GEOMETRIE" }
    local joined = env.CREA_CHAMP { OPERATION = "ASSE", TYPE_CHAM = "NOEU_TEMP_R",
      MAILLAGE = env.MESH, ASSE = {
      { TOUT = "OUI", CHAM_GD = geometry, NOM_CMP = "Y", NOM_CMP_RESU = "TEMP" },
      { GROUP_NO = "XMAX", CHAM_GD = geometry, NOM_CMP = "X", NOM_CMP_RESU = "TEMP",
        CUMUL = "OUI", COEF_R = 10 },
    } }
    fixture.everywhere(joined, nil, function(x, y)
      return y + (x == 1 and 10 or 0)
    end)
    local sum = env.CREA_CHAMP { OPERATION = "COMB", TYPE_CHAM = "NOEU_TEMP_R",
      COMB = { { CHAM_GD = extract { INST = 1 }, COEF_R = 2 },
        { CHAM_GD = extract { INST = 0 }, COEF_R = -3 } } }
    fixture.everywhere(sum, nil, function(x, y)
      return 4 * x + y
    end)
  end)

  it("changes a field's location", function()
    local field = extract { INST = 1 }
    for _, location in ipairs { "ELNO", "ELGA", "NOEU", "ELEM" } do
      field = env.CREA_CHAMP { OPERATION = "DISC", TYPE_CHAM = location .. "_TEMP_R", MODELE = env.MODEL,
        CHAM_GD = field }
      assert.equal(location, field.location)
      fixture.everywhere(field, nil, function(x, y)
        return 2 * x - y
      end)
    end
  end)

  it("evaluates a different function in each place, also after joining", function()
    local function functions(where, f)
      where.NOM_CMP, where.VALE_F = "X1", f
      return env.CREA_CHAMP {
        OPERATION = "AFFE",
        TYPE_CHAM = "ELGA_NEUT_F",
        MODELE = env.MODEL,
        AFFE = where,
      }
    end
    local square = env.FORMULE { NOM_PARA = { "TEMP", "Y" }, VALE = "(TEMP + Y)^2" }
    local joined = env.CREA_CHAMP { OPERATION = "ASSE", TYPE_CHAM = "ELGA_NEUT_F",
      MODELE = env.MODEL, ASSE = {
      { TOUT = "OUI", CHAM_GD = functions({ GROUP_MA = "BODY" }, square) },
      { TOUT = "OUI", CHAM_GD = functions({ MAILLE = "M1" }, -1) },
    } }
    local evaluation = { OPERATION = "EVAL", TYPE_CHAM = "ELGA_NEUT_R", CHAM_F = joined }
    fixture.refused("no field has a component TEMP", function()
      env.CREA_CHAMP(evaluation)
    end)
    evaluation.CHAM_PARA = extract { INST = 1 }
    fixture.everywhere(env.CREA_CHAMP(evaluation), nil, function(x, y)
      return x < 0.5 and y < 0.5 and -1 or 4 * x * x
    end)
  end)

  it("gives unit normals, bisecting a corner", function()
    local normals = env.CREA_CHAMP { OPERATION = "NORMALE", TYPE_CHAM = "NOEU_GEOM_R", MODELE = env.MODEL,
      GROUP_MA = { "XMAX", "YMIN" } }
    assert.same({ 1, 0 }, { normals:values("X", "XMAX_YMAX")[1], normals:values("Y", "XMAX_YMAX")[1] })
    support.near(-math.sqrt(0.5), normals:values("Y", "XMAX_YMIN")[1], 1e-12)
  end)

  it("reads a field back from a table", function()
    local rows = env.POST_RELEVE_T { ACTION = { OPERATION = "EXTRACTION", RESULTAT = env.RESU, INST = 1,
      GROUP_NO = "YMIN" } }
    local field = env.CREA_CHAMP {
      OPERATION = "EXTR",
      TYPE_CHAM = "NOEU_TEMP_R",
      MAILLAGE = env.MESH,
      TABLE = rows,
    }
    assert.same({ 0, 1, 2 }, (field:values()))
  end)

  it("refuses unknown types, components and counts", function()
    local function assign(type_name, block)
      block.TOUT = "OUI"
      return function()
        env.CREA_CHAMP { OPERATION = "AFFE", TYPE_CHAM = type_name, MAILLAGE = env.MESH, AFFE = block }
      end
    end
    fixture.refused("is not a thermal field", assign("ELGA_SIEF_R", { NOM_CMP = "SIXX", VALE = 1 }))
    fixture.refused('TEMP_R has no component "T"', assign("NOEU_TEMP_R", { NOM_CMP = "T", VALE = 1 }))
    fixture.refused("1 components for 2 values", assign("NOEU_TEMP_R", { NOM_CMP = "TEMP", VALE = { 1, 2 } }))
    fixture.refused("needs MODELE", assign("ELGA_TEMP_R", { NOM_CMP = "TEMP", VALE = 1 }))
  end)
end)

describe("CREA_RESU", function()
  it("adds instants and fields to a result, or leaves it whole if it fails", function()
    local env = fixture.study("INST", { times = { 0, 1 } })
    local list = env.DEFI_LIST_REEL { VALE = { 0, 1, 2, 3 } }
    local block = { CHAM_GD = fixture.formula_field(env, env.MESH, "10 * INST"),
      LIST_INST = list, NUME_INIT = 2,
      NUME_FIN = 3 }
    env.CREA_RESU { reuse = env.RESU, OPERATION = "AFFE", AFFE = block }
    assert.same({ 0, 1, 2 }, env.RESU:times())
    assert.same({ 0, 10, 20 }, env.RESU:history { 0, 0 }.ordinates)
    fixture.refused("which the field FLUX_ELGA cannot be", function()
      env.CREA_RESU { reuse = env.RESU, OPERATION = "AFFE", AFFE = {
        { CHAM_GD = block.CHAM_GD, INST = 9 },
          { CHAM_GD = block.CHAM_GD, INST = 9, NOM_CHAM = "FLUX_ELGA" } } }
    end)
    assert.same({ 0, 1, 2 }, env.RESU:times())
  end)

  it("joins results end to end", function()
    local env = fixture.study("1 + INST", { times = { 0, 1 } })
    local function join(shift)
      return env.CREA_RESU { OPERATION = "ASSE",
        ASSE = { { RESULTAT = env.RESU }, { RESULTAT = env.RESU, TRANSLATION = shift } } }
    end
    assert.same({ 0, 1, 2 }, join(1):times())
    assert.same({ 1, 1, 2 }, join(1):history { 0, 0 }.ordinates)
    fixture.refused("shift this result further", function()
      join(0.5)
    end)
  end)
end)
