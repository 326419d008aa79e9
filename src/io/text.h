/* Text as people save it, turned into null-terminated UTF-8 whose lines end with a line feed.
 *
 * UTF-16 and UTF-32 are known by their byte-order mark or by their null bytes. Otherwise each line
 * is UTF-8 if it is valid as such, and Windows-1252, which extends Latin-1, if it is not. */
#pragma once

#include "base/memory.h"

/* `name` is for messages. `length` may be null. */
MUST_CHECK Status text_decode(Context *context, const char *name, const char *bytes, size_t size,
                              char **text, size_t *length);
MUST_CHECK Status text_read(Context *context, const char *path, char **text, size_t *length);

/* Decodes one name of a binary file, without its padding, into `capacity` bytes. A name takes at
 * most TEXT_GROWTH times its size, and is cut between two characters if it does not fit. */
void text_decode_name(const char *bytes, size_t size, char *name, size_t capacity);
enum { TEXT_GROWTH = 3 };
