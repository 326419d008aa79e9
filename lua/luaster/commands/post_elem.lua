-- POST_ELEM: integrals, norms, extremes, energies and histograms over groups of cells.
local compose = require "luaster.core.compose"
local core = require "luaster.core.field"
local derived = require "luaster.post.derived"
local errors = require "luaster.errors"
local list = require "luaster.core.list"
local mesh_core = require "luaster.core.mesh"
local model_core = require "luaster.core.model"
local report = require "luaster.post.report"
local selection = require "luaster.selection"

---@class Region
---@field keyword "TOUT"|"GROUP_MA"|"MAILLE"
---@field name string
---@field cells List

---Each group and each cell that a block names, and then their union if there are several.
---@param mesh Mesh
---@param block table
---@return Region[]
local function regions_of(mesh, block)
  local regions, all = {}, selection.cells(mesh, block)
  if block.TOUT or not all then
    return { { keyword = "TOUT", name = "TOUT", cells = all or selection.all(mesh, "cells") } }
  end
  for _, keyword in ipairs { "GROUP_MA", "MAILLE" } do
    for _, name in ipairs(block[keyword] or {}) do
      local cells = list.intersection(selection.cells(mesh, { [keyword] = name }), all)
      regions[#regions + 1] = { keyword = keyword, name = name, cells = cells }
    end
  end
  if #regions > 1 then
    regions[#regions + 1] = {
      keyword = regions[1].keyword,
      name = "UNION_" .. regions[1].keyword,
      cells = all,
    }
  end
  return regions
end

---@param block table
---@param field Field
---@return table
local function model_of(block, field)
  local model = block.MODELE or field.model or block.RESULTAT and block.RESULTAT.model
  if not model then
    errors.at(block, "MODELE", "is needed, as the field has no model of its own")
  elseif model.mesh ~= field.mesh then
    errors.at(block, "MODELE", "lies on another mesh than the field; see PROJ_CHAMP")
  end
  return model
end

---The elements of a region that have the dimension of TYPE_MAILLE, or else the highest there.
---@param model table
---@param region Region
---@param block table
---@return List cells, string dimension
local function elements_in(model, region, block)
  for below, role in ipairs { "body", "skin" } do
    local cells, dimension = model_core.select(model, region.cells, role), model.dimension + 1 - below .. "D"
    if #cells > 0 and (block.TYPE_MAILLE or dimension) == dimension then
      return cells, dimension
    end
  end
  errors.at(block, block.TYPE_MAILLE and "TYPE_MAILLE" or region.keyword,
    "%s holds no %selement of the model",
    region.name, block.TYPE_MAILLE and block.TYPE_MAILLE .. " " or "")
end

---Whether a field of one value per cell holds amounts, such as energies, and not densities.
---@param field Field
---@param block table
---@return boolean
local function holds_amounts(field, block)
  if field.location == "ELEM" and block.DEJA_INTEGRE == nil then
    return field.quantity == "ENER_R"
  elseif field.location ~= "ELEM" and block.DEJA_INTEGRE then
    errors.at(block, "DEJA_INTEGRE", "applies to a field of one value per cell")
  end
  return block.DEJA_INTEGRE
end

---Each gives the cells of one row, or of several, for a field over a region.
---@type table<string, fun(field: Field, region: Region, block: table, source: table): Cells, Cells?>
local MEASURES = {}

---@param field Field
---@param region Region
---@param block table
---@param source table
---@return Cells
function MEASURES.INTEGRALE(field, region, block, source)
  local model = model_of(source, field)
  local cells, row = elements_in(model, region, block), { region.keyword, region.name, "VOL", false }
  for _, number in ipairs(report.components(field, block)) do
    local integral, _, measure = errors.within(block, nil, compose.integrate, { field, number }, model, cells)
    integral = holds_amounts(field, block) and core.statistics(field, number, cells).sum or integral
    row[4] = measure
    report.append(row, "INTE_" .. field.components[number], integral)
    report.append(row, "MOYE_" .. field.components[number], measure > 0 and integral / measure)
  end
  return row
end

---@param field Field
---@param region Region
---@param block table
---@return Cells
function MEASURES.NORME(field, region, block)
  local model = model_of(block, field)
  local cells, dimension = elements_in(model, region, block)
  local sum = 0
  for number in ipairs(field.components) do
    local _, square = errors.within(block, nil, compose.integrate, { field, number }, model, cells)
    local weight = not block.COEF_MULT and 1 or block.COEF_MULT[number]
      or errors.at(block, "COEF_MULT", "needs one value for each of %s", table.concat(field.components, ", "))
    sum = sum + weight * square
  end
  return { "GROUP_MA", region.name, "TYPE_MAIL", dimension, "TYPE_NORM",
    block.TYPE_NORM, "VALE_NORM", math.sqrt(sum) }
end

---@param field Field
---@param region Region
---@param block table
---@return Cells
function MEASURES.MINMAX(field, region, block)
  local nodal, row = field.location == "NOEU", { "GROUP_MA", region.name }
  local owners = nodal and mesh_core.nodes_of(field.mesh, region.cells) or region.cells
  for _, number in ipairs(report.components(field, block)) do
    local name, all = field.components[number], core.statistics(field, number, owners)
    if not all then
      errors.at(block, "NOM_CMP", "%s has no value on %s", name, region.name)
    end
    for _, kind in ipairs { "MAX", "MIN" } do
      local site, suffix = field:describe_site(all[kind:lower()]), kind .. "_" .. name
      report.append(row, suffix, site.value)
      report.append(row, "NO_" .. suffix, site.node)
      report.append(row, "MA_" .. suffix, site.cell)
      report.append(row, "PT_" .. suffix, site.point)
    end
  end
  return row
end

---@param energy Field
---@param region Region
---@param block table
---@return Cells
function MEASURES.ENER_POT(energy, region, block)
  local part = core.statistics(energy, 1, region.cells)
  if not part then
    errors.at(block, region.keyword, "%s holds no element with an energy", region.name)
  end
  local total = core.statistics(energy, 1).sum
  return { "LIEU", region.name, "ENTITE", region.keyword, "TOTALE", part.sum, "POUR_CENT",
    total ~= 0 and 100 * part.sum / total }
end

---@param block table
---@param least number
---@param greatest number
---@return number[]
local function interval_edges(block, least, greatest)
  if block.SEUIL then
    return { math.min(least, block.SEUIL), block.SEUIL, math.max(greatest, block.SEUIL) }
  elseif block.BORNES and block.BORNES[1] >= block.BORNES[2] then
    errors.at(block, "BORNES", "give the lower bound first")
  end
  local low, high = table.unpack(block.BORNES or { least, greatest })
  local edges = { [block.NB_INTERV + 1] = high }
  for k = 1, block.NB_INTERV do
    edges[k] = low + (high - low) * (k - 1) / block.NB_INTERV
  end
  return edges
end

---@param field Field
---@param region Region
---@param block table
---@param source table
---@return Cells ...
function MEASURES.VOLUMOGRAMME(field, region, block, source)
  local model, number = model_of(source, field), field:component(block.NOM_CMP, block)
  local column, cells = { field, number }, elements_in(model, region, block)
  local _, least, greatest = errors.within(block, nil, compose.distribute, column, model, cells, { 0, 0 })
  local edges = interval_edges(block, least, greatest)
  local measures, total, rows = compose.distribute(column, model, cells, edges), 0, {}
  for _, measure in ipairs(measures) do
    total = total + measure
  end
  local scale = block.NORME == "RELATIF" and total > 0 and 100 / total or 1
  for k, measure in ipairs(measures) do
    rows[k] = { "NOM_CMP", field.components[number], "GROUP_MA", region.name, "RESTRICTION",
      block.BORNES and "OUI" or "NON", "INTERVALLE", k, "BORNE_INF", edges[k], "BORNE_SUP", edges[k + 1],
      "DISTRIBUTION", scale * measure }
  end
  return table.unpack(rows)
end

---@param args table
---@param checking boolean
---@return fun(field: Field, state: State?): Field # ETHE_ELEM, from a temperature.
local function energies(args, checking)
  local problem_of = derived.problems(args, args.RESULTAT or args.CHAM_GD)
  return function(field, state)
    if field.quantity == "ENER_R" then
      return field
    elseif field:type_name() ~= "NOEU_TEMP_R" then
      errors.at(args, "CHAM_GD", "is %s; ENER_POT needs a temperature or ETHE_ELEM", field:type_name())
    end
    state = state or { time = args.INST and args.INST[1] or 0 }
    local problem = problem_of(state)
    return checking and derived.zeros("ETHE_ELEM", problem.model)
      or derived.compute("ETHE_ELEM", problem, field, state.time)
  end
end

---@param args table
---@param study table
---@return Table
return function(args, study)
  local output = report.new(args.TITRE)
  local keyword = args.INTEGRALE and "INTEGRALE" or args.ENER_POT and "ENER_POT"
    or args.NORME and "NORME" or args.MINMAX and "MINMAX" or "VOLUMOGRAMME"
  local energy_of = args.ENER_POT and energies(args, study.checking)
  for _, block in ipairs(args[keyword]) do
    -- NORME and MINMAX name their field themselves.
    local source = (args.NORME or args.MINMAX) and block or args
    local regions = regions_of((source.RESULTAT or source.CHAM_GD).mesh, block)
    report.each_field(source, function(field, origin, state)
      origin[1] = origin[1] == "RESU" and (args.NORME or args.VOLUMOGRAMME) and "RESULTAT" or origin[1]
      field = energy_of and energy_of(field, state) or field
      for _, region in ipairs(regions) do
        for _, row in ipairs { MEASURES[keyword](field, region, block, source) } do
          output:add(origin, row)
        end
      end
    end, block)
  end
  return output.table
end
