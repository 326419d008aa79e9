-- Code_Aster's TestCase, whose assertions print OK or NOOK as TEST_RESU does.

local environment = require "luaster.environment"
local errors = require "luaster.errors"
local format = require "luaster.port.runtime.format"
local log = require "luaster.log"
local number = require "luaster.port.runtime.number"
local value = require "luaster.port.runtime.value"

---@class port.TestCase
---@field study Study
local TestCase = { __name = "TestCase" }
TestCase.__index = TestCase

---@param passed boolean
---@param claim string
---@param message any
function TestCase:judge(passed, claim, message)
  if not self.study.checking then
    local line = ("%s: %s"):format(message and format.str(message) or errors.location(), claim)
    log.print("%-4s %s", passed and "OK" or "NOOK", (line:gsub("%c", " ")))
    self.study:record_check(passed)
  end
end

---@type table<string, {[1]: string, [2]: fun(a: any, b: any): boolean}>
local RELATIONS = {
  assertEqual = { "==", value.equal },
  assertNotEqual = { "!=", function(a, b) return not value.equal(a, b) end },
  assertLess = { "<", function(a, b) return value.compare(a, b) < 0 end },
  assertGreater = { ">", function(a, b) return value.compare(a, b) > 0 end },
  assertLessEqual = { "<=", function(a, b) return value.compare(a, b) < 0 or value.equal(a, b) end },
  assertGreaterEqual = { ">=", function(a, b) return value.compare(a, b) > 0 or value.equal(a, b) end },
}

for name, relation in pairs(RELATIONS) do
  ---@param self port.TestCase
  ---@param a any
  ---@param b any
  ---@param message any
  TestCase[name] = function(self, a, b, message)
    self:judge(relation[2](a, b), ("%s %s %s"):format(format.repr(a), relation[1], format.repr(b)), message)
  end
end

for name, wanted in pairs { assertTrue = true, assertFalse = false } do
  ---@param self port.TestCase
  ---@param x any
  ---@param message any
  TestCase[name] = function(self, x, message)
    self:judge(value.bool(x) == wanted, ("%s is %s"):format(format.repr(x), wanted), message)
  end
end

---@param a number
---@param b number
---@param places integer? 7 by default
---@param message any
---@param delta number? in place of `places`
function TestCase:assertAlmostEqual(a, b, places, message, delta)
  local gap = math.abs(a - b)
  local passed = a == b or (delta and gap <= delta or not delta and gap < 1e15 and number.round(gap, places or 7) == 0)
  local tolerance = delta and format.repr(delta) or ("%d places"):format(places or 7)
  self:judge(passed, ("%s == %s within %s"):format(format.repr(a), format.repr(b), tolerance), message)
end

--- Each assertion has printed its line.
function TestCase.printSummary() end

return {
  ---@param globals table
  ---@return port.TestCase
  TestCase = function(globals)
    return setmetatable({ study = environment.study_of(globals) }, TestCase)
  end,
}
