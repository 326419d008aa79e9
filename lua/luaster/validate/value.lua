-- Checks one value of a simple keyword against its type, its allowed values and its range.
local catalog = require "luaster.catalog"
local errors = require "luaster.errors"
local object = require "luaster.object"
local text = require "luaster.text"

local value = {}

local YES_NO = { OUI = true, NON = false }
local NUMERIC = { real = true, integer = true, ["function"] = true }

---@param given any
---@return number?
local function as_real(given)
  return type(given) == "number" and given - given == 0 and given + 0.0 or nil
end

---Code_Aster pads its texts with blanks, and gives them no meaning.
---@param given any
---@return string?
local function as_name(given)
  return type(given) == "string" and (given:match("^.*[^ ]") or "") or nil
end

---Blanks go only from what looks like a code word, such as "TEMP  ": a title or a separator keeps them.
---@param given any
---@return string?
local function as_text(given)
  return type(given) == "string" and (given:match("^(%u[%u%d_]*) +$") or given) or nil
end

---Each type's wording, and its reader, which gives nil for a value of another type.
---@type table<string, {noun: string, read: fun(given: any, study: Study): any}>
local TYPES = {
  real = { noun = "a number", read = as_real },
  integer = {
    noun = "a whole number",
    read = function(given) return type(given) == "number" and math.tointeger(given) or nil end,
  },
  text = { noun = "a text", read = as_text },
  yes_no = {
    noun = '"OUI" or "NON"',
    read = function(given)
      if type(given) == "string" then
        return YES_NO[as_name(given):upper()]
      elseif type(given) == "boolean" then
        return given
      end
    end,
  },
  path = {
    noun = "a file name",
    read = function(given, study)
      return type(given) == "string" and given:find("^[^\0]+$") and study:resolve(given) or nil
    end,
  },
  any = { noun = "any value", read = function(given) return given end },
  cell_group = { noun = "the name of a group of cells", read = as_name },
  node_group = { noun = "the name of a group of nodes", read = as_name },
  cell = { noun = "the name of a cell", read = as_name },
  node = { noun = "the name of a node", read = as_name },
  ["function"] = {
    noun = "a function or a number",
    read = function(given) return object.kind(given) == "function" and given or as_real(given) end,
  },
}

---@param name string
---@return boolean plain whether it is a type of the language, and not just a kind of object
function value.is_plain_type(name)
  return TYPES[name] ~= nil
end

---@param given any
---@return string
function value.describe(given)
  if object.kind(given) then
    return text.indefinite(object.kind(given))
  elseif type(given) == "table" then
    return getmetatable(given) and tostring(given):match("[^\n]*") or given[1] and "a list" or "a block"
  elseif type(given) == "function" then
    return "a Lua function"
  elseif given ~= given then
    return "not a number (NaN)"
  elseif math.type(given) == "float" and given % 1 > 0 and text.literal(given):find("^%-?%d+$") then
    return ("%.17g"):format(given) -- such as 0.3 / 0.1, which would pass for whole
  end
  return text.literal(given)
end

---@param entry Entry
---@return string wording of the entry's types: "a mesh or a model"
function value.expected(entry)
  local nouns = {}
  for i, name in ipairs(catalog.list(entry.type)) do
    nouns[i] = TYPES[name] and TYPES[name].noun or text.indefinite(name)
  end
  return text.enumerate(nouns, "or")
end

