-- The text of a LuaLS definition file, which gives editors the commands and their keywords.
local catalog = require "luaster.catalog"
local facts = require "luaster.help.facts"
local text = require "luaster.text"

local LUA_TYPES = {
  real = "number", integer = "integer", yes_no = '"OUI"|"NON"|boolean', any = "any",
  text = "string", path = "string", cell_group = "string", node_group = "string", cell = "string", node = "string",
  ["function"] = "luaster.function|number",
}

local definitions, kinds, class_with_fields = {}, { ["function"] = true }, {}

---@param kind string
---@return string
local function class_of(kind)
  kinds[kind] = true
  return "luaster." .. kind
end

local define_block

---@param entry Entry
---@param path string
---@return string[] alternatives
local function types_of(entry, path)
  local types = {}
  if catalog.is_block(entry) then
    types[1] = define_block(entry, path)
  end
  for _, choice in ipairs(entry.values or {}) do
    types[#types + 1] = math.type(choice) == "float" and "number" or facts.literal(choice)
  end
  for _, name in ipairs(types[1] and {} or catalog.list(entry.type)) do
    types[#types + 1] = LUA_TYPES[name] or class_of(name)
  end
  if entry.many then
    local one = table.concat(types, "|")
    types[#types + 1] = (one:find("|") and "(" .. one .. ")" or one) .. "[]"
  end
  return types
end

---A keyword that is declared under several conditions takes the types of them all.
---@param block Entry
---@param path string
---@return string[] lines
local function fields_of(block, path)
  local fields, by_name, lines = {}, {}, {}
  for position, declared in ipairs(catalog.declarations(block)) do
    local name, entry = declared.name, declared.entry
    if not entry.refused then
      local field = by_name[name] or { declared = declared, types = {} }
      local inner_path = ("%s.%s%s"):format(path, name, by_name[name] and position or "")
      for _, alternative in ipairs(types_of(entry, inner_path)) do
        field.types[#field.types + 1] = not field.types[alternative] and alternative or nil
        field.types[alternative] = true
      end
      fields[#fields + 1], by_name[name] = not by_name[name] and field or nil, field
    end
  end
  for i, field in ipairs(fields) do
    local entry = field.declared.entry
    local optional = (not entry.required or field.declared.conditions[1]) and "?" or ""
    local remarks = { entry.unit }
    remarks[#remarks + 1] = entry.default ~= nil and facts.need(entry) or nil
    lines[i] = ("---@field %s%s %s # %s%s"):format(field.declared.name, optional, table.concat(field.types, "|"),
      entry.doc:gsub("%s+", " "), remarks[1] and " (" .. table.concat(remarks, "; ") .. ")" or "")
  end
  return lines
end

---Blocks that are alike share one class.
---@param block Entry
---@param path string
---@return string class
function define_block(block, path)
  local fields = table.concat(fields_of(block, path), "\n")
  if not class_with_fields[fields] then
    class_with_fields[fields] = "luaster." .. path
    definitions[#definitions + 1] = ("---@class luaster.%s\n%s"):format(path, fields)
  end
  return class_with_fields[fields]
end

---@param name string
local function define_command(name)
  local entry, returned = catalog.command(name), {}
  local lines = { "---" .. entry.doc, "---@param keywords? " .. define_block(entry, name) }
  for i, kind in ipairs(catalog.list(entry.returns)) do
    returned[i] = class_of(kind)
  end
  lines[#lines + 1] = "---@return " .. (returned[1] and table.concat(returned, "|") or "any")
  lines[#lines + 1] = ("function %s(keywords) end"):format(name)
  definitions[#definitions + 1] = table.concat(lines, "\n")
end

---@param kind string
local function define_object(kind)
  local entry = catalog.document("objects")[kind] or {}
  local lines = { entry.doc and "---" .. entry.doc }
  lines[#lines + 1] = "---@class luaster." .. kind
  for name, method in catalog.pairs(entry.methods) do
    local parameters = { "self" }
    for optional, parameter in method.call:match("%((.*)%)"):gmatch("(%[?)([%w_]+)") do
      parameters[#parameters + 1] = parameter .. (optional == "[" and "?" or "") .. ": any"
    end
    lines[#lines + 1] = ("---@field %s fun(%s): ... # %s"):format(name, table.concat(parameters, ", "), method.doc)
  end
  lines[#lines + 1] = kind == "function" and "---@overload fun(...): number" or nil
  definitions[#definitions + 1] = table.concat(lines, "\n")
end

for _, name in ipairs(catalog.commands()) do
  define_command(name)
end
for _, kind in ipairs(text.sorted_keys(kinds)) do
  define_object(kind)
end

return [[
---@meta
-- Written by tools/generate.lua from catalog/.

---A block of keywords.
---@generic T
---@param block T
---@return T
function _F(block) end

---Explains a command, a keyword, an option or an object, or searches in English.
---@param topic? any
function help(topic) end

---Draws an object in the terminal.
---@param what any
---@param options? table
function plot(what, options) end

]] .. table.concat(definitions, "\n\n") .. "\n"
