#include "post/placement.h"

#include "element/mapping.h"
#include "post/sampler.h"

Status placement_create(Context *context, const Mesh *source, const Field *positions,
                        Placement **placement)
{
    OWNED(Placement) made = NULL;
    ALLOC(context, made, 1);
    *made = (Placement){.source = source, .site_count = positions->site_count};
    ALLOC(context, made->places, made->site_count);
    for (Offset site = 0; site < made->site_count; site++)
        made->places[site].cell = NO_INDEX;
    *placement = TAKE(made);
    return STATUS_OK;
}

void placement_free(Placement *placement)
{
    if (placement)
        free(placement->places);
    free(placement);
}

static Vec3 position_of(const Field *positions, Index owner, int point)
{
    const double *at = field_at(positions, owner, point);
    return (Vec3){at[0], at[1], at[2]};
}

/* Looks for a point a little way towards `inside`, then goes back by one step of Newton's method.
 */
static Nearest locate_from(const Locator *locator, const Mesh *mesh, Vec3 point, Vec3 inside,
                           double limit)
{
    Vec3 shift = vec3_scale(1e-5, vec3_sub(inside, point));
    Nearest found = locate(locator, vec3_add(point, shift), limit);
    if (found.cell == NO_INDEX || found.distance > 0)
        return locate(locator, point, limit);
    Mapping map;
    map_point(mesh, found.cell, found.xi, &map);
    found.xi = vec3_sub(found.xi, (Vec3){vec3_dot(map.dual[0], shift), vec3_dot(map.dual[1], shift),
                                         vec3_dot(map.dual[2], shift)});
    return found;
}

static void locate_sites(Placement *placement, const Locator *locator, const Field *positions,
                         Index owner, double limit)
{
    int points = field_points(positions, owner);
    Nearest *places =
        placement->places + (positions->cell_start ? positions->cell_start[owner] : owner);
    Vec3 centre = {0};
    for (int point = 0; point < points; point++)
        centre = vec3_step(centre, 1.0 / points, position_of(positions, owner, point));
    for (int point = 0; point < points; point++) {
        Vec3 position = position_of(positions, owner, point);
        places[point] = positions->location == AT_CELL_NODES
                            ? locate_from(locator, placement->source, position, centre, limit)
                            : locate(locator, position, limit);
    }
}

void placement_locate(Placement *placement, const Locator *locator, const Field *positions,
                      const IndexList *owners, double limit)
{
#pragma omp parallel for schedule(dynamic, 256) if (owners->count > 1000)
    for (Index i = 0; i < owners->count; i++)
        locate_sites(placement, locator, positions, owners->items[i], limit);
}

double diameter_of(const Mesh *mesh, const Index *nodes, int count)
{
    double diameter = 0;
    for (int i = 1; i < count; i++)
        for (int j = 0; j < i; j++)
            diameter =
                fmax(diameter, vec3_distance(mesh->position[nodes[i]], mesh->position[nodes[j]]));
    return diameter;
}

PlacementCensus placement_census(const Placement *placement)
{
    const Mesh *mesh = placement->source;
    PlacementCensus census = {0};
    for (Offset site = 0; site < placement->site_count; site++) {
        Nearest place = placement->places[site];
        if (place.cell == NO_INDEX)
            continue;
        census.placed++;
        census.farthest = fmax(census.farthest, place.distance);
        census.far +=
            place.distance > 0 &&
            place.distance > 0.1 * diameter_of(mesh, mesh_cell_nodes(mesh, place.cell),
                                               mesh_cell_shape(mesh, place.cell)->vertices);
    }
    return census;
}

Status placement_transfer(Context *context, const Placement *placement, const Field *source,
                          Field *target)
{
    OWNED(Sampler) sampler = NULL;
    TRY(sampler_create(context, source, NULL, &sampler));
    const Sampler *shared = sampler;
#pragma omp parallel for schedule(static) if (placement->site_count > 10000)
    for (Offset site = 0; site < placement->site_count; site++) {
        Nearest place = placement->places[site];
        for (int component = 0; component < target->components; component++)
            target->values[site * target->components + component] =
                place.cell == NO_INDEX ? NAN : sample_at(shared, place.cell, place.xi, component);
    }
    return check_interrupt(context);
}
