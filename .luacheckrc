std = "lua54"
max_line_length = 120
exclude_files = { "build*/", "editor/" }

files["tests/spec"] = { std = "+busted" }

-- Command files name their objects with globals, and call the catalogue's commands as globals.
local study = { allow_defined_top = true, read_globals = { "_F", "help", "plot", "save" }, ignore = { "131" } }
for name in io.popen("ls catalog/commands"):read("*a"):gmatch("([%w_]+)%.yaml") do
  table.insert(study.read_globals, name)
end
files["testcases"] = study
files["tests/bench"] = study
files["tests/spec/*/studies"] = study
files["docs"] = study
