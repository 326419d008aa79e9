-- Reads an .export file: the command files of a study, and the files of its units.
--
-- A line `F type path flags unit` names a file. Its flags hold D for data, R for a result and C for
-- a compressed file. A line `R repe path flags` names a folder likewise. The other lines set up a job,
-- and of those only the version matters.

local export = {}

---@class port.Unit
---@field unit integer
---@field path string as written
---@field is_data boolean
---@field at integer

---@class port.Export
---@field stages port.Unit[] the command files
---@field units port.Unit[]
---@field folders table<"REPE_IN"|"REPE_OUT", port.Unit>
---@field version number?

local MAX_UNIT = 9999
--- What Code_Aster keeps for itself: its messages and its database.
local OWN_TYPES = { mess = true, erre = true, base = true, bhdf = true }

---@param study port.Export
---@param line string
---@param place integer
---@param report port.Report
local function read_file_line(study, line, place, report)
  local kind, rest = line:match("^%s*F%s+(%S+)%s+(.*%S)")
  local unit, flags, path = (rest or ""):reverse():match("^(%d+)%s+([DRC]+)%s+(.*)")
  if not unit then
    return report:refuse(place, 'expected "F type path D unit", with R in place of D for a result')
  end
  -- The graphical tools write a remote file as user@host:path.
  path = path:reverse():gsub("^[%w_.@-][%w_.@-]+:/", "/")
  local file = { unit = math.tointeger(tonumber(unit:reverse())), path = path, at = place }
  file.is_data = flags:find("D") ~= nil
  if not file.unit or file.unit > MAX_UNIT then
    report:refuse(place, "a unit is a number up to %d", MAX_UNIT)
  elseif OWN_TYPES[kind] or file.unit == 0 and kind ~= "comm" then
    return
  elseif flags:find("C") and file.is_data then
    report:refuse(place, "%s is compressed; unpack it and remove the flag C", path)
  else
    table.insert(kind == "comm" and file.unit <= 1 and study.stages or study.units, file)
  end
end

---@param study port.Export
---@param line string
---@param place integer
local function read_folder_line(study, line, place)
  local path, flags = line:match("^%s*R%s+repe%s+(.-)%s+([DR]+)%s*%d*%s*$")
  for flag, name in pairs(path and { D = "REPE_IN", R = "REPE_OUT" } or {}) do
    if flags:find(flag) then
      study.folders[name] = { path = path:gsub("/+$", ""), is_data = true, at = place }
    end
  end
end

---@param text string
---@param place integer of its first line
---@param report port.Report
---@return port.Export
function export.read(text, place, report)
  local study, first = { stages = {}, units = {}, folders = {} }, place
  for line in (text .. "\n"):gmatch("([^\n]*)\n") do
    local letter = line:match("^%s*(%S+)")
    if letter == "F" then
      read_file_line(study, line, place, report)
    elseif line:find("^%s*R%s+repe%s") then
      read_folder_line(study, line, place)
    elseif letter == "P" then
      study.version = tonumber(line:match("^%s*P%s+version%s+v?(%d+%.?%d*)") or "") or study.version
    elseif letter and not letter:find("^[ARN]$") and not letter:find("^[#%%]") then
      report:refuse(place, "a line of an .export file starts with F, P, A or R")
    end
    place = place + 1
  end
  if not study.stages[1] then
    report:refuse(first, 'no command file is named; add a line "F comm NAME.comm D 1"')
  end
  return study
end

return export
