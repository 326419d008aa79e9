-- POST_RELEVE_T: tabulates the values of a field at nodes, their means and their extremes.
local Field = require "luaster.objects.field"
local compose = require "luaster.core.compose"
local core = require "luaster.core.field"
local errors = require "luaster.errors"
local frames = require "luaster.post.frames"
local line = require "luaster.post.line"
local list = require "luaster.core.list"
local report = require "luaster.post.report"
local select = require "luaster.core.select"
local selection = require "luaster.selection"
local sites = require "luaster.post.sites"

---GROUP_NO and NOEUD give the line. The cells then only say where a cell field is read.
---@param mesh Mesh
---@param block table
---@return List
local function nodes_of_line(mesh, block)
  local nodes = selection.nodes(mesh, block)
  if not nodes or #nodes == 0 then
    errors.at(block, "GROUP_NO", "name the nodes of the line")
  end
  return (block.GROUP_NO or block.NOEUD)
      and list.intersection(selection.nodes(mesh, { GROUP_NO = block.GROUP_NO, NOEUD = block.NOEUD }), nodes)
    or nodes
end

---In 3D, TRAC_NOR takes the normals of the faces that the block names.
---@param mesh Mesh
---@param block table
---@param cells List?
---@return Field?
local function face_normals(mesh, block, cells)
  local faces = block.TRAC_NOR and not block.VECT_Y and cells and mesh:dimension() == 3
    and select.cells_of_type(mesh, cells, 2)
  if faces and #faces > 0 then
    local normals = Field.create {
      mesh = mesh,
      location = "NOEU",
      quantity = "GEOM_R",
      components = { "X", "Y", "Z" },
    }
    compose.set_normals(normals, faces)
    return normals
  end
end

---One station for each cell around each node.
---@param field Field At the nodes of cells.
---@param nodes List
---@return Station[]
local function unaveraged_stations(field, nodes)
  local around, stations = {}, {}
  local _, cells, points = core.values(field, 1, select.cells_on(field.mesh, nodes, "any"))
  for i, cell in ipairs(cells) do
    local node = core.node(field, cell, points[i])
    around[node] = around[node] or {}
    table.insert(around[node], line.station(field, cell, points[i]))
  end
  for i = 1, #nodes do
    table.move(around[nodes[i]] or {}, 1, #(around[nodes[i]] or {}), #stations + 1, stations)
  end
  return stations
end

---@param field Field
---@param block table
---@param operation string
---@return Station[]
local function stations_of(field, block, operation)
  local mesh = field.mesh
  local nodes, cells = nodes_of_line(mesh, block), selection.cells(mesh, block)
  local normals = face_normals(mesh, block, cells)
  -- Boundary cells name a place; only cells that hold values can restrict the mean.
  local holders = field.location ~= "NOEU" and cells and core.statistics(field, 1, cells) and cells or nil
  local nodal, stations, of_node = field:convert("NOEU", nil, holders), {}, {}
  if not core.statistics(nodal, 1, nodes) then
    errors.at(block, "GROUP_NO", "the field has no value at these nodes")
  end
  for i = 1, #nodes do
    stations[i] = line.station(nodal, nodes[i], 1)
    local normal = normals and line.station(normals, nodes[i], 1).values
    stations[i].normal, of_node[stations[i].node] = normal and normal[1] and normal or nil, stations[i]
  end
  frames.measure(stations)
  if block.MOYE_NOEUD or field.location == "NOEU" or operation == "MOYENNE" then
    return stations
  end
  stations = unaveraged_stations(field:convert("ELNO", nil, holders), nodes)
  for _, station in ipairs(stations) do
    setmetatable(station, { __index = of_node[station.node] })
  end
  return stations
end

---@param field Field
---@param block table
---@return table[] # The statistics of each component that has values, with its name as `component`.
local function statistics_of(field, block)
  if block.REPERE ~= "GLOBAL" or block.TRAC_NOR or block.TRAC_DIR or block.RESULTANTE then
    errors.at(block, "OPERATION", "only EXTRACTION and MOYENNE take REPERE, TRAC_NOR, TRAC_DIR or RESULTANTE")
  end
  local owners, found = sites.select(field, block), {}
  for _, number in ipairs(report.components(field, block)) do
    local all = core.statistics(field, number, owners)
    if all then
      all.component, found[#found + 1] = field.components[number], all
    end
  end
  if #found == 0 then
    errors.at(block, "OPERATION", "the field has no value on %s", selection.describe(block))
  end
  return found
end

local EXTREMA = {
  { label = "MAX", key = "max", sign = 1 },
  { label = "MIN", key = "min", sign = -1 },
  { label = "MAXI_ABS", key = "max_abs", sign = 1 },
  { label = "MINI_ABS", key = "min_abs", sign = -1 },
}

---@type table<string, fun(output: Report, heading: Cells, field: Field, block: table, operation: string)>
local OPERATIONS = {}

---@param output Report
---@param heading Cells
---@param field Field
---@param block table
---@param operation string
function OPERATIONS.EXTRACTION(output, heading, field, block, operation)
  line.tabulate(output, heading, field, block, stations_of(field, block, operation), operation)
end

OPERATIONS.MOYENNE = OPERATIONS.EXTRACTION

---@param output Report
---@param heading Cells
---@param field Field
---@param block table
function OPERATIONS.EXTREMA(output, heading, field, block)
  local found = statistics_of(field, block)
  for _, kind in ipairs(EXTREMA) do
    local best = found[1]
    for _, all in ipairs(found) do
      best = kind.sign * (all[kind.key].value - best[kind.key].value) > 0 and all or best
    end
    local site = field:describe_site(best[kind.key])
    output:add(heading, {
      "EXTREMA", kind.label, "MAILLE", site.cell or false, "NOEUD", site.node or false,
      "POINT", field.location == "ELGA" and site.point, "CMP", best.component, "VALE", site.value,
    })
  end
end

---@param output Report
---@param heading Cells
---@param field Field
---@param block table
function OPERATIONS.MOYENNE_ARITH(output, heading, field, block)
  for _, all in ipairs(statistics_of(field, block)) do
    output:add(heading, { "CMP", all.component, "MOYENNE", all.sum / all.count })
  end
end

---@param args table
---@return Table
return function(args)
  local output = report.new(args.TITRE)
  for number, block in ipairs(args.ACTION) do
    report.each_field(block, function(field, origin)
      local heading = table.move(origin, 1, #origin, 3, { "INTITULE", block.INTITULE or "action" .. number })
      for _, operation in ipairs(block.OPERATION) do
        OPERATIONS[operation](output, heading, field, block, operation)
      end
    end)
  end
  return output.table
end
