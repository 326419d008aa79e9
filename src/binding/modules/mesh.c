/* luaster.core.mesh: makes meshes, and reads their nodes, cells and groups. */
#include "binding/mesh_arguments.h"
#include "mesh/box.h"
#include "mesh/grid.h"
#include "mesh/transfer.h"

DEFINE_HANDLE(MESH_HANDLE, "mesh", mesh_free)

static Mesh *mesh_check(lua_State *L)
{
    return handle_check(L, 1, &MESH_HANDLE);
}

/* grid(type, planes, prefix?): planes holds the ascending coordinates along each axis */
static int grid(lua_State *L)
{
    Grid wanted = {.type = cell_type_check(L, luaL_checkstring(L, 1)),
                   .prefix = luaL_optstring(L, 3, NULL)};
    luaL_checktype(L, 2, LUA_TTABLE);
    for (int axis = 0; axis < CELL_SHAPES[wanted.type].dimension; axis++) {
        int count;
        lua_geti(L, 2, axis + 1);
        wanted.planes[axis] = numbers_check(L, lua_gettop(L), &count);
        wanted.count[axis] = count - 1;
    }
    Mesh **mesh = handle_push(L, &MESH_HANDLE);
    binding_check(L, grid_create(binding_context(L), &wanted, mesh));
    return mesh_pushed(L, *mesh);
}

/* Adds the cell on top of the stack: {type, node...}. */
static void add_cell(lua_State *L, Mesh *mesh)
{
    int cell = lua_gettop(L);
    lua_geti(L, cell, 1);
    CellType type = cell_type_check(L, luaL_checkstring(L, -1));
    if (luaL_len(L, cell) != CELL_SHAPES[type].nodes + 1)
        luaL_error(L, "a %s has %d nodes", CELL_SHAPES[type].name, CELL_SHAPES[type].nodes);
    Index *nodes;
    binding_check(L, mesh_add_cells(binding_context(L), mesh, type, 1, &nodes));
    for (int i = 0; i < CELL_SHAPES[type].nodes; i++) {
        lua_geti(L, cell, i + 2);
        nodes[i] = member_check(L, -1, mesh, NODES);
        lua_settop(L, cell);
    }
}

/* create(positions, cells): each cell is {type, node...} */
static int create(lua_State *L)
{
    luaL_checktype(L, 1, LUA_TTABLE);
    luaL_checktype(L, 2, LUA_TTABLE);
    Context *context = binding_context(L);
    Mesh **mesh = handle_push(L, &MESH_HANDLE);
    int top = lua_gettop(L);
    binding_check(L, mesh_create(context, mesh));
    for (int i = 1; lua_geti(L, 1, i) != LUA_TNIL; i++) {
        Vec3 *position;
        binding_check(L, mesh_add_nodes(context, *mesh, 1, &position));
        *position = vec3_check(L, top + 1);
        lua_settop(L, top);
    }
    for (int i = 1; lua_geti(L, 2, i) != LUA_TNIL; i++) {
        add_cell(L, *mesh);
        lua_settop(L, top);
    }
    lua_settop(L, top);
    binding_check(L, mesh_finish(context, *mesh));
    return mesh_pushed(L, *mesh);
}

/* extract(mesh, nodes?, cells?): a mesh of those entities in that order; by default a copy */
static int extract(lua_State *L)
{
    const Mesh *source = mesh_check(L);
    const IndexList *nodes = lua_isnoneornil(L, 2) ? NULL : members_check(L, 2, source, NODES);
    const IndexList *cells = lua_isnoneornil(L, 3) ? NULL : members_check(L, 3, source, CELLS);
    Mesh **mesh = handle_push(L, &MESH_HANDLE);
    binding_check(L, mesh_extract(binding_context(L), source, nodes, cells, mesh));
    return mesh_pushed(L, *mesh);
}

