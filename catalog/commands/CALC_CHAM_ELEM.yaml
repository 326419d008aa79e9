doc: Computes the flux of one field of temperature, or the places and weights of the integration points.
search: flux field gauss points weights coordinates
returns: field
example: |
  FLUX = CALC_CHAM_ELEM{MODELE = MODEL, CHAM_MATER = FIELD, OPTION = "FLUX_ELGA", TEMP = RESU:field()}
  POINTS = CALC_CHAM_ELEM{MODELE = MODEL, OPTION = "COOR_ELGA"}
include: where/cells
keywords:
  MODELE: {type: model, required: true, doc: The model.}
  OPTION:
    type: text
    required: true
    values: [FLUX_ELGA, FLUX_ELNO, COOR_ELGA]
    refused_values: {PRAC_ELNO: it belongs to acoustics}
    doc: "The fields of CALC_CHAMP; or X, Y, Z and W, the volume that each point stands for."
  CARA_ELEM: {type: orientation, doc: The axes of orthotropic materials.}
  INST: {type: real, default: 0, unit: s, doc: The instant at which functions are taken.}
  MODE_FOURIER: {refused: harmonics are not implemented}
when:
  - if: {OPTION: [FLUX_ELGA, FLUX_ELNO]}
    keywords:
      TEMP: {type: field, required: true, doc: The temperature at the nodes.}
      CHAM_MATER: {type: material_field, required: true, doc: The materials.}
