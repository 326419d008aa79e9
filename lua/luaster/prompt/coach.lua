-- Tells someone at a terminal what an input made and, until their first result, what comes next.
local layout = require "luaster.help.layout"
local log = require "luaster.log"
local object = require "luaster.object"

local coach = {}

local STEPS = {
  { kind = "mesh", advice = "CREA_GRILLE or LIRE_MAILLAGE, for a mesh" },
  { kind = "model", advice = "AFFE_MODELE, to make the mesh a plane, axisymmetric or solid model" },
  { kind = "material", advice = "DEFI_MATERIAU, for a conductivity" },
  { kind = "material_field", advice = "AFFE_MATERIAU, to put the materials on the mesh" },
  { kind = "load", advice = "AFFE_CHAR_THER, for temperatures, fluxes and convection" },
  { kind = "result", advice = "THER_LINEAIRE, to solve" },
}

---@param variables table
---@return string?
local function next_step(variables)
  local made = {}
  for _, value in next, variables do
    made[object.kind(value) or "other"] = true
  end
  for _, step in ipairs(made.result and {} or STEPS) do
    if not made[step.kind] then
      return step.advice
    end
  end
end

---@param study Study
---@return fun(name: string?) comment on the variable that an input has assigned
function coach.new(study)
  local solved = false
  return function(name)
    local value = name and rawget(study.env, name)
    if not object.kind(value) then
      return
    end
    local advice = not solved and next_step(study.env)
    if value.kind == "result" and not solved then
      solved, advice = true, ('plot(%s), help(%s), or save "study.lua"'):format(name, name)
    end
    local lines = { ("%s: %s"):format(name, tostring(value):match("[^\n]*")), advice and "next: " .. advice or nil }
    for _, line in ipairs(lines) do
      log.info(log.paint(layout.wrap(line, layout.width(), ""), "faint"))
    end
  end
end

return coach
