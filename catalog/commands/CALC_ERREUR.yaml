doc: Adds to a result an indicator of where the mesh is too coarse.
search: error estimate indicator residual refine adapt
returns: result
about: |
  In each cell, ERTABS is the sum of four residuals: of the heat equation (TERMVO), of the flux's
  continuity (TERMSA), of imposed fluxes (TERMFL) and of exchanges (TERMEC). TERMNO, TERMV1, TERMS1,
  TERMF1 and TERME1 are their scales; ERTREL, TERMV2, TERMS2, TERMF2 and TERME2 their ratios to those, in
  percent. The time derivative is taken from each chosen state to the next; the first counts as steady.
  Sides without a load, and wall exchanges, add nothing.
example: |
  RESU = CALC_ERREUR{reuse = RESU, RESULTAT = RESU, OPTION = "ERTH_ELEM"}
  print(RESU:field("ERTH_ELEM"):extremes("ERTABS"))
include: derived/result
keywords:
  OPTION:
    type: text
    many: true
    required: true
    values: [ERTH_ELEM, ERTH_ELNO, ERTH_NOEU]
    doc: "The indicator in each cell, copied to its nodes, or averaged at the nodes."
  FACES:
    type: text
    values: [CODE_ASTER, EXACTES]
    default: CODE_ASTER
    extension: true
    doc: In 3D, EXACTES corrects the integrals over faces, so that an exact solution has no error.
    about: |
      Code_Aster 15 takes the inward normal on the faces of solids, so that TERMFL and TERMEC measure twice
      the boundary flux instead of its defect. It also uses nodal values in place of those at the
      integration points. The default keeps its numbers.
  TOUT: {type: text, values: [OUI], no_effect: true, doc: The indicator always covers the model.}
  SOLVEUR: {like: solver/SOLVEUR, no_effect: true, doc: Nothing is solved.}
