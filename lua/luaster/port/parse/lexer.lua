-- Python's tokens. Comments and blank lines go to a list of their own, for the emitter to put back.

local tree = require "luaster.port.tree"

---@class port.Token
---@field kind "name"|"symbol"|"number"|"string"|"newline"|"indent"|"dedent"|"end"|"error"
---@field text string for a string, what lies between the quotes; for an error, its cause
---@field at integer
---@field last integer
---@field prefix string? of a string, in lower case
---@field column integer? of an indent

---@class port.Comment
---@field text string? nil for a blank line
---@field at integer
---@field column integer? nil after code on the same line

---@class port.Lexer
---@field text string
---@field position integer
---@field place integer
---@field tokens port.Token[]
---@field comments port.Comment[]
---@field indents integer[]
---@field brackets port.Token[] those still open
local Lexer = {}
Lexer.__index = Lexer

local KEYWORDS = tree.set [[and as assert async await break class continue def del elif else except finally
  for from global if import in is lambda nonlocal not or pass raise return try while with yield
  None True False]]
local SYMBOLS = tree.set [[**= //= >>= <<= ... ** // >> << <= >= == != <> -> += -= *= /= %= &= |= ^= :=
  + - * / % @ & | ^ ~ < > ( ) [ ] { } , : . ; =]]
local STRING_PREFIXES = tree.set "r u b f ur br rb fr rf"
local CLOSERS = { ["("] = ")", ["["] = "]", ["{"] = "}" }
local TAB_STOP = 8

---@param kind string
---@param text string
---@return port.Token
function Lexer:add(kind, text)
  local token = { kind = kind, text = text, at = self.place, last = self.place }
  self.tokens[#self.tokens + 1] = token
  return token
end

--- Consumes the pattern if it comes next.
---@param pattern string
---@return string?
function Lexer:take(pattern)
  local found = self.text:match(pattern, self.position)
  self.position = self.position + (found and #found or 0)
  return found
end

---@param column integer?
function Lexer:comment(column)
  local text = self:take("^#[^\n]*")
  self.comments[#self.comments + 1] = { text = text and text:sub(2), at = self.place, column = column }
end

---@param column integer
function Lexer:indent(column)
  local indents = self.indents
  if column > indents[#indents] then
    indents[#indents + 1] = column
    self:add("indent", "an indented line").column = column
  end
  while column < indents[#indents] do
    if column > indents[#indents - 1] then
      indents[#indents] = column
      self:add("error", "this indentation matches no enclosing block")
      return
    end
    indents[#indents] = nil
    self:add("dedent", "the end of the block")
  end
end

--- Passes blank lines and comments, up to the next line of code, and measures its indentation.
function Lexer:start_line()
  while self.position <= #self.text do
    local column = 0
    for blank in self:take("^[ \t\f]*"):gmatch("[ \t]") do
      column = blank == " " and column + 1 or (column // TAB_STOP + 1) * TAB_STOP
    end
    local first = self.text:sub(self.position, self.position)
    if first ~= "#" and first ~= "\n" then
      return #self.brackets == 0 and self:indent(column)
    elseif first == "#" or #self.brackets == 0 then
      self:comment(column)
    end
    self.position, self.place = self.position + 1, self.place + 1
  end
end

---@param prefix string
function Lexer:string(prefix)
  local quote = self:take("^'''") or self:take('^"""') or self:take("^.")
  local text, start = self.text, self.position
  local stop = start
  while true do
    stop = text:find("[\\\n'\"]", stop)
    if not stop or (#quote == 1 and text:sub(stop, stop) == "\n") then
      self:add("error", "this string is never closed")
      self.brackets = {}
      self:take("^[^\n]*")
      return
    elseif text:sub(stop, stop + #quote - 1) == quote then
      break
    end
    stop = stop + (text:sub(stop, stop) == "\\" and 2 or 1)
  end
  local token = self:add("string", text:sub(start, stop - 1))
  self.position, self.place = stop + #quote, self.place + select(2, token.text:gsub("\n", ""))
  token.prefix, token.last = prefix, self.place
end

function Lexer:number()
  local text = self:take("^0[xXoObB][%x_]+")
    or self:take("^[%d_]*%.?[%d_]*") .. (self:take("^[eE][+-]?%d[%d_]*") or "")
  self:add("number", text .. (self:take("^[lLjJ]") or self:take("^[dD][+-]?%d+") or ""))
end

---@param word string
function Lexer:word(word)
  if STRING_PREFIXES[word:lower()] and self.text:find("^['\"]", self.position) then
    self:string(word:lower())
  elseif word:find("\194[\128-\191]") or word:find("\226[\128-\191]") or not utf8.len(word) then
    self:add("error", ('"%s" holds a character that Python does not allow in a name'):format(word))
  else
    self:add(KEYWORDS[word] and "symbol" or "name", word)
  end
end

---@param token port.Token
function Lexer:match_bracket(token)
  if CLOSERS[token.text] then
    self.brackets[#self.brackets + 1] = token
  elseif token.text:find("^[)%]}]") then
    local opener = table.remove(self.brackets)
    if not opener or CLOSERS[opener.text] ~= token.text then
      token.kind, token.text = "error", ('this "%s" matches no opening bracket'):format(token.text)
    end
  end
end

function Lexer:symbol()
  for length = 3, 1, -1 do
    local text = self.text:sub(self.position, self.position + length - 1)
    if SYMBOLS[text] then
      self.position = self.position + #text
      return self:match_bracket(self:add("symbol", text))
    end
  end
  local character = self:take("^.")
  local shown = character:find("%g") and '"' .. character .. '"' or ("of code %d"):format(character:byte())
  self:add("error", "unexpected character " .. shown)
end

function Lexer:token()
  local text, position = self.text, self.position
  local word = self:take("^[%a_\128-\255][%w_\128-\255]*")
  if word then
    self:word(word)
  elseif text:find("^%.?%d", position) then
    self:number()
  elseif text:find("^['\"]", position) then
    self:string("")
  elseif text:find("^#", position) then
    self:comment()
  elseif self:take("^\\\n") then
    self.place = self.place + 1
  elseif self:take("^\n") then
    if #self.brackets == 0 then
      self:add("newline", "the end of the line")
    end
    self.place = self.place + 1
    self:start_line()
  else
    self:symbol()
  end
  self:take("^[ \t\f]*")
end

---@param text string
---@param place integer of its first line
---@return port.Token[], port.Comment[]
return function(text, place)
  local lexer = setmetatable({ tokens = {}, comments = {}, indents = { 0 }, brackets = {} }, Lexer)
  lexer.text, lexer.position, lexer.place = text:gsub("\r\n?", "\n") .. "\n", 1, place
  lexer:start_line()
  while lexer.position <= #lexer.text do
    lexer:token()
  end
  lexer.place = lexer.place - 1
  local opener = lexer.brackets[1]
  if opener then
    opener.kind, opener.text = "error", ('this "%s" is never closed'):format(opener.text)
  end
  lexer:add("end", "the end of the file")
  return lexer.tokens, lexer.comments
end
