-- Compiles Lua text.
local chunks = {}

---Like `load`, whose failure is not always a text: when its parser runs out of stack, it calls the
---message handler of the caller. A lack of memory is no fault of the code, and is raised.
---@param code string
---@param name string
---@param globals? table
---@return function? compiled
---@return string? failure
function chunks.load(code, name, globals)
  local ok, compiled, failure = pcall(load, code, name, "t", globals or _G)
  if not ok or failure == "not enough memory" then
    error(failure or compiled, 0)
  elseif failure and failure:find("C stack overflow$") then
    return nil, "brackets, blocks or signs are nested more than about 190 deep; use variables for the inner ones"
  end
  return compiled, failure
end

return chunks
