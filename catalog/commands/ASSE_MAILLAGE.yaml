doc: Joins two meshes into a new one.
about: |
  Nodes and cells are named by position, those of MAILLAGE_1 first. A group of MAILLAGE_2 whose name
  is taken gets the suffix _2, with a warning.
search: join merge combine glue assemble meshes parts
returns: mesh
example: |
  LEFT = CREA_GRILLE{LONGUEUR = {1, 1}, NOMBRE = 2, PREFIXE = "L_"}
  RIGHT = CREA_GRILLE{LONGUEUR = {1, 1}, NOMBRE = 2, PREFIXE = "R_", ORIGINE = {1, 0}}
  BOTH = ASSE_MAILLAGE{MAILLAGE_1 = LEFT, MAILLAGE_2 = RIGHT, OPERATION = "COLLAGE",
                       COLLAGE = _F{GROUP_MA_1 = "L_XMAX", GROUP_MA_2 = "R_XMIN"}}
keywords:
  MAILLAGE_1: {type: mesh, required: true, doc: The first mesh.}
  MAILLAGE_2: {type: mesh, required: true, doc: The second mesh.}
  OPERATION:
    type: text
    required: true
    values: [SUPERPOSE, COLLAGE]
    refused_values: {SOUS_STR: substructures are not implemented; use SUPERPOSE or COLLAGE}
    doc: SUPERPOSE leaves the parts unconnected; COLLAGE welds them along a face.
when:
  - if: {OPERATION: [COLLAGE]}
    keywords:
      COLLAGE:
        required: true
        doc: Two groups whose nodes coincide. Their nodes are merged and their cells removed.
        keywords:
          GROUP_MA_1: {type: cell_group, required: true, doc: The face of MAILLAGE_1.}
          GROUP_MA_2: {type: cell_group, required: true, doc: The face of MAILLAGE_2.}
