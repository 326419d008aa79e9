/* Lists of nodes or cells as ordered sets. Each operation takes time linear in its lists. */
#pragma once

#include "base/list.h"

/* Keeps the first of equal items. */
MUST_CHECK Status list_drop_repeats(Context *context, IndexList *list);

/* Keeps the items that are in `other` (an intersection) or that are not (a difference). */
MUST_CHECK Status list_filter(Context *context, IndexList *list, const IndexList *other,
                              bool keep_shared);

void list_sort(IndexList *list);

/* A new array of `size` flags, set at the items of a list. */
MUST_CHECK Status list_flags(Context *context, const IndexList *list, Index size, bool **flags);
