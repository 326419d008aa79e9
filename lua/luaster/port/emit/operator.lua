-- Operators and truth. Each is Lua's own where the kinds show that it means the same as Python's.

local kinds = require "luaster.port.analyse.kinds"
local text = require "luaster.port.emit.text"
local tree = require "luaster.port.tree"

local operator = {}

local may, only = kinds.may, kinds.only
local SCALAR, JOINABLE = "nat int float bool str none object function builtin command", "str list tuple"
local LEVELS = {
  ["|"] = 4,
  ["^"] = 5,
  ["&"] = 6,
  ["<<"] = 7,
  [">>"] = 7,
  ["+"] = text.SUM,
  ["-"] = text.SUM,
  ["*"] = text.PRODUCT,
  ["/"] = text.PRODUCT,
  ["//"] = text.PRODUCT,
  ["%"] = text.PRODUCT,
}

--- An operand of arithmetic, in which Python counts True as 1.
---@param self port.Emitter
---@param node port.Node
---@param least integer?
---@return string
function operator.number(self, node, least)
  if not node.kinds.bool then
    return self:code(node, least)
  elseif only(node.kinds, "bool") then
    return text.bound(least or 0, self:code(node, text.AND) .. " and 1 or 0", text.OR)
  end
  return (self:helper("number", node))
end

--- An integer plus a constant, folded where it can be.
---@param self port.Emitter
---@param node port.Node
---@param shift integer
---@return string
function operator.shifted(self, node, shift)
  local sign = node.tag == "Binary" and ({ ["+"] = 1, ["-"] = -1 })[node.operator]
  if tree.integer(node) then
    return tostring(tree.integer(node) + shift)
  elseif sign and tree.integer(node.right) then
    return operator.shifted(self, node.left, shift + sign * tree.integer(node.right))
  elseif shift == 0 then
    return operator.number(self, node)
  end
  return ("%s %s %d"):format(
    operator.number(self, node, text.SUM),
    shift > 0 and "+" or "-",
    math.abs(shift)
  )
end

--- A piece of a concatenation: Lua writes an integer as Python does.
---@param self port.Emitter
---@param node port.Node
---@return string
local function concatenated(self, node)
  local inner = tree.calls(node, "str") and node.arguments[1]
  return self:code(inner and only(self:shown(inner).kinds, "str nat int") and inner or node, text.CONCAT)
end

---@param self port.Emitter
---@param node port.Node
---@param base port.Node
---@param exponent port.Node
---@return string, integer
function operator.power(self, node, base, exponent)
  if node.sites and node.sites.int and node.sites.int.exact then
    return self:helper("pow", base, exponent)
  end
  local left = operator.number(self, base, text.LITERAL)
  return left .. " ^ " .. operator.number(self, exponent, text.UNARY), text.POWER
end

--- The helper that an operator needs for these operands, if any.
---@param self port.Emitter
---@param symbol string
---@param left port.Kinds
---@param right port.Kinds
---@return string?
local function helper_for(self, symbol, left, right)
  if symbol == "+" then
    return may(left, JOINABLE) and may(right, JOINABLE) and "add" or nil
  elseif symbol == "*" then
    local whole = "nat int bool"
    return (may(left, JOINABLE) and may(right, whole) or may(right, JOINABLE) and may(left, whole))
        and "mul"
      or nil
  elseif symbol == "//" and (may(left, "float") or may(right, "float")) then
    local is_real = only(kinds.union(left, right), kinds.NUMBER) and (only(left, "float") or only(right, "float"))
    return is_real and not self.checked and "floor_ratio" or "floor_div" -- a formula can compile the first
  elseif
    symbol == "/"
    and self.program.floors
    and may(left, "nat int bool")
    and may(right, "nat int bool")
  then
    self:distinguish(kinds.union(left, right), "int")
    return "classic_div"
  end
  return self.checked and ({ ["/"] = "div", ["//"] = "floor_div", ["%"] = "mod" })[symbol] or nil
end

