local Function = require "luaster.objects.function"
local compiler = require "luaster.formula.compiler"
local core = require "luaster.core.function"
local chunks = require "luaster.chunks"
local errors = require "luaster.errors"
local expression = require "luaster.formula.expression"

---@param args table
local function check_parameters(args)
  local seen = {}
  for _, name in ipairs(args.NOM_PARA) do
    if seen[name] then
      errors.at(args, "NOM_PARA", '"%s" is there twice', name)
    elseif type(args.VALE) == "string" and not (name:find("^[%a_][%w_]*$") and chunks.load("local " .. name, "=")) then
      errors.at(args, "NOM_PARA", '"%s" is not a Lua name; rename it, or give VALE as a function', name)
    end
    seen[name] = true
  end
  if #args.NOM_PARA > core.MAX_PARAMETERS then
    errors.at(args, "NOM_PARA", "a formula has at most %d parameters", core.MAX_PARAMETERS)
  end
end

---@param args table
---@param study table
---@return Function
return function(args, study)
  check_parameters(args)
  study.before_command.formulas = compiler.refresh_all
  local value = args.VALE
  if type(value) == "string" then
    return Function.of_formula(args.NOM_PARA, expression.load(args, study.env), value:match("^%s*(.-)%s*$"))
  elseif type(value) == "function" then
    return Function.of_formula(args.NOM_PARA, value)
  elseif type(value) == "number" or Function.is(value) then
    return Function.of_formula(args.NOM_PARA, function(...)
      return type(value) == "number" and value or value(...)
    end)
  end
  errors.at(args, "VALE", "give a Lua expression in a string, or a Lua function of %s",
    table.concat(args.NOM_PARA, ", "))
end
