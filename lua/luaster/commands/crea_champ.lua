-- CREA_CHAMP: makes a field. Each operation receives the layout that TYPE_CHAM, MODELE and MAILLAGE give.
local Field = require "luaster.objects.field"
local compose = require "luaster.core.compose"
local core = require "luaster.core.field"
local errors = require "luaster.errors"
local evaluation = require "luaster.post.evaluation"
local extraction = require "luaster.post.extraction"
local quantities = require "luaster.post.quantities"
local selection = require "luaster.selection"
local sites = require "luaster.post.sites"

---@type table<string, fun(args: table, layout: FieldLayout, study: table): Field>
local OPERATIONS = {}

---@param args table
---@param layout FieldLayout
local function require_support(args, layout)
  if not layout.mesh then
    errors.input("give MODELE or MAILLAGE")
  elseif not layout.model and (layout.location == "ELGA" or layout.location == "ELNO") then
    errors.at(args, "TYPE_CHAM", "an %s field needs MODELE", layout.location)
  end
end

---@param args table
---@param layout FieldLayout
---@param quantity string
local function require_quantity(args, layout, quantity)
  if layout.quantity ~= quantity then
    errors.at(args, "TYPE_CHAM", 'this operation gives a field of type "%s_%s"', layout.location, quantity)
  end
end

---@param args table
---@param layout FieldLayout
---@param names table<string, boolean>
---@return Field
local function blank(args, layout, names)
  require_support(args, layout)
  layout.components = quantities.ordered(names, layout.quantity)
  local field = Field.create(layout)
  field.functions = layout.quantity:find "F$" and {} or nil
  return field
end

