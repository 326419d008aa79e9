-- Runs busted inside the program: luaster tests/spec/run.lua [BUSTED OPTION...] SPEC...
local folder = require("luaster.path").folder(arg[0])
package.path = ("%s/?.lua;%s"):format(folder, package.path)

local support = require "support"
local exit = os.exit

---Busted leaves through os.exit, with the number of failures.
---@param failures integer
function os.exit(failures) -- luacheck: ignore 122
  support.clean_up()
  exit(failures == 0, true)
end

require "busted.runner"{ standalone = false }
support.clean_up()
