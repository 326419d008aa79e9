-- The files of a study and what is wrong with them. The lines of all files are numbered in one
-- sequence, so that a single integer, a place, names a file and a line.

---@class port.Report
---@field files {path: string, base: integer}[]
---@field causes table<integer, string[]> by place
---@field line_count integer
local Report = {}
Report.__index = Report

---@return port.Report
function Report.new()
  return setmetatable({ files = {}, causes = {}, line_count = 0 }, Report)
end

---@param path string
---@param text string
---@return integer place of the file's first line
function Report:add_file(path, text)
  local base = self.line_count
  self.files[#self.files + 1] = { path = path, base = base }
  self.line_count = base + select(2, text:gsub("\n", "")) + 2
  return base + 1
end

---@param place integer
---@return string path, integer line
function Report:locate(place)
  local index = #self.files
  while index > 1 and self.files[index].base >= place do
    index = index - 1
  end
  return self.files[index].path, place - self.files[index].base
end

--- Notes a cause, once for each line.
---@param place integer
---@param format string
---@param ... any
function Report:refuse(place, format, ...)
  local cause, causes = format:format(...), self.causes[place] or {}
  self.causes[place] = causes
  if not causes[cause] then
    causes[cause], causes[#causes + 1] = true, cause
  end
end

---@return string[] lines `file:line: cause`, in the order of the files
function Report:lines()
  local places, lines = {}, {}
  for place in pairs(self.causes) do
    places[#places + 1] = place
  end
  table.sort(places)
  for _, place in ipairs(places) do
    local path, line = self:locate(place)
    for _, cause in ipairs(self.causes[place]) do
      lines[#lines + 1] = ("%s:%d: %s"):format(path, line, cause)
    end
  end
  return lines
end

return Report
