-- Problems that are hard for a multigrid.
local hard = {}

--- The largest difference of two sets of temperatures, relative to the largest temperature.
function hard.difference(expected, actual)
  assert(#expected == #actual and #actual > 0)
  local largest, worst = 0, 0
  for node, value in ipairs(expected) do
    assert(actual[node] == actual[node], "not a number")
    largest, worst = math.max(largest, math.abs(value)), math.max(worst, math.abs(actual[node] - value))
  end
  return worst / largest
end

--- {name =, solve = function(SOLVEUR) -> the last temperatures} for each, with `size` cells along an edge.
function hard.problems(env, size)
  local problems = {}

  local function ramp(...)
    return env.DEFI_FONCTION{NOM_PARA = "TEMP", VALE = {...}, PROL_GAUCHE = "CONSTANT", PROL_DROITE = "CONSTANT"}
  end

  local function steps(count, duration)
    return {LIST_INST = env.DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = {JUSQU_A = duration, NOMBRE = count}}}
  end

  --- A body held at 100 on XMIN, cooled on XMAX and heated within, unless `case` says otherwise.
  local function add(name, case)
    local function solve(solver)
      local mesh = case.mesh()
      local model = env.AFFE_MODELE{MAILLAGE = mesh,
        AFFE = {TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = case.modelling or "3D"}}
      local materials = {{TOUT = "OUI", MATER = env.DEFI_MATERIAU(case.body or {THER = {LAMBDA = 1, RHO_CP = 1}})}}
      materials[2] = case.insert and {GROUP_MA = "INSERT", MATER = env.DEFI_MATERIAU{THER = case.insert}}
      local load = {
        MODELE = model,
        TEMP_IMPO = {GROUP_MA = "XMIN", TEMP = 100},
        ECHANGE = {GROUP_MA = case.cooled or "XMAX", COEF_H = 5, TEMP_EXT = 20},
        FLUX_REP = {GROUP_MA = "YMIN", FLUN = case.flux or 50},
      }
      for keyword, block in pairs(case.load or {}) do
        load[keyword] = type(block) == "function" and block(mesh) or block
      end
      local result = (case.body and case.body.THER_NL and env.THER_NON_LINE or env.THER_LINEAIRE){
        MODELE = model,
        CHAM_MATER = env.AFFE_MATERIAU{MAILLAGE = mesh, AFFE = materials},
        CARA_ELEM = case.angles and env.AFFE_CARA_ELEM{MODELE = model,
          MASSIF = {GROUP_MA = "BODY", ANGL_REP = case.angles}},
        EXCIT = {CHARGE = env.AFFE_CHAR_THER(load)},
        ETAT_INIT = case.steps and {VALE = 20},
        INCREMENT = case.steps and steps(case.steps, case.duration),
        SOLVEUR = solver,
      }
      return (result:field("TEMP"):values())
    end
    problems[#problems + 1] = {name = name, solve = solve}
  end

  local function grid(cell, lengths, count)
    return function()
      return env.CREA_GRILLE{TYPE_MAILLE = cell, LONGUEUR = lengths or {1, 1, 1}, NOMBRE = count or size}
    end
  end

  --- Every other layer along x is the insert, so that none of it touches a boundary condition of x.
  local function layered(cell, count)
    return function()
      local layers = {}
      for i = 1, 5 do
        layers[i] = {NOM = i % 2 == 0 and "INSERT" or "MATRIX", EPAIS = 0.2, NOMBRE = math.ceil(count / 5)}
      end
      return env.CREA_GRILLE{TYPE_MAILLE = cell, COUCHE = layers, LONGUEUR = {1, 1}, NOMBRE = count}
    end
  end

  local function two_blocks()
    local count = size * 3 // 4
    return env.ASSE_MAILLAGE{OPERATION = "SUPERPOSE", MAILLAGE_1 = grid("HEXA8", nil, count)(),
      MAILLAGE_2 = env.CREA_GRILLE{LONGUEUR = {1, 1, 1}, NOMBRE = count, ORIGINE = {1, 0, 0}, PREFIXE = "B_"}}
  end

  local half = size // 2
  add("a conductor 1e6 times better", {mesh = layered("HEXA8", size), insert = {LAMBDA = 1e6}})
  add("a conductor 1e6 times worse", {mesh = layered("TETRA10", half), insert = {LAMBDA = 1e-6}})
  add("flat HEXA8", {mesh = grid("HEXA8", {1, 1e-3, 1}), flux = 0.05})
  add("needles of TETRA4", {mesh = grid("TETRA4", {1, 1e-3, 1e-3}), flux = 0.05})
  add("flat HEXA20", {mesh = grid("HEXA20", {1e-3, 1, 1}, half)})
  add("flat TRIA6", {mesh = grid("TRIA6", {1e-3, 1}, math.floor(size ^ 1.5 / 2)), modelling = "PLAN"})
  add("a turned anisotropy of 1000", {mesh = grid("HEXA8"), angles = {30, 20, 10},
    body = {THER_ORTH = {LAMBDA_L = 1000, LAMBDA_T = 1, LAMBDA_N = 1}}})
  add("an anisotropy of 1000 in TETRA10", {mesh = grid("TETRA10", nil, half), angles = {0, 0, 0},
    body = {THER_ORTH = {LAMBDA_L = 1, LAMBDA_T = 1000, LAMBDA_N = 1000}}})
  add("HEXA20", {mesh = grid("HEXA20", nil, half)})
  add("PENTA15", {mesh = grid("PENTA15", nil, half)})
  add("axisymmetric QUAD8", {mesh = grid("QUAD8", {1, 1}, math.floor(size ^ 1.5 / 2)), modelling = "AXIS"})
  add("a wall between two blocks", {mesh = two_blocks, cooled = "B_XMAX",
    load = {ECHANGE_PAROI = {GROUP_MA_1 = "XMAX", GROUP_MA_2 = "B_XMIN", COEF_H = 1e4}}})
  add("two blocks tied node to node", {mesh = two_blocks, cooled = "B_XMAX", load = {LIAISON_GROUP = {
    GROUP_NO_1 = "XMAX", GROUP_NO_2 = "B_XMIN", COEF_MULT_1 = 1, COEF_MULT_2 = -0.9, COEF_IMPO = 3}}})
  add("a face at one temperature", {mesh = grid("HEXA20", nil, half), load = {LIAISON_UNIF = {GROUP_NO = "XMAX"}}})
  add("a face of given mean temperature", {mesh = grid("HEXA8"), load = {LIAISON_DDL = function(mesh)
    local nodes, weights = mesh:group("nodes", "XMAX"), {}
    for i, node in ipairs(nodes) do
      nodes[i], weights[i] = mesh:node_name(node), 1
    end
    return {NOEUD = nodes, COEF_MULT = weights, COEF_IMPO = 70 * #nodes}
  end}})
  add("a transient with no capacity in part", {mesh = layered("HEXA8", size), steps = 30, duration = 0.3,
    insert = {LAMBDA = 100, RHO_CP = 0}})
  add("many short steps", {mesh = grid("TETRA4"), steps = 200, duration = 0.1 / size ^ 2 * 200})
  add("a conductivity that varies tenfold", {mesh = grid("HEXA8"),
    body = {THER_NL = {LAMBDA = ramp(20, 0.3, 100, 3), RHO_CP = ramp(0, 1, 200, 1)}}})
  return problems
end

return hard
