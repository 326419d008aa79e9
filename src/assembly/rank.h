/* Searching and sorting short rows of indices without a branch. */
#pragma once

#include <string.h>

#include "base/types.h"

/* Beyond this length, comparing with every entry costs more than a search. */
enum { SHORT_ROW = 160, KEY_BLOCK = 8 };

/* ranks[i] = how many entries of a row are below keys[i]. Both arrays are padded to a multiple of
 * KEY_BLOCK. In a sorted row that holds the key, this is its place. */
ALWAYS_INLINE void rank_keys(const Index *keys, int key_count, const Index *row, int length,
                             Index *ranks)
{
    typedef Index Block __attribute__((vector_size(KEY_BLOCK * sizeof(Index))));
    for (int first = 0; first < key_count; first += KEY_BLOCK) {
        Block block, below = {0};
        memcpy(&block, keys + first, sizeof block);
#pragma GCC unroll 4
        for (int k = 0; k < length; k++)
            below -= block > row[k];
        memcpy(ranks + first, &below, sizeof below);
    }
}
