doc: Runs another command file, which shares the variables of this one.
about: A file whose name ends in .lua is Lua; any other is Code_Aster's Python.
search: import library shared file
example: |
  local file = io.open("copper.lua", "w")
  file:write("COPPER = DEFI_MATERIAU{THER = _F{LAMBDA = 390}}"):close()
  INCLUDE{FICHIER = "copper.lua"}
  print(COPPER)
rules:
  - exactly_one: [FICHIER, UNITE]
keywords:
  FICHIER: {type: path, extension: true, doc: The file to run.}
  UNITE: {type: integer, doc: The logical unit that is bound to it.}
  DONNEE: {refused: "there is no folder of external data; give the file's path as FICHIER"}
  ALARME: {type: yes_no, no_effect: true, doc: Code_Aster's warning about this command.}
