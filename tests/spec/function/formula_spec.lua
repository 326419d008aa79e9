local core = require "luaster.core.function"
local support = require "support"

local near, contains, fails = support.near, support.contains, support.fails

local X, Y = {}, {}
for i = 1, 301 do -- more than a block, and not whole groups
  X[i], Y[i] = (i % 25 - 12) / 4, 3 * math.sin(i)
end

-- The program, on arrays and with a uniform argument, against Lua's own run of the same function.
local function assert_agrees(f, what)
  assert.message(("%s: %s"):format(what, f.obstacle)).is_true(f.compiled)
  local varying, uniform = f:sample(X, Y), f:sample(0.75, Y)
  for i = 1, #X do
    local ok, failure = pcall(function()
      near(f.definition(X[i], Y[i]), varying[i], 1e-13, 1e-13)
      near(f.definition(0.75, Y[i]), uniform[i], 1e-13, 1e-13)
    end)
    if not ok then
      error(("%s at %g, %g: %s"):format(what, X[i], Y[i], failure))
    end
  end
  near(f.definition(X[7], Y[7]), f(X[7], Y[7]), 1e-13, 1e-13)
end

local function formula(source)
  return support.run(source .. '\nF = FORMULE{NOM_PARA = {"X", "Y"}, VALE = f}').F
end

describe("FORMULE", function()
  it("knows the mathematical names", function()
    local env = support.study()
    for text, expected in pairs {
      ["sin(pi / 6) + log(e)"] = 1.5, ["erf(X)"] = 0.8427007929497149, ["erfc(X)"] = 0.15729920705028513,
      ["tanh(X)"] = 0.7615941559557649, ["atan2(X, -X)"] = 0.75 * math.pi, ["pow(2, X + 2)"] = 8,
      ["log10(1000 * X)"] = 3, ["gamma(X + 4)"] = 24, ["hypot(3 * X, 4)"] = 5, ["int(-2.5 * X)"] = -2,
      ["max(X, 3, 2) - min(X, 0) + abs(-X)"] = 4, ["math.sqrt(4 * X)"] = 2, ["degrees(pi * X)"] = 180,
    } do
      near(expected, env.FORMULE { NOM_PARA = "X", VALE = text }(1), 1e-15)
    end
  end)

  it("sees keywords before globals, and globals as they were", function()
    local env = support.run [[
      a, b, e = 1, 2, 1000
      RAMP = DEFI_FONCTION{NOM_PARA = "INST", VALE = {0, 0, 1, 10}}
      F = FORMULE{NOM_PARA = "X", VALE = "a + b + e + RAMP(X)", b = 200}
      a = 50]]
    assert.equal(1206, env.F(0.5))
  end)

  it("explains a bad text at once", function()
    local function failure(text) return (fails(('DEPTH = 1 FORMULE{NOM_PARA = "X", VALE = %q}'):format(text))) end
    contains(failure "X**2", "write a power as a^b")
    contains(failure "X--1", "starts a comment")
    contains(failure "X * DEPHT", '"DEPHT" has no value')
    contains(failure "X * DEPHT", 'did you mean "DEPTH"?')
    contains(fails 'FORMULE{NOM_PARA = {"X", "X"}, VALE = "X"}', "twice")
  end)

  it("names the point where it has no value, compiled or not", function()
    for _, source in ipairs { "return math.sqrt(x)", "tostring(x) return math.sqrt(x)" } do
      local f = formula("function f(x) " .. source .. " end")
      contains(fails(function() f:sample({ 1, -2 }, 0) end),
        "the formula of study.lua:2 at X = -2, Y = 0: its value is not a")
    end
    contains(fails(function() formula "function f() end"(1, 2) end), "must return a number, not nil")
    contains(fails(function() formula "function f() error 'too hot' end"(1, 2) end), "too hot")
  end)

  it("has slopes, at the edge of its domain too", function()
    local f = formula "function f(x, y) return y * x^4 + 0 * math.sqrt(x - 1) end"
    near(2 * 4 * 300 ^ 3, core.slope(f, 1, 300, 2), 1e-9)
    near(8, core.slope(f, 1, { 2, 1 }, 2)[2], 1e-4)
  end)
end)

