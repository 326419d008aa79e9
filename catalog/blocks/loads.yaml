# The keywords of AFFE_CHAR_THER and AFFE_CHAR_THER_F, which take numbers and functions alike.

imposed:
  many: true
  include: where/nodes
  keywords:
    TEMP: {type: function, required: true, unit: degC, doc: "The temperature; a function of INST, X, Y, Z."}
    TEMP_MIL: {refused: shells are not implemented}
    TEMP_INF: {refused: shells are not implemented}
    TEMP_SUP: {refused: shells are not implemented}

unknown:
  type: text
  values: [TEMP]
  refused_values: {TEMP_MIL: shells are not implemented, TEMP_INF: shells are not implemented, TEMP_SUP: shells are not implemented,
                   H1: X-FEM cracks are not implemented}

motion:
  keywords:
    TRAN: {type: real, many: [2, 3], unit: m, doc: "A translation of the first side, for the search only."}
    ANGL_NAUT: {type: real, many: [1, 3], unit: degrees, doc: "A rotation of the first side, before TRAN."}
    CENTRE: {type: real, many: [2, 3], unit: m, doc: The centre of that rotation.}

walls:
  rules:
    - at_least_one: [GROUP_MA_1, MAILLE_1]
    - at_least_one: [GROUP_MA_2, MAILLE_2]
  keywords:
    GROUP_MA_1: {type: cell_group, many: true, doc: The groups of the first wall.}
    MAILLE_1: {type: cell, many: true, doc: "The cells of the first wall, by name."}
    GROUP_MA_2: {type: cell_group, many: true, doc: The groups of the second wall.}
    MAILLE_2: {type: cell, many: true, doc: "The cells of the second wall, by name."}

