-- Works out where in a command the cursor is.
local catalog = require "luaster.catalog"
local lexer = require "luaster.lexer"
local rules = require "luaster.validate.rules"

local context = {}

---An open bracket. Without `entry`, it is plain Lua.
---@class Frame
---@field entry? Entry the command, block or keyword whose braces these are
---@field callee? string the word before it
---@field keyword? string whose value is being written
---@field given table<string, Token|true> the first token of each value so far
---@field holds_blocks? boolean whether it has turned out to be a list of blocks

---@param frame Frame
---@param conditions table[]
---@return boolean
local function may_apply(frame, conditions)
  for _, condition in ipairs(conditions) do
    for keyword, choices in catalog.pairs(condition) do
      local token = frame.given[keyword]
      local written = type(token) == "table" and token.kind == "string" and token.text:upper()
      if written and not rules.admits(choices, written) then
        return false
      end
    end
  end
  return true
end

---@param frame Frame
---@return Declaration[] declarations that what is written so far does not rule out
function context.keywords(frame)
  local possible = {}
  for _, declared in ipairs(frame.entry and catalog.declarations(frame.entry) or {}) do
    possible[#possible + 1] = may_apply(frame, declared.conditions) and declared or nil
  end
  return possible
end

---@param frame Frame
---@return Entry? entry of the value being written
function context.value_entry(frame)
  if not frame.keyword then
    return frame.entry
  end
  local found
  for _, declared in ipairs(context.keywords(frame)) do
    found = declared.name == frame.keyword and declared.entry or found
  end
  return found
end

---@param tokens Token[]
---@param i integer at an opening brace
---@param outer Frame
---@return Entry?
local function entry_of_braces(tokens, i, outer)
  local before = tokens[i - 1]
  if lexer.is(before, "(") then
    before = tokens[i - 2]
  end
  if outer.callee == "plot" and lexer.is(before, ",") then
    return catalog.expand(catalog.document("topics").plot)
  elseif before and before.kind == "name" and before.text ~= "_F" then
    return catalog.command(before.text)
  end
  outer.holds_blocks = not outer.keyword
  return context.value_entry(outer)
end

---@param tokens Token[] those before the word being typed
---@return Frame[] frames outermost first; the first stands for the top level
function context.frames(tokens)
  local frames = { { given = {} } }
  for i, token in ipairs(tokens) do
    local frame, nesting = frames[#frames], lexer.nesting(token)
    if nesting > 0 then
      local entry = token.text == "{" and entry_of_braces(tokens, i, frame) or nil
      frames[#frames + 1] = { entry = entry, callee = tokens[i - 1] and tokens[i - 1].text, given = {} }
    elseif nesting < 0 and #frames > 1 then
      frames[#frames] = nil
    elseif lexer.is(token, "=") and frame.entry and tokens[i - 1].kind == "name" then
      frame.keyword = tokens[i - 1].text
      frame.given[frame.keyword] = tokens[i + 1] or true
    elseif lexer.is(token, ",") or lexer.is(token, ";") then
      frame.keyword = nil
    end
  end
  return frames
end

return context
