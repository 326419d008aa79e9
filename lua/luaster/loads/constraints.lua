-- The keywords that impose temperatures, or relations between them.
local Function = require "luaster.objects.function"
local coefficient = require "luaster.coefficient"
local errors = require "luaster.errors"
local landing = require "luaster.loads.landing"
local list = require "luaster.core.list"
local log = require "luaster.log"
local relation = require "luaster.core.relation"
local selection = require "luaster.selection"

local constraints = {}

local MOST_COMPARED = 30 -- occurrences; a program wrote any more, and comparing them is quadratic

---That the last wins is Code_Aster's rule, but it surprises where a hot side meets a cold one.
---@param mesh Mesh
---@param blocks table[]
---@param shares List[]
---@param named List[]
local function tell_of_first_override(mesh, blocks, shares, named)
  for i = 1, #blocks <= MOST_COMPARED and #blocks or 0 do
    for later = i + 1, #shares[i] < #named[i] and #blocks or 0 do
      local taken = blocks[i].TEMP ~= blocks[later].TEMP and list.intersection(named[i], shares[later]) or {}
      if #taken > 0 then
        local first = mesh:node_name(list.to_array(list.pick(taken, list.range(1, 1)))[1])
        return log.notice("%s and %s give different temperatures to node %s%s; the later one holds",
          errors.path(blocks[i]), errors.path(blocks[later]):match "[^/]*$", first,
          #taken > 1 and (" and %d more"):format(#taken - 1) or "")
      end
    end
  end
end

---@param load Load
---@param keyword string
---@param blocks table[]?
---@param adds? boolean whether they add to those of other such loads
function constraints.impose(load, keyword, blocks, adds)
  local shares, named = landing.share(load.model, blocks or {}, "nodes")
  tell_of_first_override(load.mesh, blocks or {}, shares, named)
  for i, nodes in ipairs(shares) do
    local value = coefficient.read(blocks[i], "TEMP", { "INST", "X", "Y", "Z" })
    load:add(load:add_occurrence(keyword, blocks[i]), { nodes = nodes, value = value, adds = adds })
  end
end

---EVOL_IMPO: each node that has a temperature in the result follows its own table of time.
---@param load Load
---@param args table
function constraints.impose_history(load, args)
  local result, times, histories, nodes = args.EVOL_IMPO, {}, {}, nil
  load.model:require_same_mesh(args, "EVOL_IMPO")
  for k, state in ipairs(require("luaster.post.states").by_time(result:select_states {})) do
    local field = errors.within(args, "EVOL_IMPO", result.field, result, "TEMP", state)
    local values, owners = require("luaster.core.field").values(field, 1, load.model:members "nodes")
    times[k], nodes = state.time, nodes or owners
    for i = 1, math.max(#nodes, #owners) do
      if owners[i] ~= nodes[i] then
        errors.at(args, "EVOL_IMPO", "the state at %g has values at other nodes than the first", state.time)
      end
      histories[i] = histories[i] or {}
      histories[i][k] = values[i]
    end
  end
  if #nodes == 0 then
    errors.at(args, "EVOL_IMPO", "has no value at a node of the model")
  end
  local occurrence = load:add_occurrence("EVOL_IMPO", args, require("luaster.object").name(result))
  for i, node in ipairs(nodes) do
    local history = Function.tabulate { parameter = "INST", abscissae = times, ordinates = histories[i] }
    load:add(occurrence, { nodes = list.new { node }, value = history, adds = true })
  end
end

---@param block table
---@return table motion
local function motion(block)
  return { translation = block.TRAN, angles = block.ANGL_NAUT, centre = block.CENTRE }
end

---Each gives a block's relations, and where they are.
---@type table<string, fun(model: Model, block: table): userdata, string?>
local RELATIONS = {}

---A node may be named twice, so names are looked up one by one.
---@param model Model
---@param block table
---@return userdata
function RELATIONS.LIAISON_DDL(model, block)
  local nodes, keyword = {}, block.NOEUD and "NOEUD" or "GROUP_NO"
  for _, name in ipairs(block[keyword]) do
    local one = { [keyword] = { name } }
    errors.place(one, errors.path(block))
    local named = list.to_array(selection.nodes(model.mesh, one))
    table.move(named, 1, #named, #nodes + 1, nodes)
  end
  if #nodes ~= #block.COEF_MULT then
    errors.at(block, "COEF_MULT", "has %d values for %d nodes; give one for each", #block.COEF_MULT, #nodes)
  end
  local distinct, places, weights = {}, {}, {}
  for i, node in ipairs(nodes) do
    places[node] = places[node] or #distinct + 1
    distinct[places[node]] = node
    weights[places[node]] = (weights[places[node]] or 0) + block.COEF_MULT[i]
  end
  return relation.of_nodes(model.mesh, list.new(distinct), weights)
end

---@param model Model
---@param block table
---@return userdata, string
function RELATIONS.LIAISON_CHAMNO(model, block)
  local field, nodes, weights = block.CHAM_NO, {}, {}
  model:require_same_mesh(block, "CHAM_NO")
  if field.location ~= "NOEU" or field.functions or #field.components > 1 then
    errors.at(block, "CHAM_NO", "must be a field of numbers at nodes, with one component")
  end
  local values, owners = field:values()
  for i, value in ipairs(values) do
    if value ~= 0 then
      nodes[#nodes + 1], weights[#weights + 1] = owners[i], value
    end
  end
  if #nodes == 0 then
    errors.at(block, "CHAM_NO", "is zero everywhere, so it relates no node")
  end
  return relation.of_nodes(model.mesh, list.new(nodes), weights), require("luaster.object").name(field)
end

---@param model Model
---@param block table
---@return userdata
function RELATIONS.LIAISON_UNIF(model, block)
  local nodes = selection.nodes(model.mesh, block)
  if #nodes == 0 then
    landing.refuse(model, block, "nodes")
  end
  return (relation.of_pairs(model.mesh, list.new { nodes[1] }, nodes, 1, -1))
end

---Nodes are paired before those of SANS_NOEUD and SANS_GROUP_NO are dropped.
---@param model Model
---@param block table
---@return userdata, string
function RELATIONS.LIAISON_GROUP(model, block)
  local mesh = model.mesh
  local first, second = selection.named_nodes(mesh, block, "_1"), selection.named_nodes(mesh, block, "_2")
  local partners = require("luaster.core.geometry").pair_nodes(mesh, first, second, motion(block))
  local relations, count = relation.of_pairs(mesh, first, partners, block.COEF_MULT_1, block.COEF_MULT_2,
    selection.excluded_nodes(mesh, block))
  if count == 0 then
    errors.at(block, nil, "leaves no pair of nodes")
  end
  return relations, ("%s, %s"):format(selection.describe(block, "_1"), selection.describe(block, "_2"))
end

---@param model Model
---@param block table
---@return userdata, string
function RELATIONS.LIAISON_MAIL(model, block)
  local core, mesh = require "luaster.core.model", model.mesh
  local named, slaves = selection.cells(mesh, block, "_MAIT"), selection.nodes(mesh, block, "_ESCL")
  local masters = core.select(model, named, "body")
  masters = #masters > 0 and masters or core.select(model, named, "skin")
  if #masters == 0 then
    landing.refuse(model, block, "body", "_MAIT")
  end
  local settings = motion(block)
  settings.max_distance, settings.axisymmetric = block.DISTANCE_MAX, model.axisymmetric
  settings.split = #model.modellings == 1 and model.modellings[1]:find "_DIAG$" ~= nil
  local weights, distance, reached = require("luaster.core.geometry").tie(mesh, masters, slaves, settings)
  local low, high = mesh:bounds()
  local size = math.max(high[1] - low[1], high[2] - low[2], (high[3] or 0) - (low[3] or 0))
  if #reached == 0 then
    errors.at(block, "DISTANCE_MAX", "no slave node is that near the master cells")
  elseif distance > (block.DISTANCE_ALARME or block.DISTANCE_MAX or 0.01 * size) then
    log.warning("%s ties a node that is %g away from the master cells; check the groups, or set DISTANCE_MAX",
      errors.path(block), distance)
  end
  if #reached < #slaves then
    log.notice("%s leaves %d of %d slave nodes free, beyond DISTANCE_MAX", errors.path(block), #slaves - #reached,
      #slaves)
  end
  return relation.of_tie(slaves, weights),
    ("%s, %s"):format(selection.describe(block, "_MAIT"), selection.describe(block, "_ESCL"))
end

---@param load Load
---@param args table
function constraints.add_all(load, args)
  constraints.impose(load, "TEMP_IMPO", args.TEMP_IMPO)
  for _, keyword in ipairs { "LIAISON_DDL", "LIAISON_CHAMNO", "LIAISON_GROUP", "LIAISON_UNIF", "LIAISON_MAIL" } do
    for _, block in ipairs(args[keyword] or {}) do
      local relations, place = errors.within(block, nil, RELATIONS[keyword], load.model, block)
      load:add(load:add_occurrence(keyword, block, place),
        { relations = relations, value = coefficient.read(block, "COEF_IMPO", { "INST" }) or 0 })
    end
  end
end

return constraints
