#include "io/sandbox.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { BEST_COMPRESSION = 100, LEAST_SECONDS = 5, BYTES_PER_SECOND = 1 << 20 };

/* What the child leaves in shared memory. Its exit status is not used: a host program that ignores
 * SIGCHLD never sees it. */
typedef struct {
    Context context;
    Status status;
    bool finished;
} Verdict;

void channel_send(Channel *channel, const void *bytes, size_t size)
{
    fwrite(bytes, 1, size, channel->pipe);
}

Status channel_receive(Channel *channel, void *bytes, size_t size)
{
    return fread(bytes, 1, size, channel->pipe) == size ? STATUS_OK : channel_damaged(channel);
}

Status channel_damaged(const Channel *channel)
{
    return BAD_INPUT(channel->context, "%s is truncated or damaged; export it again",
                     channel->path);
}

Status channel_check_count(const Channel *channel, int64_t count, size_t size)
{
    if (count < 0 || (size_t)count / BEST_COMPRESSION > channel->file_size / size)
        return channel_damaged(channel);
    return STATUS_OK;
}

/* No core file, no chatter from the library, and a bound on the time that it may spin. */
static void confine(size_t file_size)
{
    rlim_t seconds = LEAST_SECONDS + file_size / BYTES_PER_SECOND;
    setrlimit(RLIMIT_CPU, &(struct rlimit){seconds, seconds});
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    static const int FATAL[] = {SIGINT, SIGPIPE, SIGSEGV, SIGBUS, SIGFPE, SIGABRT};
    for (int i = 0; i < COUNT_OF(FATAL); i++)
        signal(FATAL[i], SIG_DFL);
    int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
}

static _Noreturn void run_child(Channel channel, int end, Verdict *verdict, ChannelEnd *send,
                                void *data)
{
    confine(channel.file_size);
    channel.context = &verdict->context;
    errno = 0;
    channel.pipe = fdopen(end, "w");
    verdict->status = channel.pipe ? send(&channel, data) : FAILED(channel.context, OUT_OF_MEMORY);
    /* A library that could not allocate reports what it does of a damaged file. */
    if (verdict->status == STATUS_BAD_INPUT && errno == ENOMEM)
        verdict->status = FAILED(channel.context, "cannot read %s: " OUT_OF_MEMORY, channel.path);
    verdict->finished = true;
    if (channel.pipe && verdict->status == STATUS_OK)
        fflush(channel.pipe);
    _exit(0);
}

static Status cannot_start(const Channel *channel)
{
    return FAILED(channel->context, "cannot start the process that reads %s: %s; free some memory",
                  channel->path, strerror(errno));
}

static Status converse(Channel *channel, Verdict *verdict, ChannelEnd *send, ChannelEnd *receive,
                       void *data)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0)
        return cannot_start(channel);
    fflush(NULL); /* a library that calls exit must not write our buffers a second time */
    pid_t child = fork();
    if (child == 0) {
        close(ends[0]);
        run_child(*channel, ends[1], verdict, send, data);
    }
    close(ends[1]);
    channel->pipe = child < 0 ? NULL : fdopen(ends[0], "r");
    Status status = channel->pipe ? receive(channel, data) : cannot_start(channel);
    if (channel->pipe)
        fclose(channel->pipe);
    else
        close(ends[0]);
    while (child > 0 && waitpid(child, NULL, 0) < 0 && errno == EINTR)
        continue;
    TRY(check_interrupt(channel->context));
    if (verdict->finished && verdict->status != STATUS_OK) {
        set_message(channel->context, "%.*s", MESSAGE_SIZE - 1, verdict->context.message);
        return verdict->status == STATUS_FAILED ? STATUS_FAILED : STATUS_BAD_INPUT;
    }
    return status == STATUS_OK && !verdict->finished ? channel_damaged(channel) : status;
}

Status sandbox_run(Context *context, const char *path, ChannelEnd *send, ChannelEnd *receive,
                   void *data)
{
    struct stat about;
    if (stat(path, &about) != 0 || access(path, R_OK) != 0)
        return BAD_INPUT(context, "cannot read %s: %s", path, strerror(errno));
    if (!S_ISREG(about.st_mode))
        return BAD_INPUT(context, "cannot read %s: this format needs a regular file", path);
    Channel channel = {context, NULL, path, (size_t)about.st_size};
    Verdict *verdict =
        mmap(NULL, sizeof *verdict, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (verdict == MAP_FAILED)
        return cannot_start(&channel);
    Status status = converse(&channel, verdict, send, receive, data);
    munmap(verdict, sizeof *verdict);
    return status;
}
