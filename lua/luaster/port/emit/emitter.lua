-- The state of one pass that writes a program as Lua, and what all its parts share.

local kinds = require "luaster.port.analyse.kinds"
local locate = require("luaster.port.runtime.system").locate
local spelling = require "luaster.port.analyse.spelling"
local text = require "luaster.port.emit.text"
local tree = require "luaster.port.tree"

---@alias port.Rule fun(self: port.Emitter, node: port.Node): string, integer

---@class port.Emitter
---@field program port.Program
---@field expressions table<string, port.Rule> by tag
---@field block fun(self: port.Emitter, block: port.Block, ending: string?): string[]
---@field comments port.Comment[] of the current file
---@field next_comment integer
---@field depth integer of indentation
---@field column integer about where the current expression starts
---@field checked boolean whether to keep the faults that Python raises and Lua does not
---@field in_formula boolean?
---@field uses_runtime boolean?
---@field outdated boolean? a site became exact, so the pass must be made again
---@field counter integer of the temporaries made
local Emitter = {}
Emitter.__index = Emitter

---@param node port.Node
---@return string code, integer level
function Emitter:expression(node)
  return self.expressions[node.tag](self, node)
end

--- An expression, bracketed unless it binds at least as tightly as `least`.
---@param node port.Node
---@param least integer?
---@return string
function Emitter:code(node, least)
  return text.bound(least or 0, self:expression(node))
end

--- Reports a cause, and gives code to go on with.
---@param node port.Node
---@param format string
---@param ... any
---@return string, integer
function Emitter:refuse(node, format, ...)
  self.program.report:refuse(node.at, format, ...)
  return "nil", text.LITERAL
end

---@param name string
---@return string a name that hides none of the study's
function Emitter:temporary(name)
  return spelling.unused(name, self.program.taken)
end

--- Like `temporary`, and different at each call.
---@param name string
---@return string
function Emitter:numbered(name)
  self.counter = self.counter + 1
  return self:temporary(name .. self.counter)
end

--- Notes that the study can tell these kinds of value from their nearest in Lua.
---@param set port.Kinds
---@param words string
---@param deep boolean? also in what the value holds
function Emitter:distinguish(set, words, deep)
  self.outdated = kinds.make_exact(set, words, deep and {} or nil) or self.outdated
end

--- Notes that the value is shown or compared in full.
---@param node port.Node
---@return port.Node
function Emitter:shown(node)
  self:distinguish(node.kinds, "int tuple dict", true)
  return node
end

--- A member of the run-time module.
---@param name string
---@return string
function Emitter:runtime(name)
  self.uses_runtime = true
  return self:temporary("py") .. "." .. name
end

