-- IMPR_RESU of a mesh in Code_Aster's own format, which holds no field.
local Sink = require "luaster.files.sink"
local errors = require "luaster.errors"
local items = require "luaster.files.items"

local aster = {}

---@param job Job
---@return {mesh: Mesh}
function aster.write(job)
  for _, request in ipairs(job.requests) do
    if #request.items > 0 then
      errors.at(request.block, nil, "a .mail file holds a mesh alone; write fields as MED, VTK or RESULTAT")
    end
  end
  local mesh = items.only_mesh(job.requests, job.document and job.document.mesh)
  local sink <close> = Sink.open(job.study, job.path)
  sink:run("mail", mesh)
  sink:run "commit"
  return { mesh = mesh }
end

return aster
