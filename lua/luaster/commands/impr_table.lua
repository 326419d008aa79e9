local Table = require "luaster.objects.table"
local errors = require "luaster.errors"
local output = require "luaster.table.output"
local rows = require "luaster.table.rows"
local text = require "luaster.table.text"

---The third of three columns, laid out against the first and the second.
---@param source Table
---@param args table
---@return Table
local function crossed(source, args)
  if #source.columns ~= 3 then
    errors.at(args, "NOM_PARA", "TABLEAU_CROISE needs three columns, and there are %d", #source.columns)
  end
  local down, across, inside = table.unpack(source.columns)
  local corner, real = down .. "/" .. across, text.real_writer(args, "%.5E")
  local made, row_of = Table.create { corner }, {}
  rows.sort(source, { NOM_PARA = { across }, ORDRE = "CROISSANT" })
  for _, row in ipairs(source.rows) do
    local key, heading = row[down], row[across]
    if key and heading then
      heading = math.type(heading) == "float" and real(heading) or tostring(heading)
      if not row_of[key] then
        row_of[key] = { [corner] = key }
        table.insert(made.rows, row_of[key])
      elseif row_of[key][heading] then
        errors.at(args, "NOM_PARA", "two rows have %s = %s and %s = %s; add a FILTRE", down, key, across, heading)
      end
      made:add_column(heading)
      row_of[key][heading] = row[inside]
    end
  end
  rows.sort(made, { NOM_PARA = { corner }, ORDRE = "CROISSANT" })
  made.title = (source.title and source.title .. "\n" or "") .. inside
  return made
end

---As in Code_Aster, a column that a listing lacks does not cost the others.
---@param source Table
---@param args table
---@param is_listing boolean
---@return string[]
local function chosen_columns(source, args, is_listing)
  local names, absent = {}, {}
  for _, name in ipairs(args.NOM_PARA or source.columns) do
    table.insert(source:position(name) and names or absent, name)
  end
  for _, name in ipairs(absent) do
    if not (is_listing and names[1]) then
      source:require_column(name, args)
    end
    require("luaster.log").warning('%s: no column "%s" in the table, so it is left out%s',
      errors.path(args, "NOM_PARA"), name, errors.suggest(name, source.columns))
  end
  return names
end

---@param args table
---@param study Study
return function(args, study)
  local shown, format = rows.filter(args.TABLE, args.FILTRE), output.format(study, args)
  if args.TRI then
    rows.sort(shown, args.TRI)
  end
  local is_listing = format == "TABLEAU" or format == "ASTER" or format == "CSV"
  shown.columns, shown.title = chosen_columns(shown, args, is_listing), args.TITRE or shown.title
  if format == "TABLEAU_CROISE" then
    output.text(study, args, text.document(crossed(shown, args), "TABLEAU", args))
  elseif is_listing then
    output.text(study, args, text.document(shown, format, args))
  else
    output.chart(study, args, format, study.checking or require("luaster.picture.curves").of(shown, args))
  end
end
