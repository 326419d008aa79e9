#include "geometry/clip.h"

#include "geometry/closest.h"

/* Relative to a facet, what is only rounding. */
static const double NEGLIGIBLE = 1e-11;

static void flatten(const Facet *facet, const Facet *plane, Shadow *shadow)
{
    shadow->facet = facet;
    for (int i = 0; i < CELL_SHAPES[facet->type].vertices; i++) {
        Vec3 arm = vec3_sub(facet->vertex[i], plane->centre);
        shadow->vertex[i] = vec3_step(arm, -vec3_dot(arm, plane->normal), plane->normal);
    }
}

static void prepare_inverse(Shadow *shadow)
{
    CellType type = shadow->facet->type;
    const Vec3 *v = shadow->vertex;
    Mapping mapping;
    shadow->eta = reference_centre(type);
    map_nodes(type, v, shadow->eta, &mapping);
    shadow->centre = mapping.position;
    shadow->jacobian = mapping.jacobian;
    memcpy(shadow->dual, mapping.dual, sizeof shadow->dual);
    shadow->affine = type != QUAD4 || vec3_distance(vec3_add(v[0], v[2]), vec3_add(v[1], v[3])) <
                                          NEGLIGIBLE * shadow->facet->radius;
}

/* The reference coordinates, on its facet, of a point of a shadow; and the Jacobian there. */
static Vec3 unmap(const Shadow *shadow, Vec3 point, double *jacobian)
{
    Vec3 arm = vec3_sub(point, shadow->centre);
    Vec3 eta = vec3_add(shadow->eta,
                        (Vec3){vec3_dot(shadow->dual[0], arm), vec3_dot(shadow->dual[1], arm), 0});
    *jacobian = shadow->jacobian;
    if (!shadow->affine) {
        Mapping mapping;
        invert_map(QUAD4, shadow->vertex, point, &eta, &mapping);
        *jacobian = mapping.jacobian > 0 ? mapping.jacobian : *jacobian;
    }
    return eta;
}

/* Sutherland-Hodgman: keeps what lies on the side of a line that a vector points to. A corner
 * within rounding of the line counts as on it, so that aligned edges leave no slivers. */
static void cut(Clip *clip, Vec3 on_line, Vec3 inward)
{
    double depth[MAX_CORNERS];
    double rounding = NEGLIGIBLE * clip->shadow[0].facet->radius * vec3_norm(inward);
    int count = clip->corner_count, kept = 0;
    for (int i = 0; i < count; i++) {
        depth[i] = vec3_dot(vec3_sub(clip->corner[i], on_line), inward);
        depth[i] = fabs(depth[i]) <= rounding ? 0 : depth[i];
    }
    Vec3 corner[2 * MAX_CORNERS];
    for (int i = 0; i < count; i++) {
        int next = (i + 1) % count;
        if (depth[i] >= 0)
            corner[kept++] = clip->corner[i];
        if (depth[i] * depth[next] < 0 && (count > 2 || i == 0))
            corner[kept++] = vec3_step(clip->corner[i], depth[i] / (depth[i] - depth[next]),
                                       vec3_sub(clip->corner[next], clip->corner[i]));
    }
    clip->corner_count = LESSER(kept, MAX_CORNERS);
    memcpy(clip->corner, corner, (size_t)clip->corner_count * sizeof *corner);
}

static double clip_area(const Clip *clip)
{
    const Facet *first = clip->shadow[0].facet;
    const Vec3 *corner = clip->corner;
    if (first->type == SEG2)
        return clip->corner_count == 2 ? vec3_distance(corner[0], corner[1]) : 0;
    double twice = 0;
    for (int i = 1; i + 1 < clip->corner_count; i++)
        twice += vec3_dot(first->normal, vec3_cross(vec3_sub(corner[i], corner[0]),
                                                    vec3_sub(corner[i + 1], corner[0])));
    return fabs(twice) / 2;
}

static void find_middles(Clip *clip)
{
    Vec3 middle = {0};
    for (int i = 0; i < clip->corner_count; i++)
        middle = vec3_step(middle, 1.0 / clip->corner_count, clip->corner[i]);
    for (int side = 0; side < 2; side++) {
        const Facet *facet = clip->shadow[side].facet;
        double jacobian;
        Mapping mapping;
        prepare_inverse(&clip->shadow[side]);
        map_nodes(facet->type, facet->vertex, unmap(&clip->shadow[side], middle, &jacobian),
                  &mapping);
        clip->middle[side] = mapping.position;
    }
}

bool clip_facets(const Facet *first, const Facet *second, Clip *clip)
{
    Vec3 aside = vec3_cross(vec3_sub(second->centre, first->centre), first->normal);
    if (vec3_norm(aside) >= first->radius + second->radius || !facet_faces(second, first->normal))
        return false;
    flatten(first, first, &clip->shadow[0]);
    flatten(second, first, &clip->shadow[1]);
    clip->corner_count = CELL_SHAPES[second->type].vertices;
    memcpy(clip->corner, clip->shadow[1].vertex, (size_t)clip->corner_count * sizeof(Vec3));
    int count = CELL_SHAPES[first->type].vertices;
    const Vec3 *vertex = clip->shadow[0].vertex;
    for (int i = 0; i < count; i++) {
        Vec3 edge = vec3_sub(vertex[(i + 1) % count], vertex[i]);
        cut(clip, vertex[i], count == 2 ? edge : vec3_cross(first->normal, edge));
    }
    clip->area = clip_area(clip);
    if (!(clip->area > NEGLIGIBLE * fmin(first->area, second->area)))
        return false;
    find_middles(clip);
    return true;
}

int clip_piece_count(const Clip *clip)
{
    return GREATER((clip->corner_count - 1) / 2, 1);
}

/* The point of a piece at reference coordinates, and the piece's Jacobian there. The last
 * quadrangle of a fan may be collapsed into a triangle. */
static Vec3 piece_point(const Clip *clip, int piece, Vec3 at, double *jacobian)
{
    const Vec3 *corner = clip->corner;
    double u = (1 + at.x) / 2, v = (1 + at.y) / 2;
    Vec3 low = vec3_sub(corner[2 * piece + 1], corner[0]);
    if (clip->corner_count == 2) {
        *jacobian = clip->area / 2;
        return vec3_step(corner[0], u, low);
    }
    Vec3 last = corner[LESSER(2 * piece + 3, clip->corner_count - 1)];
    Vec3 twist = vec3_sub(vec3_sub(corner[2 * piece + 2], last), low);
    Vec3 along_v = vec3_step(vec3_sub(last, corner[0]), u, twist);
    *jacobian = vec3_norm(vec3_cross(vec3_step(low, v, twist), along_v)) / 4;
    return vec3_step(vec3_step(corner[0], u, low), v, along_v);
}

void clip_piece_points(const Clip *clip, int piece, const Rule *rule, WallPoint *points)
{
    const Facet *first = clip->shadow[0].facet;
    double shrink = first->type == SEG2 ? first->scale : first->scale * first->scale;
    for (int q = 0; q < rule->count; q++) {
        double measure, jacobian[2];
        Vec3 point = piece_point(clip, piece, rule->xi[q], &measure);
        for (int side = 0; side < 2; side++) {
            const Shadow *shadow = &clip->shadow[side];
            points[q].xi[side] = vec3_step(shadow->facet->origin, shadow->facet->scale,
                                           unmap(shadow, point, &jacobian[side]));
        }
        points[q].facing_weight = 0;
        points[q].weight = rule->weight[q] * measure * shrink / jacobian[0];
    }
}
