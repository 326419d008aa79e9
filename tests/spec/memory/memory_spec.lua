-- However memory runs out, a study ends well or with status 3 and advice, and leaves no broken file.
-- CI fails a sample of the allocations; with EVERY_PLACE=1 in the environment, each place fails in turn.
local files = require "luaster.core.files"
local path = require "luaster.path"
local support = require "support"

local STUDIES = support.root .. "/tests/spec/memory/studies/"
local ALLOCATOR = path.folder(support.program) .. "/tests/libfailing_allocator.so"
local EVERY_PLACE = os.getenv("EVERY_PLACE")

--- Whether the run failed, as it may only for lack of memory.
local function ran_short(run, checks, trial)
  local report = ("%s: status %d\n%s"):format(trial, run.status, run.stderr)
  if run.status == 0 then
    assert.message(report).equal(checks, select(2, run.stdout:gsub("%f[%w]OK ", "")))
    return false
  end
  assert.message(report).equal(3, run.status)
  assert.message(report).truthy(run.stderr:find("out of memory[^\n]*; %l"))
  return true
end

describe("when an allocation fails", function()
  local function run_study(settings)
    local folder = support.folder()
    support.write(folder .. "/result.vtu", "old")
    settings.LD_PRELOAD = ALLOCATOR
    local run = support.luaster{ "--threads", 1, STUDIES .. "study.lua",
      support.root .. "/testcases/meshes/tplv101a.mail", folder, env = settings, before = "ulimit -t 20" }
    assert.same({ "result.vtu" }, files.list(folder))
    local result = support.read(folder .. "/result.vtu")
    assert.is_true(result:find("</VTKFile>\n$") ~= nil or result == "old" and run.status ~= 0)
    return run
  end

  -- Lua collects its garbage and asks again, so it takes two failures to refuse it.
  for _, case in ipairs{
    { "once, at some place", count = 1, by_call = 0, sample = 40 },
    { "for good, from some place on", count = math.maxinteger, by_call = 0, sample = 23 },
    { "twice, at some moment", count = 2, by_call = 1, sample = 30 },
  } do
    it(case[1], function()
      local places = tonumber(run_study{ FAIL_BY_CALL = case.by_call }.stderr:match("(%d+) places"))
      local sample = EVERY_PLACE and math.min(places, 3000) or case.sample
      local failures = 0
      for i = 1, sample do
        local place = i * places // sample
        local run = run_study{ FAIL_PLACE = place, FAIL_COUNT = case.count, FAIL_BY_CALL = case.by_call }
        failures = failures + (ran_short(run, 2, "place " .. place) and 1 or 0)
      end
      assert.is_true(failures > sample / 2)
    end)
  end
end)

describe("under ulimit -v", function()
  --- Raises the limit until the study passes.
  local function sweep(megabytes, growth, study, argument)
    local failures = 0
    local function run()
      local limits = ("ulimit -s 8192 && ulimit -t 20 && ulimit -v %.0f"):format(1024 * megabytes)
      return support.luaster{ "--threads", 2, STUDIES .. study, argument, before = limits }
    end
    while ran_short(run(), 1, megabytes .. " MB") do
      failures, megabytes = failures + 1, megabytes * (EVERY_PLACE and growth ^ 0.1 or growth)
      assert.is_true(megabytes < 2000)
    end
    assert.is_true(failures > 2)
  end

  it("the threads and the multigrid run short cleanly", function()
    sweep(12, 1.04, "large.lua", "GCPC")
  end)

  it("so do CHOLMOD and OpenBLAS", function()
    sweep(100, 1.5, "large.lua", "MULT_FRONT")
  end)

  it("so do MED, UMFPACK and Cairo, and they leave no partial file", function()
    local folder = support.folder()
    sweep(24, 1.5, "files.lua", folder)
    assert.equal(5, #files.list(folder))
  end)
end)

describe("the status of os.exit", function()
  it("is not taken for a library's lack of memory", function()
    local run = support.luaster{ support.write(support.folder() .. "/stop.lua", "os.exit(1)") }
    assert.same({ status = 1, stdout = "", stderr = "" }, run)
  end)
end)

describe("a long history", function()
  it("does not stay in memory, and leaves no file", function()
    local folder = support.folder()
    local run = support.luaster{ STUDIES .. "long.lua", env = { TMPDIR = folder } }
    assert.is_false(ran_short(run, 3, "long.lua"))
    assert.is_true(tonumber(run.stdout:match("(%d+) MB at the peak")) < 100)
    assert.same({}, files.list(folder))
  end)

  it("that its disk cannot hold gives status 3 and advice", function()
    local run = support.luaster{ STUDIES .. "long.lua", before = "ulimit -f 1000" }
    assert.equal(3, run.status)
    assert.matches("cannot store a state in .*; set TMPDIR", run.stderr)
  end)
end)
