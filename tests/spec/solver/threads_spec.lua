local hard = require "solver.problems"
local process = require "luaster.core.process"
local support = require "support"

describe("threads", function()
  local initial = process.threads()
  teardown(function()
    process.threads(initial)
  end)

  local CHOSEN = { ["a wall between two blocks"] = true, ["two blocks tied node to node"] = true, HEXA20 = true,
    ["a conductivity that varies tenfold"] = true }
  for _, problem in ipairs(hard.problems(support.study(), 22)) do
    if CHOSEN[problem.name] then
      it("give the same digits each time, and the field of one thread, on " .. problem.name, function()
        process.threads(1)
        local alone = problem.solve {}
        process.threads(3)
        local shared = problem.solve {}
        assert.same(shared, problem.solve {})
        support.near(0, hard.difference(alone, shared), 0, 1e-7)
      end)
    end
  end
end)
