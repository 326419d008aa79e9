local porting = require "port.porting"
local support = require "support"

for _, topic in ipairs(porting.TOPICS) do
  describe("a ported study prints what Python does: " .. topic, function()
    for _, example in ipairs(porting.examples(topic)) do
      it(example.title, function()
        for _, checked in ipairs { false, true } do
          local env = porting.run(example.code, { checked = checked })
          assert.equal(example.output, (support.output(env):gsub(" +\n", "\n")))
        end
      end)
    end
  end)
end
