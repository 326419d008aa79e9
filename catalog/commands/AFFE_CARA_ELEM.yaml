doc: Orients the principal axes L, T, N of orthotropic materials.
about: Cells that it does not name keep the axes x, y, z. Give the result to the solve as CARA_ELEM.
search: orientation axes anisotropy orthotropic cylindrical angle
returns: orientation
example: |
  AXES = AFFE_CARA_ELEM{MODELE = MODEL, MASSIF = _F{GROUP_MA = "BODY", ANGL_REP = 30}}
keywords:
  MODELE: {type: model, required: true, doc: The model.}
  MASSIF:
    many: true
    required: true
    doc: Axes and their cells. The last occurrence wins.
    include: where/cells
    rules:
      - at_most_one: [ANGL_REP, ANGL_EULER, ANGL_AXE]
      - at_most_one: [ANGL_REP, ANGL_EULER, ORIG_AXE]
      - first_needs: [ANGL_AXE, ORIG_AXE]
    keywords:
      ANGL_REP:
        type: real
        many: [1, 3]
        unit: degrees
        doc: The nautical angles; L, T, N are the columns of Rz(alpha) Ry(beta) Rx(gamma). 2D uses alpha.
      ANGL_EULER: {type: real, many: 3, unit: degrees, doc: The angles of Rz(psi) Rx(theta) Rz(phi).}
      ANGL_AXE:
        type: real
        many: [1, 2]
        unit: degrees
        doc: The nautical angles of a cylinder's axis. L is axial, T tangential, N radial.
      ORIG_AXE:
        type: real
        many: [2, 3]
        unit: m
        doc: A point of that axis. In 2D, L is radial from it and T tangential.
      CHAM_ORIE: {refused: give the axes by ANGL_REP or ANGL_AXE}
  VERIF: {type: any, no_effect: true, doc: Groups are always checked.}
  COQUE: {refused: shells are not implemented}
  POUTRE: {refused: beams are not thermal elements}
  BARRE: {refused: bars are not thermal elements}
  DISCRET: {refused: discrete elements are not thermal elements}
  ORIENTATION: {refused: it orients beams; use MASSIF}
