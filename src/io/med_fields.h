/* Reads fields from a MED file. Their nodes and cells are matched with a mesh's by position. */
#pragma once

#include "model/field.h"

enum { MED_TEXT_SIZE = 200 }; /* holds any name of MED's once decoded */

typedef struct {
    int order, iteration;
    double time;
} MedStep;

typedef struct {
    char name[MED_TEXT_SIZE], mesh[MED_TEXT_SIZE];
    int component_count, step_count;
    Name *components;
    MedStep *steps;
} MedFieldInfo;

/* What a file holds. */
typedef struct MedContents {
    int count;
    MedFieldInfo *fields;
} MedContents;

MUST_CHECK Status med_read_contents(Context *context, const char *path, MedContents **contents);
void med_contents_free(MedContents *contents);
DEFINE_OWNED(MedContents, med_contents_free)

/* Gives component c of `field` the component columns[c] of the file's field of that rank, both
 * from 0. Sites that the file lacks are left as they were. */
MUST_CHECK Status med_read_field(Context *context, const char *path, int rank, MedStep step,
                                 const int *columns, Field *field);
