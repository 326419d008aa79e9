# What the objects that commands return can be asked. A name in square brackets may be left out.
result:
  doc: The states that a solve computed, each with its instant and its fields.
  search: value point probe maximum minimum history query
  methods:
    at: {call: "RESU:at(point, [time], [field], [component])", doc: "The value at any point and instant; by default TEMP, at the last instant."}
    history: {call: "RESU:history(point, [field], [component])", doc: "The value at a point, as a function of time."}
    extremes: {call: "RESU:extremes([time], [field], [component])", doc: "The least and the greatest value, each with its place and instant."}
    values: {call: "RESU:values([time], [field], [component])", doc: "The values at a stored instant, as a Lua array."}
    field: {call: "RESU:field([field], [time])", doc: A field at a stored instant.}
    times: {call: "RESU:times()", doc: The stored instants.}
    field_names: {call: "RESU:field_names()", doc: The names of the stored fields.}
  example: |
    local coldest, hottest = RESU:extremes()
    print(RESU:at{0.5, 0.5}, hottest.value - coldest.value, #RESU:values())

field:
  doc: Values on the nodes or in the cells of a mesh.
  methods:
    at: {call: "T:at(point, [component])", doc: The value at any point.}
    extremes: {call: "T:extremes([component], [group])", doc: "The least and the greatest value, each with its place."}
    values: {call: "T:values([component], [group])", doc: "The values, as a Lua array."}
    positions: {call: "T:positions([component], [group])", doc: Where those values lie.}
  example: |
    T = CREA_CHAMP{OPERATION = "EXTR", TYPE_CHAM = "NOEU_TEMP_R", RESULTAT = RESU, NOM_CHAM = "TEMP", NUME_ORDRE = 1}
    print(T:at{0.5, 0.5}, #T:values("TEMP", "XMIN"))

mesh:
  doc: Nodes, cells and their groups. Nodes and cells are numbered from 1, or given by name.
  methods:
    node_count: {call: "MESH:node_count()", doc: The number of nodes.}
    cell_count: {call: "MESH:cell_count()", doc: The number of cells.}
    bounds: {call: "MESH:bounds()", doc: The lowest and the highest corner.}
    position: {call: "MESH:position(node)", doc: "Its x, y and z."}
    cell: {call: "MESH:cell(cell)", doc: Its type and its nodes.}
    group_names: {call: "MESH:group_names(entity)", doc: 'The groups of "cells" or of "nodes".'}
    group: {call: "MESH:group(entity, name)", doc: The members of a group.}
    move: {call: "MESH:move(map)", doc: "Moves each node to what map(x, y, z) returns."}
  example: |
    print(MESH:node_count(), MESH:position(MESH:group("nodes", "XMAX")[1]))

table:
  doc: "Rows with named columns. #TABLE counts the rows, TABLE[2] is a row and TABLE.INST a column."
  methods:
    column: {call: "TABLE:column(name)", doc: "A column, as a Lua array."}
    add_row: {call: "TABLE:add_row(row)", doc: "Adds a row, given as {NAME = value, ...}."}
  example: |
    BALANCE = CALC_BILAN{RESULTAT = RESU}
    print(#BALANCE, BALANCE[1].TYPE, BALANCE:column("PUISSANCE")[1])

function:
  doc: "A table or a formula. Call it with its parameters in order, F(2), or by name, F{INST = 2}."
  methods:
    sample: {call: "F:sample(values)", doc: Its values at many points; give an array for each parameter.}
  example: |
    RAMP = DEFI_FONCTION{NOM_PARA = "INST", VALE = {0, 20, 10, 120}}
    print(RAMP(2), RAMP{INST = 2}, RAMP:sample{0, 5, 10}[2])
