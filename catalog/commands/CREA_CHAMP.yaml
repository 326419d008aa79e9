doc: Makes a field from values, functions, other fields, a result, a mesh or a table.
search: create field extract initial temperature distribution envelope maximum normals combine
returns: field
example: |
  PROFILE = FORMULE{NOM_PARA = {"X", "Y"}, VALE = "20 + 80 * X * Y"}
  SHAPE = CREA_CHAMP{OPERATION = "AFFE", TYPE_CHAM = "NOEU_TEMP_F", MAILLAGE = MESH,
                     AFFE = _F{TOUT = "OUI", NOM_CMP = "TEMP", VALE_F = PROFILE}}
  START = CREA_CHAMP{OPERATION = "EVAL", TYPE_CHAM = "NOEU_TEMP_R", CHAM_F = SHAPE}
  PEAK = CREA_CHAMP{OPERATION = "EXTR", TYPE_CHAM = "NOEU_TEMP_R", RESULTAT = RESU, NOM_CHAM = "TEMP",
                    TYPE_MAXI = "MAXI"}
keywords:
  OPERATION:
    type: text
    required: true
    values: [AFFE, ASSE, COMB, DISC, EVAL, EXTR, NORMALE]
    refused_values:
      ASSE_DEPL: it belongs to mechanics
      R2C: thermal fields are real
      C2R: thermal fields are real
    doc: >-
      AFFE assigns values; ASSE joins parts of fields; COMB sums fields; DISC changes a field's location;
      EVAL evaluates a field of functions; EXTR extracts a field; NORMALE gives a boundary's unit normals.
  TYPE_CHAM:
    type: text
    required: true
    doc: The location, the quantity, and R for reals or F for functions, as in NOEU_TEMP_R.
    about: |
      The locations are NOEU (nodes), ELGA (integration points), ELNO (the nodes of each cell), and ELEM
      or CART (one value in each cell). The quantities and their components are TEMP (TEMP), FLUX (FLUX,
      FLUY, FLUZ), GRAT (GRAT_X, GRAT_Y, GRAT_Z), SOUR (SOUR), FLUN (FLUN), COEH (H), GEOM (X, Y, Z),
      DEPL (DX, DY, DZ), INST (INST), HYDR (HYDR), ENER (TOTALE), ERRE (ERTABS...) and NEUT (X1 to X30).
  PROL_ZERO: {type: yes_no, default: NON, doc: Gives 0 to the places that receive no value.}
  NUME_DDL: {type: any, no_effect: true, doc: Nodal fields all share one numbering.}
  CHAM_NO: {type: field, no_effect: true, doc: Nodal fields all share one numbering.}
  OPTION: {type: text, no_effect: true, doc: Fields at integration points all share one set of points.}
  AFFE_SP: {refused: sub-points belong to shells and beams}
when:
  - if: {OPERATION: [AFFE, ASSE, EXTR]}
    keywords:
      MAILLAGE: {type: mesh, doc: The mesh of the field.}
  - if: {OPERATION: [AFFE, ASSE, DISC, EXTR]}
    keywords:
      MODELE: {type: model, doc: "The model, which ELGA and ELNO fields need."}
  - if: {OPERATION: [AFFE]}
    rules:
      - at_least_one: [MAILLAGE, MODELE]
    keywords:
      AFFE:
        include: where/nodes
        many: true
        required: true
        doc: Values on a part of the mesh. A later block overrides an earlier one.
        rules:
          - at_least_one: [TOUT, GROUP_MA, MAILLE, GROUP_NO, NOEUD]
          - exactly_one: [VALE, VALE_F]
        keywords:
          NOM_CMP: {type: text, many: true, required: true, doc: The components.}
          VALE: {type: real, many: true, doc: One number for each component.}
          VALE_F: {type: function, many: true, doc: One function for each component.}
          VALE_I: {refused: fields are real; use VALE}
          VALE_C: {refused: thermal fields are real}
  - if: {OPERATION: [ASSE, COMB]}
    keywords:
      CHAM_GD: {type: field, no_effect: true, doc: The field that the new one replaces.}
  - if: {OPERATION: [ASSE]}
    keywords:
      ASSE:
        include: where/nodes
        many: true
        required: true
        doc: A part of another field. A later block overrides an earlier one, or adds to it.
        rules:
          - at_least_one: [TOUT, GROUP_MA, MAILLE, GROUP_NO, NOEUD]
          - first_needs: [NOM_CMP_RESU, NOM_CMP]
        keywords:
          CHAM_GD: {type: field, required: true, doc: The field to take from.}
          NOM_CMP: {type: text, many: true, doc: The components to take; all by default.}
          NOM_CMP_RESU: {type: text, many: true, doc: Their names in the new field.}
          CUMUL: {type: yes_no, default: NON, doc: Adds to the values of the earlier blocks.}
          COEF_R: {type: real, default: 1, doc: Multiplies the values.}
          COEF_C: {refused: thermal fields are real}
  - if: {OPERATION: [COMB]}
    keywords:
      COMB:
        many: true
        required: true
        doc: A term of a linear combination.
        keywords:
          CHAM_GD: {type: field, required: true, doc: A field.}
          COEF_R: {type: real, required: true, doc: Its coefficient.}
  - if: {OPERATION: [DISC]}
    keywords:
      CHAM_GD: {type: field, required: true, doc: The field to carry to the location of TYPE_CHAM.}
  - if: {OPERATION: [EVAL]}
    keywords:
      CHAM_F: {type: field, required: true, doc: The field of functions.}
      CHAM_PARA:
        type: field
        many: true
        doc: Fields whose components are the functions' parameters. X, Y and Z default to the coordinates.
  - if: {OPERATION: [NORMALE]}
    include: where/cells
    rules:
      - at_least_one: [TOUT, GROUP_MA, MAILLE]
    keywords:
      MODELE: {type: model, required: true, doc: The model whose boundary cells are named.}
  - if: {OPERATION: [EXTR]}
    rules:
      - at_least_one: [RESULTAT, MAILLAGE, TABLE]
      - at_most_one: [RESULTAT, MAILLAGE]
      - exactly_one: [NOM_CHAM, TABLE]
      - at_most_one: [RESULTAT, TABLE]
    keywords:
      RESULTAT: {type: result, doc: The result to take a field from.}
      NOM_CHAM: {type: text, doc: "The field of the result, or GEOMETRIE for the coordinates of a mesh."}
      TABLE: {type: table, doc: "A table with the columns NOEUD, or MAILLE and POINT, and one for each component."}
      TYPE_MAXI:
        type: text
        values: [MAXI, MINI, MAXI_ABS, MINI_ABS]
        refused_values: {NORM_TRAN: it applies to displacements}
        doc: Takes the extreme of each value over the chosen states.
      FISSURE: {refused: cracks are not implemented}
      CHAM_MATER: {refused: Code_Aster's internal fields do not exist here}
      CARA_ELEM: {refused: Code_Aster's internal fields do not exist here}
      CHARGE: {refused: Code_Aster's internal fields do not exist here}
  - if: {OPERATION: [EXTR], TYPE_MAXI: [absent]}
    include: states/one
    keywords:
      INTERPOL: {type: text, values: [NON, LIN], default: NON, doc: LIN interpolates between stored instants.}
  - if: {OPERATION: [EXTR], TYPE_MAXI: [present]}
    include: states/many
    keywords:
      TYPE_RESU:
        type: text
        values: [VALE, VALE_ABS, INST]
        default: VALE
        doc: "Gives the extreme, its magnitude, or the first instant at which it is reached."
