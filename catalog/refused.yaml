# Commands of Code_Aster's that luaster lacks, so that each is refused by name and with its reason.
- reason: luaster solves heat conduction only; write the temperatures with IMPR_RESU for a stress analysis
  commands: [MECA_STATIQUE, STAT_NON_LINE, DYNA_NON_LINE, DYNA_VIBRA, DYNA_LINE, MECA_NON_LINE, CALC_MODES,
             MODE_STATIQUE, AFFE_CHAR_MECA, AFFE_CHAR_MECA_F, AFFE_CHAR_MECA_C, AFFE_CHAR_ACOU, DEFI_CONTACT,
             DEFI_COMPOR, DEFI_FOND_FISS, DEFI_FISS_XFEM, MODI_MODELE_XFEM, CALC_G, CALC_FATIGUE, POST_FATIGUE,
             POST_RCCM, POST_K1_K2_K3, SIMU_POINT_MAT, MACR_CARA_POUTRE, DEFI_COMPOSITE, CALC_PRECONT,
             CALC_META, DEFI_TRC, SECH_NON_LINE, NORM_MODE, EXTR_MODE, PROJ_BASE, REST_GENE_PHYS]
- reason: advection is not implemented
  commands: [THER_NON_LINE_MO]
- reason: convert the mesh to MED and use LIRE_MAILLAGE
  commands: [PRE_GIBI]
- reason: refine the mesh in the mesher; CALC_ERREUR shows where
  commands: [MACR_ADAP_MAIL, MACR_INFO_MAIL, RAFF_XFEM]
- reason: it concerns Code_Aster's own process and database; remove it, or use print and --timings
  commands: [INFO_EXEC_ASTER, INFO_RESU, IMPR_CO, IMPR_JEVEUX, DEBUG, MAJ_CATA, ENGENDRE_TEST, TEST_TEMPS, STANLEY]
- reason: use Lua's os.execute
  commands: [EXEC_LOGICIEL]
- reason: there is no library of materials; give the properties to DEFI_MATERIAU
  commands: [INCLUDE_MATERIAU]
- reason: call the function in Lua, or use its method `sample`
  commands: [INFO_FONCTION]
- reason: the rows of a table are plain Lua values
  commands: [LIRE_TABLE, EXTR_TABLE]
- reason: choose the instants with ARCHIVAGE, or build a result with CREA_RESU
  commands: [EXTR_RESU]
- reason: use CALC_CHAMP
  commands: [CALC_ELEM, CALC_NO, CALC_CHAM_ELEM]
- reason: it is not implemented
  commands: [MODI_REPERE, POST_CHAMP, MACR_RECAL, MACRO_MATR_ASSE, ASSEMBLAGE, PROD_MATR_CHAM,
             MODI_MODELE, DEFI_PARTITION, MACR_ECLA_PG, TEST_FICHIER]
