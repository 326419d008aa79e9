-- Curves as a project of the Grace plotting program, which Code_Aster's users ask for as XMGRACE.
local Drawing = require "luaster.picture.drawing"

---@param words string
---@return string
local function quoted(words)
  return '"' .. Drawing.printable(words):gsub("\\", "\\\\"):gsub('"', "'") .. '"'
end

---@param frame Frame
---@param options table
---@return string
return function(frame, options)
  local lines = { "@version 50100", "@with g0", "@ title " .. quoted(options.TITRE or ""),
    "@ subtitle " .. quoted(options.SOUS_TITRE or "") }
  for _, name in ipairs { "x", "y" } do
    local axis = frame[name]
    lines[#lines + 1] = ("@ world %smin %.15g\n@ world %smax %.15g"):format(name, axis.low, name, axis.high)
    lines[#lines + 1] = ("@ %saxes scale %s"):format(name, axis.logarithmic and "Logarithmic" or "Normal")
    lines[#lines + 1] = ("@ %saxis tick major %.15g"):format(name, axis.logarithmic and 10 or axis:step(8))
    lines[#lines + 1] = ("@ %saxis label %s"):format(name, quoted(frame[name .. "_label"] or ""))
  end
  for index, curve in ipairs(frame.curves) do
    lines[#lines + 1] = ("@ s%d legend %s"):format(index - 1, quoted(curve.label or ""))
    lines[#lines + 1] = ("@target G0.S%d\n@type xy"):format(index - 1)
    for n, x in ipairs(curve.x) do
      lines[#lines + 1] = ("%.15g %.15g"):format(x, curve.y[n])
    end
    lines[#lines + 1] = "&"
  end
  return table.concat(lines, "\n") .. "\n"
end
