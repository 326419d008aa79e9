doc: Defines a function by a Lua expression or a Lua function.
about: |
  A text sees its parameters, any other keyword given here, the study's globals with the values that
  they have now, and the mathematical names bare: sin, exp, log, sqrt, erf, pi, min, max and so on. It
  may call other functions. A choice is written "X < 1 and 100 or 0".

  A Lua function receives the parameters in order.

  Either is compiled where it can be, and then costs a few nanoseconds a point. Printing the formula
  tells whether it was.
search: formula expression analytic function equation moving source gaussian
returns: function
example: |
  WAVE = FORMULE{NOM_PARA = "INST", VALE = "20 + swing * sin(2 * pi * INST / 86400)", swing = 8}
  SPOT = FORMULE{NOM_PARA = {"X", "Y", "INST"}, VALE = function(x, y, t)
    return 1e6 * math.exp(-((x - 0.01 * t)^2 + y^2) / 0.05^2)
  end}
free_keywords: Values and functions that the text of VALE uses by name.
keywords:
  NOM_PARA: {type: text, many: true, required: true, doc: "The parameters, such as INST (time), X, Y, Z or TEMP."}
  VALE: {type: any, required: true, doc: "A Lua expression in a string, or a Lua function."}
  VALE_C: {refused: thermal data are real}
