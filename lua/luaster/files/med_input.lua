-- The fields of a MED file, for LIRE_RESU and LIRE_CHAMP.
local Field = require "luaster.objects.field"
local compose = require "luaster.core.compose"
local core = require "luaster.core.med_fields"
local errors = require "luaster.errors"
local field_core = require "luaster.core.field"
local model_core = require "luaster.core.model"
local pending = require "luaster.files.pending"
local quantities = require "luaster.post.quantities"
local text = require "luaster.text"

---@class MedInput
---@field path string
---@field fields table<string, MedField|{rank: integer?}> without a rank, a field is not on the disk
local MedInput = {}
MedInput.__index = MedInput

local DEFAULT_UNIT = 81

---@param study Study
---@param args table with FICHIER or UNITE
---@return MedInput
function MedInput.open(study, args)
  local path = study:input_file(args, DEFAULT_UNIT)
  local unwritten = study.checking and pending.of(study).documents[path]
  local fields = unwritten and unwritten.fields or {}
  for rank, field in ipairs(unwritten and {} or core.contents(path)) do
    field.rank, fields[field.name] = rank, field
  end
  return setmetatable({ path = path, fields = fields }, MedInput)
end

---@param name string
---@param block table
---@param keyword string
---@return MedField
function MedInput:find(name, block, keyword)
  local names = text.sorted_keys(self.fields)
  return self.fields[name] or errors.at(block, keyword, 'no field "%s" in %s, which holds %s', name,
    self.path, #names > 0 and table.concat(names, ", ") or "none")
end

---@param stored MedField
---@param quantity string
---@param block table with NOM_CMP and NOM_CMP_MED, or neither
---@return string[] components in the quantity's order
---@return integer[] columns the number of each in the file
local function match_components(stored, quantity, block)
  local ours, theirs = block.NOM_CMP or stored.components, block.NOM_CMP_MED or stored.components
  local known, place, column_of = quantities.components(quantity), {}, {}
  if #ours ~= #theirs then
    errors.at(block, "NOM_CMP_MED", "needs one name for each of NOM_CMP")
  elseif not block.NOM_CMP and #ours == 1 and #known == 1 then
    return known, { 1 } -- other programs call a lone component anything, or nothing
  end
  for column, name in ipairs(stored.components) do
    place[name] = column
  end
  quantities.collect({}, quantity, ours, block, "NOM_CMP")
  for i, name in ipairs(theirs) do
    column_of[ours[i]] = place[name] or errors.at(block, "NOM_CMP_MED", '%s has no component "%s"; it has %s',
      stored.name, name, table.concat(stored.components, ", "))
  end
  local components, columns = quantities.ordered(column_of, quantity), {}
  for i, name in ipairs(components) do
    columns[i] = column_of[name]
  end
  return components, columns
end

---@param stored MedField
---@param step table
---@param layout FieldLayout without its components
---@param block table that names the components
---@param fill boolean? whether a site that the file lacks is 0
---@return Field
function MedInput:read(stored, step, layout, block, fill)
  local columns
  layout.components, columns = match_components(stored, layout.quantity, block)
  local field = Field.create(layout, not stored.rank and 0 or nil)
  if stored.rank then
    errors.within(block, nil, core.read, self.path, stored.rank, step, columns, field)
  end
  if not field_core.statistics(field.handle, 1) then
    errors.at(block, nil, "%s of %s has no %s value on this mesh; it is a field of another type", stored.name,
      self.path, layout.location)
  end
  -- Zeros on the skin would enter the means and the extremes of a flux.
  local body = layout.location ~= "NOEU" and layout.model
    and model_core.select(layout.model, nil, "body") or nil
  for number = 1, fill and #columns or 0 do
    compose.complete({ field, number }, body, 0)
  end
  return field
end

return MedInput
