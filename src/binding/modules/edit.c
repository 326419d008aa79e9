/* luaster.core.edit: moves and orients a mesh in place, and derives cells and meshes from it. */
#include "binding/mesh_arguments.h"
#include "geometry/convert.h"
#include "mesh/derive.h"
#include "mesh/motion.h"
#include "mesh/orient.h"

/* transform(mesh, {from =, to =, x =, y =, z =}): x, y and z are the images of the axes */
static int transform(lua_State *L)
{
    Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    Motion motion = {{table_vec3(L, 2, "x"), table_vec3(L, 2, "y"), table_vec3(L, 2, "z")},
                     table_vec3(L, 2, "from"),
                     table_vec3(L, 2, "to")};
    binding_check(L, mesh_transform(binding_context(L), mesh, &motion));
    return 0;
}

/* orient_skin(mesh, skin, bodies): how many were turned; those on no body, and between several */
static int skin(lua_State *L)
{
    Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    const IndexList *cells = members_check(L, 2, mesh, CELLS);
    const IndexList *bodies = members_check(L, 3, mesh, CELLS);
    SkinReport report = {.detached = list_push(L)};
    report.interior = list_push(L);
    binding_check(L, orient_skin(binding_context(L), mesh, cells, bodies, &report));
    lua_pushinteger(L, report.turned);
    lua_insert(L, -3);
    return 3;
}

/* orient_alike(mesh, cells, {node =, direction =, tangent =}): how many were turned */
static int alike(lua_State *L)
{
    Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    const IndexList *cells = members_check(L, 2, mesh, CELLS);
    Heading heading = {table_node(L, 3, "node", mesh), table_vec3(L, 3, "direction"),
                       table_flag(L, 3, "tangent")};
    Index turned;
    binding_check(L, orient_alike(binding_context(L), mesh, cells, &heading, &turned));
    lua_pushinteger(L, turned);
    return 1;
}

/* The arguments (mesh, cells, prefix, first number?). */
typedef struct {
    Mesh *mesh;
    const IndexList *cells;
    Series series;
} Request;

static Request request_check(lua_State *L)
{
    Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    return (Request){mesh,
                     members_check(L, 2, mesh, CELLS),
                     {luaL_checkstring(L, 3), luaL_optinteger(L, 4, -1)}};
}

/* convert(mesh, cells, prefix, first, {QUAD8 = "QUAD9"...}): a new mesh */
static int convert(lua_State *L)
{
    Request request = request_check(L);
    CellType target[CELL_TYPE_COUNT];
    for (CellType type = 0; type < CELL_TYPE_COUNT; type++) {
        const CellShape *shape = &CELL_SHAPES[type];
        target[type] = cell_type_check(L, table_string(L, 5, shape->name, shape->name));
        luaL_argcheck(L, CELL_SHAPES[target[type]].linear == shape->linear, 5, "another family");
    }
    Mesh **mesh = handle_push(L, &MESH_HANDLE);
    binding_check(L, convert_cells(binding_context(L), request.mesh, request.cells, target,
                                   &request.series, mesh));
    return mesh_pushed(L, *mesh);
}

/* split_quadrangles(mesh, cells, prefix, first): a new mesh */
static int split(lua_State *L)
{
    Request request = request_check(L);
    Mesh **mesh = handle_push(L, &MESH_HANDLE);
    binding_check(L, split_quadrangles(binding_context(L), request.mesh, request.cells,
                                       &request.series, mesh));
    return mesh_pushed(L, *mesh);
}

/* add_copies(mesh, cells, prefix, first?), for a mesh that has no model yet */
static int copies(lua_State *L)
{
    Request request = request_check(L);
    binding_check(L, add_copies(binding_context(L), request.mesh, request.cells, &request.series));
    return 0;
}

/* add_point_cells(mesh, nodes), likewise */
static int point_cells(lua_State *L)
{
    Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    binding_check(L, add_point_cells(binding_context(L), mesh, members_check(L, 2, mesh, NODES)));
    return 0;
}

int luaopen_luaster_core_edit(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"transform", transform},         {"orient_skin", skin},
        {"orient_alike", alike},          {"convert", convert},
        {"split_quadrangles", split},     {"add_copies", copies},
        {"add_point_cells", point_cells}, {NULL, NULL},
    };
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
