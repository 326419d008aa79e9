-- Slips in the writing of a command file: the cure for those that Lua refuses, and the one that it lets by.
local lexer = require "luaster.lexer"

local syntax = {}

local PYTHON = "this looks like Python; a Code_Aster file runs as it is if its name ends with .comm"

-- A pattern of Lua's message, one of the line at fault, and the cure. The first that fits is given.
local SLIPS = {
  { "near '#'", "", "a comment starts with --" },
  { "", "^%s*//", "a comment starts with --" },
  { "", "^%s*%%", "a comment starts with --" },
  { "^'%)' expected.* near '='", "", "keywords go in braces: COMMAND{KEYWORD = value}" },
  { "^'%)' expected.* near ','", "", "a list goes in braces: {a, b}" },
  { "near '%['", "", "a list goes in braces: {a, b}" },
  { "near '%*'", "%*%*", "write a power as a^b" },
  { "near '!'", "!=", "write a ~= b" },
  { "near '[-+*/]'", "[-+*/]=", "write it in full, as in x = x + 1" },
  { "near '<\\%d+>'", "", 'outside a text, use plain letters, the straight quote " and the hyphen -' },
  { "^invalid escape", "", "in a path, write / between folders" },
  { "^unfinished string", "", "close its quote on the same line" },
  { "^malformed number", "[%d.][dD][-+]?%d", "write the exponent with E" },
  { "near '[,}]'", "[^=~<>]=%s*[,}]", "a value is missing after =" },
  { "", "^%s*import%s", PYTHON },
  { "", "^%s*from%s.*%simport%s", PYTHON },
  { "", "^%s*def%s", PYTHON },
  { "", ":%s*$", PYTHON },
  { "", "[{,]%s*[\"']?%u[%u%d_]*[\"']?%s*:%s*[%d\"'{-]", "write KEYWORD = value" },
}

---@param code string
---@return integer surplus of opening braces over closing ones
local function unclosed_braces(code)
  local surplus = 0
  for _, token in ipairs(lexer.tokens(code)) do
    surplus = surplus + (lexer.is(token, "{") and 1 or lexer.is(token, "}") and -1 or 0)
  end
  return surplus
end

---@param message string Lua's, without its place
---@param code string
---@param line integer
---@return string? cure
function syntax.cure(message, code, line)
  local next_line, written = (code .. "\n"):gmatch("(.-)\r?\n"), ""
  for _ = 1, line do
    written = next_line() or ""
  end
  for _, slip in ipairs(SLIPS) do
    if message:find(slip[1]) and written:gsub("%-%-.*", ""):find(slip[2]) then
      return slip[3]
    end
  end
  if message:find("^'}' expected") then
    return unclosed_braces(code) > 0 and "a closing brace is missing" or "is a comma missing before it?"
  elseif message:find("near '}'") and unclosed_braces(code) < 0 then
    return "there is a closing brace too many"
  end
end

---The words and braces of some code. Every file goes through this, so it leaps over numbers and makes no tokens.
---@param code string
---@return fun(): string?, integer? each, and the position after it
local function words_and_braces(code)
  local position = 1
  return function()
    while true do
      local start = code:find("[%a_{}\"'[-]", position)
      local word = start and (code:match("^[%w_]+", start) or code:match("^[{}]", start))
      if not start or word then
        position = start and start + #word
        return word, position
      end
      position = code:find("^%-[^-]", start) and start + 1 or lexer.token_at(code, start).last + 1
    end
  end
end

---Of a keyword written twice in one table, Lua would keep the second and say nothing.
---@param code string valid Lua
---@return integer? line of the second
---@return string? fault
function syntax.repeated_keyword(code)
  local open = {}
  for word, after in words_and_braces(code) do
    local nesting, given = lexer.NESTING[word], open[#open]
    if nesting == 1 then
      open[#open + 1] = word == "{" and {}
    elseif nesting == -1 then
      open[#open] = nil
    elseif given and word:find("^%u") and code:find("^%s*=[^=]", after) then
      if given[word] then
        local cure = code:find("^%s*=%s*_F", after) and ("list its blocks as %s = {_F{...}, _F{...}}"):format(word)
        return select(2, code:sub(1, after - 1):gsub("\n", "")) + 1,
          ("%s is given twice in the same braces; %s"):format(word, cure or "keep one")
      end
      given[word] = true
    end
  end
end

return syntax
