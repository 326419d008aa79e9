#include "io/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <sys/sendfile.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MAX_LINKS = 40, MAX_TRIES = 100, COPY_CHUNK = 1 << 30 };

static const char *cure(int error)
{
    switch (error) {
    case ENOENT:
        return "create its folder first";
    case ENOSPC:
    case EDQUOT:
        return "free some space or write to another disk";
    case EFBIG:
        return "raise the limit on file size (ulimit -f) or write fewer results";
    default:
        return "choose another path";
    }
}

Status output_failure(Context *context, const char *path, int error)
{
    if (error == ENOMEM)
        return FAILED(context, "cannot write %s: " OUT_OF_MEMORY, path);
    error = error ? error : EIO;
    set_message(context, "cannot write %s: %s; %s", path, strerror(error), cure(error));
    return STATUS_FAILED;
}

/* The length of a path up to and with its last slash. */
static int folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash - path) + 1 : 0;
}

/* Unlike realpath, this also follows a link to a file that does not exist yet. */
static Status follow_links(Context *context, Output *output)
{
    TRY(copy_text(context, output->path, &output->target));
    char link[PATH_MAX];
    for (int depth = 0; depth < MAX_LINKS; depth++) {
        ssize_t length = readlink(output->target, link, sizeof link - 1);
        if (length <= 0)
            return STATUS_OK;
        link[length] = '\0';
        size_t kept = link[0] == '/' ? 0 : (size_t)folder_length(output->target);
        RESIZE(context, output->target, kept + (size_t)length + 1);
        memcpy(output->target + kept, link, (size_t)length + 1);
    }
    return output_failure(context, output->path, ELOOP);
}

/* Takes over a descriptor, or reports why there is none. */
static Status attach(Context *context, Output *output, int file)
{
    output->stream = file < 0 ? NULL : fdopen(file, "w");
    if (output->stream)
        return STATUS_OK;
    int error = errno;
    if (file >= 0)
        close(file);
    return output_failure(context, output->path, error);
}

/* Not mkstemp, whose files ignore the umask. */
static Status create_temporary(Context *context, Output *output)
{
    AUTO char *name = NULL;
    size_t size = strlen(output->target) + 64;
    ALLOC(context, name, size);
    int file = -1;
    errno = EEXIST;
    for (int attempt = 0; file < 0 && errno == EEXIST && attempt < MAX_TRIES; attempt++) {
        int folder = folder_length(output->target);
        snprintf(name, size, "%.*s.%.*s.%d-%d.part", folder, output->target, NAME_MAX / 2,
                 output->target + folder, (int)getpid(), attempt);
        file = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    }
    if (file >= 0)
        output->temporary = TAKE(name);
    return attach(context, output, file);
}

static Status copy_old_content(Context *context, Output *output)
{
    int old = open(output->target, O_RDONLY | O_CLOEXEC);
    if (old < 0)
        return output_failure(context, output->path, errno);
    ssize_t copied = 1;
    while (copied > 0)
        copied = sendfile(fileno(output->stream), old, NULL, COPY_CHUNK);
    int error = errno;
    close(old);
    return copied < 0 ? output_failure(context, output->path, error) : STATUS_OK;
}

/* The standard stream that is this file, or -1. To replace it would lose the log. */
static int standard_stream(const struct stat *file)
{
    struct stat stream;
    for (int number = STDOUT_FILENO; number <= STDERR_FILENO; number++)
        if (fstat(number, &stream) == 0 && stream.st_dev == file->st_dev &&
            stream.st_ino == file->st_ino)
            return number;
    return -1;
}

static Status start(Context *context, Output *output, OutputMode mode)
{
    struct stat old;
    bool exists = stat(output->path, &old) == 0;
    if (!exists && (errno != ENOENT || !output->path[0]))
        return output_failure(context, output->path, errno);
    if (exists && standard_stream(&old) >= 0) {
        fflush(stdout);
        return attach(context, output, fcntl(standard_stream(&old), F_DUPFD_CLOEXEC, 0));
    }
    if (exists && !S_ISREG(old.st_mode))
        return attach(context, output, open(output->path, O_WRONLY | O_CLOEXEC));
    if (exists && access(output->path, W_OK) != 0)
        return output_failure(context, output->path, errno);
    TRY(follow_links(context, output));
    TRY(create_temporary(context, output));
    if (exists)
        fchmod(fileno(output->stream), old.st_mode & ACCESSPERMS);
    return exists && mode == OUTPUT_APPEND ? copy_old_content(context, output) : STATUS_OK;
}

Status output_open(Context *context, const char *path, OutputMode mode, Output **output)
{
    OWNED(Output) opened = NULL;
    ALLOC(context, opened, 1);
    TRY(copy_text(context, path, &opened->path));
    TRY(start(context, opened, mode));
    *output = TAKE(opened);
    return STATUS_OK;
}

Status output_close(Context *context, Output *output)
{
    if (!output->stream)
        return STATUS_OK;
    bool written = fflush(output->stream) == 0 && !ferror(output->stream);
    /* The new content must be on the disk before the old is given up. */
    if (written && output->temporary && access(output->target, F_OK) == 0)
        written = fdatasync(fileno(output->stream)) == 0 || errno == EINVAL;
    if (written && fclose(TAKE(output->stream)) == 0)
        return STATUS_OK;
    int error = errno;
    output_discard(output);
    return output_failure(context, output->path, error);
}

Status output_commit(Context *context, Output *output)
{
    TRY(output_close(context, output));
    if (output->temporary && rename(output->temporary, output->target) != 0)
        return output_failure(context, output->path, errno);
    free(TAKE(output->temporary));
    return STATUS_OK;
}

void output_discard(Output *output)
{
    if (output->stream)
        fclose(TAKE(output->stream));
    if (output->temporary)
        unlink(output->temporary);
    free(TAKE(output->temporary));
}

void output_free(Output *output)
{
    if (!output)
        return;
    output_discard(output);
    free(output->target);
    free(output->path);
    free(output);
}

Status output_write(Context *context, const char *path, OutputMode mode, const void *bytes,
                    size_t size)
{
    OWNED(Output) output = NULL;
    TRY(output_open(context, path, mode, &output));
    fwrite(bytes, 1, size, output->stream);
    return output_commit(context, output);
}

Status output_check(Context *context, const char *path)
{
    struct stat about;
    if (stat(path, &about) == 0 && S_ISFIFO(about.st_mode))
        return STATUS_OK; /* opening it would wait for a reader, and then end its input */
    OWNED(Output) output = NULL;
    return output_open(context, path, OUTPUT_REPLACE, &output);
}
