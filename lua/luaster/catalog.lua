-- Reads catalog/, one page at a time, and expands `like` and `include`.
local core = require "luaster.core.catalog"

local catalog = {}

---A command, a block, a keyword or a conditional part; docs/architecture.md lists the keys.
---@alias Entry table<string, any>

---@type table<table, any[]>
local orders = setmetatable({}, { __mode = "k" })
local documents, expanded = {}, setmetatable({}, { __mode = "k" })

local command_names, is_command = {}, {}
for _, path in ipairs(core.files()) do
  local name = path:match("^catalog/commands/(.*)%.yaml$")
  if name then
    command_names[#command_names + 1], is_command[name] = name, true
  end
end

---@param name string "options", "blocks/where"
---@return table
function catalog.document(name)
  documents[name] = documents[name] or core.load("catalog/" .. name .. ".yaml", orders)
  return documents[name]
end

---@param mapping? table of the catalogue
---@return any[] keys in the order in which they are written
function catalog.keys(mapping)
  return orders[mapping] or {}
end

---Iterates over a mapping of the catalogue in the order in which it is written.
---@param mapping? table
---@return fun(): any, any
function catalog.pairs(mapping)
  local keys, i = catalog.keys(mapping), 0
  return function()
    i = i + 1
    return keys[i], keys[i] and mapping[keys[i]]
  end
end

---@param value any one value, a list of them, or nil
---@return any[]
function catalog.list(value)
  return type(value) == "table" and value or { value }
end

---@param under? table
---@param over? table whose keys win
---@return table
function catalog.merge(under, over)
  local merged, keys = {}, {}
  for _, mapping in ipairs{ under or {}, over or {} } do
    for key, value in catalog.pairs(mapping) do
      if merged[key] == nil then
        keys[#keys + 1] = key
      end
      merged[key] = value
    end
  end
  orders[merged] = keys
  return merged
end

---@param first? any[]
---@param second? any[]
---@return any[]
local function concatenate(first, second)
  first, second = first or {}, second or {}
  return table.move(second, 1, #second, #first + 1, table.move(first, 1, #first, 1, {}))
end

---@param entry Entry
---@param key string
---@param value any
local function set(entry, key, value)
  if entry[key] == nil then
    table.insert(orders[entry], key)
  end
  entry[key] = value
end

---@param reference string "FILE/ENTRY", perhaps followed by "/KEYWORD"
---@return Entry
local function shared_entry(reference)
  local file, path = reference:match("^([^/]+)/(.+)$")
  local entry = { keywords = catalog.document("blocks/" .. file) }
  for name in path:gmatch("[^/]+") do
    entry = catalog.expand(assert(entry.keywords[name], "the catalogue has no entry " .. reference))
  end
  return entry
end

---@param written Entry
---@return Entry
local function with_shared_parts(written)
  local model = written.like and shared_entry(written.like)
  local entry = catalog.merge(model, written)
  if model and model.keywords and written.keywords then
    entry.keywords = catalog.merge(model.keywords, written.keywords)
  end
  local references = catalog.list(written.include)
  for i = #references, 1, -1 do
    local part = shared_entry(references[i])
    set(entry, "keywords", catalog.merge(part.keywords, entry.keywords))
    set(entry, "rules", concatenate(part.rules, entry.rules))
    set(entry, "when", concatenate(part.when, entry.when))
  end
  entry.like, entry.include = nil, nil
  return entry
end

---An entry without `like` or `include`. Those under it are expanded when they are needed.
---@param written Entry
---@return Entry
function catalog.expand(written)
  if not (written.like or written.include) then
    return written
  end
  expanded[written] = expanded[written] or with_shared_parts(written)
  return expanded[written]
end

---@param entry Entry expanded
---@return boolean
function catalog.is_block(entry)
  return entry.keywords ~= nil or entry.when ~= nil
end

---A conditional part may declare a keyword anew, or only add to what is said of it.
---@param outer? Entry
---@param written Entry
---@return Entry
function catalog.redeclare(outer, written)
  local entry = catalog.expand(written)
  if outer and not (entry.type or entry.refused or catalog.is_block(entry)) then
    return catalog.merge(outer, entry)
  end
  return entry
end

---@class Declaration
---@field name string
---@field entry Entry
---@field conditions table[] the `if` of each part that it stands in

---@class Part
---@field conditions table[]
---@field declarations Declaration[]
---@field rules table[]

---@param block Entry expanded
---@return Part[] parts the block's own keywords, then those under each condition
function catalog.parts(block)
  local parts = {}
  ---@param part Entry
  ---@param conditions table[]
  ---@param outer table<string, Entry>
  local function visit(part, conditions, outer)
    local visible, declarations = setmetatable({}, { __index = outer }), {}
    for name, written in catalog.pairs(part.keywords) do
      visible[name] = catalog.redeclare(outer[name], written)
      declarations[#declarations + 1] = { name = name, entry = visible[name], conditions = conditions }
    end
    parts[#parts + 1] = { conditions = conditions, declarations = declarations, rules = part.rules or {} }
    for _, inner in ipairs(part.when or {}) do
      visit(catalog.expand(inner), concatenate(conditions, { inner["if"] }), visible)
    end
  end
  visit(block, {}, {})
  return parts
end

---Every keyword of a block, under whatever condition. A name may come more than once.
---@param block Entry expanded
---@return Declaration[]
function catalog.declarations(block)
  local declarations = {}
  for _, part in ipairs(catalog.parts(block)) do
    declarations = concatenate(declarations, part.declarations)
  end
  return declarations
end

---@return string[] names sorted
function catalog.commands()
  return command_names
end

---@param name string
---@return boolean
function catalog.has_command(name)
  return is_command[name] == true
end

---@param name string
---@return Entry?
function catalog.command(name)
  return is_command[name] and catalog.expand(catalog.document("commands/" .. name)) or nil
end

---@param name string
---@param sort? "commands"|"keywords" commands by default
---@return string? reason why luaster lacks this word of Code_Aster's
function catalog.refusal(name, sort)
  for _, group in ipairs(catalog.document("refused")) do
    for _, refused in ipairs(group[sort or "commands"] or {}) do
      if refused == name and not is_command[name] then
        return group.reason
      end
    end
  end
end

return catalog
