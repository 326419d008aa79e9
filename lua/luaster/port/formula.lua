-- Translates, while a study runs, a FORMULE whose text or parameters are computed.

local Program = require "luaster.port.program"
local errors = require "luaster.errors"
local expression = require "luaster.port.parse.expression"
local kinds = require "luaster.port.analyse.kinds"
local spelling = require "luaster.port.analyse.spelling"

--- The formula's own parameters, then the names passed to it.
---@param keywords table
---@return port.Node[]
local function parameters_of(keywords)
  local parameters = {}
  for index, name in
    ipairs(type(keywords.NOM_PARA) == "table" and keywords.NOM_PARA or { keywords.NOM_PARA })
  do
    parameters[index] = { tag = "Parameter", name = tostring(name), at = 1 }
  end
  for name, value in pairs(keywords) do
    local passed = { value = { kinds = kinds.of_value(value) }, given = value }
    parameters[#parameters + 1] = name ~= "VALE"
        and { tag = "Parameter", name = name, at = 1, passed = passed }
      or nil
  end
  return parameters
end

---@param keywords table of FORMULE, with VALE in Python
---@param globals table
---@param floors boolean?
---@return table keywords with VALE in Lua
return function(keywords, globals, floors)
  if type(keywords.VALE) ~= "string" then
    errors.input("FORMULE needs VALE, a Python expression in a string")
  end
  local program = Program.new { globals = globals }
  program.dialect.two = floors
  local body = expression.from_text(keywords.VALE, 1, program) or { tag = "Refused", at = 1 }
  local formula = { tag = "Formula", parameters = parameters_of(keywords), body = body, at = 1 }
  program.body[1] = { tag = "Evaluate", value = formula, at = 1 }
  program:write()
  if program.report.causes[1] then
    errors.input('FORMULE/VALE: "%s": %s', keywords.VALE, table.concat(program.report.causes[1], "; "))
  end
  local translated = { VALE = formula.text }
  for _, parameter in ipairs(formula.parameters) do
    translated[parameter.variable.lua] = parameter.passed and parameter.passed.given
  end
  if formula.uses_runtime then
    translated[spelling.unused("py", program.taken)] = require "luaster.port.runtime"
  end
  return translated
end