---@type port.Rule
function operator.Binary(self, node)
  local symbol, left, right = node.operator, node.left, node.right
  if symbol == "**" then
    return operator.power(self, node, left, right)
  elseif symbol == "@" then
    return self:refuse(node, 'the matrix product "@" is not supported')
  elseif symbol:find("[&|]") and left.kinds.extract then
    if symbol == "|" then
      return self:refuse(node, "the union of tables is not supported; use CALC_TABLE")
    end
    return self:helper("common_rows", left, right)
  elseif symbol == "%" and may(left.kinds, "str") then
    return self.expressions.Percent(self, node)
  elseif symbol == "+" and (only(left.kinds, "str") or only(right.kinds, "str")) and node.kinds.str then
    return concatenated(self, left) .. " .. " .. concatenated(self, right), text.CONCAT
  elseif symbol:find("[&|]") and only(left.kinds, "bool") and only(right.kinds, "bool") then
    return operator.Logical(
      self,
      { operator = symbol == "&" and "and" or "or", left = left, right = right }
    )
  elseif symbol == "^" and only(left.kinds, "bool") and only(right.kinds, "bool") then
    return self:code(left, text.CONCAT) .. " ~= " .. self:code(right, text.CONCAT), text.COMPARE
  elseif
    symbol == "/"
    and self.program.floors
    and only(kinds.union(left.kinds, right.kinds), "nat int bool")
  then
    symbol = "//"
  end
  local helper, level = helper_for(self, symbol, left.kinds, right.kinds), LEVELS[symbol]
  if helper or symbol == ">>" then
    return self:helper(helper or "shift_right", left, right)
  end
  local code = operator.number(self, left, level) .. (symbol == "^" and " ~ " or " " .. symbol .. " ")
  return code .. operator.number(self, right, level + 1), level
end

---@type port.Rule
function operator.Unary(self, node)
  local operand = operator.number(self, node.value, text.UNARY)
  if node.operator == "+" then
    return operand, text.UNARY
  end
  return node.operator .. (operand:find("^%-") and "(" .. operand .. ")" or operand), text.UNARY
end

--- Whether Lua finds a value true exactly when Python does.
---@param node port.Node
---@return boolean
local function is_condition(node)
  return only(node.kinds, "bool none object function builtin command")
end

--- An expression for its truth alone.
---@param self port.Emitter
---@param node port.Node
---@param negated boolean?
---@return string, integer
function operator.test(self, node, negated)
  local equality = negated and " == " or " ~= "
  if node.tag == "Not" then
    return operator.test(self, node.value, not negated)
  elseif node.tag ~= "Logical" and not is_condition(node) then
    if only(node.kinds, kinds.NUMBER) or only(node.kinds, "str") then
      return self:code(node, text.COMPARE + 1) .. equality .. (node.kinds.str and '""' or "0"), text.COMPARE
    elseif only(node.kinds, kinds.SEQUENCE) then
      return "#" .. self:code(node, text.UNARY) .. (negated and " == 0" or " > 0"), text.COMPARE
    end
  end
  if negated then
    return "not " .. text.bound(text.UNARY, operator.test(self, node)), text.UNARY
  elseif node.tag == "Logical" then
    local level = node.operator == "or" and text.OR or text.AND
    local left = text.bound(level, operator.test(self, node.left))
    return left .. " " .. node.operator .. " " .. text.bound(level, operator.test(self, node.right)), level
  elseif is_condition(node) then
    return self:expression(node)
  end
  return self:helper("bool", node)
end

---@type port.Rule
function operator.Not(self, node)
  if node.value.tag == "Not" then
    return "not " .. text.bound(text.UNARY, operator.Not(self, node.value)), text.UNARY
  end
  return operator.test(self, node.value, true)
end

---@type port.Rule
function operator.Choice(self, node)
  local yes, no, negated = node.yes, node.no, false
  if may(yes.kinds, "bool none") then
    yes, no, negated = no, yes, true
  end
  if may(yes.kinds, "bool none") then
    local test = operator.test(self, node.test)
    return self.immediate {
      ("if %s then return %s end"):format(test, self:code(no)),
      "return " .. self:code(yes),
    }
  end
  local test = text.bound(text.AND, operator.test(self, node.test, negated))
  return test .. " and " .. self:code(yes, text.AND) .. " or " .. self:code(no, text.OR), text.OR
