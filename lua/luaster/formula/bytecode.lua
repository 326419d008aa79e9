-- Reads the instructions of a Lua 5.4 function, as lopcodes.h and ldump.c lay them out.
local bytecode = {}

local OPCODES = {}
for name in ([[
  MOVE LOADI LOADF LOADK LOADKX LOADFALSE LFALSESKIP LOADTRUE LOADNIL GETUPVAL SETUPVAL GETTABUP GETTABLE
  GETI GETFIELD SETTABUP SETTABLE SETI SETFIELD NEWTABLE SELF ADDI ADDK SUBK MULK MODK POWK DIVK IDIVK
  BANDK BORK BXORK SHRI SHLI ADD SUB MUL MOD POW DIV IDIV BAND BOR BXOR SHL SHR MMBIN MMBINI MMBINK UNM
  BNOT NOT LEN CONCAT CLOSE TBC JMP EQ LT LE EQK EQI LTI LEI GTI GEI TEST TESTSET CALL TAILCALL RETURN
  RETURN0 RETURN1 FORLOOP FORPREP TFORPREP TFORCALL TFORLOOP SETLIST CLOSURE VARARG VARARGPREP EXTRAARG
]]):gmatch("%S+") do
  OPCODES[#OPCODES + 1] = name
end

local HEADER = "\27Lua\x54\0\x19\x93\r\n\x1a\n\4\8\8" .. string.pack("jn", 0x5678, 370.5)

---@class Instruction
---@field name string
---@field A integer
---@field B integer
---@field C integer
---@field k boolean
---@field Bx integer
---@field sB integer
---@field sC integer
---@field sBx integer
---@field sJ integer

---@class Prototype
---@field parameter_count integer
---@field register_count integer
---@field code Instruction[]
---@field constants table<integer, any> from 0

---@param word integer
---@return Instruction
local function decode(word)
  local B, C, Bx = word >> 16 & 0xff, word >> 24, word >> 15
  return {
    name = OPCODES[(word & 0x7f) + 1], A = word >> 7 & 0xff, B = B, C = C, k = Bx & 1 == 1, Bx = Bx,
    sB = B - 0x7f, sC = C - 0x7f, sBx = Bx - 0xffff, sJ = (word >> 7) - 0xffffff,
  }
end

local Reader = {}
Reader.__index = Reader

---@param format string of string.unpack
---@return any
function Reader:take(format)
  local value
  value, self.position = string.unpack(format, self.dump, self.position)
  return value
end

---Seven bits to a byte; the last has its high bit set.
---@return integer
function Reader:size()
  local size = 0
  repeat
    local byte = self:take("B")
    size = size << 7 | byte & 0x7f
  until byte >= 0x80
  return size
end

---@return string?
function Reader:text()
  local size = self:size()
  return size > 0 and self:take("c" .. size - 1) or nil
end

---@return any
function Reader:constant()
  local tag = self:take("B")
  if tag == 0x03 or tag == 0x13 then
    return self:take(tag == 0x03 and "j" or "n")
  elseif tag == 0x01 or tag == 0x11 then
    return tag == 0x11
  end
  return tag ~= 0 and self:text() or nil
end

local prototypes = setmetatable({}, { __mode = "k" })

---@param definition function
---@return Prototype? prototype nil for a C function, or under a Lua of another format
function bytecode.read(definition)
  if prototypes[definition] then
    return prototypes[definition]
  end
  local dumped, dump = pcall(string.dump, definition, true)
  if not dumped or dump:sub(1, #HEADER) ~= HEADER then
    return nil
  end
  local reader = setmetatable({ dump = dump, position = #HEADER + 2 }, Reader)
  reader:text() -- the source, then its first and last lines
  reader:size()
  reader:size()
  local prototype = { code = {}, constants = {} }
  prototype.parameter_count = reader:take("Bx") -- and whether it takes more
  prototype.register_count = reader:take("B")
  for pc = 1, reader:size() do
    prototype.code[pc] = decode(reader:take("I4"))
  end
  for index = 0, reader:size() - 1 do
    prototype.constants[index] = reader:constant()
  end
  prototypes[definition] = prototype
  return prototype
end

---The globals that a function's own code reads, given that _ENV is its only upvalue.
---@param definition function
---@return string[]
function bytecode.globals(definition)
  local names, prototype = {}, bytecode.read(definition)
  for _, instruction in ipairs(prototype and prototype.code or {}) do
    if instruction.name == "GETTABUP" then
      names[#names + 1] = prototype.constants[instruction.C]
    end
  end
  return names
end

return bytecode
