# What the commands that tabulate fields share. lua/luaster/post/report.lua and line.lua read it.

source:
  include: states/many
  rules:
    - exactly_one: [RESULTAT, CHAM_GD]
  keywords:
    RESULTAT: {type: result, doc: The result to read.}
    CHAM_GD: {type: field, doc: A field to read instead.}

named_source:
  include: report/source
  keywords:
    NOM_CHAM: {type: text, doc: "The field of the result, TEMP by default."}

components:
  keywords:
    NOM_CMP: {type: text, many: true, doc: The components; all by default.}
    NOM_VARI: {refused: internal variables belong to mechanics}

line:
  include: report/components
  rules:
    - at_most_one: [TRAC_NOR, TRAC_DIR, RESULTANTE]
    - first_needs: [TRAC_DIR, DIRECTION]
  keywords:
    REPERE:
      type: text
      values: [GLOBAL, LOCAL, POLAIRE, CYLINDRIQUE, UTILISATEUR]
      default: GLOBAL
      doc: The axes of a vector's components.
      about: |
        LOCAL is the line's tangent t, then VECT_Y, which in 2D defaults to (-t_y, t_x). POLAIRE is radial,
        tangential, axial. CYLINDRIQUE is the same in 2D, and radial, axial, tangential in 3D.
        UTILISATEUR is the frame of ANGL_NAUT.
    VECT_Y: {type: real, many: [2, 3], doc: "The second LOCAL axis, which is made perpendicular to the line."}
    ORIGINE: {type: real, many: [2, 3], unit: m, doc: "A point of the polar axis; the origin, or an arc's centre."}
    AXE_Z: {type: real, many: 3, doc: "The polar axis; z, or an arc's."}
    ANGL_NAUT: {type: real, many: [1, 3], unit: degree, doc: "The frame's rotations about z, then y, then x."}
    TRAC_NOR:
      type: yes_no
      doc: Gives a vector's component along the second LOCAL axis, the line's normal.
      search: normal flux
    TRAC_DIR: {type: yes_no, doc: Gives a vector's component along DIRECTION.}
    DIRECTION: {type: real, many: [2, 3], doc: The direction of TRAC_DIR.}
    INVARIANT: {refused: it applies to tensors}
    ELEM_PRINCIPAUX: {refused: it applies to tensors}
    RESULTANTE:
      type: text
      many: true
      doc: Gives the sums of these components over the points.
      about: A sum of fluxes at nodes is not a power. CALC_BILAN gives the heat that crosses each boundary.
    MOMENT: {refused: it sums nodal forces}
    POINT: {refused: it goes with MOMENT}
