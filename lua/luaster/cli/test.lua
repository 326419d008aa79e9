-- luaster test: runs each case in a study of its own, and counts those that pass.
local errors = require "luaster.errors"
local files = require "luaster.core.files"
local log = require "luaster.log"
local path = require "luaster.path"
local run = require "luaster.cli.run"
local text = require "luaster.text"

---A .comm file that an .export of its folder names is a part of that case, and not another.
---@param folder string
---@param names string[]
---@return table<string, boolean>
local function claimed_by_exports(folder, names)
  local claimed = {}
  for _, name in ipairs(names) do
    if path.extension(name) == "export" then
      local readable, export = errors.try(files.read_text, path.join(folder, name))
      for _, other in ipairs(readable and names or {}) do
        claimed[other] = claimed[other] or export:find("[%s/]" .. other:gsub("%p", "%%%0") .. "%s") ~= nil
      end
    end
  end
  return claimed
end

---@param folder string
---@param cases string[]
---@param visited table<string, boolean> real paths, since links may form a loop
local function find_cases(folder, cases, visited)
  if visited[files.real_path(folder)] then
    return
  end
  visited[files.real_path(folder)] = true
  local names = files.list(folder)
  table.sort(names)
  local claimed = claimed_by_exports(folder, names)
  for _, name in ipairs(names) do
    local entry, kind = path.join(folder, name), path.extension(name)
    if name:find("^[^.]") and files.is_folder(entry) then
      find_cases(entry, cases, visited)
    elseif name:find("^[^.]") and (kind == "lua" or kind == "export" or kind == "comm" and not claimed[name]) then
      cases[#cases + 1] = entry
    end
  end
end

---With --quiet, only a case that fails is shown.
---@param request Request
---@param case string
---@return integer status
local function run_case(request, case)
  local held = request.quiet and {} or nil
  local study = run.study(setmetatable({ quiet = true, capture = held }, { __index = request }), case)
  local status = run.file(study, case)
  log.use{ quiet = request.quiet }
  local checks = study.checks
  if status == 0 then
    log.info("%s %s (%s)", log.paint("PASS", "green"), case, text.count(checks.passed, "check"))
    return status
  end
  for _, line in ipairs(held or {}) do
    log.print(line)
  end
  local why = status == errors.NOOK and ("%d of %d checks"):format(checks.failed, checks.passed + checks.failed)
  log.print("%s %s (%s)", log.paint("FAIL", "red"), case, why or "stopped with status " .. status)
  return status
end

---@param request Request
---@return integer status the highest of any case
return function(request)
  local cases, visited = {}, {}
  for _, name in ipairs(request.operands) do
    if files.is_folder(name) then
      find_cases(name, cases, visited)
    elseif files.exists(name) then
      cases[#cases + 1] = name
    else
      errors.input("there is no file or folder %s", name)
    end
  end
  if #cases == 0 then
    errors.input("no case to run; give .lua, .comm or .export files, or folders that hold some")
  end
  local passed, failed, worst = 0, 0, 0
  for _, case in ipairs(cases) do
    local status = run_case(request, case)
    passed, failed = passed + (status == 0 and 1 or 0), failed + (status == 0 and 0 or 1)
    worst = math.max(worst, status)
    if status == errors.INTERRUPTED then
      break
    end
    collectgarbage()
  end
  log.print("%d passed, %d failed", passed, failed)
  return worst
end
