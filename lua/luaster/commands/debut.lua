---@param _ table
---@param study Study
return function(_, study)
  study.begun = true
end
