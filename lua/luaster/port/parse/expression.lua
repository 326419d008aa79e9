-- The grammar of Python's expressions, by recursive descent and precedence climbing.

local Cursor = require "luaster.port.parse.cursor"
local literal = require "luaster.port.parse.literal"
local tree = require "luaster.port.tree"

local expression = {}

local OR, AND, NOT, COMPARISON, BIT_OR, UNARY = 1, 2, 3, 4, 5, 11
local LEVELS = {}
for level, symbols in ipairs {
  "or",
  "and",
  "",
  "< > <= >= == != <> in not is",
  "|",
  "^",
  "&",
  "<< >>",
  "+ -",
  "* / // % @",
  "",
  "**",
} do
  for symbol in pairs(tree.set(symbols)) do
    LEVELS[symbol] = level
  end
end
local CONSTANTS = { None = "nil", True = "true", False = "false" }
local OPENERS = tree.set "( [ { - + ~ * ... not lambda None True False yield await"

local operation

---@param cursor port.Cursor
---@return boolean
function expression.comes_next(cursor)
  local kind = cursor.token.kind
  return kind == "name" or kind == "number" or kind == "string" or OPENERS[cursor:symbol()] or false
end

--- The parameters of a `def` or a `lambda`, and the symbol that closes them.
---@param cursor port.Cursor
---@param closer string
---@return port.Node[]
function expression.parameters(cursor, closer)
  local parameters, after_star = {}, false
  while not cursor:accept(closer) do
    local start, star = cursor.token, cursor:accept("*") or cursor:accept("**")
    if not cursor:accept("/") and not (star and cursor:symbol() == ",") then
      local parameter = { tag = "Parameter", name = cursor:name(), star = star and star.text }
      if closer == ")" and cursor:accept(":") then
        expression.single(cursor) -- an annotation has no effect
      end
      parameter.default = not star and cursor:accept("=") and expression.single(cursor) or nil
      parameter.by_name = after_star and not star
      parameters[#parameters + 1] = cursor:finish(parameter, start)
    end
    after_star = after_star or star ~= nil
    if cursor:symbol() ~= closer then
      cursor:expect(",")
    end
  end
  return parameters
end

---@param cursor port.Cursor
---@return port.Node
local function conditional(cursor)
  local start = cursor.token
  if cursor:accept("lambda") then
    local parameters = expression.parameters(cursor, ":")
    local result = cursor:finish({ tag = "Return", value = expression.single(cursor) }, start)
    return cursor:finish(
      { tag = "Function", parameters = parameters, body = { result }, is_lambda = true },
      start
    )
  end
  local value = operation(cursor, OR)
  if cursor:accept("if") then
    local test = operation(cursor, OR)
    cursor:expect("else")
    return cursor:finish(
      { tag = "Choice", test = test, yes = value, no = expression.single(cursor) },
      start
    )
  elseif cursor:accept(":=") then
    expression.single(cursor)
    return cursor:refused(start, '":=" is not supported; assign on a line of its own')
  end
  return value
end

--- An expression without a bare comma.
---@param cursor port.Cursor
---@return port.Node
function expression.single(cursor)
  return cursor:nested(conditional)
end

---@param cursor port.Cursor
---@param rule (fun(cursor: port.Cursor): port.Node)?
---@return port.Node
local function starred(cursor, rule)
  local star = cursor:accept("*")
  local value = (rule or expression.single)(cursor)
  return star and cursor:finish({ tag = "Star", value = value }, star) or value
end

--- An expression, or several that form a tuple.
---@param cursor port.Cursor
---@param rule (fun(cursor: port.Cursor): port.Node)? reads one of them
---@return port.Node
function expression.list(cursor, rule)
  local items = { starred(cursor, rule) }
  if cursor:symbol() ~= "," then
    return items[1]
  end
  while cursor:accept(",") and (expression.comes_next(cursor) or rule and cursor:symbol() == ":") do
    items[#items + 1] = starred(cursor, rule)
  end
  return cursor:finish({ tag = "Tuple", items = items }, items[1])
end

--- What stands between `for` and `in`, and the `in`.
---@param cursor port.Cursor
---@return port.Node
function expression.loop_target(cursor)
  local target = expression.list(cursor, function()
    return operation(cursor, BIT_OR)
  end)
  cursor:expect("in")
  return target
end

--- The `for` and `if` clauses that follow the first item of a comprehension.
---@param cursor port.Cursor
---@param item port.Node
---@return port.Node
local function comprehension(cursor, item)
  local node = { tag = "Comprehension", clauses = {}, value = item }
  if item.tag == "Pair" then
    node.key, node.value = item.key or cursor:fail('syntax error: "**" in a comprehension'), item.value
  end
  while cursor:accept("for") do
    local clause = { tag = "Clause", target = expression.loop_target(cursor), tests = {} }
    clause.source = cursor:nested(operation, OR)
    while cursor:accept("if") do
      table.insert(clause.tests, cursor:nested(operation, OR))
    end
    table.insert(node.clauses, cursor:finish(clause, clause.target))
  end
  return cursor:finish(node, item)
end

--- Items up to a closing bracket.
---@param cursor port.Cursor
---@param closer string
---@param rule fun(cursor: port.Cursor): port.Node
---@return port.Node[] items, port.Node? comprehension if that is what they are
local function bracketed(cursor, closer, rule)
  local items = {}
  while not cursor:accept(closer) do
    items[#items + 1] = rule(cursor)
    if #items == 1 and cursor:symbol() == "for" then
      local generated = comprehension(cursor, items[1])
      cursor:expect(closer)
      return { generated }, generated
    elseif cursor:symbol() ~= closer and not cursor:accept(",") then
      cursor:unexpected(('"," or "%s"'):format(closer))
    end
  end
  return items
end

--- An item of a dict, or of a set. A Pair without a key is `**value`.
---@param cursor port.Cursor
---@return port.Node
local function dict_item(cursor)
  local start = cursor.token
  local key = not cursor:accept("**") and starred(cursor) or nil
  if key and not cursor:accept(":") then
    return key
  end
  return cursor:finish({ tag = "Pair", key = key, value = expression.single(cursor) }, start)
end

---@param cursor port.Cursor
---@return port.Node
local function argument(cursor)
  local start, key = cursor.token, nil
  if start.kind == "name" and cursor:peek().kind == "symbol" and cursor:peek().text == "=" then
    key = cursor:finish({ tag = "String", value = cursor:name() }, start)
    cursor:advance()
  elseif not cursor:accept("**") then
    return starred(cursor)
  end
  return cursor:finish({ tag = "Pair", key = key, value = expression.single(cursor) }, start)
end

---@param cursor port.Cursor
---@param callee port.Node
---@return table
local function call(cursor, callee)
  local node, given = { tag = "Call", callee = callee, arguments = {}, keywords = {} }, {}
  for _, item in ipairs((bracketed(cursor, ")", argument))) do
    local name = item.tag == "Pair" and item.key and item.key.value
    if given[name] then
      cursor.report:refuse(item.at, "the keyword %s is given twice", name)
    elseif name then
      given[name] = true
    end
    table.insert(item.tag == "Pair" and node.keywords or node.arguments, item)
  end
  return node
end

---@param cursor port.Cursor
---@return port.Node
local function subscript(cursor)
  local start = cursor.token
  local slice = { tag = "Slice", from = cursor:symbol() ~= ":" and expression.single(cursor) or nil }
  if cursor:symbol() ~= ":" then
    return slice.from
  end
  for _, bound in ipairs { "to", "step" } do
    slice[bound] = cursor:accept(":") and expression.comes_next(cursor) and expression.single(cursor) or nil
  end
  return cursor:finish(slice, start)
end

--- The whole of a text as one expression; line breaks count as spaces.
---@param text string
---@param place integer
---@param context {report: port.Report, dialect: port.Dialect, depth: integer?}
---@return port.Node? nil after a syntax error
function expression.from_text(text, place, context)
  local cursor = Cursor.new("(" .. text .. "\n)", place, context)
  for _, token in ipairs(cursor.tokens) do
    token.at, token.last = place, place
  end
  return cursor:attempt(function()
    cursor:expect("(")
    local node = expression.single(cursor)
    cursor:expect(")")
    return cursor.token.kind == "newline" and node or cursor:unexpected("the end of the expression")
  end)
end

---@param cursor port.Cursor
---@param start port.Token
---@return port.Node
local function dict(cursor, start)
  local items, generated = bracketed(cursor, "}", dict_item)
  for _, item in ipairs(items) do
    if item.tag ~= "Pair" and not (generated and generated.key) then
      return cursor:refused(start, "sets are not supported; use a list")
    end
  end
  return generated or cursor:finish({ tag = "Dict", items = items }, start)
end

---@param cursor port.Cursor
---@return port.Node
local function atom(cursor)
  local start = cursor.token
  if start.kind == "name" then
    return cursor:finish({ tag = "Name", name = cursor:name() }, start)
  elseif start.kind == "number" then
    return literal.number(cursor)
  elseif start.kind == "string" then
    return literal.strings(cursor, expression.from_text)
  elseif CONSTANTS[cursor:symbol()] then
    return cursor:finish({ tag = "Constant", text = CONSTANTS[cursor:advance().text] }, start)
  elseif cursor:accept("(") then
    local items = bracketed(cursor, ")", starred)
    local is_tuple = #items ~= 1
      or cursor.tokens[cursor.index - 2].kind == "symbol" and cursor.tokens[cursor.index - 2].text == ","
    return is_tuple and cursor:finish({ tag = "Tuple", items = items }, start) or items[1]
  elseif cursor:accept("[") then
    local items, generated = bracketed(cursor, "]", starred)
    return generated or cursor:finish({ tag = "List", items = items }, start)
  elseif cursor:accept("{") then
    return dict(cursor, start)
  elseif cursor:symbol() == "yield" or cursor:symbol() == "await" then
    cursor:fail(('"%s" is not supported; return a list'):format(start.text))
  end
  return cursor:unexpected("a value")
end

--- An atom with its calls, subscripts and attributes.
---@param cursor port.Cursor
---@return port.Node
local function primary(cursor)
  local node = atom(cursor)
  while true do
    if cursor:accept("(") then
      node = cursor:chain(call(cursor, node), node)
    elseif cursor:accept(".") then
      node = cursor:chain({ tag = "Attribute", value = node, name = cursor:name() }, node)
    elseif cursor:accept("[") then
      local index = expression.list(cursor, subscript)
      cursor:expect("]")
      node = cursor:chain({ tag = "Index", value = node, index = index }, node)
    else
      return node
    end
  end
end

---@param cursor port.Cursor
---@param first port.Node
---@return port.Node
local function comparison(cursor, first)
  local node = { tag = "Compare", operands = { first }, operators = {} }
  while LEVELS[cursor:symbol()] == COMPARISON do
    local operator = cursor:advance().text
    if operator == "not" and cursor:expect("in") or operator == "is" and cursor:accept("not") then
      operator = operator .. " " .. cursor.previous.text
    elseif operator == "<>" then
      operator, cursor.dialect.two = "!=", true
    end
    table.insert(node.operators, operator)
    table.insert(node.operands, operation(cursor, BIT_OR))
    cursor:chain(node, node.at and node or first)
  end
  return node
end

--- An expression whose operators bind at least as tightly as the level `least`.
---@param cursor port.Cursor
---@param least integer
---@return port.Node
function operation(cursor, least)
  local start, left = cursor.token, nil
  if least <= NOT and cursor:accept("not") then
    left = cursor:finish({ tag = "Not", value = cursor:nested(operation, NOT) }, start)
  elseif cursor:accept("-") or cursor:accept("+") or cursor:accept("~") then
    left = cursor:finish(
      { tag = "Unary", operator = start.text, value = cursor:nested(operation, UNARY) },
      start
    )
  end
  left = left or primary(cursor)
  while (LEVELS[cursor:symbol()] or 0) >= least do
    local level = LEVELS[cursor:symbol()]
    if level == COMPARISON then
      left = comparison(cursor, left)
    else
      local node =
        { tag = level <= AND and "Logical" or "Binary", operator = cursor:advance().text, left = left }
      node.right = level > UNARY and cursor:nested(operation, UNARY) or operation(cursor, level + 1)
      left = cursor:chain(node, left)
    end
  end
  return left
end

return expression
