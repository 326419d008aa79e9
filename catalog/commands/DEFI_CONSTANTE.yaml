doc: Defines a function that has one value everywhere.
about: A plain number serves wherever a function is accepted.
search: constant function
returns: function
example: |
  AMBIENT = DEFI_CONSTANTE{VALE = 20}
keywords:
  VALE: {type: real, required: true, doc: The value.}
  NOM_RESU: {type: text, doc: What the value is.}
