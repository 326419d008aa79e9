# How pictures look. lua/luaster/picture/ reads these keywords; all but those of `chart` are extensions.

sheet:
  keywords:
    TITRE: {type: text, doc: The title.}
    SOUS_TITRE: {type: text, doc: A line under the title.}
    TAILLE:
      type: integer
      many: [1, 2]
      range: [200, 8000]
      extension: true
      doc: The width in pixels, and the height, which otherwise suits the subject.
      search: size resolution

field:
  include: picture/sheet
  keywords:
    VUE:
      type: real
      many: 3
      extension: true
      doc: The direction from the mesh to the viewer. By default, from above a corner.
      search: view camera direction
    VERTICALE: {type: text, values: [X, "Y", Z], default: Z, extension: true, doc: The axis that points up.}
    PLAN_COUPE:
      extension: true
      doc: Cuts the cells with a plane, and removes one side.
      search: cut plane section slice clip
      keywords:
        NORMALE: {type: real, many: [2, 3], required: true, doc: Points toward the side that is removed.}
        POINT: {type: real, many: [2, 3], doc: A point of the plane; the middle of the mesh by default.}
    BORNES:
      type: real
      many: 2
      extension: true
      doc: The values at the ends of the colour bar; the field's extremes by default.
      search: range limits colour scale
    PALETTE:
      type: text
      values: [CHALEUR, DIVERGENTE]
      default: CHALEUR
      extension: true
      doc: From dark to light; or from blue through white to red, with white at 0 unless BORNES is given.
      search: colour map
    ARETES: {type: yes_no, extension: true, doc: Draws the edges of the cells., search: mesh edges wireframe}
    ISOVALEURS:
      type: yes_no
      extension: true
      doc: Draws a line at each round value of the colour bar.
      search: contours isotherms isolines
    LEGENDE: {type: text, extension: true, doc: The label of the colour bar; the component's name by default.}

chart:
  include: picture/sheet
  keywords:
    BORNE_X: {type: real, many: 2, doc: The ends of the horizontal axis.}
    BORNE_Y: {type: real, many: 2, doc: The ends of the vertical axis.}
    ECHELLE_X: {type: text, values: [LIN, LOG], default: LIN, doc: The scale of the horizontal axis.}
    ECHELLE_Y: {type: text, values: [LIN, LOG], default: LIN, doc: The scale of the vertical axis.}
    LEGENDE_X: {type: text, doc: The label of the horizontal axis.}
    LEGENDE_Y: {type: text, doc: The label of the vertical axis.}

# The second argument of plot, by what it draws.

plot_field:
  include: [picture/field, where/cells]
  keywords:
    NOM_CMP: {type: text, doc: The component; the magnitude by default.}
    FICHIER: {type: path, doc: A .png or .svg file to draw in; the terminal by default.}

plot_result:
  include: [picture/plot_field, states/one]
  keywords:
    NOM_CHAM: {type: text, default: TEMP, doc: The field.}

plot_curves:
  include: picture/chart
  keywords:
    NOM_PARA: {type: text, many: true, doc: "Of a table: the column of the abscissae, then those of the curves."}
    FICHIER: {like: picture/plot_field/FICHIER}
