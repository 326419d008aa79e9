/* The reader of each format. It fills an empty mesh, which mesh_parse then checks and finishes. */
#pragma once

#include "io/mesh_file.h"
#include "io/scanner.h"

MUST_CHECK Status mail_read(Scanner *scanner, Mesh *mesh);
MUST_CHECK Status unv_read(Scanner *scanner, bool colour_groups, Mesh *mesh);

/* `input` holds the scanner's bytes, and gives them back as they are read; it may be null. */
MUST_CHECK Status msh_read(Scanner *scanner, const Input *input, Mesh *mesh, MeshFormat *format);

MUST_CHECK Status med_read_mesh(Context *context, const char *path, const char *name, Mesh *mesh,
                                MeshFormat *format);

/* Whether a file starts as one of that format does. */
bool mail_recognise(Scanner scanner);
bool msh_recognise_binary(Scanner scanner);

/* The second limit keeps a small file from filling the memory with groups. */
enum { MAX_GROUP_NAME = 256, MAX_GROUPS_OF_ENTITY = 1000 };

/* The group that a word names, made empty if it is new. */
MUST_CHECK Status add_named_group(Scanner *scanner, Mesh *mesh, Entity entity, Word name,
                                  Group **group);

/* Lets each group be found as Code_Aster would call it too: by its first `length` characters, with
 * an underscore for each that is not a letter or a digit. */
MUST_CHECK Status alias_short_names(Context *context, Mesh *mesh, Entity entity, size_t length);
