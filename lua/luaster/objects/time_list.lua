-- The instants of a transient, and what to do with a step that fails.
local List = require "luaster.objects.list"
local object = require "luaster.object"

---@class TimeList: List
---@field cutting {levels: integer?, parts: integer?, least_step: number}? Zero levels forbid it.
local TimeList = object.class("time_list")

List.equip(TimeList, "instant")

return TimeList
