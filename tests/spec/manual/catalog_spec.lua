local catalog = require "luaster.catalog"
local core = require "luaster.core.catalog"
local index = require "luaster.help.index"
local support = require "support"
local value = require "luaster.validate.value"

local function set_of(words)
  local set = {}
  for word in words:gmatch("%S+") do
    set[word] = true
  end
  return set
end

local SHARED = "doc about search example extension keywords rules when "
local KEYS = {
  command = set_of(SHARED .. "returns free_keywords other_blocks"),
  keyword = set_of(SHARED .. "type many required default values range positive aliases value_aliases "
    .. "no_effect refused refused_values unit"),
}
local RULES = set_of "exactly_one at_least_one at_most_one together first_needs"

local kinds = {}
for _, name in ipairs(catalog.commands()) do
  for _, kind in ipairs(catalog.list(catalog.command(name).returns)) do
    kinds[kind] = true
  end
end

-- Runs a check on every command and keyword, and asserts that it finds no fault.
local function everywhere(check)
  local faults = {}
  for _, subject in ipairs(index.subjects()) do
    if KEYS[subject.kind] then
      check(subject.entry, function(fault) faults[#faults + 1] = subject.path .. ": " .. fault end, subject)
    end
  end
  assert.equal("", table.concat(faults, "\n"))
end

describe("the catalogue", function()
  it("gives every command a module and an example, and every such module a page", function()
    for _, name in ipairs(catalog.commands()) do
      assert.is_function((require("luaster.commands." .. name:lower())))
      support.contains(catalog.command(name).example, name)
    end
    for _, path in ipairs(core.files()) do
      local name = path:match("^lua/luaster/commands/([^/]*)%.lua$")
      assert.message(path).is_true(not name or catalog.has_command(name:upper()))
    end
  end)

  it("uses only known keys, each once (a comma in an unquoted text would make another)", function()
    everywhere(function(entry, report, subject)
      for key in pairs(entry) do
        if not KEYS[subject.kind][key] then
          report("unknown key " .. tostring(key))
        end
      end
      for _, mapping in ipairs{ entry, entry.keywords } do
        local seen = {}
        for _, key in ipairs(catalog.keys(mapping)) do
          seen[key] = not seen[key] or report(key .. " is written twice")
        end
      end
    end)
  end)

  it("explains every keyword, or why it is refused", function()
    everywhere(function(entry, report)
      if type(entry.refused or entry.doc) ~= "string" then
        report("no doc")
      end
    end)
  end)

  it("gives every keyword a type that some value has", function()
    everywhere(function(entry, report, subject)
      if subject.kind == "keyword" and not (entry.type or entry.refused or catalog.is_block(entry)) then
        report("no type")
      end
      for _, name in ipairs(catalog.list(entry.type)) do
        if not value.is_plain_type(name) and not kinds[name] then
          report("no command returns a " .. name)
        end
      end
    end)
  end)

  it("has defaults and aliases that its own rules allow", function()
    local study = support.state(support.study())
    everywhere(function(entry, report)
      local samples = { table.unpack(catalog.is_block(entry) and {} or catalog.list(entry.default)) }
      for old in catalog.pairs(entry.value_aliases) do
        samples[#samples + 1] = old
      end
      for _, sample in ipairs(samples) do
        local _, fault = value.check(entry, sample, study)
        if fault then
          report(fault)
        end
      end
    end)
  end)

  it("names only declared keywords in its rules and conditions", function()
    everywhere(function(entry, report)
      local declared, named = set_of "reuse", {}
      for _, declaration in ipairs(catalog.declarations(entry)) do
        declared[declaration.name] = true
      end
      for _, part in ipairs(catalog.parts(entry)) do
        for _, rule in ipairs(part.rules) do
          local kind, names = next(rule)
          table.move(names, 1, #names, #named + 1, named)
          named[#named + 1] = not RULES[kind] and kind or nil
        end
        for keyword in catalog.pairs(part.conditions[#part.conditions]) do
          named[#named + 1] = keyword
        end
      end
      for _, name in ipairs(named) do
        if not declared[name] then
          report(name .. " is not declared")
        end
      end
    end)
  end)

  it("takes FICHIER wherever it takes a UNITE", function()
    everywhere(function(entry, report, subject)
      local keywords = entry.keywords or {}
      local unit = keywords.UNITE and catalog.expand(keywords.UNITE)
      if subject.kind == "command" and unit and not (unit.no_effect or unit.refused or keywords.FICHIER) then
        report("no FICHIER")
      end
    end)
  end)

  it("does not list as refused a command that it has", function()
    for _, group in ipairs(catalog.document("refused")) do
      for _, name in ipairs(group.commands or {}) do
        assert.message(name .. " is in catalog/refused.yaml").is_false(catalog.has_command(name))
      end
    end
  end)
end)
