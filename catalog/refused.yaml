# Words of Code_Aster's that luaster lacks, so that each is refused by name and with its reason.
# `keywords` are those that no command has; a command's page refuses those that are its own.
- reason: luaster solves heat conduction only; write the temperatures with IMPR_RESU for a stress analysis
  commands: [MECA_STATIQUE, STAT_NON_LINE, DYNA_NON_LINE, DYNA_VIBRA, DYNA_LINE, MECA_NON_LINE, CALC_MODES,
             MODE_STATIQUE, AFFE_CHAR_MECA, AFFE_CHAR_MECA_F, AFFE_CHAR_MECA_C, AFFE_CHAR_ACOU, DEFI_CONTACT,
             DEFI_COMPOR, DEFI_FOND_FISS, CALC_G, CALC_FATIGUE, POST_FATIGUE, POST_RCCM, POST_K1_K2_K3,
             SIMU_POINT_MAT, MACR_CARA_POUTRE, CALC_PRECONT, CALC_META, DEFI_TRC, NORM_MODE, EXTR_MODE, PROJ_BASE,
             REST_GENE_PHYS, MACRO_ELAS_MULT, DYNA_LINE_TRAN, DYNA_LINE_HARM, MACR_ECREVISSE, CALCUL]
- reason: advection is not implemented
  commands: [THER_NON_LINE_MO]
- reason: drying is not implemented
  commands: [SECH_NON_LINE]
- reason: shells are not implemented
  commands: [DEFI_COMPOSITE, POST_COQUE, POST_CHAMP]
- reason: harmonics are not implemented; use 3D
  commands: [COMB_FOURIER]
- reason: X-FEM is not implemented; mesh the lips, and join them with ECHANGE_PAROI
  commands: [DEFI_FISS_XFEM, MODI_MODELE_XFEM, POST_MAIL_XFEM, POST_CHAM_XFEM, RAFF_XFEM]
- reason: reduced models are not implemented
  commands: [DEFI_BASE_REDUITE, DEFI_DOMAINE_REDUIT, REST_REDUIT_COMPLET]
  keywords: [MODELE_REDUIT]
- reason: convert the mesh to MED and use LIRE_MAILLAGE
  commands: [PRE_GIBI]
- reason: refine the mesh in the mesher; CALC_ERREUR shows where
  commands: [MACR_ADAP_MAIL]
- reason: it concerns Code_Aster's own process and database; remove it, or use print and --timings
  commands: [INFO_EXEC_ASTER, IMPR_JEVEUX, DEBUG, MAJ_CATA, ENGENDRE_TEST, TEST_TEMPS, TEST_FICHIER, STANLEY,
             DEFI_PARTITION]
- reason: use Lua's os.execute
  commands: [EXEC_LOGICIEL]
- reason: there is no library of materials; give the properties to DEFI_MATERIAU
  commands: [INCLUDE_MATERIAU]
- reason: the rows of a table are plain Lua values
  commands: [EXTR_TABLE]
- reason: materials and loads are not written as fields; print shows them
  commands: [IMPR_CONCEPT]
- reason: use CALC_CHAMP
  commands: [CALC_ELEM, CALC_NO]
- reason: use MACR_LIGN_COUPE
  commands: [INTE_MAIL_2D, INTE_MAIL_3D]
  keywords: [CHEMIN]
- reason: use CALC_MATR_ELEM, CALC_VECT_ELEM, NUME_DDL, ASSE_MATRICE and ASSE_VECTEUR
  commands: [MACRO_MATR_ASSE, ASSEMBLAGE]
- reason: write the loop over the parameters in Lua
  commands: [MACR_RECAL]
- reason: it is not implemented
  commands: [PROD_MATR_CHAM, MACR_ECLA_PG, POST_ERREUR]
- reason: the states of a thermal result are named by INST or NUME_ORDRE
  keywords: [FREQ, LIST_FREQ, NUME_MODE, LIST_MODE, NOEUD_CMP, NOM_CAS]
- reason: thermal data are real
  keywords: [PHAS_DEG, PUIS_PULS, FONC_MULT_C, COEF_MULT_C, INDIC_REEL, INDIC_IMAG, INDIC_MODU, INDIC_PHAS]
- reason: signal processing is not implemented
  keywords: [INTERPOL_FFT, PROL_SPEC_OSCI, COHERENCE, INTEGRE_FREQ, DERIVE_FREQ, INTE_SPEC, NAPPE_LISSEE]
- reason: it belongs to mechanics or acoustics
  keywords: [NOM_VARI, VARI_INTERNE, PROPRIETES, ACOUSTIQUE, HYDRAULIQUE, CABLE, GRILLE, MEMBRANE, DISCRET_2D,
             MULTIFIBRE, RIGI_PARASOL, MASS_REP, ENER_ELTR, WEIBULL, RICE_TRACEY, INDIC_ENER, INDIC_SEUIL,
             CHAR_LIMITE, RESU_GENE, SOUS_STRUC, MULT_APPUI, ORIE_SHB, EQUE_PIQUA, PLAQ_TUBE, TUBE_COUDE,
             POUTRE_FLUI, RIGI_MISS_3D, MASS_AJOU, DEFI_ARC, SIEF_ELGA, STRX_ELGA, RIGI_MECA, MASS_MECA, ACCE, VITE,
             RESU_DUAL, CALC_AMOR_GENE, AMOR_REDUIT, NB_VARI, BASE_ELAS_FLUI]
- reason: Code_Aster fills it in by itself; remove it
  keywords: [VARC_NEUT1, VARC_NEUT2, VARC_NEUT3, VARC_TEMP, VARC_GEOM, VARC_PTOT, VARC_SECH, VARC_HYDR, VARC_CORR,
             VARC_IRRA, VARC_DIVU, VARC_EPSA, VARC_M_ACIER, VARC_M_ZIRC]