/* join(first, second) */
static int join(lua_State *L)
{
    const Mesh *first = mesh_check(L), *second = handle_check(L, 2, &MESH_HANDLE);
    Mesh **mesh = handle_push(L, &MESH_HANDLE);
    binding_check(L, mesh_join(binding_context(L), first, second, mesh));
    return mesh_pushed(L, *mesh);
}

/* move(mesh, map): map(x, y, z) gives a node's new coordinates. If it fails, no node moves. */
static int move(lua_State *L)
{
    Mesh *mesh = mesh_check(L);
    luaL_checktype(L, 2, LUA_TFUNCTION);
    Index count = mesh->node_count;
    Vec3 *moved = scratch_push(L, (size_t)count, sizeof *moved);
    for (Index node = 0; node < count; node++) {
        lua_pushvalue(L, 2);
        for (int axis = 0; axis < 3; axis++)
            lua_pushnumber(L, vec3_at(mesh->position[node], axis));
        lua_call(L, 3, 3);
        double z = lua_isnumber(L, -1) ? lua_tonumber(L, -1) : mesh->position[node].z;
        moved[node] = (Vec3){lua_tonumber(L, -3), lua_tonumber(L, -2), z};
        if (!lua_isnumber(L, -3) || !lua_isnumber(L, -2) || !isfinite(vec3_norm(moved[node])))
            return luaL_error(L, "the function must return finite coordinates, but not for node %s",
                              mesh_name(mesh, NODES, node).text);
        lua_pop(L, 3);
    }
    for (Index node = 0; node < count; node++)
        mesh->position[node] = moved[node];
    binding_check(L, mesh_finish(binding_context(L), mesh));
    return 0;
}

/* count(mesh, entity) */
static int count(lua_State *L)
{
    lua_pushinteger(L, mesh_count(mesh_check(L), entity_check(L, 2)));
    return 1;
}

/* dimension(mesh) */
static int dimension(lua_State *L)
{
    lua_pushinteger(L, mesh_check(L)->dimension);
    return 1;
}

/* bounds(mesh): the least and the greatest coordinates */
static int bounds(lua_State *L)
{
    const Mesh *mesh = mesh_check(L);
    Box box = mesh->node_count ? box_of_points(mesh->position, mesh->node_count) : (Box){0};
    vec3_push(L, box.low);
    vec3_push(L, box.high);
    return 2;
}

/* census(mesh): an array of {type =, dimension =, count =}, for the types that occur */
static int census(lua_State *L)
{
    const Mesh *mesh = mesh_check(L);
    Index counts[CELL_TYPE_COUNT] = {0};
    for (Index cell = 0; cell < mesh->cell_count; cell++)
        counts[mesh->cell_type[cell]]++;
    lua_newtable(L);
    for (int type = 0, rows = 0; type < CELL_TYPE_COUNT; type++) {
        if (!counts[type])
            continue;
        lua_newtable(L);
        lua_pushstring(L, CELL_SHAPES[type].name);
        lua_setfield(L, -2, "type");
        lua_pushinteger(L, CELL_SHAPES[type].dimension);
        lua_setfield(L, -2, "dimension");
        lua_pushinteger(L, counts[type]);
        lua_setfield(L, -2, "count");
        lua_rawseti(L, -2, ++rows);
    }
    return 1;
}

/* position(mesh, node): x, y, z */
static int position(lua_State *L)
{
    const Mesh *mesh = mesh_check(L);
    Index node = member_check(L, 2, mesh, NODES);
    for (int axis = 0; axis < 3; axis++)
        lua_pushnumber(L, vec3_at(mesh->position[node], axis));
    return 3;
}

/* cell(mesh, cell): its type, and an array of its nodes */
static int cell(lua_State *L)
{
    const Mesh *mesh = mesh_check(L);
    Index index = member_check(L, 2, mesh, CELLS);
    const CellShape *shape = mesh_cell_shape(mesh, index);
    lua_pushstring(L, shape->name);
    lua_createtable(L, shape->nodes, 0);
    for (int i = 0; i < shape->nodes; i++) {
        lua_pushinteger(L, mesh_cell_nodes(mesh, index)[i] + 1);
        lua_rawseti(L, -2, i + 1);
    }
    return 2;
}

