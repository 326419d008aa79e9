doc: Tabulates a field at nodes, or its mean or its extremes.
search: extract values nodes probe average minimum maximum table
returns: table
about: |
  EXTRACTION gives one row per node, with ABSC_CURV, the distance along the nodes in their order.
  MOYENNE gives the mean along that line (MOMENT_0), the rise of the best straight line (MOMENT_1),
  its two ends (MOYE_INT, MOYE_EXT), MINIMUM and MAXIMUM. EXTREMA gives MAX, MIN, MAXI_ABS and MINI_ABS
  over all the components, with their places. MOYENNE_ARITH gives the plain mean of each component.
example: |
  EDGE = POST_RELEVE_T{ACTION = _F{INTITULE = "bottom", OPERATION = "EXTRACTION", RESULTAT = RESU,
                                   NOM_CHAM = "TEMP", GROUP_NO = "YMIN"}}
keywords:
  ACTION:
    include: [report/named_source, where/nodes, report/line]
    many: true
    required: true
    doc: What to read, and where.
    keywords:
      OPERATION:
        type: text
        many: [1, 2]
        required: true
        values: [EXTRACTION, MOYENNE, EXTREMA, MOYENNE_ARITH]
        doc: "Values at the nodes, their mean along the line, extremes, or the plain mean."
      INTITULE: {type: text, doc: A label for the rows.}
      TOUT_CMP: {type: text, values: [OUI], doc: "Every component, which is the default."}
      MOYE_NOEUD:
        type: yes_no
        default: OUI
        doc: For a field in cells, averages the cells around a node. Otherwise each has its row.
      FORMAT_C: {type: text, no_effect: true, doc: Thermal fields are real.}
  TITRE: {type: text, many: true, doc: The table's title.}
