-- Finds out before a solve that its results could not be written afterwards.
local errors = require "luaster.errors"
local files = require "luaster.core.files"
local lexer = require "luaster.lexer"
local log = require "luaster.log"

local preflight = {}

local COMPUTED = false -- stands for a value that is not a plain literal
local MAX_LOCALS, MED_UNIT = 200, 80

---@class Call
---@field name string
---@field line integer
---@field certain boolean whether it stands outside every loop, condition and function
---@field keywords table<string, string|integer|false>
---@field file? string the expression of FICHIER

---@param token? Token
---@return boolean
local function ends_value(token)
  return lexer.is(token, ",") or lexer.is(token, ";") or lexer.is(token, "}")
end

---@param value? Token
---@param after? Token
---@return string|integer|false
local function literal(value, after)
  if not ends_value(after) then
    return COMPUTED
  elseif value.kind == "string" and not value.text:find("\\", 1, true) then
    return value.text
  end
  return value.kind == "number" and math.tointeger(tonumber(value.text)) or COMPUTED
end

---@param code string
---@param tokens Token[]
---@param first integer
---@return string expression the keyword's value that starts at that token
local function expression_at(code, tokens, first)
  local last, depth = first, lexer.nesting(tokens[first])
  while tokens[last + 1] and (depth > 0 or not ends_value(tokens[last + 1])) do
    last = last + 1
    depth = depth + lexer.nesting(tokens[last])
  end
  return code:sub(tokens[first].first, tokens[last].last)
end

---@param code string
---@return Call[] calls that bind a unit or write a file
local function file_calls(code)
  local tokens, calls, depth, outside, inside = lexer.tokens(code), {}, 0, nil, nil
  for i, token in ipairs(tokens) do
    depth = depth + lexer.nesting(token)
    local name = token.kind == "name" and token.text or ""
    local is_plot = name == "plot" and lexer.is(tokens[i + 1], "(")
    if is_plot or (name:find("^IMPR_") or name == "DEFI_FICHIER") and lexer.is(tokens[i + 1], "{") then
      calls[#calls + 1] = { name = name, line = token.line, certain = depth == 0, keywords = {} }
      outside, inside = depth, not is_plot and depth + 1 or nil
    elseif outside and depth == outside + 2 and calls[#calls].name == "plot" and lexer.is(token, "{") then
      inside = lexer.is(tokens[i - 1], ",") and depth or nil -- its options, and not a command that reads
    elseif depth == inside and name ~= "" and lexer.is(tokens[i + 1], "=") then
      local call = calls[#calls]
      call.keywords[name] = literal(tokens[i + 2], tokens[i + 3])
      call.file = name == "FICHIER" and call.certain and expression_at(code, tokens, i + 2) or call.file
    elseif depth == outside then
      outside, inside = nil, nil
    end
  end
  return calls
end

---What an expression gives now, if it reads only texts, numbers and `arg`, and so changes nothing.
---@param study Study
---@param chunk_name string of the main file, whose locals it sees
---@param expression string
---@return string?
local function foresee(study, chunk_name, expression)
  local variables, level = {}, 1
  for name, value in next, study.env do
    variables[name] = value
  end
  repeat
    level = level + 1
    local frame = debug.getinfo(level, "S")
    for i = 1, frame and frame.what == "main" and frame.source == chunk_name and MAX_LOCALS or 0 do
      local name, value = debug.getlocal(level, i)
      variables[name or ""] = value
    end
  until not frame
  local scope = setmetatable({ arg = study.arguments }, { __index = function(_, name)
    return assert((type(variables[name]) == "string" or math.type(variables[name])) and variables[name])
  end })
  local ok, value = pcall(not expression:find("%f[%w_]function") and load("return " .. expression, "=", "t", scope))
  return ok and type(value) == "string" and value or nil
end

---@param study Study
---@param units table<integer, string> as they will be bound when the call is reached
---@param call Call
---@return string? path that the call is sure to write
local function follow(study, units, call)
  local unit, name = call.keywords.UNITE, call.keywords.FICHIER
  if call.name == "IMPR_RESU" and call.keywords.FORMAT == "MED" and unit == nil and name == nil then
    unit = MED_UNIT
  end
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
local function check_outputs(study, script)
  if script.code:find("mkdir", 1, true) then
    return -- it may yet make the folder
  end
  local units = {}
  for unit, name in pairs(study.pinned) do
    units[unit] = name
  end
  for _, call in ipairs(file_calls(script.code)) do
    local name = follow(study, units, call)
    local likely = not name and call.name ~= "DEFI_FICHIER" and call.file
      and foresee(study, script.chunk_name, call.file)
    if name or likely then
      local ok, failure = errors.try(study.check_output, study, nil, nil, name or study:resolve(likely))
      if not ok then
        failure.location = errors.locate(script.chunk_name, call.line)
        failure.keyword = call.name .. (call.file and "/FICHIER" or "/UNITE")
        if name then
          error(failure)
        end
        log.warning("as things stand, the result will be lost: %s", failure) -- its variables may yet change
      end
    end
  end
end

---Such a unit may never be used, so it only earns a warning.
---@param study Study
local function warn_of_dead_units(study)
  for unit, name in pairs(study.units) do
    if (not files.exists(name) or files.is_folder(name)) and not study.doubted[name] then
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
    check_outputs(study, script)
  end
  warn_of_dead_units(study)
end

return preflight
