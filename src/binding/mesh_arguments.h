/* Arguments that name parts of a mesh, checked against it. */
#pragma once

#include "binding/binding.h"
#include "mesh/mesh.h"

/* "nodes" or "cells". */
static inline Entity entity_check(lua_State *L, int index)
{
    static const char *const NAMES[] = {[NODES] = "nodes", [CELLS] = "cells", NULL};
    return (Entity)luaL_checkoption(L, index, NULL, NAMES);
}

/* A list handle whose items are all nodes, or all cells, of a mesh. */
static inline const IndexList *members_check(lua_State *L, int index, const Mesh *mesh,
                                             Entity entity)
{
    const IndexList *list = handle_check(L, index, &LIST_HANDLE);
    for (Index i = 0; i < list->count; i++)
        luaL_argcheck(L, list->items[i] < mesh_count(mesh, entity), index, "not in this mesh");
    return list;
}

/* The number of a node or a cell, from 1, as an index. */
static inline Index member_check(lua_State *L, int index, const Mesh *mesh, Entity entity)
{
    lua_Integer number = luaL_checkinteger(L, index);
    if (number < 1 || number > mesh_count(mesh, entity))
        luaL_error(L, "no %s number %I: the mesh has %d", entity == NODES ? "node" : "cell", number,
                   mesh_count(mesh, entity));
    return (Index)number - 1;
}

/* A field of a table that holds the number of a node; NO_INDEX if it is nil. */
static inline Index table_node(lua_State *L, int table, const char *key, const Mesh *mesh)
{
    Index node =
        lua_getfield(L, table, key) == LUA_TNIL ? NO_INDEX : member_check(L, -1, mesh, NODES);
    lua_pop(L, 1);
    return node;
}

static inline CellType cell_type_check(lua_State *L, const char *name)
{
    CellType type = cell_type_named(name);
    if (type == CELL_TYPE_COUNT)
        luaL_error(L, "no type of cell is called \"%s\"", name);
    return type;
}

/* Tells the collector of a mesh that has just been pushed; returns 1, for that result. */
static inline int mesh_pushed(lua_State *L, const Mesh *mesh)
{
    handle_weigh(L, (size_t)mesh->node_count * sizeof(Vec3) +
                        (size_t)mesh->cell_start[mesh->cell_count] * sizeof(Index));
    return 1;
}
