local Table = require "luaster.objects.table"
local errors = require "luaster.errors"

local MAX_ROWS = 10000000

---@param blocks table[]
---@return Table
local function from_lists(blocks)
  local made = Table.create()
  for _, block in ipairs(blocks) do
    local cells, places = block.LISTE_R or block.LISTE_I or block.LISTE_K, block.NUME_LIGN
    if made:position(block.PARA) then
      errors.at(block, "PARA", 'the column "%s" is given twice', block.PARA)
    elseif places and #places ~= #cells then
      errors.at(block, "NUME_LIGN", "has %d rows for %d values; give one for each", #places, #cells)
    end
    made:add_column(block.PARA)
    for index, cell in ipairs(cells) do
      local place = places and places[index] or index
      if place > MAX_ROWS then
        errors.at(block, "NUME_LIGN", "a table has at most %d rows", MAX_ROWS)
      end
      for missing = #made.rows + 1, place do
        made.rows[missing] = {}
      end
      made.rows[place][block.PARA] = cell
    end
  end
  return made
end

---@param block table
---@return Table
local function from_function(block)
  local source = block.FONCTION
  if type(source) == "number" or not source.ordinates then
    errors.at(block, "FONCTION", "give a table of values; CALC_FONC_INTERP makes one of a formula")
  end
  local names = block.PARA or { source.parameters[1], source.result or "TOUTRESU" }
  return from_lists { { PARA = names[1], LISTE_R = source.abscissae }, { PARA = names[2], LISTE_R = source.ordinates } }
end

---Appends a row for each site of a field that has a value.
---@param made Table
---@param field Field
---@param block table
---@param heading Row The cells that every row starts with.
local function add_sites(made, field, block, heading)
  local core = require "luaster.core.field"
  local chosen, by_site = require("luaster.post.sites").select(field, block), {}
  for _, component in ipairs(block.NOM_CMP or field.components) do
    local values, owners, points = core.values(field, field:component(component, block), chosen)
    for index, value in ipairs(values) do
      local owner, point = owners[index], points[index]
      local site = owner .. " " .. point
      if not by_site[site] then
        local node, position = core.node(field, owner, point), core.position(field, owner, point)
        by_site[site] = {
          NOM_CHAM = heading.NOM_CHAM, NUME_ORDRE = heading.NUME_ORDRE, INST = heading.INST,
          MAILLE = field.location ~= "NOEU" and field:owner_name(owner) or nil,
          POINT = not node and point or nil, NOEUD = node and field.mesh:node_name(node) or nil,
          COOR_X = position[1], COOR_Y = position[2], COOR_Z = position[3] or 0.0,
        }
        made.rows[#made.rows + 1] = by_site[site]
      end
      by_site[site][component] = value
    end
  end
  for _, name in ipairs { "NOM_CHAM", "NUME_ORDRE", "INST", "MAILLE", "POINT", "NOEUD", "COOR_X", "COOR_Y", "COOR_Z",
    table.unpack(block.NOM_CMP or field.components) } do
    for _, row in pairs(by_site) do
      if row[name] then
        made:add_column(name)
        break
      end
    end
  end
end

---@param block table
---@return Table
local function from_fields(block)
  local made, result = Table.create(), block.RESULTAT
  if block.CHAM_GD then
    add_sites(made, block.CHAM_GD, block, {})
  end
  for _, state in ipairs(result and result:select_states(block) or {}) do
    add_sites(made, result:field(block.NOM_CHAM, state, block), block,
      { NOM_CHAM = block.NOM_CHAM, NUME_ORDRE = state.order, INST = state.time })
  end
  return made
end

---@param args table
---@return Table
return function(args)
  local made = args.FONCTION and from_function(args.FONCTION) or args.RESU and from_fields(args.RESU)
    or from_lists(args.LISTE or {})
  made.title = args.TITRE
  return made
end
