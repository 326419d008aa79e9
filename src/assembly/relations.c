#include "assembly/relations.h"

static void add_entry(Sparse *relations, Index node, double coefficient)
{
    Offset k = relations->start[relations->rows]++;
    relations->column[k] = node;
    relations->value[k] = coefficient;
    relations->columns = GREATER(relations->columns, node + 1);
}

static void begin_row(Sparse *relations)
{
    relations->start[relations->rows + 1] = relations->start[relations->rows];
    relations->rows++;
}

static Status reserve(Context *context, Index rows, Offset entries, Sparse **relations)
{
    TRY(sparse_create(context, rows, 0, entries, relations));
    (*relations)->rows = 0;
    return STATUS_OK;
}

Status relation_of_nodes(Context *context, const IndexList *nodes, const double *coefficients,
                         Sparse **relations)
{
    TRY(reserve(context, 1, nodes->count, relations));
    begin_row(*relations);
    for (Index i = 0; i < nodes->count; i++)
        add_entry(*relations, nodes->items[i], coefficients[i]);
    return STATUS_OK;
}

Status relations_of_pairs(Context *context, const IndexList *first, const IndexList *second,
                          const double c[2], const IndexList *excluded, Index node_count,
                          Sparse **relations)
{
    AUTO bool *left_out = NULL;
    ALLOC(context, left_out, node_count);
    for (Index i = 0; excluded && i < excluded->count; i++)
        left_out[excluded->items[i]] = true;
    TRY(reserve(context, second->count, 2 * (Offset)second->count, relations));
    for (Index i = 0; i < second->count; i++) {
        Index a = first->items[first->count == 1 ? 0 : i], b = second->items[i];
        if (left_out[a] || left_out[b])
            continue;
        begin_row(*relations);
        add_entry(*relations, a, c[0]);
        add_entry(*relations, b, c[1]);
    }
    return STATUS_OK;
}

Status relations_of_tie(Context *context, const IndexList *nodes, const Sparse *interpolation,
                        Sparse **relations)
{
    const Offset *start = interpolation->start;
    TRY(reserve(context, nodes->count, nodes->count + start[nodes->count], relations));
    for (Index i = 0; i < nodes->count; i++) {
        if (start[i] == start[i + 1])
            continue;
        begin_row(*relations);
        for (Offset k = start[i]; k < start[i + 1]; k++)
            add_entry(*relations, interpolation->column[k], -interpolation->value[k]);
        add_entry(*relations, nodes->items[i], 1);
    }
    return STATUS_OK;
}
