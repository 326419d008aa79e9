local files = require "luaster.core.files"
local lfs = require "lfs"
local support = require "support"

local function encode(text, format)
  local units = {}
  for _, code in utf8.codes(text) do
    if code > 0xFFFF and format:find "2" then
      units[#units + 1] = format:pack(0xD7C0 + (code >> 10))
      code = 0xDC00 + (code & 0x3FF)
    end
    units[#units + 1] = format:pack(code)
  end
  return table.concat(units)
end

local function decoded(bytes)
  return files.read_text(support.write(support.folder() .. "/dossier été.txt", bytes))
end

local function names_in(folder)
  local names = files.list(folder)
  table.sort(names)
  return names
end

describe("reading text", function()
  local TEXT = "paroi côté cœur 20 €\n\u{1F525} fin"

  it("gives the same for every Unicode encoding, with or without a byte-order mark", function()
    assert.equal(TEXT, decoded(TEXT))
    assert.equal(TEXT, decoded("\u{FEFF}" .. TEXT))
    for _, format in ipairs { "<I2", ">I2", "<I4", ">I4" } do
      assert.equal(TEXT, decoded(encode(TEXT, format)))
      assert.equal(TEXT, decoded(encode("\u{FEFF}" .. TEXT, format)))
    end
  end)

  it("takes a line that is not UTF-8 as Windows-1252", function()
    assert.equal("côté cœur €\ncôté\n", decoded "c\xF4t\xE9 c\x9Cur \x80\ncôté\n")
  end)

  it("ends every line with a line feed", function()
    assert.equal("a\nb\nc\n\nd", decoded "a\r\nb\rc\n\r\nd\x1A")
  end)

  it("names the line where a file stops being text", function()
    local message, status = support.fails(function() decoded "one\ntwo\nth\0ree" end)
    support.contains(message, "été.txt:3: this is not text")
    assert.equal(2, status)
  end)
end)

describe("writing a file", function()
  it("replaces it, keeps its permissions and leaves nothing else", function()
    local folder = support.folder()
    local path = support.write(folder .. "/out", "old")
    os.execute("chmod 640 " .. support.quote(path))
    files.write(path, "new")
    files.append(path, "er")
    files.check_writable(folder .. "/other")
    assert.equal("newer", support.read(path))
    assert.equal("rw-r-----", lfs.attributes(path, "permissions"))
    assert.same({ "out" }, names_in(folder))
  end)

  it("writes through a symbolic link, even to a file that is not there yet", function()
    local folder = support.folder()
    assert(lfs.link("target", folder .. "/link", true))
    files.write(folder .. "/link", "text")
    assert.equal("link", lfs.symlinkattributes(folder .. "/link", "mode"))
    assert.equal("text", support.read(folder .. "/target"))
    assert.is_true(files.same(folder .. "/link", folder .. "/target"))
  end)

  it("writes into a pipe and leaves it a pipe", function()
    local path = support.folder() .. "/pipe"
    os.execute("mkfifo " .. support.quote(path))
    local reader <close> = io.popen("cat " .. support.quote(path))
    files.write(path, "text")
    assert.equal("text", reader:read "a")
    assert.equal("named pipe", lfs.attributes(path, "mode"))
  end)

  it("can make its folder first", function()
    local folder = support.folder() .. "/new"
    files.make_folder(folder)
    files.make_folder(folder)
    assert.is_true(files.is_folder(folder))
    support.contains(support.fails(function() files.make_folder(folder .. "/a/b") end), "new/a/b: No such")
  end)

  it("tells the cause and the cure of a failure", function()
    local folder = support.folder()
    local message, status = support.fails(function() files.write(folder .. "/none/out", "") end)
    support.contains(message, "none/out: No such file or directory; create its folder first")
    assert.equal(3, status)
    support.contains(support.fails(function() files.write(folder, "") end), "Is a directory")
  end)
end)
