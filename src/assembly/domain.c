#include "assembly/domain.h"

enum {
    NODES_PER_BUCKET = 16, /* items are sorted by their first unknown, to within this */
    KIND_PAIRS = MAX_ELEMENT_KINDS * MAX_ELEMENT_KINDS,
};

/* Where an item goes. */
typedef struct {
    uint64_t parts; /* one bit each */
    Index bucket;
    int patch;
} Destination;

typedef struct {
    Domain *domain;
    Index count;
    Destination *destination; /* [count] */
    Index *order;             /* [count] */
} Sorting;

void domain_free(Domain *domain)
{
    if (!domain)
        return;
    for (int k = 0; k < domain->patch_count; k++)
        for (int p = 0; p < MAX_PARTS; p++) {
            free(domain->patches[k].part[p].items);
            free(domain->patches[k].part[p].dofs);
            free(domain->patches[k].part[p].runs);
        }
    free(domain->patches);
    free(domain);
}

bool domain_serves(const Domain *domain, const Term *term)
{
    const IndexList *a = domain->cells, *b = term->cells;
    if (!a || !b)
        return a == b && domain->walls == term->walls;
    return a->count == b->count && a->count > 0 &&
           memcmp(a->items, b->items, (size_t)a->count * sizeof(Index)) == 0;
}

Index domain_size(const Domain *domain)
{
    return domain->walls ? wall_item_count(domain->walls) : domain->cells->count;
}

Index domain_cell(const Domain *domain, Index item, int side)
{
    return domain->walls ? wall_cell(domain->walls, item, side) : domain->cells->items[item];
}

/* The degrees of freedom of an item, and how many. */
ALWAYS_INLINE int item_dofs(const Domain *domain, Index item, Index *dofs)
{
    const Mesh *mesh = domain->numbering->model->mesh;
    const Walls *walls = domain->walls;
    int count = 0;
    for (int side = 0; side < (walls ? 2 : 1); side++) {
        Index cell = domain_cell(domain, item, side);
        const Index *nodes = mesh_cell_nodes(mesh, cell);
        const uint8_t *facing = side && walls->match_count ? walls->matches[item].facing : NULL;
        for (int i = 0, n = mesh_cell_shape(mesh, cell)->nodes; i < n; i++)
            dofs[count++] = domain->numbering->dof[nodes[facing ? facing[i] : i]];
    }
    return count;
}

static uint64_t part_bit(const Numbering *numbering, Index dof)
{
    return numbering->part[dof] == OTHER_RANK ? 0 : (uint64_t)1 << numbering->part[dof];
}

/* Each part finds the destinations of an equal share of the items. */
static Status find_destinations(Context *context, void *data, int part)
{
    (void)context;
    const Sorting *sorting = data;
    const Domain *domain = sorting->domain;
    const Numbering *numbering = domain->numbering;
    const Model *model = numbering->model;
    Offset first = (Offset)sorting->count * part / numbering->parts;
    Offset end = (Offset)sorting->count * (part + 1) / numbering->parts;
    for (Index item = (Index)first; item < end; item++) {
        Index dofs[MAX_CELL_NODES], lowest = INT32_MAX;
        uint64_t parts = 0;
        for (int i = 0, count = item_dofs(domain, item, dofs); i < count; i++) {
            lowest = LESSER(lowest, dofs[i]);
            parts |= part_bit(numbering, dofs[i]);
            for (Offset k = ties_begin(numbering, dofs[i]); k < ties_end(numbering, dofs[i]); k++)
                parts |= part_bit(numbering, numbering->ties->column[k]);
        }
        int pair = model->cell_kind[domain_cell(domain, item, 0)];
        if (domain->walls)
            pair += MAX_ELEMENT_KINDS * model->cell_kind[domain_cell(domain, item, 1)];
        sorting->destination[item] = (Destination){parts, lowest / NODES_PER_BUCKET, pair};
    }
    return STATUS_OK;
}

static Status add_patch(Context *context, Domain *domain, int pair)
{
    const ElementKind *kinds = domain->numbering->model->kinds;
    Patch patch = {.kind = &kinds[pair % MAX_ELEMENT_KINDS]};
    patch.nodes = CELL_SHAPES[patch.kind->type].nodes;
    if (domain->walls) {
        patch.facing = &kinds[pair / MAX_ELEMENT_KINDS];
        patch.nodes += CELL_SHAPES[patch.facing->type].nodes;
    }
    RESIZE(context, domain->patches, domain->patch_count + 1);
    domain->patches[domain->patch_count++] = patch;
    return STATUS_OK;
}

