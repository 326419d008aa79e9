-- Cuts what is typed or pasted into statements, so that each succeeds or fails by itself.
local chunks = require "luaster.chunks"
local lexer = require "luaster.lexer"

local statements = {}

---@param code string
---@return boolean valid as statements or as an expression
---@return boolean unfinished whether more lines could make it valid
local function parse(code)
  local as_value, value_fault = chunks.load("return " .. code, "=input")
  local as_block, block_fault = chunks.load(code, "=input")
  if as_value or as_block then
    return true, false
  end
  return false, value_fault:find("<eof>$") ~= nil or block_fault:find("<eof>$") ~= nil
end

---@param token Token
---@param previous? Token
---@return boolean
local function may_begin_statement(token, previous)
  return previous ~= nil and token.line > previous.line and token.kind == "name"
    and token.text ~= "and" and token.text ~= "or"
end

---@param code string
---@return string[] pieces whole lines each; the last may hold a syntax error
---@return string? rest that is not finished yet
function statements.split(code)
  local tokens, pieces, start, depth = lexer.tokens(code), {}, 1, 0
  for i, token in ipairs(tokens) do
    if depth == 0 and may_begin_statement(token, tokens[i - 1]) then
      local line_end = code:find("\n", tokens[i - 1].last + 1, true)
      local piece = line_end and line_end < token.first and code:sub(start, line_end - 1)
      if piece and parse(piece) then
        pieces[#pieces + 1], start = piece, line_end + 1
      end
    end
    depth = depth + lexer.nesting(token)
  end
  local rest = code:sub(start)
  if select(2, parse(rest)) then
    return pieces, rest
  end
  pieces[#pieces + 1] = rest
  return pieces
end

---@param tokens Token[]
---@param first integer the token after `local`
---@return string replacement for the declaration
---@return integer last token that it replaces
local function as_assignment(tokens, first)
  if lexer.is(tokens[first], "function") then
    return "function", first
  end
  local names, last = {}, first - 1
  repeat
    names[#names + 1] = tokens[last + 1].text
    last = last + (lexer.is(tokens[last + 2], "<") and 5 or 2)
  until not lexer.is(tokens[last], ",")
  return table.concat(names, ", ") .. (lexer.is(tokens[last], "=") and "" or " = nil;"), last - 1
end

---A local variable would end with its input, so the outermost ones become global.
---@param code string
---@return string
function statements.without_locals(code)
  if not code:find("local", 1, true) or not load(code, "=input", "t") then
    return code
  end
  local tokens, parts, copied, depth = lexer.tokens(code), {}, 0, 0
  for i, token in ipairs(tokens) do
    if depth == 0 and lexer.is(token, "local") then
      local replacement, last = as_assignment(tokens, i + 1)
      parts[#parts + 1], copied = code:sub(copied + 1, token.first - 1) .. replacement, tokens[last].last
    end
    depth = depth + lexer.nesting(token)
  end
  return table.concat(parts) .. code:sub(copied + 1)
end

---@param code string
---@return string? name of the variable that it begins by assigning
function statements.target(code)
  local tokens = lexer.tokens(code)
  return lexer.is(tokens[2], "=") and tokens[1].kind == "name" and tokens[1].text or nil
end

return statements
