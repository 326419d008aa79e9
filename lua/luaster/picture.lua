-- Draws fields, meshes and curves, in files or in the terminal.
local errors = require "luaster.errors"
local files = require "luaster.core.files"
local log = require "luaster.log"
local object = require "luaster.object"
local path = require "luaster.path"
local team = require "luaster.core.team"

local picture = {}

---@class Caption
---@field format "PNG"|"SVG"|nil By the file's extension if absent.
---@field name string? Of the field in its result.
---@field time number?

---@param name string
---@return "PNG"|"SVG"
local function format_of(name)
  return path.extension(name) == "svg" and "SVG" or "PNG"
end

---@param caption Caption
---@return string?
local function instant(caption)
  return caption.time and ("t = %.6g"):format(caption.time)
end

---@param subject table A field or a mesh.
---@param options table With the keywords of picture/field, and perhaps NOM_CMP and GROUP_MA.
---@param name string Of the file.
---@param caption Caption?
function picture.draw_field(subject, options, name, caption)
  caption = caption or {}
  local view = require("luaster.picture.view").of(subject, options, caption.name)
  if team.rank() == 0 then
    local drawing = require("luaster.picture.figure")(view, options.TITRE, options.SOUS_TITRE or instant(caption))
    files.write(name, drawing:encode(caption.format or format_of(name)))
  end
end

---@param chart Chart
---@param options table With the keywords of picture/chart.
---@param name string Of the file.
---@param format "PNG"|"SVG"|"XMGRACE"
function picture.draw_chart(chart, options, name, format)
  local frame = require("luaster.picture.frame").around(chart, options)
  if team.rank() == 0 then
    files.write(name, format == "XMGRACE" and require("luaster.picture.grace")(frame, options)
      or require("luaster.picture.chart")(frame, options):encode(format))
  end
end

---@param subject table A result, a field or a mesh.
---@param options table
---@param name string?
local function plot_field(subject, options, name)
  local caption = { name = options.NOM_CHAM }
  if subject.kind == "result" then
    local state = subject:find_state(options)
    caption.time = #subject.states > 1 and state.time or nil
    subject = subject:field(options.NOM_CHAM, state, options)
  end
  if name then
    return picture.draw_field(subject, options, name, caption)
  end
  local terminal = require "luaster.picture.terminal"
  local view = require("luaster.picture.view").of(subject, options, caption.name)
  local draw = view.colours and terminal.field or terminal.mesh
  log.print(draw(terminal.screen(), view, options.TITRE or instant(caption)))
end

---@param subject any
---@param options table
---@param name string?
local function plot_curves(subject, options, name)
  local chart = require("luaster.picture.curves").of(subject, options)
  if name then
    return picture.draw_chart(chart, options, name, format_of(name))
  end
  local terminal = require "luaster.picture.terminal"
  log.print(terminal.chart(terminal.screen(), require("luaster.picture.frame").around(chart, options), options.TITRE))
end

local ENTRIES = { result = "plot_result", field = "plot_field", mesh = "plot_field" }

---The global `plot`. It draws in the terminal, unless it is given a FICHIER.
---@param subject any
---@param given table|string|nil Keywords, or just the name of a file.
---@param study Study
function picture.plot(subject, given, study)
  errors.in_command("plot", function()
    local catalog, entry = require "luaster.catalog", ENTRIES[object.kind(subject)]
    local page = catalog.expand(catalog.document("blocks/picture")[entry or "plot_curves"])
    if type(given) == "table" and math.type(given[1]) then
      errors.input("to draw y against x, give it DEFI_FONCTION{NOM_PARA = \"X\", ABSCISSE = x, ORDONNEE = y}")
    end
    given = type(given) == "string" and { FICHIER = given } or given
    local options = require("luaster.validate").command("plot", page, given, study)
    if options.FICHIER and path.extension(options.FICHIER):upper() ~= format_of(options.FICHIER) then
      errors.at(options, "FICHIER", "end the name with .png or .svg")
    end
    local name = options.FICHIER and study:output_file(options)
    if not study.checking then
      (entry and plot_field or plot_curves)(subject, options, name)
      if name then
        study.pictures = study.pictures + 1
        log.info("wrote %s (%s)", name, format_of(name))
      end
    end
  end)
end

return picture
