-- The course of THER_LINEAIRE and THER_NON_LINE: from the initial state, step by step, into a result.
local Field = require "luaster.objects.field"
local Result = require "luaster.objects.result"
local errors = require "luaster.errors"
local log = require "luaster.log"
local report = require "luaster.analysis.report"
local schedule = require "luaster.analysis.schedule"
local solver = require "luaster.solver"
local steppers = require "luaster.core.stepper"
local team = require "luaster.core.team"

local DEFAULT_THETA, CUT_LEVELS, CUT_PARTS = 0.57, 5, 4
local CONVERGENCE_HEADER = "INST,ITER,RESI_GLOB_RELA,RESI_GLOB_MAXI,RHO\n"

---@class Run
---@field command string
---@field problem Problem
---@field plan Schedule
---@field theta number
---@field result Result
---@field handle userdata the problem, prepared
---@field stepper userdata? nil when the study is only being checked
---@field kept fun(step: integer, time: number): boolean
---@field observe? fun(step: integer, time: number, temperature: fun(): Field)
---@field display table? AFFICHAGE
---@field convergence string[]
---@field iterations integer
---@field clock number
---@field latest State? the stored state that is the stepper's
local Run = {}
Run.__index = Run

---@param at_start? boolean of the last step
---@return Field
function Run:temperature(at_start)
  local layout = { model = self.problem.model, location = "NOEU", quantity = "TEMP_R", components = { "TEMP" } }
  return self.stepper and Field.wrap(steppers.temperature(self.stepper, self.handle, layout.model, at_start), layout)
    or Field.create(layout, 0)
end

---Stores the stepper's state. The heat balance needs the start of its step too.
---@param time number
---@param how {solved: boolean?, start_time: number?}
function Run:store(time, how)
  local fields, step = { TEMP = self:temperature() }, nil
  if how.start_time then
    local previous = self.latest and self.latest.time == how.start_time and self.latest or nil
    step = { start_time = how.start_time, theta = self.theta, previous = previous }
    fields._TEMP_START = not previous and self:temperature(true) or nil
  end
  local first_order = self.plan.all_steady and #self.result.states == 0 and 1 or nil
  self.latest = self.result:store { order = first_order, time = time, fields = fields, problem = self.problem,
    step = step, solved = how.solved }
end

---Brings the stepper to the instant of a step; step 0 is the initial state.
---@param step integer
---@param time number
---@return {solved: boolean?, start_time: number?}
function Run:reach(step, time)
  local plan, stepper = self.plan, self.stepper
  local steady = plan.all_steady or step == 0 and plan.settles
  if not stepper then
    return { solved = steady or step > 0, start_time = not steady and plan.instants[step] or nil }
  elseif step == 0 and plan.initial then
    errors.within(nil, "ETAT_INIT", steppers.start, stepper, time, plan.initial)
  end
  if step == 0 and not steady then
    return {}
  end
  local start_time = (steady and steppers.settle or steppers.advance)(stepper, time)
  report.step(self, step, time)
  return { solved = true, start_time = start_time }
end

---@param resumed boolean whether the result already holds what comes before
function Run:march(resumed)
  local instants = self.plan.instants
  local last = #instants - 1
  local skips_first = resumed and last > 0 and not self.plan.all_steady
  for step = 0, last do
    local time = instants[step + 1]
    local how = self:reach(step, time)
    if step == (skips_first and 1 or 0) then
      self.result:discard_from(time)
    end
    if step == last or (step == 0 and not skips_first) or (step > 0 and self.kept(step, time)) then
      self:store(time, how)
    end
    if self.observe then
      self.observe(step, time, function() return self:temperature() end)
    end
    if last > 1 then
      log.progress("time steps", step / last)
    end
  end
end

---After a failure, keeps the last state that was reached, even one that was not to be stored.
function Run:rescue()
  local time, states = steppers.time(self.stepper), self.result.states
  if not self.plan.all_steady and time > self.plan.instants[1] and #states > 0 and time > states[#states].time then
    self:store(time, {})
  end
end

---@param args table
---@param plan Schedule
---@param theta number
---@return table
local function stepper_settings(args, plan, theta)
  local convergence, newton, search = args.CONVERGENCE or {}, args.NEWTON or {}, args.RECH_LINEAIRE or {}
  return {
    theta = theta,
    solver = solver.settings(args.SOLVEUR),
    relative = convergence.RESI_GLOB_RELA,
    absolute = convergence.RESI_GLOB_MAXI,
    iterations = convergence.ITER_GLOB_MAXI,
    refresh = newton.REAC_ITER,
    searches = search.ITER_LINE_MAXI or newton.ITER_LINE_MAXI,
    steady_states = plan.all_steady and #plan.instants or 1,
    steps = #plan.instants - 1,
    step_lengths = schedule.step_lengths(plan),
    cut_levels = plan.cutting.levels or CUT_LEVELS,
    cut_parts = plan.cutting.parts or CUT_PARTS,
    shortest_step = plan.cutting.least_step,
  }
end

---@param problem Problem
---@param plan Schedule
local function require_capacities(problem, plan)
  for number = 1, (plan.all_steady or #plan.instants == 1) and 0 or problem.solid_count do
    local term = problem.terms[number]
    if not term.RHO_CP and not term.BETA then
      errors.input("a transient needs the heat capacity of %s; give it RHO_CP", term.label)
    end
  end
end

---@param args table
---@return Result
local function result_of(args)
  local resumed = args.RESULTAT or args.reuse
  if resumed and resumed.mesh ~= args.MODELE.mesh then
    errors.at(args, args.RESULTAT and "RESULTAT" or "reuse", "is on another mesh than the model")
  end
  return resumed or Result.create(args.MODELE)
end

---@param args table
---@param study Study
---@param problem Problem
---@return Result
local function solve(args, study, problem)
  local plan, archive = schedule.read(args), args.ARCHIVAGE or {}
  require_capacities(problem, plan)
  local run = setmetatable({ command = errors.path(args), problem = problem, plan = plan, result = result_of(args),
    theta = args.SCHEMA_TEMPS and args.SCHEMA_TEMPS.THETA or args.PARM_THETA or DEFAULT_THETA,
    kept = schedule.selector(archive, archive.PAS_ARCH), display = args.AFFICHAGE, convergence = {}, iterations = 0,
    clock = os.clock(), handle = problem:prepare() }, Run)
  run.observe = args.OBSERVATION and require "luaster.analysis.observation"(run.result, args.OBSERVATION)
  local csv = run.display and (run.display.UNITE or run.display.FICHIER) and study:output_file(run.display)
  if study.checking then
    run:march(#run.result.states > 0)
    return run.result
  end
  report.opening(run)
  run.stepper = steppers.create(run.handle, stepper_settings(args, plan, run.theta))
  local ok, failure = errors.try(run.march, run, #run.result.states > 0)
  log.end_progress()
  if csv and team.rank() == 0 then
    require("luaster.core.files").write(csv, CONVERGENCE_HEADER .. table.concat(run.convergence))
  end
  if not ok then
    errors.try(run.rescue, run)
    steppers.finish(run.stepper)
    failure.result = #run.result.states > 0 and run.result or nil
    error(failure)
  end
  report.closing(run)
  return run.result
end

---@param args table
---@param study Study
---@param problem Problem
---@return Result
return function(args, study, problem)
  local result = solve(args, study, problem)
  if #problem.model:members "body" > 10000 then
    collectgarbage() -- the collector does not see how large the numbering is
  end
  return result
end
