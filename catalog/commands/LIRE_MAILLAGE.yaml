doc: Reads a mesh from a MED, Gmsh, Aster or IDEAS file.
about: |
  The format is known from the file's content. Gmsh's physical groups become groups of cells, under
  their names and as GM plus their tag.
search: read import load open mesh msh med mail unv gmsh salome
returns: mesh
example: |
  IMPR_RESU{FICHIER = "square.msh", RESU = _F{MAILLAGE = MESH}}
  SQUARE = LIRE_MAILLAGE{FICHIER = "square.msh"}
rules:
  - at_most_one: [FICHIER, UNITE]
keywords:
  FICHIER: {type: path, extension: true, doc: The file.}
  UNITE: {type: integer, doc: "The unit that is bound to the file; 20 by default."}
  FORMAT:
    type: text
    values: [MED, GMSH, ASTER, IDEAS]
    refused_values: {GIBI: "Castem's files are not read; save the mesh as MED"}
    no_effect: true
    doc: The file's content decides.
  NOM_MED: {type: text, doc: Which mesh of a MED file. The first by default.}
  CREA_GROUP_COUL: {type: yes_no, default: NON, doc: Makes groups COUL_n from the colours of an IDEAS file.}
  INFO_MED: {type: integer, no_effect: true, doc: Level of detail about a MED file.}
  INFO: {type: integer, doc: "With 2, the log also lists the types of cell and the groups."}
  VERI_MAIL:
    no_effect: true
    doc: Flat and tangled cells are always refused, when they are integrated.
    keywords:
      VERIF: {type: yes_no, no_effect: true, doc: Whether to check the mesh.}
      APLAT: {type: real, no_effect: true, doc: The ratio of edges below which a cell is reported.}
  PARTITIONNEUR: {type: text, no_effect: true, doc: Under MPI every rank reads the whole mesh.}
  RENOMME: {refused: "groups keep their whole names, so none needs renaming; DEFI_GROUP gives one a second name"}
  ABSC_CURV: {refused: curvilinear abscissae serve only beams and pipes}
