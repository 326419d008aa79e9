-- What the RESU blocks of IMPR_RESU ask for, as fields that are fetched one at a time.
local Field = require "luaster.objects.field"
local compose = require "luaster.core.compose"
local derived = require "luaster.post.derived"
local errors = require "luaster.errors"
local log = require "luaster.log"
local object = require "luaster.object"
local quantities = require "luaster.post.quantities"
local selection = require "luaster.selection"

local items = {}

---One field at one state, or a field that stands alone.
---@class Item
---@field label string the name of the result, or of the lone field
---@field name string? of the field in its result
---@field order integer?
---@field time number?
---@field identity table the same for the same values
---@field call table? the arguments of the call that put it in a VTK file
---@field fetch fun(): Field

---@class Request
---@field block table
---@field mesh Mesh
---@field items Item[]

---@param field Field
---@param block table
---@return string[] components those of NOM_CMP that the field has
local function wanted_components(field, block)
  local names = {}
  for _, name in ipairs(block.NOM_CMP or field.components) do
    names[#names + 1] = field:find_component(name) and name or nil
  end
  return names
end

---@param field Field
---@param block table
---@return Field
function items.restrict(field, block)
  local owners = (field.location == "NOEU" and selection.nodes or selection.cells)(field.mesh, block)
  if not owners and not block.NOM_CMP then
    return field
  end
  local part = Field.create(field:layout { components = wanted_components(field, block) })
  for number, name in ipairs(part.components) do
    compose.merge({ part, number }, { field, field:find_component(name) }, "replace", { owners = owners })
  end
  return part
end

---@param samples Field[]
---@param block table
local function check_components(samples, block)
  for _, name in ipairs(block.NOM_CMP or {}) do
    local found = false
    for _, sample in ipairs(samples) do
      found = found or sample:find_component(name)
    end
    if not found then
      samples[1]:component(name, block)
    end
  end
end

---@param block table
---@return Item[]
local function of_field(block)
  local field = block.CHAM_GD
  if field.functions then
    errors.at(block, "CHAM_GD", 'holds functions; turn them into numbers with CREA_CHAMP{OPERATION = "EVAL"}')
  end
  check_components({ field }, block)
  local part = items.restrict(field, block)
  return { { label = object.name(field), identity = field, fetch = function() return part end } }
end

---A field that was not computed must not cost the others, at the end of a long run.
---@param result Result
---@param block table
---@return string[] names
local function names_to_write(result, block)
  local names, samples, stored = {}, {}, result:field_names()
  for _, name in ipairs(block.NOM_CHAM or stored) do
    local holder
    for _, state in ipairs(result.states) do
      holder = holder or result:has_field(name, state) and state
    end
    if not holder and derived.knows(name) and #block.NOM_CHAM > 1 then
      log.warning("%s: %s", errors.path(block, "NOM_CHAM"), result:why_absent(name, result.states[1]))
    else
      samples[#samples + 1] = result:field(name, holder or result.states[1], block)
      names[#names + 1] = #wanted_components(samples[#samples], block) > 0 and name or nil
    end
  end
  if #samples == 0 then
    errors.at(block, "NOM_CHAM", "leaves no field to write; the result has %s", table.concat(stored, ", "))
  end
  check_components(samples, block)
  return names
end

---@param block table
---@return Item[]
local function of_result(block)
  local label, found = object.name(block.RESULTAT), {}
  local result = block.RESULTAT:copy(block.RESULTAT:select_states(block)) -- later commands may change it
  local names = names_to_write(result, block)
  for _, state in ipairs(result.states) do
    for _, name in ipairs(names) do
      found[#found + 1] = state.fields[name] and {
        label = label,
        name = name,
        order = state.order,
        time = state.time,
        identity = state.fields[name],
        fetch = function() return items.restrict(result:field(name, state), block) end,
      }
    end
  end
  return found
end

---@param block table
---@return Request
function items.request(block)
  local source = block.RESULTAT or block.CHAM_GD
  if source and block.MAILLAGE and block.MAILLAGE ~= source.mesh then
    errors.at(block, "MAILLAGE", "is not the mesh of %s; give it a RESU of its own", object.name(source))
  end
  return {
    block = block,
    mesh = source and source.mesh or block.MAILLAGE,
    items = block.RESULTAT and of_result(block) or block.CHAM_GD and of_field(block) or {},
  }
end

---What luaster.core.writers takes.
---@param item Item
---@param name string
---@param field Field
---@return table
function items.named(item, name, field)
  local axes, vector = quantities.components(field.quantity), #field.components > 1
  for number, component in ipairs(field.components) do
    vector = vector and quantities.is_vector(field.quantity) and component == axes[number]
  end
  return { field = field, name = name, vector = vector, order = item.order, time = item.time }
end

---For a viewer that knows values at nodes and in cells only.
---@param field Field
---@return Field # the mean over each cell of a field at its points or nodes
function items.viewable(field)
  local inside = field.location == "ELGA" or field.location == "ELNO"
  return inside and field:convert("ELEM", field.model) or field
end

---@param requests Request[]
---@param mesh Mesh? the one that the file has already
---@return Mesh
function items.only_mesh(requests, mesh)
  mesh = mesh or requests[1].mesh
  for _, request in ipairs(requests) do
    if request.mesh ~= mesh then
      errors.at(request.block, nil, "this format holds one mesh, and %s is there; write %s to another file",
        object.name(mesh), object.name(request.mesh))
    end
  end
  return mesh
end

---A writer changes a copy of what it knows about a file, which counts once the file is written.
---@param source table?
---@return table
function items.copy(source)
  local copy = {}
  for key, value in pairs(source or {}) do
    copy[key] = value
  end
  return copy
end

return items
