doc: Carries a field or a result to another mesh.
search: project map interpolate transfer remesh stress
returns: [result, field, projection]
about: |
  Each node or point of the second mesh takes the value that the first mesh's shape functions give
  there, or at the nearest place if it lies outside. A plane mesh is extruded along z. A field keeps its
  location; one at integration points goes through its fit in each cell, as for FLUX_ELNO.
example: |
  FINE = CREA_GRILLE{TYPE_MAILLE = "TRIA6", LONGUEUR = {1, 1}, NOMBRE = {7, 7}}
  CARRIED = PROJ_CHAMP{RESULTAT = RESU, MODELE_1 = MODEL, MAILLAGE_2 = FINE, NOM_CHAM = "TEMP"}
include: [states/many, projection/geometry]
rules:
  - at_most_one: [RESULTAT, CHAM_GD]
  - at_most_one: [MODELE_1, MAILLAGE_1, MATR_PROJECTION]
  - at_least_one: [MODELE_2, MAILLAGE_2, MATR_PROJECTION]
  - at_most_one: [MODELE_2, MAILLAGE_2]
  - at_most_one: [TOUT_CHAM, NOM_CHAM]
  - at_most_one: [MATR_PROJECTION, MAILLAGE_2]
  - at_most_one: [MATR_PROJECTION, VIS_A_VIS]
  - at_most_one: [MATR_PROJECTION, DISTANCE_MAX]
  - at_most_one: [MATR_PROJECTION, CAS_FIGURE]
  - at_most_one: [MATR_PROJECTION, TRANSF_GEOM_1]
  - at_most_one: [MATR_PROJECTION, TRANSF_GEOM_2]
  - first_needs: [reuse, RESULTAT]
keywords:
  RESULTAT: {type: result, doc: The result to carry.}
  CHAM_GD: {type: field, doc: The field to carry.}
  reuse: {type: result, doc: A result on the second mesh to add to.}
  MODELE_1: {type: model, doc: The model to read in; that of the result or field by default.}
  MAILLAGE_1: {type: mesh, doc: "The mesh to read in, with all its cells."}
  MODELE_2: {type: model, doc: The model that receives the values.}
  MAILLAGE_2: {type: mesh, doc: The mesh that receives them at all its nodes.}
  NOM_CHAM: {type: text, many: true, doc: The fields of the result to carry.}
  TOUT_CHAM: {type: text, values: [OUI], doc: "All but energies and errors, which is the default."}
  TYPE_CHAM: {type: text, values: [NOEU], doc: Averages fields in cells at the nodes first.}
  PROJECTION: {type: yes_no, default: OUI, doc: "NON returns the projection itself, for MATR_PROJECTION."}
  MATR_PROJECTION: {type: projection, doc: A projection that an earlier call has prepared.}
  METHODE:
    type: text
    values: [AUTO, COLLOCATION]
    value_aliases: {ELEM: COLLOCATION}
    default: AUTO
    refused_values:
      ECLA_PG: use AUTO, which interpolates the fit of the values in each cell
      NUAGE_DEG_0: use AUTO, which interpolates with the shape functions
      NUAGE_DEG_1: use AUTO, which interpolates with the shape functions
      SOUS_POINT: sub-points belong to shells and beams
      COUPLAGE: fluid coupling is not implemented
    doc: Both interpolate with the shape functions.
  DISTANCE_MAX: {type: real, range: [0, 1.0e+300], unit: m, doc: Points farther outside the first mesh get no value.}
  PROL_ZERO: {type: yes_no, default: NON, doc: Gives 0 to the points that get no value.}
  DISTANCE_ALARME:
    type: real
    range: [0, 1.0e+300]
    unit: m
    doc: Warns of points farther outside than this; by default a tenth of the nearest cell.
  ALARME: {type: yes_no, default: OUI, doc: NON silences that warning.}
  VIS_A_VIS:
    include: projection/geometry
    many: true
    doc: Pairs a part of the first mesh with the part of the second that it serves. A later pair overrides.
    rules:
      - at_least_one: [TOUT_1, GROUP_MA_1, MAILLE_1, GROUP_NO_1, NOEUD_1]
      - at_least_one: [TOUT_2, GROUP_MA_2, MAILLE_2, GROUP_NO_2, NOEUD_2]
    keywords:
      TOUT_1: {type: yes_no, doc: All the first mesh.}
      GROUP_MA_1: {type: cell_group, many: true, doc: Groups of its cells.}
      MAILLE_1: {type: cell, many: true, doc: "Its cells, by name."}
      GROUP_NO_1: {type: node_group, many: true, doc: The cells that have all their nodes in these groups.}
      NOEUD_1: {type: node, many: true, doc: The cells that have all their nodes among these.}
      TOUT_2: {type: yes_no, doc: All the second mesh.}
      GROUP_MA_2: {type: cell_group, many: true, doc: Groups of its cells.}
      MAILLE_2: {type: cell, many: true, doc: "Its cells, by name."}
      GROUP_NO_2: {type: node_group, many: true, doc: Groups of its nodes.}
      NOEUD_2: {type: node, many: true, doc: "Its nodes, by name."}
  CHAM_NO_REFE: {type: field, no_effect: true, doc: Nodal fields all share one numbering.}
  CARA_ELEM: {type: orientation, no_effect: true, doc: Serves only shells and beams.}
  NUME_DDL: {type: any, no_effect: true, doc: Nodal fields all share one numbering.}
  NOM_PARA: {type: text, many: true, no_effect: true, doc: The instants and order numbers are always carried.}
