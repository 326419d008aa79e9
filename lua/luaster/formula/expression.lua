-- Turns the text of a formula into a Lua function of its parameters.
local bytecode = require "luaster.formula.bytecode"
local chunks = require "luaster.chunks"
local errors = require "luaster.errors"
local library = require "luaster.formula.library"

local expression = {}

local PYTHON_HABITS = {
  { "%*%*", "write a power as a^b" },
  { "!=", "write ~= for !=" },
  { "%f[%w_]if%f[^%w_]", 'write a choice as "condition and a or b"' },
}

---@param args table
---@param scope table
---@return function
local function parse(args, scope)
  local text = args.VALE
  if text:find("%-%-[%w_(.]") then
    errors.at(args, "VALE", '"--" starts a comment in Lua; put a space between the two signs')
  end
  local source = ("return function(%s) return (%s\n) end"):format(table.concat(args.NOM_PARA, ", "), text)
  local chunk, failure = chunks.load(source, "=VALE", scope)
  if chunk then
    return chunk()
  end
  local cure = ""
  for _, habit in ipairs(PYTHON_HABITS) do
    cure = text:find(habit[1]) and "; " .. habit[2] or cure
  end
  errors.at(args, "VALE", '"%s" is not a Lua expression: %s%s', text, failure:gsub("^VALE:%d+: ", ""), cure)
end

---@param scopes table[]
---@param parameters string[]
---@return string[]
local function visible_names(scopes, parameters)
  local names = { table.unpack(parameters) }
  for _, scope in ipairs(scopes) do
    for name in pairs(scope) do
      names[#names + 1] = type(name) == "string" and name or nil
    end
  end
  return names
end

---Besides its parameters the text sees, first to last: the names given as keywords, the study's globals
---with the values that they have now, the mathematical names, and Lua's library.
---@param args table of FORMULE
---@param globals table
---@return function
function expression.load(args, globals)
  local scopes, scope = { args.free_keywords or {}, globals, library.names, _G }, {}
  for name in args.VALE:gmatch("[%a_][%w_]*") do
    for _, outer in ipairs(scopes) do
      if scope[name] == nil then
        scope[name] = rawget(outer, name)
      end
    end
  end
  local definition = parse(args, scope)
  for _, name in ipairs(bytecode.globals(definition)) do
    if scope[name] == nil then
      errors.at(args, "VALE", '"%s" has no value: list it in NOM_PARA, or pass it as the keyword %s = ...%s',
        name, name, errors.suggest(name, visible_names(scopes, args.NOM_PARA)))
    end
  end
  return definition
end

return expression
