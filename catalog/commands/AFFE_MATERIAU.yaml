doc: Gives materials to the cells of a mesh.
search: assign material field
returns: material_field
example: |
  ALL_STEEL = AFFE_MATERIAU{MAILLAGE = MESH, AFFE = _F{TOUT = "OUI", MATER = STEEL}}
rules:
  - at_least_one: [MAILLAGE, MODELE]
keywords:
  MAILLAGE: {type: mesh, doc: The mesh.}
  MODELE: {type: model, doc: "A model, which stands for its mesh."}
  AFFE:
    many: true
    required: true
    doc: A material and its cells. The last occurrence wins.
    include: where/cells
    keywords:
      MATER: {type: material, many: true, required: true, doc: "The material. Of several, only one may be thermal."}
      TEMP_REF: {type: real, no_effect: true, doc: The temperature of no thermal strain.}
  AFFE_VARC:
    many: true
    doc: A field that materials and loads may depend on, as the parameter NEUT1.
    search: external state variable parameter field
    include: where/cells
    keywords:
      NOM_VARC:
        type: text
        required: true
        doc: NEUT1. The variables of mechanics, such as TEMP, are accepted and have no effect.
      CHAM_GD: {type: field, doc: Its values; X1 if the field has several components.}
      VALE_REF: {type: real, no_effect: true, doc: The reference value of a mechanical variable.}
      EVOL: {type: result, no_effect: true, doc: The history of a mechanical variable; NEUT1 needs CHAM_GD.}
      NOM_CHAM: {type: text, no_effect: true, doc: The field of that history.}
      PROL_GAUCHE: {type: text, no_effect: true, doc: Its extension to earlier instants.}
      PROL_DROITE: {type: text, no_effect: true, doc: Its extension to later instants.}
      FONC_INST: {type: function, no_effect: true, doc: Its change of time scale.}
  LIST_NOM_VARC: {type: text, many: true, no_effect: true, doc: Code_Aster's own list of such fields.}
  AFFE_COMPOR: {refused: multi-fibre beams are not implemented}
