/* What the tests of meshes and of geometry share. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/names.h"
#include "mesh/grid.h"
#include "mesh/transfer.h"

#define MUST(call) assert_int_equal(call, STATUS_OK)

#define ASSERT_CLOSE(actual, expected, tolerance)                     \
    do {                                                              \
        double got = (actual), wanted = (expected);                   \
        if (!(fabs(got - wanted) <= (tolerance)))                     \
            fail_msg("%s is %.17g, not %.17g", #actual, got, wanted); \
    } while (0)

/* Uniform in [0, 1), and the same on every run. */
static inline double draw(uint64_t *seed)
{
    return (double)(hash_mix(++*seed) >> 11) / 0x1p53;
}

static inline Mesh *unit_grid(CellType type, Index count, Vec3 origin, const char *prefix)
{
    Context context = {0};
    Grid grid = {type, {count, count, count}, origin, {1, 1, 1}, .prefix = prefix};
    Mesh *mesh = NULL;
    MUST(grid_create(&context, &grid, &mesh));
    return mesh;
}

static inline const IndexList *members(const Mesh *mesh, Entity entity, const char *name)
{
    const Group *group = mesh_group(mesh, entity, name);
    assert_non_null(group);
    return &group->members;
}

/* Unit squares or cubes A_ and B_, the second placed at `origin`. */
static inline Mesh *two_grids(CellType type_a, Index count_a, CellType type_b, Index count_b,
                              Vec3 origin)
{
    Context context = {0};
    OWNED(Mesh) a = unit_grid(type_a, count_a, (Vec3){0}, "A_");
    OWNED(Mesh) b = unit_grid(type_b, count_b, origin, "B_");
    Mesh *both = NULL;
    MUST(mesh_join(&context, a, b, &both));
    return both;
}
