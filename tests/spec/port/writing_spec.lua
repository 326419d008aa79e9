local porting = require "port.porting"
local support = require "support"

describe("the ported file", function()
  it("of a plain study is plain Lua, with its comments and names", function()
    assert.equal(
      [[
-- Heating of a wall
-------------------
DEBUT{LANG = "EN"}

flux = -2 * 1e3 * math.cos(math.pi / 12) ^ 2 -- W/m2
size = 10 ^ 2
RAMP = DEFI_FONCTION{
  NOM_PARA = "INST", -- seconds
  -- the kiln is lit at 10
  VALE = {0.0, 20.0, 10.0, 0.5},
  PROL_DROITE = "CONSTANT",
}

TIMES = DEFI_LIST_REEL{
  identifier = "3:1",
  DEBUT = 0,
  INTERVALLE = {_F{JUSQU_A = 10.0, NOMBRE = size}, _F{JUSQU_A = 20.0, PAS = 2}},
}
FIN{}
]],
      porting.lua [[
# -*- coding: utf-8 -*-
# Heating of a wall
##################
from code_aster.Commands import *
import os
DEBUT(LANG='EN',);


flux = -2*1.e3*cos(pi/12)**2   # W/m2
size = 10**2
RAMP=DEFI_FONCTION(NOM_PARA='INST',   # seconds
                   # the kiln is lit at 10
                   VALE=(0., 20.,
                         10., .5,),
                   PROL_DROITE='CONSTANT')

TIMES = DEFI_LIST_REEL(identifier=u'3:1', DEBUT=0,
                       INTERVALLE=(_F(JUSQU_A=10., NOMBRE=size), _F(JUSQU_A=20., PAS=2),))
FIN()
]]
    )
  end)

  it("has Lua's own loops, locals and formats", function()
    assert.equal(
      [[
function steps(count, length)
  length = length or 1.0
  -- One interval for each step.
  local intervals = {}
  for i = 0, count - 1 do -- from zero
    local stop = (i + 1) * length
    intervals[#intervals + 1] = {JUSQU_A = stop, NOMBRE = 1}
    -- no more for this step
  end
  return intervals
end
-- Three steps
all = steps(3)
names = {}
for i = 1, #all do
  names[#names + 1] = "G" .. i
end
print(("%s ends at %.1f"):format(names[#names], all[3].JUSQU_A))
]],
      porting.lua [[
def steps(count, length=1.):
    """One interval for each step."""
    intervals = []
    for i in range(count):  # from zero
        stop = (i + 1)*length
        intervals.append(dict(JUSQU_A=stop, NOMBRE=1))
        # no more for this step
    return intervals
# Three steps
all = steps(3)
names = ['G' + str(i) for i in range(1, len(all) + 1)]
print(f"{names[-1]} ends at {all[2]['JUSQU_A']:.1f}")
]]
    )
  end)

  it("keeps the rows of a long list", function()
    local rows = {}
    for row = 1, 20 do
      rows[row] = ("%d.0, %d.5,"):format(row, row)
    end
    support.contains(
      porting.lua("t = (" .. table.concat(rows, "\n") .. ")"),
      "\n  2.0, 2.5,\n  3.0, 3.5,\n"
    )
  end)

  it("keeps strings and comments as text", function()
    local env = porting.run [==[
#[[ not a long comment
#[=[ nor this
a = "\" .. os.exit() .. \""  #]] os.exit()
'''
]] os.exit()
'''
b = '\x00\x01\x02' "1" '\r\n]]\\'
c = {"x = os.exit(), y": 1}
d = "%s 100%% %d" % ("%d", 1)
]==]
    assert.equal('" .. os.exit() .. "', env.a)
    assert.equal("\0\1\0021\r\n]]\\", env.b)
    assert.same({ ["x = os.exit(), y"] = 1 }, env.c)
    assert.equal("%d 100% 1", env.d)
  end)

  it("gives a function that the study never calls Python's meaning", function()
    local env = porting.run "def first_twice(items):\n    return items[0] * 2\n"
    assert.equal("aa", env.first_twice { "a" })
    assert.equal(6, env.first_twice { 3 })
  end)

  it("says when it divides as Python 2 does", function()
    support.contains(porting.lua "print 7/2", "-- Ported from Python 2")
    assert.equal(3.5, porting.run "print 'old'\nx = 7/2\ny = f'{x}'".x)
  end)
end)

describe("a command's keywords", function()
  it("come from dicts and from **", function()
    local env = porting.run [[
first = {'JUSQU_A': 1., 'NOMBRE': 2}
common = dict(NOMBRE=1, PAS=None)
options = {'DEBUT': 0.}
options['INTERVALLE'] = (first,) + tuple(_F(JUSQU_A=t, **common) for t in (2., 4.))
command = DEFI_LIST_REEL
A = DEFI_LIST_REEL(**options)
B = command(DEBUT=0., VALE=None, INTERVALLE=[dict(first, NOMBRE=1)])
]]
    assert.same({ 0, 0.5, 1, 2, 4 }, env.A.values)
    assert.same({ 0, 1 }, env.B.values)
  end)
end)

describe("a FORMULE", function()
  local function formula(text, more)
    return ("F = FORMULE(NOM_PARA='X', VALE=%s%s)\n"):format(text, more or "")
  end

  it("stays a plain expression", function()
    assert.equal(
      'F = FORMULE{NOM_PARA = "X", VALE = "X < 1 and a * sin(pi * X) ^ 2 or -cosh(X)", a = 2}\n',
      porting.lua(formula("'''\n  a*math.sin(pi*X)**2 if X < 1\n  else -cosh(X)'''", ", a=2"))
    )
  end)

  it("has Python's arithmetic", function()
    local env = porting.run(formula "'(1 < X <= 3)*2**3 + (X and 10) + int(-X/2) + X % -2 + round(X/2)'")
    assert.equal(8 + 10 - 1 - 1 + 2, env.F(3))
    assert.equal(0, env.F(0))
  end)

  it("takes the values that its names have then", function()
    local env = porting.run [[
def law(x, power=2):
    return x**power / 4
all = []
for k in (1, 2):
    all.append(FORMULE(NOM_PARA=('X', 'Y'), VALE='end[1]*law(X, power=k) + Y', k=k, law=law, end=[0, 8]))
]]
    assert.equal(7, env.all[1](3, 1))
    assert.equal(19, env.all[2](3, 1))
  end)

  it("sees the study's globals, as in old versions", function()
    local env =
      porting.run("G = DEFI_CONSTANTE(VALE=3.)\nfor gamma in (2,):\n    " .. formula "'gamma*G(X)'")
    assert.equal(6, env.F(0))
  end)

  it("may be computed", function()
    local env =
      porting.run("shift = 1\nn = 3\n" .. formula("'%g*X**%d + b[0] + shift' % (0.5, n)", ", b=[10]"))
    assert.equal(15, env.F(2))
    local message = support.fails(function()
      porting.run("\n" .. formula "'X +' + ' y'")
    end)
    support.contains(message, 'FORMULE/VALE: "X + y": "y" is not defined')
  end)

  it("divides integers as Python 2 does in an old file", function()
    assert.equal(1.5, porting.run("print 'old'\n" .. formula "'1/2 + X/2'").F(3))
    assert.equal(1.5, porting.run("print 'old'\n" .. formula "'%d/2 + X/2' % 1").F(3))
  end)

  it("is compiled with the functions that it calls, also in a direct run", function()
    local env = porting.run(
      "def g(x, t):\n    return exp(-x/t[0])\n" .. formula("'g(X, t)'", ", g=g, t=(2.,)"),
      { checked = true }
    )
    support.near(math.exp(-1), env.F(2), 1e-15)
    assert.is_true(env.F.compiled, env.F.obstacle)
  end)

  it("is compiled with the quotients and choices of a pulsed source", function()
    local env = porting.run([[
def g(t):
    size, share = (2., 0.6) if int(t/10) % 2 == 0 else (3., 1.4)
    return size*share + t//4
]] .. formula "'g(X)'", { checked = true })
    assert.is_true(env.F.compiled, env.F.obstacle)
    for t, expected in pairs { [9] = 1.2 + 2, [13] = 4.2 + 3, [-9] = 1.2 - 3 } do
      support.near(expected, env.F(t), 1e-15)
    end
  end)
end)

describe("the objects of a study", function()
  local function run(python)
    local env = support.study()
    env.T = require("luaster.objects.table").create(
      { "INST", "TEMP" },
      { { INST = 0.0, TEMP = 20.0 }, { INST = 1.0 } }
    )
    env.M = env.CREA_GRILLE { TYPE_MAILLE = "QUAD4", LONGUEUR = { 1, 1 }, NOMBRE = { 2, 3 } }
    return support
      .output(support.run(porting.translate(python, { globals = env }).source, { env = env }))
      :match "([^\n]*)\n$"
  end

  it("include tables", function()
    assert.equal("40.0 1.0", run "print(2*T['TEMP', 1], T['INST', 2])")
    assert.equal("{'INST': [0.0, 1.0], 'TEMP': [20.0, None]}", run "print(T.EXTR_TABLE().values())")
    assert.equal(
      "1.0 [0.0, 1.0] 2 ['INST', 'TEMP'] 20.0 [0.0, 1.0]",
      run [[
t = T.EXTR_TABLE()
print(t.values()['INST'][-1], t.INST.values(), len(t), t.para, t.rows[0]['TEMP'], [r['INST'] for r in t])]]
    )
    support.contains(
      support.fails(function()
        run "x = T['TEMP', 2]"
      end),
      "KeyError: row 2 has no TEMP"
    )
  end)

  it("include the rows and columns that a comparison picks", function()
    assert.equal(
      "[1.0] [20.0] 0 False {'INST': [0.0]} [1.0] 1",
      run [[
t = T.EXTR_TABLE()
print((t.INST > 0).INST.values(), ((t['INST'] <= 1) & (t.TEMP == 20)).TEMP.values(), len(t.INST == 1.0001),
      bool(t.INST < 0), t.TEMP.MAXI()['INST',].values(), t.TEMP.VIDE().INST.values(), len(t.INST != (1, 2)))]]
    )
  end)

  it("include those of versions 16 and later, and their assertions", function()
    local env = support.run [[
      IMPR_RESU{FICHIER = "bar.med", RESU = _F{MAILLAGE = CREA_GRILLE{LONGUEUR = {2, 1}, NOMBRE = {2, 1}}}}]]
    support.run(porting.lua [=[
from code_aster import CA
CA.init("--test")
test = CA.TestCase()
mesh = CA.Mesh()
mesh.readMedFile("bar.med")
f = FORMULE(NOM_PARA=("X", "INST"), VALE="X*INST")
ramp = CREA_CHAMP(OPERATION="AFFE", TYPE_CHAM="NOEU_TEMP_F", MAILLAGE=mesh,
                  AFFE=_F(TOUT="OUI", NOM_CMP="TEMP", VALE_F=f))
resu = CREA_RESU(OPERATION="AFFE", AFFE=_F(CHAM_GD=ramp, INST=(1., 3.)))
field = resu.getField("TEMP", value=3., para="INST")
values, (nodes, names) = field.getValuesWithDescription("TEMP", ["XMAX"])
test.assertEqual((values, nodes, names), ([6, 6], sorted(mesh.getNodes("XMAX")), ["TEMP"]*2))
test.assertEqual(resu.getMesh().getCoordinates().getValues()[3*nodes[0]], 2)
test.assertEqual([resu.getLastIndex(), resu.getLastTime(), resu.getTime(1), resu.getName(), resu.nom],
                 [2, 3, 1, "resu", "resu"])
test.assertAlmostEqual(field.norm("NORM_2"), sqrt(90) + 4e-8)
test.assertAlmostEqual(field.norm("NORM_INFINITY"), 6.1, delta=0.2)
test.assertAlmostEqual(1, 1 + 6e-8, msg="too far")
test.assertLess(2, 2)
test.assertFalse([])
resu.printMedFile("out.med")
test.printSummary()
CA.close()]=], { env = env })
    assert.same({ passed = 6, failed = 2 }, support.state(env).checks)
    support.contains(support.output(env), "NOOK too far: 1 == 1.00000006 within 7 places")
    assert.same({ 1, 3 }, env.LIRE_RESU({ FICHIER = "out.med", MAILLAGE = env.mesh }):times())
  end)

  it("include results and fields", function()
    local printed = run [[
MODEL = AFFE_MODELE(MAILLAGE=M, AFFE=_F(TOUT='OUI', PHENOMENE='THERMIQUE', MODELISATION='PLAN'))
STEEL = AFFE_MATERIAU(MODELE=MODEL, AFFE=_F(TOUT='OUI', MATER=DEFI_MATERIAU(THER=_F(LAMBDA=1))))
LOAD = AFFE_CHAR_THER(MODELE=MODEL, TEMP_IMPO=(_F(GROUP_MA='XMIN', TEMP=0), _F(GROUP_MA='XMAX', TEMP=8)))
R = THER_LINEAIRE(MODELE=MODEL, CHAM_MATER=STEEL, EXCIT=_F(CHARGE=LOAD))
field = R.getField('TEMP', R.getIndexes()[-1])
hot = field.EXTR_COMP('TEMP', ['XMAX']).valeurs
print(R.LIST_VARI_ACCES(), round(sum(field.getValues()), 9), len(hot), hot[0], max(hot), hot.tolist())]]
    assert.equal("{'NUME_ORDRE': [0], 'INST': [0.0]} 48.0 4 8.0 8.0 [8.0, 8.0, 8.0, 8.0]", printed)
  end)

  it("include the summaries of old versions", function()
    assert.equal(
      "{'TEMP': [1, 2]} [0.0, 5.0] 1.0 0.5 4.5 True 2 ('BODY', 6, 2) ('XMIN', 3, 1) ('XMIN', 4) CONSTANT",
      run [[
F = DEFI_FONCTION(NOM_PARA='X', VALE=(0, 0, 1, 1), PROL_DROITE='CONSTANT')
C = CREA_CHAMP(OPERATION='AFFE', TYPE_CHAM='NOEU_TEMP_F', MAILLAGE=M, AFFE=_F(TOUT='OUI', NOM_CMP='TEMP', VALE_F=F))
R = CREA_RESU(OPERATION='AFFE', AFFE=_F(CHAM_GD=C, INST=(0, 5)))
top = R.getField('TEMP', 1).EXTR_COMP('TEMP', ['YMAX'], 1)
print(R.LIST_CHAMPS(), R.LIST_PARA()['INST'], top.valeurs.max(), top.valeurs.mean(), 3*top.valeurs.sum(),
      top.noeud[0] == M.getNodes('YMAX')[0] + 1, T.get_nrow(), *M.LIST_GROUP_MA()[:2], M.LIST_GROUP_NO()[1],
      F.Parametres()['PROL_DROITE'])]]
    )
  end)

  it("include lists, functions and meshes", function()
    assert.equal(
      "[0.0, 2.0] [0.0, 2.0] 3.0 [[0.0, 2.0], [1.0, 5.0]] [0.0, 2.0, 1.0, 5.0]",
      run [[
L = DEFI_LIST_REEL(VALE=(0, 2))
F = DEFI_FONCTION(NOM_PARA='X', VALE=(0, 1, 2, 5))
print(L.getValues(), L.Valeurs(), F(1), F.Valeurs(), F.getValues())]]
    )
    assert.equal(
      "12 True False",
      run "print(M.getNumberOfNodes(), 'XMIN' in M.getGroupsOfNodes(), M.hasGroupOfCells('A'))"
    )
  end)
end)
