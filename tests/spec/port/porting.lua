-- What the specs of the porter share.
local port = require "luaster.port"
local support = require "support"

local porting = {}

local scratch = support.folder()

--- The translation of a command file with this text.
function porting.translate(python, options)
  support.write(scratch .. "/study.comm", python)
  return port.translate(scratch .. "/study.comm", options)
end

function porting.lua(python)
  return porting.translate(python).source
end

--- The study's globals, once it has run.
function porting.run(python, options)
  return support.run(porting.translate(python, options).source)
end

--- The causes for which a file is refused, without its folder.
function porting.refusal(python)
  local message, status = support.fails(function()
    porting.translate(python)
  end)
  assert(status == 2, message)
  return (message:gsub("[^\n]*/study%.comm:", ""))
end

--- The examples of python/NAME.txt, each with what Python prints for it; record.py writes that.
function porting.examples(name)
  local examples = {}
  for line in io.lines("tests/spec/port/python/" .. name .. ".txt") do
    local example = examples[#examples]
    if line:find("^#: ") then
      examples[#examples + 1] = { title = line:sub(4), code = "", output = "" }
    elseif line:find("^#>") then
      example.output = example.output .. line:sub(4) .. "\n"
    else
      example.code = example.code .. line .. "\n"
    end
  end
  return examples
end

porting.TOPICS = { "numbers", "containers", "text", "control", "files", "python2" }

return porting
