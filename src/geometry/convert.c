#include "geometry/convert.h"

#include "element/shape.h"
#include "mesh/transfer.h"

/* An edge or a face, by its vertices in descending order; unused places hold NO_INDEX. */
typedef struct {
    Index vertex[4];
} Span;

/* The node in the middle of each span, in one chain for each first vertex. */
typedef struct {
    Index *head; /* by vertex: its latest link plus 1, or 0 */
    Index count;
    Offset capacity;
    struct Link {
        Span span;
        Index node, next;
    } * links; /* [count] */
} Middles;

static void middles_clear(Middles *middles)
{
    free(middles->head);
    free(middles->links);
}

#define AUTO_MIDDLES __attribute__((cleanup(middles_clear))) Middles

/* The span of a node that a cell has, or would have as another type. False for a solid's centre. */
static bool span_of(CellType type, const Index *nodes, int node, Span *span)
{
    uint8_t places[8];
    int count = cell_node_vertices(type, node, places);
    *span = (Span){{NO_INDEX, NO_INDEX, NO_INDEX, NO_INDEX}};
    if (count > COUNT_OF(span->vertex))
        return false;
    for (int i = 0; i < count; i++) {
        int k = i;
        for (; k > 0 && span->vertex[k - 1] < nodes[places[i]]; k--)
            span->vertex[k] = span->vertex[k - 1];
        span->vertex[k] = nodes[places[i]];
    }
    return true;
}

static Index middle_of(const Middles *middles, const Span *span)
{
    Index first = middles->links ? middles->head[span->vertex[0]] : 0;
    for (Index link = first; link; link = middles->links[link - 1].next)
        if (memcmp(&middles->links[link - 1].span, span, sizeof *span) == 0)
            return middles->links[link - 1].node;
    return NO_INDEX;
}

static Status remember(Context *context, Middles *middles, const Span *span, Index node)
{
    Index *head = &middles->head[span->vertex[0]];
    RESERVE(context, middles->links, middles->capacity, (Offset)middles->count + 1);
    middles->links[middles->count++] = (struct Link){*span, node, *head};
    *head = middles->count;
    return STATUS_OK;
}

/* Collects the middle nodes that the cells have already. */
static Status middles_build(Context *context, const Mesh *mesh, Middles *middles)
{
    ALLOC(context, middles->head, mesh->node_count);
    for (Index cell = 0; cell < mesh->cell_count; cell++) {
        const CellShape *shape = mesh_cell_shape(mesh, cell);
        const Index *nodes = mesh_cell_nodes(mesh, cell);
        Span span;
        for (int k = shape->vertices; k < shape->nodes; k++)
            if (nodes[k] != NO_INDEX && span_of(mesh->cell_type[cell], nodes, k, &span) &&
                middle_of(middles, &span) == NO_INDEX)
                TRY(remember(context, middles, &span, nodes[k]));
    }
    return STATUS_OK;
}

typedef struct {
    const Mesh *source;
    Mesh *mesh;
    Middles *middles;
    Series *series;
} Conversion;

static Status add_node(Context *context, const Conversion *conversion, Index cell, int place,
                       Index *node)
{
    Mesh *mesh = conversion->mesh;
    double N[MAX_CELL_NODES];
    Vec3 old[MAX_CELL_NODES], *position;
    mesh_cell_positions(conversion->source, cell, (Vec3){0}, old);
    CellType type = conversion->source->cell_type[cell];
    shape_evaluate(type, reference_node(mesh->cell_type[cell], place), N, NULL);
    *node = mesh->node_count;
    TRY(mesh_add_nodes(context, mesh, 1, &position));
    *position = (Vec3){0};
    for (int i = 0; i < CELL_SHAPES[type].nodes; i++)
        *position = vec3_step(*position, N[i], old[i]);
    return mesh_name_last(context, mesh, NODES, conversion->series);
}

