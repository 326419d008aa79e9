-- Reads the keywords of catalog/blocks/function.yaml, which the commands that make tables of values share.
local Function = require "luaster.objects.function"
local errors = require "luaster.errors"

local tabulation = {}

---@param block table
---@param inherited Interpolation? For the keywords that are absent.
---@param suffix string? "_FONC" for the curves of a nappe.
---@return Interpolation
function tabulation.interpolation(block, inherited, suffix)
  inherited, suffix = inherited or Function.STRAIGHT, suffix or ""
  local scales = block["INTERPOL" .. suffix] or { inherited.abscissa_scale, inherited.ordinate_scale }
  return {
    abscissa_scale = scales[1],
    ordinate_scale = scales[2] or scales[1],
    left = block["PROL_GAUCHE" .. suffix] or inherited.left,
    right = block["PROL_DROITE" .. suffix] or inherited.right,
  }
end

---@param block table
---@return number[] abscissae, number[] ordinates
function tabulation.pairs(block)
  local values, abscissae, ordinates = block.VALE, {}, {}
  if #values % 2 ~= 0 then
    errors.at(block, "VALE", "has %d numbers; give pairs: x1, y1, x2, y2...", #values)
  end
  for index = 1, #values // 2 do
    abscissae[index], ordinates[index] = values[2 * index - 1], values[2 * index]
  end
  return abscissae, ordinates
end

---@param block table
---@param keyword string That of the second array.
---@param abscissae number[]
---@param values any[]
function tabulation.require_same_length(block, keyword, abscissae, values)
  if #abscissae ~= #values then
    errors.at(block, keyword, "has %d values for %d abscissae; give one for each", #values, #abscissae)
  end
end

---@generic T
---@param abscissae number[]
---@param values T[]
---@return number[] abscissae, T[] values
function tabulation.sorted(abscissae, values)
  local order, xs, ys = {}, {}, {}
  for index = 1, #abscissae do
    order[index] = index
  end
  table.sort(order, function(a, b) return abscissae[a] < abscissae[b] or abscissae[a] == abscissae[b] and a < b end)
  for index, source in ipairs(order) do
    xs[index], ys[index] = abscissae[source], values[source]
  end
  return xs, ys
end

---A table of values. NOM_PARA, NOM_RESU, VERIF and the interpolation come from the block or, where it is
---silent, from `like`.
---@param block table
---@param keyword string Where a fault in the points is reported.
---@param abscissae number[]
---@param ordinates number[]
---@param like {parameters: string[]?, result: string?, interpolation: Interpolation?}?
---@return Function
function tabulation.curve(block, keyword, abscissae, ordinates, like)
  like = like or {}
  if block.VERIF == "NON" then
    abscissae, ordinates = tabulation.sorted(abscissae, ordinates)
  end
  return errors.within(block, keyword, Function.tabulate, {
    parameter = block.NOM_PARA or like.parameters[1], result = block.NOM_RESU or like.result,
    abscissae = abscissae, ordinates = ordinates,
    interpolation = tabulation.interpolation(block, like.interpolation),
  })
end

---A nappe, likewise.
---@param block table
---@param keyword string
---@param parameters string[]
---@param abscissae number[]
---@param curves Function[]
---@param like table?
---@return Function
function tabulation.nappe(block, keyword, parameters, abscissae, curves, like)
  like = like or {}
  if parameters[1] == parameters[2] then
    errors.at(block, "NOM_PARA", "the curves depend on %s too; a nappe needs two different parameters",
      parameters[1])
  elseif block.VERIF ~= "CROISSANT" then
    abscissae, curves = tabulation.sorted(abscissae, curves)
  end
  return errors.within(block, keyword, Function.of_curves, {
    parameters = parameters, result = block.NOM_RESU or like.result, abscissae = abscissae, curves = curves,
    interpolation = tabulation.interpolation(block, like.interpolation),
  })
end

return tabulation
