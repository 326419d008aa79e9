local support = require "support"

local PEAKS = [[F = DEFI_FONCTION{NOM_PARA = "INST", NOM_RESU = "TEMP", VALE = {0, 0,  1, 4,  2, -2,  4, 4}} ]]

describe("INFO_FONCTION", function()
  it("finds every extreme, or those of each interval", function()
    local env = support.run(PEAKS)
    local all = env.INFO_FONCTION { MAX = { FONCTION = env.F } }
    assert.same({ { "MINI", "MAXI", "MAXI" }, { 2, 1, 4 }, { -2, 4, 4 } }, { all.TYPE, all.INST, all.TEMP })
    local parts = env.INFO_FONCTION { MAX = { FONCTION = env.F, INTERVALLE = { 0, 0.5, 2, 3 } } }
    assert.same({ { 1, 1, 2, 2 }, { 0, 2, -2, 1 } }, { parts.INTERVALLE, parts.TEMP })
  end)

  it("gives the mean, the deviation and the root mean square of a sine", function()
    local env = support.run [[
      F = CALC_FONC_INTERP{FONCTION = FORMULE{NOM_PARA = "INST", VALE = "3 + 2 * sin(pi * INST)"},
        LIST_PARA = DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = _F{JUSQU_A = 3, NOMBRE = 30}}}]]
    local spread = env.INFO_FONCTION { ECART_TYPE = { FONCTION = env.F, INST_INIT = 1 } }[1]
    support.near(3, spread.MOYENNE, 1e-12)
    support.near(math.sqrt(2), spread.ECART_TYPE, 1e-12)
    support.near(math.sqrt(11), env.INFO_FONCTION { RMS = { FONCTION = env.F, INST_FIN = 2 } }[1].RMS, 1e-12)
  end)
end)

describe("TEST_FONCTION", function()
  it("compares attributes, of a nappe's curves too", function()
    local env = support.run(PEAKS .. [[
      G = DEFI_FONCTION{NOM_PARA = "INST", VALE = {1, 1,  2, 2}, INTERPOL = {"LOG", "LIN"}}
      N = DEFI_NAPPE{NOM_PARA = "X", PARA = {0, 1}, FONCTION = {F, G}}
      TEST_FONCTION{ATTRIBUT = {_F{FONCTION = F, ATTR = "NOM_RESU", ATTR_REFE = "TEMP"},
        _F{FONCTION = N, ATTR = "INTERPOL_FONC", PARA = 1, ATTR_REFE = "LOG LIN "},
        _F{FONCTION = F, ATTR = "PROL_DROITE", ATTR_REFE = "CONSTANT"}}}]])
    assert.same({ passed = 2, failed = 1 }, support.state(env).checks)
  end)
end)
