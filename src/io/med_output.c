#include "io/med_output.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "io/text.h"

void med_pad(char *field, size_t size, const char *name)
{
    char cut[MED_LNAME_SIZE + 1];
    text_decode_name(name, strlen(name), cut, size + 1);
    memset(field, ' ', size);
    memcpy(field, cut, strnlen(cut, size));
}

/* The library tells no cause; errno keeps one that is worth telling. */
Status med_write_failure(const MedOutput *out)
{
    bool telling = errno == ENOSPC || errno == EDQUOT || errno == EFBIG || errno == ENOMEM;
    return output_failure(out->context, out->path, telling ? errno : EIO);
}

static Status open_write_close(MedOutput *out, const char *temporary, const int version[2],
                               Status (*write)(const MedOutput *, const void *), const void *data)
{
    struct stat about;
    bool begun = stat(temporary, &about) == 0 && about.st_size > 0;
    errno = 0;
    out->file = out->med.MEDfileVersionOpen(temporary, begun ? MED_ACC_RDWR : MED_ACC_CREAT,
                                            version[0], version[1], 0);
    if (out->file < 0)
        return med_write_failure(out);
    Status status = write(out, data);
    if (out->med.MEDfileClose(out->file) < 0 && status == STATUS_OK)
        return med_write_failure(out);
    return status;
}

Status med_output_run(Context *context, Output *output, const int version[2],
                      Status (*write)(const MedOutput *, const void *), const void *data)
{
    if (!output->temporary)
        return FAILED(context, "cannot write %s: MED needs a regular file; choose another path",
                      output->path);
    MedOutput out = {.context = context, .path = output->path};
    TRY(med_load(context, &out.med));
    TRY(check_interrupt(context));

    /* The library would fill the screen with the trace of a failure. */
    int saved = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0);
    int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
    if (saved >= 0 && nowhere >= 0)
        dup2(nowhere, STDERR_FILENO);
    Status status = open_write_close(&out, output->temporary, version, write, data);
    if (saved >= 0) {
        dup2(saved, STDERR_FILENO);
        close(saved);
    }
    if (nowhere >= 0)
        close(nowhere);
    return status;
}
