-- IMPR_RESU for ParaView: a VTU file for each instant, and a PVD file that lists them.
local Sink = require "luaster.files.sink"
local errors = require "luaster.errors"
local field_core = require "luaster.core.field"
local items = require "luaster.files.items"
local list = require "luaster.core.list"
local log = require "luaster.log"
local model_core = require "luaster.core.model"
local paths = require "luaster.path"
local selection = require "luaster.selection"
local writers = require "luaster.core.writers"

local vtk = {}

---@class Instant
---@field time number
---@field number integer in the name of its file
---@field items Item[]

---@class VtkDocument
---@field mesh Mesh
---@field timeless Item[] the fields that stand alone, which every instant shows
---@field instants table<number, Instant>
---@field count integer

---A field replaces its namesake from an earlier call, as when a solve is run again at the prompt.
---@param held Item[]
---@param item Item
---@return Item[] # a new array
local function with_item(held, item)
  local all = {}
  for _, other in ipairs(held) do
    local replaced = other.call ~= item.call and other.label == item.label and other.name == item.name
    all[#all + 1] = not replaced and other or nil
  end
  all[#all + 1] = item
  return all
end

---@param job Job
---@return VtkDocument document
---@return table<number, boolean> changed the instants whose files must be written
local function continue(job)
  local document, changed = items.copy(job.document or { timeless = {}, count = 0 }), {}
  document.mesh = items.only_mesh(job.requests, document.mesh)
  document.instants = items.copy(document.instants)
  for _, request in ipairs(job.requests) do
    for _, item in ipairs(request.items) do
      item.call = job.args
      if item.time then
        local old = document.instants[item.time] or { number = document.count, items = {} }
        document.count = math.max(document.count, old.number + 1)
        document.instants[item.time] =
          { time = item.time, number = old.number, items = with_item(old.items, item) }
        changed[item.time] = true
      else
        document.timeless = with_item(document.timeless, item)
      end
    end
  end
  local before = job.document
  if not before or before.timeless ~= document.timeless or before.count <= 1 then
    for time in pairs(document.instants) do
      changed[time] = true
    end
  end
  return document, changed
end

---The body of the fields' models, since skin cells would hide it; and the skin if it has values.
---@param mesh Mesh
---@param arrays {field: Field}[]
---@return List
local function cells_to_show(mesh, arrays)
  local parts = {}
  for _, array in ipairs(arrays) do
    local field = array.field
    if not field.model then
      return selection.all(mesh, "cells")
    end
    local skin = model_core.select(field.model, nil, "skin")
    parts[#parts + 1] = model_core.select(field.model, nil, "body")
    if field.location ~= "NOEU" and field_core.statistics(field.handle, 1, skin) then
      parts[#parts + 1] = skin
    end
  end
  return #parts > 0 and list.sorted(list.union(table.unpack(parts))) or selection.all(mesh, "cells")
end

---@param sink Sink
---@param document VtkDocument
---@param instant Instant?
local function write_grid(sink, document, instant)
  local arrays, taken = {}, {}
  for _, held in ipairs { instant and instant.items or {}, document.timeless } do
    for _, item in ipairs(held) do
      local name = item.name or item.label
      name = taken[name] and ("%s %s"):format(item.label, name) or name
      name = taken[name] and ("%s %d"):format(name, #arrays + 1) or name
      taken[name] = true
      arrays[#arrays + 1] = items.named(item, name, items.viewable(item.fetch()))
    end
  end
  sink:run("vtu", document.mesh, cells_to_show(document.mesh, arrays), arrays)
end

---@param stem string
---@param instant Instant?
---@return string
local function piece_path(stem, instant)
  return ("%s_%04d.vtu"):format(stem, instant and instant.number or 0)
end

---@param stem string
---@param instants Instant[]
---@return string
local function collection(stem, instants)
  local lines = {
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<VTKFile type="Collection" version="1.0">',
    "<Collection>",
  }
  for _, instant in ipairs(instants) do
    local name = piece_path(paths.base(stem), instant):gsub("[&<>\"'%c]", function(character)
      return ("&#%d;"):format(character:byte())
    end)
    lines[#lines + 1] = ('<DataSet timestep="%.17g" file="%s"/>'):format(instant.time, name)
  end
  return table.concat(lines, "\n") .. "\n</Collection>\n</VTKFile>\n"
end

---@param document VtkDocument
---@return Instant[] # by ascending time; a mesh without states counts as one instant
local function in_order(document)
  local instants = {}
  for _, instant in pairs(document.instants) do
    instants[#instants + 1] = instant
  end
  table.sort(instants, function(a, b) return a.time < b.time end)
  return #instants > 0 and instants or { { time = 0.0, number = 0, items = {} } }
end

---The files of a series are all written before any is renamed, so a failure leaves the old series.
local Batch = {}
Batch.__index = Batch

---@param path string
---@param write fun(sink: Sink)
function Batch:add(path, write)
  self.job.study:output_file { FICHIER = path }
  local sink = Sink.open(self.job.study, path)
  self[#self + 1] = sink
  write(sink)
  sink:run "close"
end

function Batch:__close()
  for _, sink in ipairs(self) do
    sink:run "discard"
  end
end

---A file named .vtu holds the last instant; the series lies beside it if there are several.
---@param job Job
---@return VtkDocument
function vtk.write(job)
  local document, changed = continue(job)
  local instants, extension = in_order(document), paths.extension(job.path)
  local stem = (extension == "pvd" or extension == "vtu") and job.path:sub(1, -5) or job.path
  local batch <close> = setmetatable({ job = job }, Batch)
  if extension == "pvd" or #instants > 1 then
    if not utf8.len(paths.base(stem)) then
      errors.input("a PVD file cannot list %s, whose name is not UTF-8; choose another name", job.path)
    end
    for _, instant in ipairs(instants) do
      if changed[instant.time] or document.count == 0 then
        batch:add(piece_path(stem, instant), function(sink) write_grid(sink, document, instant) end)
      end
    end
    local index = extension == "pvd" and job.path or stem .. ".pvd"
    job.shown = index ~= job.path and ("the last instant in %s, and all in %s"):format(job.path, index) or nil
    batch:add(index, function(sink) sink:run("text", collection(stem, instants)) end)
  end
  if extension ~= "pvd" then
    batch:add(job.path, function(sink) write_grid(sink, document, instants[#instants]) end)
  end
  for _, sink in ipairs(batch) do
    sink:run "commit"
  end
  local groups = math.max(#document.mesh:group_names "cells", #document.mesh:group_names "nodes")
  if groups > writers.VTU_MAX_GROUPS and not job.document then
    log.notice("a VTU file shows the first %d groups of each kind; MED keeps them all",
      writers.VTU_MAX_GROUPS)
  end
  return document
end

return vtk
