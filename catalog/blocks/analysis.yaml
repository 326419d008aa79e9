# What THER_LINEAIRE and THER_NON_LINE share.

instants:
  include: states/tolerance
  keywords:
    INST: {type: real, many: true, unit: s, doc: These instants.}
    LIST_INST: {type: [list, time_list], doc: The instants of a list.}

solve:
  rules:
    - at_most_one: [PARM_THETA, SCHEMA_TEMPS]
  keywords:
    MODELE: {type: model, required: true, doc: The model.}
    CHAM_MATER: {type: material_field, required: true, doc: The materials.}
    CARA_ELEM: {type: orientation, doc: The axes of orthotropic materials.}
    EXCIT:
      many: true
      doc: The loads, which add.
      keywords:
        CHARGE: {type: load, required: true, doc: A load.}
        FONC_MULT:
          type: function
          doc: A function of INST that scales the load's temperatures, fluxes and sources.
          about: It is taken at the end of each step. It cannot scale ECHANGE.
          search: multiplier amplitude ramp
        TYPE_CHARGE: {type: text, values: [FIXE_CSTE], no_effect: true, doc: The load does not follow the body.}
    TYPE_CALCUL:
      type: text
      values: [TRAN, STAT]
      default: TRAN
      doc: STAT solves a steady state at each instant, numbered from 1.
    ETAT_INIT:
      doc: The initial state; by default, the steady state at the first instant.
      about: Imposed temperatures are not applied to a state that is given. With STATIONNAIRE, such a state is only Newton's first guess.
      search: initial condition temperature restart
      include: states/one
      rules:
        - at_most_one: [VALE, CHAM_NO, EVOL_THER]
      keywords:
        STATIONNAIRE: {type: yes_no, aliases: [STAT], doc: The steady state.}
        VALE: {type: real, unit: degC, doc: A uniform temperature.}
        CHAM_NO: {type: field, doc: A nodal field of temperature.}
        EVOL_THER: {type: result, doc: "A state of a result, whose instant is then the start."}
        INST_ETAT_INIT: {type: real, unit: s, doc: The instant that the initial state stands for.}
    INCREMENT:
      doc: The instants. Without it, there is one steady solve at instant 0.
      search: transient time steps unsteady
      rules:
        - at_most_one: [NUME_INST_INIT, INST_INIT]
        - at_most_one: [NUME_INST_FIN, INST_FIN]
        - first_needs: [NUME_INST_INIT, LIST_INST]
        - first_needs: [NUME_INST_FIN, LIST_INST]
        - first_needs: [INST_FIN, LIST_INST]
      include: states/tolerance
      keywords:
        LIST_INST: {type: [list, time_list], doc: The list of instants.}
        NUME_INST_INIT: {type: integer, range: [0, 1.0e+9], doc: "The place in the list to start at, from 0."}
        INST_INIT: {type: real, unit: s, doc: The instant to start at.}
        NUME_INST_FIN: {type: integer, range: [0, 1.0e+9], doc: The place in the list to end at.}
        INST_FIN: {type: real, unit: s, doc: The instant to end at.}
    PARM_THETA:
      type: real
      default: 0.57
      range: [0, 1]
      doc: The weight of a step's end; 1 is backward Euler, and 0.5 is Crank-Nicolson, of order 2.
      search: time scheme implicit euler crank nicolson theta
    SCHEMA_TEMPS:
      doc: The time scheme, as versions 16 and later spell it.
      keywords:
        SCHEMA: {type: text, values: [THETA], value_aliases: {HHT: THETA}, default: THETA, doc: The theta scheme.}
        THETA: {type: real, default: 0.57, range: [0, 1], doc: The same as PARM_THETA.}
    ARCHIVAGE:
      doc: The states to store; all by default. The first and the last always are.
      search: store save output frequency
      include: analysis/instants
      rules:
        - at_most_one: [PAS_ARCH, INST, LIST_INST]
      keywords:
        PAS_ARCH: {type: integer, positive: true, doc: One step in this many.}
        CHAM_EXCLU: {type: text, many: true, no_effect: true, doc: Only TEMP is stored.}
    OBSERVATION:
      many: true
      doc: Temperatures to note along the way, in a table that RECU_TABLE gives.
      search: monitor probe sensor
      include: [where/nodes, analysis/instants]
      rules:
        - at_least_one: [TOUT, GROUP_MA, MAILLE, GROUP_NO, NOEUD]
        - at_most_one: [PAS_OBSE, INST, LIST_INST]
      keywords:
        TITRE: {type: text, doc: The name of the observation.}
        NOM_CHAM: {type: text, values: [TEMP], default: TEMP, doc: The field.}
        NOM_CMP: {type: text, values: [TEMP], default: TEMP, doc: Its component.}
        EVAL_CHAM:
          type: text
          values: [VALE, MIN, MAX, MOY, MINI_ABS, MAXI_ABS]
          default: VALE
          doc: Each node's value, or one for them all.
        EVAL_CMP: {type: text, values: [VALE, FORMULE], default: VALE, doc: The temperature or a formula of it.}
        PAS_OBSE: {type: integer, positive: true, doc: One step in this many.}
        EVAL_ELGA: {type: text, no_effect: true, doc: TEMP is at nodes.}
        OBSE_ETAT_INIT: {type: yes_no, default: OUI, doc: Whether the initial state is observed.}
      when:
        - if: {EVAL_CMP: [FORMULE]}
          keywords:
            FORMULE: {type: function, required: true, doc: A function of TEMP.}
    SOLVEUR: {like: solver/SOLVEUR}
    RESULTAT: {type: result, doc: A result to continue; its states from the first new instant on are replaced.}
    reuse: {type: result, doc: The same as RESULTAT.}
    SENSIBILITE: {refused: sensitivities are not implemented}
