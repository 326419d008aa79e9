-- IMPR_RESU: picks the format and the file; luaster.files.* write them.
local errors = require "luaster.errors"
local items = require "luaster.files.items"
local log = require "luaster.log"
local paths = require "luaster.path"
local pending = require "luaster.files.pending"

---@class Job
---@field study Study
---@field args table
---@field format string
---@field path string?
---@field requests Request[]
---@field document table? what the writer returned when it last wrote this file
---@field shown string? what the writer made, for the log, if that is not just the file

local FORMATS = {
  MED = { writer = "med", unit = 80 },
  VTK = { writer = "vtk" },
  RESULTAT = { writer = "listing", unit = 8 },
  ASTER = { writer = "aster", unit = 26 },
  GMSH = { writer = "gmsh", unit = 37 },
  PNG = { writer = "picture" },
  SVG = { writer = "picture" },
}

local BY_EXTENSION = {
  med = "MED", rmed = "MED", mmed = "MED", vtu = "VTK", pvd = "VTK", resu = "RESULTAT", txt = "RESULTAT",
  mail = "ASTER", msh = "GMSH", pos = "GMSH", png = "PNG", svg = "SVG",
}

local LOG_UNITS = { [6] = true, [8] = true }
local LISTING_KEYWORDS = { "VALE_MAX", "VALE_MIN", "BORNE_INF", "BORNE_SUP", "IMPR_COOR" }

---@param args table
---@return table? block, string? keyword the first that only a listing has
local function listing_keyword(args)
  for _, block in ipairs(args.RESU) do
    for _, keyword in ipairs(LISTING_KEYWORDS) do
      if block[keyword] then
        return block, keyword
      end
    end
  end
end

---The default was RESULTAT until version 13, and is MED since.
---@param args table
---@param study Study
---@return string
local function guess_format(args, study)
  local path = (args.FICHIER or args.UNITE) and study:file_of(args)
  local format = path and BY_EXTENSION[paths.extension(path)]
  if not format and args.FICHIER then
    errors.at(args, "FICHIER", "its extension tells no format; end it with .med, .vtu, .pvd, .resu, .mail, "
      .. ".msh, .png or .svg, or give FORMAT")
  end
  return format or (LOG_UNITS[args.UNITE] or listing_keyword(args)) and "RESULTAT" or "MED"
end

---@param args table
---@param study Study
---@param format string
---@return string? path nil for the log
local function choose_file(args, study, format)
  local bound, unit = study:file_of(args, FORMATS[format].unit)
  if format == "RESULTAT" and not bound and LOG_UNITS[unit] then
    return nil
  end
  return study:output_file(args, unit)
end

---@param args table
---@param study Study
return function(args, study)
  local format = args.FORMAT or guess_format(args, study)
  local misplaced, keyword = listing_keyword(args)
  if misplaced and format ~= "RESULTAT" then
    errors.at(misplaced, keyword, 'applies to FORMAT = "RESULTAT", and the format is %s', format)
  end
  local path = choose_file(args, study, format)
  local job = { study = study, args = args, format = format, path = path, requests = {} }
  for i, block in ipairs(args.RESU) do
    job.requests[i] = items.request(block)
  end
  local known = pending.of(study)
  local document = known.documents[path]
  job.document = document and document.format == format and document or nil
  if document and not job.document then
    errors.at(args, "FORMAT", "%s already holds %s; write %s to another file", path, document.format, format)
  elseif study.written[path] and format ~= "RESULTAT" then
    errors.at(args, "FORMAT", "%s is being added to as text, which %s cannot do; write to another file", path,
      format)
  end
  document = require("luaster.files." .. FORMATS[format].writer).write(job)
  if path then
    document.format, known.documents[path] = format, document
    known.meshes[path] = known.meshes[path] or study.checking and job.requests[1].mesh or nil
  end
  if path and not study.checking then
    log.info("wrote %s (%s)", job.shown or path, format)
  end
end
