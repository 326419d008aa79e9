-- Tells someone at a terminal what an input made, what it left out of date and, until their first
-- result, what comes next.
local layout = require "luaster.help.layout"
local log = require "luaster.log"
local object = require "luaster.object"
local text = require "luaster.text"

local coach = {}

local MOST_LINES, DEEPEST = 4, 5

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
  made.mesh, made.material = made.mesh or made.model, made.material or made.material_field
  for _, step in ipairs(made.result and {} or STEPS) do
    if not made[step.kind] then
      return step.advice
    end
  end
end

---@param holder table
---@param held Object
---@param depth integer how many levels of plain tables to look through
---@return boolean
local function holds(holder, held, depth)
  for _, part in next, holder do
    local is_plain = type(part) == "table" and not getmetatable(part)
    if rawequal(part, held) or is_plain and depth > 0 and holds(part, held, depth - 1) then
      return true
    end
  end
  return false
end

---Making STEEL again does not change the FIELD that was made of it. A result is meant to stay as it is.
---@param variables table
---@param earlier Object what a variable held before
---@return string[] names models first, since the others are made of them
local function users_of(variables, earlier)
  local names, models = {}, 0
  for _, name in ipairs(text.sorted_keys(variables)) do
    local kind = object.kind(variables[name])
    local may_use = kind and kind ~= "result" and kind ~= "table" and name ~= "_"
    if may_use and holds(variables[name], earlier, DEEPEST) then
      models = models + (kind == "model" and 1 or 0)
      table.insert(names, kind == "model" and models or #names + 1, name)
    end
  end
  return names
end

---@param name string
---@param value Object
local function describe(name, value)
  local summary = tostring(value)
  summary = select(2, summary:gsub("\n", "")) < MOST_LINES and summary or summary:match("[^\n]*")
  for line in (name .. ": " .. summary):gmatch("[^\n]+") do
    log.info(log.paint(layout.wrap(line:match("^ *(.*)"), layout.width(), line:match("^ *")), "faint"))
  end
end

---@param study Study
---@return fun(name: string?) comment on the variable that an input has assigned, if any
function coach.new(study)
  local solved, before = false, {}
  ---@param name string
  ---@param value Object
  local function comment(name, value)
    describe(name, value)
    local stale = before[name] and before[name] ~= value and users_of(study.env, before[name]) or {}
    local advice = not solved and next_step(study.env)
    if stale[1] then
      advice = ("make %s again, to use the new %s"):format(text.enumerate(stale, "and"), name)
    elseif value.kind == "result" and not solved then
      solved, advice = true, ('plot(%s), help(%s), or save "study.lua"'):format(name, name)
    end
    if advice then
      log.info(log.paint(layout.wrap("next: " .. advice, layout.width(), ""), stale[1] and "yellow" or "faint"))
    end
  end
  return function(name)
    if name and object.kind(rawget(study.env, name)) then
      comment(name, study.env[name])
    end
    before = setmetatable({}, { __mode = "v" })
    for variable, value in next, study.env do
      before[variable] = object.kind(value) and value or nil
    end
  end
end

return coach
