local support = require "support"
local hard = require "solver.problems"

describe("the multigrid", function()
  local env = support.study()

  -- Where point smoothing cannot follow the strong direction, it is only asked to converge.
  local MOST_ITERATIONS = setmetatable({
    ["flat HEXA20"] = 150, ["flat TRIA6"] = 70, ["a turned anisotropy of 1000"] = 80,
    ["an anisotropy of 1000 in TETRA10"] = 150, ["a transient with no capacity in part"] = 150,
    ["many short steps"] = 800, ["a conductivity that varies tenfold"] = 80,
    ["a face of given mean temperature"] = 100,
  }, {__index = function() return 25 end})

  for _, problem in ipairs(hard.problems(env, 16)) do
    it("agrees with the direct solver to 1e-7 on " .. problem.name, function()
      local iterated = problem.solve{METHODE = "GCPC"}
      local iterations = support.output(env):match(".*solver: conjugate.-(%d+) iterations")
      assert.is_true(tonumber(iterations) <= MOST_ITERATIONS[problem.name], iterations .. " iterations")
      support.near(0, hard.difference(problem.solve{METHODE = "MUMPS"}, iterated), 0, 1e-7)
    end)
  end

  it("is as accurate when a relation imposes a sum far above any temperature", function()
    local case = require "thermal.case".new{cells = 30}
    local ones = case.env.CREA_CHAMP{OPERATION = "AFFE", TYPE_CHAM = "NOEU_TEMP_R", MAILLAGE = case.mesh,
      AFFE = {TOUT = "OUI", NOM_CMP = "TEMP", VALE = 1}}
    local result = case:solve({LIAISON_CHAMNO = {CHAM_NO = ones, COEF_IMPO = 31 ^ 2}}, {SOLVEUR = {METHODE = "GCPC"}})
    support.near(0, hard.difference(ones:values(), (result:field("TEMP"):values())), 0, 1e-7)
  end)
end)
