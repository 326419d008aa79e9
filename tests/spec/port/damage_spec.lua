-- Whatever a file holds, the porter gives Lua that compiles, or refuses it by file and line.
local errors = require "luaster.errors"
local port = require "luaster.port"
local porting = require "port.porting"
local support = require "support"

local ROUNDS = 6

local function damaged(text, donor)
  local from = math.random(#text)
  local start = math.random(#donor)
  local inserts = { "", string.char(math.random(0, 255)), donor:sub(start, start + math.random(12)) }
  local rest = math.random(8) > 1 and text:sub(from + math.random(0, 6)) or ""
  return text:sub(1, from - 1) .. inserts[math.random(#inserts)] .. rest
end

local function assert_handled(path, text)
  local ok, failure = errors.try(port.translate, support.write(path, text))
  local message = ok and "" or tostring(failure)
  local is_refusal = message:find("^[^\n]*/a%.%a+:%d+: ") and not message:find("past a limit of Lua")
  assert(
    ok or is_refusal or message:find("^[^\n]*/a%.%a+[: ]") and text:find("%z"),
    text .. "\n" .. message
  )
end

describe("a damaged file is ported or refused:", function()
  setup(function()
    support.state(support.study()):enter() -- keeps the notices
  end)

  for seed, topic in ipairs(porting.TOPICS) do
    it(topic, function()
      math.randomseed(seed)
      local path, examples = support.folder() .. "/a.comm", porting.examples(topic)
      for _, example in ipairs(examples) do
        for _ = 1, ROUNDS do
          assert_handled(path, damaged(example.code, examples[math.random(#examples)].code))
        end
      end
    end)
  end

  it("an .export file", function()
    math.randomseed(1)
    local folder, text =
      support.folder(), "P version 13.4\nF comm a.comm D 1\nF mmed ../a b.med D 20\nF resu /x/r R 8\n"
    support.write(folder .. "/a.comm", "DEBUT()")
    for _ = 1, 20 * ROUNDS do
      assert_handled(folder .. "/a.export", damaged(text, text))
    end
  end)
end)
