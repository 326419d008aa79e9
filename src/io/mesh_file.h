/* Mesh files. The format of one that is read is known from its content. */
#pragma once

#include "io/input.h"
#include "mesh/mesh.h"

typedef struct {
    const char *med_name; /* which mesh of a MED file; null for the first */
    bool colour_groups;   /* make a group COUL_n for each colour of an IDEAS file */
} MeshOptions;

/* What a file proved to be. */
typedef struct {
    char text[32]; /* "Gmsh 4.1 binary", "MED 3.0"... */
} MeshFormat;

MUST_CHECK Status mesh_read(Context *context, const char *path, MeshOptions options, Mesh **mesh,
                            MeshFormat *format);

/* The same for bytes at hand; but the MED library opens `path` itself. */
MUST_CHECK Status mesh_parse(Context *context, const char *path, const Input *input,
                             MeshOptions options, Mesh **mesh, MeshFormat *format);
