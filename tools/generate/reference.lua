-- The pages of docs/reference/, by their paths.
local catalog = require "luaster.catalog"
local facts = require "luaster.help.facts"

local NOTICE = "<!-- Written by tools/generate.lua from catalog/. -->"

---@param prose string
---@return string
local function escape(prose)
  return (prose:gsub("[\\*<|]", "\\%0"):gsub("%f[%w_]_", "\\_"))
end

---@param prose? string
---@return string? markdown in which a paragraph with indented lines keeps its layout
local function paragraphs(prose)
  local found = {}
  for paragraph in ((prose or ""):gsub("%s+$", "") .. "\n\n"):gmatch("(.-)\n\n+") do
    found[#found + 1] = ("\n" .. paragraph):find("\n  ") and "```text\n" .. paragraph .. "\n```" or escape(paragraph)
  end
  return prose and table.concat(found, "\n\n")
end

---@param heading string[]
---@param rows string[][]
---@return string?
local function grid(heading, rows)
  local lines = { "| " .. table.concat(heading, " | ") .. " |", ("|---"):rep(#heading) .. "|" }
  for _, row in ipairs(rows) do
    lines[#lines + 1] = "| " .. table.concat(row, " | "):gsub("%s*\n%s*", " ") .. " |"
  end
  return rows[1] and table.concat(lines, "\n")
end

---@param page string[] its paragraphs
---@param paragraph? string
local function add(page, paragraph)
  page[#page + 1] = paragraph or nil
end

---@param page string[]
---@param entry Entry
local function add_introduction(page, entry)
  add(page, paragraphs(entry.doc))
  add(page, paragraphs(entry.about))
  add(page, entry.example and ("```lua\n%s\n```"):format(entry.example:gsub("%s+$", "")))
end

---@param section Section
---@return string?
local function keyword_grid(section)
  local rows = {}
  for i, declared in ipairs(section.used) do
    local entry = declared.entry
    local about = not catalog.is_block(entry) and entry.about
    rows[i] = { "`" .. declared.name .. "`", escape(entry.doc .. (about and " " .. about:gsub("%s+$", "") or "")),
      escape(facts.note(entry)) }
  end
  return grid({ "Keyword", "Meaning", "Value" }, rows)
end

---@param page string[]
---@param block Entry
---@param path? string
local function add_keywords(page, block, path)
  local inner = {}
  for _, section in ipairs(facts.sections(block)) do
    add(page, section.condition ~= "" and ("With `%s`:"):format(section.condition))
    add(page, keyword_grid(section))
    add(page, section.rules[1] and table.concat(section.rules, " "))
    if section.without_effect[1] then
      add(page, ("Without effect on results: %s."):format(facts.names(section.without_effect)))
    end
    for _, declared in ipairs(section.refused) do
      add(page, ("%s is not supported: %s."):format(declared.name, escape(declared.entry.refused)))
    end
    for _, declared in ipairs(section.used) do
      inner[#inner + 1] = catalog.is_block(declared.entry) and { declared, section.condition } or nil
    end
  end
  for _, found in ipairs(inner) do
    local declared, condition = table.unpack(found)
    local name = (path and path .. "/" or "") .. declared.name
    add(page, ("## %s%s"):format(name, condition ~= "" and (", with `%s`"):format(condition) or ""))
    add_introduction(page, declared.entry)
    add_keywords(page, declared.entry, name)
  end
end

---@param name string
---@return string[]
local function command_page(name)
  local entry, page = catalog.command(name), { "# " .. name }
  add_introduction(page, entry)
  add(page, entry.extension and "This command is not in Code_Aster.")
  add(page, entry.returns and ("It returns %s."):format(facts.returned(entry)))
  add(page, entry.free_keywords and "Any other keyword: " .. escape(entry.free_keywords))
  add(page, entry.other_blocks and "Any other block: " .. escape(entry.other_blocks))
  add_keywords(page, entry)
  return page
end

---@return string[]
local function options_page()
  local page = { "# Options", "An option names one integral over the elements." }
  for name, entry in catalog.pairs(catalog.document("options")) do
    add(page, "## " .. name)
    add_introduction(page, entry)
    local lines = {}
    for i, row in ipairs(facts.option_rows(entry)) do
      lines[i] = ("- %s: `%s`"):format(row[1], row[2])
    end
    add(page, lines[1] and table.concat(lines, "\n"))
  end
  return page
end

---@return string[]
local function objects_page()
  local page = { "# Objects", "Every object prints a summary. An argument in square brackets may be left out." }
  for kind, entry in catalog.pairs(catalog.document("objects")) do
    add(page, "## " .. kind)
    add_introduction(page, entry)
    local rows = {}
    for _, method in catalog.pairs(entry.methods) do
      rows[#rows + 1] = { "`" .. method.call .. "`", escape(method.doc) }
    end
    add(page, grid({ "Call", "Gives" }, rows))
  end
  return page
end

---@return string[]
local function index_page()
  local commands, refused = {}, {}
  for i, name in ipairs(catalog.commands()) do
    commands[i] = { ("[%s](%s.md)"):format(name, name), escape(catalog.command(name).doc) }
  end
  for i, group in ipairs(catalog.document("refused")) do
    local names = table.concat(group.commands or {}, ", ") .. (group.commands and group.keywords and "; " or "")
    refused[i] = { names .. (group.keywords and "keywords " .. table.concat(group.keywords, ", ") or ""),
      escape(group.reason) }
  end
  return {
    "# Reference",
    "`luaster help NAME` gives the same text. See also the [options](options.md) and the [objects](objects.md).",
    "The examples take for granted a unit square `MESH`, its `MODEL`, a material `STEEL` and its `FIELD`, a\n"
      .. "`LOAD`, a list of `TIMES` and a transient result `RESU`.",
    grid({ "Command", "What it does" }, commands),
    "## Commands that are refused",
    grid({ "Commands", "Why, or what to do" }, refused),
  }
end

local pages = { README = index_page(), options = options_page(), objects = objects_page() }
for _, name in ipairs(catalog.commands()) do
  pages[name] = command_page(name)
end

local texts = {}
for name, page in pairs(pages) do
  texts[("docs/reference/%s.md"):format(name)] = NOTICE .. "\n" .. table.concat(page, "\n\n") .. "\n"
end
return texts
