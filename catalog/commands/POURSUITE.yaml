doc: Marks the start of a later stage of a study.
about: |
  The stages of an .export file run one after the other and share their variables. No database is
  kept between runs: to go on from an earlier run, read its result with LIRE_RESU.
search: continue restart stage
example: |
  FIN{}
  POURSUITE{}
include: session/settings
