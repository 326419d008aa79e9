-- The functions and methods of Python that can be ported. Each is the function of the same name
-- in `luaster.port.runtime`, unless Lua has it.

local tree = require "luaster.port.tree"

---@class port.Routine
---@field name string in the run-time module
---@field result string kinds, or the name of a rule of `analyse/results.lua`
---@field parameters string[] as keywords may name them
---@field least integer arguments
---@field most number
---@field lua string? what Lua calls it
---@field is_math boolean?
---@field is_value boolean? a constant, not a function
---@field module string? the one that holds it, if it is no builtin
---@field in_study boolean? it takes the study's globals first
---@field is_own boolean? its receiver has it as a Lua method
---@field shows boolean? it tells tuples from lists, as `str` does

local library = { functions = {}, methods = {} }

--- Reads lines `names(parameters) result`; `?` marks an optional parameter, `...` any number.
--- A parameter called `file` is a name that starts at the study's folder.
---@param routines table<string, port.Routine>
---@param declarations string
---@param traits table?
local function declare(routines, declarations, traits)
  for names, list, result in declarations:gmatch("%s*([^\n(]+)(%b()) ([^\n]+)") do
    for name in names:gmatch("%S+") do
      local routine = { name = name, result = result, parameters = {}, least = 0 }
      for parameter, optional in list:gmatch("([%w_]+)(%??)") do
        table.insert(routine.parameters, parameter)
        routine.least = routine.least + (optional == "" and 1 or 0)
      end
      routine.most = list:find("...", 1, true) and math.huge or #routine.parameters
      for trait, value in pairs(traits or {}) do
        routine[trait] = value
      end
      routines[name] = routine
    end
  end
end

local functions = library.functions

declare(
  functions,
  [[
  sin cos tan asin acos atan exp sqrt degrees radians(x) float
  sinh cosh tanh asinh acosh atanh log10 log2 log1p expm1 fabs erf erfc gamma(x) float
  atan2 hypot copysign fmod(x, y) float
  log(x, base?) float
  floor ceil trunc(x) int
  factorial(x) nat
  fsum(values) float
  isnan isinf isfinite(x) bool
  isclose(a, b, rel_tol?, abs_tol?) bool
]],
  { is_math = true }
)
declare(functions, "pi e tau inf() float", { is_math = true, is_value = true })
declare(
  functions,
  [[
  abs(x) number
  round(number, ndigits?) round
  pow(base, exp) power
  divmod(x, y) divmod
  int(x, base?) int
  float(x) float
  bool all any(x) bool
  len ord(x) nat
  chr(x) str
  min max(x, ...) extreme
  sum(iterable, start?) sum
  range(start, stop?, step?) range
  enumerate(iterable, start?) enumerate
  zip(x, ...) zip
  list reversed(iterable?) list
  tuple(iterable?) tuple
  sorted(iterable, key?, reverse?) sorted
  map(f, x, ...) map
  filter(f, x) filter
  dict(pairs?) dict
  print(...) none
]]
)
declare(
  functions,
  [[
  str repr(x) str
  format(x, spec?) str
  isinstance(x, class) bool
]],
  { shows = true }
)
declare(functions, "deepcopy(x) same", { shows = true, module = "copy" })
declare(functions, "open(file, mode?, encoding?) any", { in_study = true })
declare(functions, "time perf_counter() float", { module = "time" })
declare(functions, "exit(status?) none", { module = "sys" })
declare(functions, "affiche(unit, text) none", { module = "code_aster" })
declare(functions, "UTMESS(code, idmess, valk?, vali?, valr?) none", { module = "code_aster", shows = true })
declare(functions, "stdout() any", { module = "sys", is_value = true })
declare(
  functions,
  [[
  getcwd() str
  mkdir(file) none
  makedirs(file, exist_ok?) none
]],
  { module = "os", in_study = true }
)
declare(
  functions,
  [[
  abspath(file) str
  exists isfile isdir(file) bool
]],
  { module = "os.path", in_study = true }
)
declare(
  functions,
  [[
  join_path(name, ...) str
  basename dirname(name) str
  splitext(name) words
]],
  { module = "os.path" }
)
declare(
  functions,
  [[
  Mesh() object
  TestCase() any
]],
  { module = "code_aster", in_study = true }
)

