-- Compares a value with those that a block of catalog/blocks/comparison.yaml expects, and prints one
-- line for each comparison that starts with OK, NOOK or SKIP.
local errors = require "luaster.errors"
local log = require "luaster.log"

local comparison = {}

local MACHINE_ZERO = 1e-16

---Under TEST_RESU/RESU a tolerance may be a pair, whose second value serves to find the instant.
---@param setting any
---@return any
local function first(setting)
  return type(setting) == "table" and setting[1] or setting
end

---@param value number
---@param candidates number[]
---@param magnitudes boolean
---@return number
local function nearest(value, candidates, magnitudes)
  local best
  for _, candidate in ipairs(candidates) do
    candidate = magnitudes and math.abs(candidate) or candidate
    if not best or math.abs(candidate - value) < math.abs(best - value) then
      best = candidate
    end
  end
  return best
end

---@param value number
---@param expected number
---@param tolerance number
---@param relative boolean
---@return boolean passed, string details
local function measure(value, expected, tolerance, relative)
  local gap = math.abs(value - expected)
  local passed = gap <= tolerance * (relative and math.abs(expected) or 1)
  if relative and expected == 0 then
    return passed, passed and "equal" or 'only 0 is relatively near 0: use CRITERE = "ABSOLU"'
  end
  return passed, ("%s error %.2g, tolerance %.2g"):format(relative and "relative" or "absolute",
    relative and gap / math.abs(expected) or gap, tolerance)
end

---@param block table
---@param value number
---@param expected number
---@return boolean passed, string details
local function judge_reference(block, value, expected)
  return measure(value, expected, block.PRECISION, first(block.CRITERE) ~= "ABSOLU")
end

---@param block table
---@param value number
---@param expected number
---@param floor number? A relative error that passes whatever the block says.
---@return boolean? passed Nil for a comparison that is skipped.
---@return string details
local function judge_regression(block, value, expected, floor)
  local tolerance, relative = first(block.TOLE_MACHINE), first(block.CRITERE) ~= "ABSOLU"
  if block.VALE_CALC and math.abs(expected) < MACHINE_ZERO then
    if not block.ORDRE_GRANDEUR then
      return nil, "a VALE_CALC of zero needs ORDRE_GRANDEUR"
    end
    return measure(value, expected, tolerance * math.abs(block.ORDRE_GRANDEUR), relative)
  end
  local passed, details = measure(value, expected, tolerance, relative)
  if not passed and floor and measure(value, expected, floor, true) then
    return measure(value, expected, floor, true)
  end
  return passed, details
end

---@param value string
---@param candidates string[]
---@return boolean passed, string report
local function compare_text(value, candidates)
  local passed = false
  for _, candidate in ipairs(candidates) do
    passed = passed or candidate:gsub(" +$", "") == value:gsub(" +$", "")
  end
  return passed, ('"%s", expected "%s"'):format(value, table.concat(candidates, '" or "'))
end

local KINDS = {
  { keyword = "VALE_CALC", judge = judge_regression },
  { keyword = "VALE_REFE", judge = judge_reference },
}

---@param study table
---@param block table
---@param kind {keyword: string, judge: function}
---@param value number|string
---@return boolean? passed
---@return string? report Nil if the block expects no value of this kind.
local function compare(study, block, kind, value)
  local texts, numbers = block[kind.keyword .. "_K"], block[kind.keyword] or block[kind.keyword .. "_I"]
  if type(value) == "string" and numbers then
    errors.at(block, kind.keyword, 'the value is the text "%s"; use %s_K', value, kind.keyword)
  elseif type(value) == "number" and texts then
    errors.at(block, kind.keyword .. "_K", "the value is the number %.12g; use %s", value, kind.keyword)
  elseif texts then
    return compare_text(value, texts)
  elseif numbers then
    value = block.VALE_ABS and math.abs(value) or value
    local expected = nearest(value, numbers, block.VALE_ABS)
    local passed, details = kind.judge(block, value, expected, study.tolerance_floor)
    return passed, ("%.12g, expected %.12g, %s"):format(value, expected, details)
  end
end

---@param study table
---@param block table
---@param value number|string
---@param subject string What the value is: "TEMP at node N3, order 0".
function comparison.check(study, block, value, subject)
  if study.checking then
    return
  end
  if block.REFERENCE and not (block.VALE_REFE or block.VALE_REFE_I or block.VALE_REFE_K) then
    errors.at(block, "REFERENCE", "there is no reference value; add VALE_REFE")
  end
  local label = block.LEGENDE and block.LEGENDE .. ": " or ""
  for _, kind in ipairs(KINDS) do
    local passed, report = compare(study, block, kind, value)
    if report then
      local origin = kind.keyword == "VALE_REFE" and block.REFERENCE or kind.keyword
      local verdict = passed == nil and "SKIP" or passed and "OK" or "NOOK"
      local line = ("%s%s = %s (%s)"):format(label, subject, report, origin):gsub("%c", " ")
      log.print("%-4s %s", verdict, line)
      if passed ~= nil then
        study:record_check(passed)
      end
    end
  end
end

return comparison
