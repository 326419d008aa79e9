local core = require "luaster.core.function"
local enthalpy = require "luaster.enthalpy"
local support = require "support"

local near, contains, fails = support.near, support.contains, support.fails

describe("tabulated functions", function()
  local env
  before_each(function() env = support.study() end)

  local function curve(values, more)
    more = more or {}
    more.NOM_PARA, more.VALE = more.NOM_PARA or "X", values
    return env.DEFI_FONCTION(more)
  end

  it("interpolate linearly, and exactly at their points", function()
    local f = curve { 0, 0.1, 0.3, 0.7, 1.1, -0.2 }
    assert.same({ 0.1, 0.7, -0.2 }, f:sample { 0, 0.3, 1.1 })
    near(0.3, f(0.1), 1e-15)
    near(0.25, f { X = 0.7, INST = 5 }, 1e-15)
  end)

  it("find the interval of points that come in any order", function()
    local x, y, at = {}, {}, {}
    for k = 0, 100 do
      x[k + 1], y[k + 1], at[k + 1] = k, k * k, (k * 37) % 100 + 0.25
    end
    for i, value in ipairs(env.DEFI_FONCTION { NOM_PARA = "X", ABSCISSE = x, ORDONNEE = y }:sample(at)) do
      local k = math.floor(at[i])
      assert.equal(k * k + (2 * k + 1) / 4, value)
    end
  end)

  it("reproduce powers, exponentials and logarithms on logarithmic scales", function()
    local power = curve({ 1, 2, 100, 2e4 }, { INTERPOL = "LOG" })
    near(2 * 7 ^ 2, power(7), 1e-14)
    near(4 * 7, core.slope(power, 1, 7), 1e-14)
    near(2 ^ 1.5, curve({ 0, 1, 3, 8 }, { INTERPOL = { "LIN", "LOG" } })(1.5), 1e-14)
    near(math.log(3, 10), curve({ 1, 0, 10, 1 }, { INTERPOL = { "LOG", "LIN" } })(3), 1e-14)
    contains(fails(function() curve({ 1, 0, 2, 1 }, { INTERPOL = "LOG" }) end), "positive ordinates")
  end)

  it("have values only at their abscissae under INTERPOL NON", function()
    local f = curve({ 0, 5, 1, 7 }, { INTERPOL = "NON" })
    assert.equal(7, f(1 - 1e-12))
    contains(fails(function() f(0.5) end), "not one of its abscissae")
  end)

  it("extend as asked", function()
    local f = curve({ 0, 1, 1, 3, 2, 4 }, { PROL_GAUCHE = "LINEAIRE", PROL_DROITE = "CONSTANT" })
    assert.same({ -3, 4 }, f:sample { -2, 9 })
    assert.same({ 2, 1, 1, 0 }, core.slope(f, 1, { -2, 1, 2, 9 }))
    assert.equal(6, curve({ 1, 6 }, { PROL_DROITE = "LINEAIRE" })(50))
  end)

  it("name their line, the point and the cure outside their range, but forgive rounding", function()
    local f = support.run('\nF = DEFI_FONCTION{NOM_PARA = "INST", VALE = {0, 0, 0.3, 3}}').F
    near(3, f(0.1 + 0.2), 1e-14)
    local message, status = fails(function() f(0.4) end)
    contains(message, "the function of study.lua:2 at INST = 0.4: 0.4 is outside its range [0, 0.3]")
    contains(message, "PROL_DROITE")
    assert.equal(2, status)
  end)

  it("refuse bad points, or sort them under VERIF NON", function()
    contains(fails(function() curve { 0, 1, 2 } end), "DEFI_FONCTION/VALE: has 3 numbers")
    contains(fails(function() curve { 1, 1, 0, 2 } end), "must increase strictly")
    contains(fails(function() curve({ 1, 1, 1, 2 }, { VERIF = "NON" }) end), "must increase strictly")
    assert.equal(1.75, curve({ 1, 1, 0, 2 }, { VERIF = "NON" })(0.25))
  end)

  it("make nappes, from functions or in place", function()
    local nappe = env.DEFI_NAPPE { NOM_PARA = "Y", PARA = { 2, 0 }, PROL_DROITE = "LINEAIRE",
      FONCTION = { curve { 0, 0, 1, 2 }, 0 } }
    assert.same({ "Y", "X" }, nappe.parameters)
    near(3 * 0.25, nappe { X = 0.25, Y = 3 }, 1e-15)
    near(0.25, core.slope(nappe, 1, 0, 0.25), 1e-9)
    contains(fails(function() nappe(1, 5) end), "5 is outside its range [0, 1]")
    local inline = env.DEFI_NAPPE { NOM_PARA = "INST", PARA = { 0, 10 }, NOM_PARA_FONC = "TEMP",
      DEFI_FONCTION = { { VALE = { 0, 1, 4, 5 } }, { VALE = { 0, 3, 1, 3 }, PROL_DROITE = "CONSTANT" } } }
    assert.equal(3.5, inline(5, 3))
    assert.equal(5, env.RECU_FONCTION { NAPPE = inline, VALE_PARA_FONC = 0 }(4))
  end)

  it("are sampled from formulas", function()
    local f = env.FORMULE { NOM_PARA = { "X", "INST" }, VALE = "X^2 + 10 * INST" }
    local nappe = env.CALC_FONC_INTERP { FONCTION = f, VALE_PARA = { 0, 1 }, NOM_PARA_FONC = "X",
      VALE_PARA_FONC = { 0, 2, 4 } }
    assert.equal(10 + 5, nappe { X = 3, INST = 0.5 })
    local square = env.CALC_FONC_INTERP { FONCTION = env.FORMULE { NOM_PARA = "X", VALE = "X^2" },
      LIST_PARA = env.DEFI_LIST_REEL { VALE = { 0, 2, 4 } }, NOM_PARA = "Y" }
    assert.equal(10, square { Y = 3 })
  end)

  it("are combined by CALC_FONCTION", function()
    local f, g = curve { 0, 0, 1, 2, 4, 8 }, curve { 0, 3, 2, -1, 4, 3 }
    local function ordinates(args) return env.CALC_FONCTION(args).ordinates end
    assert.same({ -3, 3, 9, 13 }, ordinates { COMB = { { FONCTION = f, COEF = 2 }, { FONCTION = g, COEF = -1 } } })
    assert.same({ 0, 2, -4, 24 }, ordinates { MULT = { { FONCTION = f }, { FONCTION = g } } })
    assert.same({ 0, 1, -1, 3 }, ordinates { ENVELOPPE = { FONCTION = { f, g }, CRITERE = "INF" } })
    assert.same({ 1.5, 1.5, 1.5, 5.5 }, ordinates { MOYENNE = { FONCTION = { f, g } } })
    assert.same({ 5, 6, 21 }, ordinates { INTEGRE = { FONCTION = f, COEF = 5 } })
    assert.same({ -2, 0, 2 }, ordinates { DERIVE = { FONCTION = g } })
    assert.same({ 3, 1, 3 }, ordinates { ABS = { FONCTION = g } })
    assert.same({ 9, 1, 9 }, ordinates { PUISSANCE = { FONCTION = g, EXPOSANT = 2 } })
    assert.same({ 3, -1 }, ordinates { COMPOSE = { FONC_RESU = g, FONC_PARA = curve { 0, 0, 9, 2 } } })
    assert.same({ 0, 2, 7, 9 }, ordinates { ASSE = { FONCTION = { f, curve { 3, 7, 5, 9 } } } })
    assert.equal(3, env.CALC_FONCTION { INVERSE = { FONCTION = f } }(6))
    contains(fails(function() ordinates { INVERSE = { FONCTION = g } } end), "no inverse")
  end)

  it("are read from files, and never misread", function()
    local folder = support.state(env).folder
    local function read(text, more)
      more.FICHIER, more.NOM_PARA = support.write(folder .. "/data.txt", text), "INST"
      return env.LIRE_FONCTION(more)
    end
    assert.same({ 20, 150 }, read("t;T\r\n0;20;\r\n1;1.5D2", { SEPAR = ";" }).ordinates)
    assert.same({ 7, 8 }, read("0 1\n1 2\n# next\n0 0 7\n\n1 0 8 # last\n", { INDIC_RESU = { 2, 3 } }).ordinates)
    contains(fails(function() read("0 1\n1 2,5\n", {}) end), 'data.txt:2: "2,5" is not a number')
    contains(fails(function() read("0,1\n1,2\n", {}) end), "SEPAR")
    contains(fails(function() read("0\t1\n1\t2\n", { SEPAR = "," }) end), "SEPAR")
    for place, rows in ipairs { "NaN,1\n1,2\n2,3", "0,1\n#N/A,2\n2,3", "0,1\n1,2\n,3", "0,1\n1,2\n2,3\n3,1,300.5" } do
      read(rows, { SEPAR = "," })
      contains(support.output(env), ("data.txt:%d: %s"):format(place, place < 4 and "this line" or "another block"))
    end
    local nappe = read("0\n10\n0 1 3\n2 5 7\n", { TYPE = "NAPPE", NOM_PARA_FONC = "X", INDIC_ABSCISSE = { 2, 1 },
      DEFI_FONCTION = { { INDIC_RESU = { 2, 2 } }, { INDIC_RESU = { 2, 3 } } } })
    assert.equal(4, nappe(5, 1))
  end)

  it("are checked by TEST_FONCTION", function()
    local f = curve { 0, 0, 2, 4 }
    env.TEST_FONCTION { VALEUR = { { FONCTION = f, VALE_PARA = 1, VALE_REFE = 2 },
      { FONCTION = f, VALE_PARA = 1, VALE_REFE = 2.1 } } }
    assert.same({ passed = 1, failed = 1 }, support.state(env).checks)
  end)

  describe("give an enthalpy", function()
    local function capacity() return curve({ 0, 2, 100, 4, 200, 4 }, { NOM_PARA = "TEMP",
      PROL_DROITE = "CONSTANT" }) end

    it("by trapezoids at their own abscissae", function()
      local beta, worst = enthalpy(capacity())
      near(273.15 * 3, beta(0), 1e-15)
      near(150, beta(50) - beta(0), 1e-14)
      near(-30, beta(-10) - beta(0), 1e-13)
      near(1100, beta(300) - beta(0), 1e-14)
      assert.equal(0.5, worst)
    end)

    it("exactly", function()
      local beta = enthalpy(capacity(), true)
      near(125, beta(50) - beta(0), 1e-14)
      near(1100, beta(300) - beta(0), 1e-14)
      assert.same({ 2, 3, 4 }, core.slope(beta, 1, { -10, 50, 300 }))
    end)

    it("as numbers and formulas do", function()
      near(7 * 500, enthalpy(7)(520) - enthalpy(7)(20), 1e-14)
      local beta = enthalpy(env.FORMULE { NOM_PARA = "TEMP", VALE = "1 + sqrt(TEMP) + 0 * sqrt(150 - TEMP)" })
      near(99 + 2 / 3 * 999, beta(100) - beta(1), 2e-7)
      contains(fails(function() enthalpy(curve { 0, 1, 1, 1 }) end), "TEMP alone")
    end)
  end)
end)

