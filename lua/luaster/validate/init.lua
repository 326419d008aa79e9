-- Checks a command's keywords against its page of the catalogue, and returns them in one form.
local Scope = require "luaster.validate.scope"
local catalog = require "luaster.catalog"
local errors = require "luaster.errors"
local object = require "luaster.object"
local rules = require "luaster.validate.rules"
local text = require "luaster.text"
local value = require "luaster.validate.value"

local validate = {}

---@param given any
---@return boolean
local function is_plain_table(given)
  return type(given) == "table" and not object.kind(given) and not (getmetatable(given) or {}).__call
end

---@param path string of a block
---@return string cure
local function see_help(path)
  return ('; help "%s" lists the keywords'):format(path:gsub("%[%d+%]", ""))
end

---A block being checked.
---@class Check
---@field study Study
---@field entry Entry
---@field given table what the user wrote, by the keywords' present names
---@field scope Scope
---@field block table the result
local Check = {}
Check.__index = Check

---The items of a list; any other value is a list of one.
---@param name string
---@param given any
---@return any[]
function Check:items(name, given)
  if not is_plain_table(given) then
    return { given }
  end
  local count, keyword = 0, nil
  for key in pairs(given) do
    count, keyword = count + 1, type(key) == "string" and key or keyword
  end
  if keyword and given[1] == nil then
    return { given }
  elseif keyword and not is_plain_table(given[1]) then
    return { given } -- a block with a stray value, which its own check names
  elseif keyword then
    errors.at(self.block, name, "%s stands among the items of a list; put it inside one _F{...}", keyword)
  end
  for i = 1, count do
    if given[i] == nil then
      errors.at(self.block, name, "item %d of the list is nil; give it a value or remove it", i)
    end
  end
  return given
end

---@param name string a keyword that takes one value
---@param items any[]
---@return string
function Check:cure_for_list(name, items)
  if math.type(items[1]) and catalog.list(self.scope.keywords[name].type)[1] == "list" then
    return "; make a list with DEFI_LIST_REEL{VALE = {...}}"
  end
  return self.entry.many and ("; give a block for each: {_F{%s = ...}, _F{%s = ...}}"):format(name, name) or ""
end

---@param name string
---@param many boolean|integer|integer[]|nil
---@param items any[]
function Check:count(name, many, items)
  local count, least, most = #items, 1, many and math.huge or 1
  if math.type(many) then
    least, most = many, many
  elseif type(many) == "table" then
    least, most = many[1], many[2] or math.huge
  end
  if count == 0 and least > 0 then
    errors.at(self.block, name, "the list is empty; give a value")
  elseif count < least or count > most then
    local wanted = most == 1 and "one value" or least == most and ("%d values"):format(least)
      or most >= 1e6 and ("at least %d values"):format(least) or ("%d to %d values"):format(least, most)
    local cure = most == 1 and self:cure_for_list(name, items) or ""
    errors.at(self.block, name, "expected %s, got %d%s", wanted, count, cure)
  end
end

