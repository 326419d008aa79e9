-- File names, as text.
local path = {}

---@param name string
---@return string folder "." if the name has none
function path.folder(name)
  local folder = name:match("^(.*)/")
  return folder == "" and "/" or folder or "."
end

---@param name string
---@return string base what follows the last slash
function path.base(name)
  return name:match("[^/]*$")
end

---@param name string
---@return string extension in lower case, without its dot; empty if there is none
function path.extension(name)
  return (name:match("%.([^./]*)$") or ""):lower()
end

---AsterStudy calls its own just "export".
---@param name string
---@return boolean
function path.is_export(name)
  return path.extension(name) == "export" or path.base(name) == "export"
end

---@param folder string
---@param name string
---@return string path the name itself if it is absolute
function path.join(folder, name)
  if name:find("^/") then
    return name
  end
  name = name:gsub("^%./+", "")
  return folder == "." and name or folder:gsub("/$", "") .. "/" .. name
end

return path
