-- The program's command line: what each form does, and its exit status.
local errors = require "luaster.errors"
local files = require "luaster.core.files"
local log = require "luaster.log"
local options = require "luaster.cli.options"
local parallel = require "luaster.parallel"
local path = require "luaster.path"
local process = require "luaster.core.process"
local run = require "luaster.cli.run"
local source = require "luaster.source"

local MESH_EXTENSIONS = { mail = true, msh = true, med = true, mmed = true, rmed = true, unv = true }

---@type table<string, fun(request: Request): integer>
local actions = {}

---@param request Request
---@return string
local function command_file(request)
  local file = request.operands[1]
  if not file then
    errors.input("no file is named; write luaster %s FILE", request.action)
  elseif files.is_folder(file) then
    errors.input("%s is a folder; name a command file, or run all of them with luaster test", file)
  elseif not files.exists(file) then
    local folder, name = path.folder(file), path.base(file)
    local known = files.is_folder(folder) and files.list(folder) or {}
    table.move({ "port", "check", "test", "help" }, 1, folder == "." and 4 or 0, #known + 1, known)
    errors.input("there is no file %s%s", file, errors.suggest(name, known))
  elseif MESH_EXTENSIONS[path.extension(file)] then
    errors.input('%s is not a command file; a study reads it with LIRE_MAILLAGE{FICHIER = "%s"}', file, file)
  elseif request.operands[2] and (source.is_ported(file) or request.action == "port") then
    errors.input("%s takes no arguments; list several stages in an .export file", file)
  end
  return file
end

function actions.run(request)
  local file = request.operands[1] and command_file(request)
  local study = run.study(request, file, { table.unpack(request.operands, 2) })
  if request.interactive or not file then
    return require("luaster.prompt").run(study, file)
  end
  return run.file(study, file)
end

function actions.check(request)
  local file = command_file(request)
  local status = actions.run(request)
  if status == 0 then
    log.info("%s: no fault found; nothing was solved or written", file)
  end
  return status
end

function actions.port(request)
  local file, output = command_file(request), request.output
  if path.extension(file) == "lua" then
    errors.input("%s is Lua already; luaster port takes a .comm or an .export file", file)
  elseif output and (files.same(file, output) or source.is_ported(output)) then
    errors.input("%s would replace a file of Code_Aster's; give -o a name that ends in .lua", output)
  end
  local folder = path.folder(output or file)
  local ported = require("luaster.port").translate(file, { folder = folder, units = request.units })
  if not output then
    log.print((ported.source:gsub("\n$", "")))
    return 0
  end
  for _, input in ipairs(ported.inputs or {}) do
    if files.same(input, output) then
      errors.input("%s is an input of this study; give -o another name", output)
    end
  end
  files.write(output, ported.source)
  log.info("wrote %s", output)
  return 0
end

function actions.test(request)
  return require("luaster.cli.test")(request)
end

function actions.help(request)
  local topic = table.concat(request.operands, " ")
  local is_flag = topic:find("^%-") or topic == "port" or topic == "check" or topic == "test"
  log.print(is_flag and options.USAGE or require("luaster.help").text(topic))
  return 0
end

---@param total number seconds
local function print_timings(total)
  local phases, rest = process.phases(), total
  for _, phase in ipairs(phases) do
    rest = rest - phase.seconds
  end
  table.insert(phases, { name = "other", seconds = math.max(rest, 0) })
  table.insert(phases, { name = "total", seconds = total })
  log.print("%-28s %9s %6s", "phase", "seconds", "share")
  for _, phase in ipairs(phases) do
    log.print("%-28s %9.3f %5.0f%%", phase.name, phase.seconds, 100 * phase.seconds / total)
  end
end

---@param argv string[]
---@return integer status
local function dispatch(argv)
  parallel.join()
  local start, request = process.clock(), options.parse(argv)
  if request.usage or request.version then
    log.print(request.usage and options.USAGE or "luaster " .. process.version)
    return 0
  end
  log.use{ quiet = request.quiet }
  process.threads(request.threads)
  local status = actions[request.action or "run"](request)
  if request.timings then
    print_timings(process.clock() - start)
  end
  return status
end

---@param argv string[]
---@return integer status
return function(argv)
  local ok, status = errors.try(dispatch, argv)
  if not ok then
    local failure = status
    failure.location = failure.location or not failure.message:find("^[^\n]-:%d+: ") and "luaster" or nil
    log.error(failure)
    return failure.status
  elseif status == 0 and log.lost_output() then
    log.error(errors.new(errors.FAILED, "cannot write to standard output: " .. log.lost_output(), nil, "luaster"))
    return errors.FAILED
  end
  return status
end
