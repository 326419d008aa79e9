-- Runs the examples of the README and of docs/. Those of one page share a folder and a study.
--
--   ```lua                     is run, after the prelude
--   ```sh                      its lines that call luaster, ./dev run or gmsh are run, and must succeed;
--                              after `luaster -i FILE`, the Lua blocks go on from that file
--   <!-- file: NAME -->        before a block of any language, writes it as that file instead
--   <!-- fails -->             before a Lua block: it must fail, with the message of the next block
--   <!-- prints -->            before a block of output: the block before it must print these lines, in this
--                              order, where ... stands for anything
--   <!-- not run: REASON -->   before a block that cannot run here
local files = require "luaster.core.files"
local lfs = require "lfs"
local prelude = require "manual.prelude"
local support = require "support"

local function blocks_of(page)
  local blocks, open, previous, number = {}, nil, "", 0
  for line in io.lines(support.root .. "/" .. page) do
    number = number + 1
    local indent, language = line:match("^(%s*)```(%w*)")
    if open and indent then
      blocks[#blocks + 1], open = open, nil
    elseif open then
      open.text = open.text .. line:sub(open.indent + 1) .. "\n"
    elseif indent then
      local mark = previous:match("<!%-%- (.-) %-%->") or ""
      open = { language = language, mark = mark, text = "", indent = #indent, line = number }
    end
    previous = line:find("%S") and line or previous
  end
  return blocks
end

local function assert_printed(expected, output)
  local next_line = output:gsub(" +", " "):gmatch(" ?([^\n]+)")
  for wanted in expected:gsub(" +", " "):gmatch(" ?([^\n]+)") do
    local pattern = "^" .. wanted:gsub("%p", "%%%0"):gsub("%%%.%%%.%%%.", ".*") .. "$"
    repeat
      local line = next_line() or error(("%q was not printed; the output was:\n%s"):format(wanted, output))
    until line:find(pattern)
  end
end

local function run_shell(block, env)
  local folder, printed = support.state(env).folder, ""
  for line in block.text:gsub("\\\n", " "):gmatch("[^\n]+") do
    local command = line:gsub("^%./dev run ", "luaster "):gsub("^%.?/?build/luaster", "luaster")
    if command:find("^luaster%f[%s\0]") or command:find("^gmsh ") then
      command = command:gsub("^luaster", function() return support.quote(support.program) end)
      local output = folder .. "/.output"
      local ok = os.execute(("(%s\n) </dev/null >%s 2>&1"):format(command, output))
      assert.message(line .. "\n" .. support.read(output)).is_true(ok == true)
      printed = printed .. support.read(output)
    end
    local continued = line:match("luaster %-i (%S+)")
    if continued then
      support.run(support.read(folder .. "/" .. continued), { env = env })
    end
  end
  return printed
end

local function run_block(block, following, env)
  local folder, name = support.state(env).folder, block.mark:match("^file: (.*)")
  if name then
    support.write(folder .. "/" .. name, block.text)
  elseif block.mark == "fails" then
    support.contains(following.text:gsub("%s+", " "), (support.fails(block.text, { env = env })))
  elseif block.language == "lua" then
    local before = #support.output(env)
    support.run(("\n"):rep(block.line) .. block.text, { env = env })
    block.printed = support.output(env):sub(before + 1)
  elseif block.language == "sh" then
    block.printed = run_shell(block, env)
  end
  if following and following.mark == "prints" then
    assert_printed(following.text, block.printed or "")
  end
end

local pages = files.exists(support.root .. "/README.md") and { "README.md" } or {}
for _, name in ipairs(files.list(support.root .. "/docs")) do
  pages[#pages + 1] = name:find("%.md$") and "docs/" .. name or nil
end
table.sort(pages)

describe("the examples of", function()
  after_each(function()
    lfs.chdir(support.root)
  end)

  for _, page in ipairs(pages) do
    local blocks = blocks_of(page)
    it(page .. " run, and their checks pass", function()
      local folder = support.folder()
      lfs.chdir(folder)
      os.execute(("cp -r %s/testcases . 2>/dev/null"):format(support.quote(support.root)))
      local env = support.run(prelude, { folder = folder })
      for i, block in ipairs(blocks) do
        if not block.mark:find("^not run: .") then
          run_block(block, blocks[i + 1], env)
        end
      end
      assert.message(support.output(env)).equal(0, support.state(env).checks.failed)
    end)
  end
end)
