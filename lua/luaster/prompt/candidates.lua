-- What may be written at each kind of place.
local catalog = require "luaster.catalog"
local context = require "luaster.prompt.context"
local environment = require "luaster.environment"
local files = require "luaster.core.files"
local object = require "luaster.object"
local text = require "luaster.text"
local value = require "luaster.validate.value"

local candidates = {}

---@class Candidate
---@field word string
---@field ending? string what follows it when it is the only one
---@field doc? string
---@field quoted? boolean whether it is a text
---@field unfinished? boolean a text that goes on, as a folder's name does
---@field minor? boolean offered only if nothing else fits

local GROUP_ENTITIES = { cell_group = "cells", node_group = "nodes" }

---@param list Candidate[]
---@param words any[]
local function add_texts(list, words)
  for _, word in ipairs(words) do
    list[#list + 1] = { word = tostring(word), quoted = type(word) == "string" }
  end
end

---@param study Study
---@return Candidate[]
function candidates.globals(study)
  local list = {}
  for i, name in ipairs(environment.names(study)) do
    local page = rawget(study.env, name) == nil and catalog.command(name)
    local is_lua = rawget(study.env, name) == nil and rawget(_G, name) ~= nil and name ~= "print"
    list[i] = { word = name, ending = (page or name == "_F") and "{" or nil, doc = page and page.doc or nil,
      minor = is_lua or name:find("^_") ~= nil }
  end
  return list
end

---@param owner any
---@param methods boolean whether a colon comes before
---@return Candidate[]
function candidates.members(owner, methods)
  local list = {}
  for _, holder in ipairs(type(owner) == "table" and { owner, object.kind(owner) and getmetatable(owner) } or {}) do
    for name, member in next, holder do
      local callable = type(member) == "function"
      if type(name) == "string" and name:find("^%a[%w_]*$") and (callable or not methods) then
        list[#list + 1] = { word = name, ending = callable and "(" or nil }
      end
    end
  end
  table.sort(list, function(a, b) return a.word < b.word end)
  local documented = methods and catalog.document("objects")[object.kind(owner)]
  for _, candidate in ipairs(documented and list or {}) do
    local method = (documented.methods or {})[candidate.word]
    candidate.doc, candidate.minor = method and method.doc, not method
  end
  return list
end

---@param frame Frame
---@return Candidate[]
function candidates.keywords(frame)
  if frame.holds_blocks then
    return { { word = "_F", ending = "{" } }
  end
  local list, required = {}, 0
  for _, declared in ipairs(context.keywords(frame)) do
    local entry = declared.entry
    if not frame.given[declared.name] and not entry.refused then
      required = required + (entry.required and 1 or 0)
      table.insert(list, entry.required and required or #list + 1, {
        word = declared.name,
        ending = catalog.is_block(entry) and " = _F{" or " = ",
        doc = (entry.required and "(required) " or "") .. (entry.doc or ""),
        minor = entry.no_effect,
      })
    end
  end
  return list
end

---@param study Study
---@param typed string the path so far
---@return Candidate[]
function candidates.files(study, typed)
  local start, list = typed:match("^.*/") or "", {}
  local readable, names = pcall(files.list, study:resolve(start == "" and "." or start))
  for i, name in ipairs(readable and names or {}) do
    local is_folder = files.is_folder(study:resolve(start .. name))
    list[i] = { word = start .. name .. (is_folder and "/" or ""), quoted = true, unfinished = is_folder,
      minor = name:find("^%.") ~= nil }
  end
  return list
end

---@return Candidate[]
function candidates.topics()
  local list = {}
  add_texts(list, require("luaster.help.index").names())
  return list
end

---The objects that the command names already or, if it names none, all of them.
---@param study Study
---@param frames Frame[]
---@param pick fun(instance: Object): any what an object leads to, if anything
---@return any[]
local function relevant(study, frames, pick)
  local named, all = {}, {}
  for _, frame in ipairs(frames) do
    for _, token in pairs(frame.given) do
      local held = token ~= true and token.kind == "name" and rawget(study.env, token.text)
      named[#named + 1] = object.kind(held) and pick(held) or nil
    end
  end
  for _, held in next, study.env do
    all[#all + 1] = object.kind(held) and pick(held) or nil
  end
  return named[1] and named or all
end

---@param instance Object
---@return Mesh?
local function mesh_of(instance)
  return instance.kind == "mesh" and instance or rawget(instance, "mesh")
end

---@param instance Object
---@return Result?
local function as_result(instance)
  return instance.kind == "result" and instance or nil
end

---@param list Candidate[]
---@param study Study
---@param kind string
local function add_objects(list, study, kind)
  for _, name in ipairs(text.sorted_keys(study.env)) do
    local held = rawget(study.env, name)
    if name ~= "_" and object.kind(held) == kind then
      list[#list + 1] = { word = name, doc = tostring(held):match("[^\n]*") }
    end
  end
end

---@param study Study
---@param frames Frame[]
---@param entry Entry
---@param typed string
---@return Candidate[]
function candidates.values(study, frames, entry, typed)
  local list = {}
  if catalog.is_block(entry) then
    return { { word = "_F", ending = "{" } }
  end
  add_texts(list, entry.values or {})
  for _, kind in ipairs(entry.values and {} or catalog.list(entry.type)) do
    if kind == "path" then
      return candidates.files(study, typed)
    elseif kind == "yes_no" then
      add_texts(list, frames[#frames].keyword == "TOUT" and { "OUI" } or { "OUI", "NON" })
    elseif GROUP_ENTITIES[kind] then
      for _, mesh in ipairs(relevant(study, frames, mesh_of)) do
        add_texts(list, mesh:group_names(GROUP_ENTITIES[kind]))
      end
    elseif frames[#frames].keyword == "NOM_CHAM" then
      for _, result in ipairs(relevant(study, frames, as_result)) do
        add_texts(list, result:field_names())
      end
    elseif kind == "function" or not value.is_plain_type(kind) then
      add_objects(list, study, kind)
    end
  end
  return list
end

return candidates
