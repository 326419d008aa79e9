-- Everything that help can explain, found by name or by English words.
local catalog = require "luaster.catalog"
local text = require "luaster.text"

local index = {}

---@class Subject
---@field kind "command"|"keyword"|"option"|"topic"|"object"
---@field name string
---@field path string "AFFE_CHAR_THER/ECHANGE/COEF_H"
---@field entry Entry
---@field parent? Subject
---@field conditions? table[]

local WEIGHTS = { search = 8, name = 4, doc = 3, values = 2, about = 1 }
local SMALL_WORDS = " a an and by do for from how i in is of on the to what with "

---@param subjects Subject[]
---@param subject Subject
local function add_with_keywords(subjects, subject)
  subjects[#subjects + 1] = subject
  for _, declared in ipairs(catalog.declarations(subject.entry)) do
    add_with_keywords(subjects, {
      kind = "keyword", name = declared.name, path = subject.path .. "/" .. declared.name,
      entry = declared.entry, parent = subject, conditions = declared.conditions,
    })
  end
end

local all

---@return Subject[]
function index.subjects()
  if all then
    return all
  end
  all = {}
  for _, name in ipairs(catalog.commands()) do
    add_with_keywords(all, { kind = "command", name = name, path = name, entry = catalog.command(name) })
  end
  for _, kind in ipairs{ "option", "topic", "object" } do
    for name, entry in catalog.pairs(catalog.document(kind .. "s")) do
      all[#all + 1] = { kind = kind, name = name, path = name, entry = catalog.expand(entry) }
    end
  end
  return all
end

---@return string[]
function index.names()
  local names = {}
  for _, subject in ipairs(index.subjects()) do
    names[subject.name] = not (subject.entry.refused or subject.entry.no_effect) or names[subject.name]
  end
  return text.sorted_keys(names)
end

---@param choices any one value, a list, or nil
---@param word string in capitals
---@return boolean
local function among(choices, word)
  for _, choice in ipairs(catalog.list(choices)) do
    if tostring(choice):upper() == word then
      return true
    end
  end
  return false
end

---@param name string a name or the end of a path, in either case
---@return Subject[] named
---@return Subject[] offering the keywords that have it as a value
function index.find(name)
  local wanted, named, offering = name:upper(), {}, {}
  for _, subject in ipairs(index.subjects()) do
    if ("/" .. subject.path:upper()):sub(-#wanted - 1) == "/" .. wanted or among(subject.entry.aliases, wanted) then
      named[#named + 1] = subject
    elseif among(subject.entry.values, wanted) then
      offering[#offering + 1] = subject
    end
  end
  return named, offering
end

---So that "radiation" finds "radiates", and "fluxes" finds "flux".
---@param word string
---@return string
local function stem(word)
  for _, ending in ipairs{ "ions", "ion", "ing", "ive", "ies", "ed", "es", "s", "e", "y" } do
    if word:sub(-#ending) == ending and #word - #ending >= 4 then
      return word:sub(1, -#ending - 1)
    end
  end
  return word
end

---@param subject Subject
---@param start string of a word
---@return number
local function relevance(subject, start)
  local entry, score = subject.entry, 0
  local values = table.concat(catalog.list(entry.values), " ")
  local texts = setmetatable({ name = subject.name, values = values }, { __index = entry })
  for key, weight in pairs(WEIGHTS) do
    if (texts[key] or ""):lower():find("%f[%w]" .. start) then
      score = score + weight
    end
  end
  return (entry.refused or entry.no_effect) and score / 8 or score
end

---Subjects that match more of the words come first. The same keyword of several commands comes once.
---@param query string
---@return Subject[]
function index.search(query)
  local starts, found, scores, seen = {}, {}, {}, {}
  for word in query:lower():gmatch("%w+") do
    starts[#starts + 1] = not SMALL_WORDS:find(" " .. word .. " ", 1, true) and stem(word) or nil
  end
  for position, subject in ipairs(index.subjects()) do
    local score, key = 0, subject.name .. (subject.entry.doc or "")
    for _, start in ipairs(starts) do
      local points = relevance(subject, start)
      score = score + points + (points >= 1 and 10 or 0)
    end
    if score > 0 and not seen[key] then
      local depth = select(2, subject.path:gsub("/", ""))
      found[#found + 1], scores[subject], seen[key] = subject, score - depth / 100 - position / 1e7, true
    end
  end
  table.sort(found, function(a, b) return scores[a] > scores[b] end)
  return found
end

return index
