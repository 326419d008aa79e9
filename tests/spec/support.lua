-- What the specs share: quiet studies, scratch folders and the real program.
local Study = require "luaster.study"
local assert = require "luassert"
local errors = require "luaster.errors"
local files = require "luaster.core.files"
local lfs = require "lfs"
local source = require "luaster.source"

local support = {}

support.program = files.real_path("/proc/self/exe")
support.root = files.real_path(debug.getinfo(1, "S").source:match("^@(.*)/") .. "/../..")

local studies = setmetatable({}, { __mode = "k" })
local scratch, folder_count = nil, 0

function support.quote(word)
  return "'" .. tostring(word):gsub("'", [['\'']]) .. "'"
end

--- A fresh folder, removed when the specs end.
function support.folder()
  if not scratch then
    local pipe <close> = io.popen("mktemp -d")
    scratch = pipe:read("l")
  end
  folder_count = folder_count + 1
  local folder = ("%s/%d"):format(scratch, folder_count)
  assert(lfs.mkdir(folder))
  return folder
end

function support.clean_up()
  if scratch then
    os.execute(("chmod -R u+rwx %s; rm -rf %s"):format(support.quote(scratch), support.quote(scratch)))
    scratch = nil
  end
end

function support.write(path, text)
  local file <close> = assert(io.open(path, "wb"))
  file:write(text)
  return path
end

function support.read(path)
  local file <close> = assert(io.open(path, "rb"))
  return file:read("a")
end

--- AddressSanitizer cannot start under `ulimit -v`.
support.sanitized = support.read("/proc/self/maps"):find("asan", 1, true) ~= nil

--- The globals of a new study whose log is kept. The options are Study.new's; the folder is a fresh one.
function support.study(options)
  local settings = { capture = {} }
  for key, value in pairs(options or {}) do
    settings[key] = value
  end
  settings.folder = settings.folder or support.folder()
  local study = Study.new(settings)
  studies[study.env] = study
  return study.env
end

--- The Study behind those globals: its folder, checks, units...
function support.state(env)
  return studies[env]
end

function support.output(env)
  local lines = studies[env].log.capture
  return table.concat(lines, "\n") .. (#lines > 0 and "\n" or "")
end

--- Runs Lua text, as "study.lua", in a new study or in options.env.
function support.run(code, options)
  local env = options and options.env or support.study(options)
  local chunk, failure = source.compile(studies[env], code, "@study.lua")
  studies[env]:enter()
  local ok, thrown = errors.try(chunk or function() error(failure) end)
  if not ok then
    error(thrown)
  end
  return env
end

--- The whole message, the exit status and the error of a function or Lua text that must fail.
function support.fails(action, options)
  local ok, failure = errors.try(type(action) == "string" and support.run or action,
    type(action) == "string" and action or nil, options)
  assert.message("expected an error, but there was none").is_false(ok)
  return tostring(failure), failure.status, failure
end

--- Runs the program: support.luaster{"check", "a.lua", cwd =, stdin =, env = {NAME = value}, before = shell}.
function support.luaster(command)
  local folder, words = support.folder(), {}
  for name, value in pairs(command.env or {}) do
    words[#words + 1] = name .. "=" .. support.quote(value)
  end
  words[#words + 1] = support.quote(support.program)
  for _, word in ipairs(command) do
    words[#words + 1] = support.quote(word)
  end
  support.write(folder .. "/in", command.stdin or "")
  local _, how, code = os.execute(("cd %s && %s %s <%s/in >%s/out 2>%s/err"):format(
    support.quote(command.cwd or "."), command.before and command.before .. " &&" or "",
    table.concat(words, " "), folder, folder, folder))
  return {
    status = how == "signal" and 128 + code or code,
    stdout = support.read(folder .. "/out"),
    stderr = support.read(folder .. "/err"),
  }
end

--- Asserts |actual - expected| <= relative |expected| + absolute.
function support.near(expected, actual, relative, absolute)
  local allowed = (relative or 0) * math.abs(expected) + (absolute or 0)
  local close = type(actual) == "number" and math.abs(actual - expected) <= allowed
  if not close then
    error(("expected %.17g within %.3g, got %s"):format(expected, allowed,
      type(actual) == "number" and ("%.17g"):format(actual) or tostring(actual)), 2)
  end
end

--- Asserts that a text holds a fragment, taken literally.
function support.contains(text, fragment)
  if not tostring(text):find(fragment, 1, true) then
    error(("expected to find %q in:\n%s"):format(fragment, tostring(text)), 2)
  end
end

return support
