# Which element each modelling puts on each type of cell, and where that element integrates.
#
# An option (options.yaml) is computed by the elements of its role, body or skin, on one or two
# families of points: RIGI, MASS, EVOL, PARO, ELGA. An element's `rule` serves every family that it
# does not name. Its `REDUITE` entries replace these under AFFE_MODELE{INTEGRATION = "REDUITE"}.
#
# GAUSSn has n points; MIDEDGE3 has the middles of a triangle's edges; VERTICES has the vertices,
# which makes a capacity matrix diagonal. "split RULE" applies it to each linear piece of the cell.

modellings:
  PLAN: {dimension: 2, body: surfaces, skin: edges}
  AXIS: {dimension: 2, axisymmetric: true, body: surfaces, skin: edges}
  3D: {dimension: 3, body: solids, skin: faces}
  PLAN_DIAG: {dimension: 2, lumped: true, body: lumped_surfaces, skin: lumped_edges}
  AXIS_DIAG: {dimension: 2, axisymmetric: true, lumped: true, body: lumped_surfaces, skin: lumped_edges}
  3D_DIAG: {dimension: 3, lumped: true, body: lumped_solids, skin: linear_faces}

elements:
  surfaces:
    TRIA3: {rule: GAUSS3, REDUITE: {RIGI: GAUSS1}}
    TRIA6: {rule: GAUSS6, REDUITE: {RIGI: GAUSS3}}
    QUAD4: {rule: GAUSS4}
    QUAD8: {rule: GAUSS9}
    QUAD9: {rule: GAUSS9}
  edges:
    SEG2: {rule: GAUSS4, PARO: GAUSS2, REDUITE: {PARO: GAUSS4}}
    SEG3: {rule: GAUSS4}
  solids:
    TETRA4: {rule: GAUSS4}
    TETRA10: {rule: GAUSS15}
    PYRAM5: {rule: GAUSS5}
    PYRAM13: {rule: GAUSS27}
    PENTA6: {rule: GAUSS6}
    PENTA15: {rule: GAUSS21}
    HEXA8: {rule: GAUSS8}
    HEXA20: {rule: GAUSS27}
    HEXA27: {rule: GAUSS27}
  faces:
    TRIA3: {rule: MIDEDGE3}
    TRIA6: {rule: GAUSS6, REDUITE: {RIGI: GAUSS4, PARO: GAUSS4}}
    QUAD4: {rule: GAUSS4}
    QUAD8: {rule: GAUSS9}
    QUAD9: {rule: GAUSS9}
  lumped_surfaces:
    TRIA3: {rule: GAUSS3, MASS: VERTICES, REDUITE: {RIGI: GAUSS1}}
    TRIA6: {rule: split GAUSS3, MASS: split VERTICES, ELGA: GAUSS3}
    QUAD4: {rule: GAUSS4, MASS: VERTICES}
    QUAD9: {rule: split GAUSS4, MASS: split VERTICES, ELGA: GAUSS9}
  lumped_edges:
    SEG2: {rule: GAUSS4, PARO: GAUSS2, REDUITE: {PARO: GAUSS4}}
    SEG3: {rule: GAUSS4, RIGI: split GAUSS2}
  lumped_solids:
    TETRA4: {rule: GAUSS4, MASS: VERTICES}
    PENTA6: {rule: GAUSS6, MASS: VERTICES}
    HEXA8: {rule: GAUSS8, MASS: VERTICES}
  linear_faces:
    TRIA3: {rule: MIDEDGE3}
    QUAD4: {rule: GAUSS4}