---@param block Entry
---@param given any which was not put in a block
---@param path string of the block
---@return string cure
local function wrapping(block, given, path)
  local takers = {}
  for _, declared in ipairs(catalog.declarations(block)) do
    for _, kind in ipairs(catalog.list(declared.entry.type)) do
      takers[#takers + 1] = kind == object.kind(given) and declared.name or nil
    end
  end
  return #takers == 1 and ("; write _F{%s = %s}"):format(takers[1], object.name(given)) or see_help(path)
end

---@param name string with its index, if there are several occurrences
---@param entry Entry
---@param given any
---@return table
function Check:occurrence(name, entry, given)
  if not is_plain_table(given) then
    errors.at(self.block, name, "expected a block _F{...}, got %s%s", value.describe(given),
      wrapping(entry, given, errors.path(self.block, name)))
  end
  local block = {}
  errors.place(block, name, self.block)
  return Check.new(self.study, entry, given, block, Scope.EMPTY):run()
end

---@param name string
---@return any normalised
function Check:keyword(name)
  local entry, given = self.scope.keywords[name], self.given[name]
  if given == nil then
    given = entry.default
  elseif entry.refused then
    errors.at(self.block, name, "not supported: %s", entry.refused)
  end
  if given == nil then
    return nil
  end
  local is_block, items = catalog.is_block(entry), self:items(name, given)
  if is_block and #items == 0 then
    if entry.many and not entry.default then
      self.given[name] = nil -- a list of no occurrences
      return nil
    end
    items = { {} }
  elseif #items == 0 and name:find("^SANS_") then
    return nil -- nothing is left out; any other empty list, if dropped, could come to mean "everywhere"
  elseif entry.type == "any" and not entry.many and #items ~= 1 then
    return given
  end
  self:count(name, entry.many, items)
  local checked, fault = {}, nil
  for i = 1, #items do
    if is_block then
      checked[i] = self:occurrence(#items > 1 and ("%s[%d]"):format(name, i) or name, entry, items[i])
    else
      checked[i], fault = value.check(entry, items[i], self.study)
    end
    if fault then
      errors.at(self.block, #items > 1 and ("%s[%d]"):format(name, i) or name, fault)
    end
  end
  return entry.many and checked or checked[1]
end

---Takes in the keywords and rules of a part, and of those of its own parts that apply.
---@param part Entry
function Check:activate(part)
  self.scope = self.scope:with(part)
  for _, spellings in ipairs(self.scope.aliases) do
    local alias, name = spellings[1], spellings[2]
    if self.given[alias] ~= nil and self.given[name] ~= nil then
      errors.at(self.block, alias, "this is another spelling of %s; keep one", name)
    elseif self.given[alias] ~= nil then
      self.given[name], self.given[alias] = self.given[alias], nil
    end
  end
  ---@param name string
  ---@return any
  local function value_of(name)
    if self.scope.keywords[name] then
      return self:keyword(name)
    end
  end
  for _, inner in ipairs(part.when or {}) do
    if rules.holds(inner["if"], value_of) then
      self:activate(catalog.expand(inner))
    end
  end
end

---@param name string
---@return string fault
function Check:explain_unknown(name)
  local known, conditions, parents = {}, {}, {}
  for _, declared in ipairs(catalog.declarations(self.entry)) do
    if declared.name == name then
      conditions[#conditions + 1] = "with " .. rules.describe_conditions(declared.conditions)
    elseif not declared.entry.refused and not known[declared.name] then
      known[#known + 1], known[declared.name] = declared.name, true
      parents[#parents + 1] = (declared.entry.keywords or {})[name] and declared.name or nil
    end
  end
  if #conditions > 0 then
    return "this keyword applies only " .. table.concat(conditions, ", or ")
  end
  local cure, reason = errors.suggest(name, known), catalog.refusal(name, "keywords")
  if reason and #parents == 0 then
    return "not supported: " .. reason
  end
  if #parents > 0 then
    cure = "; it belongs inside " .. text.enumerate(parents, "or")
  elseif cure == "" and #known > 0 and #known <= 8 then
    cure = "; use " .. text.enumerate(known, "or")
  elseif cure == "" then
    cure = see_help(errors.path(self.block))
  end
  return "unknown keyword" .. cure
end

---Under `other_blocks`, a block has no effect unless it could be a slip for one that has.
---@param name string
---@param given any
---@return boolean
function Check:ignores(name, given)
  if not (self.entry.other_blocks and is_plain_table(given)) then
    return false
  end
  for known, entry in pairs(self.scope.keywords) do
    local matters = entry.refused or catalog.is_block(entry)
    if matters and (known:sub(1, 4) == name:sub(1, 4):upper() or text.nearest(name, { known })) then
      return false
    end
  end
  return true
end

---A refused keyword or value brings keywords of its own, and does without others: it is the fault to report.
function Check:report_refused()
  for _, name in ipairs(self.scope.order) do
    local entry = self.scope.keywords[name]
    if self.given[name] ~= nil and (entry.refused or entry.values or entry.refused_values) then
      self:keyword(name)
    end
  end
end

function Check:refuse_unknown()
  local unknown = {}
  for name, given in next, self.given do
    if not self.scope.keywords[name] and not self:ignores(name, given) then
      unknown[name] = given
    end
  end
  if self.entry.free_keywords then
    self.block.free_keywords = unknown
  elseif next(unknown) then
    local name = text.sorted_keys(unknown)[1]
    self:report_refused()
    self:require_deciders()
    errors.at(self.block, name, self:explain_unknown(name))
  end
end

---@param name string
function Check:report_missing(name)
  local doc = self.scope.keywords[name].doc
  errors.at(self.block, name, "this keyword is required%s", doc and " (" .. doc:gsub("%.%s*$", "") .. ")" or "")
end

---When a keyword that decides which others apply is missing, that is the fault to report.
function Check:require_deciders()
  local declared = {}
  for _, declaration in ipairs(catalog.declarations(self.entry)) do
    declared[declaration.name] = true
  end
  for name in pairs(self.given) do
    if not declared[name] and not self.scope.keywords[name] then
      return
    end
  end
  for _, part in ipairs(self.entry.when or {}) do
    for name in catalog.pairs(part["if"]) do
      if self.given[name] == nil and (self.scope.keywords[name] or {}).required then
        self:report_missing(name)
      end
    end
  end
end

---@param study Study
---@param entry Entry
---@param given table
---@param block table empty, with its place recorded
---@param scope Scope what applies beside the entry's own keywords
---@return Check
function Check.new(study, entry, given, block, scope)
  local copy = {}
  for key, item in pairs(given) do
    if type(key) ~= "string" then
      errors.at(block, nil, "%s has no keyword; write KEYWORD = value, and several values as {a, b}%s",
        value.describe(item), math.type(item) == "integer" and "; a decimal number takes a point" or "")
    end
    copy[key] = item
  end
  local self = setmetatable({ study = study, entry = entry, given = copy, block = block, scope = scope }, Check)
  self:activate(entry)
  return self
end

---@return table block
function Check:run()
  self:refuse_unknown()
  local keywords, given, block = self.scope.keywords, self.given, self.block
  for _, name in ipairs(self.scope.order) do
    local entry = keywords[name]
    if given[name] ~= nil or entry.default ~= nil then
      block[name] = self:keyword(name)
    end
    if entry.required and block[name] == nil then
      self:report_refused()
      self:report_missing(name)
    end
  end
  for _, rule in ipairs(self.scope.rules) do
    rules.check(rule, given, block)
  end
  return self.block
end

---@param name string the command
---@param page Entry
---@param given any its argument
---@param study Study
---@return table args
function validate.command(name, page, given, study)
  local args = {}
  errors.place(args, name)
  if given ~= nil and not is_plain_table(given) then
    errors.at(args, nil, "keywords go in braces: %s{KEYWORD = value, ...}", name)
  end
  return Check.new(study, page, given or {}, args, Scope.of_command(page)):run()
end

return validate
