-- Small tools for the wording of messages.
local text = {}

---string.format, except that a lone text is taken as it is.
---@param format string
---@param ... any
---@return string
function text.format(format, ...)
  return select("#", ...) == 0 and tostring(format) or format:format(...)
end

---"A, B or C"
---@param words any[]
---@param conjunction string
---@return string
function text.enumerate(words, conjunction)
  if #words < 2 then
    return tostring(words[1] or "")
  end
  return ("%s %s %s"):format(table.concat(words, ", ", 1, #words - 1), conjunction, words[#words])
end

---"a mesh", "an orientation"
---@param noun string
---@return string
function text.indefinite(noun)
  return (noun:find("^[aeiou]") and "an " or "a ") .. noun:gsub("_", " ")
end

---"1 check", "2 checks"
---@param number integer
---@param noun string
---@return string
function text.count(number, noun)
  return ("%d %s%s"):format(number, noun, number == 1 and "" or "s")
end

---A value as it is written in a command file.
---@param value string|number|boolean
---@return string
function text.literal(value)
  if type(value) == "string" then
    return (("%q"):format(value):gsub("\\\n", "\\n"))
  end
  return math.type(value) == "float" and ("%.12g"):format(value) or tostring(value)
end

---@param map table<string, any>
---@return string[]
function text.sorted_keys(map)
  local keys = {}
  for key in pairs(map) do
    if type(key) == "string" then
      keys[#keys + 1] = key
    end
  end
  table.sort(keys)
  return keys
end

---The number of letters to add, drop, change or swap to turn one word into the other.
---@param a string
---@param b string
---@return integer
local function edit_distance(a, b)
  local older, previous, row = {}, {}, {}
  for j = 0, #b do
    previous[j] = j
  end
  for i = 1, #a do
    row[0] = i
    for j = 1, #b do
      local change = a:byte(i) == b:byte(j) and 0 or 1
      row[j] = math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + change)
      if i > 1 and j > 1 and a:byte(i) == b:byte(j - 1) and a:byte(i - 1) == b:byte(j) then
        row[j] = math.min(row[j], older[j - 2] + 1)
      end
    end
    older, previous, row = previous, row, older
  end
  return previous[#b]
end

---The candidate that a word is most likely a slip for, if any is near enough.
---@param word string
---@param candidates string[]
---@return string?
function text.nearest(word, candidates)
  local wanted = word:upper()
  local allowed = #wanted <= 2 and 0 or math.min((#wanted + 1) // 3, 4)
  local best, least = nil, allowed + 1
  for _, candidate in ipairs(candidates) do
    local name, distance = tostring(candidate):upper(), math.huge
    if math.abs(#name - #wanted) <= allowed then
      distance = edit_distance(wanted, name)
    end
    if math.min(#name, #wanted) >= 4 and (name:find(wanted, 1, true) or wanted:find(name, 1, true)) then
      distance = math.min(distance, allowed + 0.5)
    end
    if distance < least and candidate ~= word then
      best, least = candidate, distance
    end
  end
  return best
end

---@param items any[]
---@return table<any, boolean>
function text.set(items)
  local set = {}
  for _, item in ipairs(items) do
    set[item] = true
  end
  return set
end

return text
