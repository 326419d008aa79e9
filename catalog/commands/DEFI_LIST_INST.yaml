doc: Defines the instants of a transient, and how a step that fails is cut.
about: THER_NON_LINE cuts a step that fails even without this command; ECHEC sets the limits.
search: time steps instants subdivision cutback
returns: time_list
example: |
  STEPS = DEFI_LIST_INST{DEFI_LIST = _F{LIST_INST = TIMES}, ECHEC = _F{SUBD_PAS = 2, SUBD_NIVEAU = 6}}
keywords:
  METHODE:
    type: text
    values: [MANUEL, AUTO]
    doc: "Either way the instants are those listed, as in Code_Aster 15's thermal commands. AUTO gets a notice."
  MODELE: {type: model, no_effect: true, doc: The model.}
  DEFI_LIST:
    required: true
    doc: The instants.
    rules:
      - exactly_one: [LIST_INST, VALE, RESULTAT]
      - together: [RESULTAT, SUBD_PAS]
    keywords:
      METHODE: {type: text, values: [MANUEL, AUTO], doc: Where older versions put METHODE.}
      PAS_INIT: {type: real, no_effect: true, doc: The first automatic step.}
      PAS_MINI: {type: real, no_effect: true, doc: A bound on automatic steps.}
      PAS_MAXI: {type: real, no_effect: true, doc: A bound on automatic steps.}
      NB_PAS_MAXI: {type: integer, no_effect: true, doc: A bound on the number of automatic steps.}
      LIST_INST: {type: list, doc: A list of instants.}
      VALE: {type: real, many: true, unit: s, doc: The instants.}
      RESULTAT: {type: result, doc: A result whose instants are taken.}
      SUBD_PAS: {type: integer, positive: true, doc: The number of steps for each step of RESULTAT.}
  ECHEC:
    many: true
    doc: What to do when a step does not converge.
    keywords:
      EVENEMENT:
        type: text
        values: [ERREUR, DIVE_RESI, RESI_MAXI]
        refused_values:
          DELTA_GRANDEUR: it watches mechanical fields; list shorter steps
          COLLISION: it belongs to mechanics
          INTERPENETRATION: it belongs to mechanics
          INSTABILITE: it belongs to mechanics
        default: ERREUR
        doc: The failure. A residual that grows is treated like any other.
      ACTION:
        type: text
        values: [DECOUPE, ARRET]
        refused_values: {ITER_SUPPL: raise CONVERGENCE/ITER_GLOB_MAXI instead, AUTRE_PILOTAGE: it belongs to mechanics}
        default: DECOUPE
        doc: Cut the step and try again, or stop.
      SUBD_METHODE:
        type: text
        values: [MANUEL, AUTO]
        default: MANUEL
        doc: Both cut a step into SUBD_PAS parts.
      SUBD_PAS: {type: integer, range: [2, 1000], default: 4, doc: The number of parts of a step that is cut.}
      SUBD_NIVEAU: {type: integer, range: [1, 100], default: 3, doc: How many times a part may be cut again.}
      SUBD_PAS_MINI: {type: real, range: [0, 1.0e+300], default: 0, unit: s, doc: The shortest step.}
      RESI_GLOB_MAXI: {type: real, no_effect: true, doc: A step is cut only once it has failed.}
  ADAPTATION: {type: any, no_effect: true, doc: The rules of automatic steps.}
