#include "io/med_library.h"

Status med_load(Context *context, Med *med)
{
    TRY(LIBRARY_LOAD(context, "libmedC.so.11", "libmedc11", MED_FUNCTIONS, med));
    /* After a failed write, HDF5's clean-up at exit would crash on the file that it cannot close.
     */
    med->H5dont_atexit();
    med->H5open(); /* once here, and not in the child of every sandbox */
    return STATUS_OK;
}

Status med_open_input(const Med *med, Channel *channel, med_idt *file, med_int version[2])
{
    *file = med->MEDfileOpen(channel->path, MED_ACC_RDONLY);
    med_int release;
    if (*file >= 0 && med->MEDfileNumVersionRd(*file, &version[0], &version[1], &release) >= 0 &&
        version[0] >= 2 && version[0] <= MED_NUM_MAJEUR)
        return STATUS_OK;
    return BAD_INPUT(channel->context,
                     "%s is truncated, damaged, or not a MED file of version 2.3 to %d.%d; export "
                     "it again as MED %d.%d or older",
                     channel->path, MED_NUM_MAJEUR, MED_NUM_MINEUR, MED_NUM_MAJEUR, MED_NUM_MINEUR);
}
