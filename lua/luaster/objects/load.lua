-- A load: terms of the heat equation, and constraints on the temperature.
local coefficient = require "luaster.coefficient"
local object = require "luaster.object"
local selection = require "luaster.selection"

---One occurrence of a keyword, which is one row of the heat balance.
---@class Occurrence
---@field keyword string
---@field place string
---@field label string
---@field data string

---With its coefficients under the names of src/binding/terms.c.
---@class Term
---@field kind string
---@field label string
---@field occurrence Occurrence?
---@field cells List?
---@field walls userdata?
---@field multiplier Function?

---@class Constraint
---@field label string
---@field occurrence Occurrence
---@field nodes List?
---@field relations userdata?
---@field value Coefficient
---@field adds boolean?
---@field multiplier Function?

---@class Load
---@field model Model
---@field mesh Mesh
---@field occurrences Occurrence[]
---@field terms Term[]
---@field constraints Constraint[]
local Load = object.class("load")

local DATA = { "TEMP", "FLUN", "FLUX_X", "FLUX_Y", "FLUX_Z", "SOUR", "SOUR_CALCULEE", "COEF_H", "EPSILON",
  "TEMP_EXT", "COEF_IMPO" }

---@param model Model
---@return Load
function Load.create(model)
  return Load:new { model = model, mesh = model.mesh, occurrences = {}, terms = {}, constraints = {} }
end

---@param keyword string
---@param block table
---@param place? string
---@return Occurrence
function Load:add_occurrence(keyword, block, place)
  local data = {}
  for _, name in ipairs(DATA) do
    local value = type(block[name]) == "table" and block[name].constant or block[name]
    data[#data + 1] = value and (", %s = %s"):format(name, coefficient.describe(value))
  end
  local occurrence = { keyword = keyword, place = place or selection.describe(block),
    label = coefficient.label(block), data = table.concat(data) }
  table.insert(self.occurrences, occurrence)
  return occurrence
end

---@param occurrence Occurrence
---@param part Term|Constraint
function Load:add(occurrence, part)
  part.occurrence, part.label = occurrence, occurrence.label
  table.insert(part.kind and self.terms or self.constraints, part)
end

---@return string
function Load:summary()
  local lines = { "load on " .. object.name(self.mesh) }
  for _, occurrence in ipairs(self.occurrences) do
    lines[#lines + 1] = ("%s on %s%s"):format(occurrence.keyword, occurrence.place, occurrence.data)
  end
  return table.concat(lines, "\n  ")
end

return Load
