doc: Meshes a rectangle or a box, with its faces, edges, corners and layers as groups.
about: |
  BODY holds the surface or solid cells. XMIN, XMAX, YMIN, YMAX, ZMIN and ZMAX hold the skin, with
  outward normals. Each is a group of nodes too. Where faces meet, their nodes form groups such as
  XMIN_YMAX and XMAX_YMIN_ZMIN.

  An axis is cut by COOR_X, COOR_Y or COOR_Z, or by layers (COUCHE). LONGUEUR, NOMBRE and
  PROGRESSION describe the remaining axes, in order. For a curved shape, move the nodes:
  MESH:move(function(r, a) return r * math.cos(a), r * math.sin(a) end).
search: grid structured mesh generate rectangle box block slab plate layers
extension: true
returns: mesh
example: |
  BLOCK = CREA_GRILLE{TYPE_MAILLE = "HEXA20", LONGUEUR = {1, 2, 3}, NOMBRE = {2, 4, 6}}
  WALL = CREA_GRILLE{COUCHE = {_F{NOM = "BRICK", EPAIS = 0.2, NOMBRE = 8},
                               _F{NOM = "WOOL", EPAIS = 0.1, NOMBRE = 4}},
                     LONGUEUR = 2.5, NOMBRE = 10}
rules:
  - at_least_one: [LONGUEUR, COUCHE, COOR_X]
  - together: [LONGUEUR, NOMBRE]
  - first_needs: [PROGRESSION, LONGUEUR]
keywords:
  TYPE_MAILLE:
    type: text
    values: [TRIA3, TRIA6, TRIA7, QUAD4, QUAD8, QUAD9, TETRA4, TETRA10, PYRAM5, PYRAM13,
             PENTA6, PENTA15, PENTA18, HEXA8, HEXA20, HEXA27]
    doc: The type of cell; by default QUAD4 for two axes and HEXA8 for three.
    about: A box of the grid holds 2 triangles or prisms, or 6 tetrahedra or pyramids.
  LONGUEUR: {type: real, many: [1, 3], positive: true, doc: The length along each axis.}
  NOMBRE:
    type: integer
    many: [1, 3]
    range: [1, 10000000]
    doc: The number of boxes along each axis; one value serves for all.
  PROGRESSION:
    type: real
    many: [1, 3]
    positive: true
    doc: Along each axis, the size of a box over that of the one before; one value serves for all.
  ORIGINE:
    type: real
    many: [1, 3]
    doc: The lowest corner, 0 by default. It is added to COOR_X, COOR_Y and COOR_Z.
  COOR_X: {type: real, many: true, doc: The ascending x of the grid's planes.}
  COOR_Y: {type: real, many: true, doc: The ascending y of the grid's planes.}
  COOR_Z: {type: real, many: true, doc: The ascending z of the grid's planes.}
  COUCHE:
    many: true
    doc: Layers, stacked in the order given.
    keywords:
      NOM: {type: text, doc: The group of the layer's cells and nodes; layers may share one.}
      AXE: {type: text, values: [X, "Y", Z], default: X, doc: The axis across the layer.}
      EPAIS: {type: real, required: true, positive: true, doc: The thickness.}
      NOMBRE:
        type: integer
        required: true
        range: [1, 10000000]
        doc: The number of boxes across the layer.
      PROGRESSION:
        type: real
        default: 1
        positive: true
        doc: The size of a box over that of the one before.
  PREFIXE:
    type: text
    doc: Goes before BODY, XMIN and the like, to tell apart the grids that ASSE_MAILLAGE joins.
