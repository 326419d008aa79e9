doc: Filters, sorts, joins or extends a table.
search: table filter sort merge join column formula statistics
returns: table
example: |
  DATA = CREA_TABLE{LISTE = {_F{PARA = "INST", LISTE_R = {0, 60, 120}}, _F{PARA = "TEMP", LISTE_R = {20, 71, 88}}}}
  KELVIN = FORMULE{NOM_PARA = "TEMP", VALE = "TEMP + 273.15"}
  LATE = CALC_TABLE{TABLE = DATA, ACTION = {
    _F{OPERATION = "FILTRE", NOM_PARA = "INST", CRIT_COMP = "GT", VALE = 0},
    _F{OPERATION = "OPER", FORMULE = KELVIN, NOM_PARA = "T_K"}}}
keywords:
  TABLE: {type: table, required: true, doc: The table.}
  reuse: {type: table, doc: "The same table, to change it in place."}
  TITRE: {type: text, doc: The title that IMPR_TABLE prints.}
  TYPE_TABLE: {type: text, no_effect: true, doc: All tables are of one type.}
  ACTION:
    many: true
    required: true
    doc: The operations, applied in turn.
    keywords:
      OPERATION:
        type: text
        required: true
        values: [FILTRE, EXTR, SUPPRIME, RENOMME, TRI, UNIQUE, COMB, OPER, AJOUT_LIGNE, AJOUT_COLONNE, CALCUL,
                 STATISTIQUES]
        value_aliases: {AJOUT: AJOUT_LIGNE}
        doc: What to do.
        about: |
          FILTRE keeps some rows, TRI sorts them and UNIQUE drops repeats. EXTR keeps some columns, SUPPRIME
          drops some and RENOMME renames one. COMB joins another table. OPER computes a column, AJOUT_COLONNE
          and AJOUT_LIGNE add given values. CALCUL reduces columns, and STATISTIQUES counts cells.
    when:
      - if: {OPERATION: [FILTRE]}
        include: table/filter
      - if: {OPERATION: [TRI]}
        include: table/sort
      - if: {OPERATION: [EXTR, SUPPRIME, UNIQUE, AJOUT_LIGNE, AJOUT_COLONNE, CALCUL]}
        keywords:
          NOM_PARA: {type: text, many: true, required: true, doc: The columns.}
      - if: {OPERATION: [UNIQUE, COMB]}
        keywords:
          FORMAT_R: {type: text, doc: "Reals are equal if this Fortran format, such as E12.5, writes them alike."}
      - if: {OPERATION: [RENOMME]}
        keywords:
          NOM_PARA: {type: text, many: 2, required: true, doc: The old name and the new.}
      - if: {OPERATION: [COMB]}
        keywords:
          TABLE: {type: table, required: true, doc: The other table. Its cells win.}
          NOM_PARA: {type: text, many: true, doc: Rows that agree in these columns are joined; others are appended.}
          RESTREINT: {type: yes_no, default: NON, doc: Keeps only the rows that were joined.}
      - if: {OPERATION: [OPER]}
        keywords:
          FORMULE: {type: function, required: true, doc: A function whose parameters are columns.}
          NOM_PARA: {type: text, required: true, doc: The new column.}
          NOM_COLONNE: {type: text, many: true, doc: "The column for each parameter, if their names differ."}
      - if: {OPERATION: [AJOUT_LIGNE]}
        keywords:
          VALE: {type: any, many: true, required: true, doc: A number or a text for each column.}
      - if: {OPERATION: [AJOUT_COLONNE]}
        rules:
          - exactly_one: [VALE, VALE_COLONNE]
        keywords:
          VALE: {type: any, many: true, doc: "For each new column, the value of all its cells."}
          VALE_COLONNE: {type: any, many: true, doc: The cells of one new column.}
      - if: {OPERATION: [CALCUL]}
        keywords:
          TYPE_CALCUL:
            type: text
            many: true
            required: true
            values: [MAXI, MINI, SOMM, MOY, MAXI_ABS, MINI_ABS, SOMM_ABS]
            doc: One row for each; under reuse they are appended.
