/* luaster.editor: GNU readline, for the prompt. */
#pragma once

#include "binding/binding.h"

int luaopen_luaster_editor(lua_State *L);
