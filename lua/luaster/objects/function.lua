-- A real function of named parameters. `f(1.5)` takes them in order, `f{INST = 1.5}` by name.
local core = require "luaster.core.function"
local errors = require "luaster.errors"
local object = require "luaster.object"
local text = require "luaster.text"

---@class Interpolation
---@field abscissa_scale "LIN"|"LOG"|"NON"
---@field ordinate_scale "LIN"|"LOG"|"NON"
---@field left "EXCLU"|"CONSTANT"|"LINEAIRE"
---@field right "EXCLU"|"CONSTANT"|"LINEAIRE"

---@class Function
---@field handle userdata
---@field form "constant"|"table"|"primitive"|"nappe"|"formula"
---@field parameters string[]
---@field result string? What the values are: NOM_RESU.
---@field constant number?
---@field abscissae number[]? Of a table, or of a nappe's first parameter.
---@field ordinates number[]? Of a table.
---@field curves Function[]? Of a nappe.
---@field interpolation Interpolation?
---@field definition function? Of a formula.
---@field text string? Of a formula that was given as text.
---@field compiled boolean? Whether a formula runs in C.
---@field obstacle string? Why it does not.
---@field readings table[]? What it read from outside itself when it was traced; nil once that has changed.
local Function = object.class("function")

---@type Interpolation
Function.STRAIGHT = { abscissa_scale = "LIN", ordinate_scale = "LIN", left = "EXCLU", right = "EXCLU" }

---What the core's messages call a function. Its variable has no value yet, but its line is known.
---@param noun string
---@return string
local function title(noun)
  local location = errors.location()
  return location and ("the %s of %s"):format(noun, location) or "the " .. noun
end

---@param value any
---@return boolean
function Function.is(value)
  return debug.getmetatable(value) == Function
end

---@param value number
---@param result string?
---@return Function
function Function.of_constant(value, result)
  return Function:new { handle = core.constant(value), form = "constant", parameters = {}, constant = value,
    result = result }
end

---@class Tabulation
---@field parameter string
---@field result string?
---@field abscissae number[]
---@field ordinates number[]
---@field interpolation Interpolation? Linear and without extension by default.

---@param given Tabulation
---@return Function
function Function.tabulate(given)
  local parameters, interpolation = { given.parameter }, given.interpolation or Function.STRAIGHT
  return Function:new {
    handle = core.table(title("function"), parameters, given.abscissae, given.ordinates, interpolation),
    form = "table", parameters = parameters, result = given.result, interpolation = interpolation,
    abscissae = given.abscissae, ordinates = given.ordinates,
  }
end

---The exact integral of a table.
---@param given Tabulation
---@param first_value number At the first abscissa.
---@return Function
function Function.integrate(given, first_value)
  local parameters = { given.parameter }
  return Function:new {
    handle = core.table(title("integral of the function"), parameters, given.abscissae, given.ordinates,
      given.interpolation, first_value),
    form = "primitive", parameters = parameters, result = given.result, abscissae = given.abscissae,
  }
end

---@param given {parameters: string[], result: string?, abscissae: number[], curves: Function[],
---  interpolation: Interpolation}
---@return Function
function Function.of_curves(given)
  return Function:new {
    handle = core.nappe(title("nappe"), given.parameters, given.abscissae, given.curves, given.interpolation),
    form = "nappe", parameters = given.parameters, result = given.result, interpolation = given.interpolation,
    abscissae = given.abscissae, curves = given.curves,
  }
end

---@param parameters string[]
---@param definition fun(...: number): number
---@param expression string?
---@return Function
function Function.of_formula(parameters, definition, expression)
  local formula = Function:new { handle = core.formula(title("formula"), parameters, definition),
    form = "formula", parameters = parameters, definition = definition, text = expression }
  require("luaster.formula.compiler").compile(formula)
  return formula
end

---A function never changes, so it is its own copy.
---@return Function
function Function:copy()
  return self
end

---The values at many points at once.
---@param ... number|number[] For each parameter, its values, or one value for all the points.
---@return number[]|number values A number if no argument is an array.
function Function:sample(...)
  if self.form == "formula" then
    require("luaster.formula.compiler").verify(self)
  end
  return core.evaluate(self, ...)
end

---@param f Function|number
---@param named table<string, number> May hold other names too.
---@return number
function Function.value(f, named)
  if type(f) == "number" then
    return f
  end
  local point = {}
  for position, name in ipairs(f.parameters) do
    point[position] = named[name]
    if type(point[position]) ~= "number" then
      errors.input("the function depends on %s, which has no value here", name)
    end
  end
  return f:sample(table.unpack(point))
end

---@param ... number|table<string, number>
---@return number
function Function:__call(...)
  local point = table.pack(...)
  if type(point[1]) == "table" then
    return self:value(point[1])
  end
  local valid = point.n == #self.parameters or self.form == "constant"
  for position = 1, point.n do
    valid = valid and type(point[position]) == "number"
  end
  if not valid then
    errors.input("the function takes a number for each of its parameters: %s", table.concat(self.parameters, ", "))
  end
  return self:sample(...)
end

---The values of a function of at most one parameter.
---@param f Function|number
---@param abscissae number[]
---@return number[]
function Function.along(f, abscissae)
  if type(f) ~= "number" and #f.parameters > 1 then
    errors.input("a function of one parameter is needed, but this one has %s", table.concat(f.parameters, ", "))
  elseif type(f) ~= "number" and #f.parameters == 1 then
    return f:sample(abscissae)
  end
  local values = {}
  for index = 1, #abscissae do
    values[index] = type(f) == "number" and f or f.constant
  end
  return values
end

---@param values number[]
---@return string
local function span(values)
  local least, greatest = math.huge, -math.huge
  for _, value in ipairs(values) do
    least, greatest = math.min(least, value), math.max(greatest, value)
  end
  return ("from %.6g to %.6g"):format(least, greatest)
end

---@return string
function Function:summary()
  local of = table.concat(self.parameters, ", ")
  if self.form == "constant" then
    return ("constant %.12g"):format(self.constant)
  elseif self.form == "formula" then
    return ("formula of %s: %s\n  %s"):format(of, self.text or "a Lua function",
      self.compiled and "compiled" or "runs in Lua, on one thread, because " .. self.obstacle)
  elseif self.form == "primitive" then
    return ("integral of a function of %s %s"):format(of, span(self.abscissae))
  end
  local rule = self.interpolation
  local contents = self.curves and ("nappe of %s: %d curves"):format(of, #self.curves)
    or ("function of %s: %s, %s %s"):format(of, text.count(#self.abscissae, "point"), self.result or "values",
      span(self.ordinates))
  return ("%s\n  %s %s; INTERPOL %s %s, PROL_GAUCHE %s, PROL_DROITE %s"):format(contents, self.parameters[1],
    span(self.abscissae), rule.abscissa_scale, rule.ordinate_scale, rule.left, rule.right)
end

return Function
