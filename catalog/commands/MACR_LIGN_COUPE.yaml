doc: Tabulates a field along a segment, an arc or a line of the mesh.
search: cut line profile path section sample plot
returns: table
about: |
  A field in cells is first averaged at the nodes, over the cells of VIS_A_VIS if it is given. A point
  outside the mesh keeps its row, without values. MOYENNE gives the rows of POST_RELEVE_T's MOYENNE.
example: |
  PROFILE = MACR_LIGN_COUPE{RESULTAT = RESU, NOM_CHAM = "TEMP",
                            LIGN_COUPE = _F{COOR_ORIG = {0, 0.2}, COOR_EXTR = {1, 0.7}, NB_POINTS = 11}}
include: report/named_source
keywords:
  MODELE: {type: model, doc: The model whose cells are searched; the field's by default.}
  VIS_A_VIS:
    many: true
    doc: The only cells to read, for instance one side of an interface.
    rules:
      - exactly_one: [GROUP_MA_1, MAILLE_1]
    keywords:
      GROUP_MA_1: {type: cell_group, many: true, doc: Groups of cells.}
      MAILLE_1: {type: cell, many: true, doc: "Cells, by name."}
  LIGN_COUPE:
    include: report/line
    many: true
    required: true
    doc: A line.
    keywords:
      TYPE: {type: text, values: [SEGMENT, ARC, GROUP_NO, GROUP_MA], default: SEGMENT, doc: How the line is given.}
      INTITULE: {type: text, doc: "A label for the rows; the group's name, or l.coupe1, l.coupe2..."}
      OPERATION:
        type: text
        values: [EXTRACTION, MOYENNE]
        default: EXTRACTION
        doc: "The value at each point, or the mean along the line."
      DISTANCE_MAX:
        type: real
        default: 0
        range: [0, 1.0e+300]
        unit: m
        doc: How far outside the mesh a point may be and still take the nearest value.
      DISTANCE_ALARME: {type: real, positive: true, unit: m, doc: Warns of a point that is farther outside.}
    when:
      - if: {TYPE: [SEGMENT, ARC]}
        keywords:
          NB_POINTS: {type: integer, required: true, range: [2, 1000000], doc: "The number of points, ends included."}
      - if: {TYPE: [SEGMENT]}
        rules:
          - exactly_one: [COOR_ORIG, GROUP_NO_ORIG]
          - exactly_one: [COOR_EXTR, GROUP_NO_EXTR]
        keywords:
          COOR_ORIG: {type: real, many: [2, 3], unit: m, doc: The first point.}
          COOR_EXTR: {type: real, many: [2, 3], unit: m, doc: The last point.}
      - if: {TYPE: [SEGMENT, GROUP_MA]}
        keywords:
          GROUP_NO_ORIG: {type: node_group, doc: The first node.}
          GROUP_NO_EXTR: {type: node_group, doc: The last node.}
      - if: {TYPE: [ARC]}
        keywords:
          COOR_ORIG: {type: real, many: [2, 3], required: true, unit: m, doc: The first point.}
          CENTRE: {type: real, many: [2, 3], required: true, unit: m, doc: The centre.}
          ANGLE: {type: real, required: true, unit: degree, doc: "The arc's angle, counter-clockwise about DNOR."}
          DNOR: {type: real, many: [2, 3], doc: "The arc's axis, z in 2D."}
      - if: {TYPE: [GROUP_NO]}
        keywords:
          GROUP_NO: {type: node_group, required: true, doc: "The nodes, in their order."}
      - if: {TYPE: [GROUP_MA]}
        keywords:
          GROUP_MA: {type: cell_group, required: true, doc: A chain of segments.}
          MAILLAGE: {type: mesh, doc: "The mesh that holds them, if not the field's."}
          NOEUD_ORIG: {type: node, doc: The first node.}
          NOEUD_EXTR: {type: node, doc: The last node.}
          VECT_ORIE: {type: real, many: [2, 3], doc: The way to go round a closed chain.}
  UNITE_MAILLAGE: {type: integer, no_effect: true, doc: No work file is written.}
  TITRE: {type: text, many: true, doc: The table's title.}
