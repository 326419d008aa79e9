-- The keywords and rules that apply in a block. Each scope is worked out once, and never changed.
local catalog = require "luaster.catalog"

---@class Scope
---@field keywords table<string, Entry>
---@field order string[] their names
---@field aliases string[][] each an old name and the present one
---@field rules table[]
---@field wider table<Entry, Scope> this scope with one more part
local Scope = {}
Scope.__index = Scope

---@param source table
---@return table
local function copy(source)
  local result = {}
  for key, item in next, source do
    result[key] = item
  end
  return result
end

---@param name string
---@param entry Entry
function Scope:declare(name, entry)
  if not self.keywords[name] then
    table.insert(self.order, name)
  end
  self.keywords[name] = entry
  for _, alias in ipairs(entry.aliases and catalog.list(entry.aliases) or {}) do
    table.insert(self.aliases, { alias, name })
  end
end

---@return Scope
function Scope:clone()
  return setmetatable({
    keywords = copy(self.keywords), order = copy(self.order), aliases = copy(self.aliases),
    rules = copy(self.rules), wider = {},
  }, Scope)
end

---@param part Entry a block, or a conditional part of one
---@return Scope
function Scope:with(part)
  if not self.wider[part] then
    local scope = self:clone()
    for name, written in catalog.pairs(part.keywords) do
      scope:declare(name, catalog.redeclare(self.keywords[name], written))
    end
    table.move(part.rules or {}, 1, #(part.rules or {}), #scope.rules + 1, scope.rules)
    self.wider[part] = scope
  end
  return self.wider[part]
end

Scope.EMPTY = Scope.clone{ keywords = {}, order = {}, aliases = {}, rules = {} }

---@type table<Entry, Scope>
local of_commands = {}

---@param page Entry
---@return Scope scope of what every command accepts, unless its page says otherwise
function Scope.of_command(page)
  if not of_commands[page] then
    local scope = Scope.EMPTY:clone()
    scope:declare("INFO", { type = "integer" })
    scope:declare("TITRE", { type = "text", many = true })
    scope:declare("identifier", { type = "any" })
    if page.returns then
      scope:declare("reuse", { type = page.returns })
    end
    of_commands[page] = scope
  end
  return of_commands[page]
end

return Scope
