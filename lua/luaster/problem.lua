-- A model with its materials and loads, as the terms and constraints that the core solves.
local Field = require "luaster.objects.field"
local coefficient = require "luaster.coefficient"
local core = require "luaster.core.problem"
local errors = require "luaster.errors"
local log = require "luaster.log"
local models = require "luaster.core.model"
local object = require "luaster.object"

---@class Problem
---@field model Model
---@field materials MaterialField?
---@field orientation Orientation?
---@field excitations {CHARGE: Load, FONC_MULT: Coefficient?}[]
---@field terms Term[] the solids first
---@field constraints Constraint[]
---@field solid_count integer
local Problem = {}
Problem.__index = Problem

-- FONC_MULT scales what a load applies, not what conducts or what depends on the temperature.
local SCALED = { SOURCE = true, FLUX = true, FLUX_VECTOR = true, GRADIENT = true }

local FIELDS = {
  FLUX_ELGA = { location = "ELGA", quantity = "FLUX_R" },
  GRAT_ELGA = { location = "ELGA", quantity = "GRAT_R" },
  SOUR_ELGA = { location = "ELGA", quantity = "SOUR_R" },
  ETHE_ELEM = { location = "ELEM", quantity = "ENER_R" },
}

---@param ... table
---@return table merged later tables win
local function merge(...)
  local merged = {}
  for _, source in ipairs { ... } do
    for key, value in pairs(source) do
      merged[key] = value
    end
  end
  return merged
end