/* Gives a cell the nodes that it lacks: those of edges and faces, or its own centre. */
static Status complete_cell(Context *context, const Conversion *conversion, Index cell, bool centre)
{
    Mesh *mesh = conversion->mesh;
    Index *nodes = mesh->cell_nodes + mesh->cell_start[cell];
    for (int k = 0; k < mesh_cell_shape(mesh, cell)->nodes; k++) {
        Span span;
        if (nodes[k] != NO_INDEX || span_of(mesh->cell_type[cell], nodes, k, &span) == centre)
            continue;
        nodes[k] = centre ? NO_INDEX : middle_of(conversion->middles, &span);
        if (nodes[k] != NO_INDEX)
            continue;
        TRY(add_node(context, conversion, cell, k, &nodes[k]));
        if (!centre)
            TRY(remember(context, conversion->middles, &span, nodes[k]));
    }
    return STATUS_OK;
}

static Status report_mixed_degrees(Context *context, const Mesh *mesh, const Middles *middles)
{
    AUTO_LIST linear = {0};
    for (Index cell = 0; cell < mesh->cell_count; cell++) {
        const CellShape *shape = mesh_cell_shape(mesh, cell);
        bool beside = false;
        Span span;
        for (int e = 0; shape->nodes == shape->vertices && e < shape->edge_count; e++)
            beside |=
                span_of(shape->linear, mesh_cell_nodes(mesh, cell), shape->vertices + e, &span) &&
                middle_of(middles, &span) != NO_INDEX;
        if (beside)
            TRY(list_append(context, &linear, cell));
    }
    if (linear.count > 0)
        note(context, NOTE_WARNING,
             "linear cells share edges with quadratic ones, so the mesh does not conform at %s; "
             "convert these too",
             mesh_names(mesh, CELLS, &linear).text);
    return STATUS_OK;
}

/* Drops the nodes that the source's cells used and the mesh's do not. */
static Status drop_released_nodes(Context *context, const Mesh *source, Mesh **mesh)
{
    AUTO bool *released = NULL;
    AUTO_LIST kept = {0};
    ALLOC(context, released, (*mesh)->node_count);
    for (Offset k = 0; k < source->cell_start[source->cell_count]; k++)
        released[source->cell_nodes[k]] = true;
    for (Offset k = 0; k < (*mesh)->cell_start[(*mesh)->cell_count]; k++)
        released[(*mesh)->cell_nodes[k]] = false;
    for (Index node = 0; node < (*mesh)->node_count; node++)
        if (!released[node])
            TRY(list_append(context, &kept, node));
    if (kept.count == (*mesh)->node_count)
        return mesh_finish(context, *mesh);
    OWNED(Mesh) whole = TAKE(*mesh);
    return mesh_extract(context, whole, &kept, NULL, mesh);
}

Status convert_cells(Context *context, const Mesh *source, const IndexList *cells,
                     const CellType target[CELL_TYPE_COUNT], Series *series, Mesh **mesh)
{
    AUTO uint8_t *types = NULL;
    ALLOC(context, types, source->cell_count);
    for (Index cell = 0; cell < source->cell_count; cell++)
        types[cell] = source->cell_type[cell];
    for (Index i = 0; i < cells->count; i++)
        types[cells->items[i]] = (uint8_t)target[source->cell_type[cells->items[i]]];
    OWNED(Mesh) made = NULL;
    AUTO_MIDDLES middles = {0};
    TRY(mesh_retype(context, source, types, &made));
    TRY(middles_build(context, made, &middles));
    Conversion conversion = {source, made, &middles, series};
    for (int centre = 0; centre < 2; centre++)
        for (Index i = 0; i < cells->count; i++)
            TRY(complete_cell(context, &conversion, cells->items[i], centre));
    TRY(report_mixed_degrees(context, made, &middles));
    TRY(drop_released_nodes(context, source, &made));
    *mesh = TAKE(made);
    return STATUS_OK;
}
