-- The rules between the keywords of a block, and the conditions of its optional parts.
local catalog = require "luaster.catalog"
local errors = require "luaster.errors"
local text = require "luaster.text"

local rules = {}

local YES_NO = { [true] = "OUI", [false] = "NON" }

---@param names string[]
---@param values table<string, any>
---@return string[] present
---@return string[] absent
local function split(names, values)
  local present, absent = {}, {}
  for _, name in ipairs(names) do
    table.insert(values[name] ~= nil and present or absent, name)
  end
  return present, absent
end

---A default satisfies a need, but never causes a conflict: hence `given` beside `block`.
---@alias Rule fun(names: string[], given: table, block: table): string?

---@type Rule
local function at_most_one(names, given)
  local present = split(names, given)
  return #present > 1 and ("%s exclude each other; keep one"):format(text.enumerate(present, "and")) or nil
end

---@type Rule
local function at_least_one(names, _, block)
  return #split(names, block) == 0 and ("a keyword is missing; give %s"):format(text.enumerate(names, "or"))
    or nil
end

---@type Rule
local function together(names, given, block)
  local present = split(names, given)
  local _, absent = split(names, block)
  return present[1] and absent[1] and ("%s needs %s too"):format(present[1], text.enumerate(absent, "and"))
end

---@type table<string, {check: Rule, wording: string}>
local RULES = {
  at_most_one = { check = at_most_one, wording = "At most one of %s." },
  at_least_one = { check = at_least_one, wording = "At least one of %s." },
  together = { check = together, wording = "All or none of %s." },
  exactly_one = {
    check = function(...) return at_most_one(...) or at_least_one(...) end,
    wording = "Exactly one of %s.",
  },
  first_needs = {
    check = function(names, given, block)
      return given[names[1]] ~= nil and together(names, given, block) or nil
    end,
  },
}

---@param rule table {exactly_one = {"TOUT", "GROUP_MA"}}
---@param given table the keywords that the user wrote
---@param block table those, with the defaults
function rules.check(rule, given, block)
  for kind, names in catalog.pairs(rule) do
    local fault = RULES[kind].check(names, given, block)
    if fault then
      errors.at(block, nil, fault)
    end
  end
end

---@param rule table
---@return string
function rules.describe(rule)
  local kind, names = next(rule)
  if kind == "first_needs" then
    return ("%s needs %s."):format(names[1], text.enumerate({ table.unpack(names, 2) }, "and"))
  end
  return RULES[kind].wording:format(table.concat(names, ", "))
end

---@param wanted any a value of the catalogue, "present" or "absent"
---@param actual any
---@return boolean
local function matches(wanted, actual)
  if wanted == "present" or wanted == "absent" then
    return (actual ~= nil) == (wanted == "present")
  elseif type(actual) == "boolean" or type(wanted) == "boolean" then
    return (YES_NO[wanted] or wanted) == (YES_NO[actual] or actual)
  elseif type(actual) == "table" and not getmetatable(actual) then
    for _, item in ipairs(actual) do
      if item == wanted then
        return true
      end
    end
  end
  return wanted == actual
end

---@param choices any what a condition says of one keyword
---@param actual any
---@return boolean
function rules.admits(choices, actual)
  for _, wanted in ipairs(catalog.list(choices)) do
    if matches(wanted, actual) then
      return true
    end
  end
  return false
end

---@param condition table the `if` of a part
---@param value_of fun(keyword: string): any
---@return boolean
function rules.holds(condition, value_of)
  for keyword, choices in catalog.pairs(condition) do
    if not rules.admits(choices, value_of(keyword)) then
      return false
    end
  end
  return true
end

---@param keyword string
---@param choices any
---@return string
local function describe_clause(keyword, choices)
  local literals, states = {}, {}
  for _, wanted in ipairs(catalog.list(choices)) do
    if wanted == "present" or wanted == "absent" then
      states[#states + 1] = wanted == "present" and keyword or "no " .. keyword
    else
      literals[#literals + 1] = text.literal(YES_NO[wanted] or wanted)
    end
  end
  if #literals > 0 then
    table.insert(states, 1, keyword .. " = " .. text.enumerate(literals, "or"))
  end
  return table.concat(states, " or ")
end

---@param conditions table[]
---@return string wording 'OPERATION = "EXTR" and no INST'
function rules.describe_conditions(conditions)
  local clauses = {}
  for _, condition in ipairs(conditions) do
    for keyword, choices in catalog.pairs(condition) do
      clauses[#clauses + 1] = describe_clause(keyword, choices)
    end
  end
  return table.concat(clauses, " and ")
end

return rules