/* Turns each destination's pair of kinds into a patch, and counts the items of each part. */
static Status make_patches(Context *context, const Sorting *sorting)
{
    Domain *domain = sorting->domain;
    uint8_t patch_of_pair[KIND_PAIRS] = {0};
    for (Index item = 0; item < sorting->count; item++) {
        Destination *destination = &sorting->destination[item];
        if (!patch_of_pair[destination->patch]) {
            TRY(add_patch(context, domain, destination->patch));
            patch_of_pair[destination->patch] = (uint8_t)domain->patch_count;
        }
        destination->patch = patch_of_pair[destination->patch] - 1;
        for (uint64_t parts = destination->parts; parts; parts &= parts - 1)
            domain->patches[destination->patch].part[__builtin_ctzll(parts)].count++;
    }
    return STATUS_OK;
}

/* A counting sort. Buckets widen for a small domain, so that the cost follows its size. */
static Status sort_items(Context *context, const Sorting *sorting)
{
    int shift = 0;
    Index last = sorting->domain->numbering->count / NODES_PER_BUCKET;
    while (last >> shift > sorting->count)
        shift++;
    AUTO Index *next = NULL;
    ALLOC(context, next, (last >> shift) + 2);
    for (Index item = 0; item < sorting->count; item++)
        next[(sorting->destination[item].bucket >> shift) + 1]++;
    for (Index bucket = 0; bucket < last >> shift; bucket++)
        next[bucket + 1] += next[bucket];
    for (Index item = 0; item < sorting->count; item++)
        sorting->order[next[sorting->destination[item].bucket >> shift]++] = item;
    return STATUS_OK;
}

/* The cells come in no order that the processor foresees, so each link to their degrees of freedom
 * is fetched a few items ahead. */
static void fill_dofs(const Domain *domain, int nodes, const Share *share)
{
    enum { AHEAD = 8 };
    const Mesh *mesh = domain->numbering->model->mesh;
    for (Index i = 0; i < share->count; i++) {
        if (!domain->walls && share->count - i > 4 * AHEAD) {
            const Index *next = share->items + i, *cells = domain->cells->items;
            __builtin_prefetch(&cells[next[4 * AHEAD]]);
            __builtin_prefetch(&mesh->cell_start[cells[next[3 * AHEAD]]]);
            __builtin_prefetch(mesh_cell_nodes(mesh, cells[next[2 * AHEAD]]));
            for (int k = 0; k < nodes; k++)
                __builtin_prefetch(
                    &domain->numbering->dof[mesh_cell_nodes(mesh, cells[next[AHEAD]])[k]]);
        }
        item_dofs(domain, share->items[i], share->dofs + (Offset)i * nodes);
    }
}

static Status fill_part(Context *context, void *data, int part)
{
    const Sorting *sorting = data;
    const Domain *domain = sorting->domain;
    Index filled[UINT8_MAX] = {0}; /* by patch */
    for (Patch *patch = domain->patches; patch < domain->patches + domain->patch_count; patch++) {
        ALLOC(context, patch->part[part].items, patch->part[part].count);
        ALLOC(context, patch->part[part].dofs, (Offset)patch->part[part].count * patch->nodes);
    }
    for (Index i = 0; i < sorting->count; i++) {
        const Destination *destination = &sorting->destination[sorting->order[i]];
        if (destination->parts >> part & 1)
            domain->patches[destination->patch].part[part].items[filled[destination->patch]++] =
                sorting->order[i];
    }
    for (Patch *patch = domain->patches; patch < domain->patches + domain->patch_count; patch++)
        fill_dofs(domain, patch->nodes, &patch->part[part]);
    return STATUS_OK;
}

Status domain_create(Context *context, const Numbering *numbering, const Term *term,
                     Domain **domain)
{
    OWNED(Domain) created = NULL;
    ALLOC(context, created, 1);
    *created = (Domain){.numbering = numbering, .cells = term->cells, .walls = term->walls};
    Index count = domain_size(created);
    AUTO Destination *destination = NULL;
    AUTO Index *order = NULL;
    ALLOC(context, destination, count);
    ALLOC(context, order, count);
    Sorting sorting = {created, count, destination, order};
    TRY(each_part(context, numbering, true, find_destinations, &sorting));
    TRY(make_patches(context, &sorting));
    TRY(sort_items(context, &sorting));
    TRY(each_part(context, numbering, true, fill_part, &sorting));
    *domain = TAKE(created);
    return STATUS_OK;
}
