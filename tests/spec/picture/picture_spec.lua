local Axis = require "luaster.picture.axis"
local View = require "luaster.picture.view"
local core = require "luaster.core.picture"
local picture = require "luaster.picture"
local support = require "support"

local contains, fails, near = support.contains, support.fails, support.near

local env

local function field_of(mesh, value)
  local positions = env.CREA_CHAMP { OPERATION = "EXTR", TYPE_CHAM = "NOEU_GEOM_R", MAILLAGE = mesh,
    NOM_CHAM = "GEOMETRIE" }
  local functions = env.CREA_CHAMP { OPERATION = "AFFE", TYPE_CHAM = "NOEU_NEUT_F", MAILLAGE = mesh,
    AFFE = { TOUT = "OUI", NOM_CMP = "X1", VALE_F = env.FORMULE { NOM_PARA = { "X", "Y", "Z" }, VALE = value } } }
  return env.CREA_CHAMP { OPERATION = "EVAL", TYPE_CHAM = "NOEU_NEUT_R", CHAM_F = functions, CHAM_PARA = positions }
end

local function distance(a, b)
  local largest = 0
  for shift = 0, 16, 8 do
    largest = math.max(largest, math.abs((a >> shift & 255) - (b >> shift & 255)))
  end
  return largest
end

-- Each pixel of an unlit image must have the colour of expected(x, y), or be empty where that is nil.
local function assert_shows(view, expected, what)
  local size, window = 24, view.window
  local image = view:render { width = size, height = size }
  for i = 1, size do
    for j = 1, size do
      local x = window.left + (i - 0.5) / size * (window.right - window.left)
      local y = window.top - (j - 0.5) / size * (window.top - window.bottom)
      local value, pixel = expected(x, y), core.pixel(image, i, j)
      if value == nil and pixel ~= 0
        or value and (pixel >> 24 ~= 255 or distance(pixel, view:colour(view.colours:place(value))) > 3) then
        error(("%s: pixel %d, %d is %08x, for the value %s"):format(what, i, j, pixel, value))
      end
    end
  end
end

local function linear(x, y, z) return x + 2 * y + 3 * z end
local function quadratic(x, y, z) return (x - 0.5) ^ 2 + y * z + (z - 0.3) ^ 2 + y ^ 2 / 2 end

