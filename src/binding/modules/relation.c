/* luaster.core.relation: the left-hand sides of the LIAISON keywords. */
#include "assembly/relations.h"
#include "binding/mesh_arguments.h"

/* of_nodes(mesh, nodes, coefficients) */
static int of_nodes(lua_State *L)
{
    const IndexList *nodes = members_check(L, 2, handle_check(L, 1, &MESH_HANDLE), NODES);
    int count;
    const double *coefficients = numbers_check(L, 3, &count);
    luaL_argcheck(L, count == nodes->count && count > 0, 3, "one coefficient per node");
    binding_check(L, relation_of_nodes(binding_context(L), nodes, coefficients,
                                       handle_push(L, &SPARSE_HANDLE)));
    return 1;
}

/* of_pairs(mesh, first, second, c1, c2, excluded?): the relations, and how many there are */
static int of_pairs(lua_State *L)
{
    const Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    const IndexList *first = members_check(L, 2, mesh, NODES),
                    *second = members_check(L, 3, mesh, NODES);
    luaL_argcheck(L, first->count == 1 || first->count == second->count, 3, "lengths differ");
    const double c[2] = {luaL_checknumber(L, 4), luaL_checknumber(L, 5)};
    const IndexList *excluded = lua_isnoneornil(L, 6) ? NULL : members_check(L, 6, mesh, NODES);
    Sparse **relations = handle_push(L, &SPARSE_HANDLE);
    binding_check(L, relations_of_pairs(binding_context(L), first, second, c, excluded,
                                        mesh->node_count, relations));
    lua_pushinteger(L, (*relations)->rows);
    return 2;
}

/* of_tie(nodes, interpolation) */
static int of_tie(lua_State *L)
{
    const IndexList *nodes = handle_check(L, 1, &LIST_HANDLE);
    const Sparse *interpolation = handle_check(L, 2, &SPARSE_HANDLE);
    luaL_argcheck(L, interpolation->rows == nodes->count, 2, "one row per node");
    binding_check(L, relations_of_tie(binding_context(L), nodes, interpolation,
                                      handle_push(L, &SPARSE_HANDLE)));
    return 1;
}

int luaopen_luaster_core_relation(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"of_nodes", of_nodes}, {"of_pairs", of_pairs}, {"of_tie", of_tie}, {NULL, NULL}};
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
