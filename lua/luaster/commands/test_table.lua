local comparison = require "luaster.comparison"
local errors = require "luaster.errors"
local rows = require "luaster.table.rows"

---@param filters table[]?
---@return string
local function describe(filters)
  local parts = {}
  for index, block in ipairs(filters or {}) do
    local wanted = block.VALE or block.VALE_I or block.VALE_K
    parts[index] = ("%s %s%s"):format(block.NOM_PARA, block.CRIT_COMP == "EQ" and "=" or block.CRIT_COMP,
      wanted and " " .. table.concat(wanted, " or ") or "")
  end
  return #parts > 0 and " where " .. table.concat(parts, ", ") or ""
end

---@param args table
---@param study Study
return function(args, study)
  local name = args.TABLE:require_column(args.NOM_PARA, args)
  local kept, where = rows.filter(args.TABLE, args.FILTRE), describe(args.FILTRE)
  if study.checking then
    return
  end
  local cells = {}
  for _, row in ipairs(kept.rows) do
    cells[#cells + 1] = row[name]
  end
  if #cells == 0 then
    errors.at(args, args.FILTRE and "FILTRE" or "NOM_PARA", "no row has a value of %s%s", name, where)
  elseif args.TYPE_TEST then
    local value = rows.reduce(rows.numbers(kept, name, args), args.TYPE_TEST)
    return comparison.check(study, args, value, ("%s of %s%s"):format(args.TYPE_TEST, name, where))
  elseif #cells > 1 then
    errors.at(args, "FILTRE", "%d rows have a value of %s%s; add a FILTRE that leaves one, or a TYPE_TEST", #cells,
      name, where)
  end
  comparison.check(study, args, cells[1], name .. (where ~= "" and " (" .. where:sub(2) .. ")" or ""))
end
