# What the commands that add fields to a result share. lua/luaster/post/derived.lua reads it.

problem:
  keywords:
    MODELE: {type: model, doc: "The model, if not that of the result."}
    CHAM_MATER: {type: material_field, doc: "The materials, if not those of the result."}
    CARA_ELEM: {type: orientation, doc: "The axes of orthotropic materials, if not those of the result."}

loads:
  many: true
  doc: The loads, if not those of the result.
  keywords:
    CHARGE: {type: load, required: true, doc: A load.}
    FONC_MULT: {type: function, doc: A function of INST that multiplies it.}
    COEF_MULT: {refused: give the number as FONC_MULT}
    TYPE_CHARGE: {type: text, values: [FIXE_CSTE], value_aliases: {FIXE: FIXE_CSTE},
                  no_effect: true, doc: The only kind of thermal load.}

result:
  include: [derived/problem, states/many]
  keywords:
    RESULTAT: {type: result, required: true, doc: The result that holds the temperatures.}
    reuse: {type: result, doc: "RESULTAT again, to add to it. Otherwise a copy of the chosen states is returned."}
    EXCIT: {like: derived/loads}
