-- Finds out before a solve that its results could not be written afterwards.
local errors = require "luaster.errors"
local files = require "luaster.core.files"
local lexer = require "luaster.lexer"
local log = require "luaster.log"

local preflight = {}

local COMPUTED = false -- stands for a value that is not a plain literal

---@class Call
---@field name string
---@field line integer
---@field certain boolean whether it stands outside every loop, condition and function
---@field keywords table<string, string|integer|false>

---@param value? Token
---@param after? Token
---@return string|integer|false
local function literal(value, after)
  if not (lexer.is(after, ",") or lexer.is(after, "}")) then
    return COMPUTED
  elseif value.kind == "string" and not value.text:find("\\", 1, true) then
    return value.text
  end
  return value.kind == "number" and math.tointeger(tonumber(value.text)) or COMPUTED
end

---@param code string
---@return Call[] calls that bind a unit or write a file
local function file_calls(code)
  local tokens, calls, depth, inside = lexer.tokens(code), {}, 0, nil
  for i, token in ipairs(tokens) do
    depth = depth + lexer.nesting(token)
    local name = token.kind == "name" and token.text or ""
    if (name:find("^IMPR_") or name == "DEFI_FICHIER") and lexer.is(tokens[i + 1], "{") then
      calls[#calls + 1] = { name = name, line = token.line, certain = depth == 0, keywords = {} }
      inside = depth + 1
    elseif depth == inside and lexer.is(tokens[i + 1], "=") then
      calls[#calls].keywords[name] = literal(tokens[i + 2], tokens[i + 3])
    elseif inside and depth < inside then
      inside = nil
    end
  end
  return calls
end

---@param study Study
---@param units table<integer, string> as they will be bound when the call is reached
---@param call Call
---@return string? path that the call is sure to write
local function follow(study, units, call)
  local unit, name = call.keywords.UNITE, call.keywords.FICHIER
  name = type(name) == "string" and study:resolve(name) or nil
  if call.name ~= "DEFI_FICHIER" then
    return call.certain and (name or units[unit]) or nil
  elseif unit then
    units[unit] = study.pinned[unit] or call.certain and name or nil
  elseif unit == COMPUTED then
    for bound in pairs(units) do
      units[bound] = nil
    end
  end
end

---@param study Study
---@param script {chunk_name: string, code: string}
local function check_literal_outputs(study, script)
  if script.code:find("mkdir", 1, true) then
    return -- it may yet make the folder
  end
  local units = {}
  for unit, name in pairs(study.pinned) do
    units[unit] = name
  end
  for _, call in ipairs(file_calls(script.code)) do
    local name = follow(study, units, call)
    if name then
      local ok, failure = errors.try(study.check_output, study, nil, nil, name)
      if not ok then
        failure.location = errors.locate(script.chunk_name, call.line)
        failure.keyword = call.name .. (call.keywords.FICHIER and "/FICHIER" or "/UNITE")
        error(failure)
      end
    end
  end
end

---Such a unit may never be used, so it only earns a warning.
---@param study Study
local function warn_of_dead_units(study)
  for unit, name in pairs(study.units) do
    if not files.exists(name) and not study.doubted[name] then
      local ok, failure = errors.try(files.check_writable, name)
      if not ok then
        study.doubted[name] = true
        log.warning("unit %d cannot be used: %s", unit, failure.message)
      end
    end
  end
end

---@param study Study
function preflight.check(study)
  local script = study.script
  study.script = nil
  if script then
    check_literal_outputs(study, script)
  end
  warn_of_dead_units(study)
end

return preflight