end

---@type port.Rule
function operator.Logical(self, node)
  local is_or = node.operator == "or"
  if is_condition(node.left) then
    local level = is_or and text.OR or text.AND
    return self:code(node.left, level) .. " " .. node.operator .. " " .. self:code(node.right, level), level
  end
  return self:once(node.left, function(left)
    return operator.Choice(
      self,
      { test = left, yes = is_or and left or node.right, no = is_or and node.right or left }
    )
  end)
end

--- Whether Lua's == decides as Python's does.
---@param a port.Kinds
---@param b port.Kinds
---@return boolean
local function compares_plainly(a, b)
  local mixes = a.bool and may(b, kinds.NUMBER) or b.bool and may(a, kinds.NUMBER)
  return (only(a, SCALAR) or only(b, SCALAR)) and not mixes
end

---@param self port.Emitter
---@param item port.Node
---@param container port.Node
---@return string, integer
local function membership(self, item, container)
  local choices = tree.is_sequence(container) and container.items or {}
  if item.tag == "Name" and choices[1] and #choices <= 4 and not tree.star(choices) then
    if compares_plainly(item.kinds, kinds.contents(container.kinds, "items")) then
      local tests = {}
      for index, choice in ipairs(choices) do
        tests[index] = self:code(item) .. " == " .. self:code(choice, text.COMPARE + 1)
      end
      return table.concat(tests, " or "), text.OR
    end
  end
  self:distinguish(item.kinds, "tuple dict", true)
  self:distinguish(only(item.kinds, SCALAR) and {} or container.kinds, "tuple dict", true)
  return self:helper("contains", container, item)
end

---@param self port.Emitter
---@param symbol string
---@param left port.Node
---@param right port.Node
---@return string, integer
local function comparison(self, symbol, left, right)
  local tight, negated = text.COMPARE + 1, symbol == "!=" or symbol:find("not")
  local code, level
  if
    symbol:find("in$")
    and only(right.kinds, "dict")
    and not may(kinds.contents(right.kinds, "items"), "none")
  then
    return self:code(right, text.PREFIX) .. "[" .. self:code(left) .. (negated and "] == nil" or "] ~= nil"),
      text.COMPARE
  elseif symbol:find("in$") then
    code, level = membership(self, left, right)
  elseif symbol:find("[<>]") then
    if may(left.kinds, kinds.SEQUENCE) and may(right.kinds, kinds.SEQUENCE) then
      return self:helper("compare", left, right) .. " " .. symbol .. " 0", text.COMPARE
    end
    return operator.number(self, left, tight) .. " " .. symbol .. " " .. operator.number(self, right, tight),
      text.COMPARE
  elseif symbol:find("^is") or compares_plainly(left.kinds, right.kinds) then
    return self:code(left, tight) .. (negated and " ~= " or " == ") .. self:code(right, tight), text.COMPARE
  else
    self:distinguish(kinds.union(left.kinds, right.kinds), "tuple dict", true)
    code, level = self:helper("equal", left, right)
  end
  if negated then
    return "not " .. text.bound(text.UNARY, code, level), text.UNARY
  end
  return code, level
end

--- The comparisons of a chain such as `a < b < c`, from the one at `index`.
---@param self port.Emitter
---@param node port.Node
---@param index integer
---@param left port.Node
---@return string, integer
local function chain(self, node, index, left)
  if index == #node.operators then
    return comparison(self, node.operators[index], left, node.operands[index + 1])
  end
  return self:once(node.operands[index + 1], function(middle)
    local first = text.bound(text.AND, comparison(self, node.operators[index], left, middle))
    return first .. " and " .. text.bound(text.AND, chain(self, node, index + 1, middle)), text.AND
  end)
end

---@type port.Rule
function operator.Compare(self, node)
  if tree.filters(node) then
    return self:helper("where", node.operands[1], text.quote(node.operators[1]), node.operands[2])
  end
  return chain(self, node, 1, node.operands[1])
end

return operator