---@param cells List
---@param zones Zone[]
---@return {cells: List, zone: Zone?}[] pieces none is empty; that of the cells in no zone is first
local function divide(cells, zones)
  local lists, pieces = {}, {}
  for i, zone in ipairs(zones) do
    lists[i] = zone.cells
  end
  local shares = #zones > 0 and models.split(cells, lists) or { [0] = cells }
  for i = 0, #zones do
    pieces[#pieces + 1] = #shares[i] > 0 and { cells = shares[i], zone = zones[i] } or nil
  end
  return pieces
end

---@param cells List
---@return string "cell M3 and 4 more"
function Problem:name_cells(cells)
  local first = "cell " .. self.model.mesh:cell_name(cells[1])
  return #cells > 1 and ("%s and %d more"):format(first, #cells - 1) or first
end

---Adds a term, once for each field of NEUT1 if it depends on that.
---@param term Term
function Problem:add_term(term)
  if not coefficient.depending_on(term, "NEUT1") then
    table.insert(self.terms, term)
    return
  end
  for _, piece in ipairs(divide(term.cells, self.materials and self.materials.neutrals or {})) do
    if not piece.zone then
      errors.input("%s depends on NEUT1, which AFFE_MATERIAU/AFFE_VARC does not give to %s", term.label,
        self:name_cells(piece.cells))
    end
    table.insert(self.terms, merge(term, { cells = piece.cells, neutral = piece.zone.field }))
  end
end

---@param piece {cells: List, zone: Zone?}
---@return Material
function Problem:material_of(piece)
  local material = piece.zone and piece.zone.material
  if not material then
    errors.input("no material is given to %s; cover the whole model in AFFE_MATERIAU", self:name_cells(piece.cells))
  elseif not material.behaviour then
    errors.input("the material %s, on %s, has no thermal behaviour; add THER to its DEFI_MATERIAU",
      object.name(material), piece.zone.place)
  elseif material.properties.LAMBDA_T and not material.properties.LAMBDA_N and self.model.dimension == 3 then
    errors.input("%s needs LAMBDA_N in 3D", material.label)
  end
  return material
end

---Adds a term once for each material and each set of axes that its cells have.
---@param term Term
function Problem:add_with_materials(term)
  if not self.materials then
    errors.input("%s needs the materials; give CHAM_MATER", term.label or "this option")
  end
  for _, piece in ipairs(divide(term.cells, self.materials.zones)) do
    local material = self:material_of(piece)
    local axes = material.properties.LAMBDA_T and self.orientation and self.orientation.zones or {}
    for _, part in ipairs(divide(piece.cells, axes)) do
      local zone = part.zone or {}
      self:add_term(merge(material.properties, { label = material.label, material = material }, term,
        { cells = part.cells, angles = zone.angles, centre = zone.centre, cylindrical = zone.centre ~= nil }))
    end
  end
end

---@param excitation table an occurrence of EXCIT
---@return Function?
local function multiplier_of(excitation)
  local given = coefficient.read(excitation, "FONC_MULT", { "INST" })
  if given == 1 then
    return nil
  end
  for _, term in ipairs(given and excitation.CHARGE.terms or {}) do
    if term.kind == "EXCHANGE" then
      errors.at(excitation, "FONC_MULT", "cannot scale %s; make COEF_H or TEMP_EXT a function of INST", term.label)
    elseif not SCALED[term.kind] then
      log.warning("%s does not scale %s", errors.path(excitation, "FONC_MULT"), term.label)
    end
  end
  return type(given) == "number" and require("luaster.objects.function").of_constant(given) or given
end

---@param excitation table an occurrence of EXCIT
function Problem:add_load(excitation)
  local load = excitation.CHARGE
  if load.model ~= self.model then
    errors.at(excitation, "CHARGE", "%s was made for %s; make it again", object.name(load),
      object.contrast(load.model, self.model))
  end
  local multiplier = multiplier_of(excitation)
  for _, given in ipairs(load.terms) do
    local term = merge(given, { excitation = excitation, multiplier = SCALED[given.kind] and multiplier or nil })
    self[term.kind == "GRADIENT" and "add_with_materials" or "add_term"](self, term)
  end
  for _, given in ipairs(load.constraints) do
    table.insert(self.constraints, merge(given, { excitation = excitation, multiplier = multiplier }))
  end
end

---@param given {model: Model, materials: MaterialField?, orientation: Orientation?, loads: table[]?}
---@return Problem
function Problem.create(given)
  local self = setmetatable({ model = given.model, materials = given.materials, orientation = given.orientation,
    excitations = given.loads or {}, terms = {}, constraints = {} }, Problem)
  if self.materials then
    self:add_with_materials { kind = "SOLID", cells = self.model:members "body" }
  end
  self.solid_count = #self.terms
  local applied = {}
  for _, excitation in ipairs(self.excitations) do
    if applied[excitation.CHARGE] and not excitation.FONC_MULT then
      log.warning("%s repeats %s, whose fluxes, sources and exchanges then count twice", errors.path(excitation),
        object.name(excitation.CHARGE))
    end
    applied[excitation.CHARGE] = not excitation.FONC_MULT
    self:add_load(excitation)
  end
  return self
end

---The problem of a command's MODELE, CHAM_MATER and CARA_ELEM.
---@param args table
---@param loads table[]? as EXCIT gives them
---@param model? Model if the command names none
---@return Problem
function Problem.of_command(args, loads, model)
  model = args.MODELE or model
  model:require_same_mesh(args, "CHAM_MATER")
  model:require_same_mesh(args, "CARA_ELEM")
  return Problem.create { model = model, materials = args.CHAM_MATER, orientation = args.CARA_ELEM, loads = loads }
end

---Numbers the unknowns and arranges the cells, over the ranks of an MPI run.
---@return userdata
function Problem:prepare()
  return core.create(self.model, self.terms, self.constraints, true)
end

---@type {problem: Problem, revision: integer?, count: integer, handle: userdata}?
local latest

---Likewise, whole on each rank and without constraints. The last one made is kept.
---@param count integer how many of the first terms are needed
---@return userdata
function Problem:prepare_whole(count)
  local revision = self.model.mesh.revision
  if not (latest and latest.problem == self and latest.revision == revision and latest.count >= count) then
    latest = { problem = self, revision = revision, count = count,
      handle = core.create(self.model, table.move(self.terms, 1, count, 1, {}), {}, false) }
  end
  return latest.handle
end

---@param name "FLUX_ELGA"|"GRAT_ELGA"|"SOUR_ELGA"|"ETHE_ELEM"
---@param temperature Field
---@param time number
---@return Field
function Problem:evaluate(name, temperature, time)
  local layout = merge(FIELDS[name], { model = self.model })
  layout.components = require("luaster.post.quantities").components(layout.quantity, self.model.dimension)
  local field, handle = Field.create(layout), self:prepare_whole(self.solid_count)
  for number = 1, self.solid_count do
    if name == "SOUR_ELGA" and self.terms[number].LAMBDA_T then
      errors.input("SOUR_ELGA is for isotropic materials, and %s is not one", self.terms[number].label)
    end
    core.field(handle, { term = number, option = name, temperature = temperature, time = time }, field)
  end
  return field
end

return Problem
