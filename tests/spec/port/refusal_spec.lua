local porting = require "port.porting"
local support = require "support"

local function refused_lines(python)
  local lines = {}
  for line in porting.refusal(python):gmatch("%f[^\n\0](%d+):") do
    lines[#lines + 1] = lines[#lines] ~= tonumber(line) and tonumber(line) or nil
  end
  return lines
end

describe("the porter refuses", function()
  it("every unsupported line at once, and no other", function()
    assert.same(
      { 1, 3, 4, 7, 8, 9, 11, 12, 13, 15 },
      refused_lines [[
import numpy as np
DEBUT()
t = np.linspace(0., 1., 5)
class Layer:
    thickness = 1
x = 1
R = MECA_STATIQUE(MODELE=x)
y = = 2
with lock as f:
    print(f, y, Layer, t)
z = [1, 2].frobnicate()
F = FORMULE(NOM_PARA='X', VALE='X + missing')
try:
    x = 2
    x = {1, 2}
except ValueError:
    pass
FIN()
]]
    )
  end)

  it("the keywords and values that a command would, before anything runs", function()
    local python = [[
M = AFFE_MODELE(AFFE=(_F(MODELISATION='3D'),
                      _F(MODELISATION=('COQUE',))))
C = AFFE_CHAR_THER(MODELE=M, CONVECTION=None, EVOL_CHAR=())
def save():
    IMPR_RESU(CONCEPT=_F(CHARGE=C))
]]
    assert.same({ 2, 5 }, refused_lines(python))
    support.contains(porting.refusal(python), 'AFFE_MODELE/AFFE/MODELISATION: "COQUE" is not supported: shells')
  end)

  for python, cause in pairs {
    ["import scipy.linalg"] = "the module scipy is not supported",
    ["import os\nos.system('ls')"] = "2: os.system is not supported",
    ["R = STAT_NON_LINE()"] = "the command STAT_NON_LINE is not supported: ",
    ["R = DEFI_FONCTON()"] = 'did you mean "DEFI_FONCTION"?',
    ["length = 1\nx = lenght"] = '2: "lenght" is not defined; did you mean "length"?',
    ["x = eval('1')"] = "eval is not supported",
    ["exec('x = 1')"] = "exec is not supported",
    ["exec 'x = 1'"] = '"exec" is not supported',
    ["x = 1j"] = "complex numbers",
    ["x = 1.D0"] = "Python writes exponents with E",
    ["x = 1,5 +"] = "expected a value, found the end of the line",
    ["DEBUT(LANG='EN'\n  PAR_LOT='NON')"] = '2: syntax error: expected "," or ")", found "PAR_LOT"',
    ["x = 1\nDEBUT(LANG='EN',\nFIN()"] = '2: this "(" is never closed',
    ["x = (1]"] = 'this "]" matches no opening bracket',
    ["x = 'abc\ny = 1"] = "1: this string is never closed",
    ["x = 1\n  y = 2"] = "2: syntax error: unexpected indentation",
    ["if 1:\n    x = 1\n  y = 2"] = "3: this indentation matches no enclosing block",
    ["x = ‘a’"] = "a character that Python does not allow",
    ["DEBUT(LANG='EN', LANG='FR')"] = "the keyword LANG is given twice",
    ["DEBUT('EN')"] = "a command takes keywords only",
    ["def f():\n    yield 1"] = '2: "yield" is not supported',
    ["def f(a): pass\nf()"] = '2: this call gives no value to "a"',
    ["def f(a): pass\nf(1, b=2)"] = '2: the function has no parameter "b"',
    ["def f(a=1): pass\nf(None)"] = "may also be given None",
    ["def f(a): pass\ndef f(b, a): pass\nf(a=1)"] = "3: cannot tell which function takes these keywords",
    ["d = {(1, 2): 3}"] = "a key of a dict must be a string or a number",
    ["x = len(1, 2)"] = "len is given too many arguments",
    ["print(1, stream=2)"] = "print(stream=) is not supported",
    ["break"] = "outside a loop",
    ["L = DEFI_LIST_REEL(VALE=1)\nx = L.sdj"] = "2: the attribute sdj is not supported",
    ["INCLUDE(UNITE=11)"] = "no file is bound to unit 11; run with --unit 11=PATH",
  } do
    it(cause, function()
      support.contains(porting.refusal(python), cause)
    end)
  end

  it("what is past its limits, and takes what is within them", function()
    local function nest(depth, open, close)
      return "x = " .. open:rep(depth) .. "1" .. close:rep(depth)
    end
    assert.is_table(porting.run(nest(45, "[", "]")).x)
    assert.equal(1000, porting.run("x = 1" .. (" + 1"):rep(999)).x)
    for _, pair in ipairs { { "(", ")" }, { "-", "" }, { "not ", "" }, { "lambda: ", "" }, { "2**", "" } } do
      support.contains(porting.refusal(nest(5000, pair[1], pair[2])), "nested more than 50 levels deep")
    end
    support.contains(porting.refusal(nest(5000, "", " + 1")), "more than 1000 operations in a row")
    local locals = {}
    for index = 1, 250 do
      locals[index] = ("    v%d = 1\n"):format(index)
    end
    support.contains(
      porting.refusal("def f():\n" .. table.concat(locals)),
      "202: this is past a limit of Lua"
    )
  end)
end)

describe("a fault in a direct run names the line of the .comm file:", function()
  for python, cause in pairs {
    ["t = [1, 2]\nDEFI_CONSTANTE(VALE=t[2])"] = ":4: IndexError: there is no item 2 among 2",
    ["d = {'a': 1}\nx = d['b']"] = ":4: KeyError: 'b' is not among the keys ['a']",
    ["def f(x):\n    return 1/x\nf(0)"] = ":4: ZeroDivisionError",
    ["a, b = range(3)"] = ":3: ValueError: 3 values cannot be unpacked into 2 names",
    ["assert 1 > 2, 'too thin'"] = ":3: AssertionError: too thin",
    ["if 1:\n    raise ValueError('no %d' % 3)"] = ":4: ValueError: no 3",
    ["open('wall.comm', 'w')"] = ":3: FICHIER: ",
    ["open('a', 'wb')"] = ":3: ValueError: a file is opened as text",
    ["f = open('a', 'w')\nf.close()\nf.write('x')"] = ":5: ValueError: ",
    ["x = [0]*10**10"] = ":3: MemoryError",
    ["if 0:\n    x = 1\nprint(x)"] = ":5: x is not defined",
    ["x = (1,\n     2)\nDEFI_CONSTANTE(\n  VALUE=1)"] = ":5: DEFI_CONSTANTE",
  } do
    it(cause, function()
      local path = support.write(support.folder() .. "/wall.comm", "# A wall\n\n" .. python)
      local run = support.luaster { path }
      assert.equal(2, run.status)
      support.contains(run.stderr, "wall.comm" .. cause)
    end)
  end
end)
