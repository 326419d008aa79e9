#include "base/names.h"

/* FNV-1a */
static uint64_t hash_text(const char *text)
{
    uint64_t hash = 0xcbf29ce484222325U;
    for (; *text; text++)
        hash = (hash ^ (unsigned char)*text) * 0x100000001b3U;
    return hash_mix(hash);
}

/* The slot that holds a string, or the free one where it belongs. */
static Index *slot_of(const Names *names, const char *text)
{
    uint64_t mask = (uint64_t)names->slot_count - 1, at = hash_text(text) & mask;
    while (names->slots[at] && strcmp(names->text[names->slots[at] - 1], text) != 0)
        at = (at + 1) & mask;
    return &names->slots[at];
}

static Status grow_slots(Context *context, Names *names)
{
    Offset slot_count = GREATER(2 * names->slot_count, 16);
    Index *slots = NULL;
    ALLOC(context, slots, slot_count);
    free(names->slots);
    names->slots = slots;
    names->slot_count = slot_count;
    for (Index i = 0; i < names->count; i++)
        *slot_of(names, names->text[i]) = i + 1;
    return STATUS_OK;
}

Status names_add(Context *context, Names *names, const char *text, Index *number)
{
    if (2 * (Offset)names->count >= names->slot_count)
        TRY(grow_slots(context, names));
    Index *slot = slot_of(names, text);
    if (!*slot) {
        RESERVE(context, names->text, names->capacity, (Offset)names->count + 1);
        TRY(copy_text(context, text, &names->text[names->count]));
        *slot = ++names->count;
    }
    *number = *slot - 1;
    return STATUS_OK;
}

Index names_find(const Names *names, const char *text)
{
    return names->count ? *slot_of(names, text) - 1 : NO_INDEX;
}

void names_clear(Names *names)
{
    for (Index i = 0; i < names->count; i++)
        free(names->text[i]);
    free(names->text);
    free(names->slots);
    *names = (Names){0};
}
