-- What IMPR_RESU writes, as meshio, h5py and the MED tools read it.
local Field = require "luaster.objects.field"
local compose = require "luaster.core.compose"
local helpers = require "io.helpers"
local support = require "support"

local function assert_close(expected, actual)
  assert.is_true(#expected > 0)
  assert.equal(#expected, #actual)
  for i, row in ipairs(actual) do
    for axis, value in ipairs(row) do
      support.near(expected[i][axis], value, 0, 1e-9)
    end
  end
end

describe("every type of cell", function()
  local DIMENSIONS = {
    TRIA3 = 2, TRIA6 = 2, QUAD4 = 2, QUAD8 = 2, QUAD9 = 2, TETRA4 = 3, TETRA10 = 3, PYRAM5 = 3, PYRAM13 = 3,
    PENTA6 = 3, PENTA15 = 3, HEXA8 = 3, HEXA20 = 3, HEXA27 = 3,
  }
  local env, files, meshes = support.study(), {}, {}
  local folder = support.state(env).folder

  -- A sheared box of measure 2 x 3 (x 4), with fields whose values are the positions of their sites.
  for kind, dimension in pairs(DIMENSIONS) do
    local mesh = env.CREA_GRILLE { TYPE_MAILLE = kind,
      LONGUEUR = { table.unpack({ 2, 3, 4 }, 1, dimension) },
      NOMBRE = { table.unpack({ 2, 1, 1 }, 1, dimension) } }
    mesh:move(function(x, y, z) return x + 0.25 * y + 0.5 * z, y + 0.125 * z, z end)
    local model = env.AFFE_MODELE { MAILLAGE = mesh,
      AFFE = { GROUP_MA = "BODY", PHENOMENE = "THERMIQUE", MODELISATION = dimension == 2 and "PLAN" or "3D" } }
    local blocks = {}
    for i, location in ipairs { "NOEU", "ELNO", "ELGA", "ELEM" } do
      local field = Field.create { model = model, location = location, quantity = "GEOM_R",
        components = { table.unpack({ "X", "Y", "Z" }, 1, dimension) } }
      compose.set_positions(field)
      env[location .. "_" .. kind], blocks[i] = field, { CHAM_GD = field }
    end
    for _, extension in ipairs { ".med", ".vtu", ".msh" } do
      files[#files + 1] = kind .. extension
      env.IMPR_RESU { FICHIER = kind .. extension, RESU = extension == ".msh" and blocks[1] or blocks }
    end
    meshes[kind] = mesh
  end
  local found = helpers.read_back(folder, files)

  for kind, dimension in pairs(DIMENSIONS) do
    it("keeps its volume, its node order and its values: " .. kind, function()
      for _, extension in ipairs { ".med", ".vtu", ".msh" } do
        support.near(dimension == 2 and 6 or 24, found[kind .. extension].measure[dimension], 1e-12)
        support.near(0, found[kind .. extension].misplaced, 0, 1e-12)
      end
      local med, vtu, msh = found[kind .. ".med"], found[kind .. ".vtu"], found[kind .. ".msh"]
      assert_close(vtu.points, vtu.at_points["NOEU_" .. kind])
      assert_close(msh.points, msh.at_points["NOEU_" .. kind])
      assert_close(vtu.in_cells["ELNO_" .. kind], vtu.in_cells["ELGA_" .. kind])
      for _, location in ipairs { "NOEU", "ELNO", "ELGA", not kind:find "PYRAM" and "ELEM" or nil } do
        local step = med.fields[location .. "_" .. kind][1]
        assert_close(step.sites, step.values)
      end
      if not kind:find "PYRAM" then -- whose centroid is not the mean of its nodes
        assert_close(vtu.centres, vtu.in_cells["ELGA_" .. kind])
      end
      assert.equal(#meshes[kind]:group("cells", "XMIN"), med.cell_groups.XMIN)
      assert.equal(#meshes[kind]:group("nodes", "YMAX"), med.node_groups.YMAX)
    end)

    it("is read back from MED with every field: " .. kind, function()
      for _, location in ipairs { "NOEU", "ELNO", "ELGA", "ELEM" } do
        local field = env[location .. "_" .. kind]
        local read = env.LIRE_CHAMP { FICHIER = kind .. ".med", MODELE = field.model,
          NOM_MED = location .. "_" .. kind, TYPE_CHAM = location .. "_GEOM_R" }
        assert.same({ field:values "Y" }, { read:values "Y" })
      end
    end)
  end
end)

-- An insulated bar with a uniform source: T = 20 + 2 t everywhere, at the instants 0, 0.5, 1.5 and 4.
local BAR = [[
  MESH = CREA_GRILLE{LONGUEUR = {2, 1}, NOMBRE = {2, 1}}
  DEFI_GROUP{MAILLAGE = MESH, CREA_GROUP_MA = _F{NOM = '<a href="x">&é', GROUP_MA = "BODY"}}
  DEFI_GROUP{MAILLAGE = MESH, CREA_GROUP_MA = {_F{NOM = "caf\xE9", TOUT = "OUI"},
    _F{NOM = "no\u{FFFF}", TOUT = "OUI"}}}
  MODEL = AFFE_MODELE{MAILLAGE = MESH,
    AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN"}}
  FIELD = AFFE_MATERIAU{MAILLAGE = MESH,
    AFFE = _F{TOUT = "OUI", MATER = DEFI_MATERIAU{THER = _F{LAMBDA = 3, RHO_CP = 5}}}}
  HEAT = AFFE_CHAR_THER{MODELE = MODEL, SOURCE = _F{GROUP_MA = "BODY", SOUR = 10}}
  RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = HEAT},
    ETAT_INIT = _F{VALE = 20}, INCREMENT = _F{LIST_INST = DEFI_LIST_REEL{VALE = {0, 0.5, 1.5, 4}}}}
  -- T = 7 - 4 x, so the flux is (12, 0).
  ENDS = AFFE_CHAR_THER{MODELE = MODEL,
    TEMP_IMPO = {_F{GROUP_MA = "XMIN", TEMP = 7}, _F{GROUP_MA = "XMAX", TEMP = -1}}}
  STEADY = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = ENDS}}
  CALC_CHAMP{reuse = STEADY, RESULTAT = STEADY, THERMIQUE = {"FLUX_ELGA", "FLUX_NOEU"}}
]]
local TIMES = { 0, 0.5, 1.5, 4 }

describe("IMPR_RESU", function()
  local env = support.run(BAR .. [[
    IMPR_RESU{FICHIER = "all.med", RESU = _F{RESULTAT = RESU, INST = {0, 0.5}}}
    IMPR_RESU{FICHIER = "all.med", RESU = _F{RESULTAT = RESU}}
    IMPR_RESU{FICHIER = "all.med",
      RESU = _F{RESULTAT = STEADY, NOM_CHAM = "FLUX_ELGA", NOM_CHAM_MED = "flux"}}
    IMPR_RESU{FICHIER = "all.med",
      RESU = _F{RESULTAT = STEADY, NOM_CHAM = "TEMP", NOM_RESU_MED = "RESU", GROUP_NO = "XMAX"}}
    IMPR_RESU{FICHIER = "new.med", VERSION_MED = "4.0.0", RESU = _F{MAILLAGE = MESH}}
    IMPR_RESU{FICHIER = "a&b.pvd", RESU = _F{RESULTAT = RESU, INST = {1.5, 4}}}
    IMPR_RESU{FICHIER = "a&b.pvd", RESU = {_F{RESULTAT = RESU, INST = {0, 0.5}}, _F{RESULTAT = STEADY}}}
    IMPR_RESU{FICHIER = "bar.vtu", RESU = _F{RESULTAT = RESU, INST = 4}}
    IMPR_RESU{FICHIER = "bar.vtu", RESU = _F{RESULTAT = RESU}}
    IMPR_RESU{FICHIER = "mesh.vtu", RESU = _F{MAILLAGE = MESH}}
  ]])
  local folder = support.state(env).folder
  local found =
    helpers.read_back(folder, { "all.med", "new.med", "'a&b.pvd'", "bar.vtu", "bar.pvd", "mesh.vtu" })

  it("adds to a MED file, with each step once", function()
    local med = found["all.med"]
    assert.same({ "MESH" }, med.meshes)
    assert.equal(#TIMES, #med.fields.RESU____TEMP)
    for i, step in ipairs(med.fields.RESU____TEMP) do
      assert.same({ i - 1, TIMES[i], 6 }, { step.order, step.time, #step.values })
      support.near(20 + 2 * TIMES[i], step.values[6][1], 1e-12)
    end
    assert.equal(8, #med.fields.flux[1].values)
    assert_close({ { 12, 0 } }, { med.fields.flux[1].values[8] })
  end)

  it("gives another name to a field whose name is taken, and writes only the group asked for", function()
    assert_close({ { -1 }, { -1 } }, found["all.med"].fields.RESU____TEMP_2[1].values)
    support.contains(support.output(env), "this one is called RESU____TEMP_2")
  end)

  it("writes the version of MED that is asked for, and the MED tools accept it", function()
    assert.same({ "3.3", "4.0" }, { found["all.med"].version, found["new.med"].version })
    local dump = helpers.shell(folder, "mdump all.med NODALE FULL_INTERLACE 1")
    support.contains(dump, "RESU____TEMP")
    support.contains(dump, "28.000000")
    assert.is_nil(dump:find "Erreur")
  end)

  it("adds to a series for ParaView, in the order of time", function()
    local series = found["a&b.pvd"]
    assert.equal(#TIMES, #series)
    for i, piece in ipairs(series) do
      assert.equal(TIMES[i], piece.time)
      support.near(20 + 2 * TIMES[i], piece.at_points.TEMP[1], 1e-12)
    end
    support.near(7, series[1].at_points["STEADY TEMP"][1], 1e-12)
    assert_close({ { 12, 0, 0 }, { 12, 0, 0 } }, series[1].in_cells.FLUX_ELGA)
  end)

  it("puts the last instant in a .vtu, and the series beside it", function()
    support.near(28, found["bar.vtu"].at_points.TEMP[1], 1e-12)
    assert.is_nil(found["bar.vtu"].at_points["RESU TEMP"])
    assert.equal(#TIMES, #found["bar.pvd"])
  end)

  it("marks groups in a VTU file, whatever their names", function()
    assert.same({ 1, 1 }, found["bar.vtu"].in_cells['GROUP_MA <a href="x">&é'])
    assert.same({ 1, 1 }, found["bar.vtu"].in_cells["GROUP_MA café"])
    assert.same({ 1, 1 }, found["bar.vtu"].in_cells["GROUP_MA no?"])
    assert.same({ 1, 0, 0, 1, 0, 0 }, found["bar.vtu"].at_points["GROUP_MA XMIN"])
    assert.equal(env.MESH:cell_count(), #found["mesh.vtu"].in_cells["GROUP_MA XMIN"])
    assert.equal(2, found["all.med"].cell_groups['<a href="x">&é'])
  end)

  it("lists values as text, and adds to the file", function()
    support.run([[
      IMPR_RESU{FICHIER = "out.resu", RESU = _F{RESULTAT = STEADY, NOM_CHAM = "TEMP", GROUP_NO = "XMAX",
        IMPR_COOR = "OUI", FORMAT_R = "F6.2", SOUS_TITRE = "The cold end"}}
      IMPR_RESU{FICHIER = "out.resu", RESU = _F{RESULTAT = STEADY, NOM_CHAM = "TEMP",
        BORNE_INF = 0, BORNE_SUP = 5, FORMAT_R = "1PE10.3"}}]], { env = env })
    assert.equal([[
The cold end
field TEMP of STEADY, order 0, instant 0
NOEUD          X      Y   TEMP
N3          2.00   0.00  -1.00
N6          2.00   1.00  -1.00

field TEMP of STEADY, order 0, instant 0
NOEUD           TEMP
N2         3.000E+00
N5         3.000E+00

]], support.read(folder .. "/out.resu"))
  end)

  it("lists to the log when unit 8 is not bound", function()
    env.IMPR_RESU { FORMAT = "RESULTAT",
      RESU = { RESULTAT = env.STEADY, NOM_CHAM = "TEMP", VALE_MAX = "OUI" } }
    support.contains(support.output(env), "greatest TEMP: 7.00000000000000E+00 at N")
  end)

  it("writes the other fields when one was not computed", function()
    env.IMPR_RESU { FICHIER = "some.txt", RESU = { RESULTAT = env.RESU, NOM_CHAM = { "FLUX_NOEU", "TEMP" } } }
    support.contains(support.output(env), "compute it with CALC_CHAMP")
    support.contains(support.read(folder .. "/some.txt"), "field TEMP of RESU, order 3, instant 4")
  end)

  it("draws the last state, or each state that is named", function()
    env.IMPR_RESU { FICHIER = "last.svg", RESU = { RESULTAT = env.RESU } }
    env.IMPR_RESU { FICHIER = "each.svg", RESU = { RESULTAT = env.RESU, INST = { 0.5, 1.5 } } }
    support.contains(support.read(folder .. "/last.svg"), "t = 4")
    support.contains(support.read(folder .. "/each_0001.svg"), "t = 1.5")
  end)

  it("refuses what it cannot write as asked", function()
    for source, cause in pairs {
      ['FICHIER = "a.xyz", RESU = _F{MAILLAGE = MESH}'] = "FICHIER: its extension tells no format",
      ['FICHIER = "a.mail", RESU = _F{RESULTAT = RESU}'] = "a .mail file holds a mesh alone",
      ['FICHIER = "a.med", RESU = _F{RESULTAT = RESU, NOM_CHAM = "TMEP"}'] = 'did you mean "TEMP"',
      ['FICHIER = "a.med", RESU = _F{RESULTAT = RESU, NOM_CMP = "FLUX"}'] = 'no component "FLUX"',
      ['FICHIER = "a.med", RESU = _F{RESULTAT = RESU, VALE_MAX = "OUI"}'] = 'applies to FORMAT = "RESULTAT"',
      ['FICHIER = "all.med", FORMAT = "GMSH", RESU = _F{MAILLAGE = MESH}'] = "already holds MED",
      ['FICHIER = "out.resu", FORMAT = "MED", RESU = _F{MAILLAGE = MESH}'] = "already holds RESULTAT",
      ['FICHIER = "bar.vtu", RESU = _F{MAILLAGE = MESH:copy()}'] = "this format holds one mesh",
    } do
      local message, status = support.fails("IMPR_RESU{" .. source .. "}", { env = env })
      support.contains(message, cause)
      assert.equal(2, status)
    end
  end)
end)
