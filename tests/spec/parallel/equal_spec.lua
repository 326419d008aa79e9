local ranks = require "parallel.ranks"
local support = require "support"

--- Each check's line without its figures, and the value that it found.
local function checks_of(run)
  assert.message(run.stdout .. run.stderr).equal(0, run.status)
  local checks = {}
  for what, value, tolerance in run.stdout:gmatch("\nOK +([^\n]-) = (%S+), expected [^\n]-tolerance (%S+)") do
    checks[#checks + 1] = { what = what, value = tonumber(value), tolerance = tonumber(tolerance) }
  end
  return checks
end

describe("the validation studies", function()
  local serial = checks_of(support.luaster { "test", "testcases" })

  for count = 1, 3 do
    it(("print the serial values once on %d ranks"):format(count), function()
      local checks = checks_of(ranks.run(count, { "test", "testcases" }))
      assert.is_true(#serial > 200)
      assert.equal(#serial, #checks)
      for i, check in ipairs(checks) do
        assert.equal(serial[i].what, check.what)
        -- Some values are themselves errors, or zero.
        support.near(serial[i].value, check.value, 1e-6, math.min(serial[i].tolerance, 1e-6))
      end
    end)
  end
end)

describe("problems that are hard for a multigrid", function()
  it("give the direct solver's field on 3 ranks, with walls and relations across them", function()
    local hard, folder = require "solver.problems", support.folder()
    support.write(folder .. "/study.lua", ([[
      for i, problem in ipairs(dofile(%q).problems(_ENV, 10)) do
        local values = problem.solve{METHODE = "GCPC"}
        local file <close> = io.open(i .. ".values", "w")
        file:write("return {", table.concat(values, ","), "}")
      end]]):format(support.root .. "/tests/spec/solver/problems.lua"))
    local run = ranks.run(3, { "study.lua", cwd = folder })
    assert.message(run.stderr).equal(0, run.status)
    support.contains(run.stdout, "PETSc on 3 ranks, cg with hypre")
    for i, problem in ipairs(hard.problems(support.study(), 10)) do
      local values = dofile(("%s/%d.values"):format(folder, i))
      local difference = hard.difference(problem.solve { METHODE = "MUMPS" }, values)
      assert.message(("%s: %g"):format(problem.name, difference)).is_true(difference < 1e-7)
    end
  end)
end)
