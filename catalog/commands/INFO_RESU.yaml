doc: Prints the instants and the fields of a result.
example: |
  INFO_RESU{RESULTAT = RESU}
keywords:
  RESULTAT: {type: result, doc: The result; by default each that a global variable holds.}
  UNITE: {type: integer, no_effect: true, doc: The summary goes to the log.}
