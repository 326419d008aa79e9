/* luaster.core.select: lists of the nodes or cells that meet a geometric condition. */
#include "mesh/select.h"
#include "binding/mesh_arguments.h"
#include "mesh/line.h"

/* nodes_around(mesh, "point" | "line" | "plane", {origin =, direction =, least =, most =}) */
static int nodes_around(lua_State *L)
{
    static const char *const KINDS[] = {"point", "line", "plane", NULL};
    const Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    Region region = {luaL_checkoption(L, 2, NULL, KINDS), table_vec3(L, 3, "origin"),
                     table_vec3(L, 3, "direction"), table_number(L, 3, "least", 0),
                     table_number(L, 3, "most", INFINITY)};
    binding_check(L, select_nodes_in(binding_context(L), mesh, &region, list_push(L)));
    return 1;
}

/* cells_on(mesh, nodes, "any" | "all" | "vertices" | "most") */
static int cells_on(lua_State *L)
{
    static const char *const SUPPORTS[] = {"any", "all", "vertices", "most", NULL};
    const Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    const IndexList *nodes = members_check(L, 2, mesh, NODES);
    Support support = luaL_checkoption(L, 3, NULL, SUPPORTS);
    binding_check(L, select_cells_on(binding_context(L), mesh, nodes, support, list_push(L)));
    return 1;
}

/* cells_of_type(mesh, cells, type): type is a name, or a dimension */
static int cells_of_type(lua_State *L)
{
    const Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    const IndexList *among = members_check(L, 2, mesh, CELLS);
    Context *context = binding_context(L);
    luaL_checkany(L, 3);
    IndexList *cells = list_push(L);
    if (lua_isinteger(L, 3))
        binding_check(
            L, select_cells_of_dimension(context, mesh, among, (int)lua_tointeger(L, 3), cells));
    else
        binding_check(L, select_cells_of_type(context, mesh, among,
                                              cell_type_check(L, luaL_checkstring(L, 3)), cells));
    return 1;
}

/* cells_facing(mesh, direction, degrees, either_way) */
static int cells_facing(lua_State *L)
{
    const Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    Vec3 direction = vec3_check(L, 2);
    double degrees = luaL_checknumber(L, 3);
    bool either_way = lua_toboolean(L, 4);
    binding_check(L, select_cells_facing(binding_context(L), mesh, direction, degrees, either_way,
                                         list_push(L)));
    return 1;
}

/* nodes_by_role(mesh, cells, "vertex" | "edge" | "centre") */
static int nodes_by_role(lua_State *L)
{
    static const char *const ROLES[] = {"vertex", "edge", "centre", NULL};
    const Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    const IndexList *cells = members_check(L, 2, mesh, CELLS);
    NodeRole role = luaL_checkoption(L, 3, NULL, ROLES);
    binding_check(L, select_nodes_by_role(binding_context(L), mesh, cells, role, list_push(L)));
    return 1;
}

/* line_nodes(mesh, segments, {origin =, last =, direction =, any_origin =}) */
static int nodes_of_line(lua_State *L)
{
    const Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    const IndexList *segments = members_check(L, 2, mesh, CELLS);
    LineEnds ends = {table_node(L, 3, "origin", mesh), table_node(L, 3, "last", mesh),
                     table_vec3(L, 3, "direction"), table_flag(L, 3, "any_origin")};
    binding_check(L, line_nodes(binding_context(L), mesh, segments, ends, list_push(L)));
    return 1;
}

/* sorted_along(mesh, nodes, direction) */
static int sorted_along(lua_State *L)
{
    const Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    const IndexList *nodes = members_check(L, 2, mesh, NODES);
    Vec3 direction = vec3_check(L, 3);
    IndexList *sorted = list_push(L);
    binding_check(L, list_extend(binding_context(L), sorted, nodes->items, nodes->count));
    binding_check(L, sort_along(binding_context(L), mesh, direction, sorted));
    return 1;
}

int luaopen_luaster_core_select(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"nodes_around", nodes_around},
        {"cells_on", cells_on},
        {"cells_of_type", cells_of_type},
        {"cells_facing", cells_facing},
        {"nodes_by_role", nodes_by_role},

        {"line_nodes", nodes_of_line},
        {"sorted_along", sorted_along},
        {NULL, NULL},
    };
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
