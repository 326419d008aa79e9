-- IMPR_RESU as pictures: one of the last state, or a numbered one of each state that is named.
local items = require "luaster.files.items"
local picture = require "luaster.picture"

local pictures = {}

local STATE_KEYWORDS = { "TOUT_ORDRE", "NUME_ORDRE", "LIST_ORDRE", "INST", "LIST_INST" }

---Unless the block says more, only the first field of the last state is drawn.
---@param request Request
---@return Item[]
local function chosen_items(request)
  local block, all, chosen = request.block, request.items, {}
  local names_states = false
  for _, keyword in ipairs(STATE_KEYWORDS) do
    names_states = names_states or block[keyword]
  end
  for _, item in ipairs(all) do
    local wanted = (names_states or item.order == all[#all].order)
      and (block.NOM_CHAM or block.TOUT_CHAM or item.name == all[1].name)
    chosen[#chosen + 1] = wanted and item or nil
  end
  return chosen
end

---@param job Job
---@return table
function pictures.write(job)
  local subjects = {}
  for _, request in ipairs(job.requests) do
    for _, item in ipairs(#request.items > 0 and chosen_items(request) or { {} }) do
      subjects[#subjects + 1] = { request = request, item = item }
    end
  end
  local stem, extension = job.path:match "^(.*)(%.[^./]*)$"
  for number, subject in ipairs(subjects) do
    local request, item = subject.request, subject.item
    local numbered = ("%s_%04d%s"):format(stem or job.path, number - 1, extension or "")
    local path = #subjects == 1 and job.path or job.study:output_file { FICHIER = numbered }
    local options = items.copy(request.block)
    options.SOUS_TITRE = options.SOUS_TITRE and table.concat(options.SOUS_TITRE, " ")
    if not job.study.checking then
      local result = request.block.RESULTAT
      local time = result and #result.states > 1 and item.time or nil
      picture.draw_field(item.fetch and item.fetch() or request.mesh, options, path,
        { format = job.format, name = item.name or item.label, time = time })
    end
    job.shown = #subjects > 1 and ("%d pictures, up to %s"):format(#subjects, path) or nil
  end
  return {}
end

return pictures
