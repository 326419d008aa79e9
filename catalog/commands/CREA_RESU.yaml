doc: Builds a result from fields, or joins results end to end.
search: create result history concatenate restart
returns: result
about: |
  States are numbered from 1. A field of functions is evaluated at each instant, with the parameters
  X, Y, Z and INST. With MODELE and CHAM_MATER, CALC_CHAMP can compute fluxes from the new result.
example: |
  RAMP = FORMULE{NOM_PARA = {"X", "INST"}, VALE = "20 + X * INST"}
  SHAPE = CREA_CHAMP{OPERATION = "AFFE", TYPE_CHAM = "NOEU_TEMP_F", MAILLAGE = MESH,
                     AFFE = _F{TOUT = "OUI", NOM_CMP = "TEMP", VALE_F = RAMP}}
  GIVEN = CREA_RESU{OPERATION = "AFFE", TYPE_RESU = "EVOL_THER", NOM_CHAM = "TEMP",
                    AFFE = _F{CHAM_GD = SHAPE, INST = {0, 10, 60}, MODELE = MODEL, CHAM_MATER = FIELD}}
keywords:
  OPERATION:
    type: text
    required: true
    values: [AFFE, ASSE]
    refused_values:
      ECLA_PG: write the ELGA field with IMPR_RESU instead
      PROL_RTZ: give a FORMULE of the radius to CREA_CHAMP instead
      PERM_CHAM: it belongs to mechanics
      PREP_VRC1: shells are not implemented
      PREP_VRC2: shells are not implemented
      KUCV: it belongs to mechanics
      CONV_CHAR: it belongs to mechanics
      CONV_RESU: it belongs to mechanics
    doc: AFFE stores fields at given instants; ASSE joins results.
  TYPE_RESU:
    type: text
    values: [EVOL_THER, EVOL_VARC]
    refused_values:
      EVOL_CHAR: loads are not read from results; give COEF_H and TEMP_EXT as functions in ECHANGE
      FOURIER_THER: harmonics are not implemented
    no_effect: true
    doc: The kind of result; both are sequences of instants.
  reuse: {type: result, doc: A result to add to.}
  RESULTAT: {type: result, doc: "The result to add to, like reuse."}
when:
  - if: {OPERATION: [AFFE]}
    keywords:
      NOM_CHAM: {type: text, doc: "The name of the fields in the result, TEMP by default."}
      EXCIT: {like: derived/loads, doc: The loads that go with the states.}
      AFFE:
        many: true
        required: true
        doc: A field, and the instants at which it holds.
        rules:
          - exactly_one: [INST, LIST_INST]
        keywords:
          CHAM_GD: {type: field, required: true, doc: The field.}
          NOM_CHAM: {type: text, doc: Its name in the result.}
          INST: {type: real, many: true, unit: s, doc: The instants.}
          LIST_INST: {type: [list, time_list], doc: A list of instants.}
          NUME_INIT: {type: integer, positive: true, doc: "The first instant of the list to use, from 1."}
          NUME_FIN: {type: integer, positive: true, doc: The last one.}
          PRECISION:
            type: real
            default: 0
            range: [0, 1.0e+300]
            doc: How near a stored instant must be to receive the field.
          CRITERE: {type: text, values: [RELATIF, ABSOLU], default: RELATIF, doc: How PRECISION is meant.}
          MODELE: {type: model, doc: The model of these states.}
          CHAM_MATER: {type: material_field, doc: Their materials.}
          CARA_ELEM: {type: orientation, doc: The axes of those that are orthotropic.}
  - if: {OPERATION: [ASSE]}
    keywords:
      ASSE:
        many: true
        required: true
        doc: A result to append. Where two meet at one instant, the later one gives the state.
        keywords:
          RESULTAT: {type: result, required: true, doc: The result.}
          TRANSLATION: {type: real, default: 0, unit: s, doc: Is added to its instants.}
