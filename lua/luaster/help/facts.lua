-- What the catalogue says of a keyword, in words: for help, completion and the reference pages.
local catalog = require "luaster.catalog"
local rules = require "luaster.validate.rules"
local text = require "luaster.text"
local value = require "luaster.validate.value"

local facts = {}

---@param given any a value of the catalogue, or a list of them
---@return string
function facts.literal(given)
  if type(given) == "boolean" then
    return given and '"OUI"' or '"NON"'
  elseif type(given) ~= "table" then
    return text.literal(given)
  end
  local items = {}
  for i, item in ipairs(given) do
    items[i] = facts.literal(item)
  end
  return "{" .. table.concat(items, ", ") .. "}"
end

---@param one string the form of one value
---@param many boolean|integer|integer[]|nil
---@return string
local function with_count(one, many)
  if math.type(many) then
    return ("%d values, each %s"):format(many, one)
  elseif type(many) == "table" and (many[2] or math.huge) < 1e6 then
    return ("%d %s %d values, each %s"):format(many[1], many[2] == many[1] + 1 and "or" or "to", many[2], one)
  end
  return many and one .. ", or several" or one
end

---@param entry Entry
---@return string wording "a number above 0, in W/m/K"
function facts.form(entry)
  if catalog.is_block(entry) then
    return with_count("a block", entry.many)
  end
  local choices = {}
  for i, choice in ipairs(entry.values or {}) do
    choices[i] = facts.literal(choice)
  end
  local bounds = value.bounds(entry)
  local form = choices[1] and text.enumerate(choices, "or") or value.expected(entry)
  form = form .. (bounds and " " .. bounds or "") .. (entry.unit and ", in " .. entry.unit or "")
  return with_count(form, entry.many)
end

---@param entry Entry
---@return string? wording "required", or the default
function facts.need(entry)
  if entry.default ~= nil and not catalog.is_block(entry) then
    return "default " .. facts.literal(entry.default)
  end
  return entry.required and "required" or nil
end

---@param entry Entry
---@return string[] remarks on other spellings, refused values and the like
function facts.remarks(entry)
  local remarks = {}
  if entry.aliases then
    remarks[#remarks + 1] = "also spelt " .. text.enumerate(catalog.list(entry.aliases), "or")
  end
  for old, new in catalog.pairs(entry.value_aliases) do
    remarks[#remarks + 1] = ("%s means %s"):format(facts.literal(old), facts.literal(new))
  end
  local refused = catalog.keys(entry.refused_values)
  if refused[1] then
    remarks[#remarks + 1] = "not supported: " .. table.concat(refused, ", ")
  end
  remarks[#remarks + 1] = entry.no_effect and "no effect on results" or nil
  remarks[#remarks + 1] = entry.extension and "not in Code_Aster" or nil
  return remarks
end

---@param entry Entry
---@return string note the form, the need and the remarks
function facts.note(entry)
  local parts = { facts.form(entry), facts.need(entry) }
  return table.concat(table.move(facts.remarks(entry), 1, #facts.remarks(entry), #parts + 1, parts), "; ")
end

---@param entry Entry
---@return string hint for someone about to type its value
function facts.hint(entry)
  local kind = catalog.list(entry.type)[1]
  local makers = kind and not value.is_plain_type(kind) and value.makers(kind) or {}
  local cure = makers[1] and " Make one with " .. text.enumerate(makers, "or") .. "." or ""
  return ("%s (%s)%s"):format(entry.doc or "", facts.note(entry), cure)
end

---@param command Entry
---@return string wording "a result or a field"
function facts.returned(command)
  local nouns = {}
  for i, kind in ipairs(catalog.list(command.returns)) do
    nouns[i] = text.indefinite(kind)
  end
  return text.enumerate(nouns, "or")
end

---@param option Entry of catalog/options.yaml
---@return string[][] rows its properties, each a label and a text
function facts.option_rows(option)
  local rows = {}
  for key, property in catalog.pairs(option) do
    if key ~= "doc" and key ~= "about" and key ~= "search" and key ~= "example" then
      local words = {}
      for name, item in catalog.pairs(property) do
        words[#words + 1] = ("%s: %s"):format(name, table.concat(catalog.list(item), " "))
      end
      for _, item in ipairs(catalog.list(property)) do
        words[#words + 1] = tostring(item)
      end
      rows[#rows + 1] = { key:gsub("_", " "), table.concat(words, ", ") }
    end
  end
  return rows
end

---The keywords that apply under one condition.
---@class Section
---@field condition string empty for those that always do
---@field used Declaration[] the required ones first
---@field without_effect Declaration[]
---@field refused Declaration[]
---@field rules string[]

---@param block Entry
---@return Section[]
function facts.sections(block)
  local sections = {}
  for _, part in ipairs(catalog.parts(block)) do
    local section = { used = {}, without_effect = {}, refused = {}, rules = {} }
    section.condition = rules.describe_conditions(part.conditions)
    local required = 0
    for _, declared in ipairs(part.declarations) do
      local entry = declared.entry
      local list = entry.refused and section.refused or entry.no_effect and section.without_effect
        or section.used
      required = required + (list == section.used and entry.required and 1 or 0)
      table.insert(list, list == section.used and entry.required and required or #list + 1, declared)
    end
    for i, rule in ipairs(part.rules) do
      section.rules[i] = rules.describe(rule)
    end
    sections[#sections + 1] = (part.declarations[1] or part.rules[1]) and section or nil
  end
  return sections
end

---@param declarations Declaration[]
---@return string
function facts.names(declarations)
  local names = {}
  for i, declared in ipairs(declarations) do
    names[i] = declared.name
  end
  return table.concat(names, ", ")
end

return facts
