-- Every relative link of the manual leads to a file, and to a heading of it if it names one.
local files = require "luaster.core.files"
local path = require "luaster.path"
local support = require "support"

local function prose_of(page)
  return (("\n" .. support.read(page)):gsub("\n%s*```.-\n%s*```", ""))
end

-- As GitHub makes them: a heading that comes again gets -1, -2...
local function anchors_of(page)
  local anchors, seen = {}, {}
  for heading in prose_of(page):gmatch("\n#+ +([^\n]+)") do
    local anchor = heading:gsub("%[(.-)%]%b()", "%1"):lower():gsub("[^%w _\128-\255-]", ""):gsub(" ", "-")
    anchors[seen[anchor] and anchor .. "-" .. seen[anchor] or anchor] = true
    seen[anchor] = (seen[anchor] or 0) + 1
  end
  return anchors
end

local function links_of(page)
  local links = {}
  for target in prose_of(page):gsub("`[^`\n]*`", ""):gmatch("%]%(([^)%s]+)%)") do
    local name, anchor = target:match("^([^#]*)#?(.*)")
    local file = name == "" and page or path.join(path.folder(page), name)
    links[#links + 1] = not target:find("^%a+:") and { target = target, file = file, anchor = anchor } or nil
  end
  return links
end

local function broken_links(page)
  local broken = {}
  for _, link in ipairs(links_of(page)) do
    local found = files.exists(link.file) and (link.anchor == "" or anchors_of(link.file)[link.anchor])
    broken[#broken + 1] = not found and link.target or nil
  end
  return broken
end

local function files_in(folder, pattern)
  local found = {}
  for _, name in ipairs(files.list(support.root .. "/" .. folder)) do
    found[#found + 1] = name:find(pattern) and files.real_path(("%s/%s/%s"):format(support.root, folder, name)) or nil
  end
  return found
end

local function unlisted(index, wanted)
  local linked, missing = {}, {}
  for _, link in ipairs(links_of(support.root .. "/" .. index)) do
    linked[files.real_path(link.file) or link.file] = true
  end
  for _, file in ipairs(wanted) do
    missing[#missing + 1] = not linked[file] and not file:find("README%.md$") and file or nil
  end
  return missing
end

describe("the links", function()
  it("that lead nowhere are found", function()
    local page = support.write(support.folder() .. "/a.md",
      "# One: `TWO`\n[a](#one-two) [b](a.md#three) [c](b.md)\n```lua\n# Three\nx[1](y)\n```\n")
    assert.same({ "a.md#three", "b.md" }, broken_links(page))
  end)

  for _, folder in ipairs{ ".", "docs", "docs/reference", "testcases" } do
    it("of the pages in " .. folder .. " all lead somewhere", function()
      local broken = {}
      for _, page in ipairs(files_in(folder, "%.md$")) do
        broken[page] = table.concat(broken_links(page), " "):match(".+")
      end
      assert.same({}, broken)
    end)
  end

  it("of the README reach every page, and those of the studies' index every study", function()
    assert.same({}, unlisted("README.md", files_in("docs", "%.md$")))
    assert.same({}, unlisted("testcases/README.md", files_in("testcases", "%.lua$")))
  end)
end)
