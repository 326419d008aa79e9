-- Turns a SOLVEUR block into the settings of the core's linear solvers.
local solver = {}

local METHODS = {
  AUTO = "automatic",
  MUMPS = "cholmod",
  MULT_FRONT = "cholmod",
  LDLT = "cholmod",
  CHOLMOD = "cholmod",
  UMFPACK = "umfpack",
  GCPC = "multigrid",
  PETSC = "petsc",
}

-- In PETSc's words. Any other is left to the default and OPTION_PETSC.
local PRECONDITIONERS = {
  BOOMER = "hypre",
  GAMG = "gamg",
  ML = "gamg",
  HPDDM = "gamg",
  LDLT_INC = "bjacobi",
  LDLT_SP = "lu",
  LDLT_DP = "lu",
  JACOBI = "jacobi",
  SOR = "sor",
  SANS = "none",
}

---@class SolverSettings
---@field method string
---@field tolerance? number
---@field max_iterations? integer
---@field krylov? string
---@field preconditioner? string
---@field options? string

---@param block? table a validated SOLVEUR
---@return SolverSettings
function solver.settings(block)
  block = block or {}
  local errors = require "luaster.errors"
  local settings = {
    method = METHODS[block.METHODE or "AUTO"],
    tolerance = math.max(block.RESI_RELA or 0, 0),
    max_iterations = block.NMAX_ITER,
  }
  if settings.tolerance >= 1 then
    errors.at(block, "RESI_RELA", "%g accepts any answer; use a value such as 1e-8", block.RESI_RELA)
  end
  if settings.method == "petsc" then
    settings.krylov = block.ALGORITHME and block.ALGORITHME:gsub("_LMP$", ""):lower()
    settings.preconditioner = PRECONDITIONERS[block.PRE_COND]
    settings.options = block.OPTION_PETSC
    return settings
  end
  for _, keyword in ipairs{"ALGORITHME", "OPTION_PETSC"} do
    if block[keyword] and block[keyword] ~= "" then
      errors.at(block, keyword, 'only PETSc takes it; add METHODE = "PETSC" or remove it')
    end
  end
  return settings
end

return solver
