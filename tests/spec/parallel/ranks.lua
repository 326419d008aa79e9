-- Runs the program under mpirun, on this machine alone.
local support = require "support"

local ranks = {}

local ENVIRONMENT = "OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_pml=ob1 "
  .. "OMPI_MCA_btl=self,vader OMPI_MCA_oob_tcp_if_include=lo OMPI_MCA_mpi_yield_when_idle=1 "
  .. "OMPI_MCA_odls_base_sigkill_timeout=0"

--- ranks.run(2, {"a.lua", cwd =, program =}) -> {status =, stdout =, stderr =}. A hang is status 124.
function ranks.run(count, command)
  local folder, words = support.folder(), { support.quote(command.program or support.program) }
  for i, word in ipairs(command) do
    words[i + 1] = support.quote(word)
  end
  local _, _, status = os.execute(("cd %s && %s timeout 120 mpirun --quiet --oversubscribe --bind-to none -n %d %s "
    .. "</dev/null >%s/out 2>%s/err"):format(support.quote(command.cwd or "."), ENVIRONMENT, count,
    table.concat(words, " "), folder, folder))
  return { status = status, stdout = support.read(folder .. "/out"), stderr = support.read(folder .. "/err") }
end

--- Runs Lua text as study.lua, in a fresh folder, which it returns too.
function ranks.study(count, code)
  local folder = support.folder()
  support.write(folder .. "/study.lua", code)
  return ranks.run(count, { "study.lua", cwd = folder }), folder
end

function ranks.occurrences(text, fragment)
  return select(2, text:gsub(fragment:gsub("%p", "%%%0"), ""))
end

return ranks
