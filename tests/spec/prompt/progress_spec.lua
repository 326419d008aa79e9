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
end)
