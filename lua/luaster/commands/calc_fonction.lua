local Function = require "luaster.objects.function"
local errors = require "luaster.errors"
local tabulation = require "luaster.formula.tabulation"

---Each gives the abscissae, the ordinates, and the function whose attributes the result inherits.
---@type table<string, fun(block: table, args: table): number[], number[], table>
local operations = {}

---@param block table
---@param keyword string
---@param given Function|number|nil The keyword's value by default.
---@return Function
local function tabulated(block, keyword, given)
  given = given or block[keyword]
  if type(given) == "number" or not given.ordinates then
    errors.at(block, keyword, "give a table of one parameter; CALC_FONC_INTERP makes one of a formula")
  end
  return given
end

---@param values number[]
---@param transform fun(value: number, index: integer): number
---@return number[]
local function map(values, transform)
  local results = {}
  for index, value in ipairs(values) do
    results[index] = transform(value, index)
  end
  return results
end

---The functions' values at all their abscissae, folded point by point.
---@param functions (Function|number)[]
---@param args table
---@param fold fun(so_far: number?, value: number, position: integer): number
---@return number[] abscissae, number[] ordinates, Function first
local function combine(functions, args, fold)
  local abscissae, seen, first = {}, {}, nil
  for _, f in ipairs(functions) do
    if type(f) == "table" and #f.parameters > 0 then
      first = first or f
      if f.parameters[1] ~= first.parameters[1] then
        errors.input("the functions depend on %s and on %s; give them one parameter", first.parameters[1],
          f.parameters[1])
      end
      for _, x in ipairs(f.abscissae or {}) do
        abscissae[#abscissae + 1], seen[x] = not seen[x] and x or nil, true
      end
    end
  end
  table.sort(abscissae)
  abscissae = args.LIST_PARA and args.LIST_PARA.values or abscissae
  if not first or #abscissae == 0 then
    errors.input("none of the functions is a table; give one, or a formula and LIST_PARA")
  end
  local ordinates = {}
  for position, f in ipairs(functions) do
    ordinates = map(Function.along(f, abscissae), function(y, index) return fold(ordinates[index], y, position) end)
  end
  return abscissae, ordinates, first
end

---@param block table
---@return Function|number
local function function_of(block)
  return block.FONCTION
end

function operations.COMB(blocks, args)
  return combine(map(blocks, function_of), args, function(sum, y, n) return (sum or 0) + blocks[n].COEF * y end)
end

function operations.MULT(blocks, args)
  return combine(map(blocks, function_of), args, function(product, y) return (product or 1) * y end)
end

function operations.MOYENNE(block, args)
  return combine(block.FONCTION, args, function(mean, y) return (mean or 0) + y / #block.FONCTION end)
end

function operations.ENVELOPPE(block, args)
  local pick = block.CRITERE == "SUP" and math.max or math.min
  return combine(block.FONCTION, args, function(extreme, y) return pick(extreme or y, y) end)
end

function operations.ABS(block)
  local f = tabulated(block, "FONCTION")
  local rule = tabulation.interpolation({}, f.interpolation)
  for _, side in ipairs { "left", "right" } do
    rule[side] = rule[side] == "LINEAIRE" and "EXCLU" or rule[side] -- a line would turn negative again
  end
  return f.abscissae, map(f.ordinates, math.abs), { parameters = f.parameters, interpolation = rule }
end

function operations.PUISSANCE(block)
  local f = tabulated(block, "FONCTION")
  return f.abscissae, map(f.ordinates, function(y) return y ^ block.EXPOSANT end), f
end

function operations.DERIVE(block)
  local f = tabulated(block, "FONCTION")
  local x, y = f.abscissae, f.ordinates
  return x, map(x, function(_, k)
    local before, after = math.max(k - 1, 1), math.min(k + 1, #x)
    return (y[after] - y[before]) / (x[after] - x[before])
  end), { parameters = f.parameters }
end

function operations.INTEGRE(block)
  local f = tabulated(block, "FONCTION")
  local integral = Function.integrate({ parameter = f.parameters[1], abscissae = f.abscissae,
    ordinates = f.ordinates, interpolation = Function.STRAIGHT }, block.COEF)
  return f.abscissae, integral:sample(f.abscissae), { parameters = f.parameters }
end

function operations.INVERSE(block)
  local f = tabulated(block, "FONCTION")
  local y = f.ordinates
  for k = 2, #y do
    if (y[k] - y[k - 1]) * (y[#y] - y[1]) <= 0 then
      errors.at(block, "FONCTION", "it has no inverse: it is flat or turns back at %.12g", f.abscissae[k - 1])
    end
  end
  local values, abscissae = tabulation.sorted(y, f.abscissae)
  local scales = { INTERPOL = { f.interpolation.ordinate_scale, f.interpolation.abscissa_scale } }
  return values, abscissae, { parameters = { f.result or "TOUTRESU" }, result = f.parameters[1],
    interpolation = tabulation.interpolation(scales) }
end

function operations.COMPOSE(block)
  local inner = tabulated(block, "FONC_PARA")
  return inner.abscissae, Function.along(block.FONC_RESU, inner.ordinates),
    { parameters = inner.parameters, result = type(block.FONC_RESU) == "table" and block.FONC_RESU.result or nil }
end

function operations.ASSE(block)
  local left, right = tabulated(block, "FONCTION", block.FONCTION[1]), tabulated(block, "FONCTION", block.FONCTION[2])
  if left.parameters[1] ~= right.parameters[1] then
    errors.at(block, "FONCTION", "they depend on %s and on %s; give them one parameter", left.parameters[1],
      right.parameters[1])
  elseif right.abscissae[1] < left.abscissae[1] then
    left, right = right, left
  end
  local winner = block.SURCHARGE == "DROITE" and right or left
  local x, y = {}, {}
  for _, f in ipairs { left, right } do
    for k, at in ipairs(f.abscissae) do
      if f == winner or at < winner.abscissae[1] or at > winner.abscissae[#winner.abscissae] then
        x[#x + 1], y[#y + 1] = at, f.ordinates[k]
      end
    end
  end
  x, y = tabulation.sorted(x, y)
  return x, y, left
end

---@param args table
---@return Function
return function(args)
  for keyword, operate in pairs(operations) do
    if args[keyword] then
      local abscissae, ordinates, like = errors.within(args, keyword, operate, args[keyword], args)
      for index, value in ipairs(ordinates) do
        if value ~= value or math.abs(value) == math.huge then
          errors.at(args, keyword, "the result has no finite value at %.12g", abscissae[index])
        end
      end
      return tabulation.curve(args, keyword, abscissae, ordinates, like)
    end
  end
end
