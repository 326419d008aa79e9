doc: Binds a logical unit to a file, for the commands that take UNITE. Returns the unit.
about: |
  A unit that --unit binds keeps that file until it is released. A unit that is bound to nothing is
  the file fort.N beside the command file.
search: file unit open close path
example: |
  DEFI_FICHIER{UNITE = 80, FICHIER = "plate.med"}
  IMPR_RESU{FORMAT = "MED", UNITE = 80, RESU = _F{RESULTAT = RESU}}
  DEFI_FICHIER{ACTION = "LIBERER", UNITE = 80}
rules:
  - at_least_one: [FICHIER, UNITE]
keywords:
  ACTION:
    type: text
    default: ASSOCIER
    values: [ASSOCIER, LIBERER, RESERVER]
    doc: ASSOCIER binds the unit, LIBERER releases it, RESERVER binds it for appending.
  UNITE: {type: integer, positive: true, doc: The unit; without it a free one is chosen.}
  FICHIER: {type: path, doc: The file.}
  ACCES:
    type: text
    default: NEW
    values: [NEW, APPEND, OLD]
    doc: APPEND adds text to what the file holds; OLD demands that it exists.
  TYPE:
    type: text
    values: [ASCII, BINARY, BINARE, LIBRE]
    no_effect: true
    doc: Kind of file; the command that uses it knows.
