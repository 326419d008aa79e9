-- The keywords of AFFE_CHAR_THER and AFFE_CHAR_THER_F that are terms of the heat equation.
local coefficient = require "luaster.coefficient"
local core = require "luaster.core.model"
local errors = require "luaster.errors"
local landing = require "luaster.loads.landing"
local selection = require "luaster.selection"

local terms = {}

local LINEAR = { "INST", "X", "Y", "Z", "NEUT1" }
local NONLINEAR = { "TEMP", "INST", "X", "Y", "Z", "NEUT1" }
local CURES = { FLUN = { TEMP = "use FLUX_NL" }, SOUR = { TEMP = "use SOUR_NL" } }
local ABSOLUTE_ZERO = -273.15

---What a keyword's occurrences make when they have the first of `data`, a list of
---{keyword, coefficient, parameters}. Each row is overloaded by itself.
---@type {keyword: string, kind: string, role: string, data: table[]}[]
local ROWS = {
  { keyword = "FLUX_REP", kind = "FLUX", role = "skin", data = { { "FLUN", "DENSITY", LINEAR } } },
  { keyword = "FLUX_REP", kind = "FLUX_VECTOR", role = "skin", data = { { "FLUX_X", "VECTOR_X", LINEAR } } },
  { keyword = "FLUX_REP", kind = "FLUX_VECTOR", role = "skin", data = { { "FLUX_Y", "VECTOR_Y", LINEAR } } },
  { keyword = "FLUX_REP", kind = "FLUX_VECTOR", role = "skin", data = { { "FLUX_Z", "VECTOR_Z", LINEAR } } },
  { keyword = "FLUX_NL", kind = "NONLINEAR_FLUX", role = "skin", data = { { "FLUN", "DENSITY", NONLINEAR } } },
  { keyword = "ECHANGE", kind = "EXCHANGE", role = "skin",
    data = { { "COEF_H", "H", NONLINEAR }, { "TEMP_EXT", "TEMP_EXT", LINEAR } } },
  { keyword = "RAYONNEMENT", kind = "RADIATION", role = "skin",
    data = { { "SIGMA", "SIGMA", LINEAR }, { "EPSILON", "EPSILON", NONLINEAR }, { "TEMP_EXT", "TEMP_EXT", LINEAR } } },
  { keyword = "SOURCE", kind = "SOURCE", role = "body", data = { { "SOUR", "DENSITY", LINEAR } } },
  { keyword = "SOUR_NL", kind = "NONLINEAR_SOURCE", role = "body", data = { { "SOUR", "DENSITY", NONLINEAR } } },
  { keyword = "PRE_GRAD_TEMP", kind = "GRADIENT", role = "body", data = { { "FLUX_X", "VECTOR_X", LINEAR } } },
  { keyword = "PRE_GRAD_TEMP", kind = "GRADIENT", role = "body", data = { { "FLUX_Y", "VECTOR_Y", LINEAR } } },
  { keyword = "PRE_GRAD_TEMP", kind = "GRADIENT", role = "body", data = { { "FLUX_Z", "VECTOR_Z", LINEAR } } },
}

---@param block table
---@param term Term
local function check_physics(block, term)
  if term.kind == "RADIATION" and type(term.TEMP_EXT) == "number" and term.TEMP_EXT < ABSOLUTE_ZERO then
    errors.at(block, "TEMP_EXT", "%g is below absolute zero; temperatures are in degrees Celsius", term.TEMP_EXT)
  elseif type(term.H) == "number" and term.H < 0 then
    require("luaster.log").warning("%s is negative, so heat flows from cold to hot", errors.path(block, "COEF_H"))
  end
end

---@param load Load
---@param row table
---@param all table[] the keyword's occurrences
---@param occurrence_of fun(keyword: string, block: table): Occurrence
local function add_row(load, row, all, occurrence_of)
  local blocks = {}
  for _, block in ipairs(all) do
    blocks[#blocks + 1] = block[row.data[1][1]] and block or nil
  end
  for i, cells in ipairs(landing.share(load.model, blocks, row.role)) do
    local term = { kind = row.kind, cells = cells }
    for _, datum in ipairs(row.data) do
      term[datum[2]] = coefficient.read(blocks[i], datum[1], datum[3], CURES[datum[1]])
    end
    check_physics(blocks[i], term)
    local occurrence = occurrence_of(row.keyword, blocks[i])
    if #cells > 0 then
      load:add(occurrence, term)
    end
  end
end

---@param load Load
---@param block table
local function add_computed_source(load, block)
  local field = block.SOUR_CALCULEE
  load.model:require_same_mesh(block, "SOUR_CALCULEE")
  if field.functions or #field.components > 1 then
    errors.at(block, "SOUR_CALCULEE", "must be a field of numbers with one component, such as SOUR_ELGA")
  end
  local cells = core.covered(field, core.select(load.model, selection.cells(load.mesh, block), "body"))
  if #cells == 0 then
    errors.at(block, "SOUR_CALCULEE", "lands on no element: it has no value in the model's body")
  end
  load:add(load:add_occurrence("SOURCE", block), { kind = "SOURCE", cells = cells, DENSITY = field:copy() })
end

---@param load Load
---@param block table
local function add_wall(load, block)
  local sides = {}
  for side, suffix in ipairs { "_1", "_2" } do
    sides[side] = core.select(load.model, selection.cells(load.mesh, block, suffix), "skin")
    if #sides[side] == 0 then
      landing.refuse(load.model, block, "skin", suffix)
    end
  end
  local term = { kind = "WALL", H = coefficient.read(block, "COEF_H", { "INST", "X", "Y", "Z" }),
    walls = errors.within(block, nil, require("luaster.core.geometry").walls, load.mesh, sides[1], sides[2],
      block.TRAN) }
  check_physics(block, term)
  local place = ("%s -> %s"):format(selection.describe(block, "_1"), selection.describe(block, "_2"))
  load:add(load:add_occurrence("ECHANGE_PAROI", block, place), term)
end

---@param load Load
---@param args table
function terms.add_all(load, args)
  local occurrences = {}
  ---@param keyword string
  ---@param block table
  ---@return Occurrence
  local function occurrence_of(keyword, block)
    occurrences[block] = occurrences[block] or load:add_occurrence(keyword, block)
    return occurrences[block]
  end
  for _, row in ipairs(ROWS) do
    add_row(load, row, args[row.keyword] or {}, occurrence_of)
  end
  for _, block in ipairs(args.SOURCE or {}) do
    if block.SOUR_CALCULEE then
      add_computed_source(load, block)
    end
  end
  for _, block in ipairs(args.ECHANGE_PAROI or {}) do
    add_wall(load, block)
  end
end

return terms
