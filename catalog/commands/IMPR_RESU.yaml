doc: Writes meshes, results and fields to a file.
about: |
  Without FORMAT, the file's extension decides: .med or .rmed for Salome, .vtu or .pvd for ParaView,
  .resu or .txt for text, .msh for Gmsh, .mail for Code_Aster, .png or .svg for a picture.
  Several calls that name one file add to it. A file is replaced only once it is whole.
search: write save export output print paraview salome vtu vtk med picture png convert stress
example: |
  IMPR_RESU{FICHIER = "wall.pvd", RESU = _F{RESULTAT = RESU}}
  IMPR_RESU{FICHIER = "wall.med", RESU = _F{RESULTAT = RESU, NOM_CHAM = "TEMP"}}
rules:
  - at_most_one: [FICHIER, UNITE]
keywords:
  FICHIER: {type: path, extension: true, doc: The file.}
  UNITE: {type: integer, doc: "The unit of the file; by default 80 for MED, 8 for RESULTAT, 26 for ASTER, 37 for GMSH."}
  FORMAT:
    type: text
    values: [MED, VTK, RESULTAT, GMSH, ASTER, PNG, SVG]
    value_aliases: {VTU: VTK, PVD: VTK}
    refused_values:
      IDEAS: universal files are read but not written; use MED
      CASTEM: Castem's format is not written; use MED
    doc: The format. By default that of the file's extension, or else MED.
  VERSION_MED: {type: text, values: ["3.3.1", "4.0.0", "4.1.0"], default: "3.3.1", doc: The version of a new MED file.}
  NIVE_GIBI: {type: integer, no_effect: true, doc: "Serves only Castem's format."}
  VERSION: {type: real, no_effect: true, doc: Gmsh files are written as MSH 4.1.}
  MODELE: {type: model, no_effect: true, doc: A field knows its model.}
  PROC0: {type: yes_no, no_effect: true, doc: Under MPI the first rank writes.}
  FICHIER_UNIQUE: {type: yes_no, no_effect: true, doc: Under MPI there is one file.}
  RESTREINT: {refused: "restrict the fields with GROUP_MA in RESU"}
  CONCEPT: {refused: "materials and loads are not written as fields"}
  RESU:
    many: true
    required: true
    doc: A mesh, a result or a field, and the part of it to write.
    include: [states/many, where/nodes, picture/field]
    rules:
      - at_least_one: [MAILLAGE, RESULTAT, CHAM_GD]
      - at_most_one: [RESULTAT, CHAM_GD]
      - at_most_one: [NOM_CHAM_MED, NOM_RESU_MED]
      - at_most_one: [TOUT_CMP, NOM_CMP]
    keywords:
      MAILLAGE: {type: mesh, doc: A mesh. A result or a field brings its own.}
      RESULTAT: {type: result, doc: A result.}
      CHAM_GD: {type: field, doc: A field.}
      TOUT_CHAM: {type: yes_no, no_effect: true, doc: Every field is written unless NOM_CHAM is given.}
      NOM_CHAM: {type: text, many: true, doc: The fields of the result.}
      TOUT_CMP: {type: text, values: [OUI], doc: "Every component, which is the default."}
      NOM_CMP: {type: text, many: true, doc: The components.}
      NOM_CHAM_MED: {type: text, many: true, doc: The name of each field in a MED file.}
      NOM_RESU_MED: {type: text, doc: "The start of the names in a MED file, in place of the result's name."}
      SOUS_TITRE: {type: text, many: true, doc: Lines to put above a listing.}
      IMPR_COOR: {type: yes_no, doc: Lists the coordinates of each value.}
      VALE_MAX: {type: yes_no, doc: Lists only the greatest value of each component.}
      VALE_MIN: {type: yes_no, doc: Lists only the least value of each component.}
      BORNE_INF: {type: real, doc: Lists only the values from this one upwards.}
      BORNE_SUP: {type: real, doc: Lists only the values up to this one.}
      FORMAT_R: {type: text, default: 1PE21.14, doc: The Fortran format of the numbers in a listing.}
      FORM_TABL: {type: text, no_effect: true, doc: A listing is always a table.}
      TOUT_PARA: {type: yes_no, no_effect: true, doc: A listing gives the order and the instant of each state.}
      NOM_PARA: {type: text, many: true, no_effect: true, doc: A listing gives the order and the instant of each state.}
      TYPE_CHAM: {type: text, no_effect: true, doc: Gmsh gets a flux as a vector and the rest as scalars.}
      CARA_ELEM: {type: orientation, no_effect: true, doc: Serves only shells and beams.}
      INFO_MAILLAGE: {type: yes_no, no_effect: true, doc: More detail in the log.}
      IMPR_NOM_VARI: {type: yes_no, no_effect: true, doc: Serves only mechanics.}
      PARTIE: {type: text, values: [REEL], no_effect: true, doc: Every field is real.}