describe("lists", function()
  it("end each interval exactly", function()
    local list = support.study().DEFI_LIST_REEL { DEBUT = 0, INTERVALLE = { { JUSQU_A = 0.3, PAS = 0.1 },
      { JUSQU_A = 1.3, NOMBRE = 2 } } }
    assert.same({ 0, 0.1, 0.2, 0.3, 0.8, 1.3 }, list.values)
    assert.same({ 6, 0.2 }, { #list, list[3] })
  end)

  it("shorten a last step, with a warning", function()
    local env = support.study()
    assert.same({ 0, 4, 8, 10 }, env.DEFI_LIST_REEL { DEBUT = 0, INTERVALLE = { JUSQU_A = 10, PAS = 4 } }.values)
    contains(support.output(env), "its last step is 2")
  end)

  it("refuse what is backwards, or too long to hold", function()
    contains(fails "DEFI_LIST_REEL{DEBUT = 1, INTERVALLE = _F{JUSQU_A = 1, NOMBRE = 2}}", "JUSQU_A: 1 is not after")
    contains(fails "DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = _F{JUSQU_A = 1, PAS = 1e-300}}", "at most 10000000")
    contains(fails "DEFI_LIST_INST{DEFI_LIST = _F{VALE = {0, 2, 1}}}", "must increase strictly")
    contains(fails "DEFI_LIST_ENTI{DEBUT = 0, INTERVALLE = _F{JUSQU_A = 5, PAS = 2}}", "2 does not divide")
  end)

  it("keep their instants under METHODE AUTO, and say so", function()
    local env = support.run 'L = DEFI_LIST_INST{METHODE = "AUTO", DEFI_LIST = _F{VALE = {0, 8}, PAS_MAXI = 1}}'
    assert.same({ 0, 8 }, env.L.values)
    contains(support.output(env), "the listed instants are used")
  end)

  it("hold integers, or instants and the rule for cutting them", function()
    local env = support.study()
    assert.equal("1 4 7", table.concat(env.DEFI_LIST_ENTI { DEBUT = 1, INTERVALLE = { JUSQU_A = 7,
      NOMBRE = 2 } }.values, " "))
    local steps = env.DEFI_LIST_INST { DEFI_LIST = { VALE = { 0, 1 } }, ECHEC = { SUBD_PAS = 2 } }
    assert.same({ levels = 3, parts = 2, least_step = 0 }, steps.cutting)
    assert.equal(0, env.DEFI_LIST_INST { DEFI_LIST = { VALE = 0 }, ECHEC = { ACTION = "ARRET" } }.cutting.levels)
  end)
end)
