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
local FOR_EACH_WORD, PART_OF_A_WORD, FAINT = 6, 0.4, 0.35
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
---@param start string of a word; one that goes on beyond an ending, as "linear" does for "line", counts for less
---@return number
local function relevance(subject, start)
  local entry, score = subject.entry, 0
  local values = table.concat(catalog.list(entry.values), " ")
  local texts = setmetatable({ name = subject.name, values = values }, { __index = entry })
  for key, weight in pairs(WEIGHTS) do
    local best = 0
    for word in (texts[key] or ""):lower():gmatch("%f[%w]" .. start .. "%w*") do
      best = math.max(best, stem(word) == start and 1 or PART_OF_A_WORD)
    end
    score = score + weight * best
  end
  return score / ((entry.refused or entry.no_effect) and 8 or subject.kind == "option" and 2 or 1)
end

---@return Subject[] subjects with the same keyword of several commands once
local function distinct_subjects()
  local subjects, seen = {}, {}
  for _, subject in ipairs(index.subjects()) do
    local key = subject.name .. (subject.entry.doc or "")
    subjects[#subjects + 1], seen[key] = not seen[key] and subject or nil, true
  end
  return subjects
end

---Subjects that match more of the words, and the rarer ones, come first. Faint matches are left out.
---@param query string
---@return Subject[]
function index.search(query)
  local subjects, scores, best, found = distinct_subjects(), {}, 0, {}
  for word in query:lower():gmatch("%w+") do
    local points, matches = {}, 0
    for _, subject in ipairs(SMALL_WORDS:find(" " .. word .. " ", 1, true) and {} or subjects) do
      points[subject] = relevance(subject, stem(word))
      matches = matches + (points[subject] > 0 and 1 or 0)
    end
    for subject, earned in pairs(points) do
      local rarity = math.log(#subjects / (matches + 1))
      scores[subject] = (scores[subject] or 0) + rarity * (earned + (earned >= 1 and FOR_EACH_WORD or 0))
      best = math.max(best, scores[subject])
    end
  end
  for position, subject in ipairs(subjects) do
    if (scores[subject] or 0) > FAINT * best then
      local depth = select(2, subject.path:gsub("/", ""))
      found[#found + 1], scores[subject] = subject, scores[subject] - depth / 100 - position / 1e7
    end
  end
  table.sort(found, function(a, b) return scores[a] > scores[b] end)
  return found
end

return index
