-- The kinds that operators, builtins and methods give, and what they store in their arguments.

local kinds = require "luaster.port.analyse.kinds"
local tree = require "luaster.port.tree"

local results = {}

local of, may, union = kinds.of, kinds.may, kinds.union
local NOTHING, WHOLE = of "", "nat int bool"

---@param set port.Kinds?
---@return port.Kinds
local function iterated(set)
  return kinds.contents(set or NOTHING, "keys")
end

--- The kinds of arithmetic on numbers. An integer inherits the sites of the powers that it came from.
---@param operator string
---@param left port.Kinds
---@param right port.Kinds
---@return port.Kinds
local function arithmetic(operator, left, right)
  local result = { float = may(left, "float") or may(right, "float") or nil }
  if may(left, WHOLE) and may(right, WHOLE) then
    local signed = operator == "-" or may(right, "int") or operator ~= "%" and may(left, "int")
    result[signed and "int" or "nat"] = true
    for _, site in ipairs(kinds.sites(union(left, right), "int")) do
      result[site] = true
    end
  end
  return result
end

---@param flow port.Flow
---@param node port.Node
---@param left port.Kinds
---@param right port.Kinds
---@return port.Kinds
local function power(flow, node, left, right)
  local whole = may(left, WHOLE) and may(right, WHOLE) and not node.from_math
  local result = { float = (not whole or may(left, "float") or may(right, "int float")) or nil }
  if whole then
    local site = flow:site(node, "int")
    flow:add(site.copies, union(left, right))
    result[site] = true
  end
  return next(left) and next(right) and result or NOTHING
end

--- A new sequence of the same class, with the same items.
---@param flow port.Flow
---@param node port.Node
---@param set port.Kinds
---@return port.Kinds
function results.copy(flow, node, set)
  local result = { str = set.str, any = set.any }
  for _, source in ipairs(kinds.sites(set, kinds.SEQUENCE)) do
    local site = flow:site(node, source.kind)
    flow:add(site.items, source.items)
    flow:add(site.copies, { [source] = true })
    result[site] = true
  end
  return result
end

---@param flow port.Flow
---@param node port.Node
---@param operator string
---@param left port.Kinds
---@param right port.Kinds
---@return port.Kinds
function results.binary(flow, node, operator, left, right)
  if operator == "**" then
    return power(flow, node, left, right)
  elseif operator == "/" then
    return flow.program.floors and arithmetic("//", left, right) or of "float"
  elseif operator == "&" and left.extract then
    return of "extract"
  elseif operator:find("[&|^]") and left.bool and right.bool then
    return union(of "bool", kinds.only(union(left, right), "bool") and NOTHING or of "int")
  elseif operator == "%" then
    local number = may(left, "nat int float bool") and arithmetic(operator, left, right) or NOTHING
    return union(number, { str = may(left, "str") or nil })
  end
  local joins = operator == "+" and may(left, "str list tuple") and may(right, "str list tuple")
  local sequences = (joins or operator == "*") and results.copy(flow, node, union(left, right))
  return union(arithmetic(operator, left, right), sequences or NOTHING)
end

---@param flow port.Flow
---@param containers port.Kinds
---@param items port.Kinds?
---@param keys port.Kinds?
---@return port.Kinds none
local function store(flow, containers, items, keys)
  for _, site in ipairs(kinds.sites(containers, "list dict")) do
    flow:add(site.items, items or NOTHING)
    flow:add(site.keys, keys or NOTHING)
  end
  return of "none"
end

---@param flow port.Flow
---@param node port.Node
---@param dicts port.Kinds
---@param other port.Kinds? a dict, or pairs
local function update(flow, node, dicts, other)
  for member in pairs(other or NOTHING) do
    local source, pair = { [member] = true }, iterated { [member] = true }
    if member.kind == "dict" or member == "any" then
      store(flow, dicts, kinds.contents(source, "items"), pair)
    else
      store(flow, dicts, kinds.contents(pair, "keys", 2), kinds.contents(pair, "keys", 1))
    end
  end
  for _, pair in ipairs(node.keywords) do
    store(flow, dicts, pair.key and pair.value.kinds or kinds.contents(pair.value.kinds, "items"), of "str")
  end
end

--- Passes items to the `key` function of a call, if it has one.
---@param flow port.Flow
---@param node port.Node
---@param items port.Kinds
---@return port.Kinds items
local function keyed(flow, node, items)
  local key = tree.keyword(node, "key")
  if key then
    flow:apply(node, key.kinds, { items })
  end
  return items
end

