/* Runs a library on an untrusted file in a child process, which may crash or hang in our place. The
 * child starts with a copy of the caller's memory and sends back what it has read. */
#pragma once

#include <stdio.h>

#include "base/memory.h"

typedef struct {
    Context *context;
    FILE *pipe;
    const char *path;
    size_t file_size;
} Channel;

typedef Status ChannelEnd(Channel *channel, void *data);

/* `send` runs in the child while `receive` runs here. A crash becomes bad input that names `path`.
 */
MUST_CHECK Status sandbox_run(Context *context, const char *path, ChannelEnd *send,
                              ChannelEnd *receive, void *data);

void channel_send(Channel *channel, const void *bytes, size_t size);
MUST_CHECK Status channel_receive(Channel *channel, void *bytes, size_t size);

MUST_CHECK Status channel_damaged(const Channel *channel);

/* Refuses a count, of things of `size` bytes, that the file cannot hold even if it is compressed.
 */
MUST_CHECK Status channel_check_count(const Channel *channel, int64_t count, size_t size);
