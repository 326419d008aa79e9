-- CREA_CHAMP's operation EXTR: a field taken from a result, a mesh or a table.
local Field = require "luaster.objects.field"
local compose = require "luaster.core.compose"
local core = require "luaster.core.field"
local errors = require "luaster.errors"
local mesh_core = require "luaster.core.mesh"
local quantities = require "luaster.post.quantities"
local states = require "luaster.post.states"

local extraction = {}

local MERGES = { MAXI = "max", MINI = "min", MAXI_ABS = "max_abs", MINI_ABS = "min_abs" }

---The extreme of each value over some states, or the first instant at which it is reached.
---@param args table
---@return Field
local function envelope(args)
  local result, values, instants = args.RESULTAT, nil, nil
  for _, state in ipairs(result:select_states(args)) do
    local field = result:field(args.NOM_CHAM, state, args)
    values, instants = values or Field.create(field), instants or Field.create(field)
    for i in ipairs(field.components) do
      compose.merge({ values, i }, { field, i }, MERGES[args.TYPE_MAXI],
        { mark = { instants, i }, stamp = state.time })
    end
  end
  if args.TYPE_RESU == "VALE_ABS" then
    for i in ipairs(values.components) do
      compose.merge({ values, i }, { values, i }, "max", { scale = -1 })
    end
  end
  return args.TYPE_RESU == "INST" and instants or values
end

---@param args table
---@return Field
local function interpolate(args)
  local result, sum = args.RESULTAT, nil
  for _, part in ipairs(states.around(result, args.INST, args)) do
    local field = result:field(args.NOM_CHAM, part.state, args)
    sum = sum or Field.create(field)
    for i in ipairs(field.components) do
      compose.merge({ sum, i }, { field, i }, "add", { scale = part.weight })
    end
  end
  return sum
end

---@param args table
---@param layout FieldLayout
---@return Field
function extraction.from_result(args, layout)
  local result = args.RESULTAT
  local field = args.TYPE_MAXI and envelope(args)
    or args.INTERPOL == "LIN" and args.INST and interpolate(args)
    or result:field(args.NOM_CHAM, result:find_state(args), args):copy()
  if field.location ~= layout.location or field.quantity ~= layout.quantity then
    errors.at(args, "TYPE_CHAM", 'the field %s is of type "%s"', args.NOM_CHAM, field:type_name())
  end
  return field
end

---@param args table
---@param layout FieldLayout
---@param row table
---@param number integer
---@return integer
local function owner_of_row(args, layout, row, number)
  local nodal = layout.location == "NOEU"
  local column = nodal and "NOEUD" or "MAILLE"
  local owner = row[column] and mesh_core.find(layout.mesh,
    nodal and "nodes" or "cells", tostring(row[column]))
  return owner or errors.at(args, "TABLE", "row %d: column %s names nothing in %s",
    number, column, layout.mesh.source)
end

---@param args table
---@param field Field
---@param row table
---@param number integer
---@param owner integer
---@return integer
local function point_of_row(args, field, row, number, owner)
  local count = core.points(field, owner)
  for point = 1, count do
    local node = field.location == "ELNO" and field.mesh:node_name(core.node(field, owner, point))
    if count == 1 or row.POINT == point or node == row.NOEUD then
      return point
    end
  end
  errors.at(args, "TABLE", "row %d: POINT or NOEUD names none of the %d points of cell %s",
    number, count, row.MAILLE)
end

---Each row has NOEUD, or MAILLE and POINT, and a column for each component.
---@param args table
---@param layout FieldLayout
---@return Field
function extraction.from_table(args, layout)
  local columns = {}
  for _, name in ipairs(args.TABLE.columns) do
    columns[name] = true
  end
  layout.components = quantities.ordered(columns, layout.quantity)
  if #layout.components == 0 then
    errors.at(args, "TABLE", "no column is named after a component of %s", layout.quantity)
  end
  local field = Field.create(layout)
  for number, row in ipairs(args.TABLE.rows) do
    local owner = owner_of_row(args, layout, row, number)
    local point = point_of_row(args, field, row, number, owner)
    for i, name in ipairs(field.components) do
      if type(row[name]) == "number" then
        core.set(field, owner, point, i, row[name])
      elseif row[name] then
        errors.at(args, "TABLE", "row %d: %s is not a number", number, name)
      end
    end
  end
  return field
end

return extraction
