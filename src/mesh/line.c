#include "mesh/line.h"

#include "mesh/incidence.h"

static int segments_at(const Incidence *line, Index node)
{
    return (int)(line->start[node + 1] - line->start[node]);
}

static Status check_line(Context *context, const Incidence *line, const IndexList *segments)
{
    const Mesh *mesh = line->mesh;
    if (segments->count == 0)
        return BAD_INPUT(context, "the line has no cell");
    for (Index i = 0; i < segments->count; i++) {
        Index cell = segments->items[i];
        if (mesh_cell_shape(mesh, cell)->dimension != 1)
            return BAD_INPUT(context, "cell %s is a %s; a line is made of segments",
                             mesh_name(mesh, CELLS, cell).text, mesh_cell_shape(mesh, cell)->name);
        for (int k = 0; k < 2; k++)
            if (segments_at(line, mesh_cell_nodes(mesh, cell)[k]) > 2)
                return BAD_INPUT(context, "the line branches at node %s",
                                 mesh_name(mesh, NODES, mesh_cell_nodes(mesh, cell)[k]).text);
    }
    return STATUS_OK;
}

/* A free end other than `excluded`, preferring one where a segment starts. */
static Index free_end(const Incidence *line, const IndexList *segments, Index excluded)
{
    for (int k = 0; k < 2; k++)
        for (Index i = 0; i < segments->count; i++) {
            Index node = mesh_cell_nodes(line->mesh, segments->items[i])[k];
            if (node != excluded && segments_at(line, node) == 1)
                return node;
        }
    return NO_INDEX;
}

static Status choose_origin(Context *context, const Incidence *line, const IndexList *segments,
                            LineEnds *ends)
{
    Index loose = free_end(line, segments, ends->end);
    bool closed = loose == NO_INDEX;
    if (ends->origin == NO_INDEX)
        ends->origin = closed ? ends->end : loose;
    if (ends->origin == NO_INDEX && !ends->any_origin)
        return BAD_INPUT(context, "the line is closed; give GROUP_NO_ORIG or ORIGINE = \"SANS\"");
    if (ends->origin == NO_INDEX)
        ends->origin = mesh_cell_nodes(line->mesh, segments->items[0])[0];
    if (segments_at(line, ends->origin) != (closed ? 2 : 1))
        return BAD_INPUT(context, "node %s is not %s of the line",
                         mesh_name(line->mesh, NODES, ends->origin).text,
                         closed ? "a vertex" : "an end");
    return STATUS_OK;
}

static Index other_end(const Mesh *mesh, Index cell, Index node)
{
    const Index *nodes = mesh_cell_nodes(mesh, cell);
    return nodes[nodes[0] == node];
}

/* How well leaving the origin by a cell agrees with the wanted direction, or else with the cell. */
static double preference(const Mesh *mesh, Index cell, const LineEnds *ends)
{
    if (vec3_norm(ends->direction) == 0)
        return mesh_cell_nodes(mesh, cell)[0] == ends->origin;
    Vec3 step =
        vec3_sub(mesh->position[other_end(mesh, cell, ends->origin)], mesh->position[ends->origin]);
    return vec3_dot(step, ends->direction) / vec3_norm(step);
}

Status line_nodes(Context *context, const Mesh *mesh, const IndexList *segments, LineEnds ends,
                  IndexList *nodes)
{
    AUTO_INCIDENCE line = {0};
    TRY(incidence_build(context, mesh, segments, &line));
    TRY(check_line(context, &line, segments));
    TRY(choose_origin(context, &line, segments, &ends));
    Index node = ends.origin, cell = line.cells[line.start[node]];
    Index second = line.cells[line.start[node + 1] - 1];
    if (preference(mesh, second, &ends) > preference(mesh, cell, &ends))
        cell = second;
    TRY(list_append(context, nodes, node));
    for (Index walked = 1;; walked++) {
        if (mesh->cell_type[cell] == SEG3)
            TRY(list_append(context, nodes, mesh_cell_nodes(mesh, cell)[2]));
        node = other_end(mesh, cell, node);
        TRY(list_append(context, nodes, node));
        if (walked == segments->count)
            break;
        if (node == ends.origin || segments_at(&line, node) == 1)
            return BAD_INPUT(context, "the line is not one piece: it stops at node %s",
                             mesh_name(mesh, NODES, node).text);
        const Index *both = line.cells + line.start[node];
        cell = both[both[0] == cell];
    }
    if (ends.end != NO_INDEX && ends.end != node)
        return BAD_INPUT(context, "the line ends at node %s, not at %s",
                         mesh_name(mesh, NODES, node).text, mesh_name(mesh, NODES, ends.end).text);
    return STATUS_OK;
}

typedef struct {
    double abscissa;
    Index node;
} Station;

static int compare_stations(const void *first, const void *second)
{
    const Station *a = first, *b = second;
    return a->abscissa == b->abscissa ? a->node - b->node : a->abscissa < b->abscissa ? -1 : 1;
}

Status sort_along(Context *context, const Mesh *mesh, Vec3 direction, IndexList *nodes)
{
    AUTO Station *stations = NULL;
    ALLOC(context, stations, nodes->count);
    for (Index i = 0; i < nodes->count; i++)
        stations[i] =
            (Station){vec3_dot(mesh->position[nodes->items[i]], direction), nodes->items[i]};
    qsort(stations, (size_t)nodes->count, sizeof *stations, compare_stations);
    for (Index i = 0; i < nodes->count; i++)
        nodes->items[i] = stations[i].node;
    return STATUS_OK;
}
