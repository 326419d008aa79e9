-- What the specs of mesh and result files share.
local assert = require "luassert"
local support = require "support"

local helpers = { here = support.root .. "/tests/spec/io" }

--- The output of a shell command that must succeed.
function helpers.shell(folder, command)
  local pipe = io.popen(("cd %s && %s 2>&1"):format(support.quote(folder), command))
  local output = pipe:read "a"
  assert.message(command .. ": " .. output).is_true(pipe:close() == true)
  return output
end

--- What meshio and h5py find in each of some files.
function helpers.read_back(folder, names)
  local script = support.quote(helpers.here .. "/read_back.py")
  local output = helpers.shell(folder, ("/usr/bin/python3 %s %s"):format(script, table.concat(names, " ")))
  return assert(load("return " .. output))()
end

function helpers.sample(name)
  return support.read(support.root .. "/tests/fuzz/seeds/" .. name)
end

--- The mesh in some bytes, and the log.
function helpers.parse(bytes, keywords)
  local env = support.study()
  keywords = keywords or {}
  keywords.FICHIER = support.write(support.state(env).folder .. "/the mesh", bytes)
  return env.LIRE_MAILLAGE(keywords), support.output(env)
end

function helpers.refusal(bytes)
  local message, status = support.fails(function() helpers.parse(bytes) end)
  assert.equal(2, status)
  return message
end

--- Replaces a fragment that must be there.
function helpers.edit(text, old, new)
  local first, last = text:find(old, 1, true)
  return text:sub(1, assert(first, old) - 1) .. new .. text:sub(last + 1)
end

function helpers.member_names(mesh, entity, group)
  local names = {}
  for i, member in ipairs(assert(mesh:group(entity, group), group)) do
    names[i] = entity == "nodes" and mesh:node_name(member) or mesh:cell_name(member)
  end
  return names
end

--- A cell as text that no numbering changes: its type and the positions of its nodes.
local function cell_text(mesh, cell)
  local kind, nodes = mesh:cell(cell)
  for i, node in ipairs(nodes) do
    local x, y, z = mesh:position(node)
    nodes[i] = ("%.9f %.9f %.9f"):format(x + 1, y + 1, z + 1)
  end
  return kind .. " " .. table.concat(nodes, ", ")
end

--- The cells of some groups, or of all, in a form that can be compared between formats.
function helpers.contents(mesh, groups)
  local all = {}
  for _, name in ipairs(groups or mesh:group_names "cells") do
    all[name] = {}
    for i, cell in ipairs(assert(mesh:group("cells", name), name)) do
      all[name][i] = cell_text(mesh, cell)
    end
    table.sort(all[name])
  end
  return all
end

return helpers
