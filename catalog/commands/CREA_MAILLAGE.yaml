doc: Makes a new mesh from another, with cells of another degree, or from a part of it.
about: |
  Names and groups are kept. New nodes come after the old ones, lie on the old cells and join no
  node group; so take GROUP_MA, not GROUP_NO, for a temperature imposed on a converted mesh.
search: quadratic linear degree order convert triangles restrict extract submesh
returns: mesh
example: |
  QUADRATIC = CREA_MAILLAGE{MAILLAGE = MESH, LINE_QUAD = _F{TOUT = "OUI"}}
  NINE_NODES = CREA_MAILLAGE{MAILLAGE = QUADRATIC, MODI_MAILLE = _F{OPTION = "QUAD8_9", TOUT = "OUI"}}
rules:
  - exactly_one: [LINE_QUAD, QUAD_LINE, HEXA20_27, PENTA15_18, MODI_MAILLE, RESTREINT, CREA_MAILLE,
                  CREA_POI1]
keywords:
  MAILLAGE: {type: mesh, required: true, doc: "The mesh to start from, which does not change."}
  LINE_QUAD: {like: mesh/new_nodes, doc: Adds a node in the middle of each edge.}
  QUAD_LINE: {like: mesh/cells, doc: Keeps only the vertices.}
  HEXA20_27: {like: mesh/new_nodes, doc: Adds the centres of HEXA20 cells and of their faces.}
  PENTA15_18: {like: mesh/new_nodes, doc: Adds the centres of the quadrangular faces of PENTA15 cells.}
  MODI_MAILLE:
    many: true
    doc: Changes the type of surface cells.
    include: mesh/new_nodes
    keywords:
      OPTION:
        type: text
        required: true
        values: [QUAD8_9, TRIA6_7, QUAD_TRIA3]
        refused_values: {SEG3_4: SEG4 cells are not implemented}
        doc: "Adds centre nodes, or cuts a QUAD4 into 2 TRIA3 and a QUAD8 or QUAD9 into 6."
      PREF_MAILLE: {type: text, default: MS, doc: The names of new triangles start with this.}
  RESTREINT:
    doc: Keeps only some cells and their nodes.
    include: mesh/cells
    keywords:
      GROUP_NO: {type: node_group, many: true, doc: Groups of nodes to keep as well.}
      TOUT_GROUP_MA: {type: yes_no, default: NON, doc: "Keeps what remains of every cell group, not only of those named."}
      TOUT_GROUP_NO: {type: yes_no, default: NON, doc: Likewise for node groups.}
  CREA_MAILLE:
    many: true
    doc: "Adds copies of cells, on the same nodes."
    include: mesh/cells
    keywords:
      NOM: {type: text, required: true, doc: The group of the copies.}
      PREF_MAILLE: {type: text, default: MS, doc: Their names start with this.}
      PREF_NUME:
        type: integer
        range: [0, 999999999]
        doc: "The number in the first name; without it, the prefix goes before the original's name."
  CREA_POI1:
    many: true
    doc: Adds a point cell on each of some nodes.
    include: where/nodes
    rules:
      - at_least_one: [TOUT, GROUP_MA, MAILLE, GROUP_NO, NOEUD]
    keywords:
      TOUT: {like: where/cells/TOUT, refused_values: {NON: name the nodes with GROUP_NO instead}}
      NOM_GROUP_MA: {type: text, many: true, doc: The group of the new cells.}
  COQU_VOLU: {refused: shells are not extruded; mesh the solid with CREA_GRILLE or a mesher}
  CREA_FISS: {refused: joint elements are not implemented; use ECHANGE_PAROI across a crack}
  DECOUPE_LAC: {refused: mechanical contact is not implemented}
  ECLA_PG: {refused: cells are not cut around their integration points; use a field's positions method}
  GEOM_FIBRE: {refused: multifibre beams are not implemented}
  REPERE: {refused: beam sections are not implemented; use MODI_MAILLAGE to change axes}
  TETRA4_8: {refused: TETRA8 cells are not implemented}
