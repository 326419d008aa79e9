-- IMPR_RESU to a MED file, which grows by every mesh and field that the study sends to it.
local Sink = require "luaster.files.sink"
local errors = require "luaster.errors"
local items = require "luaster.files.items"
local log = require "luaster.log"
local object = require "luaster.object"
local selection = require "luaster.selection"

local med = {}

local NAME_LENGTH, RESULT_LENGTH = 64, 8

---@class MedField
---@field name string
---@field mesh string
---@field shape string its location, components and selection
---@field components string[]
---@field steps {order: integer, time: number}[]
---@field identities table<integer, table> by order number

---@class MedDocument
---@field version integer[]
---@field meshes table<Mesh|string, string|Mesh> the name of each mesh, and the mesh of each name
---@field fields table<string, MedField>

---Code_Aster's name for a field of a result, such as RESU____TEMP.
---@param result string
---@param field string
---@return string
function med.field_name(result, field)
  return (result .. ("_"):rep(RESULT_LENGTH)):sub(1, RESULT_LENGTH) .. field
end

---@param stem string
---@param attempt integer
---@return string
local function numbered(stem, attempt)
  local suffix = attempt > 1 and "_" .. attempt or ""
  return stem:sub(1, NAME_LENGTH - #suffix) .. suffix
end

---@param document MedDocument
---@param sink Sink
---@param mesh Mesh
local function add_mesh(document, sink, mesh)
  local attempt = 0
  while not document.meshes[mesh] do
    attempt = attempt + 1
    local name = numbered(object.name(mesh), attempt)
    if not document.meshes[name] then
      document.meshes[mesh], document.meshes[name] = name, mesh
      sink:run("med_mesh", document.version[1], document.version[2], mesh, name)
    end
  end
end

---@param block table
---@param item Item
---@return string
local function wanted_name(block, item)
  local given = block.NOM_CHAM_MED
  if given and #given ~= (item.name and block.NOM_CHAM and #block.NOM_CHAM or 1) then
    errors.at(block, "NOM_CHAM_MED", "needs one name for each field of NOM_CHAM")
  end
  for position, name in ipairs(given and block.NOM_CHAM or {}) do
    if name == item.name then
      return given[position]
    end
  end
  local label = block.NOM_RESU_MED or item.label
  return given and given[1] or item.name and med.field_name(label, item.name) or label
end

---The first field of that name, or of that name and a number, that can take the item. A name that
---is taken must not cost a result.
---@param document MedDocument
---@param wanted MedField without steps
---@param item Item
---@return MedField
local function find_room(document, wanted, item)
  local stem = wanted.name
  for attempt = 1, math.maxinteger do
    wanted.name = numbered(stem, attempt)
    local found = document.fields[wanted.name]
    if not found then
      if attempt > 1 then
        log.notice("the file has another field %s, so this one is called %s", stem, wanted.name)
      end
      return wanted
    end
    local held = found.identities[item.order or -1]
    if found.mesh == wanted.mesh and found.shape == wanted.shape and (not held or held == item.identity) then
      return found
    end
  end
end

---@param document MedDocument
---@param sink Sink
---@param request Request
---@param item Item
local function add_field(document, sink, request, item)
  local field, order = item.fetch(), item.order or -1
  local stored = find_room(document, {
    name = wanted_name(request.block, item):gsub("/", "_") .. "", -- HDF5 would see a path
    mesh = document.meshes[request.mesh],
    shape = ("%s %s %s"):format(field.location, table.concat(field.components, " "),
      selection.describe(request.block)),
    components = field.components,
    steps = {},
    identities = {},
  }, item)
  document.fields[stored.name] = stored
  if not stored.identities[order] then
    sink:run("med_field", document.version[1], document.version[2], items.named(item, stored.name, field),
      stored.mesh)
    stored.identities[order] = item.identity
    table.insert(stored.steps, { order = order, iteration = order, time = item.time or 0.0 })
  end
end

---@param before MedDocument?
---@param version string such as "3.3.1"
---@return MedDocument
local function continue(before, version)
  local major, minor = version:match "(%d+)%.(%d+)"
  before = before or { version = { tonumber(major), tonumber(minor) }, fields = {} }
  local document = { version = before.version, meshes = items.copy(before.meshes), fields = {} }
  for name, field in pairs(before.fields) do
    local copy = items.copy(field)
    copy.steps, copy.identities = items.copy(field.steps), items.copy(field.identities)
    document.fields[name] = copy
  end
  return document
end

---@param job Job
---@return MedDocument
function med.write(job)
  local document = continue(job.document, job.args.VERSION_MED)
  local sink <close> = Sink.open(job.study, job.path, job.document ~= nil)
  for _, request in ipairs(job.requests) do
    add_mesh(document, sink, request.mesh)
    for _, item in ipairs(request.items) do
      add_field(document, sink, request, item)
    end
  end
  sink:run "commit"
  return document
end

return med
