-- Checks that each folder of src/ includes only itself and the layers before it, in the order of the
-- table in docs/architecture.md, and that only binding and cli see Lua.
local LUA_HEADERS = { ["lua.h"] = true, ["lauxlib.h"] = true, ["lualib.h"] = true }

local manual = assert(io.open("docs/architecture.md")):read("a")
local rank, layers = {}, 0
for layer in manual:match("## The layers of `src/`(.-)\n## "):gmatch("\n| `(%w+)` |") do
  layers = layers + 1
  rank[layer] = layers
end

---@param layer string
---@param header string
---@return string?
local function fault_of(layer, header)
  local used = header:match("^(%w+)/")
  if not rank[layer] then
    return ("docs/architecture.md lists no layer %s"):format(layer)
  elseif rank[used] and rank[used] > rank[layer] then
    return ("%s may not use %s, a later layer"):format(layer, used)
  elseif LUA_HEADERS[header] and rank[layer] < rank.binding then
    return ("%s may not use Lua"):format(layer)
  end
end

local count = 0
for path in assert(io.popen("find src -name '*.[ch]' | sort")):lines() do
  local number = 0
  for line in io.lines(path) do
    number = number + 1
    local header = line:match('^#include [<"](.*)[">]')
    local fault = header and fault_of(path:match("^src/(%w+)"), header)
    if fault then
      print(("%s:%d: %s"):format(path, number, fault))
      count = count + 1
    end
  end
end
os.exit(count == 0)