--- By the name of the rule in the library. A method's receiver is its first argument.
---@type table<string, fun(flow: port.Flow, node: port.Node, ...: port.Kinds): port.Kinds>
local RULES = {
  same = function(_, _, x)
    return x
  end,
  number = function(_, _, x)
    return arithmetic("+", x, of "nat")
  end,
  round = function(flow, node, x, digits)
    return flow.program.python2 and of "float" or (digits or node.keywords[1]) and x or of "int"
  end,
  power = function(flow, node, x, y)
    node.from_math = node.callee.from_math
    return power(flow, node, x, y)
  end,
  divmod = function(flow, node, x, y)
    return flow:sequence(node, "tuple", arithmetic("//", x, y))
  end,
  extreme = function(flow, node, x, ...)
    local default = tree.keyword(node, "default")
    local items = (... or tree.star(node.arguments)) and union(x, ...) or iterated(x)
    return union(keyed(flow, node, items), default and default.kinds or NOTHING)
  end,
  sum = function(flow, node, items, start)
    start = start or node.keywords[1] and node.keywords[1].value.kinds or of "nat"
    return union(start, results.binary(flow, node, "+", start, iterated(items)))
  end,
  range = function(flow, node, first, last, step)
    local descends = (tree.integer(node.arguments[3]) or 0) < 0
    local stops_at_zero = tree.integer(node.arguments[2]) == -1 or not may(last or NOTHING, "int")
    local signed = step and may(step, "int") and not stops_at_zero
      or last and may(first, "int") and not descends
      or tree.star(node.arguments)
    return flow:sequence(node, "list", of(signed and "int" or "nat"))
  end,
  enumerate = function(flow, node, items, start)
    start = start or node.keywords[1] and node.keywords[1].value.kinds or of "nat"
    return flow:sequence(node, "list", flow:tuple(node, { start, iterated(items) }))
  end,
  zip = function(flow, node, ...)
    local slots = {}
    for index, set in ipairs { ... } do
      slots[index] = iterated(set)
    end
    local row = tree.star(node.arguments) and flow:sequence(node, "tuple", union(table.unpack(slots)))
    return flow:sequence(node, "list", row or flow:tuple(node, slots))
  end,
  list = function(flow, node, items)
    return flow:sequence(node, "list", iterated(items))
  end,
  tuple = function(flow, node, items)
    return flow:sequence(node, "tuple", iterated(items))
  end,
  sorted = function(flow, node, items)
    return flow:sequence(node, "list", keyed(flow, node, iterated(items)))
  end,
  map = function(flow, node, f, ...)
    local arguments = {}
    for index, set in ipairs { ... } do
      arguments[index] = iterated(set)
    end
    return flow:sequence(node, "list", flow:apply(node, f, arguments))
  end,
  filter = function(flow, node, f, items)
    flow:apply(node, f, { iterated(items) })
    return flow:sequence(node, "list", iterated(items))
  end,
  dict = function(flow, node, other)
    local dict = { [flow:site(node, "dict")] = true }
    update(flow, node, dict, other)
    return dict
  end,
  store = function(flow, _, list, ...)
    return store(flow, list, (select(-1, ...)))
  end,
  store_items = function(flow, _, list, items)
    return store(flow, list, iterated(items))
  end,
  update = function(flow, node, dict, other)
    update(flow, node, dict, other)
    return of "none"
  end,
  sort = function(flow, node, list)
    keyed(flow, node, iterated(list))
    return of "none"
  end,
  get = function(_, node, container, _, default)
    return union(
      kinds.contents(container, "items"),
      default or of(node.callee.name == "get" and "none" or "")
    )
  end,
  setdefault = function(flow, _, dict, key, default)
    store(flow, dict, default, key)
    return kinds.contents(dict, "items")
  end,
  values = function(flow, node, dict)
    return dict.extract and of "any" or flow:sequence(node, "list", kinds.contents(dict, "items"))
  end,
  items = function(flow, node, dict)
    return flow:sequence(node, "list", flow:tuple(node, { iterated(dict), kinds.contents(dict, "items") }))
  end,
  words = function(flow, node)
    return flow:sequence(node, "list", of "str")
  end,
}

---@param flow port.Flow
---@param node port.Node the call
---@param routine port.Routine
---@param arguments port.Kinds[]
---@return port.Kinds
function results.call(flow, node, routine, arguments)
  local rule = RULES[routine.result]
  if #arguments < routine.least then
    return of(rule and "any" or routine.result)
  end
  return rule and rule(flow, node, table.unpack(arguments)) or of(routine.result)
end

return results
