-- Finds the refused keywords and values that a call writes out, so that they are listed before the
-- study runs and not after its solve. Those that it computes are left to the command.

local catalog = require "luaster.catalog"
local kinds = require "luaster.port.analyse.kinds"
local tree = require "luaster.port.tree"

---@param node port.Node
---@return port.Node[]
local function items_of(node)
  return tree.is_sequence(node) and node.items or { node }
end

--- The reason, if every declaration of a keyword refuses it or its value.
---@param entries Entry[]
---@param item port.Node
---@return string?
local function fault_of(entries, item)
  local fault
  for _, entry in ipairs(entries) do
    local reason = item.tag == "String" and (entry.refused_values or {})[item.value]
    fault = entry.refused and "not supported: " .. entry.refused
      or reason and ('"%s" is not supported: %s'):format(item.value, reason)
    if not fault then
      return nil
    end
  end
  return fault
end

---@param report port.Report
---@param path string
---@param block Entry
---@param fields port.Node[] each a Pair
local function check(report, path, block, fields)
  local declared = {}
  for _, declaration in ipairs(catalog.declarations(block)) do
    declared[declaration.name] = declared[declaration.name] or {}
    table.insert(declared[declaration.name], declaration.entry)
  end
  for _, pair in ipairs(fields) do
    local entries = pair.key and declared[pair.key.value]
    for _, item in ipairs(entries and items_of(pair.value) or {}) do
      local fault = not kinds.may(item.kinds, "none list tuple") and fault_of(entries, item)
      if fault then
        report:refuse(pair.at, "%s/%s: %s", path, pair.key.value, fault)
      elseif item.tag == "Dict" and #entries == 1 then
        check(report, path .. "/" .. pair.key.value, entries[1], item.items)
      end
    end
  end
end

---@param program port.Program
return function(program)
  for _, statement in ipairs(program.body) do
    tree.contains(statement, function(node)
      local page = node.tag == "Call" and node.callee.tag == "Command" and catalog.command(node.callee.name)
      if page then
        check(program.report, node.callee.name, page, node.keywords)
      end
    end)
  end
end
