-- What NUME_DDL and ASSE_MATRICE make: a numbering, and an assembled matrix.
local Problem = require "luaster.problem"
local errors = require "luaster.errors"
local object = require "luaster.object"
local options = require "luaster.analysis.options"
local problems = require "luaster.core.problem"
local systems = require "luaster.core.system"

---The loads of a numbering decide which temperatures are eliminated.
---@class Numbering
---@field model Model
---@field loads Load[]
local Numbering = object.class("numbering")

---@param loads Load[]
---@param load Load
local function add_once(loads, load)
  for _, known in ipairs(loads) do
    if known == load then
      return
    end
  end
  loads[#loads + 1] = load
end

---@param model Model
---@param ... Load[] lists of loads; those without a constraint are passed over
---@return Numbering
function Numbering.create(model, ...)
  local loads = {}
  for _, given in ipairs { ... } do
    for _, load in ipairs(given) do
      if #load.constraints > 0 then
        add_once(loads, load)
      end
    end
  end
  return Numbering:new { model = model, loads = loads }
end

---The loads that some elementary matrices or vectors were computed with.
---@param elementaries Elementary[]
---@return Load[]
function Numbering.loads_of(elementaries)
  local loads = {}
  for _, elementary in ipairs(elementaries) do
    for _, excitation in ipairs(elementary.problem.excitations) do
      add_once(loads, excitation.CHARGE)
    end
  end
  return loads
end

---@param block table
---@param keyword string
---@param elementaries Elementary[]
function Numbering:require_same_model(block, keyword, elementaries)
  for _, elementary in ipairs(elementaries) do
    if elementary.model ~= self.model then
      errors.at(block, keyword, "%s is on another model than the numbering", object.name(elementary))
    end
  end
end

---@return Constraint[]
function Numbering:constraints()
  return Problem.create { model = self.model, loads = options.excitations(self.loads) }.constraints
end

---@return string
function Numbering:summary()
  local nodes, unknowns = problems.size(problems.create(self.model, {}, self:constraints(), false))
  return ("numbering of %d nodes, of which %d are unknown"):format(nodes, unknowns)
end

---@class Matrix
---@field handle userdata?
---@field numbering Numbering
---@field parts {elementary: Elementary, weight: number}[]
---@field factorised boolean?
local Matrix = object.class("matrix")

---@param numbering Numbering
---@param parts {elementary: Elementary, weight: number}[]
---@return Matrix
function Matrix.assemble(numbering, parts)
  local terms, requests = {}, {}
  for _, part in ipairs(parts) do
    for _, request in ipairs(part.elementary.requests) do
      terms[#terms + 1] = part.elementary.problem.terms[request.term]
      requests[#terms] = setmetatable({ term = #terms, weight = part.weight }, { __index = request })
    end
  end
  local problem = problems.create(numbering.model, terms, numbering:constraints(), true)
  return Matrix:new { handle = systems.assemble(problem, requests), numbering = numbering, parts = parts }
end

---@return string
function Matrix:summary()
  local lines = { ("%s matrix on a %s"):format(self.factorised and "factorised" or "assembled",
    self.numbering:summary()) }
  for _, part in ipairs(self.parts) do
    for _, request in ipairs(part.elementary.requests) do
      lines[#lines + 1] = ("%g x %s"):format(part.weight, request.option)
    end
  end
  return table.concat(lines, "\n  ")
end

return { Numbering = Numbering, Matrix = Matrix }
