#include "model/history.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <unistd.h>

#include "base/team.h"

struct History {
    size_t room; /* what is left of the budget */
    int file;    /* -1 until it is needed */
    off_t end;
};

struct Record {
    History *history;
    Offset count;
    Offset first, last; /* this rank's slice is [first, last) */
    double *slice;      /* null if it is in the file */
    off_t place;        /* in the file; -1 if it is not there */
};

Status history_create(Context *context, size_t budget, History **history)
{
    ALLOC(context, *history, 1);
    **history = (History){.room = budget, .file = -1};
    return STATUS_OK;
}

void history_free(History *history)
{
    if (history && history->file >= 0)
        close(history->file);
    free(history);
}

/* /var/tmp comes before /tmp, which is often memory. */
static const char *temporary_folder(void)
{
    const char *folder = getenv("TMPDIR");
    if (folder && *folder)
        return folder;
    return access("/var/tmp", W_OK) == 0 ? "/var/tmp" : "/tmp";
}

static Status cannot_store(Context *context)
{
    return FAILED(context,
                  "cannot store a state in %s: %s; set TMPDIR to a folder with room, or keep fewer "
                  "states with ARCHIVAGE",
                  temporary_folder(), strerror(errno));
}

static Status open_file(Context *context, History *history)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/luaster-XXXXXX", temporary_folder());
    history->file = mkostemp(path, O_CLOEXEC);
    if (history->file < 0)
        return cannot_store(context);
    unlink(path);
    return STATUS_OK;
}

static size_t slice_bytes(const Record *record)
{
    return (size_t)(record->last - record->first) * sizeof(double);
}

static Status write_slice(Context *context, Record *record, const double *slice)
{
    History *history = record->history;
    if (history->file < 0)
        TRY(open_file(context, history));
    size_t size = slice_bytes(record);
    for (size_t done = 0; done < size;) {
        ssize_t written = pwrite(history->file, (const char *)slice + done, size - done,
                                 history->end + (off_t)done);
        if (written < 0 && errno != EINTR)
            return cannot_store(context);
        done += (size_t)GREATER(written, 0);
    }
    record->place = history->end;
    history->end += (off_t)size;
    return STATUS_OK;
}

static Status store_slice(Context *context, History *history, const double *values, Offset count,
                          Record **record)
{
    Offset rank = team_rank(context), ranks = team_size(context);
    ALLOC(context, *record, 1);
    Record *made = *record;
    *made = (Record){.history = history,
                     .count = count,
                     .first = count * rank / ranks,
                     .last = count * (rank + 1) / ranks,
                     .place = -1};
    if (slice_bytes(made) > history->room)
        return write_slice(context, made, values + made->first);
    ALLOC(context, made->slice, made->last - made->first);
    memcpy(made->slice, values + made->first, slice_bytes(made));
    history->room -= slice_bytes(made);
    return STATUS_OK;
}

Status history_store(Context *context, History *history, const double *values, Offset count,
                     Record **record)
{
    OWNED(Record) made = NULL;
    TRY(team_agree(context, store_slice(context, history, values, count, &made)));
    *record = TAKE(made);
    return STATUS_OK;
}

void record_free(Record *record)
{
    if (!record)
        return;
    if (record->slice)
        record->history->room += slice_bytes(record);
    else if (record->place >= 0) /* Where the file system cannot do this, the space waits. */
        (void)!fallocate(record->history->file, FALLOC_FL_PUNCH_HOLE | FALLOC_FL_KEEP_SIZE,
                         record->place, (off_t)slice_bytes(record));
    free(record->slice);
    free(record);
}

Offset record_count(const Record *record)
{
    return record->count;
}

bool record_is_in_memory(const Record *record)
{
    return record->slice != NULL;
}

/* `skip` counts from the start of the slice. */
static Status read_slice(Context *context, const Record *record, Offset skip, Offset count,
                         double *values)
{
    size_t size = (size_t)count * sizeof *values;
    if (record->slice) {
        memcpy(values, record->slice + skip, size);
        return STATUS_OK;
    }
    off_t place = record->place + skip * (off_t)sizeof *values;
    for (size_t done = 0; done < size;) {
        ssize_t got =
            pread(record->history->file, (char *)values + done, size - done, place + (off_t)done);
        if (got == 0 || (got < 0 && errno != EINTR))
            return FAILED(context, "cannot read a stored state back from %s: %s",
                          temporary_folder(), got ? strerror(errno) : "the file is cut short");
        done += (size_t)GREATER(got, 0);
    }
    return STATUS_OK;
}

Status record_read(Context *context, const Record *record, Offset first, Offset count,
                   double *values)
{
    Offset from = GREATER(first, record->first), to = LESSER(first + count, record->last);
    Status status = STATUS_OK;
    if (to - from < count)
        memset(values, 0, (size_t)count * sizeof *values);
    if (from < to)
        status =
            read_slice(context, record, from - record->first, to - from, values + from - first);
    TRY(team_agree(context, status));
    team_sum(context, values, count);
    return STATUS_OK;
}
