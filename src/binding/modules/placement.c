/* luaster.core.placement: reading fields at any point, and carrying them to other meshes. */
#include "post/placement.h"
#include "binding/fields.h"
#include "binding/mesh_arguments.h"
#include "element/shape.h"
#include "post/sampler.h"

DEFINE_HANDLE(LOCATOR_HANDLE, "locator", locator_free)
DEFINE_HANDLE(SAMPLER_HANDLE, "sampler", sampler_free)
DEFINE_HANDLE(PLACEMENT_HANDLE, "placement", placement_free)

/* locator(mesh, cells) -> locator */
static int new_locator(lua_State *L)
{
    const Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    const IndexList *cells = members_check(L, 2, mesh, CELLS);
    Locator **locator = handle_push(L, &LOCATOR_HANDLE);
    handle_keep(L, lua_gettop(L), 1);
    binding_check(L, locator_create(binding_context(L), mesh, cells, locator));
    handle_weigh(L, (size_t)cells->count * 2 * sizeof(Vec3));
    return 1;
}

/* nearest(locator, point) -> cell, xi, distance */
static int nearest(lua_State *L)
{
    Nearest found = locate(handle_check(L, 1, &LOCATOR_HANDLE), vec3_check(L, 2), INFINITY);
    luaL_argcheck(L, found.cell != NO_INDEX, 2, "not a finite point");
    lua_pushinteger(L, found.cell + 1);
    vec3_push(L, found.xi);
    lua_pushnumber(L, found.distance);
    return 3;
}

/* sample(field, cell, xi, component) -> the value, or nil if there is none */
static int sample(lua_State *L)
{
    const Field *field = handle_check(L, 1, &FIELD_HANDLE);
    Index cell = member_check(L, 2, field->mesh, CELLS);
    Vec3 xi = vec3_check(L, 3);
    int component = component_check(L, 4, field);
    Sampler **sampler = handle_push(L, &SAMPLER_HANDLE);
    binding_check(L, sampler_create(binding_context(L), field, NULL, sampler));
    value_push(L, sample_at(*sampler, cell, xi, component));
    sampler_free(TAKE(*sampler));
    return 1;
}

/* shape(mesh, cell, xi) -> the shape function of each node */
static int shape(lua_State *L)
{
    const Mesh *mesh = handle_check(L, 1, &MESH_HANDLE);
    Index cell = member_check(L, 2, mesh, CELLS);
    double N[MAX_CELL_NODES];
    shape_evaluate(mesh->cell_type[cell], vec3_check(L, 3), N, NULL);
    numbers_push(L, N, mesh_cell_shape(mesh, cell)->nodes);
    return 1;
}

static const Field *positions_check(lua_State *L, int index)
{
    const Field *positions = handle_check(L, index, &FIELD_HANDLE);
    luaL_argcheck(L, positions->components == 3, index, "not a field of positions");
    return positions;
}

/* create(source mesh, positions) -> placement */
static int create(lua_State *L)
{
    const Mesh *source = handle_check(L, 1, &MESH_HANDLE);
    const Field *positions = positions_check(L, 2);
    Placement **placement = handle_push(L, &PLACEMENT_HANDLE);
    handle_keep(L, lua_gettop(L), 1);
    binding_check(L, placement_create(binding_context(L), source, positions, placement));
    handle_weigh(L, (size_t)positions->site_count * sizeof(Nearest));
    return 1;
}

/* place(placement, locator, positions, owners, limit) */
static int place(lua_State *L)
{
    Placement *placement = handle_check(L, 1, &PLACEMENT_HANDLE);
    const Field *positions = positions_check(L, 3);
    luaL_argcheck(L, positions->site_count == placement->site_count, 3, "its sites differ");
    placement_locate(placement, handle_check(L, 2, &LOCATOR_HANDLE), positions,
                     members_check(L, 4, positions->mesh, field_entity(positions)),
                     luaL_checknumber(L, 5));
    return 0;
}

/* census(placement) -> how many sites are placed, how many of them are far, the largest distance */
static int census(lua_State *L)
{
    PlacementCensus counted = placement_census(handle_check(L, 1, &PLACEMENT_HANDLE));
    lua_pushinteger(L, counted.placed);
    lua_pushinteger(L, counted.far);
    lua_pushnumber(L, counted.farthest);
    return 3;
}

/* transfer(placement, source, target) */
static int transfer(lua_State *L)
{
    const Placement *placement = handle_check(L, 1, &PLACEMENT_HANDLE);
    const Field *source = handle_check(L, 2, &FIELD_HANDLE);
    Field *target = handle_check(L, 3, &FIELD_HANDLE);
    luaL_argcheck(L, source->mesh->cell_count == placement->source->cell_count, 2, "wrong mesh");
    luaL_argcheck(L, target->site_count == placement->site_count, 3, "its sites differ");
    luaL_argcheck(L, target->components == source->components, 3, "its components differ");
    binding_check(L, placement_transfer(binding_context(L), placement, source, target));
    return 0;
}

int luaopen_luaster_core_placement(lua_State *L)
{
    static const luaL_Reg FUNCTIONS[] = {
        {"locator", new_locator}, {"nearest", nearest},   {"sample", sample},
        {"shape", shape},         {"create", create},     {"place", place},
        {"census", census},       {"transfer", transfer}, {NULL, NULL},
    };
    luaL_newlib(L, FUNCTIONS);
    return 1;
}
