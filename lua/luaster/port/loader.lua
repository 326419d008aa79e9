-- Gathers the files of a study into one program: its stages, what they INCLUDE, and its units.

local errors = require "luaster.errors"
local export = require "luaster.port.export"
local files = require "luaster.core.files"
local locate = require("luaster.port.runtime.system").locate
local log = require "luaster.log"
local parse = require "luaster.port.parse.statement"
local path = require "luaster.path"
local tree = require "luaster.port.tree"

---@class port.Loader
---@field program port.Program
---@field report port.Report
---@field home string the folder where the study's relative paths start
---@field folder string the folder of the Lua file
---@field pinned table<integer, string> the files of --unit
---@field units table<integer, string> the file of each unit, so far
---@field inputs string[] the files read
local Loader = {}
Loader.__index = Loader

local MAX_FILES, MAX_INCLUDE_DEPTH = 1000, 20
--- The first version of Code_Aster that ran on Python 3.
local FIRST_PYTHON_3 = 14.3

---@param name string
---@return string[] the names along its absolute path; the file itself need not exist
local function components(name)
  local real = files.is_folder(name) and files.real_path(name)
  local parts = (real or name == path.folder(name)) and {} or components(path.folder(name))
  for part in (real or path.base(name)):gmatch("[^/]+") do
    parts[#parts + 1] = part
  end
  return parts
end

--- A file as the Lua file must name it: by a relative path, unless they share no folder.
---@param name string
---@return string
function Loader:relative(name)
  local from, to, shared = components(self.folder), components(name), 0
  while from[shared + 1] and from[shared + 1] == to[shared + 1] do
    shared = shared + 1
  end
  local relative = ("../"):rep(#from - shared) .. table.concat(to, "/", shared + 1)
  return shared == 0 and from[1] and "/" .. table.concat(to, "/") or relative == "" and "." or relative
end

---@param node port.Node?
---@return string? name of what it calls
local function called(node)
  return node and node.tag == "Call" and node.callee.name or nil
end

---@param node port.Node
---@return boolean?
local function calls_command(node)
  return (called(node) or ""):find("^%u[%u_]+$") ~= nil
end

--- Code_Aster stops at FIN, and users park commands after it. They become comments.
---@param file port.Node
---@param text string
function Loader:end_at_fin(file, text)
  local body, finished = file.body, false
  for index, statement in ipairs(body) do
    local name = called(statement.value)
    if finished and name ~= "POURSUITE" and tree.contains(statement, calls_command) then
      local line, remark = file.at, {}
      for written in (text .. "\n"):gmatch("([^\n]*)\n") do
        remark[#remark + 1], line = line >= statement.at and written or nil, line + 1
      end
      while file.comments[1] and file.comments[#file.comments].at >= statement.at do
        table.remove(file.comments)
      end
      table.move(
        { { tag = "Remark", text = table.concat(remark, "\n"), at = statement.at } },
        1,
        #body,
        index,
        body
      )
      return log.notice("%s:%d: the commands after FIN are not run", self.report:locate(statement.at))
    end
    finished = name == "FIN" or finished and name ~= "POURSUITE"
  end
end

--- The file of a name that the study writes out.
---@param name string
---@return string
function Loader:named(name)
  local unit = tonumber(path.join(".", name):match("^fort%.(%d+)$"))
  return self.pinned[unit]
    or self.units[unit]
    or path.join(self.folder, locate(self.program.home, name, self.program.folders))
end

--- The file that an INCLUDE names.
---@param call port.Node
---@return string?
function Loader:included_path(call)
  local unit, name = tree.integer((tree.keyword(call, "UNITE"))), tree.keyword(call, "DONNEE")
  if name and name.tag == "String" then
    return path.join(self.home, name.value)
  elseif not unit then
    return self.report:refuse(call.at, "INCLUDE needs UNITE as a plain number, or DONNEE as a plain string")
  end
  local fallback = path.join(self.home, "fort." .. unit)
  return self.pinned[unit]
    or self.units[unit]
    or files.exists(fallback) and fallback
    or self.report:refuse(call.at, "no file is bound to unit %d; run with --unit %d=PATH", unit, unit)
end

--- The file of `execfile("name")` or `exec(open("name").read())`, with or without `compile`.
---@param call port.Node?
---@return string?
function Loader:executed_path(call)
  local name = called(call)
  local source = (name == "exec" or name == "execfile") and #call.arguments == 1 and call.arguments[1]
  if source and name == "exec" then
    source = called(source) == "compile" and source.arguments[1] or source
    local opening = called(source) == "read" and source.callee.value
    source = opening and called(opening) == "open" and opening.arguments[1]
  end
  return source and source.tag == "String" and self:named(source.value) or nil
end

--- The file of `from name import *`, if it lies beside the study.
---@param node port.Node
---@return string?
function Loader:imported_path(node)
  local name = node.tag == "Import" and node.module and node.names[1].name == "*" and node.module .. ".py"
  return name and files.exists(path.join(self.home, name)) and path.join(self.home, name) or nil
end

--- Makes a FICHIER that starts at the study's folder start at the Lua file's.
---@param call port.Node
function Loader:move_file_name(call)
  local name, pair = tree.keyword(call, "FICHIER")
  local unit = tree.integer((tree.keyword(call, "UNITE")))
  if name.tag == "String" and unit and called(call) == "DEFI_FICHIER" then
    self.units[unit] = self:named(name.value)
  end
  pair.value = { tag = "Located", value = name, at = name.at, last = name.last }
end

--- A module's functions would see the study's variables in place of the module's own.
---@param node port.Node
---@return boolean
local function has_own_scope(node)
  return node.tag == "Function" or node.tag == "String" and node.value == "__main__"
end

--- Replaces each INCLUDE below a node, or its equivalent in Python, with the statements of its file.
---@param node port.Node
---@param within {depth: integer, in_function: boolean?}
function Loader:expand(node, within)
  local call = node.tag == "Evaluate" and node.value
  local module = self:imported_path(node)
  local name = module or self:executed_path(call)
  if name or called(call) == "INCLUDE" then
    if within.in_function then
      return self.report:refuse(node.at, "%s cannot stand in a function", called(call) or "import *")
    end
    name = name or self:included_path(call)
    local file = name and self:read(name, node.at, within.depth + 1) or { tag = "Pass" }
    if module and tree.contains(file, has_own_scope) then
      self.report:refuse(node.at, "only a module of plain values can be imported; use INCLUDE for %s", module)
    end
    file.title, file.ending = name and "Included from " .. path.base(name), "End of the included file"
    file.at, file.last = node.at, node.last
    return tree.become(node, file)
  elseif calls_command(node) and tree.keyword(node, "FICHIER") then
    self:move_file_name(node)
  end
  within = node.tag == "Function" and { depth = within.depth, in_function = true } or within
  tree.each_child(node, function(_, child)
    self:expand(child, within)
  end)
end

--- The text of a file, and the place of its first line.
---@param name string
---@param place integer? of the line that names it
---@return string?, integer?
function Loader:open(name, place)
  local ok, text = errors.try(files.read_text, name)
  if not ok then
    return self.report:refuse(place or error(text), "%s", text.message)
  end
  table.insert(self.inputs, name)
  return text, self.report:add_file(name, text)
end

--- The first two lines may name an interpreter and an encoding, which mean nothing in Lua.
---@param file port.Node
local function drop_directives(file)
  for index = 2, 1, -1 do
    local comment = file.comments[index] or {}
    local text = comment.column and comment.at <= file.at + 1 and comment.text or ""
    if text:find("^!") or text:find("coding[:=]") then
      table.remove(file.comments, index)
    end
  end
end

--- Parses a command file, with all that it includes.
---@param name string
---@param place integer? of the line that names it
---@param depth integer of inclusion
---@return port.Node?
function Loader:read(name, place, depth)
  if depth > MAX_INCLUDE_DEPTH or #self.inputs >= MAX_FILES then
    return self.report:refuse(
      place,
      "INCLUDE goes past %d levels or %d files; does a file include itself?",
      MAX_INCLUDE_DEPTH,
      MAX_FILES
    )
  end
  local text, first = self:open(name, place)
  local file = text and parse(text, first, self.program)
  if file then
    drop_directives(file)
    self:end_at_fin(file, text)
    self:expand(file, { depth = depth })
  end
  return file
end

--- Where a file of an .export is. A study that was moved keeps its old absolute paths.
---@param file port.Unit
---@return string
function Loader:find(file)
  local name, beside = path.join(self.home, file.path), path.join(self.home, file.path:match("[^/\\]*$"))
  local is_absolute = file.path:find("^/") or file.path:find("^%a:[/\\]")
  local is_lost = not files.exists(file.is_data and name or path.folder(name)) or file.path:find("\\")
  if
    is_absolute
    and is_lost
    and not self.pinned[file.unit]
    and (not file.is_data or files.exists(beside))
  then
    local export_path, line = self.report:locate(file.at)
    log.notice("%s:%d: %s is not there; using %s", export_path, line, file.path, beside)
    return beside
  end
  return name
end

---@param name string
---@return port.Unit[] stages, table<integer, integer> places of the units' lines
function Loader:read_export(name)
  local text, first = self:open(name)
  local study, places = export.read(text, first, self.report), {}
  self.program.dialect.two = study.version and study.version < FIRST_PYTHON_3
  for _, file in ipairs(study.units) do
    local found = self:find(file)
    if self.units[file.unit] and self.units[file.unit] ~= found and not self.pinned[file.unit] then
      self.report:refuse(
        file.at,
        "unit %d is already bound to %s; choose one with --unit %d=PATH",
        file.unit,
        self.units[file.unit],
        file.unit
      )
    end
    self.units[file.unit], places[file.unit] = found, file.at
    self.inputs[#self.inputs + 1] = file.is_data and found or nil
  end
  for own_name, folder in pairs(study.folders) do
    local found = self:find(folder)
    self.program.folders[own_name] = files.is_folder(found) and self:relative(found) or nil
  end
  for _, stage in ipairs(study.stages) do
    stage.path = self:find(stage)
  end
  return study.stages, places
end

--- The statements that bind the units known before the first stage.
---@param places table<integer, integer>
---@return port.Node[]
function Loader:bindings(places)
  local units, body = {}, {}
  for unit in pairs(self.pinned) do
    self.units[unit] = self.pinned[unit]
  end
  for unit in pairs(self.units) do
    units[#units + 1] = unit
  end
  table.sort(units)
  for index, unit in ipairs(units) do
    body[index] =
      { tag = "Bind", unit = unit, path = self:relative(self.units[unit]), at = places[unit] or 1 }
  end
  return body
end

--- Fills the program's body.
---@param program port.Program
---@param name string a .comm or an .export file
---@param options {folder: string?, units: table<integer, string>?}
---@return string[] inputs the files read
return function(program, name, options)
  local self = setmetatable({ program = program, report = program.report, units = {}, inputs = {} }, Loader)
  self.home, self.pinned = path.folder(name), options.units or {}
  self.folder = options.folder or self.home
  program.home = self:relative(self.home)
  local stages, places = { { path = name } }, {}
  if path.is_export(name) then
    stages, places = self:read_export(name)
  end
  local bindings = self:bindings(places)
  program.body[1] = bindings[1] and { tag = "File", body = bindings, comments = {}, at = 1 }
  for index, stage in ipairs(stages) do
    local file = self:read(stage.path, stage.at, 0)
    if file then
      file.title = stages[2] and ("Stage %d: %s"):format(index, path.base(stage.path))
      table.insert(program.body, file)
    end
  end
  return self.inputs
end
