# Where a command reads one number of a field. lua/luaster/post/reading.lua reads these keywords.

site:
  rules:
    - at_most_one: [GROUP_NO, NOEUD, POINT, COOR]
    - at_most_one: [GROUP_MA, MAILLE, COOR]
    - at_most_one: [TYPE_TEST, POINT, COOR]
  keywords:
    NOM_CMP: {type: text, doc: "The component, such as TEMP or FLUX. Needless if there is only one."}
    GROUP_NO: {type: node_group, doc: "A group of one node; with TYPE_TEST, of any number."}
    NOEUD: {type: node, doc: "A node, by name."}
    GROUP_MA: {type: cell_group, doc: "A group of one cell; with TYPE_TEST, of any number."}
    MAILLE: {type: cell, doc: "A cell, by name."}
    POINT: {type: integer, positive: true, doc: "The integration point of the cell, or the place of its node."}
    SOUS_POINT: {type: integer, values: [1], no_effect: true, doc: Solid elements have one sub-point.}
    COOR:
      type: real
      many: [2, 3]
      unit: m
      extension: true
      doc: The coordinates of any point, at which the field is interpolated.
      search: probe position
    TYPE_TEST:
      type: text
      values: [SOMM, SOMM_ABS, MAX, MIN]
      doc: Tests the sum, the sum of magnitudes or an extreme of the values.

field:
  include: [probe/site, comparison/expected]
  many: true
  keywords:
    CHAM_GD: {type: field, required: true, doc: The field.}
