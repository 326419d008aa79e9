-- Calls to Python's builtins and methods.

local container = require "luaster.port.emit.container"
local format = require "luaster.port.emit.format"
local kinds = require "luaster.port.analyse.kinds"
local library = require "luaster.port.library"
local operator = require "luaster.port.emit.operator"
local text = require "luaster.port.emit.text"
local tree = require "luaster.port.tree"

local builtin = {}

local only = kinds.only
--- The names that mean in a FORMULE what they do in Python, for numbers.
local IN_FORMULAS =
  tree.set [[sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh exp expm1 log log2
  log10 log1p sqrt hypot erf erfc gamma floor ceil trunc copysign degrees radians abs min max pi e tau inf]]

--- The arguments of a call, of which some may be `*spread`.
---@param self port.Emitter
---@param nodes (port.Node|false)[] false for one that is left out
---@param write (fun(self: port.Emitter, node: port.Node): string)?
---@return string[]
function builtin.arguments(self, nodes, write)
  local codes = {}
  for index, node in ipairs(nodes) do
    if node and node.tag == "Star" then
      local rest = table.move(nodes, index, #nodes, 1, {})
      codes[index] = self:helper("spread", rest[2] and container.array(self, {}, rest) or node.value)
      break
    end
    codes[index] = node and (write or self.code)(self, node) or "nil"
  end
  return codes
end

--- The name of a function of numbers.
---@param self port.Emitter
---@param name string
---@param lua string? its name in Lua's library
---@return string
local function math_name(self, name, lua)
  return self.in_formula and IN_FORMULAS[name] and not self.program.bound[name] and name
    or lua
    or self:runtime(name)
end

---@param self port.Emitter
---@param name string
---@param lua string?
---@param nodes port.Node[]
---@return string, integer
local function math_call(self, name, lua, nodes)
  return self:call(math_name(self, name, lua), builtin.arguments(self, nodes, operator.number))
end

---@type port.Rule
function builtin.Builtin(self, node)
  local routine = library.functions[node.name]
  if not routine then
    return self:refuse(node, "_F takes keywords only, and must be called")
  elseif routine.in_study then
    return self:refuse(node, "%s must be called where it is named", node.name)
  elseif node.name == "print" or node.name == "min" or node.name == "max" or routine.shows then
    -- Passed as a value, it may be given anything that the study holds.
    for _, variable in ipairs(self.program.variables) do
      self:distinguish(variable.kinds, "int tuple dict", true)
    end
  end
  local is_generic = not routine.is_math and not routine.lua
  return is_generic and self:runtime(node.name) or math_name(self, node.name, routine.lua), text.PREFIX
end

---@param self port.Emitter
---@param call port.Node
---@param allowed string the keywords that it may have
local function check_keywords(self, call, allowed)
  for _, pair in ipairs(call.keywords) do
    if not kinds.of(allowed)[pair.key and pair.key.value] then
      self:refuse(
        pair,
        "%s(%s) is not supported",
        call.callee.name,
        pair.key and pair.key.value .. "=" or "**"
      )
    end
  end
end

---@type port.Rule
local function print_call(self, call)
  local separator, ending = tree.keyword(call, "sep"), tree.keyword(call, "end")
  local stream = tree.keyword(call, "file")
  check_keywords(self, call, "sep end file flush")
  if tree.star(call.arguments) or ending or stream or separator and separator.tag ~= "String" then
    for _, argument in ipairs(call.arguments) do
      self:shown(argument)
    end
    return self:helper(
      "write",
      container.array(self, {}, call.arguments),
      separator or "nil",
      ending or "nil",
      stream
    )
  end
  local pieces = {}
  for index, argument in ipairs(call.arguments) do
    pieces[#pieces + 1] = index > 1 and (separator and separator.value or " ") or nil
    pieces[#pieces + 1] = format.piece(self, argument)
  end
  return "print("
    .. (#pieces == 1 and pieces[1].code or pieces[1] and format.join(self, pieces) or "")
    .. ")",
    text.PREFIX
end

---@type port.Rule
local function extreme(self, call)
  local name, key, default = call.callee.name, tree.keyword(call, "key"), tree.keyword(call, "default")
  local several = call.arguments[2] or tree.star(call.arguments)
  check_keywords(self, call, "key default")
  if several and not key and only(call.kinds, kinds.NUMBER) then
    return math_call(self, name, "math." .. name, call.arguments)
  elseif call.arguments[1] and (key or default) then
    local items = several and container.array(self, {}, call.arguments) or call.arguments[1]
    return self:helper(name .. "_by", items, key or "nil", default and container.item(self, default) or nil)
  end
end

--- The positional argument and the keywords of `dict(...)` or `update(...)`, as one dict.
---@param self port.Emitter
---@param call port.Node
---@return string, integer
local function merged(self, call)
  local parts = { table.unpack(call.arguments, 1, math.min(#call.arguments, 1)) }
  parts[#parts + 1] = call.keywords[1] and container.mapping(self, call, call.keywords, true)
  return self:helper("dict", table.unpack(parts))
end

--- Calls that have a plainer form, or keywords of their own. Giving nothing leaves the general form.
---@type table<string, fun(self: port.Emitter, call: port.Node, ...: port.Node): string?, integer?>
local FUNCTIONS = {
  print = print_call,
  min = extreme,
  max = extreme,
  dict = merged,
  len = function(self, _, x)
    return x and only(x.kinds, kinds.SEQUENCE) and "#" .. self:code(x, text.UNARY) or nil, text.UNARY
  end,
  str = function(self, _, x)
    if x then
      return format.join(self, { format.piece(self, x) })
    end
  end,
  float = function(self, _, x)
    if x and only(x.kinds, "float") then
      return self:expression(x)
    end
    return x and only(x.kinds, kinds.NUMBER) and self:code(x, text.SUM) .. " + 0.0" or nil, text.SUM
  end,
  int = function(self, _, x, base)
    if x and not base and not self.checked and only(x.kinds, kinds.NUMBER) then
      return math_call(self, "trunc", nil, { x })
    end
  end,
  fabs = function(self, _, x)
    if x and only(x.kinds, "float") then
      return math_call(self, "abs", "math.abs", { x })
    end
  end,
  log10 = function(self, _, x)
    return x and not self.in_formula and "math.log(" .. operator.number(self, x) .. ", 10)" or nil,
      text.PREFIX
  end,
  pow = function(self, call, base, exponent)
    if exponent then
      return operator.power(self, call, base, exponent)
    end
  end,
  getcwd = function(self)
    return self:helper("abspath", "_ENV", text.quote(self.program.home))
  end,
  round = function(self, call)
    return self.program.python2 and self:helper("round_away", table.unpack(call.arguments)) or nil,
      text.PREFIX
  end,
}

---@type table<string, port.Rule>
local METHODS = {
  format = function(self, call)
    local pieces = format.braces(self, call)
    if pieces then
      return format.join(self, pieces)
    end
    for _, argument in ipairs(call.arguments) do
      self:shown(argument)
    end
    for _, pair in ipairs(call.keywords) do
      self:shown(pair.value)
    end
    local values, named =
      container.array(self, {}, call.arguments), container.mapping(self, {}, call.keywords)
    return self:helper("fill", call.callee.value, values, named)
  end,
  update = function(self, call)
    local is_alone = #call.arguments == 1 and not call.keywords[1]
    return self:helper("update", call.callee.value, is_alone and call.arguments[1] or (merged(self, call)))
  end,
}

--- Puts a call's keywords among its arguments, in the order of the routine's parameters.
---@param self port.Emitter
---@param call port.Node
---@param routine port.Routine
---@param arguments (port.Node|false)[]
local function place_keywords(self, call, routine, arguments)
  check_keywords(
    self,
    call,
    table.concat(routine.parameters, " ", math.min(#arguments, #routine.parameters) + 1)
  )
  for index = #arguments + 1, #routine.parameters do
    arguments[index] = tree.keyword(call, routine.parameters[index]) or false
  end
  while arguments[#arguments] == false do
    arguments[#arguments] = nil
  end
  if not tree.star(call.arguments) and (#arguments < routine.least or #arguments > routine.most) then
    self:refuse(
      call,
      "%s is given too %s arguments",
      routine.name,
      #arguments < routine.least and "few" or "many"
    )
  end
end

--- The general form of a call: to Lua's `math`, or to the run-time module.
---@param self port.Emitter
---@param call port.Node
---@param routine port.Routine
---@param arguments port.Node[]
---@return string, integer
local function general_call(self, call, routine, arguments)
  place_keywords(self, call, routine, arguments)
  if routine.lua or IN_FORMULAS[routine.name] and routine.is_math then
    return math_call(self, routine.name, routine.lua, arguments)
  end
  for _, argument in ipairs(arguments) do
    if argument then
      local compares = routine.name == "index" or routine.name == "count" or routine.name == "remove"
      self:distinguish(argument.kinds, "dict" .. (routine.name == "round" and " int" or ""))
      self:distinguish((routine.shows or compares) and argument.kinds or {}, "int tuple dict", true)
    end
  end
  local callee = routine.is_own and self:code(table.remove(arguments, 1), text.PREFIX) .. ":" .. routine.name
  for index, parameter in ipairs(routine.parameters) do
    if parameter == "file" and arguments[index] then
      arguments[index] = { tag = "Located", value = arguments[index] }
    end
  end
  local codes = builtin.arguments(self, arguments)
  if routine.in_study then
    table.insert(codes, 1, "_ENV")
  end
  return self:call(callee or self:runtime(routine.name), codes)
end

--- A call whose callee is a Builtin.
---@type port.Rule
function builtin.call(self, call)
  local name = call.callee.name
  local routine, special = library.functions[name], FUNCTIONS[name]
  if not routine or routine.is_value then
    return routine and self:refuse(call, "%s is not a function", name) or builtin.Builtin(self, call.callee),
      text.PREFIX
  end
  local is_simple = not call.keywords[1]
    and not tree.star(call.arguments)
    and #call.arguments <= routine.most
  if special and (is_simple or special == print_call or special == extreme or special == merged) then
    local code, level = special(self, call, table.unpack(call.arguments))
    if code then
      return code, level
    end
  end
  return general_call(self, call, routine, table.move(call.arguments, 1, #call.arguments, 1, {}))
end

--- A call whose callee is an Attribute.
---@type port.Rule
function builtin.method(self, call)
  local name, receiver = call.callee.name, call.callee.value
  if not library.methods[name] then
    self:code(receiver)
    return self:refuse(call, "the method %s is not supported; see the list in docs/porting.md", name)
  elseif METHODS[name] then
    return METHODS[name](self, call)
  end
  return general_call(
    self,
    call,
    library.methods[name],
    table.move(call.arguments, 1, #call.arguments, 2, { receiver })
  )
end

return builtin
