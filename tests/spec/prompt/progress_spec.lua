local support = require "support"

describe("progress in a log", function()
  it("is a plain line every ten seconds, with the time left", function()
    local outcome = support.luaster{ stdin = [[
      process, log = require "luaster.core.process", require "luaster.log"
      for second = 0, 25 do
        process.clock = function() return second end
        log.progress("steps", second / 100)
      end]] }
    assert.equal("steps: 10%, 1 min 30 s left\nsteps: 20%, 1 min 20 s left\n", outcome.stdout .. outcome.stderr)
  end)

  it("is that of the whole task, while a part of it is slow", function()
    local outcome = support.luaster{ stdin = [[
      process, log = require "luaster.core.process", require "luaster.log"
      for second = 0, 15 do
        process.clock = function() return second end
        log.progress(second < 2 and "steps" or "solving", second / 20)
      end]] }
    assert.equal("steps: 5%, 3 min 10 s left\n", outcome.stdout .. outcome.stderr)
  end)
end)
