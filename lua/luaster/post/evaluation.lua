-- Fields of functions, and their values. Such a field holds a key at each site, and its table
-- `functions` says what each key stands for; the key 0 stands for 0.
local Field = require "luaster.objects.field"
local compose = require "luaster.core.compose"
local errors = require "luaster.errors"

local evaluation = {}

local AXES = { X = 1, Y = 2, Z = 3 }

-- Keys are unique in the process, so that fields of functions merge like fields of numbers.
local last_key = 0

---@param field Field
---@param f table|number
---@return integer key
function evaluation.enrol(field, f)
  last_key = last_key + 1
  field.functions[last_key] = f
  return last_key
end

---@param layout FieldLayout
---@return Field # X, Y and Z at each site.
function evaluation.positions(layout)
  local field = Field.create {
    mesh = layout.mesh,
    model = layout.model,
    location = layout.location,
    quantity = "GEOM_R",
    components = { "X", "Y", "Z" },
  }
  compose.set_positions(field)
  return field
end

---Finds each parameter among the components of some fields, then the constants, then X, Y and Z.
---@param target Field
---@param sources Field[]
---@param constants table<string, number>
---@return fun(name: string): table|number
local function operand_finder(target, sources, constants)
  local found, positions = setmetatable({}, { __index = constants }), nil
  for _, source in ipairs(sources) do
    if source.mesh ~= target.mesh or source.functions then
      errors.input("the parameters must be fields of numbers, on the mesh of the functions")
    end
    local placed = source:convert(target.location, target.model)
    for number, name in ipairs(source.components) do
      if rawget(found, name) then
        errors.input("two fields give the parameter %s", name)
      end
      found[name] = { placed, number }
    end
  end
  return function(name)
    if not found[name] and AXES[name] then
      positions = positions or evaluation.positions(target)
      return { positions, AXES[name] }
    end
    return found[name] or errors.input("no field has a component %s, which a function takes as a parameter",
      name)
  end
end

---@param field Field Of functions.
---@param sources Field[] Their components are the parameters.
---@param constants table<string, number>?
---@return Field
function evaluation.apply(field, sources, constants)
  local target = Field.create(field:layout { quantity = field.quantity:gsub("F$", "R") })
  local find = operand_finder(target, sources, constants or {})
  local keys = { 0 }
  for key in pairs(field.functions) do
    keys[#keys + 1] = key
  end
  table.sort(keys)
  for _, key in ipairs(keys) do
    local f, operands = field.functions[key] or 0, {}
    f = type(f) == "number" and require("luaster.objects.function").of_constant(f) or f
    for i, name in ipairs(f.parameters) do
      operands[i] = find(name)
    end
    for number in ipairs(field.components) do
      compose.evaluate({ target, number }, { field, number }, key, f, operands)
    end
  end
  return target
end

return evaluation
