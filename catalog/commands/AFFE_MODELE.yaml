doc: Puts finite elements on the cells of a mesh.
about: |
  The cells of the modelling's dimension are the body; those one dimension below are the skin, where
  boundary loads land. Include both in the selection. In AXIS, x is the radius and y the axis.
  The _DIAG forms lump the heat capacity, which keeps a thermal shock from overshooting.
search: model element plane 2D 3D axisymmetric lumped
returns: model
example: |
  RING = AFFE_MODELE{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "AXIS"}}
keywords:
  MAILLAGE: {type: mesh, required: true, doc: The mesh.}
  AFFE:
    many: true
    required: true
    doc: A modelling and its cells. The last occurrence wins.
    include: where/cells
    keywords:
      PHENOMENE:
        type: text
        default: THERMIQUE
        values: [THERMIQUE]
        refused_values: {MECANIQUE: luaster solves heat conduction only, ACOUSTIQUE: luaster solves heat conduction only}
        doc: The physics.
      MODELISATION:
        type: text
        required: true
        values: [3D, PLAN, AXIS, 3D_DIAG, PLAN_DIAG, AXIS_DIAG]
        refused_values:
          COQUE: shells are not implemented; mesh the thickness
          COQUE_PLAN: shells are not implemented; mesh the thickness
          COQUE_AXIS: shells are not implemented; mesh the thickness
          AXIS_FOURIER: harmonics are not implemented; use 3D
          3D_HHO: hybrid high-order elements are not implemented
          PLAN_HHO: hybrid high-order elements are not implemented
          AXIS_HHO: hybrid high-order elements are not implemented
          3D_SECH: drying is not implemented
          AXIS_SECH: drying is not implemented
          3D_SECH_DIAG: drying is not implemented
          AXIS_SECH_DIAG: drying is not implemented
        doc: Solid, plane or axisymmetric; _DIAG lumps the capacity.
      FORMULATION: {refused: hybrid high-order elements are not implemented}
      GROUP_NO: {refused: nodes carry no thermal element; name cells with GROUP_MA}
      NOEUD: {refused: nodes carry no thermal element; name cells with GROUP_MA}
  INTEGRATION:
    type: text
    values: [COMPLETE, REDUITE]
    default: COMPLETE
    extension: true
    doc: The integration points, Code_Aster 15's or those of its element reference.
  DISTRIBUTION: {type: any, no_effect: true, aliases: [PARTITION], doc: The partition among ranks is automatic.}
  VERIF: {type: any, no_effect: true, doc: Groups are always checked.}
  VERI_JACOBIEN: {type: yes_no, no_effect: true, doc: Jacobians are always checked when the cells are integrated.}
  VERI_NORM_IFS: {type: yes_no, no_effect: true, doc: A check for fluid-structure models.}
  VERI_PLAN: {type: yes_no, no_effect: true, doc: A 2D model is always checked to be plane.}
  GRANDEUR_CARA: {type: any, no_effect: true, doc: Scales for porous-media error indicators.}
  AFFE_SOUS_STRUC: {refused: substructures are not implemented}