all:
  rules:
    - at_least_one: [TEMP_IMPO, FLUX_REP, ECHANGE, SOURCE, ECHANGE_PAROI, RAYONNEMENT, FLUX_NL, SOUR_NL,
                     PRE_GRAD_TEMP, LIAISON_DDL, LIAISON_GROUP, LIAISON_UNIF, LIAISON_MAIL, LIAISON_CHAMNO]
  keywords:
    MODELE: {type: model, required: true, doc: The model.}
    TEMP_IMPO:
      like: loads/imposed
      doc: An imposed temperature.
      about: Within one load the last occurrence wins at a node. Two loads that hold the same node must agree.
      search: fixed prescribed imposed temperature dirichlet
      example: |
        CHARGE = AFFE_CHAR_THER{MODELE = MODEL,
          TEMP_IMPO = _F{GROUP_MA = "XMIN", TEMP = 100}}
    FLUX_REP:
      many: true
      doc: A heat flux through the skin; positive heats the body.
      search: flux neumann heating surface power
      example: |
        CHARGE = AFFE_CHAR_THER{MODELE = MODEL,
          FLUX_REP = _F{GROUP_MA = "XMIN", FLUN = 400}}
      include: where/cells
      rules:
        - at_least_one: [FLUN, FLUX_X, FLUX_Y, FLUX_Z]
      keywords:
        FLUN: {type: function, unit: W/m2, doc: "The flux that enters, LAMBDA dT/dn."}
        FLUX_X:
          type: function
          unit: W/m2
          doc: The x component of a vector q that acts as FLUN = q . n.
          about: The normal n follows the order of each skin cell's nodes; MODI_MAILLAGE/ORIE_PEAU turns it outward.
        FLUX_Y: {type: function, unit: W/m2, doc: Its y component.}
        FLUX_Z: {type: function, unit: W/m2, doc: Its z component.}
        FLUN_INF: {refused: shells are not implemented}
        FLUN_SUP: {refused: shells are not implemented}
        CARA_TORSION: {refused: beam sections are not implemented}
    ECHANGE:
      many: true
      doc: Convection; the skin receives COEF_H (TEMP_EXT - T).
      search: convection film heat transfer coefficient robin newton cooling ambient fluid air
      example: |
        CHARGE = AFFE_CHAR_THER{MODELE = MODEL,
          ECHANGE = _F{GROUP_MA = "XMAX", COEF_H = 25, TEMP_EXT = 20}}
      include: where/cells
      keywords:
        COEF_H: {type: function, required: true, unit: W/(m2 K), doc: "The film coefficient; in THER_NON_LINE it may depend on TEMP."}
        TEMP_EXT: {type: function, required: true, unit: degC, doc: The temperature of the fluid.}
        COEF_H_INF: {refused: shells are not implemented}
        COEF_H_SUP: {refused: shells are not implemented}
        TEMP_EXT_INF: {refused: shells are not implemented}
        TEMP_EXT_SUP: {refused: shells are not implemented}
    SOURCE:
      many: true
      doc: Heat made within the body; positive heats it.
      search: volumetric heat generation source joule power
      example: |
        CHARGE = AFFE_CHAR_THER{MODELE = MODEL,
          SOURCE = _F{GROUP_MA = "BODY", SOUR = 1e4}}
      include: where/cells
      rules:
        - exactly_one: [SOUR, SOUR_CALCULEE]
      keywords:
        SOUR: {type: function, unit: W/m3, doc: The power per volume.}
        SOUR_CALCULEE: {type: field, unit: W/m3, doc: "The same as a field, such as SOUR_ELGA; it acts wherever it has values."}
    ECHANGE_PAROI:
      many: true
      doc: Exchange between two facing walls; COEF_H (T1 - T2) crosses from the first to the second.
      about: |
        COEF_H is the inverse of a contact resistance. Walls that do not match node to node are
        coupled by projection. Occurrences on the same walls add.
      search: contact resistance conductance gap interface wall
      example: |
        CHARGE = AFFE_CHAR_THER{MODELE = MODEL,
          ECHANGE_PAROI = _F{GROUP_MA_1 = "XMIN", GROUP_MA_2 = "XMAX", COEF_H = 2000, TRAN = {1, 0}}}
      include: loads/walls
      keywords:
        COEF_H: {type: function, required: true, unit: W/(m2 K), doc: "The conductance; a function of INST, X, Y, Z."}
        TRAN: {type: real, many: [2, 3], unit: m, doc: "Moves the first wall onto the second, for the pairing only."}
        FISSURE: {refused: X-FEM cracks are not implemented}
        TEMP_CONTINUE: {refused: X-FEM cracks are not implemented}
    RAYONNEMENT:
      many: true
      doc: Radiation to far surroundings; the skin receives SIGMA EPSILON (TEMP_EXT^4 - T^4), in kelvins.
      about: Temperatures are given in degrees Celsius. It needs THER_NON_LINE.
      search: radiation emissivity stefan boltzmann
      example: |
        CHARGE = AFFE_CHAR_THER{MODELE = MODEL,
          RAYONNEMENT = _F{GROUP_MA = "XMAX", SIGMA = 5.67e-8, EPSILON = 0.8, TEMP_EXT = 20}}
      include: where/cells
      keywords:
        SIGMA: {type: function, required: true, range: [0, 1.0e+300], unit: W/(m2 K4), doc: "The Stefan-Boltzmann constant, 5.67e-8 in SI units."}
        EPSILON: {type: function, required: true, range: [0, 1.0e+300], doc: The emissivity; it may depend on TEMP.}
        TEMP_EXT: {type: function, required: true, unit: degC, doc: The temperature of the surroundings.}
    FLUX_NL:
      many: true
      doc: A flux that depends on the skin's temperature; positive heats the body. It needs THER_NON_LINE.
      search: nonlinear flux boiling
      example: |
        CHARGE = AFFE_CHAR_THER{MODELE = MODEL,
          FLUX_NL = _F{GROUP_MA = "XMAX", FLUN = FORMULE{NOM_PARA = "TEMP", VALE = "-0.1 * TEMP^3"}}}
      include: where/cells
      keywords:
        FLUN: {type: function, required: true, unit: W/m2, doc: "The flux that enters, a function of TEMP."}
    SOUR_NL:
      many: true
      doc: A source that depends on the temperature; positive heats the body. It needs THER_NON_LINE.
      search: nonlinear source reaction
      example: |
        CHARGE = AFFE_CHAR_THER{MODELE = MODEL,
          SOUR_NL = _F{GROUP_MA = "BODY", SOUR = FORMULE{NOM_PARA = "TEMP", VALE = "1e4 - 20 * TEMP"}}}
      include: where/cells
      keywords:
        SOUR: {type: function, required: true, unit: W/m3, doc: "The power per volume, a function of TEMP."}
    PRE_GRAD_TEMP:
      many: true
      doc: A prior gradient g; heat then flows as -LAMBDA (grad T - g).
      search: initial gradient homogenisation
      example: |
        CHARGE = AFFE_CHAR_THER{MODELE = MODEL,
          PRE_GRAD_TEMP = _F{GROUP_MA = "BODY", FLUX_X = 1}}
      include: where/cells
      rules:
        - at_least_one: [FLUX_X, FLUX_Y, FLUX_Z]
      keywords:
        FLUX_X: {type: function, unit: K/m, doc: The x component of g.}
        FLUX_Y: {type: function, unit: K/m, doc: Its y component.}
        FLUX_Z: {type: function, unit: K/m, doc: Its z component.}
    LIAISON_DDL:
      many: true
      doc: One linear relation; the sum of COEF_MULT T over some nodes is COEF_IMPO.
      search: linear relation multipoint constraint equation
      example: |
        CHARGE = AFFE_CHAR_THER{MODELE = MODEL,
          LIAISON_DDL = _F{GROUP_NO = {"XMIN_YMIN", "XMAX_YMIN"}, COEF_MULT = {1, -1}, COEF_IMPO = 40}}
      rules:
        - exactly_one: [GROUP_NO, NOEUD]
      keywords:
        GROUP_NO: {type: node_group, many: true, doc: "Groups of nodes, in order."}
        NOEUD: {type: node, many: true, doc: "Nodes, by name."}
        DDL: {like: loads/unknown, many: true, doc: The unknown at each node.}
        COEF_MULT: {type: real, many: true, required: true, doc: One coefficient per node.}
        COEF_IMPO: {type: function, required: true, doc: The right-hand side; a function of INST.}
    LIAISON_GROUP:
      many: true
      doc: For each pair of facing nodes, COEF_MULT_1 T1 + COEF_MULT_2 T2 = COEF_IMPO.
      search: periodic symmetry pairs relation
      example: |
        CHARGE = AFFE_CHAR_THER{MODELE = MODEL,
          LIAISON_GROUP = _F{GROUP_MA_1 = "XMIN", GROUP_MA_2 = "XMAX", TRAN = {1, 0},
            COEF_MULT_1 = 1, COEF_MULT_2 = -1, COEF_IMPO = 0}}
      include: loads/motion
      rules:
        - exactly_one: [GROUP_MA_1, MAILLE_1, GROUP_NO_1, NOEUD_1]
        - exactly_one: [GROUP_MA_2, MAILLE_2, GROUP_NO_2, NOEUD_2]
      keywords:
        GROUP_MA_1: {type: cell_group, many: true, doc: "The first side, as groups of cells."}
        MAILLE_1: {type: cell, many: true, doc: "The first side, as cells."}
        GROUP_NO_1: {type: node_group, many: true, doc: "The first side, as groups of nodes."}
        NOEUD_1: {type: node, many: true, doc: "The first side, as nodes."}
        GROUP_MA_2: {type: cell_group, many: true, doc: "The second side, as groups of cells."}
        MAILLE_2: {type: cell, many: true, doc: "The second side, as cells."}
        GROUP_NO_2: {type: node_group, many: true, doc: "The second side, as groups of nodes."}
        NOEUD_2: {type: node, many: true, doc: "The second side, as nodes."}
        SANS_GROUP_NO: {type: node_group, many: true, doc: Groups of nodes whose pairs are dropped.}
        SANS_NOEUD: {type: node, many: true, doc: Nodes whose pairs are dropped.}
        DDL_1: {like: loads/unknown, doc: The unknown on the first side.}
        DDL_2: {like: loads/unknown, doc: The unknown on the second side.}
        COEF_MULT_1: {type: real, required: true, doc: The coefficient of T1.}
        COEF_MULT_2: {type: real, required: true, doc: The coefficient of T2.}
        COEF_IMPO: {type: function, required: true, doc: The right-hand side; a function of INST.}
        SOMMET: {refused: it relates only vertices; name them with GROUP_NO_1 and GROUP_NO_2}
    LIAISON_UNIF:
      many: true
      doc: Gives some nodes one temperature, which is not known.
      search: uniform isothermal equal temperature
      example: |
        CHARGE = AFFE_CHAR_THER{MODELE = MODEL,
          LIAISON_UNIF = _F{GROUP_MA = "XMAX"}}
      include: where/nodes
      rules:
        - at_least_one: [TOUT, GROUP_MA, MAILLE, GROUP_NO, NOEUD]
      keywords:
        DDL: {like: loads/unknown, doc: The unknown.}
    LIAISON_MAIL:
      many: true
      doc: Ties parts that were meshed separately; slave nodes take the temperature of the master cells.
      search: tie glue bond non-matching nonconforming perfect contact
      example: |
        CHARGE = AFFE_CHAR_THER{MODELE = MODEL,
          LIAISON_MAIL = _F{GROUP_MA_MAIT = "BODY", GROUP_MA_ESCL = "XMIN", TRAN = {1, 0}}}
      include: loads/motion
      rules:
        - at_least_one: [GROUP_MA_MAIT, MAILLE_MAIT]
        - at_least_one: [GROUP_MA_ESCL, MAILLE_ESCL, GROUP_NO_ESCL, NOEUD_ESCL]
      keywords:
        GROUP_MA_MAIT: {type: cell_group, many: true, doc: "The master cells, of the body or else of the skin."}
        MAILLE_MAIT: {type: cell, many: true, doc: "The master cells, by name."}
        GROUP_MA_ESCL: {type: cell_group, many: true, doc: The cells whose nodes are slaves; these are the side that TRAN moves.}
        MAILLE_ESCL: {type: cell, many: true, doc: "The same, by name."}
        GROUP_NO_ESCL: {type: node_group, many: true, doc: Groups of slave nodes.}
        NOEUD_ESCL: {type: node, many: true, doc: "Slave nodes, by name."}
        DISTANCE_MAX: {type: real, range: [0, 1.0e+300], unit: m, doc: Slave nodes farther than this stay free.}
        DISTANCE_ALARME: {type: real, range: [0, 1.0e+300], unit: m, doc: A tie longer than this is warned of; by default a hundredth of the mesh.}
        ELIM_MULT: {type: yes_no, no_effect: true, doc: Redundant relations are always dropped.}
    DOUBLE_LAGRANGE: {type: yes_no, no_effect: true, doc: "Constraints are eliminated, with no multiplier."}
    LIAISON_CHAMNO:
      many: true
      doc: One linear relation, whose coefficients are the values of a field.
      keywords:
        CHAM_NO: {type: field, required: true, doc: A field of one component at nodes.}
        COEF_IMPO: {type: function, required: true, doc: The right-hand side; a function of INST.}
        NUME_LAGR: {type: text, no_effect: true, doc: "Constraints are eliminated, with no multiplier."}
    CONVECTION: {refused: "transport by a velocity field is not implemented; for cooling by a fluid, use ECHANGE"}
    EVOL_CHAR: {refused: give COEF_H and TEMP_EXT as functions in ECHANGE}

kinematic:
  rules:
    - exactly_one: [THER_IMPO, EVOL_IMPO]
  keywords:
    MODELE: {type: model, required: true, doc: The model.}
    THER_IMPO: {like: loads/imposed, doc: An imposed temperature.}
    MECA_IMPO: {refused: luaster solves heat conduction only}
    ACOU_IMPO: {refused: luaster solves heat conduction only}
    EVOL_IMPO:
      type: result
      doc: Imposes a result's temperatures, linear in time, at each node that has them.
      about: To drive a finer model of a part, carry a result to its boundary with PROJ_CHAMP/VIS_A_VIS.
      search: submodel zoom history
    NOM_CMP: {like: loads/unknown, doc: The component of EVOL_IMPO.}
