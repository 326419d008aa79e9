local errors = require "luaster.errors"
local files = require "luaster.core.files"
local path = require "luaster.path"

---@type table<string, boolean> the real paths of the files being included
local open = {}

---@param args table
---@param study Study
return function(args, study)
  local name = study:input_file(args)
  local chunk = study:load_file(name, { ported = path.extension(name) ~= "lua" })
  local real = files.real_path(name) or name
  if open[real] then
    errors.input("%s includes itself; remove one of the INCLUDE commands", name)
  end
  open[real] = true
  local _ <close> = setmetatable({}, { __close = function() open[real] = nil end })
  chunk()
end