describe("a picture of a field", function()
  before_each(function() env = support.study() end)

  it("shows its values on every surface cell", function()
    for _, name in ipairs { "TRIA3", "QUAD4", "TRIA6", "QUAD8", "QUAD9" } do
      local exact = name:find "[689]" and quadratic or linear
      local mesh = env.CREA_GRILLE { TYPE_MAILLE = name, LONGUEUR = { 1, 1 }, NOMBRE = 2 }
      assert_shows(View.of(field_of(mesh, exact), {}), function(x, y) return exact(x, y, 0) end, name)
    end
  end)

  it("shows the near side of every solid cell, and the inside where it is cut", function()
    for _, name in ipairs { "TETRA4", "PYRAM5", "PENTA6", "HEXA8", "TETRA10", "PYRAM13", "PENTA15", "HEXA20",
      "HEXA27" } do
      local exact = name:find "%d%d" and quadratic or linear
      local field = field_of(env.CREA_GRILLE { TYPE_MAILLE = name, LONGUEUR = { 1, 1, 1 }, NOMBRE = 2 }, exact)
      assert_shows(View.of(field, { VUE = { 0, -1, 0 } }), function(x, z) return exact(x, 0, z) end, name)
      for _, height in ipairs { 0.5, 0.71 } do -- along faces, and through cells
        local cut = { NORMALE = { 0, 0, 2 }, POINT = { 0, 0, height } }
        assert_shows(View.of(field, { VUE = { 0, 0, 1 }, PLAN_COUPE = cut }),
          function(x, y) return exact(x, y, height) end, name)
      end
    end
  end)

  it("shows a flux at integration points, by component or by magnitude", function()
    support.run([[
      MESH = CREA_GRILLE{TYPE_MAILLE = "TRIA6", LONGUEUR = {1, 1}, NOMBRE = 2}
      MODEL = AFFE_MODELE{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN"}}
      FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = DEFI_MATERIAU{THER = _F{LAMBDA = 1}}}}
      LOAD = AFFE_CHAR_THER_F{MODELE = MODEL, TEMP_IMPO = _F{GROUP_MA = {"XMIN", "XMAX", "YMIN", "YMAX"},
        TEMP = FORMULE{NOM_PARA = {"X", "Y"}, VALE = "(X + 2) * Y"}}}
      RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD}}
      FLUX = CALC_CHAMP{RESULTAT = RESU, THERMIQUE = "FLUX_ELGA"}:field "FLUX_ELGA"]], { env = env })
    assert_shows(View.of(env.FLUX, { NOM_CMP = "FLUX" }), function(_, y) return -y end, "FLUX")
    assert_shows(View.of(env.FLUX, {}), function(x, y) return math.sqrt(y ^ 2 + (x + 2) ^ 2) end, "magnitude")
  end)

  it("follows curved cells, and leaves holes empty", function()
    local ring = env.CREA_GRILLE { TYPE_MAILLE = "HEXA20", ORIGINE = 1, LONGUEUR = { 1, math.pi / 2, 1 },
      NOMBRE = { 1, 3, 1 } }
    ring:move(function(r, angle, z) return r * math.cos(angle), r * math.sin(angle), z end)
    local view = View.of(field_of(ring, linear), { VUE = { 0, 0, 1 }, PLAN_COUPE = { NORMALE = { 0, 0, 1 } } })
    assert_shows(view, function(x, y)
      local off_middle = math.abs(math.sqrt(x ^ 2 + y ^ 2) - 1.5)
      if off_middle < 0.56 then
        return off_middle < 0.44 and linear(x, y, 0.5)
      end
    end, "ring")
  end)

  it("draws the outline, and the edges of cells only when asked", function()
    local field = field_of(env.CREA_GRILLE { LONGUEUR = { 1, 1 }, NOMBRE = 2 }, function() return 5 end)
    local function row(options)
      local image, dark = View.of(field, options):render { width = 20, height = 20, line_width = 2 }, {}
      for x = 1, 20 do
        dark[#dark + 1] = distance(core.pixel(image, x, 5), core.colour(0.5)) > 40 and x or nil
      end
      return dark
    end
    assert.same({ 1, 20 }, row {})
    assert.same({ 1, 10, 11, 20 }, row { ARETES = true })
  end)

  it("is written as a PNG of the size asked, or as an SVG whose text is text", function()
    local field = field_of(env.CREA_GRILLE { LONGUEUR = { 1, 1, 1 }, NOMBRE = 1 }, linear)
    local folder = support.folder()
    picture.draw_field(field, { TAILLE = { 320, 240 }, TITRE = "caf\233" }, folder .. "/a.png")
    assert.equal("IHDR" .. string.pack(">I4I4", 320, 240), support.read(folder .. "/a.png"):sub(13, 24))
    picture.draw_field(field, { TAILLE = { 320 }, TITRE = 'caf\233 <1> & "2"\1', BORNES = { 0, 5 } },
      folder .. "/a.svg")
    local svg = support.read(folder .. "/a.svg")
    contains(svg, ">café &lt;1&gt; &amp; &quot;2&quot; </text>")
    contains(svg, ">≥ 5</text>")
    contains(svg, "base64,iVBORw0KGgo")
  end)

  -- The texts of a picture 600 pixels wide, and by their words.
  local function lettering(subject, options)
    options.FICHIER, options.TAILLE = "texts.svg", 600
    env.plot(subject, options)
    local texts = {}
    local svg = support.read(support.state(env):resolve(options.FICHIER))
    for placement, size, words in svg:gmatch 'transform="(.-)" font%-size="(.-)".->(.-)</text>' do
      texts[#texts + 1] = { words = words, size = tonumber(size), upright = placement:find "rotate" ~= nil }
      texts[words] = texts[#texts]
    end
    return texts
  end

  it("wraps a long title and stands a long label upright, where they would have to shrink", function()
    local field = field_of(env.CREA_GRILLE { LONGUEUR = { 1, 1 }, NOMBRE = 1 }, linear)
    local title, label = ("A TITLE IN CAPITALS "):rep(5), "Temperature of the metal (°C)"
    local short = lettering(field, { TITRE = "A", LEGENDE = "T" })
    local long = lettering(field, { TITRE = title, LEGENDE = label })
    assert.equal(title, long[1].words .. long[2].words)
    assert.same({ short.A.size, short.T.size, true }, { long[1].size, long[label].size, long[label].upright })
    contains(support.output(env), "texts.svg (SVG)")
  end)

  it("that is uniform shows its one value, and no range", function()
    local field = field_of(env.CREA_GRILLE { LONGUEUR = { 1, 1 }, NOMBRE = 1 }, function(x) return 21.5 + 1e-12 * x end)
    local values = {}
    for _, text in ipairs(lettering(field, {})) do
      values[#values + 1] = (tonumber(text.words) or 0) > 1 and text.words or nil
    end
    assert.same({ "21.5" }, values)
    env.plot(field)
    contains(support.output(env), "X1  21.5 everywhere")
  end)

  it("has isolines that show on pale colours too", function()
    local field = field_of(env.CREA_GRILLE { LONGUEUR = { 2, 1 }, NOMBRE = 1 }, function(x) return x - 1 end)
    local image = View.of(field, { PALETTE = "DIVERGENTE" }):render { width = 40, height = 20, line_width = 2,
      iso_step = 0.5 }
    assert.is_true(distance(core.pixel(image, 20, 10), core.pixel(image, 18, 10)) > 60)
  end)

  it("refuses what cannot be seen", function()
    local flat = env.CREA_GRILLE { LONGUEUR = { 1, 1 }, NOMBRE = 1 }
    local function failure(options) return (fails(function() env.plot(flat, options) end)) end
    contains(failure { VUE = { 1, 0, 0 } }, "no area")
    contains(failure { VUE = { 0, 0, 0 } }, "plot/VUE: the direction is zero")
    contains(failure { PLAN_COUPE = { NORMALE = { 1, 0 }, POINT = { 7, 0 } } }, "misses the cells")
    contains(failure { GROUP_MA = "XMIN" }, "nothing to draw")
    contains(failure "mesh.jpg", ".png or .svg")
  end)

  it("is drawn in the terminal, without colours when there is none", function()
    env.plot(field_of(env.CREA_GRILLE { LONGUEUR = { 20, 1 }, NOMBRE = 1 }, function(x) return x end))
    assert.matches("\n%.+:+%-+=+%++%*+#+%%+@+\nX1  0 %.%.%..*@@@ 20\n$", support.output(env))
  end)

  it("of a mesh is its edges in the terminal", function()
    env.plot(env.CREA_GRILLE { LONGUEUR = { 4, 1 }, NOMBRE = { 3, 1 } })
    local middle = support.output(env):match "\n(.-)\n"
    assert.equal(3, select(2, middle:gsub(" +", "")))
  end)

  it("has colours that grow lighter throughout", function()
    local before = -1
    for step = 0, 32 do
      local colour, luminance = core.colour(step / 32), 0
      for shift, weight in pairs { [16] = 0.2126, [8] = 0.7152, [0] = 0.0722 } do
        luminance = luminance + weight * (((colour >> shift & 255) / 255 + 0.055) / 1.055) ^ 2.4
      end
      local lightness = 116 * luminance ^ (1 / 3) - 16 -- CIE L*
      if before > 0 then
        near(2.2, lightness - before, 0.3)
      end
      before = lightness
    end
  end)
end)

describe("curves", function()
  before_each(function() env = support.study() end)

  local function labels(axis)
    local found = {}
    for index, tick in ipairs(axis:ticks(5)) do
      found[index] = tick.label
    end
    return table.concat(found, " ")
  end

  it("have round ticks at any scale", function()
    assert.equal("-0.2 0 0.2 0.4 0.6", labels(Axis.between(-0.3, 0.65)))
    assert.equal("20 20.0005 20.001 20.0015", labels(Axis.between(20, 20.0016)))
    assert.equal("0 5e6 1e7 1.5e7", labels(Axis.between(0, 1.7e7)))
    assert.equal("0.01 0.1 1 10", labels(Axis.between(0.005, 30, true)))
    assert.equal("19 19.5 20 20.5 21", labels(Axis.between(20, 20)))
  end)

  it("stop at the bounds of their axes", function()
    local curve = { x = { 0, 2, 4 }, y = { 0, 2, 0 } }
    local strokes = require("luaster.picture.frame").around({ curve }, { BORNE_Y = { 0, 1 } }):trace(curve)
    assert.equal(2, #strokes)
    near(0.25, strokes[1][2][1], 1e-5)
    near(0.75, strokes[2][1][1], 1e-5)
  end)

  it("go to SVG, PNG and Grace files", function()
    local ramp = env.DEFI_FONCTION { NOM_PARA = "INST", NOM_RESU = "TEMP", VALE = { 0, 20, 60, 80 } }
    local function written(name)
      env.IMPR_FONCTION { FICHIER = name, TAILLE = 300, COURBE = { { FONCTION = ramp, LEGENDE = "a<b" },
        { ABSCISSE = { 0, 30 }, ORDONNEE = { 25, 45 }, LEGENDE = "measured", STYLE = 0 } } }
      return support.read(support.state(env):resolve(name))
    end
    for _, fragment in ipairs { ">a&lt;b<", ">measured<", ">INST<", ">TEMP<", ">80<" } do
      contains(written "c.svg", fragment)
    end
    assert.equal("\137PNG", written("c.png"):sub(1, 4))
    contains(written "c.agr", '@ s1 legend "measured"\n@target G0.S1\n@type xy\n0 25\n30 45\n&')
  end)

  it("of a table are one for each instant", function()
    local profiles = env.CREA_TABLE { LISTE = { { PARA = "INST", LISTE_R = { 1, 1, 2, 2 } },
      { PARA = "ABSC_CURV", LISTE_R = { 0, 1, 0, 1 } }, { PARA = "TEMP", LISTE_R = { 5, 6, 7, 8 } } } }
    local chart = require("luaster.picture.curves").of(profiles, {})
    assert.same({ 2, "INST = 2", { 0, 1 }, { 7, 8 } }, { #chart, chart[2].label, chart[2].x, chart[2].y })
  end)

  it("are drawn in the terminal", function()
    env.plot(env.FORMULE { NOM_PARA = "X", VALE = "X" }, { BORNE_X = { 0, 4 } })
    assert.matches("4 ┤ +\226[\160-\163].-\n  0 ┤\226[\160-\163].-└┬.- X\n$", support.output(env))
    contains(fails(function() env.plot(env.FORMULE { NOM_PARA = "X", VALE = "X" }) end), "BORNE_X")
    contains(fails(function() env.plot "text" end), 'cannot draw "text"')
    contains(fails(function() env.plot({ 1, 2 }, { 1, 4 }) end), "ABSCISSE = x, ORDONNEE = y")
  end)
end)
