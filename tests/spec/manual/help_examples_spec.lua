local index = require "luaster.help.index"
local lfs = require "lfs"
local prelude = require "manual.prelude"
local support = require "support"

describe("the example of", function()
  after_each(function()
    lfs.chdir(support.root)
  end)

  local seen = {}
  for _, subject in ipairs(index.subjects()) do
    local example = subject.entry.example
    if example and not seen[example] then
      seen[example] = true
      it(subject.path .. " runs, and its checks pass", function()
        local folder = support.folder()
        lfs.chdir(folder)
        local env = support.run(prelude, { folder = folder })
        support.run(example, { env = env })
        assert.message(support.output(env)).equal(0, support.state(env).checks.failed)
      end)
    end
  end
end)
