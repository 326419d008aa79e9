#include "io/tags.h"

#include "base/names.h"

static Index *slot_of(const Tags *tags, int64_t tag)
{
    uint64_t mask = 2 * (uint64_t)tags->capacity - 1, at = hash_mix((uint64_t)tag) & mask;
    while (tags->slots[at] && tags->tag[tags->slots[at] - 1] != tag)
        at = (at + 1) & mask;
    return &tags->slots[at];
}

Index tags_search(const Tags *tags, int64_t tag)
{
    return *slot_of(tags, tag) - 1;
}

static Status grow(Context *context, Tags *tags)
{
    Offset capacity = 16;
    while (capacity <= tags->count)
        capacity *= 2;
    bool consecutive = !tags->tag;
    AUTO Index *slots = NULL;
    ALLOC(context, slots, 2 * capacity);
    RESIZE(context, tags->tag, capacity);
    free(tags->slots);
    tags->slots = TAKE(slots);
    tags->capacity = capacity;
    for (Index i = 0; i < tags->count; i++) {
        if (consecutive)
            tags->tag[i] = (int64_t)((uint64_t)tags->first + (uint64_t)i);
        *slot_of(tags, tags->tag[i]) = i + 1;
    }
    return STATUS_OK;
}

Status tags_add(Context *context, Tags *tags, int64_t tag, Index *index)
{
    *index = tags_find(tags, tag);
    if (*index != NO_INDEX)
        return STATUS_OK;
    if (tags->count == INT32_MAX - 1)
        return BAD_INPUT(context, "a mesh holds at most %d nodes or cells", INT32_MAX - 1);
    if (tags->count == 0)
        tags->first = tag;
    if (tags->tag || tag != tags_at(tags, tags->count)) {
        if (!tags->tag || tags->count == tags->capacity)
            TRY(grow(context, tags));
        tags->tag[tags->count] = tag;
        *slot_of(tags, tag) = tags->count + 1;
    }
    *index = tags->count++;
    return STATUS_OK;
}

void tags_clear(Tags *tags)
{
    free(tags->tag);
    free(tags->slots);
    *tags = (Tags){0};
}
