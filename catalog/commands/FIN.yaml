doc: Marks the end of a study or of a stage. It is optional, and what follows it still runs.
search: end finish stop
example: |
  FIN{}
keywords:
  INFO_RESU: {type: yes_no, no_effect: true, doc: Lists the results; print(RESU) does that.}
  RETASSAGE: {type: yes_no, no_effect: true, doc: Compacts the database; none is kept.}
  FORMAT_HDF: {type: yes_no, no_effect: true, doc: Format of the database; none is kept.}
  PROC0: {type: yes_no, no_effect: true, doc: Which ranks save the database; none is kept.}
  STATUT: {type: integer, no_effect: true, doc: Code_Aster's own exit status.}
  UNITE: {type: integer, no_effect: true, doc: Unit of the closing statistics.}
  INFO_BASE: {type: yes_no, no_effect: true, doc: Describes the database; none is kept.}
