-- help(topic), at the prompt and on the command line.
local catalog = require "luaster.catalog"
local environment = require "luaster.environment"
local errors = require "luaster.errors"
local index = require "luaster.help.index"
local layout = require "luaster.help.layout"
local object = require "luaster.object"
local page = require "luaster.help.page"

local help = {}

local MOST_FOUND, MOST_PLACES = 8, 12

---@return string
local function command_list()
  local rows = {}
  for i, name in ipairs(catalog.commands()) do
    rows[i] = { name, catalog.command(name).doc }
  end
  return layout.brief_rows(rows, layout.width())
end

---@param subjects Subject[]
---@param introduction string
---@return string
local function places(subjects, introduction)
  local paths, seen = {}, {}
  for _, subject in ipairs(subjects) do
    paths[#paths + 1] = not seen[subject.path] and subject.path or nil
    seen[subject.path] = true
  end
  local more = #paths > MOST_PLACES and (" and %d more"):format(#paths - MOST_PLACES) or ""
  local listed = table.concat(paths, ", ", 1, math.min(#paths, MOST_PLACES))
  return layout.wrap(("%s %s%s."):format(introduction, listed, more), layout.width(), "")
end

---@param subject Subject
---@return integer rank lower for the subject that a bare name most likely means
local function rank(subject)
  local entry = subject.entry
  return (entry.refused and 40 or entry.no_effect and 20 or 0) + (subject.kind == "keyword" and 10 or 0)
    - (entry.example and 2 or 0) - (catalog.is_block(entry) and 1 or 0)
end

---@param named Subject[]
---@return Subject best
---@return Subject[] others
local function most_likely(named)
  local best, others = named[1], {}
  for _, subject in ipairs(named) do
    best = rank(subject) < rank(best) and subject or best
  end
  for _, subject in ipairs(named) do
    others[#others + 1] = subject.path ~= best.path and not subject.entry.refused and subject or nil
  end
  return best, others
end

---@param topic string
---@return string?
local function search(topic)
  local found = index.search(topic)
  if not found[1] then
    return nil
  end
  local list = page.list({ table.unpack(found, 1, math.min(#found, MOST_FOUND)) }, ('About "%s"'):format(topic))
  return ('%s\n\nFor more, give the name: help "%s".'):format(list, found[1].path)
end

---A plain word in lower case is English, even where a keyword happens to be spelt the same.
---@param topic string
---@return string
local function explain(topic)
  local named, offering = index.find(topic)
  local best, others = most_likely(named)
  local is_english = topic:find("^%l+$") and (not best or best.kind == "keyword" or best.kind == "command")
  local found = (is_english or not best or best.entry.refused) and search(topic)
  if best and not (is_english and found) then
    local parts = { page.render(best) }
    parts[#parts + 1] = others[1] and places(others, "See also")
    parts[#parts + 1] = found or nil
    return table.concat(parts, "\n\n")
  elseif offering[1] and not is_english then
    local introduction = ('"%s" is a value of'):format(topic:upper())
    return places(offering, introduction) .. "\n\n" .. page.render((most_likely(offering)))
  end
  local reason = catalog.refusal(topic:upper())
  if reason then
    return ("The command %s is not supported: %s."):format(topic:upper(), reason)
  end
  local suggestion = errors.suggest(topic, index.names())
  if not found or suggestion ~= "" and topic:find("^[%u%d_/]+$") then
    errors.input('no help on "%s"%s', topic, suggestion ~= "" and suggestion or '; try other words, or help "commands"')
  end
  return found
end

---@param topic? string|table a name, English words, a command or an object
---@return string
function help.text(topic)
  local kind = object.kind(topic)
  if kind then
    return catalog.document("objects")[kind] and tostring(topic) .. "\n\n" .. explain(kind) or tostring(topic)
  end
  topic = environment.command_name(topic) or topic or "start"
  if type(topic) ~= "string" then
    errors.input('help takes a command, an object or a text: help "convection"')
  end
  topic = topic:match("^%s*(.-)%s*$")
  return topic == "commands" and command_list() or explain(topic == "" and "start" or topic)
end

return help
