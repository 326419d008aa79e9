local log = require "luaster.log"

---@param _ table
---@param study Study
return function(_, study)
  if not study.begun then
    log.warning("POURSUITE finds no earlier stage, as no database is kept between runs; "
      .. "list all the stages in one .export file")
  end
end
