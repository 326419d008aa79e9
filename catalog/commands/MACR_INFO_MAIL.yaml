doc: Prints the counts, the extent and the groups of a mesh, as print does.
about: It measures no quality. Flat and tangled cells are refused when they are integrated.
example: |
  MACR_INFO_MAIL{MAILLAGE = MESH}
keywords:
  MAILLAGE: {type: mesh, required: true, doc: The mesh.}
  NOMBRE: {type: yes_no, no_effect: true, doc: The summary is always the same.}
  TAILLE: {type: yes_no, no_effect: true, doc: The summary is always the same.}
  QUALITE: {type: yes_no, no_effect: true, doc: The summary is always the same.}
  DIAMETRE: {type: yes_no, no_effect: true, doc: The summary is always the same.}
  CONNEXITE: {type: yes_no, no_effect: true, doc: The summary is always the same.}
  INTERPENETRATION: {type: yes_no, no_effect: true, doc: The summary is always the same.}
  PROP_CALCUL: {type: yes_no, no_effect: true, doc: The summary is always the same.}
  LANGUE: {type: any, no_effect: true, doc: A setting of the HOMARD program.}
  VERSION_HOMARD: {type: any, no_effect: true, doc: A setting of the HOMARD program.}
  ELEMENTS_ACCEPTES: {type: any, no_effect: true, doc: A setting of the HOMARD program.}
  MAILLAGE_FRONTIERE: {type: any, no_effect: true, doc: A setting of the HOMARD program.}
  GROUP_MA_FRONT: {type: any, no_effect: true, doc: A setting of the HOMARD program.}
  LOGICIEL: {type: any, no_effect: true, doc: A setting of the HOMARD program.}
  UNITE: {type: any, no_effect: true, doc: A setting of the HOMARD program.}