---@param kind string
---@return string[] commands that return an object of that kind
function value.makers(kind)
  local names = {}
  for _, name in ipairs(catalog.commands()) do
    if catalog.list(catalog.command(name).returns)[1] == kind then
      names[#names + 1] = name
    end
  end
  return names
end

---@param entry Entry
---@param given any
---@return string
local function cure_for_type(entry, given)
  local wanted = catalog.list(entry.type)[1]
  if type(given) == "function" and wanted == "function" then
    return "; wrap it: FORMULE{NOM_PARA = ..., VALE = function...}"
  elseif type(given) == "string" and tonumber(given) and NUMERIC[wanted] then
    return "; remove the quotes"
  elseif type(given) == "string" and wanted == "function" then
    return ("; for an expression, write FORMULE{NOM_PARA = ..., VALE = %s}"):format(text.literal(given))
  elseif math.type(given) == "integer" and wanted == "cell_group" then
    return ('; Gmsh\'s physical group %d is "GM%d"'):format(given, given)
  elseif type(given) == "table" and given[1] and not object.kind(given) and NUMERIC[wanted] then
    return "; write the numbers in one flat list"
  elseif type(given) == "string" and not TYPES[wanted] then
    return "; give the variable that holds it, without quotes"
  end
  local makers = TYPES[wanted] and {} or value.makers(wanted)
  return #makers > 0 and #makers <= 4 and "; make one with " .. text.enumerate(makers, "or") or ""
end

---@param entry Entry
---@param given any
---@param study Study
---@return any? read
local function read_type(entry, given, study)
  for _, name in ipairs(catalog.list(entry.type)) do
    if TYPES[name] then
      local read = TYPES[name].read(given, study)
      if read ~= nil then
        return read
      end
    elseif object.kind(given) == name then
      return given
    end
  end
end

---@param choices any[]
---@param given string|number
---@return any? choice as the catalogue spells it
local function find_choice(choices, given)
  local word = type(given) == "string" and as_name(given):upper()
  for _, choice in ipairs(choices) do
    if choice == given or tostring(choice):upper() == word then
      return choice
    end
  end
end

---@param entry Entry
---@param given string|number
---@return any? choice
---@return string? fault
local function choose(entry, given)
  local old = find_choice(catalog.keys(entry.value_aliases), given)
  given = old and entry.value_aliases[old] or given
  local refused = find_choice(catalog.keys(entry.refused_values), given)
  if refused then
    return nil, ("%s is not supported: %s"):format(text.literal(refused), entry.refused_values[refused])
  elseif not entry.values then
    return given
  end
  local choice = find_choice(entry.values, given)
  if choice then
    return type(given) == "string" and tostring(choice) or given
  end
  local literals = {}
  for i, allowed in ipairs(entry.values) do
    literals[i] = text.literal(allowed)
  end
  local suggestion = type(given) == "string" and errors.suggest(given, entry.values) or ""
  local cure = suggestion ~= "" and suggestion or "; use " .. text.enumerate(literals, "or")
  return nil, ("%s is not allowed%s"):format(text.literal(given), cure)
end

---@param entry Entry
---@return string? wording "in [0, 1]"
function value.bounds(entry)
  local low, high = table.unpack(entry.range or {})
  if high and high < 1e9 then
    local opening = entry.positive and low == 0 and "(" or "["
    return ("in %s%s, %s]"):format(opening, text.literal(low), text.literal(high))
  end
  return entry.positive and "above 0" or low and ("of at least %s"):format(text.literal(low))
end

---@param entry Entry
---@param number number
---@return string? fault
local function check_bounds(entry, number)
  local low, high = table.unpack(entry.range or { -math.huge, math.huge })
  if number > high and high >= 1e9 then
    return ("%s is out of range; use a value of at most %s"):format(text.literal(number), text.literal(high))
  elseif number < low or number > high or entry.positive and number <= 0 then
    return ("%s is out of range; use a value %s"):format(text.literal(number), value.bounds(entry))
  end
end

---@param entry Entry
---@param given any
---@param study Study
---@return any? normalised
---@return string? fault
function value.check(entry, given, study)
  local read, fault = read_type(entry, given, study), nil
  if read == nil then
    local expected = math.type(given) and not as_real(given) and "a finite number" or value.expected(entry)
    return nil, ("expected %s, got %s%s"):format(expected, value.describe(given), cure_for_type(entry, given))
  end
  local has_choices = entry.values or entry.value_aliases or entry.refused_values
  if has_choices and type(read) == "boolean" then
    fault = select(2, choose({ refused_values = entry.refused_values }, read and "OUI" or "NON"))
  elseif has_choices and (type(read) == "string" or type(read) == "number") then
    read, fault = choose(entry, read)
  end
  if type(read) == "number" and (entry.range or entry.positive) then
    fault = check_bounds(entry, read)
  end
  return read, fault
end

return value
