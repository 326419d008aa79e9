/* What the modules that take or make fields share; modules/field.c defines it. */
#pragma once

#include "binding/binding.h"
#include "model/field.h"

/* Pushes a field with no value yet, which keeps alive the value at `parent`: whatever holds its
 * mesh and its model. */
Field *field_push(lua_State *L, int parent, const Mesh *mesh, const Model *model, Location location,
                  int components);

/* A component's number, from 1 in Lua and from 0 in C. */
int component_check(lua_State *L, int index, const Field *field);

/* Pushes nil for a value that is missing. */
void value_push(lua_State *L, double value);
