/* luaster.core.geometry: facing walls, facing nodes, and interpolation between meshes. */
#include "binding/mesh_arguments.h"
#include "geometry/pairing.h"
#include "geometry/tie.h"
#include "geometry/walls.h"
#include "geometry/weights.h"

DEFINE_HANDLE(WALLS_HANDLE, "walls", walls_free)

/* An optional table of settings, which may hold translation, angles and centre. */
static Motion motion_check(lua_State *L, int index)
{
    lua_settop(L, index);
    if (lua_isnil(L, index)) {
        lua_newtable(L);
        lua_replace(L, index);
    }
    return rigid_motion(table_vec3(L, index, "angles"), table_vec3(L, index, "centre"),
                        table_vec3(L, index, "translation"));
}

/* walls(mesh, cells_1, cells_2, translation?) */
static int walls(lua_State *L)
{
    const Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    const IndexList *wall_1 = members_check(L, 2, mesh, CELLS);
    const IndexList *wall_2 = members_check(L, 3, mesh, CELLS);
    lua_settop(L, 4);
    Vec3 translation = vec3_check(L, 4);
    Walls **made = handle_push(L, &WALLS_HANDLE);
    binding_check(L, walls_pair(binding_context(L), mesh, wall_1, wall_2, translation, made));
    handle_weigh(L, (size_t)(*made)->overlap_count * MAX_FACE_NODES * sizeof(WallPoint));
    return 1;
}

/* pair_nodes(mesh, nodes_1, nodes_2, motion?): the partners of nodes_1 */
static int partners(lua_State *L)
{
    const Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    const IndexList *nodes_1 = members_check(L, 2, mesh, NODES);
    const IndexList *nodes_2 = members_check(L, 3, mesh, NODES);
    Motion motion = motion_check(L, 4);
    binding_check(L, pair_nodes(binding_context(L), mesh, nodes_1, nodes_2, &motion, list_push(L)));
    return 1;
}

/* weld(mesh, face_1, face_2): the nodes of face_2, which no cell uses any more */
static int weld(lua_State *L)
{
    Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    const IndexList *face_1 = members_check(L, 2, mesh, CELLS);
    const IndexList *face_2 = members_check(L, 3, mesh, CELLS);
    binding_check(L, weld_faces(binding_context(L), mesh, face_1, face_2, list_push(L)));
    return 1;
}

/* The mesh and cells come first; the nodes, at `nodes`, are followed by the settings. */
static Interpolation interpolation_check(lua_State *L, int target, int nodes)
{
    Interpolation wanted = {.source = handle_check(L, 1, &MESH_HANDLE),
                            .target = handle_check(L, target, &MESH_HANDLE)};
    wanted.cells = members_check(L, 2, wanted.source, CELLS);
    wanted.nodes = members_check(L, nodes, wanted.target, NODES);
    wanted.motion = motion_check(L, nodes + 1);
    wanted.limit = table_number(L, nodes + 1, "max_distance", INFINITY);
    return wanted;
}

/* After the matrix: the largest distance, and the nodes whose rows are not empty. */
static int push_outcome(lua_State *L, const Interpolation *wanted, const Sparse *matrix,
                        double distance)
{
    lua_pushnumber(L, distance);
    IndexList *reached = list_push(L);
    for (Index row = 0; row < matrix->rows; row++)
        if (has_weights(matrix, row))
            binding_check(L, list_append(binding_context(L), reached, wanted->nodes->items[row]));
    return 3;
}

/* interpolation(mesh, cells, target_mesh, nodes, settings?): settings are a motion of the nodes and
 * max_distance. Gives the matrix, the largest distance and the nodes within reach. */
static int interpolation(lua_State *L)
{
    Interpolation wanted = interpolation_check(L, 3, 4);
    double distance;
    Sparse **matrix = handle_push(L, &SPARSE_HANDLE);
    binding_check(L, interpolation_matrix(binding_context(L), &wanted, matrix, &distance));
    return push_outcome(L, &wanted, *matrix, distance);
}

/* tie(mesh, master_cells, slave_nodes, settings?): likewise; the settings may say axisymmetric and
 * split */
static int tie(lua_State *L)
{
    Interpolation wanted = interpolation_check(L, 1, 3);
    FaceBasis basis = {table_flag(L, 4, "axisymmetric"), table_flag(L, 4, "split")};
    double distance;
    Sparse **matrix = handle_push(L, &SPARSE_HANDLE);
    binding_check(L, tie_matrix(binding_context(L), &wanted, basis, matrix, &distance));
    return push_outcome(L, &wanted, *matrix, distance);
}

int luaopen_luaster_core_geometry(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"walls", walls}, {"pair_nodes", partners},
        {"weld", weld},   {"interpolation", interpolation},
        {"tie", tie},     {NULL, NULL},
    };
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
