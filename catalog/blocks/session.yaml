settings:
  keywords:
    LANG: {type: text, no_effect: true, doc: Language of the messages; they are always in English.}
    PAR_LOT: {type: yes_no, no_effect: true, doc: Commands always run one by one.}
    IMPR_MACRO: {type: yes_no, no_effect: true, doc: Echo of the commands within a macro.}
    FORMAT_HDF: {type: yes_no, no_effect: true, doc: Format of the database; none is kept.}
    IGNORE_ALARM: {type: text, many: true, no_effect: true, doc: Code_Aster's warnings to hide.}
    CODE: {type: any, no_effect: true, doc: Marks a validation case.}
    ERREUR: {type: any, no_effect: true, doc: What an error does; it always stops the study.}
    DEBUG: {type: any, no_effect: true, doc: Checks of Code_Aster's own data.}
    BASE: {type: any, no_effect: true, doc: Files of the database; none is kept.}
    CATALOGUE: {type: any, no_effect: true, doc: Files of Code_Aster's catalogue of elements.}
    MEMOIRE: {type: any, no_effect: true, doc: Sizes of Code_Aster's blocks of memory.}
    MESURE_TEMPS: {type: any, no_effect: true, doc: Detail of the timings; see --timings.}
    RESERVE_CPU: {type: any, no_effect: true, doc: Time set aside to save the database.}
