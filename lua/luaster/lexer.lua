-- Splits Lua text into tokens. It takes unfinished text too, since the prompt completes such.
local lexer = {}

---@class Token
---@field kind "name"|"number"|"string"|"symbol"|"comment"
---@field text string a string's is without its quotes, and with its escapes as written
---@field first integer its position
---@field last integer
---@field line integer
---@field open? boolean a string or a comment that the text ends in

---@param code string
---@param start integer at the opening quote
---@return integer? position of the closing quote
local function closing_quote(code, start)
  local stops, position = "[\\" .. code:sub(start, start) .. "]", start + 1
  while true do
    position = code:find(stops, position)
    if not position or code:sub(position, position) ~= "\\" then
      return position
    end
    position = position + 2
  end
end

---@param code string
---@param start integer
---@return Token
function lexer.token_at(code, start)
  local dashes, level, body = code:match("^(%-?%-?)%[(=*)%[()", start)
  if level and dashes ~= "-" then
    local stop, last = code:find("]" .. level .. "]", body, true)
    local inside = code:sub(body, (stop or 0) - 1)
    return { kind = dashes == "" and "string" or "comment", text = inside, last = last or #code, open = not last }
  elseif code:find("^[\"']", start) then
    local last = closing_quote(code, start)
    return { kind = "string", text = code:sub(start + 1, (last or 0) - 1), last = last or #code, open = not last }
  end
  local comment, name = code:match("^%-%-[^\n]*", start), code:match("^[%a_][%w_]*", start)
  local number = code:match("^%.?%d[%d.]*[eE][-+]%d+", start) or code:match("^%.?%d[%w.]*", start)
  local word = comment or name or number
    or code:match("^[=~<>]=", start) or code:match("^%.%.?%.?", start) or code:sub(start, start)
  local kind = comment and "comment" or name and "name" or number and "number" or "symbol"
  local last = start + #word - 1
  return { kind = kind, text = word, last = last, open = comment and last == #code }
end

---@param code string
---@return Token[] tokens without the comments, unless the text ends within one
function lexer.tokens(code)
  local tokens, line, counted = {}, 1, 0
  local start = code:find("%S")
  while start do
    line, counted = line + select(2, code:sub(counted + 1, start):gsub("\n", "")), start
    local token = lexer.token_at(code, start)
    token.first, token.line = start, line
    if token.kind ~= "comment" or token.open then
      tokens[#tokens + 1] = token
    end
    start = code:find("%S", token.last + 1)
  end
  return tokens
end

---@param token? Token
---@param word string
---@return boolean matches whether it is that symbol or name, as opposed to a string that spells it
function lexer.is(token, word)
  return token ~= nil and token.text == word and (token.kind == "symbol" or token.kind == "name")
end

lexer.NESTING = {
  ["do"] = 1, ["if"] = 1, ["function"] = 1, ["repeat"] = 1, ["("] = 1, ["{"] = 1, ["["] = 1,
  ["end"] = -1, ["until"] = -1, [")"] = -1, ["}"] = -1, ["]"] = -1,
}

---@param token Token
---@return integer change 1 if it opens a block or a bracket, -1 if it closes one, otherwise 0
function lexer.nesting(token)
  return lexer.is(token, token.text) and lexer.NESTING[token.text] or 0
end

return lexer
