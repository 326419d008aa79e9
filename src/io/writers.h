/* The writer of each format. Errors of the stream are left for output_commit to report. */
#pragma once

#include "io/output.h"
#include "model/field.h"

/* A field with what a file says about it. */
typedef struct {
    const Field *field;
    const char *name;
    const char *const *components; /* [field->components] */
    bool vector;                   /* viewers want it with three components */
    bool timed;                    /* it belongs to a state, which has these: */
    int order;
    double time;
} NamedField;

MUST_CHECK Status mail_write(Context *context, FILE *stream, const Mesh *mesh);

/* MSH 4.1 as text. A view is a field at nodes or in cells, scalar or vector; it follows its mesh.
 */
MUST_CHECK Status msh_write(Context *context, FILE *stream, const Mesh *mesh);
MUST_CHECK Status msh_write_view(Context *context, FILE *stream, const NamedField *view);

/* A group takes a byte for every node or cell, so only the first of each kind are written. */
enum { VTU_MAX_GROUPS = 100 };

/* Every node, some cells, the groups, and fields at nodes or in cells. */
MUST_CHECK Status vtu_write(Context *context, FILE *stream, const Mesh *mesh,
                            const IndexList *cells, const NamedField *fields, int field_count);

typedef struct {
    bool positions, fixed_point;
    int width, decimals;
    double least, greatest; /* values outside are left out */
} ListingStyle;

/* A table with a row for each site that has a value. */
MUST_CHECK Status listing_write(Context *context, FILE *stream, const NamedField *named,
                                const ListingStyle *style);

/* These two add to a MED file. `version` is the major and minor number of a new one. */
MUST_CHECK Status med_write_mesh(Context *context, Output *output, const int version[2],
                                 const Mesh *mesh, const char *name);
MUST_CHECK Status med_write_field(Context *context, Output *output, const int version[2],
                                  const NamedField *named, const char *mesh_name);

/* Whether any component of a site has a value. */
static inline bool site_has_value(const Field *field, Index owner, int point)
{
    for (int c = 0; c < field->components; c++)
        if (!isnan(field_at(field, owner, point)[c]))
            return true;
    return false;
}

static inline bool owner_has_value(const Field *field, Index owner)
{
    return field_points(field, owner) > 0 && site_has_value(field, owner, 0);
}
