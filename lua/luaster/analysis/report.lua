-- What a solve tells its user: the model's size, Newton's iterations, the outcome.
local balance = require "luaster.analysis.balance"
local log = require "luaster.log"
local object = require "luaster.object"
local problems = require "luaster.core.problem"
local steppers = require "luaster.core.stepper"
local text = require "luaster.text"

local report = {}

local NOTABLE_ENERGY_ERROR = 0.05
local POWER_UNITS = { [2] = "W per m of depth", [3] = "W" }

---@param run Run
function report.opening(run)
  local model, plan = run.problem.model, run.plan
  local nodes, unknowns, box = problems.size(run.handle)
  for axis = 1, 3 do
    box[axis] = axis <= model.dimension and ("%.4g"):format(box[axis]) or nil
  end
  local first, last, steps = plan.instants[1], plan.instants[#plan.instants], #plan.instants - 1
  log.info("%s: %s, %s (%d unknown), %s, size %s", run.command, table.concat(model.modellings, " and "),
    text.count(nodes, "node"), unknowns, text.count(#model:members "body", "cell"), table.concat(box, " x "))
  log.info("  %s", steps == 0 and "steady state" .. (first ~= 0 and (" at instant %g"):format(first) or "")
    or plan.all_steady and ("%d steady states, at instants %g to %g"):format(steps + 1, first, last)
    or ("%s from %g to %g, theta %g, starting from %s"):format(text.count(steps, "step"), first, last, run.theta,
      plan.settles and "the steady state" or plan.origin))
end

---Prints Newton's iterations as AFFICHAGE asks, and keeps them for its file.
---@param run Run
---@param step integer
---@param time number
function report.step(run, step, time)
  local iterations, display = steppers.iterations(run.stepper), run.display
  run.iterations = run.iterations + #iterations
  if not display then
    return
  end
  local shown = step % (display.PAS or 1) == 0
  for number, iteration in ipairs(iterations) do
    table.insert(run.convergence, ("%.12g,%d,%.6e,%.6e,%.6g\n"):format(time, number, table.unpack(iteration)))
    if shown then
      log.info("  instant %g, iteration %d: residual %.2e relative, %.2e largest%s", time, number, iteration[1],
        iteration[2], iteration[3] < 1 and (", step length %.3g"):format(iteration[3]) or "")
    end
  end
  if shown and display.INFO_TEMPS then
    log.info("  instant %g: %.3f s of processor time so far", time, os.clock() - run.clock)
  end
end

---The largest error in the capacity, over some temperatures, of an enthalpy made of chords.
---@param capacity Function
---@param low number
---@param high number
---@return number error relative
---@return number? temperature
local function chord_error(capacity, low, high)
  local T, c, worst, where = capacity.abscissae, capacity.ordinates, 0, nil
  for k = 2, #T do
    for _, at in ipairs(T[k] > low and T[k - 1] < high and { math.max(T[k - 1], low), math.min(T[k], high) } or {}) do
      local exact, mean = c[k - 1] + (c[k] - c[k - 1]) * (at - T[k - 1]) / (T[k] - T[k - 1]), (c[k] + c[k - 1]) / 2
      local relative = exact > 0 and math.abs(mean - exact) / exact or mean > 0 and 1 or 0
      if relative > worst then
        worst, where = relative, at
      end
    end
  end
  return worst, where
end

---@param run Run
---@param low number
---@param high number the temperatures that it went through
local function warn_of_coarse_capacities(run, low, high)
  local seen = {}
  for _, term in ipairs(run.problem.terms) do
    local material = term.material
    if material and material.capacity and not seen[material] then
      seen[material] = true
      local worst, where = chord_error(material.capacity, low, high)
      if worst > NOTABLE_ENERGY_ERROR then
        log.warning('near %g degrees, %s stores heat with an error of %.0f%%, because each interval of its RHO_CP '
          .. 'counts with its mean; add points to the table, or ENTHALPIE = "EXACTE"', where, object.name(material),
          100 * worst)
      end
    end
  end
end

---@param run Run
function report.closing(run)
  local result, model = run.result, run.problem.model
  local state = result.states[#result.states]
  local solver, low, high = steppers.finish(run.stepper)
  warn_of_coarse_capacities(run, low, high)
  local least, greatest = result:field("TEMP", state):extremes()
  local when = #run.plan.instants > 1 and (" at instant %g"):format(state.time) or ""
  local newton = run.iterations > 0 and "; " .. text.count(run.iterations, "Newton iteration") or ""
  log.info("  solver: %s%s", solver, newton)
  log.info("  TEMP from %.6g to %.6g%s", least.value, greatest.value, when)
  log.info("  heat balance (%s): %s", POWER_UNITS[model.axisymmetric and 3 or model.dimension],
    balance.short(result, state, run.handle))
end

return report
