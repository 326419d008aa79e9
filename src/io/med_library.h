/* The MED library, which brings HDF5 and MPI with it and so is loaded only when a file needs it. */
#pragma once

#include <med.h>

#include "base/library.h"
#include "io/cell_codes.h"
#include "io/sandbox.h"

// clang-format off
#define MED_FUNCTIONS(F) \
    F(H5dont_atexit) F(H5open) \
    F(MEDfileOpen) F(MEDfileVersionOpen) F(MEDfileClose) \
    F(MEDfileNumVersionRd) \
    F(MEDnMesh) F(MEDmeshnAxis) F(MEDmeshInfo) F(MEDmeshComputationStepInfo) F(MEDmeshnEntity) \
    F(MEDmeshCr) F(MEDmeshNodeCoordinateRd) F(MEDmeshNodeCoordinateWr) \
    F(MEDmeshElementConnectivityRd) F(MEDmeshElementConnectivityWr) \
    F(MEDmeshEntityNameRd) F(MEDmeshEntityNameWr) \
    F(MEDmeshEntityFamilyNumberRd) F(MEDmeshEntityFamilyNumberWr) \
    F(MEDnFamily) F(MEDnFamilyGroup) F(MEDfamilyInfo) F(MEDnFamily23Attribute) \
    F(MEDfamily23Info) F(MEDfamilyCr) \
    F(MEDnField) F(MEDfieldnComponent) F(MEDfieldInfo) F(MEDfieldComputingStepInfo) \
    F(MEDfieldnProfile) F(MEDfieldnValueWithProfile) F(MEDfieldValueWithProfileRd) \
    F(MEDfieldnComponentByName) F(MEDfieldCr) F(MEDfieldValueWithProfileWr) \
    F(MEDprofileRd) F(MEDprofileWr) F(MEDlocalizationWr)
// clang-format on

typedef struct {
    MED_FUNCTIONS(LIBRARY_POINTER)
} Med;

_Static_assert(sizeof(med_int) == sizeof(Index), "MED's integers are exchanged as indices");

MUST_CHECK Status med_load(Context *context, Med *med);

/* For the child of a sandbox, which never closes the file. `version` is major and minor. */
MUST_CHECK Status med_open_input(const Med *med, Channel *channel, med_idt *file,
                                 med_int version[2]);

/* Returns from a sandbox's child if a call to the library fails. */
#define MED_READ(channel, call)              \
    do {                                     \
        if ((call) < 0)                      \
            return channel_damaged(channel); \
    } while (0)
