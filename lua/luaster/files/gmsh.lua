-- IMPR_RESU for Gmsh: the mesh, then a view for each vector and for each other component.
local Sink = require "luaster.files.sink"
local items = require "luaster.files.items"

local gmsh = {}

---Gmsh counts the steps of a view from 0, without gaps.
---@param sink Sink
---@param view table
---@param steps table<string, integer>
local function write_view(sink, view, steps)
  view.order = steps[view.name] or 0
  steps[view.name] = view.order + 1
  sink:run("msh_view", view)
end

---@param sink Sink
---@param item Item
---@param steps table<string, integer>
local function write_item(sink, item, steps)
  local field = items.viewable(item.fetch())
  local view = items.named(item, item.name and ("%s %s"):format(item.label, item.name) or item.label, field)
  if view.vector or #field.components == 1 then
    return write_view(sink, view, steps)
  end
  for _, component in ipairs(field.components) do
    local column = items.restrict(field, { NOM_CMP = { component } })
    write_view(sink, items.named(item, ("%s %s"):format(view.name, component), column), steps)
  end
end

---@param job Job
---@return {mesh: Mesh, steps: table<string, integer>}
function gmsh.write(job)
  local before = job.document or {}
  local document = { mesh = items.only_mesh(job.requests, before.mesh), steps = items.copy(before.steps) }
  local sink <close> = Sink.open(job.study, job.path, before.mesh ~= nil)
  if not before.mesh then
    sink:run("msh", document.mesh)
  end
  for _, request in ipairs(job.requests) do
    for _, item in ipairs(request.items) do
      write_item(sink, item, document.steps)
    end
  end
  sink:run "commit"
  return document
end

return gmsh
