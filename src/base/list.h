/* An ordered list of nodes or cells: a group, or what a keyword selects. */
#pragma once

#include "base/memory.h"

/* Zeroed, it is empty. */
typedef struct IndexList {
    Index count;
    Offset capacity;
    Index *items; /* [count] */
} IndexList;

MUST_CHECK Status list_extend(Context *context, IndexList *list, const Index *items, Index count);

MUST_CHECK static inline Status list_append(Context *context, IndexList *list, Index item)
{
    if (list->count >= LESSER(list->capacity, INT32_MAX))
        return list_extend(context, list, (Index[]){item}, 1);
    list->items[list->count++] = item;
    return STATUS_OK;
}

/* Frees the items and leaves the list empty. */
void list_clear(IndexList *list);

#define AUTO_LIST __attribute__((cleanup(list_clear))) IndexList
