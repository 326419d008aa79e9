# What CALC_MATR_ELEM and CALC_VECT_ELEM share.
inputs:
  rules:
    - at_least_one: [MODELE, CHARGE]
  keywords:
    MODELE: {type: model, doc: "The model; by default, that of the loads."}
    CHAM_MATER: {type: material_field, doc: The materials.}
    CARA_ELEM: {type: orientation, doc: The axes of orthotropic materials.}
    CHARGE: {type: load, many: true, doc: The loads.}
    INST: {type: real, default: 0, unit: s, doc: The instant at which functions are taken.}
    TEMP: {type: field, extension: true, doc: "The temperature, for the options that use one; 0 by default."}
    MODE_FOURIER: {refused: harmonics are not implemented}
