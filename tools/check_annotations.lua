-- Checks that each top-level function of lua/ and tools/ annotates its parameters, and only those, for
-- the Lua language server. A closure takes its types from where it is passed, and a function stored in
-- a table declared with ---@type takes them from the table.
local HEADS = {
  "^local function [%w_]+(%b())",
  "^function [%w_.:]+(%b())",
  "^[%w_][%w_.%[%]\" ]*= function(%b())",
  "^return function(%b())",
}

---@param line string
---@return string? # the parameter list, if the line opens a named function
local function parameters_of(line)
  for _, head in ipairs(HEADS) do
    local parameters = line:match(head)
    if parameters then
      return parameters
    end
  end
end

---@param parameters string
---@param comment string the comment lines above the function
---@return string[]
local function faults_of(parameters, comment)
  local faults, declared = {}, {}
  if comment:find("---@type ", 1, true) then
    return faults
  end
  for name in parameters:gmatch("[%w_.]+") do
    declared[name] = true
    local annotated = comment:find("%-%-%- ?@param " .. name:gsub("%.", "%%.") .. "%??%s+%S")
    if not annotated and name ~= "self" and name:sub(1, 1) ~= "_" then
      faults[#faults + 1] = ("no ---@param for %s"):format(name)
    end
  end
  for name in comment:gmatch("%-%-%- ?@param ([%w_.]+)") do
    if not declared[name] and name ~= "self" then
      faults[#faults + 1] = ("---@param %s names no parameter"):format(name)
    end
  end
  return faults
end

local count = 0
for path in assert(io.popen("find lua tools -name '*.lua' | sort")):lines() do
  local number, comment, typed = 0, "", {}
  for line in io.lines(path) do
    number = number + 1
    local declared = comment:find("---@type ", 1, true) and line:match("^local ([%w_]+)")
    if declared then
      typed[declared] = true
    end
    local owner = line:match("^function ([%w_]+)%.") or line:match("^([%w_]+)[.[]")
    local parameters = not typed[owner] and parameters_of(line)
    for _, fault in ipairs(parameters and faults_of(parameters, comment) or {}) do
      print(("%s:%d: %s"):format(path, number, fault))
      count = count + 1
    end
    comment = line:match("^%s*%-%-") and comment .. line .. "\n" or ""
  end
end
os.exit(count == 0)
