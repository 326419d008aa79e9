-- EXTR_RESU: keeps some states or some fields of a result.
local errors = require "luaster.errors"
local set_of = require("luaster.text").set

---@param result Result
---@param block table
---@return State[] # By ascending order number.
local function chosen_states(result, block)
  local named, kept = set_of(result:select_states(block)), {}
  local places = block.LIST_ARCH and set_of(block.LIST_ARCH.values)
  for place, state in ipairs(result.states) do
    local wanted = named[state] and place % (block.PAS_ARCH or 1) == 0 and (not places or places[place])
    kept[#kept + 1] = wanted and state or nil
  end
  if #kept == 0 then
    errors.at(block, nil, "keeps none of the %d states", #result.states)
  end
  return kept
end

---@param result Result
---@param block table
local function drop_fields(result, block)
  local names, wanted, dropped = result:field_names(), set_of(block.NOM_CHAM or {}), set_of(block.CHAM_EXCLU or {})
  for _, name in ipairs(block.NOM_CHAM or {}) do
    if not set_of(names)[name] then
      errors.at(block, "NOM_CHAM", "%s", result:why_absent(name, result.states[1]))
    end
  end
  for _, name in ipairs(names) do
    if dropped[name] or block.NOM_CHAM and not wanted[name] then
      for _, state in ipairs(result.states) do
        state.fields[name] = nil
      end
    end
  end
end

---@param args table
---@return Result
return function(args)
  if args.reuse and args.reuse ~= args.RESULTAT then
    errors.at(args, "reuse", "must be the same result as RESULTAT")
  end
  local part = args.RESULTAT:copy(chosen_states(args.RESULTAT, args.ARCHIVAGE))
  drop_fields(part, args.ARCHIVAGE)
  if args.reuse then
    args.reuse.states = part.states
  end
  return args.reuse or part
end
