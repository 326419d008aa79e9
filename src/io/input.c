#include "io/input.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum { CHUNK = 1 << 16, LARGEST_STREAM = 1 << 30 };

static Status unreadable(Context *context, const char *path)
{
    return BAD_INPUT(context, "cannot read %s: %s", path, strerror(errno));
}

static Status read_stream(Context *context, const char *path, int file, Input *input)
{
    AUTO char *bytes = NULL;
    Offset capacity = 0, size = 0;
    for (ssize_t got = 1; got != 0; size += GREATER(got, 0)) {
        TRY(check_interrupt(context));
        if (size > LARGEST_STREAM - CHUNK)
            return BAD_INPUT(context, "%s gives over 1 GB; only a regular file may", path);
        RESERVE(context, bytes, capacity, size + CHUNK);
        got = read(file, bytes + size, CHUNK);
        if (got < 0 && errno != EINTR)
            return unreadable(context, path);
    }
    *input = (Input){TAKE(bytes), (size_t)size, false};
    return STATUS_OK;
}

static Status load(Context *context, const char *path, int file, Input *input)
{
    struct stat about;
    if (fstat(file, &about) != 0)
        return unreadable(context, path);
    if (!S_ISREG(about.st_mode) || about.st_size <= CHUNK)
        return read_stream(context, path, file, input);
    void *bytes = mmap(NULL, (size_t)about.st_size, PROT_READ, MAP_PRIVATE, file, 0);
    if (bytes == MAP_FAILED && errno == ENOMEM)
        return FAILED(context, "out of memory for %s; use a machine with more memory", path);
    if (bytes == MAP_FAILED)
        return read_stream(context, path, file, input);
    *input = (Input){bytes, (size_t)about.st_size, true};
    return STATUS_OK;
}

Status input_open(Context *context, const char *path, Input **input)
{
    OWNED(Input) opened = NULL;
    ALLOC(context, opened, 1);
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return unreadable(context, path);
    Status status = load(context, path, file, opened);
    close(file);
    TRY(status);
    *input = TAKE(opened);
    return STATUS_OK;
}

void input_free(Input *input)
{
    if (!input)
        return;
    if (input->mapped)
        munmap((void *)input->bytes, input->size);
    else
        free((void *)input->bytes);
    free(input);
}

void input_release(const Input *input, const char *place)
{
    if (input->mapped)
        madvise((void *)input->bytes, (size_t)(place - input->bytes), MADV_DONTNEED);
}
