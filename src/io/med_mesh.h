/* What the child that reads a MED mesh sends to its parent:
 *
 *     MedHeader
 *     a MedBlock for the nodes, then one for each type of cell, each followed by the coordinates or
 *         the connectivity, by the names if it has any, and by the family numbers
 *     for each family, a MedFamily and the names of its groups */
#pragma once

#include "io/med_library.h"
#include "mesh/mesh.h"

typedef struct {
    med_int version[2];
    med_int dimension, mesh_count, family_count;
    char name[MED_NAME_SIZE + 1];
} MedHeader;

typedef struct {
    med_int count, named;
} MedBlock;

typedef struct {
    med_int number, group_count;
} MedFamily;

typedef struct {
    Med med;
    const char *name; /* of the mesh that is wanted; null for the first */
    MedHeader header;
    Mesh *mesh;
} MedRequest;

/* The child's end; `request` is a MedRequest. */
ChannelEnd med_send_mesh;
