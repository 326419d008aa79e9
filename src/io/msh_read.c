/* Gmsh's MSH files: their versions and sections. */
#include <stdio.h>

#include "io/msh.h"

bool msh_recognise_binary(Scanner scanner)
{
    if (!word_is(scan_word(&scanner), "$MeshFormat"))
        return false;
    scan_word(&scanner);
    return word_is(scan_word(&scanner), "1");
}

/* A binary file shows its byte order by the integer 1. */
static Status read_byte_order(Msh *msh)
{
    int64_t one;
    msh_begin_values(msh);
    TRY(msh_ints(msh, 1, "the integer 1", &one));
    msh->swapped = one == 1 << 24;
    if (one != 1 && !msh->swapped)
        return SCAN_ERROR(msh->scanner, "the file says that it is binary, but is not; was it "
                                        "copied or saved as text?");
    return STATUS_OK;
}

static Status read_format(Msh *msh, MeshFormat *format)
{
    Scanner *scanner = msh->scanner;
    double version;
    int64_t binary, width;
    TRY(scan_real(scanner, "a version", &version));
    if (version != 4.1 && (version < 2 || version >= 3))
        return SCAN_ERROR(scanner,
                          "MSH %.1f is not supported; save the mesh with -format msh41 or msh22",
                          version);
    TRY(scan_integer(scanner, "0 for text or 1 for binary", &binary));
    TRY(scan_integer(scanner, "the size of a value", &width));
    if (binary && width != 8 && (width != 4 || version < 4))
        return SCAN_ERROR(scanner, "binary values must have 8 bytes; save the mesh as text");
    msh->version = (int)version;
    msh->size_width = (size_t)width;
    scanner->binary = binary != 0;
    snprintf(format->text, sizeof format->text, "Gmsh %.1f%s", version, binary ? " binary" : "");
    return binary ? read_byte_order(msh) : STATUS_OK;
}

/* Moves to the end marker of a section that is not needed. */
static void skip_to(Scanner *scanner, const char *marker)
{
    const char *found =
        memmem(scanner->at, (size_t)(scanner->end - scanner->at), marker, strlen(marker));
    scanner->at = found ? found : scanner->end;
}

static Status read_content(Msh *msh, Word name, const char *marker, MeshFormat *format)
{
    if (word_is(name, "$MeshFormat"))
        return read_format(msh, format);
    if (word_is(name, "$PhysicalNames"))
        return msh_read_names(msh);
    if (word_is(name, "$NOD") || word_is(name, "$ELM"))
        return word_is(name, "$NOD") ? msh2_read_nodes(msh) : msh2_read_elements(msh);
    if (word_is(name, "$Nodes") || word_is(name, "$Elements")) {
        if (msh->version == 1)
            return SCAN_ERROR(msh->scanner, "$MeshFormat must come first");
        if (word_is(name, "$Nodes"))
            return msh->version == 4 ? msh4_read_nodes(msh) : msh2_read_nodes(msh);
        return msh->version == 4 ? msh4_read_elements(msh) : msh2_read_elements(msh);
    }
    if (word_is(name, "$Entities") && msh->version == 4)
        return msh4_read_entities(msh);
    if (word_is(name, "$PartitionedEntities"))
        return SCAN_ERROR(msh->scanner, "$PartitionedEntities is not supported; save the mesh "
                                        "without partitions");
    if (word_is(name, "$ParametricNodes"))
        return SCAN_ERROR(msh->scanner, "$ParametricNodes is not supported; save the mesh with "
                                        "Mesh.SaveParametric = 0, or as MSH 4.1");
    skip_to(msh->scanner, marker);
    return STATUS_OK;
}

static Status read_section(Msh *msh, MeshFormat *format)
{
    Word name = scan_word(msh->scanner);
    if (name.text[0] != '$' || name.length < 2 || name.length > NAME_SIZE / 2)
        return SCAN_UNEXPECTED(msh->scanner, name, "a section such as $Nodes");
    Name marker;
    snprintf(marker.text, NAME_SIZE, "$End%.*s", (int)name.length - 1, name.text + 1);
    TRY(read_content(msh, name, marker.text, format));
    TRY(scan_keyword(msh->scanner, marker.text));
    return check_interrupt(msh->scanner->context);
}

static void msh_clear(Msh *msh)
{
    draft_clear(&msh->draft);
    for (Index i = 0; i < msh->physical_keys.count; i++)
        list_clear(&msh->physicals[i].cells);
    free(msh->physicals);
    tags_clear(&msh->physical_keys);
    tags_clear(&msh->entity_keys);
    list_clear(&msh->entity_start);
    list_clear(&msh->memberships);
    tags_clear(&msh->fingerprints);
    list_clear(&msh->fingerprinted);
}

Status msh_read(Scanner *scanner, const Input *input, Mesh *mesh, MeshFormat *format)
{
    __attribute__((cleanup(msh_clear))) Msh msh = {
        .draft = {.scanner = scanner, .mesh = mesh, .codes = GMSH_CELLS},
        .scanner = scanner,
        .input = input,
        .version = 1,
    };
    *format = (MeshFormat){"Gmsh 1"};
    while (scan_peek(scanner).length > 0)
        TRY(read_section(&msh, format));
    if (mesh->cell_count == 0)
        return SCAN_ERROR(scanner, "the file ends before any element; it is truncated, or was "
                                   "saved before meshing");
    TRY(msh_pause(&msh));
    TRY(msh_make_groups(&msh));
    return draft_finish(&msh.draft, true);
}
