-- Functions, tables and arrays as curves.
local Axis = require "luaster.picture.axis"
local Function = require "luaster.objects.function"
local errors = require "luaster.errors"
local object = require "luaster.object"

local curves = {}

---@class Curve
---@field x number[]
---@field y number[]
---@field x_name string?
---@field y_name string?
---@field label string?
---@field markers boolean?
---@field line boolean? True by default.

---@alias Chart Curve[]

local SAMPLES = 600

---@param low number
---@param high number
---@param count integer Of intervals.
---@param geometric boolean?
---@param points number[]? Receives all but the first.
---@return number[]
local function spread(low, high, count, geometric, points)
  points = points or { low }
  for index = 1, count - 1 do
    points[#points + 1] = geometric and low * (high / low) ^ (index / count) or low + (high - low) * index / count
  end
  points[#points + 1] = high
  return points
end

---A table's abscissae, and more between them where its graph is not straight.
---@param f Function
---@return number[]
local function smooth_abscissae(f)
  local rule, x = f.interpolation, f.abscissae
  if rule and rule.abscissa_scale ~= "LOG" and rule.ordinate_scale ~= "LOG" then
    return x
  end
  local points = { x[1] }
  for k = 2, #x do
    spread(x[k - 1], x[k], SAMPLES // #x + 1, rule and rule.abscissa_scale == "LOG", points)
  end
  return points
end

---@param f Function|number
---@param at number[]? The function's own abscissae by default.
---@param smooth boolean?
---@return Curve[] curves One for each curve of a nappe.
function curves.of_function(f, at, smooth)
  f = type(f) == "number" and Function.of_constant(f) or f
  if f.curves then
    local found = {}
    for index, curve in ipairs(f.curves) do
      found[index] = curves.of_function(curve, at, smooth)[1]
      found[index].label, found[index].y_name = ("%s = %.6g"):format(f.parameters[1], f.abscissae[index]), f.result
    end
    return found
  elseif not at and not f.abscissae then
    errors.input("a %s has no abscissae of its own; give LIST_PARA to IMPR_FONCTION, or BORNE_X to plot", f.form)
  end
  at = at or smooth and smooth_abscissae(f) or f.abscissae
  local name = object.name(f)
  return { { x = at, y = Function.along(f, at), x_name = f.parameters[1], y_name = f.result,
    label = name ~= "FUNCTION" and name or nil } }
end

-- Columns that say where and when a row is. The first of them that varies makes a good abscissa.
local PLACES = { "ABSC_CURV", "INST", "COOR_X", "COOR_Y", "COOR_Z", "NUME_ORDRE", "POINT" }

-- Columns that tell apart the curves that one table holds.
local SERIES = { "INTITULE", "TYPE", "LIEU", "NOM_CHAM", "NOM_CMP", "EXTREMA", "QUANTITE" }

---@param source Table
---@param name string
---@return boolean
local function varies(source, name)
  for _, row in ipairs(source.rows) do
    if row[name] ~= source.rows[1][name] then
      return true
    end
  end
  return false
end

---@param source Table
---@return string[] names The abscissa, then the ordinates.
local function natural_columns(source)
  local names, is_place = {}, {}
  for _, name in ipairs(PLACES) do
    is_place[name] = true
    names[1] = names[1] or varies(source, name) and name or nil
  end
  for _, name in ipairs(source.columns) do
    for _, row in ipairs(is_place[name] and {} or source.rows) do
      if row[name] then
        names[#names + 1] = type(row[name]) == "number" and name or nil
        break
      end
    end
  end
  return names
end

---Splits the rows into series: by their labels, their instant, and their node if they form a history.
---@param source Table
---@param abscissa string
---@return {label: string, rows: Row[]}[]
local function series_of(source, abscissa)
  local keys, series, known = {}, {}, {}
  for _, name in ipairs { abscissa == "INST" and "NOEUD" or "INST", table.unpack(SERIES) } do
    keys[#keys + 1] = varies(source, name) and name or nil
  end
  for _, row in ipairs(source.rows) do
    local parts, identity = {}, ""
    for _, name in ipairs(keys) do
      parts[#parts + 1] = type(row[name]) == "number" and ("%s = %.6g"):format(name, row[name]) or row[name]
      identity = ("%s %q"):format(identity, row[name])
    end
    if not known[identity] then
      known[identity] = { label = table.concat(parts, " "), rows = {} }
      series[#series + 1] = known[identity]
    end
    table.insert(known[identity].rows, row)
  end
  return series
end

---@param source Table
---@param options table
---@return Curve[]
local function of_table(source, options)
  local names, found = options.NOM_PARA or natural_columns(source), {}
  for _, name in ipairs(names) do
    source:require_column(name, options)
  end
  if #names < 2 then
    errors.at(options, "NOM_PARA", "name the column of the abscissae, then those of the curves")
  end
  for _, series in ipairs(series_of(source, names[1])) do
    for index = 2, #names do
      local x, y = require("luaster.table.rows").points(series, names[1], names[index])
      local label = series.label == "" and (options.LEGENDE or names[index])
        or #names > 2 and names[index] .. ", " .. series.label or series.label
      found[#found + 1] = { x = x, y = y, x_name = names[1], y_name = names[index], label = label }
    end
  end
  return found
end

---@param values number[]
---@return Curve[]
local function of_numbers(values)
  local x = {}
  for index, value in ipairs(values) do
    if type(value) ~= "number" or value - value ~= 0 then
      errors.input("item %d of the array is not a finite number", index)
    end
    x[index] = index
  end
  return { { x = x, y = values } }
end

---@param subject any A function, a table, a list, an array of numbers, or an array of any of these.
---@param options table With the keywords of picture/chart.
---@return Chart
function curves.of(subject, options)
  local kind, bounds = object.kind(subject), Axis.given(options, "BORNE_X", options.ECHELLE_X == "LOG")
  if type(subject) == "function" then
    subject, kind = Function.of_formula({ "x" }, subject), "function"
  end
  if kind == "function" then
    local at = bounds and not subject.abscissae and spread(bounds.low, bounds.high, SAMPLES, bounds.logarithmic)
    return curves.of_function(subject, at or nil, true)
  elseif kind == "table" then
    return of_table(subject, options)
  elseif kind == "list" or kind == "time_list" or not kind and type(subject) == "table" and math.type(subject[1]) then
    return of_numbers(subject.values or subject)
  elseif kind or type(subject) ~= "table" or #subject == 0 then
    errors.input("cannot draw %s; give one result, field or mesh, or functions, tables or arrays of numbers",
      require("luaster.validate.value").describe(subject))
  end
  local all = {}
  for _, part in ipairs(subject) do
    if ({ result = true, field = true, mesh = true })[object.kind(part)] then
      errors.input("only curves can be drawn together; write plot(%s), without braces", object.name(part))
    end
    local found = curves.of(part, options)
    table.move(found, 1, #found, #all + 1, all)
  end
  return all
end

return curves
