doc: Moves, scales or mirrors a mesh, or orients its skin.
about: |
  The mesh changes in place. Operations apply in this order, however they are written: DEFORME,
  TRANSLATION, MODI_BASE, ROTATION, SYMETRIE, ECHELLE, then the orientations. For any other motion, use
  MESH:move(function(x, y, z) ... end).
search: move translate rotate scale mirror units millimetres mm mesh normals orient skin flip
returns: mesh
example: |
  PART = CREA_GRILLE{LONGUEUR = {200, 100}, NOMBRE = 4}
  MODI_MAILLAGE{MAILLAGE = PART, ROTATION = _F{POIN_1 = {0, 0}, ANGLE = 30}, ECHELLE = 0.001,
                ORIE_PEAU = _F{GROUP_MA_PEAU = {"XMIN", "XMAX"}}}
rules:
  - at_least_one: [DEFORME, TRANSLATION, MODI_BASE, ROTATION, SYMETRIE, ECHELLE, ORIE_PEAU, ORIE_PEAU_2D,
                   ORIE_PEAU_3D, ORIE_NORM_COQUE, ORIE_LIGNE, ABSC_CURV]
keywords:
  MAILLAGE: {type: mesh, required: true, doc: The mesh to change.}
  TRANSLATION: {type: real, many: [2, 3], doc: A vector to add to every node.}
  MODI_BASE:
    doc: Gives the nodes their coordinates in another basis.
    keywords:
      VECT_X: {type: real, many: [2, 3], required: true, doc: The new x axis.}
      VECT_Y: {type: real, many: [2, 3], doc: The new y axis; not needed in the plane.}
  ROTATION:
    many: true
    doc: "Turns the mesh about an axis, which by default is along z."
    rules:
      - at_most_one: [DIR, POIN_2]
    keywords:
      POIN_1: {type: real, many: [2, 3], required: true, doc: A point of the axis.}
      POIN_2: {type: real, many: [2, 3], doc: A second point of the axis.}
      DIR: {type: real, many: [2, 3], doc: The direction of the axis.}
      ANGLE: {type: real, default: 0, unit: degrees, doc: "The angle, by the right-hand rule."}
  SYMETRIE:
    doc: Mirrors the mesh in a line or a plane. The skin's normals then point inwards.
    keywords:
      POINT: {type: real, many: [2, 3], required: true, doc: A point of the mirror.}
      AXE_1: {type: real, many: [2, 3], required: true, doc: A direction in the mirror.}
      AXE_2: {type: real, many: 3, doc: "A second direction, in 3D."}
  ECHELLE: {type: real, positive: true, doc: A factor for every coordinate.}
  ORIE_PEAU: {like: mesh/skin, doc: Points the normals of edges or faces out of the body.}
  ORIE_PEAU_2D: {like: mesh/skin, doc: An older spelling of ORIE_PEAU.}
  ORIE_PEAU_3D: {like: mesh/skin, doc: An older spelling of ORIE_PEAU.}
  ORIE_NORM_COQUE:
    many: true
    doc: Makes the normals of neighbouring cells agree.
    keywords:
      GROUP_MA: {type: cell_group, many: true, required: true, doc: The cells to orient.}
      VECT_NORM: {type: real, many: [2, 3], doc: The side to which the normal points at one node.}
    when:
      - {if: {VECT_NORM: present}, include: mesh/vertex}
  ORIE_LIGNE:
    many: true
    doc: Makes the segments of a line run the same way.
    keywords:
      GROUP_MA: {type: cell_group, many: true, required: true, doc: The segments to orient.}
      VECT_TANG: {type: real, many: [2, 3], doc: The way that the line runs at one node.}
    when:
      - {if: {VECT_TANG: present}, include: mesh/vertex}
  ABSC_CURV:
    no_effect: true
    doc: Arc lengths are found where they are needed.
    include: [where/cells, mesh/origin]
  DEFORME:
    doc: Adds a displacement to each node that has one.
    keywords:
      DEPL: {type: field, required: true, doc: A field NOEU_DEPL_R.}
      OPTION: {type: text, values: [TRAN], doc: A translation.}
      ALEA: {refused: "use MESH:move with math.random"}
  ORIE_FISSURE: {refused: joint elements are not implemented}
  MODI_MAILLE: {refused: quarter-point crack tips are not implemented}
