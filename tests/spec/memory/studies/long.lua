-- A history of 160 MB. An insulated strip with a uniform source warms as T = t.
MESH = CREA_GRILLE{LONGUEUR = {1, 0.01}, NOMBRE = {9999, 1}}
MODEL = AFFE_MODELE{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MODELISATION = "PLAN"}}
UNIT = DEFI_MATERIAU{THER = _F{LAMBDA = 1e-6, RHO_CP = 1}}
RESU = THER_LINEAIRE{MODELE = MODEL, ETAT_INIT = _F{VALE = 0},
  CHAM_MATER = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = UNIT}},
  EXCIT = _F{CHARGE = AFFE_CHAR_THER{MODELE = MODEL, SOURCE = _F{TOUT = "OUI", SOUR = 1}}},
  INCREMENT = _F{LIST_INST = DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = _F{JUSQU_A = 1000, PAS = 1}}}}
for _, time in ipairs{1, 500, 1000} do
  TEST_RESU{RESU = _F{RESULTAT = RESU, INST = time, COOR = {0.5, 0}, VALE_REFE = time, PRECISION = 1e-6}}
end
print(io.open("/proc/self/status"):read("a"):match("VmHWM:%s*(%d+)") // 1024 .. " MB at the peak")