describe("a compiled formula", function()
  it("agrees with Lua on every operation", function()
    local env = support.run 'RAMP = DEFI_FONCTION{NOM_PARA = "X", VALE = {0, 1, 1, 5, 3, 2}}'
    for text in ([[
      7; X; X + Y; 1 - X; X * Y / (Y + 4); -X; X % 0.7; X % -0.7; 5 % (Y + 4); Y // 0.3; fmod(X, 0.7); X^2; X^3; Y^-5
      abs(X)^0.3; 2^X; X^11; X^0; abs(X)^(Y + 4); atan(X); atan(X, Y); atan2(Y, X); hypot(X, Y); copysign(X, Y)
      min(X, Y, 1); max(0, X); floor(Y) + ceil(X); sqrt(abs(Y)); exp(X); exp(-300 * X^2); expm1(X); log(X + 4)
      log(X + 4, 2) + log(X + 4, 10) + log(X + 4, Y + 5); log1p(X^2); sin(X) * cos(Y); tan(X / 3); asin(X / 3)
      acos(X / 3); sinh(X) + cosh(Y); tanh(X); asinh(X); acosh(X + 4); atanh(X / 4); erf(X); erfc(Y); gamma(X + 4)
      deg(X) + rad(Y); sign(X); trunc(Y); X < 1 and 2 or Y; X <= 1 and X >= -1 and Y or 0; X == 1 and 5 or 6
      X ~= 0.25 and 1 or 0; not (X > 0 or Y > X) and 1 or 2; X > 0 and log(X) or 0; X >= 0 and RAMP(X) or Y
      Y > 0 and (X > 0 and RAMP(X) * RAMP(Y) or 1) or 2; ({4, X, Y})[2]; X == nil and 1 or 2; X and Y
    ]]):gmatch("[^;\n]*[^;%s]") do
      assert_agrees(env.FORMULE { NOM_PARA = { "X", "Y" }, VALE = text }, text)
    end
  end)

  it("agrees with Lua on branches, loops, tables and calls", function()
    for _, source in ipairs {
      "function f(x, y) if x < 0 then return y elseif x < 1 then y = 2 * y else y = y + x end return y + 1 end",
      "function f(x) local s = 0 for n = 1, 40 do if x > n / 10 then s = s + math.sin(n * x) / n end end return s end",
      "function f(x) for t = 2, -2, -0.5 do if x > t then return t end end return 9 end",
      "function f(x) local n = 0 for i = 1, 5 do if x * i > 4 then break end n = i end return n end",
      "function f(x) local n = 3 while n > 0 do x, n = x * x / 4, n - 1 end return x end",
      "C = {2, 3, 5} function f(x) local s = 0 for i, c in ipairs(C) do s = s * x + c * i end return s / #C end",
      "local function g(x, t) return math.exp(-x / t[1]) end function f(x) return g(x, {2.0}) end",
      "local P = {beam = {q = 3}} function f(x) return P.beam.q * (P.missing or x) end",
      "local function inside(x, y) return x^2 + y^2 < 4 end function f(x, y) return inside(x, y) and 1 or 0 end",
      "function f(x, y) local a, b = x > 0, y > 0 return (a and not b or b and not a) and x or y end",
      "local function sort(a, b) if a < b then return a, b end return b, a end\n"
        .. "function f(...) local a, b = sort(...) return a - 2 * b + select('#', ...) end",
      "local function p(x, n) return n == 0 and 1 or x * p(x, n - 1) end function f(x) return p(x, 5) end",
      "function f(x, y) local v = {x = x} v.y = y return v.x * v.y + (type(x) == 'number' and 1 or 0) end",
      "G = FORMULE{NOM_PARA = 'T', VALE = 'T > 0 and T^2 or 1'} K = DEFI_CONSTANTE{VALE = 4}\n"
        .. "function f(x, y) return G(x) - G(y) * K(x) end",
      "N = DEFI_NAPPE{NOM_PARA = 'A', PARA = {-3, 3}, NOM_PARA_FONC = 'B',\n"
        .. "DEFI_FONCTION = {{VALE = {-3, 1, 3, 2}}, {VALE = {-3, 7, 3, 0}}}} function f(x, y) return N(y, x) end",
    } do
      assert_agrees(formula(source), source)
    end
  end)

  it("agrees with Lua on random programs", function()
    math.randomseed(1)
    local function pick(list) return list[math.random(#list)] end
    local function expand(text, depth)
      return (text:gsub("%u", function(symbol)
        local rules = {
          V = { "x", "y", "a", "b" },
          E = depth > 4 and { "V", "2", "0.5" } or { "V", "(E + E)", "(E * 0.5 - 1)", "math.min(E, E)",
            "(C and E or E)" },
          C = depth > 4 and { "p", "V < 1" } or { "E < E", "E >= 1", "(C and C)", "(C or C)", "not (C)", "p" },
          S = depth > 2 and { "V = E", "p = C" } or { "S S", "if C then S end", "if C then S else S end",
            "if C then return E end", "for _ = 1, 2 do S if C then break end S end" },
        }
        return expand(pick(rules[symbol]), depth + 1)
      end))
    end
    local env = support.study()
    for _ = 1, 60 do
      local source = expand("return function(x, y) local a, b, p = 1, x, false S S S return E + a end", 0)
      assert_agrees(env.FORMULE { NOM_PARA = { "X", "Y" }, VALE = load(source)() }, source)
    end
  end)

  it("is left to Lua when it has effects, or cannot be followed", function()
    for source, expected in pairs {
      ["local n = 0 function f() n = n + 1 return n end"] = 3,
      ["local seen = {} function f(x) seen[#seen + 1] = x return #seen end"] = 3,
      ["function f(x) return ({5, 6, 7})[x] end"] = 7,
      ["function f(x) local n = 0 while x > 0 do x, n = x - 1, n + 2 end return n end"] = 6,
      ["function f(x) return #('%.1f'):format(x) end"] = 3,
      ["function f(x) local t = {1} if x > 2 then t[1] = 8 end return t[1] end"] = 8,
      ["function f(x) return math.random(4, 4) end"] = 4,
      ["function f(x) return math.type(x) == 'float' and 1 or 0 end"] = 1,
    } do
      local f = formula(source)
      assert.message(source).is_false(f.compiled)
      assert.equal(expected, f:sample({ 1, 2, 3 }, 0)[3])
      contains(tostring(f), "runs in Lua")
    end
  end)

  it("follows the variables of its function", function()
    local env = support.run [[
      local gain = 1
      POWER, BEAM = 2, {width = 3}
      F = FORMULE{NOM_PARA = "X", VALE = function(x) return gain * POWER * BEAM.width * x + later(x) end}
      function later() return 0 end
      DEFI_CONSTANTE{VALE = 0}
      FIRST, COMPILED = F(1), F.compiled
      gain = 10
      SECOND = F(1)
      POWER, BEAM.width = 5, 7
      DEFI_CONSTANTE{VALE = 0}]]
    assert.same({ 6, true, 60 }, { env.FIRST, env.COMPILED, env.SECOND })
    assert.equal(350, core.evaluate(env.F, 1))
    assert.is_true(env.F.compiled)
  end)

  it("is forgotten once it is garbage", function()
    for _ = 1, 20 do
      support.run "A = 1 F = FORMULE{NOM_PARA = 'X', VALE = function(x) return A * x end} A = 2"
      local env = support.run "G = FORMULE{NOM_PARA = 'X', VALE = '2 * X'}"
      collectgarbage()
      assert.equal(3, env.DEFI_CONSTANTE { VALE = 3 }())
    end
  end)

  it("fails where a table that it calls does", function()
    local f = formula "T = DEFI_FONCTION{NOM_PARA = 'X', VALE = {0, 0, 1, 1}} function f(x) T(x) return 1 end"
    assert.is_true(f.compiled)
    contains(fails(function() f:sample({ 0.5, 2 }, 0) end), "2 is outside its range")
  end)
end)
