-- The help on one subject, laid out for a terminal.
local catalog = require "luaster.catalog"
local facts = require "luaster.help.facts"
local layout = require "luaster.help.layout"
local log = require "luaster.log"
local rules = require "luaster.validate.rules"
local text = require "luaster.text"
local value = require "luaster.validate.value"

local page = {}

local MOST_KEYWORDS_UNFOLDED = 24

---A page is a list of paragraphs.
---@class Page
---@field width integer
local Page = {}
Page.__index = Page

---@param prose? string
---@param indent? string
function Page:say(prose, indent)
  self[#self + 1] = prose and layout.wrap(prose, self.width, indent or "") or nil
end

---@param heading string
---@param body string
function Page:section(heading, body)
  self[#self + 1] = log.paint(heading, "cyan") .. "\n" .. body
end

---@param block Entry
---@return integer
local function count_keywords(block)
  local count = 0
  for _, declared in ipairs(catalog.declarations(block)) do
    local entry = declared.entry
    count = count + ((entry.refused or entry.no_effect) and 0 or 1 + count_keywords(entry))
  end
  return count
end

---@param section Section
---@param label string goes before each name
---@param unfold boolean whether the keywords of inner blocks are listed too
---@param rows string[][]
---@return string[][] rows
local function keyword_rows(section, label, unfold, rows)
  for _, declared in ipairs(section.used) do
    local entry = declared.entry
    local condition = label ~= "" and section.condition ~= "" and "; with " .. section.condition or ""
    rows[#rows + 1] = { label .. declared.name, entry.doc or "", facts.note(entry) .. condition }
    for _, inner in ipairs(unfold and facts.sections(entry) or {}) do
      keyword_rows(inner, label .. "  ", true, rows)
    end
  end
  for _, rule in ipairs(label ~= "" and section.condition == "" and section.rules or {}) do
    rows[#rows + 1] = { "", "", rule }
  end
  return rows
end

---@param subject Subject
function Page:keywords(subject)
  local unfold, folded = count_keywords(subject.entry) <= MOST_KEYWORDS_UNFOLDED, nil
  for _, section in ipairs(facts.sections(subject.entry)) do
    local lines = { section.used[1] and layout.rows(keyword_rows(section, "", unfold, {}), self.width) }
    local notes = { table.unpack(section.rules) }
    notes[#notes + 1] = section.without_effect[1]
      and ("Accepted, without effect on results: %s."):format(facts.names(section.without_effect))
    notes[#notes + 1] = section.refused[1] and ("Not supported: %s."):format(facts.names(section.refused))
    for _, note in ipairs(notes) do
      lines[#lines + 1] = layout.wrap(note, self.width, "  ")
    end
    self:section(section.condition == "" and "Keywords" or "With " .. section.condition, table.concat(lines, "\n"))
    for _, declared in ipairs(section.used) do
      local has_more = declared.entry.about or not unfold and catalog.is_block(declared.entry)
      folded = folded or has_more and declared.name or nil
    end
  end
  self:say(subject.entry.free_keywords and "Any other keyword: " .. subject.entry.free_keywords)
  self:say(subject.entry.other_blocks and "Any other block: " .. subject.entry.other_blocks)
  self:say(folded and ('Each keyword has its own page: help "%s/%s".'):format(subject.path, folded))
end

---@param subject Subject
---@return string? example its own, or that of the nearest block around it that shows it
local function example_of(subject)
  local owner = subject
  while owner do
    local example = owner.entry.example
    if example and (owner == subject or example:find("%f[%w_]" .. subject.name .. "%f[^%w_]")) then
      return example
    end
    owner = owner.parent
  end
end

---@param subject Subject a keyword
---@return string outline of a call that holds it
local function outline(subject)
  local entry, required = subject.entry, {}
  for _, declared in ipairs(catalog.parts(entry)[1].declarations) do
    if declared.entry.required then
      table.insert(required, declared.name .. " = ...")
    end
  end
  local written = entry.values and facts.literal(entry.values[1]) or "..."
  if catalog.is_block(entry) then
    written = ("_F{%s}"):format(required[1] and table.concat(required, ", ") or "...")
  end
  while subject.parent do
    local opening = subject.parent.kind == "command" and subject.parent.name or "_F"
    written, subject = ("%s{%s = %s, ...}"):format(opening, subject.name, written), subject.parent
  end
  return written
end

---@param subject Subject
function Page:keyword_summary(subject)
  local entry = subject.entry
  if entry.refused then
    return self:say(("Not supported: %s."):format(entry.refused))
  end
  local condition = rules.describe_conditions(subject.conditions)
  local scope = condition ~= "" and (" It applies with %s."):format(condition) or ""
  self:say(("It takes %s.%s"):format(facts.note(entry), scope))
end

---@param entry Entry
function Page:methods(entry)
  local rows = {}
  for _, method in catalog.pairs(entry.methods) do
    rows[#rows + 1] = { method.call, method.doc }
  end
  self:section("Questions that it answers", layout.rows(rows, self.width))
end

---@param subject Subject
---@return string
function page.render(subject)
  local self, entry = setmetatable({ width = layout.width() }, Page), subject.entry
  self[1] = log.paint(subject.path, "bold") .. (entry.doc and "\n" .. layout.wrap(entry.doc, self.width, "  ") or "")
  self:say(entry.about)
  if subject.kind == "keyword" then
    self:keyword_summary(subject)
  elseif subject.kind == "option" then
    self[#self + 1] = layout.rows(facts.option_rows(entry), self.width)
  elseif subject.kind == "object" then
    local makers = value.makers(subject.name)
    self:say(makers[1] and ("Made by %s."):format(text.enumerate(makers, "or")))
    self:methods(entry)
  elseif entry.extension then
    self:say("This command is not in Code_Aster.")
  end
  self:keywords(subject)
  if subject.kind == "command" and entry.returns then
    self:say(("It returns %s."):format(facts.returned(entry)))
  end
  local example = example_of(subject)
  if example then
    self:section("Example", layout.indent(layout.code(example, self.width - 2), "  "))
  elseif subject.kind == "keyword" and not entry.refused then
    self:section("Where it goes", "  " .. outline(subject))
  end
  return table.concat(self, "\n\n")
end

---@param subjects Subject[]
---@param heading string
---@return string list with a line for each
function page.list(subjects, heading)
  local lines, width = { log.paint(heading, "cyan") }, layout.width()
  for _, subject in ipairs(subjects) do
    local doc = subject.entry.refused and "Not supported: " .. subject.entry.refused or subject.entry.doc or ""
    local kind = subject.kind == "option" and " (" .. text.indefinite(subject.kind) .. ")" or ""
    lines[#lines + 1] = ("  %s%s\n%s"):format(log.paint(subject.path, "bold"), kind, layout.wrap(doc, width, "      "))
  end
  return table.concat(lines, "\n")
end

return page
