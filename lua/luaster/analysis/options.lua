-- CALC_MATR_ELEM and CALC_VECT_ELEM: from an option's name to the terms that compute it.
local Problem = require "luaster.problem"
local catalog = require "luaster.catalog"
local classes = require "luaster.objects.elementary"
local coefficient = require "luaster.coefficient"
local errors = require "luaster.errors"
local object = require "luaster.object"

local options = {}

-- As in Code_Aster, these two names stand for the whole of a steady problem's matrix or vector.
local BUNDLES = {
  RIGI_THER = { "RIGI_THER", "RIGI_THER_COEF_R", "RIGI_THER_COEF_F", "RIGI_THER_PARO_R", "RIGI_THER_PARO_F" },
  CHAR_THER = { "CHAR_THER_SOUR_R", "CHAR_THER_SOUR_F", "CHAR_THER_FLUN_R", "CHAR_THER_FLUN_F", "CHAR_THER_FLUX_F",
    "CHAR_THER_GRAI_R", "CHAR_THER_GRAI_F", "CHAR_THER_R", "CHAR_THER_F" },
}

---@param args table
---@param form "matrix"|"vector"
---@return string[] names
local function resolve(args, form)
  local wanted, known = args.OPTION:upper(), form == "vector" and { CHAR_THER = "CHAR_THER" } or {}
  for name, entry in pairs(catalog.document "options") do
    if entry.gives == form then
      known[name] = name
      for _, alias in ipairs(entry.aliases or {}) do
        known[alias] = name
      end
    end
  end
  if not known[wanted] then
    errors.at(args, "OPTION", 'no option "%s" gives a %s%s', args.OPTION, form, errors.suggest(wanted, known))
  end
  return BUNDLES[known[wanted]] or { known[wanted] }
end

---Where an option has two forms, _R is for the terms that have only numbers and _F for the others.
---@param name string
---@param term Term
---@return boolean
local function applies(name, term)
  local all, form = catalog.document "options", "_R"
  for key, value in pairs(term) do
    form = key ~= "multiplier" and object.kind(value) == "function" and "_F" or form
  end
  local stem = name:match "^(.*)_[RF]$"
  return all[name].term == term.kind and (not (stem and all[stem .. "_R"]) or name == stem .. form)
end

---@param loads Load[]?
---@return table[] excitations
function options.excitations(loads)
  local excitations = {}
  for i, load in ipairs(loads or {}) do
    excitations[i] = { CHARGE = load }
  end
  return excitations
end

---@param args table
---@param problem Problem
local function require_data(args, problem)
  for _, term in ipairs(problem.terms) do
    local nonlinear = term.kind == "RADIATION" or coefficient.depending_on(term, "TEMP")
    if nonlinear and not args.TEMP and (term.kind == "SOLID" or BUNDLES[args.OPTION:upper()]) then
      errors.at(args, "TEMP", "is needed, because %s depends on the temperature", term.label)
    elseif term.kind == "SOLID" and args.OPTION:upper() == "MASS_THER" and not term.RHO_CP then
      errors.at(args, "OPTION", "%s has no RHO_CP%s", term.label, term.BETA and "; use MASS_THER_TANG" or "")
    end
  end
end

---@param args table
---@param form "matrix"|"vector"
---@return Elementary
function options.compute(args, form)
  local names = resolve(args, form)
  local problem = Problem.of_command(args, options.excitations(args.CHARGE), args.CHARGE and args.CHARGE[1].model)
  problem.model:require_same_mesh(args, "TEMP")
  require_data(args, problem)
  local requests, temperature = {}, args.TEMP and args.TEMP:copy()
  for number, term in ipairs(problem.terms) do
    for _, name in ipairs(names) do
      requests[#requests + 1] = applies(name, term) and { term = number, option = name, time = args.INST,
        temperature = temperature, step = args.DELTAT, theta = args.PARM_THETA } or nil
    end
  end
  if #requests == 0 and args.OPTION:upper() ~= "CHAR_THER" then
    errors.at(args, "OPTION", "%s is computed by none of these materials and loads; see help %q", args.OPTION, names[1])
  end
  return classes[form]:new { form = form, model = problem.model, problem = problem, time = args.INST,
    requests = requests }
end

return options
