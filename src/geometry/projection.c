/* The segmentation of mortar methods: the facets of wall 2 near a facet of wall 1 are projected
 * along its normal and clipped by it. */
#include "geometry/projection.h"

#include "element/mapping.h"
#include "geometry/clip.h"

/* An overlap is dropped if either wall has a facet nearer than this part of its gap, as when it
 * looks through a thin fin. It is below cos 60, so a facing facet does not hide itself. */
static const double HIDDEN = 0.45;

/* Relative to a facet, a gap that is contact and an overlap too slight to count as a partner. */
static const double CONTACT = 1e-6, SLIGHT = 1e-4;

typedef struct {
    Context *context;
    const Mesh *mesh;
    const Facets *facets[2];
    Rule segment, coarse, fine; /* exact to degree 7; and to 4 and 6 on any quadrangle */
    Walls *walls;
    Offset overlap_capacity, point_count, point_capacity;
    double area;  /* of all overlaps */
    bool *paired; /* by cell, for wall 1 and then for wall 2 */
    const Facet *first;
    Status status;
} Projection;

static void prepare_rules(Projection *projection)
{
    const Rule *line = &projection->segment;
    Rule *fine = &projection->fine;
    rule_named(SEG2, "GAUSS4", &projection->segment);
    rule_named(QUAD4, "GAUSS9", &projection->coarse);
    for (int i = 0; i < line->count; i++)
        for (int j = 0; j < line->count; j++) {
            fine->xi[fine->count] = (Vec3){line->xi[i].x, line->xi[j].x, 0};
            fine->weight[fine->count++] = line->weight[i] * line->weight[j];
        }
}

static const Rule *rule_for(const Projection *projection, const Clip *clip)
{
    if (clip->corner_count == 2)
        return &projection->segment;
    for (int side = 0; side < 2; side++) {
        const Shadow *shadow = &clip->shadow[side];
        CellType type = projection->mesh->cell_type[shadow->facet->cell];
        if (!shadow->affine || (type != TRIA3 && type != QUAD4 && type != TRIA6))
            return &projection->fine;
    }
    return &projection->coarse;
}

static void set_facing_weights(const Mesh *mesh, const WallOverlap *overlap, WallPoint *points)
{
    for (int q = 0; q < overlap->point_count; q++) {
        Mapping at[2];
        for (int side = 0; side < 2; side++)
            map_point(mesh, overlap->cell[side], points[q].xi[side], &at[side]);
        points[q].facing_weight = points[q].weight * at[0].jacobian / at[1].jacobian;
    }
}

static Status add_overlap(Projection *projection, const Clip *clip)
{
    Context *context = projection->context;
    Walls *walls = projection->walls;
    const Facet *first = clip->shadow[0].facet, *second = clip->shadow[1].facet;
    const Rule *rule = rule_for(projection, clip);
    for (int piece = 0; piece < clip_piece_count(clip); piece++) {
        Offset start = projection->point_count;
        RESERVE(context, walls->overlaps, projection->overlap_capacity,
                (Offset)walls->overlap_count + 1);
        RESERVE(context, walls->points, projection->point_capacity, start + rule->count);
        WallOverlap *overlap = &walls->overlaps[walls->overlap_count++];
        *overlap = (WallOverlap){{first->cell, second->cell}, rule->count, start};
        clip_piece_points(clip, piece, rule, walls->points + start);
        if (first->type == SEG2)
            set_facing_weights(projection->mesh, overlap, walls->points + start);
        projection->point_count += rule->count;
    }
    projection->area += clip->area;
    if (clip->area > SLIGHT * fmin(first->area, second->area)) {
        projection->paired[first->cell] = true;
        projection->paired[(Offset)projection->mesh->cell_count + second->cell] = true;
    }
    return STATUS_OK;
}

static bool is_hidden(const Projection *projection, const Clip *clip, double gap)
{
    if (gap <= CONTACT * projection->first->radius)
        return false;
    for (int side = 0; side < 2; side++)
        if (facets_distance(projection->facets[!side], clip->middle[side],
                            &clip->shadow[side].facet->normal, HIDDEN * gap) < HIDDEN * gap)
            return true;
    return false;
}

static double try_facet(void *data, Index item, double radius)
{
    Projection *projection = data;
    Clip clip;
    if (!clip_facets(projection->first, &projection->facets[1]->items[item], &clip))
        return radius;
    double gap = vec3_distance(clip.middle[0], clip.middle[1]);
    if (is_hidden(projection, &clip, gap))
        return radius;
    if (gap > CONTACT * projection->first->radius)
        projection->walls->largest_gap = fmax(projection->walls->largest_gap, gap);
    projection->status = add_overlap(projection, &clip);
    return projection->status == STATUS_OK ? radius : STOP_SEARCH;
}

static Status project_facet(Projection *projection, const Facet *facet)
{
    const Facets *others = projection->facets[1];
    double nearest = facets_distance(others, facet->centre, NULL, INFINITY);
    projection->first = facet;
    tree_search_beam(others->tree, facet->centre, (Beam){facet->normal, facet->radius},
                     nearest + 2 * facet->radius, try_facet, projection);
    TRY(projection->status);
    return check_interrupt(projection->context);
}

static Status summarise(const Projection *projection, const IndexList *cells, int side)
{
    const Facets *facets = projection->facets[side];
    double area = 0;
    for (Index i = 0; i < facets->count; i++)
        area += facets->items[i].area;
    projection->walls->covered[side] = fmin(projection->area / area, 1);
    for (Index i = 0; i < cells->count; i++)
        if (!projection->paired[(Offset)side * projection->mesh->cell_count + cells->items[i]])
            TRY(list_append(projection->context, &projection->walls->unpaired[side],
                            cells->items[i]));
    return STATUS_OK;
}

Status project_walls(Context *context, const Mesh *mesh, const IndexList *const wall[2],
                     Vec3 translation, Walls *walls)
{
    AUTO_FACETS first = {0};
    AUTO_FACETS second = {0};
    AUTO bool *paired = NULL;
    TRY(facets_build(context, mesh, wall[0], translation, &first));
    TRY(facets_build(context, mesh, wall[1], (Vec3){0}, &second));
    ALLOC(context, paired, 2 * (Offset)mesh->cell_count);
    Projection projection = {context, mesh, {&first, &second}, .walls = walls, .paired = paired};
    prepare_rules(&projection);
    for (Index i = 0; i < first.count; i++)
        TRY(project_facet(&projection, &first.items[i]));
    TRY(summarise(&projection, wall[0], 0));
    return summarise(&projection, wall[1], 1);
}
