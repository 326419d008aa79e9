-- IMPR_RESU as tables of text, Code_Aster's format RESULTAT.
local Sink = require "luaster.files.sink"
local errors = require "luaster.errors"
local field_core = require "luaster.core.field"
local files = require "luaster.core.files"
local items = require "luaster.files.items"
local log = require "luaster.log"

local listing = {}

local EXTREMES = { { "VALE_MAX", "max", "greatest" }, { "VALE_MIN", "min", "least" } }

---@param block table
---@return table style what luaster.core.writers.listing takes
local function style_of(block)
  local format = block.FORMAT_R:upper():gsub("^%(?1P,?", "")
  local letter, width, decimals = format:match "^%(?([DEFG])S?(%d%d?)%.(%d%d?)%)?$"
  if not letter then
    errors.at(block, "FORMAT_R", '"%s" is no Fortran format for a number, such as "1PE12.5" or "F10.3"',
      block.FORMAT_R)
  end
  return {
    positions = block.IMPR_COOR,
    fixed_point = letter == "F",
    width = tonumber(width),
    decimals = tonumber(decimals),
    least = block.BORNE_INF,
    greatest = block.BORNE_SUP,
  }
end

---@param sink Sink
---@param field Field
---@param block table
local function write_extremes(sink, field, block)
  for number, component in ipairs(field.components) do
    local statistics = field_core.statistics(field.handle, number)
    for _, extreme in ipairs(statistics and EXTREMES or {}) do
      local keyword, key, word = table.unpack(extreme)
      if block[keyword] then
        local site = field:describe_site(statistics[key])
        sink:run("text", ("%s %s: %.14E at %s\n"):format(word, component, site.value, site.node or site.cell))
      end
    end
  end
end

---@param sink Sink
---@param request Request
local function write_request(sink, request)
  local block, style = request.block, style_of(request.block)
  if block.SOUS_TITRE then
    sink:run("text", table.concat(block.SOUS_TITRE, "\n") .. "\n")
  end
  if block.MAILLAGE then
    sink:run("text", request.mesh:summary() .. "\n")
    sink:run("mail", request.mesh)
    sink:run("text", "\n")
  end
  for _, item in ipairs(request.items) do
    local field = item.fetch()
    sink:run("text", item.name and ("field %s of %s, order %d, instant %.14g\n"):format(item.name, item.label,
      item.order, item.time) or ("field %s\n"):format(item.label))
    write_extremes(sink, field, block)
    if block.BORNE_INF or block.BORNE_SUP or not (block.VALE_MAX or block.VALE_MIN) then
      sink:run("listing", items.named(item, item.label, field), style)
    end
    sink:run("text", "\n")
  end
end

---@param job Job
---@param path string
---@param append boolean?
local function write_file(job, path, append)
  local sink <close> = Sink.open(job.study, path, append)
  for _, request in ipairs(job.requests) do
    write_request(sink, request)
  end
  sink:run "commit"
end

---@param job Job without a path, it prints to the log
---@return table
function listing.write(job)
  if job.path then
    write_file(job, job.path, job.study.written[job.path])
    job.study.written[job.path] = true
    return {}
  end
  local scratch = os.tmpname()
  local _ <close> = setmetatable({}, { __close = function() os.remove(scratch) end })
  write_file(job, scratch)
  local text = files.read_text(scratch)
  if text ~= "" then
    log.print("%s", text:sub(1, -2))
  end
  return {}
end

return listing
