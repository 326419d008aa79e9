-- What a study remembers about its files from one command to the next.
local pending = {}

---@class Pending
---@field conversions table<integer, {path: string, colour_groups: boolean?}> from PRE_GMSH and PRE_IDEAS
---@field meshes table<string, Mesh> the first mesh of each file that `luaster check` did not write
---@field documents table<string, table> what IMPR_RESU has put in each file

---@type table<Study, Pending>
local known = setmetatable({}, { __mode = "k" })

---@param study Study
---@return Pending
function pending.of(study)
  known[study] = known[study] or { conversions = {}, meshes = {}, documents = {} }
  return known[study]
end

return pending
