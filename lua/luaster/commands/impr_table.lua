local output = require "luaster.table.output"
local rows = require "luaster.table.rows"
local text = require "luaster.table.text"

---@param args table
---@param study Study
return function(args, study)
  local shown, format = rows.filter(args.TABLE, args.FILTRE), output.format(study, args)
  if args.TRI then
    rows.sort(shown, args.TRI)
  end
  for _, name in ipairs(args.NOM_PARA or {}) do
    shown:require_column(name, args)
  end
  shown.columns, shown.title = args.NOM_PARA or shown.columns, args.TITRE or shown.title
  if format == "TABLEAU" or format == "ASTER" or format == "CSV" then
    output.text(study, args, text.document(shown, format, args))
  else
    output.chart(study, args, format, study.checking or require("luaster.picture.curves").of(shown, args))
  end
end
