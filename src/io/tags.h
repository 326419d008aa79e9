/* The numbers that a file gives to things, which may have gaps and come in any order. */
#pragma once

#include "base/memory.h"

/* Zeroed, it is empty. While the tags are consecutive, as most are, nothing is stored. */
typedef struct {
    Index count;
    int64_t first;
    int64_t *tag; /* [count]; null while consecutive */
    Index *slots; /* [2 * capacity]: an index plus 1, or 0 where free */
    Offset capacity;
} Tags;

/* The index of a tag, in order of arrival. A new tag gets the next one. */
MUST_CHECK Status tags_add(Context *context, Tags *tags, int64_t tag, Index *index);

Index tags_search(const Tags *tags, int64_t tag);

/* NO_INDEX for an unknown tag. */
static inline Index tags_find(const Tags *tags, int64_t tag)
{
    if (tags->tag)
        return tags_search(tags, tag);
    uint64_t index = (uint64_t)tag - (uint64_t)tags->first;
    return index < (uint64_t)tags->count ? (Index)index : NO_INDEX;
}

static inline int64_t tags_at(const Tags *tags, Index index)
{
    return tags->tag ? tags->tag[index] : (int64_t)((uint64_t)tags->first + (uint64_t)index);
}

void tags_clear(Tags *tags);

#define AUTO_TAGS __attribute__((cleanup(tags_clear))) Tags
