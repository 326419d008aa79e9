-- Errors that name the user's line, the keyword, the cause and the cure.
local object = require "luaster.object"
local text = require "luaster.text"

local errors = { NOOK = 1, BAD_INPUT = 2, FAILED = 3, INTERRUPTED = 130 }

local OUT_OF_MEMORY = "out of memory; use a coarser mesh, keep fewer values in Lua, or allow more memory"

---@class Error
---@field status integer the exit status
---@field message string the cause and the cure
---@field keyword? string "AFFE_CHAR_THER/FLUX_REP[2]/GROUP_MA"
---@field location? string "wall.lua:6"
---@field result? table what a command had computed when it stopped
local Error = {}

---@return string
function Error:__tostring()
  local location = self.location and self.location .. ": " or ""
  return location .. (self.keyword and self.keyword .. ": " or "") .. self.message
end

---@class Place
---@field path string
---@field location? string

---@type table<table, Place>
local places = setmetatable({}, { __mode = "k" })

---@type table<string, fun(line: integer): string?, integer?>
local origins = {}

---@type Place? the command being run
local running

---Tells where the lines of a generated chunk come from.
---@param chunk_name string
---@param origin fun(line: integer): string?, integer?
function errors.map_lines(chunk_name, origin)
  origins[chunk_name] = origin
end

---@param chunk_name string
---@param line integer
---@return string? location nil for a line that has no name, such as one typed at the prompt
function errors.locate(chunk_name, line)
  if not origins[chunk_name] then
    return ("%s:%d"):format(chunk_name:sub(2), line)
  end
  local file, original = origins[chunk_name](line)
  return file and (original and ("%s:%d"):format(file, original) or file)
end

---Iterates over the calls in the user's files, innermost first.
---@return fun(): debuginfo?, debuginfo? each, and the function that it calls
local function user_frames()
  local level = 1
  return function()
    while true do
      level = level + 1
      local frame = debug.getinfo(level, "Sl")
      if not frame or frame.source:find("^@") or origins[frame.source] then
        return frame, frame and debug.getinfo(level - 1, "nf")
      end
    end
  end
end

---The user's line that is being run.
---@return string? location "wall.lua:12"
function errors.location()
  local frame = user_frames()()
  if frame then
    return errors.locate(frame.source, frame.currentline)
  end
  return running and running.location
end

---@param status integer
---@param message string
---@param keyword? string
---@param location? string
---@return Error
function errors.new(status, message, keyword, location)
  return setmetatable({ status = status, message = message, keyword = keyword, location = location }, Error)
end

---@param status integer
---@param format string
---@param ... any
function errors.raise(status, format, ...)
  error(errors.new(status, text.format(format, ...), nil, errors.location()))
end

---@param format string
---@param ... any
function errors.input(format, ...)
  errors.raise(errors.BAD_INPUT, format, ...)
end

---@param format string
---@param ... any
function errors.failed(format, ...)
  errors.raise(errors.FAILED, format, ...)
end

---Records where a block was written: as a command's arguments, or under `parent`.
---@param block table
---@param name string
---@param parent? table
function errors.place(block, name, parent)
  local outer = places[parent]
  if outer then
    places[block] = { path = outer.path .. "/" .. name, location = outer.location }
  else
    places[block] = { path = name, location = errors.location() }
  end
end

---@param block? table
---@param keyword? string
---@return string path "AFFE_CHAR_THER/FLUX_REP[2]"
function errors.path(block, keyword)
  local place = places[block] or running
  if place and keyword then
    return place.path .. "/" .. keyword
  end
  return place and place.path or keyword or "luaster"
end

---Raises bad input at a keyword, on the line where its block was written.
---@param block? table
---@param keyword? string
---@param format string
---@param ... any
function errors.at(block, keyword, format, ...)
  local location = places[block] and places[block].location or errors.location()
  error(errors.new(errors.BAD_INPUT, text.format(format, ...), errors.path(block, keyword), location))
end

---@param name string
---@param known string[]|table<string, any> names, or a table that has them as keys
---@return string ending '; did you mean "OUT"?', or nothing
function errors.suggest(name, known)
  local nearest = text.nearest(tostring(name), known[1] and known or text.sorted_keys(known))
  return nearest and ('; did you mean "%s"?'):format(nearest) or ""
end

---When an object's method fails in Lua, the likely cause is the way in which the user called it.
---@param message string
---@return string
local function blame_call(message)
  local _, callee = user_frames()()
  local kind = callee and callee.name and not running and object.owner_of(callee.func)
  if kind and callee.namewhat == "field" then
    return ("%s is a method of the %s; call it with a colon, :%s(...)"):format(callee.name, kind, callee.name)
  elseif kind and callee.namewhat == "method" then
    local cause = message:gsub("^luaster%.[%w_.]+:%d+: ", "")
    return ('wrong arguments for %s (%s); help "%s" shows the call'):format(callee.name, cause, kind)
  end
  return message
end

---Lua's own message starts with a shortened file name and a line of the chunk.
---@param message string
---@return Error
local function from_message(message)
  if message == "not enough memory" then
    return errors.new(errors.FAILED, OUT_OF_MEMORY, nil, errors.location())
  end
  local tried = 0
  for frame in user_frames() do
    local line, cause = message:match("^:(%d+): (.*)", #frame.short_src + 1)
    if line and message:sub(1, #frame.short_src) == frame.short_src then
      cause = cause:gsub("^attempt to call a nil value %(method '(.*)'%)$",
        'there is no method "%1"; help(x) lists the questions that x answers')
      return errors.new(errors.BAD_INPUT, cause, nil, errors.locate(frame.source, math.tointeger(line)))
    end
    tried = tried + 1
    if tried == 20 then -- the stack may have overflowed
      break
    end
  end
  return errors.new(errors.BAD_INPUT, blame_call(message), nil, errors.location())
end

---Whatever was thrown, as an Error. As a message handler it also finds the line.
---@param thrown any
---@return Error
function errors.from(thrown)
  if getmetatable(thrown) == Error then
    return thrown
  elseif type(thrown) == "table" and thrown.status and thrown.message then
    thrown.location = thrown.location or errors.location()
    return setmetatable(thrown, Error)
  end
  return from_message(tostring(thrown))
end

---@param ok boolean
---@param ... any
---@return boolean ok
---@return any ...
local function with_error_object(ok, ...)
  if ok then
    return true, ...
  end
  return false, errors.from((...)) -- Lua calls no handler when memory runs out
end

---Like pcall, but a failure is always an Error.
---@param f function
---@param ... any
---@return boolean ok
---@return any ...
function errors.try(f, ...)
  return with_error_object(xpcall(f, errors.from, ...))
end

---@param path string
---@param ok boolean
---@param ... any
---@return any ...
local function rethrow_at(path, ok, ...)
  if ok then
    return ...
  end
  local failure = ...
  failure.keyword = failure.keyword or path
  error(failure)
end

---Calls f; an error that names no keyword, such as one from the core, is placed at this one.
---@param block table
---@param keyword? string
---@param f function
---@param ... any
---@return any ...
function errors.within(block, keyword, f, ...)
  return rethrow_at(errors.path(block, keyword), errors.try(f, ...))
end

---@return string? name of the command being run
function errors.command()
  return running and running.path
end

---Calls f as the command of that name.
---@param name string
---@param f function
---@param ... any
---@return any ...
function errors.in_command(name, f, ...)
  local outer = running
  local _ <close> = setmetatable({}, { __close = function() running = outer end })
  running = { path = name, location = errors.location() }
  return rethrow_at(name, errors.try(f, ...))
end

return errors
