-- Turns a command file, in Lua or in Code_Aster's Python, into a function of a study.
local chunks = require "luaster.chunks"
local errors = require "luaster.errors"
local files = require "luaster.core.files"
local path = require "luaster.path"
local syntax = require "luaster.syntax"

local source = {}

---@param name string
---@return boolean ported whether it is one of Code_Aster's files
function source.is_ported(name)
  local extension = path.extension(name)
  return path.is_export(name) or extension == "comm" or extension == "py"
    or extension:find("^com%d+$") ~= nil
end

---@param study Study
---@param code string Lua
---@param chunk_name string
---@param translated? boolean from Python, whose own rules have been checked
---@return function? chunk
---@return Error? failure
function source.compile(study, code, chunk_name, translated)
  local chunk, message = chunks.load(code, chunk_name, study.env)
  if chunk then
    local repeated, fault = syntax.repeated_keyword(translated and "" or code)
    if repeated then
      return nil, errors.new(errors.BAD_INPUT, fault, nil, errors.locate(chunk_name, repeated))
    end
    return chunk
  end
  local line, cause = message:match(":(%d+): (.*)")
  if not line then
    return nil, errors.new(errors.BAD_INPUT, message, nil, chunk_name:match("^@(.*)"))
  end
  line = math.tointeger(line)
  local cure = syntax.cure(cause, code, line)
  cause = cure and cause .. "; " .. cure or cause
  return nil, errors.new(errors.BAD_INPUT, cause, nil, errors.locate(chunk_name, line))
end

---@param study Study
---@param name string
---@param options? {ported: boolean}
---@return function chunk
---@return string code in Lua
function source.load_file(study, name, options)
  local chunk_name = "@" .. name
  local code
  study:note_input(name)
  local is_python = source.is_ported(name) or options and options.ported
  if is_python then
    local ported = require("luaster.port").translate(name, {
      folder = study.folder, units = study.pinned, globals = study.env, checked = true,
    })
    for _, input in ipairs(ported.inputs or {}) do
      study:note_input(input)
    end
    errors.map_lines(chunk_name, ported.origin)
    code = ported.source
  else
    code = files.read_text(name):gsub("^#", "--")
  end
  local chunk, failure = source.compile(study, code, chunk_name, is_python)
  return chunk or error(failure), code
end

return source
