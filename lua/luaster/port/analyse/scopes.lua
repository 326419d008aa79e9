-- The variables of the study, of a function or of a comprehension: in Python, all that it assigns.

local tree = require "luaster.port.tree"

local scopes = {}

---@class port.Variable
---@field name string
---@field lua string its name in Lua
---@field scope port.Scope
---@field kinds port.Kinds
---@field declared_by port.Node? the statement that first assigns it
---@field block port.Block? of that statement
---@field hoisted boolean? used outside that block, so declared at the top of its function
---@field is_looped boolean? the target of a loop
---@field looping boolean? while the walk is in a loop over it
---@field escapes boolean? read outside the loops over it, where Lua's loop variable is not seen
---@field captured boolean? used by an inner function
---@field in_loop boolean? first assigned in a loop
---@field is_parameter boolean?
---@field assigned boolean? so far in the walk

---@class port.Scope
---@field parent port.Scope?
---@field owner port.Scope that of the function or the study: itself, except for a comprehension
---@field variables table<string|integer, port.Variable> by name, and in order
---@field outer table<string, string> "global" or "nonlocal", for the names so declared
---@field node port.Node?

---@param parent port.Scope?
---@param node port.Node?
---@return port.Scope
function scopes.new(parent, node)
  local scope = { parent = parent, node = node, variables = {}, outer = {} }
  scope.owner = node and node.tag == "Comprehension" and parent.owner or scope
  return scope
end

--- Adds the names of an assignment's target to a scope.
---@param scope port.Scope
---@param target port.Node
function scopes.declare(scope, target)
  if target.tag == "Name" or target.tag == "Parameter" then
    if not scope.variables[target.name] and not scope.outer[target.name] then
      scope.variables[target.name] = { name = target.name, scope = scope, kinds = {} }
      table.insert(scope.variables, scope.variables[target.name])
    end
  elseif tree.is_sequence(target) or target.tag == "Star" then
    tree.each_child(target, scopes.declare, scope)
  end
end

--- Declares all that the statements of a function, or of the study, assign.
---@param scope port.Scope
---@param node port.Node
function scopes.collect(scope, node)
  for _, target in ipairs(node.targets or { node.target }) do
    scopes.declare(scope, target)
  end
  if node.tag == "Declare" then
    for _, name in ipairs(scope.parent and node.names or {}) do
      scope.outer[name] = node.keyword
    end
  elseif node.tag == "If" or node.body and node.tag ~= "Function" then
    tree.each_child(node, scopes.collect, scope)
  end
end

return scopes
