-- What the Tab key does.
local candidates = require "luaster.prompt.candidates"
local catalog = require "luaster.catalog"
local context = require "luaster.prompt.context"
local facts = require "luaster.help.facts"
local layout = require "luaster.help.layout"
local lexer = require "luaster.lexer"
local log = require "luaster.log"

local completion = {}

local MOST_EXPLAINED, MOST_LISTED, MOST_LINES = 30, 200, 21

---The word being typed.
---@class Word
---@field text string
---@field kept integer the bytes before it, and before its quote
---@field quote? string

---@param code string
---@return Token[] tokens before the word
---@return Word? word nil within a comment or a text of several lines
local function split_word(code)
  local tokens = lexer.tokens(code)
  local last = tokens[#tokens]
  if last and last.open then
    local quote = code:match("^[\"']", last.first)
    table.remove(tokens)
    return tokens, quote and not last.text:find("\n") and { text = last.text, kept = last.first - 1, quote = quote }
  elseif last and last.last == #code and (last.kind == "name" or last.kind == "number") then
    table.remove(tokens)
    return tokens, { text = last.text, kept = last.first - 1 }
  end
  return tokens, { text = "", kept = #code }
end

---The value of `a.b.c`, found without running anything of the user's.
---@param study Study
---@param tokens Token[]
---@param last integer the token of its last name
---@return any
local function look_up(study, tokens, last)
  if not tokens[last] or tokens[last].kind ~= "name" then
    return nil
  elseif lexer.is(tokens[last - 1], ".") then
    local owner = look_up(study, tokens, last - 2)
    return type(owner) == "table" and rawget(owner, tokens[last].text) or nil
  end
  return rawget(study.env, tokens[last].text) or rawget(_G, tokens[last].text)
end

---@param study Study
---@param tokens Token[]
---@param word Word
---@return Candidate[] list
---@return Entry? entry of the keyword whose value is being typed
local function possibilities(study, tokens, word)
  local before, frames = tokens[#tokens], context.frames(tokens)
  local frame, callee = frames[#frames], tokens[#tokens - (lexer.is(before, "(") and 1 or 0)]
  local starts_item = lexer.is(before, "{") or lexer.is(before, ",") or lexer.is(before, ";")
  if lexer.is(before, ".") or lexer.is(before, ":") then
    return candidates.members(look_up(study, tokens, #tokens - 1), before.text == ":")
  elseif lexer.is(callee, "help") and (word.quote or callee == before) then
    return candidates.topics()
  elseif lexer.is(callee, "save") or lexer.is(callee, "dofile") then
    return candidates.files(study, word.text)
  elseif frame.entry and starts_item and catalog.is_block(frame.entry) then
    return candidates.keywords(frame)
  end
  local entry = frame.entry and (starts_item or lexer.is(before, "=")) and context.value_entry(frame)
  if entry then
    return candidates.values(study, frames, entry, word.text), entry
  end
  return candidates.globals(study)
end

---Case counts only where it tells candidates apart.
---@param list Candidate[]
---@param word Word
---@return Candidate[]
local function matching(list, word)
  local tiers, seen = { {}, {}, {}, {} }, {}
  for _, candidate in ipairs(list) do
    local start = candidate.word:sub(1, #word.text)
    if start:upper() == word.text:upper() and not seen[candidate.word] and (candidate.quoted or not word.quote) then
      seen[candidate.word] = true
      table.insert(tiers[(start == word.text and 1 or 3) + (candidate.minor and 1 or 0)], candidate)
    end
  end
  return tiers[1][1] and tiers[1] or tiers[2][1] and tiers[2] or tiers[3][1] and tiers[3] or tiers[4]
end

---@param list Candidate[]
---@return string
local function common_start(list)
  local start = list[1].word
  for _, candidate in ipairs(list) do
    while candidate.word:sub(1, #start) ~= start or candidate.word:find("^[\128-\191]", #start + 1) do
      start = start:sub(1, -2)
    end
  end
  return start
end

---@param list Candidate[]
---@return string
local function show(list)
  local width, rows, words, explained = layout.width(), {}, {}, false
  for i = 1, math.min(#list, MOST_LISTED) do
    words[i], rows[i] = list[i].word, { list[i].word, list[i].doc or "" }
    explained = explained or list[i].doc ~= nil
  end
  if explained and #list <= MOST_EXPLAINED then
    local in_full = layout.rows(rows, width)
    return select(2, in_full:gsub("\n", "")) < MOST_LINES and in_full or layout.brief_rows(rows, width)
  end
  table.sort(words)
  return layout.columns(words, width) .. (#list > #words and ("\n... %d in all"):format(#list) or "")
end

---@param candidate Candidate
---@param start string all of its word, or a part
---@param word Word
---@param final boolean
---@return string
local function spell(candidate, start, word, final)
  if not candidate.quoted then
    return start .. (final and candidate.ending or "")
  end
  local quote = word.quote or '"'
  return quote .. start:gsub("[\\" .. quote .. "]", "\\%0") .. (final and not candidate.unfinished and quote or "")
end

---@param study Study
---@param code string the input up to the cursor
---@param again? boolean whether Tab has just listed the choices here; a word that is one of them is then taken
---@return integer kept how many of its bytes stay
---@return string replacement for the others
---@return string? choices to show
function completion.complete(study, code, again)
  local tokens, word = split_word(code)
  if not word then
    return #code, ""
  end
  local all, entry = possibilities(study, tokens, word)
  local list = matching(all, word)
  if entry and #list == 0 and word.text ~= "" then
    list = matching(candidates.globals(study), word)
  end
  if #list == 0 then
    local hint = entry and layout.wrap(facts.hint(entry), layout.width(), "")
    return #code, "", hint and log.paint(hint, "faint") or nil
  end
  local start = common_start(list)
  if #start < #word.text then
    return #code, "", show(list)
  end
  local whole
  for _, candidate in ipairs(list) do
    whole = candidate.word == start and candidate or whole
  end
  if #list == 1 or whole and again then
    return word.kept, spell(whole, start, word, true)
  end
  local choices = (whole or #start == #word.text) and show(list) or nil
  return word.kept, spell(list[1], start, word, false),
    whole and choices .. "\n" .. log.paint(("  Tab again takes %s."):format(start), "faint") or choices
end

return completion
