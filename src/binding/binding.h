/* What the C modules of the Lua interface share.
 *
 * src/binding/modules/NAME.c defines luaopen_luaster_core_NAME, which Lua loads on demand as
 * "luaster.core.NAME". A binding checks its arguments, calls the core and pushes the results. Lua
 * counts nodes, cells and components from 1. A Lua error jumps over C clean-up, so whatever a
 * binding acquires goes straight into a handle or into scratch memory. */
#pragma once

#include <lauxlib.h>
#include <lua.h>

#include "base/list.h"
#include "base/vec3.h"

/* The context of this Lua state. */
Context *binding_context(lua_State *L);

/* Unless the status is STATUS_OK, raises the context's message as luaster.errors does. */
void binding_check(lua_State *L, Status status);

/* A handle is a userdata that owns one core object. Its type is known by the address of this. */
typedef struct {
    const char *name;
    void (*destroy)(void *object);
} HandleType;

/* DEFINE_HANDLE(MESH_HANDLE, "mesh", mesh_free), in the module that makes such handles. */
#define DEFINE_HANDLE(TYPE, name, destructor) \
    static void destroy_##TYPE(void *object)  \
    {                                         \
        destructor(object);                   \
    }                                         \
    const HandleType TYPE = {name, destroy_##TYPE};

extern const HandleType LIST_HANDLE;     /* IndexList */
extern const HandleType SPARSE_HANDLE;   /* Sparse */
extern const HandleType MESH_HANDLE;     /* Mesh */
extern const HandleType WALLS_HANDLE;    /* Walls */
extern const HandleType FUNCTION_HANDLE; /* Function */
extern const HandleType MODEL_HANDLE;    /* Model */
extern const HandleType FIELD_HANDLE;    /* Field */

/* Pushes an empty handle and returns the place of its pointer, for a constructor to fill:
 *     Mesh **mesh = handle_push(L, &MESH_HANDLE);
 *     binding_check(L, mesh_create(context, mesh));
 * The collector is told of large objects by handle_weigh. */
void *handle_push(lua_State *L, const HandleType *type);
void handle_weigh(lua_State *L, size_t bytes);

/* Frees a handle's object now, in place of the collector. */
void handle_release(lua_State *L, int index, const HandleType *type);

/* Keeps the value at `kept` alive for as long as the handle at `handle`. */
void handle_keep(lua_State *L, int handle, int kept);

/* The object of a handle, or of a table whose field "handle" is one. The second allows nil. */
void *handle_check(lua_State *L, int index, const HandleType *type);
void *handle_optional(lua_State *L, int index, const HandleType *type);

/* Pushes a new handle on an empty list. */
IndexList *list_push(lua_State *L);

/* Pushes zeroed memory that the collector frees. */
void *scratch_push(lua_State *L, size_t count, size_t size);

/* A Lua array of numbers, in scratch memory that is pushed. */
double *numbers_check(lua_State *L, int index, int *count);
void numbers_push(lua_State *L, const double *values, Offset count);

/* An array of up to three numbers; missing ones, or all if it is nil, are 0. */
Vec3 vec3_check(lua_State *L, int index);
void vec3_push(lua_State *L, Vec3 value);

/* Fields of a table, each with what stands for nil. The stack is left as it was, so a string or an
 * object lives for as long as the table holds it. */
double table_number(lua_State *L, int table, const char *key, double absent);
bool table_flag(lua_State *L, int table, const char *key);
const char *table_string(lua_State *L, int table, const char *key, const char *absent);
void *table_handle(lua_State *L, int table, const char *key, const HandleType *type);
Vec3 table_vec3(lua_State *L, int table, const char *key);
