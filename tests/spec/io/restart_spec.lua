local files = require "luaster.core.files"
local support = require "support"

local SLAB = [[
  MESH = CREA_GRILLE{TYPE_MAILLE = "TRIA6", LONGUEUR = {1, 0.2}, NOMBRE = {5, 1}}
  MODEL = AFFE_MODELE{MAILLAGE = MESH,
    AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN"}}
  FIELD = AFFE_MATERIAU{MAILLAGE = MESH,
    AFFE = _F{TOUT = "OUI", MATER = DEFI_MATERIAU{THER = _F{LAMBDA = 2, RHO_CP = 3}}}}
  LOAD = AFFE_CHAR_THER_F{MODELE = MODEL,
    FLUX_REP = _F{GROUP_MA = "XMIN", FLUN = FORMULE{NOM_PARA = "INST", VALE = "50 * INST"}}}
  TIMES = DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = _F{JUSQU_A = 0.6, NOMBRE = 6}}
  function solve(start, last)
    return THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}, ETAT_INIT = start,
      INCREMENT = _F{LIST_INST = TIMES, INST_FIN = last}}
  end
]]
local SAVE = [[
  FIRST = solve(_F{VALE = 20}, 0.3)
  CALC_CHAMP{reuse = FIRST, RESULTAT = FIRST, THERMIQUE = "FLUX_ELGA"}
  IMPR_RESU{FICHIER = "saved.med", RESU = _F{RESULTAT = FIRST}}
]]

describe("LIRE_RESU", function()
  local first = support.run(SLAB .. SAVE)
  local env = support.run(SLAB, { folder = support.state(first).folder })

  it("restarts a transient with the values of one uninterrupted run", function()
    support.run([[
      SAVED = LIRE_RESU{FICHIER = "saved.med", MODELE = MODEL}
      RESUMED, WHOLE = solve(_F{EVOL_THER = SAVED}), solve(_F{VALE = 20})]], { env = env })
    assert.same(first.FIRST:times(), env.SAVED:times())
    assert.equal(4, #env.RESUMED.states)
    local resumed = env.RESUMED:field("TEMP", 0.6):values()
    for node, value in ipairs((env.WHOLE:field("TEMP", 0.6):values())) do
      support.near(value, resumed[node], 1e-13)
    end
  end)

  it("takes Code_Aster's keywords, and gives a result that fluxes can be derived from", function()
    support.run([[
      SOME = LIRE_RESU{TYPE_RESU = "EVOL_THER", FORMAT = "MED", FICHIER = "saved.med", MODELE = MODEL,
        CHAM_MATER = FIELD, INST = {0.3, 0.1}, FORMAT_MED = {
          _F{NOM_CHAM = "TEMP", NOM_CHAM_MED = "FIRST___TEMP"},
          _F{NOM_CHAM = "FLUX_ELGA", NOM_RESU = "FIRST", NOM_CMP = "FLUY", NOM_CMP_MED = "FLUX"}}}
      DERIVED = CALC_CHAMP{RESULTAT = SOME, THERMIQUE = "FLUX_ELGA"}]], { env = env })
    assert.same({ 1, 3 }, { env.SOME.states[1].order, env.SOME.states[2].order })
    local written = first.FIRST:field("FLUX_ELGA", 0.1):values "FLUX"
    assert.same(written, (env.SOME:field("FLUX_ELGA", 0.1):values "FLUY"))
    assert.same(written, (env.DERIVED:field("FLUX_ELGA", 0.1):values "FLUX"))
  end)

  it("refuses a file that does not fit", function()
    for source, cause in pairs {
      ['MODELE = MODEL, FORMAT_MED = _F{NOM_CHAM_MED = "T"}'] = "which holds FIRST___FLUX_ELGA, FIRST___TEMP",
      ["MODELE = MODEL, INST = 0.25"] = "no state is stored at instant 0.25",
      ["MAILLAGE = CREA_GRILLE{LONGUEUR = {1, 1}, NOMBRE = 9}"] = "it has 33 nodes where 100 are needed",
      ['MAILLAGE = CREA_GRILLE{TYPE_MAILLE = "TRIA6", LONGUEUR = {1, 1}, NOMBRE = {1, 5}}'] =
        "has other nodes",
      ['MODELE = MODEL, FORMAT_MED = _F{NOM_CHAM = "FLUX_NOEU", NOM_CHAM_MED = "FIRST___FLUX_ELGA"}'] =
        "no NOEU value",
    } do
      local call = 'LIRE_RESU{FICHIER = "saved.med", ' .. source .. "}"
      local message, status = support.fails(call, { env = env })
      support.contains(message, cause)
      assert.equal(2, status)
    end
  end)

  it("is checked against a file that the study would have written", function()
    local checked = support.run(SLAB .. SAVE .. [[
      LIRE_MAILLAGE{FICHIER = "saved.med"}
      solve(_F{EVOL_THER = LIRE_RESU{FICHIER = "saved.med", MODELE = MODEL, INST = 0.3}})
    ]], { checking = true })
    assert.same({}, files.list(support.state(checked).folder))
  end)
end)

describe("LIRE_CHAMP", function()
  local env = support.run(SLAB .. SAVE .. [[
    IMPR_RESU{FICHIER = "saved.med",
      RESU = _F{RESULTAT = FIRST, NOM_CHAM = "TEMP", NOM_CHAM_MED = "END", GROUP_NO = "XMIN"}}]])

  local function read(keywords)
    keywords.FICHIER, keywords.MAILLAGE, keywords.TYPE_CHAM = "saved.med", env.MESH, "NOEU_TEMP_R"
    return env.LIRE_CHAMP(keywords)
  end

  it("reads the step at an instant or of a number", function()
    local expected = env.FIRST:field("TEMP", 0.2):values()
    assert.same(expected, (read({ NOM_MED = "FIRST___TEMP", INST = 0.2, NOM_CMP_IDEM = "OUI" }):values()))
    assert.same(expected, (read({ NOM_MED = "FIRST___TEMP", NUME_PT = 2, NUME_ORDRE = 2 }):values()))
    support.contains(support.fails(function() read { NOM_MED = "FIRST___TEMP" } end), "4 of the 4 steps")
  end)

  it("puts 0 where the file has no value only if asked to", function()
    assert.equal(3, #read({ NOM_MED = "END", INST = 0 }):values())
    local filled = read { NOM_MED = "END", INST = 0, PROL_ZERO = "OUI" }
    assert.same({ 0, 0, 0 }, (filled:values("TEMP", "XMAX")))
    assert.same({ 20, 20, 20 }, (filled:values("TEMP", "XMIN")))
  end)
end)
