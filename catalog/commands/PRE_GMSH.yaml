doc: Lets LIRE_MAILLAGE find a Gmsh mesh on another unit, for old studies.
about: |
  Code_Aster converts the file. LIRE_MAILLAGE reads every format, so nothing is written here.
search: convert
example: |
  IMPR_RESU{FICHIER = "square.msh", RESU = _F{MAILLAGE = MESH}}
  PRE_GMSH{FICHIER = "square.msh"}
  SQUARE = LIRE_MAILLAGE{}
rules:
  - at_most_one: [FICHIER, UNITE]
keywords:
  FICHIER: {type: path, extension: true, doc: The file.}
  UNITE: {type: integer, aliases: [UNITE_GMSH], doc: "The unit that is bound to the file; 19 by default."}
  UNITE_MAILLAGE: {type: integer, default: 20, doc: The unit that LIRE_MAILLAGE will read.}
