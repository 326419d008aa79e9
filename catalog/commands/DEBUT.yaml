doc: Marks the start of a study. It is optional.
search: begin start
example: |
  DEBUT{}
include: session/settings
