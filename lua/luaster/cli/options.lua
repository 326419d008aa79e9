-- Reads the command line.
local errors = require "luaster.errors"
local source = require "luaster.source"

local options = {}

options.USAGE = [[
Usage:
  luaster [OPTION...] FILE [ARG...]   run a .lua, .comm or .export file
  luaster [OPTION...] [-i FILE]       open the prompt, fresh or after a file
  luaster port FILE [-o OUT.lua]      write a .comm or .export study as Lua
  luaster check FILE [ARG...]         validate commands, groups and files without solving
  luaster test PATH...                run the cases in these files and folders
  luaster help [TOPIC]                explain a command, a keyword or an option; search in English

Options:
  --unit N=PATH         bind logical unit N to a file; may be repeated
  --threads N           use N threads; by default, one for each core
  --quiet               print only results, warnings and errors
  --tolerance-floor X   also pass a VALE_CALC that is within X, relative
  --timings             print the time of each phase
  --version             print the version
  --help                print this text

Exit status: 0 success; 1 a check was NOOK; 2 bad input; 3 the computation failed.]]

local MOST_THREADS = 1024
local SUBCOMMANDS = { port = true, check = true, test = true, help = true }

---@class Request: StudyOptions
---@field action? "port"|"check"|"test"|"help" nil to run a file or open the prompt
---@field operands string[] the file and its arguments, the paths, or the words of a topic
---@field threads? integer
---@field output? string
---@field interactive? boolean
---@field timings? boolean
---@field version? boolean
---@field usage? boolean

local FLAGS = {
  ["-i"] = "interactive",
  ["--quiet"] = "quiet",
  ["-q"] = "quiet",
  ["--timings"] = "timings",
  ["--version"] = "version",
  ["--help"] = "usage",
  ["-h"] = "usage",
}

---Each reader stores a value in the request, and says whether it was a valid one.
---@type table<string, {form: string, read: fun(request: Request, word: string): any}>
local VALUED = {
  ["--unit"] = {
    form = "N=PATH, as in --unit 20=wall.med",
    read = function(request, word)
      local digits, name = word:match("^(%d+)=(.+)$")
      local unit = digits and math.tointeger(digits)
      if unit and request.units[unit] then
        errors.input("--unit binds unit %d twice; keep one", unit)
      elseif unit then
        request.units[unit] = name
      end
      return unit
    end,
  },
  ["--threads"] = {
    form = ("a whole number from 1 to %d"):format(MOST_THREADS),
    read = function(request, word)
      request.threads = word:find("^%d+$") and math.tointeger(word)
      return request.threads and request.threads >= 1 and request.threads <= MOST_THREADS
    end,
  },
  ["--tolerance-floor"] = {
    form = "a number from 0 to below 1, such as 1e-5",
    read = function(request, word)
      request.tolerance_floor = tonumber(word)
      return request.tolerance_floor and request.tolerance_floor >= 0 and request.tolerance_floor < 1
    end,
  },
  ["-o"] = {
    form = "the name of the file to write",
    read = function(request, word)
      request.output = word
      return word ~= ""
    end,
  },
}

---@param name string
local function refuse(name)
  local known = {}
  for _, group in ipairs{ FLAGS, VALUED } do
    for option in pairs(group) do
      known[option] = true
    end
  end
  local cure = errors.suggest(name, known)
  errors.input("unknown option %s%s", name, cure ~= "" and cure or "; luaster --help lists the options")
end

---@param request Request
---@param words string[] the option, then what follows it; those that it uses are removed
local function take_option(request, words)
  local word = table.remove(words, 1)
  local name, value = word:match("^(%-%-[^=]+)=(.*)$")
  if FLAGS[word] then
    request[FLAGS[word]] = true
    return
  elseif not VALUED[name or word] then
    refuse(word)
  end
  name, value = name or word, value or table.remove(words, 1)
  if not (value and VALUED[name].read(request, value)) then
    errors.input("%s takes %s%s", name, VALUED[name].form, value and (', not "%s"'):format(value) or "")
  end
end

---What follows a Lua file is that file's own business, and what follows `help` is its topic.
---@param request Request
---@return boolean
local function past_options(request)
  local file = request.operands[1]
  local runs_file = request.action == nil or request.action == "check"
  return request.action == "help" or runs_file and file ~= nil and not source.is_ported(file)
end

---@param argv string[]
---@return Request
function options.parse(argv)
  local request, words, literal = { units = {}, operands = {} }, { table.unpack(argv) }, false
  while words[1] do
    literal = literal or past_options(request)
    if not literal and words[1] == "--" then
      literal = table.remove(words, 1) ~= nil
    elseif not literal and words[1]:find("^%-.") then
      take_option(request, words)
    elseif not literal and SUBCOMMANDS[words[1]] and not (request.action or request.operands[1]) then
      request.action = table.remove(words, 1)
    else
      table.insert(request.operands, table.remove(words, 1))
    end
  end
  if request.output and request.action ~= "port" then
    errors.input("-o belongs to luaster port; a study names its output with FICHIER or --unit")
  elseif request.interactive and request.action then
    errors.input("-i does not go with luaster %s; remove one of them", request.action)
  end
  return request
end

return options
