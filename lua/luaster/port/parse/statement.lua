-- The grammar of Python's statements. Those that cannot be ported are parsed too, and a syntax
-- error costs only its line, so that one reading finds every fault of a file.

local Cursor = require "luaster.port.parse.cursor"
local expression = require "luaster.port.parse.expression"
local tree = require "luaster.port.tree"

---@class port.Block: { [integer]: port.Node }
---@field column integer? of its statements
---@field limit integer? the place of the first code after it

local UPDATES = tree.set "+= -= *= /= //= %= **= &= |= ^= <<= >>="
local UNSUPPORTED_BLOCKS = {
  class = "classes are not supported; use dicts and functions",
  try = '"try" is not supported; a failed command ends the study',
  async = '"async" is not supported',
}

local statements

---@param cursor port.Cursor
---@return port.Node?
local function optional_list(cursor)
  return expression.comes_next(cursor) and expression.list(cursor) or nil
end

---@param cursor port.Cursor
---@return string
local function dotted_name(cursor)
  local names = { cursor:name() }
  while cursor:accept(".") do
    names[#names + 1] = cursor:name()
  end
  return table.concat(names, ".")
end

---@param cursor port.Cursor
---@return {name: string, alias: string?}[]
local function imported_names(cursor)
  local names, bracket = {}, cursor:accept("(")
  repeat
    local name = cursor:accept("*") and "*" or dotted_name(cursor)
    names[#names + 1] = { name = name, alias = cursor:accept("as") and cursor:name() or nil }
  until not cursor:accept(",") or cursor:symbol() == ")"
  if bracket then
    cursor:expect(")")
  end
  return names
end

---@param cursor port.Cursor
---@return table
local function declaration(cursor)
  local node = { tag = "Declare", keyword = cursor.previous.text, names = {} }
  repeat
    table.insert(node.names, cursor:name())
  until not cursor:accept(",")
  return node
end

--- The one-line statements, by the keyword just read.
---@type table<string, fun(cursor: port.Cursor): table>
local SIMPLE = {
  pass = function()
    return { tag = "Pass" }
  end,
  ["break"] = function()
    return { tag = "Break" }
  end,
  continue = function()
    return { tag = "Continue" }
  end,
  ["return"] = function(cursor)
    return { tag = "Return", value = optional_list(cursor) }
  end,
  del = function(cursor)
    local targets = expression.list(cursor)
    return { tag = "Delete", targets = targets.tag == "Tuple" and targets.items or { targets } }
  end,
  assert = function(cursor)
    local test = expression.single(cursor)
    return { tag = "Assert", test = test, message = cursor:accept(",") and expression.single(cursor) }
  end,
  raise = function(cursor)
    local raised = expression.single(cursor)
    local class = raised.callee or raised
    if class.tag ~= "Name" then
      cursor:fail('"raise" needs the name of an exception')
    end
    local message = cursor:accept(",") and expression.single(cursor) or (raised.arguments or {})[1]
    return { tag = "Raise", class = class.name, message = message }
  end,
  import = function(cursor)
    return { tag = "Import", names = imported_names(cursor) }
  end,
  from = function(cursor)
    local module = dotted_name(cursor)
    cursor:expect("import")
    return { tag = "Import", module = module, names = imported_names(cursor) }
  end,
  global = declaration,
  nonlocal = declaration,
}

--- Python 2's `print a, b`, as the call that Python 3 would make.
---@param cursor port.Cursor
---@return table
local function print_statement(cursor)
  local start = cursor:advance()
  local callee = cursor:finish({ tag = "Name", name = "print" }, start)
  local call = { tag = "Call", callee = callee, arguments = {}, keywords = {} }
  cursor.dialect.two = true
  if cursor:accept(">>") then
    local key = { tag = "String", value = "file" }
    call.keywords[1] = cursor:finish({ tag = "Pair", key = key, value = expression.single(cursor) }, start)
    cursor:accept(",")
  end
  while expression.comes_next(cursor) do
    table.insert(call.arguments, expression.single(cursor))
    if not cursor:accept(",") then
      break
    elseif not expression.comes_next(cursor) then
      local key, space = { tag = "String", value = "end" }, { tag = "String", value = " ", at = start.at }
      table.insert(call.keywords, cursor:finish({ tag = "Pair", key = key, value = space }, start))
    end
  end
  return { tag = "Evaluate", value = cursor:finish(call, start) }
end

--- Whether `print` comes next as a statement: anything but a call that fills the statement.
---@param cursor port.Cursor
---@return boolean
local function prints(cursor)
  if cursor.token.kind ~= "name" or cursor.token.text ~= "print" then
    return false
  end
  local index, depth = cursor.index, 0
  repeat
    index = index + 1
    local token = cursor.tokens[index]
    if token.kind == "end" or token.kind == "error" then
      return false
    elseif token.kind == "symbol" then
      depth = depth + (token.text:find("^[(%[{]") and 1 or token.text:find("^[)%]}]") and -1 or 0)
    end
  until depth <= 0
  local first, after = cursor:peek(), cursor.tokens[index + 1]
  if first.kind ~= "symbol" or first.text ~= "(" then
    return first.kind ~= "symbol" or first.text ~= "="
  end
  return after.kind ~= "newline" and after.text ~= ";"
end

---@param cursor port.Cursor
---@return table
local function assignment_or_value(cursor)
  local value, targets = expression.list(cursor), {}
  if UPDATES[cursor:symbol()] then
    local operator = cursor:advance().text:sub(1, -2)
    return { tag = "Update", target = value, operator = operator, value = expression.list(cursor) }
  elseif cursor:accept(":") then
    expression.single(cursor) -- an annotation has no effect
    if cursor:symbol() ~= "=" then
      return { tag = "Pass" }
    end
  end
  while cursor:accept("=") do
    targets[#targets + 1], value = value, expression.list(cursor)
  end
  return { tag = targets[1] and "Assign" or "Evaluate", targets = targets, value = value }
end

--- A line of simple statements.
---@param cursor port.Cursor
---@param block port.Block
local function simple_line(cursor, block)
  repeat
    local start = cursor.token
    local rule = SIMPLE[cursor:symbol()] and SIMPLE[cursor:advance().text]
      or prints(cursor) and print_statement
      or assignment_or_value
    block[#block + 1] = cursor:finish(rule(cursor), start)
  until not cursor:accept(";") or cursor.token.kind == "newline"
  if cursor.token.kind ~= "newline" then
    cursor:unexpected("the end of the line")
  end
  cursor:advance()
end

--- A colon and the block after it.
---@param cursor port.Cursor
---@return port.Block
local function suite(cursor)
  local block = { opened = cursor:expect(":").at }
  if cursor.token.kind ~= "newline" then
    simple_line(cursor, block)
    return block
  elseif cursor:peek().kind ~= "indent" then
    cursor:fail("syntax error: an indented block must follow")
  end
  cursor:advance()
  block.column = cursor.token.column
  cursor:nested(statements, block)
  block.limit = cursor.token.at
  return block
end

--- The statements that have a block, by the keyword just read.
---@type table<string, fun(cursor: port.Cursor): table>
local COMPOUND = {
  ["if"] = function(cursor)
    local node = { tag = "If", branches = {} }
    repeat
      local start, test = cursor.previous, expression.single(cursor)
      table.insert(
        node.branches,
        cursor:finish({ tag = "Branch", test = test, body = suite(cursor) }, start)
      )
    until not cursor:accept("elif")
    node.otherwise = cursor:accept("else") and suite(cursor)
    return node
  end,
  ["while"] = function(cursor)
    local node = { tag = "While", test = expression.single(cursor) }
    node.body = suite(cursor)
    node.otherwise = cursor:accept("else") and suite(cursor)
    return node
  end,
  ["for"] = function(cursor)
    local node = { tag = "For", target = expression.loop_target(cursor) }
    node.source = expression.list(cursor)
    node.body = suite(cursor)
    node.otherwise = cursor:accept("else") and suite(cursor)
    return node
  end,
  def = function(cursor)
    local start = cursor.previous
    local target = cursor:finish({ tag = "Name", name = cursor:name() }, start)
    cursor:expect("(")
    local value = { tag = "Function", name = target.name, parameters = expression.parameters(cursor, ")") }
    if cursor:accept("->") then
      expression.single(cursor)
    end
    value.body = suite(cursor)
    return { tag = "Define", target = target, value = cursor:finish(value, start) }
  end,
}

--- `with open(...) as name:`, as the statements that open the files, those of its block, and those that
--- close them. Files are not buffered, so nothing is lost where a `return` skips the last.
---@param cursor port.Cursor
---@param block port.Block
local function with_files(cursor, block)
  local start, openings = cursor:advance(), {}
  repeat
    local value = expression.single(cursor)
    if not (value.tag == "Call" and value.callee.name == "open" and cursor:accept("as")) then
      cursor:fail('"with" is supported only as in: with open(name) as file')
    end
    local target = cursor:finish({ tag = "Name", name = cursor:name() }, start)
    openings[#openings + 1] = cursor:finish({ tag = "Assign", targets = { target }, value = value }, start)
  until not cursor:accept(",")
  local body = suite(cursor)
  table.move(openings, 1, #openings, #block + 1, block)
  table.move(body, 1, #body, #block + 1, block)
  for _, opening in ipairs(openings) do
    local at = block[#block].last or block[#block].at
    local file = { tag = "Name", name = opening.targets[1].name, at = at }
    local callee = { tag = "Attribute", value = file, name = "close", at = at }
    local call = { tag = "Call", callee = callee, arguments = {}, keywords = {}, at = at }
    block[#block + 1] = { tag = "Evaluate", value = call, at = at }
  end
end

--- Passes the rest of a line. The names that it may have bound are not blamed for being undefined.
---@param cursor port.Cursor
---@param first integer the index of the line's first token
---@return port.Node
local function skip_line(cursor, first)
  while cursor.token.kind ~= "newline" and cursor.token.kind ~= "end" do
    cursor:advance()
  end
  local node = { tag = "Skipped", names = {}, at = cursor.tokens[first].at }
  for index = first, cursor.index do
    local token, before, after =
      cursor.tokens[index], cursor.tokens[index - 1] or {}, cursor.tokens[index + 1]
    if
      token.kind == "name"
      and (index == first or after.text == "=" or before.text == "as" or index == first + 1)
    then
      table.insert(node.names, token.text)
    end
  end
  cursor:advance()
  return node
end

---@param cursor port.Cursor
---@param block port.Block
---@return true
local function statement(cursor, block)
  local start, symbol = cursor.token, cursor:symbol()
  if COMPOUND[symbol] then
    cursor:advance()
    block[#block + 1] = cursor:finish(COMPOUND[symbol](cursor), start)
  elseif UNSUPPORTED_BLOCKS[symbol] or symbol == "@" then
    cursor:fail(UNSUPPORTED_BLOCKS[symbol] or "decorators are not supported")
  elseif symbol == "with" then
    with_files(cursor, block)
  elseif start.kind == "name" and start.text == "exec" and cursor:peek().text ~= "(" then
    cursor:fail('"exec" is not supported; use INCLUDE for a file, or a dict for computed names')
  else
    simple_line(cursor, block)
  end
  return true
end

--- Reads into `block` up to the end of an indented block, whose indent comes next, or of the file.
---@param cursor port.Cursor
---@param block port.Block
function statements(cursor, block)
  local depth, after_fault = 0, block.column ~= nil
  while cursor.token.kind ~= "end" do
    local first, kind, symbol = cursor.index, cursor.token.kind, cursor:symbol()
    if kind == "indent" then
      if not after_fault then
        cursor.report:refuse(cursor.token.at, "syntax error: unexpected indentation")
      end
      depth, after_fault = depth + 1, false
      cursor:advance()
    elseif kind == "dedent" then
      depth, after_fault = depth - 1, true
      cursor:advance()
      if depth == 0 and block.column then
        return
      end
    else
      local continues = after_fault and (symbol == "except" or symbol == "finally" or symbol == "else")
      after_fault = continues or not cursor:attempt(statement, block)
      block[#block + 1] = after_fault and skip_line(cursor, first) or nil
    end
  end
end

---@param text string
---@param place integer of its first line
---@param context {report: port.Report, dialect: port.Dialect}
---@return port.Node file
return function(text, place, context)
  local cursor, body = Cursor.new(text, place, context), {}
  statements(cursor, body)
  return { tag = "File", body = body, comments = cursor.comments, at = place, last = cursor.token.at }
end
