-- The physical quantities that a field may hold, and the names of their components.
local errors = require "luaster.errors"

local quantities = {}

local NEUTRAL = {}
for i = 1, 30 do
  NEUTRAL[i] = "X" .. i
end

local VECTORS = {
  FLUX = { "FLUX", "FLUY", "FLUZ" },
  GRAT = { "GRAT_X", "GRAT_Y", "GRAT_Z" },
  GEOM = { "X", "Y", "Z" },
  DEPL = { "DX", "DY", "DZ" },
}

local OTHERS = {
  TEMP = { "TEMP" },
  SOUR = { "SOUR" },
  FLUN = { "FLUN" },
  COEH = { "H" },
  INST = { "INST" },
  HYDR = { "HYDR" },
  ENER = { "TOTALE" },
  NEUT = NEUTRAL,
  -- The sum, and then the volume, jump, flux and exchange terms: absolute, in percent, and the norm.
  ERRE = {
    "ERTABS", "ERTREL", "TERMNO",
    "TERMVO", "TERMV2", "TERMV1",
    "TERMSA", "TERMS2", "TERMS1",
    "TERMFL", "TERMF2", "TERMF1",
    "TERMEC", "TERME2", "TERME1",
  },
}

local LOCATIONS = { NOEU = "NOEU", ELGA = "ELGA", ELNO = "ELNO", ELEM = "ELEM", CART = "ELEM" }

---@param quantity string "FLUX_R"
---@param dimension integer? Cuts a vector to that length.
---@return string[]
function quantities.components(quantity, dimension)
  local base = quantity:sub(1, 4)
  return VECTORS[base] and table.move(VECTORS[base], 1, dimension or 3, 1, {}) or OTHERS[base]
end

---@param quantity string
---@return boolean
function quantities.is_vector(quantity)
  return VECTORS[quantity:sub(1, 4)] ~= nil
end

---@param block table With TYPE_CHAM, such as "NOEU_TEMP_R".
---@return Location location, string quantity
function quantities.parse(block)
  local place, base, kind = block.TYPE_CHAM:match "^(%u+)_(%u+)_([RF])$"
  if not (LOCATIONS[place] and (VECTORS[base] or OTHERS[base])) then
    local known = {}
    for _, set in ipairs { VECTORS, OTHERS } do
      for name in pairs(set) do
        known[#known + 1] = name
      end
    end
    table.sort(known)
    errors.at(block, "TYPE_CHAM", '"%s" is not a thermal field; join NOEU, ELGA, ELNO, ELEM or CART, '
      .. 'one of %s, and R or F, as in "NOEU_TEMP_R"', block.TYPE_CHAM, table.concat(known, ", "))
  end
  return LOCATIONS[place], base .. "_" .. kind
end

---Checks that some names are components of a quantity, and adds them to a set.
---@param set table<string, boolean>
---@param quantity string
---@param names string[]
---@param block table
---@param keyword string
function quantities.collect(set, quantity, names, block, keyword)
  local known = quantities.components(quantity)
  local listed = " " .. table.concat(known, " ") .. " "
  for _, name in ipairs(names) do
    if not listed:find(" " .. name .. " ", 1, true) then
      errors.at(block, keyword, '%s has no component "%s"; it has %s', quantity, name,
        known == NEUTRAL and "X1 to X30" or table.concat(known, ", "))
    end
    set[name] = true
  end
end

---@param set table<string, any>
---@param quantity string
---@return string[] # The quantity's components that are in the set, in their own order.
function quantities.ordered(set, quantity)
  local names = {}
  for _, name in ipairs(quantities.components(quantity)) do
    names[#names + 1] = set[name] and name or nil
  end
  return names
end

return quantities