for name in pairs(tree.set "sin cos tan asin acos atan exp sqrt log floor ceil abs pi") do
  functions[name].lua = "math." .. name
end
for name, lua in pairs { degrees = "deg", radians = "rad", atan2 = "atan", e = "exp(1)", inf = "huge" } do
  functions[name].lua = "math." .. lua
end

-- The first parameter is the receiver.
declare(
  library.methods,
  [[
  append(list, item) store
  insert(list, index, item) store
  extend(list, items) store_items
  update(dict, other?) update
  sort(list, key?, reverse?) sort
  reverse clear(list) none
  remove(list, item) none
  pop(container, key?, default?) get
  get(dict, key, default?) get
  setdefault(dict, key, default) setdefault
  index count(container, item) nat
  copy(container) same
  keys(dict) list
  values(dict) values
  items(dict) items
  has_key(dict, key) bool
  upper lower capitalize(text) str
  strip lstrip rstrip(text, characters?) str
  ljust rjust center(text, width, fill?) str
  zfill(text, width) str
  replace(text, old, new, count?) str
  join(text, items) str
  split(text, sep?, maxsplit?) words
  splitlines(text) words
  startswith endswith(text, affix) bool
  isdigit(text) bool
  find(text, part) int
  format(text, ...) str
  EXTR_TABLE(table) extract
  EXTR_COMP(field, comp, lgno?, topo?) extract
  max min sum mean(array) float
  get_nrow(table) nat
  LIST_CHAMPS LIST_GROUP_MA LIST_GROUP_NO Parametres(object) any
  MAXI MINI MAXI_ABS MINI_ABS VIDE NON_VIDE(column) extract
  getField(result, name, value?, para?) object
  getMesh getModel(object) object
  getCoordinates(mesh) object
  getName(object) str
  getTime(result, index) float
  getLastTime(result) float
  getFirstIndex getLastIndex(result) int
  getNodes getCells(mesh, group_name?) any
  getValuesWithDescription(field, component?, groups?) any
  norm(field, normType?) float
  getValues tolist Valeurs Absc Ordo(object) any
  LIST_VARI_ACCES LIST_PARA getAccessParameters getRanks getIndexes(result) any
  getNumberOfNodes getNumberOfCells getDimension getNumberOfRanks getNumberOfIndexes(object) nat
  getGroupsOfCells getGroupsOfNodes(mesh) words
  hasGroupOfCells hasGroupOfNodes(mesh, name) bool
]]
)

declare(
  library.methods,
  [[
  readMedFile readGmshFile readAsterFile(mesh, file) none
  printMedFile(object, file) none
]],
  { in_study = true }
)
declare(
  library.methods,
  [[
  write(stream, text) nat
  writelines(stream, lines) none
  read readline(stream) str
  readlines(stream) words
  flush close printSummary(object) none
  assertTrue assertFalse(test, expr, msg?) none
  assertAlmostEqual(test, first, second, places?, msg?, delta?) none
  assertLess assertLessEqual assertGreater assertGreaterEqual(test, a, b, msg?) none
]],
  { is_own = true }
)
declare(library.methods, "assertEqual assertNotEqual(test, first, second, msg?) none", { is_own = true, shows = true })

--- Python 2's names for what Python 3 calls otherwise.
library.OLD_NAMES = {
  xrange = "range",
  long = "int",
  unicode = "str",
  iteritems = "items",
  iterkeys = "keys",
  itervalues = "values",
}

--- Why a builtin that exists in Python is refused, where there is more to say than that it is.
library.REFUSED = {
  exec = "use INCLUDE for a file, or a dict for computed names",
  eval = "write the expression, or use FORMULE",
  execfile = "write the name of its file out",
  set = "use a list",
  type = "use isinstance",
  globals = "keep the objects in a dict",
  locals = "keep the objects in a dict",
}
for name in
  pairs(tree.set [[input raw_input complex frozenset iter next getattr setattr hasattr vars dir id
  hash hex oct bin slice object super callable compile exit quit bytes file reduce cmp __file__]])
do
  library.REFUSED[name] = "finish that part in the ported Lua"
end

return library
