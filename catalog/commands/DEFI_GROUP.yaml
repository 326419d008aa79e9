doc: Adds groups of cells or nodes to a mesh, or removes them.
about: |
  The mesh changes in place. Removals come first, then cell groups, then node groups, each in the
  order written; a group may use those before it. A group that would be empty is not created.
search: group set select region sphere cylinder plane band union intersection difference
returns: mesh
example: |
  DEFI_GROUP{MAILLAGE = MESH,
    CREA_GROUP_MA = {_F{NOM = "SIDES", UNION = {"XMIN", "XMAX"}},
                     _F{NOM = "CORE", OPTION = "SPHERE", POINT = {0.5, 0.5}, RAYON = 0.3}},
    CREA_GROUP_NO = _F{NOM = "TOP_PATH", OPTION = "NOEUD_ORDO", GROUP_MA = "YMAX"}}
rules:
  - at_least_one: [CREA_GROUP_MA, CREA_GROUP_NO, DETR_GROUP_MA, DETR_GROUP_NO]
keywords:
  MAILLAGE: {type: mesh, required: true, doc: The mesh to change.}
  ALARME: {type: yes_no, default: OUI, doc: Whether to warn of a group that would be empty.}
  GRILLE: {refused: level-set grids are not implemented}
  DETR_GROUP_MA:
    many: true
    doc: Removes groups of cells.
    keywords:
      NOM: {type: cell_group, many: true, required: true, doc: Their names; they need not exist.}
  DETR_GROUP_NO:
    many: true
    doc: Removes groups of nodes.
    keywords:
      NOM: {type: node_group, many: true, required: true, doc: Their names; they need not exist.}
  CREA_GROUP_MA:
    many: true
    doc: Makes a group of cells.
    rules:
      - exactly_one: [TOUT, GROUP_MA, MAILLE, UNION, INTERSEC, DIFFE, OPTION]
    keywords:
      NOM: {type: text, required: true, doc: The new group's name.}
      TOUT:
        type: yes_no
        refused_values: {NON: name the cells with GROUP_MA instead}
        doc: Every cell.
      GROUP_MA: {type: cell_group, doc: "Another group, or a part of it."}
      MAILLE: {type: cell, many: true, doc: "Cells, by name."}
      UNION: {type: cell_group, many: true, doc: The cells of any of these groups.}
      INTERSEC: {type: cell_group, many: true, doc: The cells of all of these groups.}
      DIFFE: {type: cell_group, many: true, doc: The cells of the first group that are in no other.}
      TYPE_MAILLE:
        type: text
        default: TOUT
        values: [TOUT, 0D, 1D, 2D, 3D, POI1, SEG2, SEG3, TRIA3, TRIA6, TRIA7, QUAD4, QUAD8, QUAD9,
                 TETRA4, TETRA10, PYRAM5, PYRAM13, PENTA6, PENTA15, PENTA18, HEXA8, HEXA20, HEXA27]
        doc: Keeps only the cells of this dimension or type.
      OPTION:
        type: text
        values: [SPHERE, CYLINDRE, BANDE, FACE_NORMALE, APPUI]
        value_aliases: {APPUI_LACHE: APPUI}
        refused_values: {FISS_XFEM: X-FEM is not implemented}
        doc: "Chooses by geometry: near a point, an axis or a plane; by normal; or by nodes."
    when:
      - if: {GROUP_MA: present}
        include: mesh/part
      - if: {OPTION: [SPHERE, CYLINDRE, BANDE]}
        include: mesh/centre
        keywords:
          CRIT_NOEUD:
            type: text
            default: AU_MOINS_UN
            values: [AU_MOINS_UN, MAJORITE, TOUS]
            doc: "How many of a cell's nodes must be inside: one, over half, or all."
      - if: {OPTION: [CYLINDRE, BANDE, FACE_NORMALE]}
        include: mesh/direction
      - if: {OPTION: [SPHERE, CYLINDRE]}
        keywords:
          RAYON: {type: real, required: true, positive: true, doc: The radius.}
      - if: {OPTION: [BANDE]}
        keywords:
          DIST: {type: real, required: true, positive: true, doc: Half the width of the band.}
      - if: {OPTION: [FACE_NORMALE]}
        keywords:
          ANGL_PREC: {type: real, default: 0.5, range: [0, 180], unit: degrees, doc: The tolerance.}
          VERI_SIGNE: {type: yes_no, default: OUI, doc: NON also takes the opposite normal.}
      - if: {OPTION: [APPUI]}
        rules:
          - at_least_one: [GROUP_NO, NOEUD]
        keywords:
          GROUP_NO: {type: node_group, many: true, doc: The groups of nodes that the cells rest on.}
          NOEUD: {type: node, many: true, doc: "Those nodes, by name."}
          TYPE_APPUI:
            type: text
            default: AU_MOINS_UN
            values: [AU_MOINS_UN, MAJORITE, SOMMET, TOUT]
            doc: "Which of a cell's nodes must be given: one, over half, its vertices, or all."
  CREA_GROUP_NO:
    many: true
    doc: Makes groups of nodes.
    keywords:
      NOM: {type: text, required: true, doc: The new group's name.}
      OPTION:
        type: text
        values: [PLAN, ENV_SPHERE, ENV_CYLINDRE, NOEUD_ORDO, SEGM_DROI_ORDO, TUNNEL, INCLUSION,
                 INTERVALLE_VALE]
        refused_values:
          FISS_XFEM: X-FEM is not implemented
          RELA_CINE_BP: prestressing cables are not implemented
        doc: "Chooses by geometry: on a surface, along or around a line, inside cells; or by value."
    when:
      - if: {OPTION: absent}
        rules:
          - exactly_one: [TOUT_GROUP_MA, GROUP_MA, GROUP_NO, NOEUD, UNION, INTERSEC, DIFFE]
        keywords:
          TOUT_GROUP_MA:
            type: yes_no
            refused_values: {NON: name the groups with GROUP_MA instead}
            doc: "One group for each group of cells, of the same name."
          GROUP_MA: {type: cell_group, many: true, doc: One group for each of these.}
          GROUP_NO: {type: node_group, many: true, doc: "Other groups, or a part of them."}
          NOEUD: {type: node, many: true, doc: "Nodes, by name."}
          UNION: {type: node_group, many: true, doc: The nodes of any of these groups.}
          INTERSEC: {type: node_group, many: true, doc: The nodes of all of these groups.}
          DIFFE: {type: node_group, many: true, doc: The nodes of the first group that are in no other.}
        when:
          - if: {GROUP_NO: present}
            include: mesh/part
          - if: {TOUT_GROUP_MA: present}
            keywords:
              NOM: {required: false, many: true}
          - if: {GROUP_MA: present}
            keywords:
              NOM: {required: false, many: true, doc: "One name for each of GROUP_MA, whose own is the default."}
              CRIT_NOEUD:
                type: text
                default: TOUS
                values: [TOUS, SOMMET, MILIEU, CENTRE]
                doc: "Which nodes: all, vertices, mid-edge nodes or centres."
      - if: {OPTION: [PLAN, ENV_SPHERE, ENV_CYLINDRE]}
        include: mesh/centre
        keywords:
          PRECISION: {type: real, required: true, range: [0, 1.0e+300], doc: The greatest distance from the surface.}
      - if: {OPTION: [PLAN, ENV_CYLINDRE]}
        include: mesh/direction
      - if: {OPTION: [ENV_SPHERE, ENV_CYLINDRE, TUNNEL]}
        keywords:
          RAYON: {type: real, required: true, range: [0, 1.0e+300], doc: The radius.}
      - if: {OPTION: [NOEUD_ORDO, SEGM_DROI_ORDO, TUNNEL]}
        include: mesh/origin
      - if: {OPTION: [NOEUD_ORDO, SEGM_DROI_ORDO]}
        include: mesh/end
      - if: {OPTION: [NOEUD_ORDO]}
        keywords:
          GROUP_MA: {type: cell_group, many: true, required: true, doc: Segments that form one line.}
          VECT_ORIE: {type: real, many: [2, 3], doc: The way to leave the origin of a closed line.}
          ORIGINE: {type: text, values: [SANS], doc: Lets a closed line start anywhere.}
      - if: {OPTION: [SEGM_DROI_ORDO]}
        rules:
          - at_least_one: [GROUP_NO, NOEUD]
          - at_least_one: [GROUP_NO_ORIG, NOEUD_ORIG]
          - at_least_one: [GROUP_NO_EXTR, NOEUD_EXTR]
        keywords:
          GROUP_NO: {type: node_group, many: true, doc: The groups of nodes to sort.}
          NOEUD: {type: node, many: true, doc: "The nodes to sort, by name."}
          PRECISION: {type: real, required: true, positive: true, doc: The greatest distance from the segment.}
          CRITERE:
            type: text
            required: true
            values: [ABSOLU, RELATIF]
            doc: Whether PRECISION is a length or a part of the segment's.
      - if: {OPTION: [TUNNEL]}
        include: mesh/cells
        rules:
          - at_least_one: [GROUP_MA_AXE, MAILLE_AXE]
        keywords:
          GROUP_MA_AXE: {type: cell_group, many: true, doc: Segments that form the tunnel's axis.}
          MAILLE_AXE: {type: cell, many: true, doc: "Those segments, by name."}
          LONGUEUR: {type: real, positive: true, doc: "The length from the origin, if not the whole axis."}
      - if: {OPTION: [INCLUSION]}
        keywords:
          GROUP_MA: {type: cell_group, many: true, required: true, doc: The cells whose nodes are tried.}
          GROUP_MA_INCL: {type: cell_group, many: true, required: true, doc: The cells that they must lie in.}
          MAILLAGE_INCL: {type: mesh, doc: "The mesh of those cells, if it is another."}
          DISTANCE_MAX: {type: real, default: 0, range: [0, 1.0e+300], doc: How far outside a node may lie.}
          CAS_FIGURE: {type: text, values: [2D, 2.5D, 3D], no_effect: true, doc: The cells tell their dimension.}
      - if: {OPTION: [INTERVALLE_VALE]}
        keywords:
          CHAM_GD: {type: field, required: true, doc: A field at nodes.}
          NOM_CMP: {type: text, doc: "Its component, if it has several."}
          VALE: {type: real, many: 2, required: true, doc: The least and the greatest value.}
