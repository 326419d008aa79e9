-- How a Python name is spelt in Lua.

local tree = require "luaster.port.tree"

local spelling = {}

local KEYWORDS =
  tree.set [[and break do else elseif end false for function goto if in local nil not or repeat
  return then true until while]]
--- The globals that ported code relies on. It avoids `table` and `string`, which studies often take.
local NEEDED = tree.set "math ipairs print tostring _ENV _G"
local UNACCENTED = "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo_ouuuuypy" -- U+00C0 to U+00FF

--- Whether the text can follow a dot in Lua.
---@param text string
---@return boolean
function spelling.is_name(text)
  return text:find("^[A-Za-z_][A-Za-z0-9_]*$") ~= nil and not KEYWORDS[text]
end

---@param character string
---@return string
local function in_ascii(character)
  local code = utf8.len(character) and utf8.codepoint(character) or character:byte()
  return code >= 0xC0 and code <= 0xFF and UNACCENTED:sub(code - 0xBF, code - 0xBF)
    or ("u%04X"):format(code)
end

--- The name itself if Lua allows it; else the nearest one that no other name of the study has.
---@param name string
---@param taken table<string, string> the Python name of each Lua name; gains this one
---@return string
function spelling.of(name, taken)
  local lua = name:gsub("[\194-\244][\128-\191]*", in_ascii)
  while KEYWORDS[lua] or NEEDED[lua] or (taken[lua] or name) ~= name do
    lua = lua .. "_"
  end
  taken[lua] = name
  return lua
end

--- A name for a temporary, that hides none of the study's.
---@param name string
---@param taken table<string, string>
---@return string
function spelling.unused(name, taken)
  while taken[name] or KEYWORDS[name] or NEEDED[name] do
    name = name .. "_"
  end
  return name
end

return spelling
