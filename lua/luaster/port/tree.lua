-- The syntax tree of a command file.

---@class port.Node
---@field tag string a key of CHILDREN, or a leaf: Number, String, Constant, Name, Builtin, Command...
---@field at integer the place where it starts
---@field last integer? the place where it ends
---@field kinds port.Kinds? what an expression may evaluate to
---@field [string] any

local tree = {}

--- The fields of each node that hold a node or a list of nodes, in the order of evaluation.
local CHILDREN = {
  Attribute = { "value" },
  Binary = { "left", "right" },
  Call = { "callee", "arguments", "keywords" },
  Choice = { "test", "yes", "no" },
  Clause = { "source", "target", "tests" },
  Compare = { "operands" },
  Comprehension = { "clauses", "key", "value" },
  Dict = { "items" },
  Field = { "value", "spec" },
  Format = { "parts" },
  Formula = { "parameters", "body" },
  Function = { "parameters", "body" },
  Index = { "value", "index" },
  List = { "items" },
  Located = { "value" },
  Logical = { "left", "right" },
  Not = { "value" },
  Pair = { "key", "value" },
  Parameter = { "default" },
  Refused = { "parts" },
  Slice = { "from", "to", "step" },
  Star = { "value" },
  Tuple = { "items" },
  Unary = { "value" },

  Assert = { "test", "message" },
  Assign = { "value", "targets" },
  Branch = { "test", "body" },
  Define = { "target", "value" },
  Delete = { "targets" },
  Evaluate = { "value" },
  File = { "body" },
  For = { "source", "target", "body", "otherwise" },
  If = { "branches", "otherwise" },
  Raise = { "message" },
  Return = { "value" },
  Update = { "value", "target" },
  While = { "test", "body", "otherwise" },
}

local REPEATING = { Logical = true, Compare = true, Comprehension = true, Function = true }

--- Calls `visit(context, child)` for each child.
---@param node port.Node
---@param visit fun(context: any, child: port.Node)
---@param context any
function tree.each_child(node, visit, context)
  for _, field in ipairs(CHILDREN[node.tag] or {}) do
    local child = node[field]
    if child and child.tag then
      visit(context, child)
    elseif child then
      for _, item in ipairs(child) do
        visit(context, item)
      end
    end
  end
end

--- Whether the node or a descendant passes the test.
---@param node port.Node
---@param test fun(node: port.Node): any
---@return boolean
function tree.contains(node, test)
  local found = test(node)
  tree.each_child(node, function(_, child)
    found = found or tree.contains(child, test)
  end)
  return found and true or false
end

--- Whether the node can be written twice: it has no effect, and repeats nothing itself.
---@param node port.Node
---@return boolean
function tree.is_pure(node)
  return not tree.contains(node, function(part)
    return part.tag == "Call" and part.callee.tag ~= "Builtin" or REPEATING[part.tag]
  end)
end

--- The value of an integer literal, with its sign.
---@param node port.Node?
---@return integer?
function tree.integer(node)
  if node and node.tag == "Unary" and node.operator == "-" then
    local value = tree.integer(node.value)
    return value and -value
  end
  return node and node.tag == "Number" and math.type(node.value) == "integer" and node.value or nil
end

---@param node port.Node
---@return boolean
function tree.is_sequence(node)
  return node.tag == "Tuple" or node.tag == "List"
end

--- The position of the first `*item` of a list of nodes.
---@param items port.Node[]
---@return integer?
function tree.star(items)
  for index, item in ipairs(items) do
    if item.tag == "Star" then
      return index
    end
  end
end

--- The value that a call gives to a keyword.
---@param call port.Node
---@param name string
---@return port.Node? value, port.Node? pair
function tree.keyword(call, name)
  for _, pair in ipairs(call.keywords) do
    if pair.key and pair.key.value == name then
      return pair.value, pair
    end
  end
end

--- Whether the node is a call of the builtin `name`.
---@param node port.Node
---@param name string
---@return boolean
function tree.calls(node, name)
  return node.tag == "Call" and node.callee.tag == "Builtin" and node.callee.name == name
end

--- Whether a comparison picks rows by a column of EXTR_TABLE.
---@param node port.Node
---@return boolean
function tree.filters(node)
  return node.operands[1].kinds.extract and #node.operators == 1 and not node.operators[1]:find("%a") or false
end

--- Turns a node into another, where it stands.
---@param node port.Node
---@param other table
function tree.become(node, other)
  for key in pairs(node) do
    if key ~= "at" and key ~= "last" then
      node[key] = nil
    end
  end
  for key, value in pairs(other) do
    node[key] = value
  end
end

---@param words string separated by spaces
---@return table<string, true>
function tree.set(words)
  local set = {}
  for word in words:gmatch("%S+") do
    set[word] = true
  end
  return set
end

return tree
