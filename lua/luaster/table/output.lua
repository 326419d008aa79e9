-- Where IMPR_TABLE and IMPR_FONCTION send their work, and in which format.
local files = require "luaster.core.files"
local log = require "luaster.log"
local path = require "luaster.path"
local team = require "luaster.core.team"

local output = {}

local BY_EXTENSION = { csv = "CSV", png = "PNG", svg = "SVG", agr = "XMGRACE" }

-- Code_Aster's units for messages, results and curves.
local MESSAGES, RESULTS, CURVES = 6, 8, 29

---@param study Study
---@param args table
---@return string
function output.format(study, args)
  if args.PILOTE and args.PILOTE ~= "" then
    return args.PILOTE
  end
  return args.FORMAT or BY_EXTENSION[path.extension(study:file_of(args, RESULTS) or "")] or "TABLEAU"
end

---The log takes what goes to the units of messages and results, unless they are bound to files.
---@param study Study
---@param args table
---@param document string
function output.text(study, args, document)
  local name, unit = study:file_of(args, RESULTS)
  if not name and (unit == MESSAGES or unit == RESULTS) then
    return study.checking or log.print((document:gsub("\n$", "")))
  end
  name = study:output_file(args, RESULTS)
  if not study.checking and team.rank() == 0 then
    (study.written[name] and files.append or files.write)(name, document)
    study.written[name] = true
  end
end

---@param study Study
---@param args table With the keywords of picture/chart.
---@param format "PNG"|"SVG"|"XMGRACE"
---@param chart Chart
function output.chart(study, args, format, chart)
  local name = study:output_file(args, CURVES)
  if not study.checking then
    require("luaster.picture").draw_chart(chart, args, name, format)
  end
end

return output
