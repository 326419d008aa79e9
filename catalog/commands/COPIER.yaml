doc: Copies an object, so that the copy can be changed and the original stays as it is.
search: copy duplicate clone
example: |
  MOVED = COPIER{CONCEPT = MESH}
  MODI_MAILLAGE{reuse = MOVED, MAILLAGE = MOVED, TRANSLATION = {2, 0}}
keywords:
  CONCEPT: {type: any, required: true, doc: "A mesh, a field, a result, a table or any other object."}
  reuse: {type: any, no_effect: true, doc: The copy is always a new object.}
