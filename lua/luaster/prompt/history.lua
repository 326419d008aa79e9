-- The inputs of earlier runs. In the file, the later lines of an entry start with a tab.
local editor = require "luaster.editor"
local files = require "luaster.core.files"

local history = {}

local KEPT = 1000

local home = os.getenv("HOME")
local file_name = os.getenv("LUASTER_HISTORY") or home and home .. "/.luaster_history" or ""
local latest

---@param entry string
---@return string
local function encode(entry)
  return entry:gsub("\n", "\n\t") .. "\n"
end

---A history that cannot be read or written is no reason to refuse the prompt.
function history.load()
  local readable, stored = pcall(files.read_text, file_name)
  local entries = {}
  for line in (readable and stored or ""):gmatch("([^\n]+)\n") do
    if line:find("^\t") and #entries > 0 then
      entries[#entries] = entries[#entries] .. "\n" .. line:sub(2)
    else
      entries[#entries + 1] = line
    end
  end
  local recent = {}
  for i = math.max(#entries - KEPT + 1, 1), #entries do
    editor.remember(entries[i])
    recent[#recent + 1] = encode(entries[i])
  end
  latest = entries[#entries]
  if #entries > 2 * KEPT then
    pcall(files.write, file_name, table.concat(recent))
  end
end

---@param entry string
function history.add(entry)
  entry = entry:match("^%s*(.*%S)")
  if not entry or entry == latest then
    return
  end
  latest = entry
  editor.remember(entry)
  local file <close> = io.open(file_name, "a")
  if file then
    file:write(encode(entry))
  end
end

return history