/* name(mesh, entity, number) */
static int name(lua_State *L)
{
    const Mesh *mesh = mesh_check(L);
    Entity entity = entity_check(L, 2);
    lua_pushstring(L, mesh_name(mesh, entity, member_check(L, 3, mesh, entity)).text);
    return 1;
}

/* find(mesh, entity, name): its number, or nothing */
static int find(lua_State *L)
{
    Index index;
    binding_check(L, mesh_find(binding_context(L), mesh_check(L), entity_check(L, 2),
                               luaL_checkstring(L, 3), &index));
    lua_pushinteger(L, index + 1);
    return index != NO_INDEX;
}

/* nodes_of(mesh, cells) */
static int nodes_of(lua_State *L)
{
    const Mesh *mesh = mesh_check(L);
    const IndexList *cells = members_check(L, 2, mesh, CELLS);
    binding_check(L, mesh_nodes_of_cells(binding_context(L), mesh, cells, list_push(L)));
    return 1;
}

/* group_names(mesh, entity) */
static int group_names(lua_State *L)
{
    const Mesh *mesh = mesh_check(L);
    Entity entity = entity_check(L, 2);
    lua_newtable(L);
    for (int g = 0; g < mesh_group_count(mesh, entity); g++) {
        lua_pushstring(L, mesh_group_at(mesh, entity, g)->name);
        lua_rawseti(L, -2, g + 1);
    }
    return 1;
}

static Group *named_group(lua_State *L)
{
    return mesh_group(mesh_check(L), entity_check(L, 2), luaL_checkstring(L, 3));
}

/* group(mesh, entity, name): a list and the group's own name (name may be an alias), or nothing */
static int group(lua_State *L)
{
    const Group *found = named_group(L);
    if (!found)
        return 0;
    binding_check(L, list_extend(binding_context(L), list_push(L), found->members.items,
                                 found->members.count));
    lua_pushstring(L, found->name);
    return 2;
}

/* set_group(mesh, entity, name, list, alias?) */
static int set_group(lua_State *L)
{
    Context *context = binding_context(L);
    Mesh *mesh = mesh_check(L);
    Entity entity = entity_check(L, 2);
    const IndexList *members = members_check(L, 4, mesh, entity);
    Group *made;
    binding_check(L, mesh_add_group(context, mesh, entity, luaL_checkstring(L, 3), &made));
    list_clear(&made->members);
    binding_check(L, list_extend(context, &made->members, members->items, members->count));
    if (!lua_isnoneornil(L, 5))
        binding_check(L, mesh_alias_group(context, mesh, entity, luaL_checkstring(L, 5), made));
    return 0;
}

/* remove_group(mesh, entity, name): whether there was one */
static int remove_group(lua_State *L)
{
    Group *found = named_group(L);
    lua_pushboolean(L, found != NULL);
    if (found)
        mesh_remove_group(mesh_check(L), entity_check(L, 2), found);
    return 1;
}

/* share_aliases(mesh): a node group answers to the aliases of the cell group of its name */
static int share_aliases(lua_State *L)
{
    Mesh *mesh = mesh_check(L);
    binding_check(L, groups_copy_aliases(binding_context(L), mesh->groups[CELLS], mesh, NODES));
    return 0;
}

int luaopen_luaster_core_mesh(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"grid", grid},
        {"create", create},
        {"extract", extract},
        {"join", join},
        {"move", move},
        {"count", count},
        {"dimension", dimension},
        {"bounds", bounds},
        {"census", census},
        {"position", position},
        {"cell", cell},
        {"name", name},
        {"find", find},
        {"nodes_of", nodes_of},
        {"group_names", group_names},
        {"group", group},
        {"set_group", set_group},
        {"remove_group", remove_group},
        {"share_aliases", share_aliases},
        {NULL, NULL},
    };
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
