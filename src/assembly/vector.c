#include "assembly/vector.h"

#include "base/team.h"

static void add_to_vector(void *data, const Computed *computed)
{
    double *F = data, weight = computed->request->weight;
    const uint8_t *part = computed->request->domain->numbering->part;
    const Lanes *local = computed->local;
    int own = computed->part, count = computed->count;
    for (int i = 0, size = computed->size; i < size; i++) {
        Lanes power = weight * local[i];
        EACH_AXIS (l, LANES) {
            Index dof = computed->dofs[l][i];
            if (l < count && part[dof] == own)
                F[dof] += power[l];
        }
    }
}

Status assemble_vector(Context *context, const Request *request, double *F)
{
    return sweep(context, request, add_to_vector, F);
}

void share_vector(Context *context, const Numbering *numbering, double *F)
{
    if (numbering->shared)
        team_sum(context, F, numbering->count);
}

/* A cache line to itself. */
typedef struct {
    _Alignas(64) double value;
} Subtotal;

static void add_to_total(void *data, const Computed *computed)
{
    const Patch *patch = computed->patch;
    Lanes sum = {0};
    for (int i = patch->facing ? CELL_SHAPES[patch->kind->type].nodes : 0; i < computed->size; i++)
        sum += computed->local[i];
    for (int l = 0; l < computed->count; l++)
        if (owns_item(computed, l))
            ((Subtotal *)data)[computed->part].value += sum[l];
}

Status assemble_total(Context *context, const Request *request, double *total)
{
    const Numbering *numbering = request->domain->numbering;
    Subtotal subtotals[MAX_PARTS] = {0};
    TRY(sweep(context, request, add_to_total, subtotals));
    double sum = 0;
    for (int p = 0; p < numbering->parts; p++)
        sum += subtotals[p].value;
    if (numbering->shared)
        team_sum(context, &sum, 1);
    *total += request->weight * sum;
    return STATUS_OK;
}

static void write_to_field(void *data, const Computed *computed)
{
    for (int l = 0; l < computed->count; l++) {
        double *values =
            field_in_cell(data, domain_cell(computed->request->domain, computed->items[l], 0));
        for (int k = 0; owns_item(computed, l) && k < computed->size; k++)
            values[k] = computed->request->weight * computed->local[k][l];
    }
}

Status assemble_field(Context *context, const Request *request, Field *field)
{
    return sweep(context, request, write_to_field, field);
}

static void add_to_values(void *data, const Computed *computed)
{
    for (int k = 0; k < computed->size; k++)
        ((double *)data)[k] += computed->request->weight * computed->local[k][0];
}

Status compute_item(Context *context, const Request *request, Index item, double *values,
                    Index *nodes, int *node_count)
{
    Term term = *request->term;
    Index cell = domain_cell(request->domain, item, 0);
    IndexList cells = {.count = 1, .items = &cell};
    Walls walls = {0};
    if (!term.walls)
        term.cells = &cells;
    else if (term.walls->match_count)
        walls = (Walls){.match_count = 1, .matches = &term.walls->matches[item]};
    else
        walls = (Walls){.overlap_count = 1,
                        .overlaps = &term.walls->overlaps[item],
                        .points = term.walls->points};
    term.walls = term.walls ? &walls : NULL;

    const Numbering *numbering = request->domain->numbering;
    OWNED(Domain) domain = NULL;
    TRY(domain_create(context, numbering, &term, &domain));
    Patch *patch = &domain->patches[0];
    bool found = false;
    for (int p = 0; p < numbering->parts; p++) { /* leaves the item in one part only */
        if (found)
            patch->part[p].count = 0;
        for (int i = 0; patch->part[p].count && i < patch->nodes; i++)
            nodes[i] = numbering->node[patch->part[p].dofs[i]];
        found |= patch->part[p].count > 0;
    }
    *node_count = patch->nodes;
    Request alone = *request;
    alone.domain = domain;
    return sweep(context, &alone, add_to_values, values);
}
