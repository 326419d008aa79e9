-- Statements and blocks, with their comments.

local call = require "luaster.port.emit.call"
local container = require "luaster.port.emit.container"
local kinds = require "luaster.port.analyse.kinds"
local loop = require "luaster.port.emit.loop"
local operator = require "luaster.port.emit.operator"
local target = require "luaster.port.emit.target"
local text = require "luaster.port.emit.text"
local tree = require "luaster.port.tree"

local statement = {}

---@param node port.Node an Assign or a Define
---@return port.IsNew
local function declared_by(node)
  return function(variable)
    local is_local = variable.scope.parent and not variable.is_parameter
    return is_local and variable.declared_by == node and not target.is_hoisted(variable)
  end
end

---@param variable port.Variable
---@return boolean
local function stays_in_loop(variable)
  return not variable.escapes
end

--- Whether evaluating a node might read or change a variable, directly or through the study's functions.
---@param node port.Node
---@param variable port.Variable
---@return boolean
local function may_touch(node, variable)
  return tree.contains(node, function(part)
    return part.name == variable.name
      or variable.captured and part.tag == "Call" and part.callee.tag == "Name"
  end)
end

--- A header with its comment, and the block below it.
---@param self port.Emitter
---@param header string
---@param block port.Block
---@param prologue string[]?
---@param ending string?
---@return string
local function clause(self, header, block, prologue, ending)
  header, prologue = header .. self:trailing_comment(block.column and block.opened or 0), prologue or {}
  local body = self:block(block, ending)
  return text.block(header, table.move(body, 1, #body, #prologue + 1, prologue))
end

--- A For or a While. Its `else` block is what a `break` jumps over.
---@param self port.Emitter
---@param lines string[]
---@param node port.Node
---@param header string
---@param prologue string[]?
local function loop_statement(self, lines, node, header, prologue)
  node.exit = node.otherwise and node.Break and self:numbered("done") or nil
  lines[1] = clause(self, header, node.body, prologue, node.Continue and "::continue::") .. "\nend"
  if node.otherwise then
    lines[2] = clause(self, "do", node.otherwise) .. "\nend"
  end
  if node.exit then
    lines[1], lines[2] = text.block("do", { lines[1], lines[2], "::" .. node.exit .. "::" }, "end"), nil
  end
end

--- Whether a node is a variable, or an item of one, that can be written twice.
---@param node port.Node
---@return boolean
local function is_place(node)
  if node.tag == "Index" then
    return node.index.tag ~= "Slice" and tree.is_pure(node.index) and is_place(node.value)
  end
  return node.variable ~= nil
end

--- Whether a node calls something that is no builtin, or is too large to write twice.
---@param node port.Node
---@return boolean
local function may_act(node)
  return node.tag == "Call" and node.callee.tag ~= "Builtin" or node.tag == "Comprehension" or node.tag == "Function"
end

--- `(a, b) if test else (c, d)` as `(a if test else c, b if test else d)`, which needs no table.
---@param node port.Node
---@return port.Node
local function distributed(node)
  local yes, no = node.tag == "Choice" and node.yes, node.no
  if not (yes and tree.is_sequence(yes) and tree.is_sequence(no) and #yes.items == #no.items) then
    return node
  elseif tree.contains(node, may_act) or tree.star(yes.items) or tree.star(no.items) then
    return node
  end
  local items = {}
  for index, item in ipairs(yes.items) do
    items[index] = { tag = "Choice", test = node.test, yes = item, no = no.items[index], at = node.at }
  end
  return { tag = "Tuple", items = items, at = node.at }
end

--- `list.append(item)` as Lua writes it, if the statement is that.
---@param self port.Emitter
---@param node port.Node
---@return string?
local function appended(self, node)
  local list = node.tag == "Call"
    and node.callee.tag == "Attribute"
    and node.callee.name == "append"
    and node.callee.value
  local item = list and #node.arguments == 1 and not node.keywords[1] and node.arguments[1]
  if item and item.tag ~= "Star" and is_place(list) and kinds.only(list.kinds, "list") then
    local changes_list = tree.contains(item, function(part)
      return part.tag == "Call" and part.callee.tag ~= "Command" and part.callee.tag ~= "Builtin"
    end)
    local name = self:code(list, text.PREFIX)
    local prefix = ("%s[#%s + 1] = "):format(name, name)
    self.column = self.column + #prefix
    return not changes_list and prefix .. container.item(self, item) or nil
  end
end

--- A string that stands alone is a comment.
---@param lines string[]
---@param remark string
local function add_remarks(lines, remark)
  for line in (remark:match("%S.*") or ""):gmatch("([^\n]*)\n?") do
    lines[#lines + 1] = line:find("%S") and text.comment(line:match("%S.*")) or nil
  end
end

--- Each adds the lines of a statement.
---@type table<string, fun(self: port.Emitter, lines: string[], node: port.Node)>
local STATEMENTS = {
  Evaluate = function(self, lines, node)
    local value = node.value
    if value.tag == "String" then
      return add_remarks(lines, value.value)
    end
    local code = appended(self, value)
    if not code then
      local level
      code, level = self:expression(value)
      local is_call = value.tag == "Call" and level == text.PREFIX and code:find("[)}]$")
      code = is_call and code or ("local %s = %s"):format(self:temporary("_"), code)
    end
    lines[1] = code
  end,
  Assign = function(self, lines, node)
    local first, value, is_new = node.targets[1], node.value, declared_by(node)
    local variable = #node.targets == 1 and first.variable
    local parts = distributed(value)
    self.column = self.column + (variable and #variable.lua + #" = " or 0)
    if variable and value.tag == "Comprehension" and not may_touch(value, variable) then
      table.move(loop.build(self, value, variable.lua, is_new(variable) and "local " or ""), 1, 2, 1, lines)
    elseif node.targets[2] then
      local name = first.variable and first.variable.lua or self:numbered("value")
      target.assign(
        self,
        lines,
        first.variable and first or self.named(name, value),
        self:code(value),
        function(each)
          return not each.scope or is_new(each)
        end
      )
      for index = first.variable and 2 or 1, #node.targets do
        target.assign(self, lines, node.targets[index], name, is_new)
      end
    elseif
      tree.is_sequence(first)
      and tree.is_sequence(parts)
      and first.items[1]
      and #first.items == #parts.items
      and not tree.star(first.items)
      and not tree.star(parts.items)
    then
      local values = {}
      for index, item in ipairs(parts.items) do
        values[index] = self:code(item)
      end
      target.assign_all(self, lines, first.items, table.concat(values, ", "), is_new)
    else
      target.assign(self, lines, first, self:code(value), is_new)
    end
  end,
  Update = function(self, lines, node)
    local old = node.target
    if not old.variable and not (old.tag == "Index" and tree.is_pure(old)) then
      return self:refuse(node, '"%s=" needs a name, or an item that is found without a call', node.operator)
    elseif node.operator == "+" and kinds.only(old.kinds, "list") and next(old.kinds) then
      lines[1] = self:helper("extend", old, node.value)
      return
    end
    local operation =
      { operator = node.operator, left = old, right = node.value, sites = node.sites, at = node.at }
    operation.kinds = old.kinds
    local code = operator.Binary(self, operation)
    if kinds.may(old.kinds, "list") and (node.operator == "+" or node.operator == "*") then
      self:distinguish(old.kinds, "tuple")
      code = self:helper("in_place", old, code)
    end
    target.assign(self, lines, old, code, declared_by(node))
  end,
  Define = function(self, lines, node)
    local variable = node.target.variable
    local header = (declared_by(node)(variable) and "local function " or "function ") .. variable.lua
    local code, saved = call.definition(self, node.value, header)
    table.move(saved, 1, #saved, 1, lines)[#saved + 1] = code
  end,
  Delete = function(self, lines, node)
    for index, item in ipairs(node.targets) do
      if item.tag == "Index" and item.index.tag ~= "Slice" then
        lines[index] = self:helper("pop", item.value, item.index)
      else
        target.assign(self, lines, item, item.variable and "nil" or "{}", declared_by(node))
      end
    end
  end,
  If = function(self, lines, node)
    for index, branch in ipairs(node.branches) do
      local keyword = text.mark(branch.at) .. (index == 1 and "if " or "elseif ")
      lines[index] = clause(self, keyword .. operator.test(self, branch.test) .. " then", branch.body)
    end
    lines[#lines + 1] = node.otherwise and clause(self, "else", node.otherwise) or nil
    lines[#lines + 1] = "end"
  end,
  While = function(self, lines, node)
    loop_statement(self, lines, node, "while " .. operator.test(self, node.test) .. " do")
  end,
  For = function(self, lines, node)
    loop_statement(self, lines, node, loop.header(self, node, stays_in_loop))
  end,
  Break = function(_, lines, node)
    lines[1] = node.loop and node.loop.exit and "goto " .. node.loop.exit or "break"
  end,
  Continue = function(_, lines)
    lines[1] = "goto continue"
  end,
  Return = function(self, lines, node)
    -- A function that returns nothing gives no value at all, where Python gives None.
    local code = node.value and self:code(node.value) or "nil"
    -- A tail call would take this line off the stack, where an error looks for it.
    lines[1] = "return " .. (self.checked and "(" .. code .. ")" or code)
  end,
  Stop = function(_, lines)
    lines[1] = "do return end"
  end,
  Assert = function(self, lines, node)
    local test = operator.test(self, node.test, true)
    local fault = self:helper("raise", '"AssertionError"', node.message and self:shown(node.message) or nil)
    lines[1] = text.block("if " .. test .. " then", { fault }, "end")
  end,
  Raise = function(self, lines, node)
    lines[1] =
      self:helper("raise", text.quote(node.class), node.message and self:shown(node.message) or nil)
  end,
  File = function(self, lines, node)
    local comments, next_comment = self.comments, self.next_comment
    lines[1] = node.title and text.comment(node.title) or nil
    self.comments, self.next_comment, self.depth = node.comments, 1, self.depth - 1
    local body = self:flush_comments(self:block(node.body), math.huge)
    table.move(body, 1, body[#body] == "" and #body - 1 or #body, #lines + 1, lines)
    lines[#lines + 1] = node.ending and text.comment(node.ending)
    self.comments, self.next_comment, self.depth = comments, next_comment, self.depth + 1
  end,
  Bind = function(_, lines, node)
    lines[1] = ("DEFI_FICHIER{UNITE = %d, FICHIER = %s}"):format(node.unit, text.quote(node.path))
  end,
  Remark = function(_, lines, node)
    add_remarks(lines, node.text)
  end,
}

--- The code of a statement, with the comment that ends its line.
---@param self port.Emitter
---@param node port.Node
---@param is_last boolean
---@return string?
local function write(self, node, is_last)
  local lines = {}
  self.column = 2 * self.depth
  if STATEMENTS[node.tag] then
    STATEMENTS[node.tag](self, lines, node)
  end
  for index, line in ipairs(lines) do
    -- Without the semicolon, Lua would take a bracket for a call of the line before.
    lines[index] = line:find("^%(") and ";" .. line or line
  end
  local code = table.concat(lines, "\n")
  code = node.tag == "Return" and not is_last and "do " .. code .. " end" or code
  local ends_own_line = not (node.body or node.branches or node.tag == "Define")
  local mark = node.tag == "File" and "" or text.mark(node.at) -- a file's would hide its first statement's
  return lines[1] and mark .. code .. (ends_own_line and self:trailing_comment(node.last or 0) or "")
end

--- The lines of a block, not yet indented.
---@param self port.Emitter
---@param block port.Block
---@param ending string? a last statement
---@return string[]
function statement.block(self, block, ending)
  local lines = {}
  self.depth = self.depth + 1
  for index, node in ipairs(block) do
    self:flush_comments(lines, node.at)
    lines[#lines + 1] = write(self, node, index == #block and not ending)
  end
  -- The comments that follow belong to the block for as long as they are indented like it.
  local comments, index = self.comments, self.next_comment
  while comments[index] and comments[index].at < (block.limit or 0) do
    if comments[index].text and (comments[index].column or math.huge) < block.column then
      break
    elseif comments[index].text then
      self:flush_comments(lines, comments[index].at + 1)
    end
    index = index + 1
  end
  self.depth = self.depth - 1
  lines[#lines + 1] = ending or nil
  return lines
end

return statement
