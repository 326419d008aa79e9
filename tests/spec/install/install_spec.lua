-- The installed product, from a prefix that was moved after the installation.
local support = require "support"
local path = require "luaster.path"

local build, quote = path.folder(support.program), support.quote

--- The output of a shell command that must succeed, run in a fresh folder unless one is given.
local function shell(command, folder)
  local pipe = io.popen(("cd %s && { %s; } 2>&1"):format(quote(folder or support.folder()), command))
  local output = pipe:read("a")
  assert.message(command .. "\n" .. output).is_true(pipe:close() or false)
  return output
end

describe("an installation", function()
  local prefix, examples
  local CLIENT_OUTPUT = "the skin is at 40.000000 degrees, and 200.000000 W cross the wall\n"

  --- Like shell, with $P the prefix and $E its examples.
  local function installed(command, folder)
    return shell(("P=%s E=%s; %s"):format(quote(prefix), quote(examples), command), folder)
  end

  setup(function()
    local folder = support.folder()
    prefix = folder .. "/moved"
    examples = prefix .. "/share/luaster/testcases"
    shell(("cmake --install %s --prefix \"$PWD/first\" && mv first moved"):format(quote(build)), folder)
  end)

  it("runs a study and its help from any folder", function()
    support.contains(installed "$P/bin/luaster test $E/tpll100a.lua $E/composite_wall.export", "2 passed, 0 failed")
    support.contains(installed "$P/bin/luaster help THER_LINEAIRE", "PARM_THETA")
  end)

  it("does not lead back to the checkout", function()
    local dynamic = installed "readelf -d $P/bin/luaster $P/lib/libluaster.so $P/lib/lua/5.4/luaster.so"
    assert.is_nil(dynamic:find("PATH"))
    local described = installed "cat $P/lib/pkgconfig/luaster.pc $P/lib/cmake/luaster/*"
    assert.is_nil(described:find(support.root, 1, true))
  end)

  it("finds its PETSc module, from the program and from Lua", function()
    local folder = support.folder()
    local study, count = support.read(examples .. "/fin.lua"):gsub("THER_LINEAIRE{",
      '%0SOLVEUR = {METHODE = "PETSC"}, ')
    assert.equal(1, count)
    support.write(folder .. "/fin.lua", study)
    support.contains(installed("$P/bin/luaster fin.lua", folder), "PETSc")
    support.contains(installed([[LUA_CPATH=$P/lib/lua/5.4/?.so lua5.4 -e 'require "luaster".run "fin.lua"']], folder),
      "PETSc")
  end)

  it("exports the functions of its header, and nothing else", function()
    local declared, exported = {}, {}
    for name in support.read(prefix .. "/include/luaster/luaster.h"):gmatch("(luaster_[%w_]+)%(") do
      declared[name] = true
    end
    for name in installed("nm -D --defined-only $P/lib/libluaster.so"):gmatch("(%S+)\n") do
      exported[name] = true
    end
    assert.same(declared, exported)
    assert.is_nil(installed("readelf -d $P/lib/libluaster.so"):find("%[liblua5"))
  end)

  it("builds a C client with pkg-config", function()
    assert.equal(CLIENT_OUTPUT, installed [[export PKG_CONFIG_PATH=$P/lib/pkgconfig
      cc -std=c99 -pedantic -Wall -Wextra -Werror $E/cooling_wall.c $(pkg-config --cflags --libs luaster) &&
      LD_LIBRARY_PATH=$P/lib ./a.out]])
  end)

  it("builds a C client with CMake", function()
    local folder = support.folder()
    support.write(folder .. "/CMakeLists.txt", ([[
      cmake_minimum_required(VERSION 3.20)
      project(client C)
      find_package(luaster 0.1 REQUIRED)
      add_executable(client %s/cooling_wall.c)
      target_link_libraries(client luaster::luaster)]]):format(examples))
    installed("cmake -G Ninja -B build -DCMAKE_PREFIX_PATH=$P && cmake --build build", folder)
    assert.equal(CLIENT_OUTPUT, shell("build/client", folder))
  end)

  it("serves a stock Lua", function()
    local folder = support.folder()
    support.write(folder .. "/client.lua", [[
      local luaster = require "luaster"
      local mesh = luaster.CREA_GRILLE{LONGUEUR = {1, 1}, NOMBRE = 100}
      local model = luaster.AFFE_MODELE{MAILLAGE = mesh, AFFE = {TOUT = "OUI", MODELISATION = "PLAN"}}
      local steel = luaster.DEFI_MATERIAU{THER = {LAMBDA = 50}}
      local load = luaster.AFFE_CHAR_THER{MODELE = model,
        TEMP_IMPO = {GROUP_MA = "XMIN", TEMP = 20}, FLUX_REP = {GROUP_MA = "XMAX", FLUN = 500}}
      local result = luaster.THER_LINEAIRE{MODELE = model, EXCIT = {CHARGE = load},
        CHAM_MATER = luaster.AFFE_MATERIAU{MAILLAGE = mesh, AFFE = {TOUT = "OUI", MATER = steel}}}
      luaster.TEST_RESU{RESU = {RESULTAT = result, COOR = {1, 1}, VALE_REFE = 30, PRECISION = 1e-6}}]])
    assert.matches("\nOK ", installed("LUA_CPATH=$P/lib/lua/5.4/?.so lua5.4 client.lua", folder))
  end)

  it("has a man page that names every option, and the editor's annotations", function()
    local page = support.read(prefix .. "/share/man/man1/luaster.1"):gsub("\\%-", "-")
    for option in installed("$P/bin/luaster --help"):gmatch("%-%-%a[%a-]+") do
      support.contains(page, option)
    end
    support.contains(support.read(prefix .. "/share/luaster/editor/luaster.lua"), "THER_LINEAIRE")
  end)

  it("has a manual that reaches the examples and the header", function()
    local docs = prefix .. "/share/doc/luaster/docs/"
    support.contains(support.read(docs .. "../testcases/cooling_wall.c"), "int main")
    support.contains(support.read(docs .. "../include/luaster/luaster.h"), "luaster_version")
  end)

  it("completes in bash", function()
    local folder = support.folder()
    shell("touch 'the wall.lua' the.comm the.msh", folder)
    local function complete(words)
      return installed(([[PATH=$P/bin:$PATH bash -c 'source "$0"; COMP_WORDS=(luaster %s)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _luaster; printf "%%s;" "${COMPREPLY[@]}"' \
        $P/share/bash-completion/completions/luaster]]):format(words), folder)
    end
    assert.equal("test;the wall.lua;the.comm;", complete "t")
    assert.equal("the.comm;", complete "port t")
    assert.equal("--threads;", complete "--th")
    assert.equal("THER_LINEAIRE;", complete "help THER_L")
    assert.equal("the.msh;", complete "--unit 20 = the.m")
  end)
end)

