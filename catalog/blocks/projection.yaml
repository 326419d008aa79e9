# How PROJ_CHAMP, or one of its VIS_A_VIS blocks, lays one mesh over the other.

geometry:
  keywords:
    CAS_FIGURE:
      type: text
      values: [3D, 2D, 2.5D, 1.5D]
      doc: "The cells to read in: solids, surfaces (2D, 2.5D) or segments. The highest dimension by default."
    TRANSF_GEOM_1:
      type: function
      many: [2, 3]
      doc: The coordinates that the first mesh takes for the search, as functions of X, Y and Z.
    TRANSF_GEOM_2:
      type: function
      many: [2, 3]
      doc: Those of the second mesh; the radius and the height carry an AXIS result to 3D.
