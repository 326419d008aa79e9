doc: Gives the components of a flux, or of another vector, in cylindrical or turned axes.
about: |
  The components keep their names. In CYLINDRIQUE they are radial and tangential in 2D, and radial, axial
  and tangential in 3D. On the axis, one fixed direction serves as the radial one.
search: frame axes rotate radial cylindrical polar flux
returns: result
example: |
  RESU = CALC_CHAMP{reuse = RESU, RESULTAT = RESU, THERMIQUE = "FLUX_NOEU"}
  RADIAL = MODI_REPERE{RESULTAT = RESU, MODI_CHAM = _F{NOM_CHAM = "FLUX_NOEU"},
                       REPERE = "CYLINDRIQUE", AFFE = _F{ORIGINE = {-1, 0}}}
include: states/many
keywords:
  RESULTAT: {type: result, required: true, doc: The result.}
  reuse: {type: result, doc: "RESULTAT again, to change it. Otherwise a copy of the chosen states is returned."}
  MODI_CHAM:
    many: true
    required: true
    doc: A field to turn.
    keywords:
      NOM_CHAM: {type: text, required: true, doc: Its name.}
      NOM_CMP: {type: text, many: [2, 3], doc: "Its components along x, y and z; all by default."}
      TYPE_CHAM: {type: text, values: [VECT_2D, VECT_3D], no_effect: true, doc: The components tell.}
  REPERE: {type: text, required: true, values: [CYLINDRIQUE, UTILISATEUR], doc: The kind of axes.}
  AFFE:
    many: true
    required: true
    doc: The axes of a part of the mesh, or of all of it. The last occurrence wins.
    include: where/nodes
    rules:
      - at_most_one: [ANGL_NAUT, VECT_X, ORIGINE]
      - at_most_one: [ANGL_NAUT, VECT_X, AXE_Z]
      - together: [VECT_X, VECT_Y]
    keywords:
      ORIGINE: {type: real, many: [2, 3], unit: m, doc: A point of the cylinder's axis; the origin by default.}
      AXE_Z: {type: real, many: 3, doc: Its direction; z by default.}
      ANGL_NAUT: {type: real, many: [1, 3], unit: degrees, doc: "The rotations of UTILISATEUR about z, then y, then x."}
      VECT_X: {type: real, many: [2, 3], doc: Or its first axis.}
      VECT_Y: {type: real, many: [2, 3], doc: "Its second, which is made perpendicular to the first."}
  CARA_ELEM: {type: orientation, no_effect: true, doc: Serves only shells and beams.}
  CHAM_GD: {refused: it turns the fields of shells; store the field in a result with CREA_RESU}