describe("the Debian packages", function()
  it("depend on what is linked and on what is loaded later, and only one on PETSc", function()
    local folder = support.folder()
    local cpack = 'cpack --config %s/CPackConfig.cmake -B "$PWD" -D CPACK_DEBIAN_COMPRESSION_TYPE=none'
    assert.is_nil(shell(cpack:format(quote(build)), folder):find("Warning"))
    support.contains(shell("dpkg-deb --info luaster_*.deb shlibs", folder), "libluaster 0 luaster (>= ")
    support.contains(shell("dpkg-deb --info luaster_*.deb postinst", folder), "ldconfig")
    local depends = shell("dpkg-deb --field luaster_*.deb Depends", folder)
    for _, name in ipairs{"liblua5.4", "libyaml", "libreadline", "libgomp", "libcxsparse", "libcholmod", "libumfpack",
      "libopenblas", "libmedc", "libcairo"} do
      support.contains(depends, name)
    end
    assert.is_nil(depends:find("petsc") or depends:find("-dev", 1, true))
    support.contains(shell("dpkg-deb --field luaster-petsc_*.deb Depends", folder), "libpetsc")
    support.contains(shell([[dpkg-deb --extract luaster_*.deb . &&
      usr/bin/luaster test usr/share/luaster/testcases/tpll100b.lua]], folder), "1 passed, 0 failed")
  end)
end)