---@param args table
---@param layout FieldLayout
---@return Field
function OPERATIONS.AFFE(args, layout)
  local names = {}
  for _, block in ipairs(args.AFFE) do
    quantities.collect(names, layout.quantity, block.NOM_CMP, block, "NOM_CMP")
  end
  local field = blank(args, layout, names)
  for _, block in ipairs(args.AFFE) do
    local values, owners = block.VALE or block.VALE_F, sites.select(field, block)
    if block.VALE_F and not field.functions then
      errors.at(block, "VALE_F", "a field of functions has a TYPE_CHAM that ends in _F")
    elseif #values ~= #block.NOM_CMP then
      errors.at(block, "NOM_CMP", "names %d components for %d values", #block.NOM_CMP, #values)
    end
    for i, name in ipairs(block.NOM_CMP) do
      local value = field.functions and evaluation.enrol(field, values[i]) or values[i]
      compose.assign({ field, field:component(name) }, owners, value)
    end
  end
  return field
end

---Copies or adds the components of one block of ASSE or COMB.
---@param field Field
---@param block table
---@param add boolean
local function assemble(field, block, add)
  local source = block.CHAM_GD
  if source.mesh ~= field.mesh then
    errors.at(block, "CHAM_GD", "lies on another mesh; carry it over with PROJ_CHAMP")
  elseif (source.functions == nil) ~= (field.functions == nil) then
    errors.at(block, "CHAM_GD", 'numbers and functions do not mix; see OPERATION = "EVAL"')
  elseif field.functions and (add or block.COEF_R ~= 1) then
    errors.at(block, "CHAM_GD", "functions cannot be added or scaled; evaluate them first")
  end
  for key, f in pairs(source.functions or {}) do
    field.functions[key] = f
  end
  local placed, names = source:convert(field.location, field.model), block.NOM_CMP or source.components
  local options = { owners = sites.select(field, block), scale = block.COEF_R }
  for i, name in ipairs(names) do
    local target = { field, field:component((block.NOM_CMP_RESU or names)[i]) }
    compose.merge(target, { placed, source:component(name, block) }, add and "add" or "replace", options)
    local all = core.statistics(field, target[2])
    if all and all.max_abs.value == math.huge then
      errors.at(block, "COEF_R", "the values overflow")
    end
  end
end

---@param args table
---@param layout FieldLayout
---@return Field
local function assemble_all(args, layout)
  local blocks, names = args.ASSE or args.COMB, {}
  for _, block in ipairs(blocks) do
    if block.NOM_CMP_RESU and #block.NOM_CMP_RESU ~= #block.NOM_CMP then
      errors.at(block, "NOM_CMP_RESU", "has %d names, and NOM_CMP has %d",
        #block.NOM_CMP_RESU, #block.NOM_CMP)
    end
    local keyword = block.NOM_CMP_RESU and "NOM_CMP_RESU" or block.NOM_CMP and "NOM_CMP"
    quantities.collect(names, layout.quantity, keyword and block[keyword] or block.CHAM_GD.components, block,
      keyword or "CHAM_GD")
  end
  if not layout.mesh then
    layout.mesh, layout.model = blocks[1].CHAM_GD.mesh, blocks[1].CHAM_GD.model
  end
  local field = blank(args, layout, names)
  for _, block in ipairs(blocks) do
    assemble(field, block, args.COMB ~= nil or block.CUMUL)
  end
  return field
end

OPERATIONS.ASSE = assemble_all
OPERATIONS.COMB = assemble_all

---@param args table
---@param layout FieldLayout
---@param study table
---@return Field
function OPERATIONS.EVAL(args, layout, study)
  local functions = args.CHAM_F
  if not functions.functions then
    errors.at(args, "CHAM_F", "holds numbers; a field of functions has a TYPE_CHAM that ends in _F")
  end
  require_quantity(args, layout, (functions.quantity:gsub("F$", "R")))
  functions = functions:convert(layout.location)
  if study.checking then
    return Field.create(functions:layout { quantity = layout.quantity }, 0)
  end
  return errors.within(args, "CHAM_PARA", evaluation.apply, functions, args.CHAM_PARA or {})
end

---@param args table
---@param layout FieldLayout
---@return Field
function OPERATIONS.DISC(args, layout)
  local source = args.CHAM_GD
  require_quantity(args, layout, source.quantity)
  if layout.model and layout.mesh ~= source.mesh then
    errors.at(args, "MODELE", "lies on another mesh than the field; use PROJ_CHAMP")
  end
  layout.mesh, layout.model = source.mesh, layout.model or source.model
  require_support(args, layout)
  return source:convert(layout.location, layout.model):copy()
end

---@param args table
---@param layout FieldLayout
---@return Field
function OPERATIONS.NORMALE(args, layout)
  if args.TYPE_CHAM ~= "NOEU_GEOM_R" then
    errors.at(args, "TYPE_CHAM", 'normals are a field of type "NOEU_GEOM_R"')
  end
  local cells = require("luaster.core.model").select(layout.model, selection.cells(layout.mesh, args), "skin")
  if #cells == 0 then
    errors.input("%s holds no boundary element of the model", selection.describe(args))
  end
  layout.components = quantities.components("GEOM_R", layout.model.dimension)
  local field = Field.create(layout)
  compose.set_normals(field, cells)
  return field
end

---@param args table
---@param layout FieldLayout
---@return Field
function OPERATIONS.EXTR(args, layout)
  if args.RESULTAT then
    return extraction.from_result(args, layout)
  end
  require_support(args, layout)
  if args.TABLE then
    return extraction.from_table(args, layout)
  elseif args.NOM_CHAM ~= "GEOMETRIE" then
    errors.at(args, "NOM_CHAM", 'the only field of a mesh is "GEOMETRIE"')
  end
  require_quantity(args, layout, "GEOM_R")
  return evaluation.positions(layout)
end

---@param args table
---@param study table
---@return Field
return function(args, study)
  local location, quantity = quantities.parse(args)
  local mesh = args.MODELE and args.MODELE.mesh or args.MAILLAGE
  if args.MAILLAGE and args.MAILLAGE ~= mesh then
    errors.at(args, "MODELE", "is not on the mesh given as MAILLAGE")
  end
  local layout = { location = location, quantity = quantity, model = args.MODELE, mesh = mesh }
  local field = OPERATIONS[args.OPERATION](args, layout, study)
  if args.PROL_ZERO then
    field:complete(0)
  end
  return field
end
