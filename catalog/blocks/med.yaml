# What LIRE_RESU and LIRE_CHAMP share.
file:
  rules:
    - at_most_one: [FICHIER, UNITE]
    - at_least_one: [MAILLAGE, MODELE]
  keywords:
    FICHIER: {type: path, extension: true, doc: The file.}
    UNITE: {type: integer, doc: "The unit that is bound to the file; 81 by default."}
    FORMAT:
      type: text
      values: [MED]
      refused_values: {IDEAS: "results are read from MED only", IDEAS_DS58: "results are read from MED only"}
      doc: The format of the file.
    MAILLAGE: {type: mesh, doc: "The mesh, whose nodes and cells are in the order of the file's."}
    MODELE: {type: model, doc: "The model, which values in cells need."}

components:
  rules:
    - together: [NOM_CMP, NOM_CMP_MED]
  keywords:
    NOM_CMP: {type: text, many: true, doc: "The components to make. By default all, under their names in the file."}
    NOM_CMP_MED: {type: text, many: true, doc: The name of each in the file.}
