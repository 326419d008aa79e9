-- A position in a list of tokens, which the two halves of the grammar advance.

local tokenize = require "luaster.port.parse.lexer"

---@class port.Dialect what the files show of their version of Python
---@field two boolean? something that only Python 2 has
---@field three boolean? something that only Python 3 has
---@field division boolean? `from __future__ import division`

---@class port.Cursor
---@field token port.Token the next one
---@field previous port.Token
---@field tokens port.Token[]
---@field index integer
---@field comments port.Comment[]
---@field depth integer
---@field report port.Report
---@field dialect port.Dialect
local Cursor = {}
Cursor.__index = Cursor

--- Lua's own compiler stops at 200 levels, and one level of Python can take three.
local MAX_NESTING = 50
--- Each operator of a chain such as a + b + c deepens the tree by one, and walks recurse on it.
local MAX_CHAIN = 1000

---@param text string
---@param place integer
---@param context {report: port.Report, dialect: port.Dialect, depth: integer?}
---@return port.Cursor
function Cursor.new(text, place, context)
  local self = setmetatable({ report = context.report, dialect = context.dialect }, Cursor)
  self.tokens, self.comments = tokenize(text, place)
  self.index, self.token, self.previous, self.depth = 1, self.tokens[1], self.tokens[1], context.depth or 0
  return self
end

---@return port.Token
function Cursor:advance()
  self.previous, self.index = self.token, math.min(self.index + 1, #self.tokens)
  self.token = self.tokens[self.index]
  return self.previous
end

---@return port.Token the one after the next
function Cursor:peek()
  return self.tokens[self.index + 1] or self.token
end

---@return string? text of the next token, if it is a symbol or a keyword
function Cursor:symbol()
  return self.token.kind == "symbol" and self.token.text or nil
end

---@param symbol string
---@return port.Token?
function Cursor:accept(symbol)
  return self:symbol() == symbol and self:advance() or nil
end

--- Abandons the statement; `Cursor:attempt` reports the cause.
---@param cause string
---@param place integer?
function Cursor:fail(cause, place)
  error({ cause = cause, at = place or self.token.at })
end

---@param wanted string
function Cursor:unexpected(wanted)
  local token = self.token
  if token.kind == "error" then
    self:fail(token.text)
  end
  local quoted = token.kind == "name" or token.kind == "symbol" or token.kind == "number"
  local found = quoted and '"' .. token.text .. '"' or token.kind == "string" and "a string" or token.text
  self:fail(("syntax error: expected %s, found %s"):format(wanted, found))
end

---@param symbol string
---@return port.Token
function Cursor:expect(symbol)
  return self:accept(symbol) or self:unexpected('"' .. symbol .. '"')
end

---@return string
function Cursor:name()
  return self.token.kind == "name" and self:advance().text or self:unexpected("a name")
end

--- Completes a node that ends with the token just read.
---@param node table
---@param start port.Node|port.Token
---@return port.Node
function Cursor:finish(node, start)
  node.at, node.last = start.at, self.previous.last
  return node
end

--- Reports a construct that is parsed only to go on with the rest.
---@param start port.Node|port.Token
---@param cause string
---@param parts port.Node[]? what it contains
---@return port.Node
function Cursor:refused(start, cause, parts)
  self.report:refuse(start.at, "%s", cause)
  return self:finish({ tag = "Refused", parts = parts }, start)
end

--- Applies a rule one level deeper.
---@generic T
---@param rule fun(cursor: port.Cursor, ...): T
---@param ... any
---@return T
function Cursor:nested(rule, ...)
  self.depth = self.depth + 1
  if self.depth > MAX_NESTING then
    self:fail(("nested more than %d levels deep; name the inner parts"):format(MAX_NESTING))
  end
  local result = rule(self, ...)
  self.depth = self.depth - 1
  return result
end

--- Counts a node that extends a chain to the right of `left`.
---@param node table
---@param left port.Node
---@return port.Node
function Cursor:chain(node, left)
  node.length = (left.length or 0) + 1
  if node.length > MAX_CHAIN then
    self:fail(("more than %d operations in a row; split the expression"):format(MAX_CHAIN))
  end
  return self:finish(node, left)
end

--- Applies a rule. A syntax error is reported, and gives nil.
---@generic T
---@param rule fun(cursor: port.Cursor, ...): T
---@param ... any
---@return T?
function Cursor:attempt(rule, ...)
  local depth = self.depth
  local ok, result = pcall(rule, self, ...)
  if ok then
    return result
  elseif type(result) ~= "table" or not result.cause then
    error(result, 0)
  end
  self.depth = depth
  self.report:refuse(result.at, "%s", result.cause)
end

return Cursor
