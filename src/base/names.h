/* A set of strings, numbered from 0 in order of arrival and found in constant time. */
#pragma once

#include "base/memory.h"

/* Zeroed, it is empty. */
typedef struct {
    Index count;
    Offset capacity, slot_count;
    char **text;  /* [count] */
    Index *slots; /* [slot_count]: a string's number plus 1, or 0 where free */
} Names;

/* The number of a string, which is copied if it is new. */
MUST_CHECK Status names_add(Context *context, Names *names, const char *text, Index *number);

/* NO_INDEX if the string is not in the set. */
Index names_find(const Names *names, const char *text);

void names_clear(Names *names);

/* Spreads the bits of a key, for tables whose size is a power of two (SplitMix64's finaliser). */
static inline uint64_t hash_mix(uint64_t key)
{
    key = (key ^ (key >> 30)) * 0xbf58476d1ce4e5b9U;
    key = (key ^ (key >> 27)) * 0x94d049bb133111ebU;
    return key ^ (key >> 31);
}
