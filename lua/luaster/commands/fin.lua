---@param _ table
---@param study Study
return function(_, study)
  study.begun = true -- the run goes on, since a later stage may follow in the same file
end
