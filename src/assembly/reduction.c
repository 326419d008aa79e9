#include "assembly/reduction.h"

#include <math.h>

#include "base/list.h"

/* A sum this small, beside the terms that it came from, is rounding. */
static const double CANCELLED = 1e-10;

/* A pivot is at least this fraction of the largest candidate, which bounds the weights. */
static const double PIVOT_THRESHOLD = 0.5;

typedef struct {
    Index count;
    Entry *entries;
} Row;

struct Reduction {
    Index variables, columns, row_count;
    Offset row_capacity;
    Row *rows;
    Index *row_of;     /* [variables]: 1 + the row that defines a slave, else 0 */
    Index *uses;       /* [variables]: about how many slaves depend on each */
    double *sum;       /* [columns]: the combination being built... */
    double *scale;     /* [columns]: ...the largest term that went into each column... */
    IndexList touched; /* ...and the columns where that is not 0 */
    IndexList pending;
};

Status reduction_create(Context *context, Index variables, Index columns, Reduction **reduction)
{
    OWNED(Reduction) created = NULL;
    ALLOC(context, created, 1);
    created->variables = variables;
    created->columns = columns;
    ALLOC(context, created->row_of, variables);
    ALLOC(context, created->uses, variables);
    ALLOC(context, created->sum, columns);
    ALLOC(context, created->scale, columns);
    *reduction = TAKE(created);
    return STATUS_OK;
}

void reduction_free(Reduction *reduction)
{
    if (!reduction)
        return;
    for (Index r = 0; r < reduction->row_count; r++)
        free(reduction->rows[r].entries);
    free(reduction->rows);
    free(reduction->row_of);
    free(reduction->uses);
    free(reduction->sum);
    free(reduction->scale);
    list_clear(&reduction->touched);
    list_clear(&reduction->pending);
    free(reduction);
}

static Row *definition(const Reduction *reduction, Index column)
{
    bool slave = column < reduction->variables && reduction->row_of[column];
    return slave ? &reduction->rows[reduction->row_of[column] - 1] : NULL;
}

static bool is_stale(const Reduction *reduction, const Row *row)
{
    for (Index k = 0; k < row->count; k++)
        if (definition(reduction, row->entries[k].column))
            return true;
    return false;
}

static Status accumulate(Context *context, Reduction *reduction, Index column, double weight)
{
    if (weight == 0)
        return STATUS_OK;
    if (reduction->scale[column] == 0)
        TRY(list_append(context, &reduction->touched, column));
    reduction->sum[column] += weight;
    reduction->scale[column] = fmax(reduction->scale[column], fabs(weight));
    return STATUS_OK;
}

/* Replaces each slave of a row by its definition, and merges like columns. */
static Status substitute(Context *context, Reduction *reduction, Row *row)
{
    for (Index k = 0; k < row->count; k++) {
        Entry entry = row->entries[k];
        const Row *slave = definition(reduction, entry.column);
        if (!slave)
            TRY(accumulate(context, reduction, entry.column, entry.weight));
        for (Index j = 0; slave && j < slave->count; j++)
            TRY(accumulate(context, reduction, slave->entries[j].column,
                           entry.weight * slave->entries[j].weight));
    }
    RESIZE(context, row->entries, reduction->touched.count);
    row->count = 0;
    for (Index k = 0; k < reduction->touched.count; k++) {
        Index column = reduction->touched.items[k];
        if (fabs(reduction->sum[column]) > CANCELLED * reduction->scale[column])
            row->entries[row->count++] = (Entry){column, reduction->sum[column]};
        reduction->sum[column] = reduction->scale[column] = 0;
    }
    reduction->touched.count = 0;
    return STATUS_OK;
}

/* Rids a row of slaves, after doing so to the rows that define them. Chains of relations may be
 * long, hence a stack in place of recursion. */
static Status refresh(Context *context, Reduction *reduction, Index first)
{
    IndexList *pending = &reduction->pending;
    TRY(list_append(context, pending, first));
    while (pending->count > 0) {
        Index depth = pending->count;
        Row *row = &reduction->rows[pending->items[depth - 1]];
        for (Index k = 0; k < row->count; k++) {
            const Row *slave = definition(reduction, row->entries[k].column);
            if (slave && is_stale(reduction, slave))
                TRY(list_append(context, pending, (Index)(slave - reduction->rows)));
        }
        if (pending->count == depth) {
            TRY(substitute(context, reduction, row));
            pending->count--;
        }
    }
    return STATUS_OK;
}

/* Among the variables of large weight, the last of those on which fewest slaves depend. */
static Index choose_pivot(const Reduction *reduction, const Row *row)
{
    double largest = 0;
    for (Index k = 0; k < row->count; k++)
        if (row->entries[k].column < reduction->variables)
            largest = fmax(largest, fabs(row->entries[k].weight));
    Index best = NO_INDEX;
    for (Index k = 0; k < row->count; k++) {
        Entry entry = row->entries[k];
        if (entry.column >= reduction->variables || fabs(entry.weight) < PIVOT_THRESHOLD * largest)
            continue;
        if (best == NO_INDEX ||
            reduction->uses[entry.column] <= reduction->uses[row->entries[best].column])
            best = k;
    }
    return best;
}

Status reduction_add(Context *context, Reduction *reduction, const Entry *entries, Index count,
                     Index *slave)
{
    RESERVE(context, reduction->rows, reduction->row_capacity, reduction->row_count + 1);
    Row *row = &reduction->rows[reduction->row_count];
    ALLOC(context, row->entries, count);
    memcpy(row->entries, entries, (size_t)count * sizeof *entries);
    row->count = count;
    TRY(refresh(context, reduction, reduction->row_count++));

    *slave = NO_INDEX;
    Index place = choose_pivot(reduction, row);
    if (place == NO_INDEX)
        return STATUS_OK;
    Entry pivot = row->entries[place];
    row->entries[place] = row->entries[--row->count];
    for (Index k = 0; k < row->count; k++) {
        Entry *entry = &row->entries[k];
        entry->weight /= -pivot.weight;
        if (entry->column < reduction->variables) {
            Offset uses =
                (Offset)reduction->uses[entry->column] + reduction->uses[pivot.column] + 1;
            reduction->uses[entry->column] = (Index)LESSER(uses, INT32_MAX);
        }
    }
    reduction->row_of[pivot.column] = reduction->row_count;
    *slave = pivot.column;
    return STATUS_OK;
}

Status reduction_finish(Context *context, Reduction *reduction, Sparse **rows)
{
    Offset entries = 0;
    for (Index r = 0; r < reduction->row_count; r++) {
        TRY(refresh(context, reduction, r));
        entries += reduction->rows[r].count;
    }
    TRY(sparse_create(context, reduction->row_count, reduction->columns, entries, rows));
    Offset next = 0;
    for (Index r = 0; r < reduction->row_count; r++) {
        for (Index k = 0; k < reduction->rows[r].count; k++, next++) {
            (*rows)->column[next] = reduction->rows[r].entries[k].column;
            (*rows)->value[next] = reduction->rows[r].entries[k].weight;
        }
        (*rows)->start[r + 1] = next;
    }
    return STATUS_OK;
}
