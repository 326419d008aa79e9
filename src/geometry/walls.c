#include "geometry/walls.h"

#include "geometry/matching.h"
#include "geometry/projection.h"
#include "mesh/sets.h"

static Status check_cells(Context *context, const Mesh *mesh, const IndexList *const wall[2])
{
    if (wall[0]->count == 0 || wall[1]->count == 0)
        return BAD_INPUT(context, "wall %d has no cell", wall[0]->count == 0 ? 1 : 2);
    int dimension = mesh_cell_shape(mesh, wall[0]->items[0])->dimension;
    for (int side = 0; side < 2; side++)
        for (Index i = 0; i < wall[side]->count; i++) {
            Index cell = wall[side]->items[i];
            const CellShape *shape = mesh_cell_shape(mesh, cell);
            if (shape->dimension != dimension || dimension < 1 || dimension > 2)
                return BAD_INPUT(context,
                                 "cell %s of wall %d is a %s; walls are all edges in 2D and all "
                                 "faces in 3D",
                                 mesh_name(mesh, CELLS, cell).text, side + 1, shape->name);
            if (!(vec3_norm(mesh_cell_normal(mesh, cell)) > 0))
                return BAD_INPUT(context, "cell %s of wall %d has no extent; remove it",
                                 mesh_name(mesh, CELLS, cell).text, side + 1);
        }
    return STATUS_OK;
}

static Status check_distinct(Context *context, const Mesh *mesh, const IndexList *const wall[2])
{
    AUTO_LIST shared = {0};
    TRY(list_extend(context, &shared, wall[0]->items, wall[0]->count));
    TRY(list_filter(context, &shared, wall[1], true));
    if (shared.count > 0)
        return BAD_INPUT(context, "both walls hold %s; each needs cells and nodes of its own",
                         mesh_names(mesh, CELLS, &shared).text);
    return STATUS_OK;
}

/* Cells on the same nodes have one temperature, so the resistance between them is lost. */
static Status report_welded(Context *context, const Mesh *mesh, const Walls *walls)
{
    AUTO_LIST welded = {0};
    for (Index m = 0; m < walls->match_count; m++) {
        const WallMatch *match = &walls->matches[m];
        int count = mesh_cell_shape(mesh, match->cell[0])->nodes, shared = 0;
        for (int i = 0; i < count; i++)
            shared += mesh_cell_nodes(mesh, match->cell[0])[i] ==
                      mesh_cell_nodes(mesh, match->cell[1])[match->facing[i]];
        if (shared == count)
            TRY(list_append(context, &welded, match->cell[0]));
    }
    if (welded.count > 0)
        note(context, NOTE_WARNING,
             "the walls share their nodes at %s, so the contact there is perfect; give each part "
             "nodes of its own",
             mesh_names(mesh, CELLS, &welded).text);
    return STATUS_OK;
}

static Status report_projection(Context *context, const Mesh *mesh, const IndexList *const wall[2],
                                const Walls *walls)
{
    if (walls->unpaired[0].count == wall[0]->count)
        return BAD_INPUT(context,
                         "the walls do not face each other: nothing of wall 2 (%s) lies opposite "
                         "wall 1 (%s); check the groups, or bring wall 1 onto wall 2 with TRAN",
                         mesh_names(mesh, CELLS, wall[1]).text,
                         mesh_names(mesh, CELLS, wall[0]).text);
    note(context, NOTE_NOTICE,
         "the walls (%d and %d faces) do not match node to node and are coupled by projection, "
         "over %.4g%% of wall 1 and %.4g%% of wall 2; the largest gap is %.3g",
         wall[0]->count, wall[1]->count, 100 * walls->covered[0], 100 * walls->covered[1],
         walls->largest_gap);
    for (int side = 0; side < 2; side++)
        if (walls->unpaired[side].count > 0)
            note(context, NOTE_WARNING,
                 "%d of the %d faces of wall %d have no partner and exchange no heat: %s",
                 walls->unpaired[side].count, wall[side]->count, side + 1,
                 mesh_names(mesh, CELLS, &walls->unpaired[side]).text);
    return STATUS_OK;
}

Status walls_pair(Context *context, const Mesh *mesh, const IndexList *wall_1,
                  const IndexList *wall_2, Vec3 translation, Walls **walls)
{
    const IndexList *const wall[] = {wall_1, wall_2};
    TRY(check_cells(context, mesh, wall));
    if (vec3_norm(translation) == 0)
        TRY(check_distinct(context, mesh, wall));
    OWNED(Walls) made = NULL;
    ALLOC(context, made, 1);
    TRY(match_walls(context, mesh, wall, translation, made));
    TRY(report_welded(context, mesh, made));
    if (made->match_count == 0) {
        TRY(project_walls(context, mesh, wall, translation, made));
        TRY(report_projection(context, mesh, wall, made));
    }
    *walls = TAKE(made);
    return STATUS_OK;
}

void walls_free(Walls *walls)
{
    if (!walls)
        return;
    free(walls->matches);
    free(walls->overlaps);
    free(walls->points);
    list_clear(&walls->unpaired[0]);
    list_clear(&walls->unpaired[1]);
    free(walls);
}
