-- The studies of the benchmark. Each ends by printing its least and its greatest temperature.
--
--   luaster tests/bench/study.lua NAME MESH_FILE [METHODE]

local function held(temperature)
  return _F{GROUP_MA = "HEATED", TEMP = temperature}
end

local function cooled(h)
  return _F{GROUP_MA = "COOLED", COEF_H = h, TEMP_EXT = 20}
end

local function source(density)
  return _F{GROUP_MA = "BODY", SOUR = density}
end

local function quench(loads, material)
  loads.ECHANGE = cooled(2000)
  return {material = material or {THER = _F{LAMBDA = 30, RHO_CP = 4e6}}, loads = loads, steps = 200,
          command = loads.RAYONNEMENT and THER_NON_LINE}
end

local function of_temperature(points)
  return DEFI_FONCTION{NOM_PARA = "TEMP", VALE = points, PROL_GAUCHE = "LINEAIRE", PROL_DROITE = "LINEAIRE"}
end

local RADIATION = _F{GROUP_MA = "COOLED", SIGMA = 5.67e-8, EPSILON = 0.8, TEMP_EXT = 20}

local function spot(peak, radius)
  return source(FORMULE{NOM_PARA = {"X", "Y", "Z", "INST"}, peak = peak, radius = radius,
                        VALE = "peak * exp(-((X - 0.01 - 0.004 * INST)^2 + (Y - 0.03)^2 + Z^2) / radius^2)"})
end

local STUDIES = {
  sink = {material = {THER = _F{LAMBDA = 200}},
          loads = {FLUX_REP = _F{GROUP_MA = "HEATED", FLUN = 1e5}, ECHANGE = cooled(25)}},
  block = {material = {THER_ORTH = _F{LAMBDA_L = 1, LAMBDA_T = 0.5, LAMBDA_N = 2}}, angles = {30, 20, 10},
           loads = {TEMP_IMPO = held(100), SOURCE = source(500), ECHANGE = cooled(10)}},
  plate = {material = {THER = _F{LAMBDA = 45}}, modelling = "PLAN",
           loads = {TEMP_IMPO = held(300), SOURCE = source(1e5), ECHANGE = cooled(500)}},
  quench = quench{},
  constant_source = quench{SOURCE = source(3e6)},
  moving_source = quench{SOURCE = spot(2e9, 0.005)},
  broad_source = quench{SOURCE = spot(2e7, 0.05)},
  radiating = quench{RAYONNEMENT = RADIATION},
  radiating_steel = quench({RAYONNEMENT = RADIATION}, {THER_NL = _F{
    LAMBDA = of_temperature{20, 45, 800, 27}, RHO_CP = of_temperature{20, 3.6e6, 400, 3.9e6, 800, 4.2e6}}}),
}

local study = assert(STUDIES[arg[1]], "no such study")
MESH = LIRE_MAILLAGE{FICHIER = arg[2]}
MODEL = AFFE_MODELE{MAILLAGE = MESH,
  AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = study.modelling or "3D"}}
study.loads.MODELE = MODEL

RESU = (study.command or THER_LINEAIRE){
  MODELE = MODEL,
  CHAM_MATER = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = DEFI_MATERIAU(study.material)}},
  CARA_ELEM = study.angles and AFFE_CARA_ELEM{MODELE = MODEL, MASSIF = _F{GROUP_MA = "BODY", ANGL_REP = study.angles}},
  EXCIT = _F{CHARGE = AFFE_CHAR_THER_F(study.loads)},
  ETAT_INIT = study.steps and _F{VALE = 800},
  INCREMENT = study.steps and _F{
    LIST_INST = DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = _F{JUSQU_A = 20, NOMBRE = study.steps}}},
  ARCHIVAGE = study.steps and _F{PAS_ARCH = study.steps},
  SOLVEUR = _F{METHODE = arg[3]},
}

local least, greatest = RESU:field("TEMP"):extremes()
print(("answer %.12g %.12g"):format(least.value, greatest.value))
