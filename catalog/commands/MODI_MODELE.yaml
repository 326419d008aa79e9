doc: Returns its model as it is, since the partition among ranks is automatic.
example: |
  MODEL = MODI_MODELE{reuse = MODEL, MODELE = MODEL, DISTRIBUTION = _F{METHODE = "CENTRALISE"}}
keywords:
  MODELE: {type: model, required: true, doc: The model.}
  reuse: {type: model, no_effect: true, doc: The same model.}
  DISTRIBUTION: {type: any, no_effect: true, aliases: [PARTITION], doc: The partition among ranks is automatic.}
