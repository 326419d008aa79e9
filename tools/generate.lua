-- Writes the reference pages and the editor annotations from the catalogue within the program:
--   build/luaster tools/generate.lua           brings them up to date
--   build/luaster tools/generate.lua --check   fails unless they are
local files = require "luaster.core.files"
local path = require "luaster.path"
local text = require "luaster.text"

local root = files.real_path(path.folder(arg[0]) .. "/..")
local checking = arg[1] == "--check"

---@type table<string, string|false> the text of each file; false for one that should not exist
local wanted = require "generate.reference"
wanted["editor/luaster.lua"] = require "generate.annotations"
files.make_folder(root .. "/docs/reference")
files.make_folder(root .. "/editor")
for _, name in ipairs(files.list(root .. "/docs/reference")) do
  wanted["docs/reference/" .. name] = wanted["docs/reference/" .. name] or false
end

local stale = {}
for _, name in ipairs(text.sorted_keys(wanted)) do
  local file = path.join(root, name)
  if (files.exists(file) and files.read_text(file)) ~= wanted[name] then
    stale[#stale + 1] = name
    if not checking and wanted[name] then
      files.write(file, wanted[name])
    elseif not checking then
      assert(os.remove(file))
    end
  end
end

if checking and stale[1] then
  error(("out of date: %s; run build/luaster tools/generate.lua"):format(table.concat(stale, ", ")), 0)
end
