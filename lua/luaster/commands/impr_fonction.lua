local Function = require "luaster.objects.function"
local Table = require "luaster.objects.table"
local curves = require "luaster.picture.curves"
local errors = require "luaster.errors"
local output = require "luaster.table.output"
local tabulation = require "luaster.formula.tabulation"
local text = require "luaster.table.text"

---@param block table
---@return number[] x, number[] y
local function given_points(block)
  local at = block.LIST_PARA and block.LIST_PARA.values
  if block.ABSCISSE or block.LIST_RESU then
    local x, y = block.ABSCISSE or at, block.ORDONNEE or block.LIST_RESU.values
    tabulation.require_same_length(block, block.ORDONNEE and "ORDONNEE" or "LIST_RESU", x, y)
    return x, y
  end
  at = at or type(block.FONC_X) == "table" and block.FONC_X.abscissae
    or errors.at(block, "LIST_PARA", "FONC_X has no abscissae of its own; list them here")
  return Function.along(block.FONC_X, at), Function.along(block.FONC_Y, at)
end

---@param block table
---@param smooth boolean
---@return Curve[]
local function curves_of(block, smooth)
  local found
  if block.FONCTION then
    found = curves.of_function(block.FONCTION, block.LIST_PARA and block.LIST_PARA.values, smooth)
  else
    local x, y = given_points(block)
    found = { { x = x, y = y } }
  end
  for _, curve in ipairs(found) do
    curve.label = block.LEGENDE and (#found > 1 and block.LEGENDE .. ", " .. curve.label or block.LEGENDE)
      or curve.label
    curve.markers = (block.MARQUEUR or 0) > 0 or block.STYLE == 0
    curve.line = block.STYLE ~= 0
    if block.TRI:find("^X") then
      curve.x, curve.y = tabulation.sorted(curve.x, curve.y)
    elseif block.TRI:find("^Y") then
      curve.y, curve.x = tabulation.sorted(curve.y, curve.x)
    end
  end
  return found
end

---@param a number[]
---@param b number[]
---@return boolean
local function same_values(a, b)
  local same = #a == #b
  for index = 1, #a do
    same = same and a[index] == b[index]
  end
  return same
end

---One column for each curve, and one for its abscissae unless they are those of the curve before.
---@param all Curve[]
---@return Table
local function as_table(all)
  local made = Table.create()
  ---@param name string
  ---@param values number[]
  local function add(name, values)
    name = made:position(name) and ("%s_%d"):format(name, #made.columns + 1) or name
    made:add_column(name)
    for index, value in ipairs(values) do
      made.rows[index] = made.rows[index] or {}
      made.rows[index][name] = value + 0.0
    end
  end
  for index, curve in ipairs(all) do
    if index == 1 or not same_values(curve.x, all[index - 1].x) then
      add(curve.x_name or "X", curve.x)
    end
    add(curve.label or curve.y_name or "Y", curve.y)
  end
  return made
end

---@param args table
---@param study Study
return function(args, study)
  local format, all = output.format(study, args), {}
  for _, block in ipairs(args.COURBE) do
    local found = errors.within(block, nil, curves_of, block, format == "PNG" or format == "SVG")
    table.move(found, 1, #found, #all + 1, all)
  end
  if format == "TABLEAU" or format == "CSV" then
    local made = as_table(all)
    made.title = (args.TITRE or "") .. "\n" .. (args.SOUS_TITRE or "")
    output.text(study, args, text.document(made, format, args))
  else
    output.chart(study, args, format, all)
  end
end
