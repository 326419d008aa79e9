# The pages of help that are not about one command.
start:
  doc: A study is a short Lua program; each command takes KEYWORD = value pairs and returns an object.
  search: tutorial first beginner introduction wall
  about: |
    The example finds the temperature in a brick wall, held at 20 degrees on one side and cooled by
    the wind on the other. Paste it, or type it and press Tab as you go.

      help "convection"       search in English
      help(AFFE_CHAR_THER)    a command; also help "ECHANGE", or help(RESU)
      help "commands"         list them all
      help "transient"        more topics: syntax, units, prompt
      save "wall.lua"         keep what you typed, as a command file
  example: |
    MESH  = CREA_GRILLE{LONGUEUR = {0.2, 1}, NOMBRE = 10} -- sides XMIN, XMAX...
    MODEL = AFFE_MODELE{MAILLAGE = MESH,
      AFFE = _F{TOUT = "OUI", PHENOMENE = "THERMIQUE", MODELISATION = "PLAN"}}
    BRICK = DEFI_MATERIAU{THER = _F{LAMBDA = 0.8, RHO_CP = 1.6e6}}
    FIELD = AFFE_MATERIAU{MAILLAGE = MESH,
      AFFE = _F{TOUT = "OUI", MATER = BRICK}}
    LOAD  = AFFE_CHAR_THER{MODELE = MODEL,
      TEMP_IMPO = _F{GROUP_MA = "XMIN", TEMP = 20},
      ECHANGE = _F{GROUP_MA = "XMAX", COEF_H = 16, TEMP_EXT = -5}}
    RESU  = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD,
      EXCIT = _F{CHARGE = LOAD}}
    print(RESU:at{0.1, 0.5})
    plot(RESU)

transient:
  doc: A study in time needs a heat capacity (RHO_CP), a list of instants and an initial state.
  search: time unsteady dynamic initial condition step cooling heating
  about: |
    The example goes on from that of help "start". Without ETAT_INIT, the initial state is the
    steady one.
  example: |
    TIMES = DEFI_LIST_REEL{DEBUT = 0, INTERVALLE = _F{JUSQU_A = 36000, NOMBRE = 60}}
    RESU  = THER_LINEAIRE{MODELE = MODEL, CHAM_MATER = FIELD, EXCIT = _F{CHARGE = LOAD},
                          ETAT_INIT = _F{VALE = 20}, INCREMENT = _F{LIST_INST = TIMES}}
    plot(RESU:history{0.1, 0.5})

syntax:
  doc: How a command is written.
  search: language lua braces block list comment _F
  about: |
    Keywords go in braces, with commas between them. A block of keywords is _F{...}; where a keyword
    takes several values or blocks, list them in braces. Texts are in quotes, and yes and no are
    "OUI" and "NON". A comment starts with --. The rest is Lua 5.4: variables, loops and functions.
  aliases: [_F]
  example: |
    local sides = {}
    for i, name in ipairs{"XMIN", "XMAX"} do
      sides[i] = _F{GROUP_MA = name, TEMP = 100 * i}  -- one block for each side
    end
    HELD = AFFE_CHAR_THER{MODELE = MODEL, TEMP_IMPO = sides}

units:
  doc: Any consistent set of units will do; the help gives SI, with temperatures in degrees Celsius.
  search: SI millimetre metre kelvin celsius sign convention insulated adiabatic symmetry
  about: |
    Nothing is converted: scale a mesh in millimetres with MODI_MAILLAGE, or give every property per
    millimetre. Radiation needs degrees Celsius. A positive flux or source heats the body, and a
    boundary without a load is insulated.
  example: |
    MODI_MAILLAGE{reuse = MESH, MAILLAGE = MESH, ECHELLE = 0.001}

prompt:
  doc: The keys and the functions of the prompt.
  search: keys editing history completion quit exit interrupt
  aliases: [save, help]
  about: |2
      Tab               complete a command, keyword, value, group or file
      Up, Down, Ctrl-R  earlier inputs, also those of earlier runs
      Ctrl-C            drop the input, or stop a solve and keep its steps
      Ctrl-D, exit      leave
      _                 the last value shown
      ?ECHANGE          short for help "ECHANGE"
      save "study.lua"  write the inputs that succeeded as a command file

plot:
  doc: Draws a result, a field, a mesh, a function or a table in the terminal.
  search: draw picture view graph curve display visualise show image png svg contour
  about: Keywords may follow, in a second argument. With FICHIER it draws in a file.
  include: [picture/plot_result, picture/plot_curves]
  example: |
    plot(RESU, {NUME_ORDRE = 0})
    plot(RESU:history{0.5, 0.5})
