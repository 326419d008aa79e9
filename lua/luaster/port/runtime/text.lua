-- The methods of Python's strings. Letter case is that of ASCII and of Latin-1.

local format = require "luaster.port.runtime.format"
local value = require "luaster.port.runtime.value"

local text = {}

---@param literal string
---@return string pattern that matches it
local function escaped(literal)
  return (literal:gsub("%p", "%%%0"))
end

--- Moves the accented letters whose second byte matches; their two cases are 32 apart.
---@param self string
---@param range string
---@param shift integer
---@return string
local function shift_accented(self, range, shift)
  return (
    self:gsub("\195(" .. range .. ")", function(second)
      return "\195" .. string.char(second:byte() + shift)
    end)
  )
end

---@param self string
---@return string
function text.upper(self)
  return shift_accented(self:upper(), "[\160-\182\184-\190]", -32)
end

---@param self string
---@return string
function text.lower(self)
  return shift_accented(self:lower(), "[\128-\150\152-\158]", 32)
end

---@param self string
---@return string
function text.capitalize(self)
  return (text.lower(self):gsub(utf8.charpattern, text.upper, 1))
end

for name, sides in pairs { strip = { true, true }, lstrip = { true, false }, rstrip = { false, true } } do
  ---@param self string
  ---@param unwanted string?
  ---@return string
  text[name] = function(self, unwanted)
    local characters = value.items(self)
    local first, last = 1, #characters
    unwanted = unwanted or " \t\n\r\f\v"
    while sides[1] and first <= last and unwanted:find(characters[first], 1, true) do
      first = first + 1
    end
    while sides[2] and first <= last and unwanted:find(characters[last], 1, true) do
      last = last - 1
    end
    return table.concat(characters, "", first, last)
  end
end

for name, align in pairs { ljust = "<", rjust = ">", center = "^" } do
  ---@param self string
  ---@param width integer
  ---@param fill string?
  ---@return string
  text[name] = function(self, width, fill)
    -- Where the padding is odd, `center` puts the spare character first if the width is odd.
    local spare_first = align == "^"
      and width % 2 == 1
      and width > #value.items(self)
      and #value.items(self) % 2 == 0
    return format.pad((spare_first and (fill or " ") or "") .. self, value.integer(width), align, fill)
  end
end

---@param self string
---@param width integer
---@return string
function text.zfill(self, width)
  local sign, digits = self:match("^([-+]?)(.*)")
  return sign .. format.pad(digits, value.integer(width) - #sign, ">", "0")
end

---@param self string
---@param old string
---@param new string
---@param count integer?
---@return string
function text.replace(self, old, new, count)
  return (self:gsub(escaped(old), (new:gsub("%%", "%%%%")), count and count >= 0 and count or nil))
end

---@param self string
---@param items any
---@return string
function text.join(self, items)
  items = value.items(items)
  for _, item in ipairs(items) do
    if type(item) ~= "string" then
      value.fault("TypeError", "join takes strings, not a %s", value.class(item))
    end
  end
  return table.concat(items, self)
end

---@param self string
---@param separator string?
---@param most integer?
---@return string[]
function text.split(self, separator, most)
  local pattern = separator == "" and value.fault("ValueError", "the separator is empty")
    or separator and escaped(separator)
  local words, position = {}, separator and 1 or self:match("^%s*()")
  while #words ~= most do
    local first, last = self:find(pattern or "%s+", position)
    if not first then
      break
    end
    words[#words + 1], position = self:sub(position, first - 1), last + 1
  end
  words[#words + 1] = (separator or position <= #self) and self:sub(position) or nil
  return words
end

---@param self string
---@return string[]
function text.splitlines(self)
  return self == "" and {} or text.split(self:gsub("\r\n?", "\n"):gsub("\n$", ""), "\n")
end

for name, pattern in pairs { startswith = "^%s", endswith = "%s$" } do
  ---@param self string
  ---@param affixes string|string[]
  ---@return boolean
  text[name] = function(self, affixes)
    for _, affix in ipairs(type(affixes) == "string" and { affixes } or affixes) do
      if self:find(pattern:format(escaped(affix))) then
        return true
      end
    end
    return false
  end
end

---@param self string
---@return boolean
function text.isdigit(self)
  return self:find("^%d+$") ~= nil
end

---@param self string
---@param part string
---@return integer index -1 if it is absent
function text.find(self, part)
  local position = self:find(part, 1, true)
  return position and #value.items(self:sub(1, position - 1)) or -1
end

---@param character string
---@return integer
function text.ord(character)
  return (utf8.codepoint(character))
end

text.chr = utf8.char

return text