--- A call, with its arguments on further lines if they are too wide.
---@param callee string
---@param arguments string[]
---@return string, integer
function Emitter:call(callee, arguments)
  local lines, room = { callee .. "(" .. (arguments[1] or "") }, text.WIDTH - 2 * self.depth - #"print("
  for index = 2, #arguments do
    local width = text.width(lines[#lines]:match(".*\n(.*)") or lines[#lines])
    local fits = self.in_formula or width + text.width(arguments[index]:match("[^\n]*")) < room
    lines[#lines] = lines[#lines] .. (fits and ", " .. arguments[index] or ",")
    lines[#lines + 1] = not fits and text.indent(arguments[index]) or nil
  end
  return table.concat(lines, "\n") .. ")", text.PREFIX
end

--- A call to the run-time module.
---@param name string
---@param ... port.Node|string nodes, or code
---@return string, integer
function Emitter:helper(name, ...)
  local arguments = { ... }
  for index, argument in ipairs(arguments) do
    if argument.tag then
      self:distinguish(argument.kinds, "dict")
      arguments[index] = self:code(argument)
    end
  end
  return self:call(self:runtime(name), arguments)
end

--- The name of a file, made to start at the Lua file's folder.
---@param node port.Node
---@return string, integer
function Emitter:located(node)
  local home, folders, fields = self.program.home, self.program.folders, {}
  if node.tag == "String" then
    return text.quote(locate(home, node.value, folders)), text.LITERAL
  elseif home == "." and not next(folders) then
    return self:expression(node)
  end
  for _, name in ipairs { "REPE_IN", "REPE_OUT" } do
    fields[#fields + 1] = folders[name] and name .. " = " .. text.quote(folders[name])
  end
  return self:helper("locate", text.quote(home), node, fields[1] and "{" .. table.concat(fields, ", ") .. "}")
end

--- Statements as an expression: a function that is called at once.
---@param body string[]
---@return string, integer
function Emitter.immediate(body)
  local line = "(function() " .. table.concat(body, " ") .. " end)()"
  return text.width(line) < text.WIDTH * 0.7 and line or text.block("(function()", body, "end)()"),
    text.PREFIX
end

--- Code that mentions a value several times but evaluates it once.
---@param node port.Node
---@param write fun(value: port.Node): string, integer
---@return string, integer
function Emitter:once(node, write)
  if tree.is_pure(node) then
    return write(node)
  end
  local name = self:numbered("value")
  local binding = ("local %s = %s"):format(name, self:code(node))
  return self.immediate { binding, "return " .. write(self.named(name, node)) }
end

--- A node for a temporary that holds the value of another.
---@param name string
---@param node port.Node
---@return port.Node
function Emitter.named(name, node)
  return { tag = "Name", variable = { lua = name }, kinds = node.kinds, at = node.at }
end

--- The next comment, if it comes before a place.
---@param place number
---@return port.Comment?
function Emitter:pending_comment(place)
  local comment = not self.in_formula and self.comments[self.next_comment]
  return comment and comment.at < place and comment or nil
end

--- Adds to `lines` the comments and blank lines that come before a place.
---@param lines string[]
---@param place number
---@return string[] lines
function Emitter:flush_comments(lines, place)
  while self:pending_comment(place) do
    local comment = self.comments[self.next_comment]
    lines[#lines + 1] = comment.text and text.comment(comment.text)
      or lines[1] and lines[#lines] ~= "" and ""
      or nil
    self.next_comment = self.next_comment + 1
  end
  return lines
end

--- The comments up to the end of a line, as the end of a line of Lua.
---@param place integer
---@return string
function Emitter:trailing_comment(place)
  local lines = self:flush_comments({}, place + 1)
  return lines[1] and " " .. table.concat(lines, "\n") or ""
end

--- Lays out an item, after the others of a table. Short values share a line where they did in the source.
---@param lines string[]
---@param code string
---@param joins boolean?
---@param width integer
local function add_item(lines, code, joins, width)
  if joins and text.width(lines[#lines]) + text.width(code) < width then
    lines[#lines] = lines[#lines] .. " " .. code
  else
    lines[#lines + 1] = code
  end
end

--- A table constructor: on one line if it fits, and else an item to a line, with its comments.
---@param node port.Node
---@param items port.Node[]
---@param write fun(self: port.Emitter, item: port.Node): string
---@return string, integer
function Emitter:table(node, items, write)
  local room, codes, lines, commented = text.WIDTH - self.column, {}, {}, false
  self.depth = self.depth + 1
  for index, item in ipairs(items) do
    local count, before, last = #lines, items[index - 1], item.last or item.at
    commented = #self:flush_comments(lines, item.at) > count or commented
    self.column = 2 * self.depth
    codes[index] = write(self, item)
    local ends_line = (items[index + 1] and items[index + 1].at or node.last or 0) > last
    local remark = ends_line and self:trailing_comment(last) or ""
    local joins = before and before.last == item.at and item.tag ~= "Pair" and item.tag ~= "Dict"
    add_item(lines, text.mark(item.at) .. codes[index] .. ",", joins, text.WIDTH - 2 * self.depth)
    lines[#lines], commented = lines[#lines] .. remark, commented or remark ~= ""
  end
  self.depth = self.depth - 1
  local count, line = #lines, "{" .. table.concat(codes, ", ") .. "}"
  commented = #self:flush_comments(lines, node.last or 0) > count or commented
  local fits = not commented and (self.in_formula or not items[1] or text.width(line) < room)
  return fits and line or text.block("{", lines, "}"), text.LITERAL
end

return Emitter
