-- What `import` makes a name stand for.

local library = require "luaster.port.library"
local tree = require "luaster.port.tree"

local imports = {}

local ASTER = tree.set "code_aster aster Accas Cata Utilitai Noyau"
--- Often imported out of habit: it is the use of what they lack here that is refused.
local HARMLESS = tree.set "os sys time datetime string re shutil copy"
local STAGE_COMMANDS = { init = "DEBUT", close = "FIN" }

--- What `module.name` is, as the fields of a node.
---@param module string
---@param name string
---@return table
function imports.member(module, name)
  name = module == "os.path" and name == "join" and "join_path" or name
  local root, routine = module:match("^[^.]*"), library.functions[name]
  if root == "math" and routine and (routine.is_math or name == "pow") then
    return { tag = "Builtin", name = name, from_math = true }
  elseif routine and routine.module == (ASTER[root] and "code_aster" or module) then
    return { tag = "Builtin", name = name }
  elseif ASTER[root] and name == "_F" then
    return { tag = "Builtin", name = name }
  elseif ASTER[root] and name ~= "CA" and (STAGE_COMMANDS[name] or name:find("^%u[%u%d_]+$")) then
    return { tag = "Command", name = STAGE_COMMANDS[name] or name, takes_options = name == "init" }
  end
  return { tag = "Module", name = module .. "." .. name }
end

--- The names that an Import binds, and what each stands for.
---@param node port.Node
---@param report port.Report
---@return table<string, table>
function imports.bindings(node, report)
  local bindings = {}
  for _, item in ipairs(node.names) do
    local module = node.module or item.name
    local root = module:match("^[^.]*")
    if not (ASTER[root] or HARMLESS[root] or root == "math" or root == "__future__") then
      report:refuse(node.at, "the module %s is not supported; use lists and the math module", root)
    end
    if not node.module then
      bindings[item.alias or root] = { tag = "Module", name = item.alias and module or root }
    elseif item.name ~= "*" then
      bindings[item.alias or item.name] = imports.member(module, item.name)
    elseif root == "math" then
      for name, routine in pairs(library.functions) do
        bindings[name] = (routine.is_math or name == "pow") and imports.member(root, name) or nil
      end
    end
  end
  return bindings
end

return imports
