#include "assembly/ordering.h"

#include "base/names.h"
#include "base/team.h"

enum {
    DIGIT_BITS = 11,
    KEY_BITS = 3 * DIGIT_BITS,
    CLUSTERS_PER_RANK = 2000, /* fine enough for a good cut, and few enough to cut at once */
    CELLS_PER_CLUSTER = 64,   /* a sample that weighs its edges well enough */
};

/* Sorts by the top KEY_BITS bits, which leaves the other 31 to carry an Index. Stable. */
static Status sort_keyed(Context *context, uint64_t **items, Index count)
{
    AUTO uint64_t *spare = NULL;
    ALLOC(context, spare, count);
    for (int shift = 64 - KEY_BITS; shift < 64; shift += DIGIT_BITS) {
        Index next[(1 << DIGIT_BITS) + 1] = {0};
        uint64_t *from = *items, mask = (1 << DIGIT_BITS) - 1;
        for (Index i = 0; i < count; i++)
            next[(from[i] >> shift & mask) + 1]++;
        for (int digit = 1; digit <= 1 << DIGIT_BITS; digit++)
            next[digit] += next[digit - 1];
        for (Index i = 0; i < count; i++)
            spare[next[from[i] >> shift & mask]++] = from[i];
        *items = spare;
        spare = from;
    }
    return STATUS_OK;
}

/* Moves bit b of a byte to bit b x dimension. */
static void tabulate_spread(int dimension, uint64_t spread[256])
{
    for (unsigned byte = 0; byte < 256; byte++) {
        spread[byte] = 0;
        for (int b = 0; b < 8; b++)
            spread[byte] |= (uint64_t)(byte >> b & 1) << (b * dimension);
    }
}

Status order_along_curve(Context *context, const Model *model, Index *nodes, Index count)
{
    const Vec3 *position = model->mesh->position;
    int dimension = model->dimension == 3 ? 3 : 2;
    double low[3] = {INFINITY, INFINITY, INFINITY}, high[3] = {-INFINITY, -INFINITY, -INFINITY};
    for (Index i = 0; i < count; i++)
        for (int a = 0; a < 3; a++) {
            low[a] = LESSER(low[a], vec3_at(position[nodes[i]], a));
            high[a] = GREATER(high[a], vec3_at(position[nodes[i]], a));
        }
    double extent = fmax(fmax(high[0] - low[0], high[1] - low[1]), high[2] - low[2]);
    double scale = extent > 0 && extent < INFINITY ? ((1 << KEY_BITS / dimension) - 1) / extent : 0;
    uint64_t spread[256];
    tabulate_spread(dimension, spread);

    AUTO uint64_t *items = NULL;
    ALLOC(context, items, count);
#pragma omp parallel for if (count > 20000)
    for (Index i = 0; i < count; i++) {
        uint64_t key = 0;
        for (int a = 0; a < dimension; a++) {
            unsigned step =
                (unsigned)(vec3_at(position[nodes[i]], a) * scale - low[a] * scale + 0.5);
            key |= (spread[step & 255] | spread[step >> 8 & 255] << (8 * dimension)) << a;
        }
        items[i] = key << (64 - KEY_BITS) | (uint64_t)nodes[i];
    }
    TRY(sort_keyed(context, &items, count));
    for (Index i = 0; i < count; i++)
        nodes[i] = (Index)(items[i] & INT32_MAX);
    return STATUS_OK;
}

/* Adds 1 to the weight of the edge from a cluster to another. Its list alternates ends and weights.
 */
static Status join(Context *context, IndexList *edges, Index other)
{
    for (Index k = 0; k < edges->count; k += 2)
        if (edges->items[k] == other) {
            edges->items[k + 1]++;
            return STATUS_OK;
        }
    return list_extend(context, edges, (Index[]){other, 1}, 2);
}

/* `cluster` is 1 + each node's cluster, or 0. A cell joins its first cluster to its others. */
static Status join_clusters(Context *context, const Model *model, const Index *cluster,
                            Index clusters, IndexList *edges)
{
    const Mesh *mesh = model->mesh;
    Index stride = 1 + mesh->cell_count / clusters / CELLS_PER_CLUSTER;
    for (Offset start = 0; start + stride <= mesh->cell_count; start += stride) {
        Index cell = (Index)(start + (Offset)(hash_mix((uint64_t)start) % (uint64_t)stride));
        if (model_kind(model, cell)->role != ROLE_BODY)
            continue;
        Index first = 0;
        for (int i = 0; i < mesh_cell_shape(mesh, cell)->vertices; i++) {
            Index other = cluster[mesh_cell_nodes(mesh, cell)[i]];
            first = first ? first : other;
            if (other && other != first) {
                TRY(join(context, &edges[first - 1], other - 1));
                TRY(join(context, &edges[other - 1], first - 1));
            }
        }
    }
    return STATUS_OK;
}

static Status graph_of_edges(Context *context, const IndexList *edges, Index clusters,
                             Sparse **graph)
{
    Offset entries = 0;
    for (Index c = 0; c < clusters; c++)
        entries += edges[c].count / 2;
    TRY(sparse_create(context, clusters, clusters, entries, graph));
    Offset next = 0;
    for (Index c = 0; c < clusters; c++) {
        for (Index k = 0; k < edges[c].count; k += 2, next++) {
            (*graph)->column[next] = edges[c].items[k];
            (*graph)->value[next] = edges[c].items[k + 1];
        }
        (*graph)->start[c + 1] = next;
    }
    return STATUS_OK;
}

static Status cluster_graph(Context *context, const Model *model, const Index *cluster,
                            Index clusters, Sparse **graph)
{
    AUTO IndexList *edges = NULL;
    ALLOC(context, edges, clusters);
    Status status = join_clusters(context, model, cluster, clusters, edges);
    if (status == STATUS_OK)
        status = graph_of_edges(context, edges, clusters, graph);
    for (Index c = 0; c < clusters; c++)
        list_clear(&edges[c]);
    return status;
}

/* The partitioner works on runs of consecutive nodes, which the curve makes compact. */
Status order_by_rank(Context *context, const Model *model, Index *nodes, Index count, Index *first,
                     Index *end)
{
    *first = *end = 0;
    if (count == 0)
        return STATUS_OK;
    int ranks = team_size(context);
    Index run = 1 + count / CLUSTERS_PER_RANK / ranks, clusters = (count + run - 1) / run;
    AUTO Index *cluster = NULL, *weight = NULL, *rank = NULL, *next = NULL, *sorted = NULL;
    ALLOC(context, cluster, model->mesh->node_count);
    ALLOC(context, weight, clusters);
    for (Index i = 0; i < count; i++) {
        cluster[nodes[i]] = 1 + i / run;
        weight[i / run]++;
    }
    OWNED(Sparse) graph = NULL;
    TRY(cluster_graph(context, model, cluster, clusters, &graph));
    ALLOC(context, rank, clusters);
    TRY(team_partition(context, graph, weight, rank));

    ALLOC(context, next, ranks + 1);
    for (Index c = 0; c < clusters; c++)
        next[rank[c] + 1] += weight[c];
    for (int r = 0; r < ranks; r++)
        next[r + 1] += next[r];
    *first = next[team_rank(context)];
    *end = next[team_rank(context) + 1];
    ALLOC(context, sorted, count);
    for (Index i = 0; i < count; i++)
        sorted[next[rank[i / run]]++] = nodes[i];
    memcpy(nodes, sorted, (size_t)count * sizeof *nodes);
    return STATUS_OK;
}
