local hard = require "solver.problems"
local process = require "luaster.core.process"
local support = require "support"

describe("threads", function()
  local initial = process.threads()
  teardown(function()
    process.threads(initial)
  end)

  it("soon stop spinning, unless the user has a policy", function()
    local function spins(policy)
      local pipe <close> = io.popen(("env -u OMP_WAIT_POLICY -u GOMP_SPINCOUNT OMP_DISPLAY_ENV=verbose %s %s 2>&1")
        :format(policy, support.quote(support.program) .. " --version"))
      return tonumber(pipe:read "a":match "GOMP_SPINCOUNT = '(%d+)'")
    end
    assert.equal(3000, spins "")
    assert.equal(7, spins "GOMP_SPINCOUNT=7")
    assert.equal(0, spins "OMP_WAIT_POLICY=passive")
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
