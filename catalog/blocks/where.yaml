# The keywords that say where something applies. luaster.selection reads them.
cells:
  keywords:
    TOUT: {type: yes_no, doc: The whole mesh.}
    GROUP_MA: {type: cell_group, many: true, doc: Groups of cells.}
    MAILLE: {type: cell, many: true, doc: "Cells, by name."}
    SANS_GROUP_MA: {type: cell_group, many: true, doc: Groups of cells to leave out.}
    SANS_MAILLE: {type: cell, many: true, doc: "Cells to leave out, by name."}
nodes:
  include: where/cells
  keywords:
    GROUP_NO: {type: node_group, many: true, doc: Groups of nodes.}
    NOEUD: {type: node, many: true, doc: "Nodes, by name."}
    SANS_GROUP_NO: {type: node_group, many: true, doc: Groups of nodes to leave out.}
    SANS_NOEUD: {type: node, many: true, doc: "Nodes to leave out, by name."}
