#include "base/list.h"

Status list_extend(Context *context, IndexList *list, const Index *items, Index count)
{
    if (count == 0)
        return STATUS_OK;
    if (count > INT32_MAX - list->count)
        return BAD_INPUT(context, "a list of nodes or cells holds at most %d entries", INT32_MAX);
    RESERVE(context, list->items, list->capacity, list->count + count);
    memcpy(list->items + list->count, items, (size_t)count * sizeof *items);
    list->count += count;
    return STATUS_OK;
}

void list_clear(IndexList *list)
{
    free(list->items);
    *list = (IndexList){0};
}
