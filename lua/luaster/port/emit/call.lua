-- Calls to commands and to the study's own functions, and the definitions of those.

local builtin = require "luaster.port.emit.builtin"
local container = require "luaster.port.emit.container"
local kinds = require "luaster.port.analyse.kinds"
local target = require "luaster.port.emit.target"
local text = require "luaster.port.emit.text"
local tree = require "luaster.port.tree"

local call = {}

--- The text of a FORMULE's VALE.
---@type port.Rule
function call.Formula(self, node)
  local checked, uses_runtime = self.checked, self.uses_runtime
  self.checked, self.in_formula, self.uses_runtime = false, true, false
  node.text = text.unmarked(self:code(node.body))
  node.uses_runtime = self.uses_runtime
  self.checked, self.in_formula, self.uses_runtime = checked, false, uses_runtime or node.uses_runtime
  return text.quote(node.text), text.LITERAL
end

--- The keywords of a FORMULE: the names passed to it as Lua spells them, and the helpers if it needs them.
---@param self port.Emitter
---@param node port.Node
---@return port.Node[]
local function formula_keywords(self, node)
  local formula = tree.keyword(node, "VALE")
  local keywords = table.move(node.keywords, 1, #node.keywords, 1, {})
  for _, parameter in ipairs(formula.parameters) do
    if parameter.passed then
      parameter.passed.lua = parameter.variable.lua
    end
  end
  call.Formula(self, formula)
  if formula.uses_runtime then
    local name = self:temporary("py")
    local key = { tag = "String", value = name, kinds = kinds.of "str" }
    keywords[#keywords + 1] = { tag = "Pair", key = key, value = self.named(name, key), at = node.last }
  end
  return keywords
end

---@type port.Rule
local function command_call(self, node)
  local name, keywords = self:code(node.callee, text.PREFIX), node.keywords
  if node.arguments[1] and not node.callee.takes_options then
    return self:refuse(node, "a command takes keywords only, as in %s(KEYWORD=value)", text.unmarked(name))
  elseif name == "FORMULE" and not node.computed_formula then
    keywords = formula_keywords(self, node)
  end
  self.column = self.column + #name
  local code, level = container.mapping(self, node, keywords)
  if node.computed_formula then
    for _, pair in ipairs(keywords) do
      self:distinguish(pair.value.kinds, "int tuple dict", true)
    end
    code, level = self:helper("formula", code, "_ENV", self.program.floors and "true" or nil)
  end
  return name .. text.arguments(code, level), text.PREFIX
end

---@class port.Signature the parameters of a function in Lua's order: named, `**keywords`, `*rest`
---@field named port.Node[]
---@field positional integer how many of the named ones may be given by position
---@field keywords port.Node?
---@field rest port.Node?

---@param definition port.Node
---@return port.Signature
local function signature_of(definition)
  local signature = { named = {}, positional = 0 }
  for _, parameter in ipairs(definition.parameters) do
    if parameter.star then
      signature[parameter.star == "*" and "rest" or "keywords"] = parameter
    else
      table.insert(signature.named, parameter)
      signature.positional = signature.positional + (parameter.by_name and 0 or 1)
    end
  end
  return signature
end

--- The arguments of a call in the order of the function's parameters.
---@param self port.Emitter
---@param node port.Node
---@param signature port.Signature
---@return (port.Node|false)[]
local function arrange(self, node, signature)
  local arguments, used, others = {}, {}, {}
  for index, parameter in ipairs(signature.named) do
    local given = index <= signature.positional and node.arguments[index]
    arguments[index], used[parameter.name] = given or tree.keyword(node, parameter.name) or false, not given
    if not arguments[index] and not parameter.default then
      self:refuse(node, 'this call gives no value to "%s"', parameter.name)
    end
  end
  for _, pair in ipairs(node.keywords) do
    if used[pair.key.value] == false or not used[pair.key.value] and not signature.keywords then
      self:refuse(pair, 'the function has no parameter "%s" left to take this value', pair.key.value)
    end
    others[#others + 1] = not used[pair.key.value] and pair or nil
  end
  if signature.keywords then
    table.insert(
      arguments,
      { tag = "Dict", items = others, sites = signature.keywords.sites, at = node.at }
    )
  end
  if #node.arguments > signature.positional and not signature.rest then
    self:refuse(node, "this call gives too many arguments")
  end
  table.move(node.arguments, signature.positional + 1, #node.arguments, #arguments + 1, arguments)
  while arguments[#arguments] == false do
    arguments[#arguments] = nil
  end
  return arguments
end

--- The arguments of a call with `*` or `**`, which are matched to parameters at run time.
---@param self port.Emitter
---@param node port.Node
---@param signature port.Signature
---@return string
local function bind(self, node, signature)
  local names = {}
  for _, parameter in ipairs(signature.named) do
    names[#names + 1] = text.quote(parameter.name .. (parameter.default and "=" or ""))
  end
  table.insert(names, signature.positional + 1, signature.rest and '"*"' or '""')
  names[#names + 1] = signature.keywords and '"**"' or nil
  local keywords = container.mapping(self, {}, node.keywords, signature.keywords ~= nil)
  for _, pair in ipairs(node.keywords) do
    self:distinguish(signature.keywords and not pair.key and pair.value.kinds or {}, "dict")
  end
  return (
    self:helper(
      "bind",
      "{" .. table.concat(names, ", ") .. "}",
      container.array(self, {}, node.arguments),
      keywords
    )
  )
end

---@type port.Rule
function call.Call(self, node)
  local callee = node.callee
  if callee.tag == "Builtin" or callee.tag == "Attribute" then
    return (callee.tag == "Builtin" and builtin.call or builtin.method)(self, node)
  elseif callee.kinds.command and kinds.only(callee.kinds, "command") then
    return command_call(self, node)
  end
  local sites, spreads = kinds.sites(callee.kinds, "function"), tree.star(node.arguments)
  local signature = #sites == 1
    and kinds.only(callee.kinds, "function none")
    and signature_of(sites[1].node)
  local name = self:code(callee, text.PREFIX)
  local arguments
  for _, pair in ipairs(node.keywords) do
    spreads = spreads or not pair.key
  end
  if signature and spreads then
    arguments = { bind(self, node, signature) }
  elseif signature then
    arguments = builtin.arguments(self, arrange(self, node, signature))
  else
    arguments = builtin.arguments(self, node.arguments)
    container.mapping(self, {}, node.keywords)
    if node.keywords[1] and next(callee.kinds) and callee.tag ~= "Refused" and callee.tag ~= "Module" then
      self:refuse(node, "cannot tell which function takes these keywords; pass the values by position")
    end
  end
  return self:call(name, arguments)
end

--- The statement that gives a parameter its default.
---@param self port.Emitter
---@param parameter port.Node
---@param saved string[] gains the statement that computes the default beforehand, as Python does
---@return string?
local function default_of(self, parameter, saved)
  local default, name = parameter.default, parameter.variable.lua
  local code = parameter.star == "**" and self:helper("dict") or default and self:code(default)
  if not code or code == "nil" then
    return nil
  elseif default and (parameter.given or {}).none then
    self:refuse(
      parameter,
      '"%s" has a default and may also be given None, which Lua cannot tell apart',
      parameter.name
    )
  elseif
    default
    and tree.contains(default, function(part)
      return part.tag == "Name" or part.tag == "Call" or part.tag == "List" or part.tag == "Dict"
    end)
  then
    local copy = self:numbered(name .. "_default")
    saved[#saved + 1], code = ("local %s = %s"):format(copy, code), copy
  end
  if parameter.kinds.bool then
    return ("if %s == nil then %s = %s end"):format(name, name, code)
  end
  return ("%s = %s or %s"):format(name, name, code)
end

--- A function, from its `function NAME` to its `end`.
---@param self port.Emitter
---@param node port.Node
---@param header string
---@return string code, string[] saved statements to run before it
function call.definition(self, node, header)
  local signature, names, body, saved = signature_of(node), {}, {}, {}
  for _, parameter in ipairs(signature.named) do
    names[#names + 1], body[#body + 1] = parameter.variable.lua, default_of(self, parameter, saved)
  end
  if signature.keywords then
    names[#names + 1], body[#body + 1] =
      signature.keywords.variable.lua, default_of(self, signature.keywords, saved)
  end
  if signature.rest then
    names[#names + 1], body[#body + 1] =
      "...", ("local %s = %s"):format(signature.rest.variable.lua, self:helper("pack", "..."))
  end
  body[#body + 1] = target.declaration(node.scope.variables, target.is_hoisted)
  header = header .. "(" .. table.concat(names, ", ") .. ")"
  header = header .. self:trailing_comment(node.body.column and node.body.opened or 0)
  -- Checks would keep a formula from being compiled, and it makes its own.
  local checked = self.checked
  self.checked = checked and not node.in_formula
  local statements = node.is_lambda and { "return " .. self:code(node.body[1].value) }
    or self:block(node.body)
  self.checked = checked
  if node.is_lambda and not body[1] then
    return header .. " " .. statements[1] .. " end", saved
  end
  return text.block(header, table.move(statements, 1, #statements, #body + 1, body), "end"), saved
end

---@type port.Rule
function call.Function(self, node)
  local code, saved = call.definition(self, node, "function")
  if saved[1] then
    saved[#saved + 1] = "return " .. code
    return self.immediate(saved)
  end
  return code, text.LITERAL
end

return call
