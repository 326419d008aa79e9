#include "mesh/sets.h"

static Index list_bound(const IndexList *list)
{
    Index bound = 0;
    for (Index i = 0; i < list->count; i++)
        bound = GREATER(bound, list->items[i] + 1);
    return bound;
}

Status list_flags(Context *context, const IndexList *list, Index size, bool **flags)
{
    ALLOC(context, *flags, size);
    for (Index i = 0; i < list->count; i++)
        if (list->items[i] < size)
            (*flags)[list->items[i]] = true;
    return STATUS_OK;
}

Status list_drop_repeats(Context *context, IndexList *list)
{
    AUTO bool *seen = NULL;
    ALLOC(context, seen, list_bound(list));
    Index kept = 0;
    for (Index i = 0; i < list->count; i++) {
        Index item = list->items[i];
        if (!seen[item])
            list->items[kept++] = item;
        seen[item] = true;
    }
    list->count = kept;
    return STATUS_OK;
}

Status list_filter(Context *context, IndexList *list, const IndexList *other, bool keep_shared)
{
    AUTO bool *shared = NULL;
    TRY(list_flags(context, other, list_bound(list), &shared));
    Index kept = 0;
    for (Index i = 0; i < list->count; i++)
        if (shared[list->items[i]] == keep_shared)
            list->items[kept++] = list->items[i];
    list->count = kept;
    return STATUS_OK;
}

static int compare_items(const void *a, const void *b)
{
    return *(const Index *)a - *(const Index *)b;
}

void list_sort(IndexList *list)
{
    if (list->count > 1)
        qsort(list->items, (size_t)list->count, sizeof *list->items, compare_items);
}
