doc: Removes the variables that hold some objects, and frees their memory if nothing else needs them.
about: An object that several variables hold stays in all of them.
search: delete destroy free memory
example: |
  DETRUIRE{NOM = RESU}
rules:
  - exactly_one: [NOM, CONCEPT, OBJET]
keywords:
  NOM: {type: any, many: true, doc: The objects.}
  CONCEPT:
    many: true
    doc: The same, as versions up to 15 write it.
    keywords:
      NOM: {type: any, many: true, required: true, doc: The objects.}
  OBJET: {refused: "there is no database of named arrays; give the object as NOM"}
  ALARME: {type: yes_no, no_effect: true, doc: Code_Aster's warning about a missing object.}
