-- A laser spot crosses a steel block. The picture is cut along its track.
MESH = CREA_GRILLE{TYPE_MAILLE = "HEXA20", LONGUEUR = {0.04, 0.024, 0.01}, NOMBRE = {20, 12, 4}}
MODEL = AFFE_MODELE{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "3D"}}
STEEL = DEFI_MATERIAU{THER = _F{LAMBDA = 45, RHO_CP = 3.6e6}}
FIELD = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = STEEL}}
SPOT = FORMULE{NOM_PARA = {"X", "Y", "INST"},
               VALE = "8e6 * exp(-((X - 0.006 - 0.003 * INST)^2 + (Y - 0.012)^2) / 0.004^2)"}
LOAD = AFFE_CHAR_THER_F{MODELE = MODEL, FLUX_REP = _F{GROUP_MA = "ZMAX", FLUN = SPOT}}
TIMES = DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = _F{JUSQU_A = 8, PAS = 0.4}}
RESU = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD},
                     ETAT_INIT = _F{VALE = 20}, INCREMENT = _F{LIST_INST = TIMES}}
plot(RESU, {FICHIER = "laser.png", TITRE = "A laser spot crossing a steel block", LEGENDE = "T (°C)",
            PLAN_COUPE = _F{NORMALE = {0, -1, 0}}, VUE = {0.45, -1, 0.6}, ISOVALEURS = "OUI", TAILLE = 1000})
