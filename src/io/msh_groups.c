/* Gmsh's physical groups as groups of cells. Code_Aster knows them as GM plus their tag. */
#include <inttypes.h>
#include <stdio.h>

#include "io/msh.h"

Status msh_physical(Msh *msh, int64_t dimension, int64_t tag, Index *index)
{
    Context *context = msh->scanner->context;
    Index unused = msh->physical_keys.count;
    RESERVE(context, msh->physicals, msh->physical_capacity, (Offset)unused + 1);
    msh->physicals[unused] = (Physical){0};
    return tags_add(context, &msh->physical_keys, msh_key(dimension, tag), index);
}

/* A dimension, which version 2.0 leaves out, a tag and a quoted name. */
static Status read_name(Msh *msh)
{
    Scanner *scanner = msh->scanner;
    int64_t lowest = 0, highest = 3, tag;
    TRY(scan_integer(scanner, "the dimension of a physical group", &tag));
    Word next = scan_peek(scanner);
    if (next.length == 0 || next.text[0] != '"') {
        lowest = highest = tag;
        TRY(scan_integer(scanner, "the tag of a physical group", &tag));
    }
    if (lowest < 0 || highest > 3)
        return SCAN_ERROR(scanner, "a physical group cannot have dimension %" PRId64, lowest);
    Word name = scan_rest_of_line(scanner);
    scanner->at = name.text + name.length;
    if (name.length < 2 || name.text[0] != '"' || name.text[name.length - 1] != '"')
        return SCAN_UNEXPECTED(scanner, name, "a name in double quotes");
    for (int64_t dimension = lowest; dimension <= highest; dimension++) {
        Index index;
        TRY(msh_physical(msh, dimension, tag, &index));
        msh->physicals[index].name = (Word){name.text + 1, name.length - 2};
    }
    return STATUS_OK;
}

Status msh_read_names(Msh *msh)
{
    int64_t count;
    TRY(scan_integer(msh->scanner, "the number of physical names", &count));
    TRY(scan_check_count(msh->scanner, count, 4, "names"));
    for (int64_t i = 0; i < count; i++)
        TRY(read_name(msh));
    return STATUS_OK;
}

static Status add_cells(Context *context, Group *group, IndexList *cells, bool needed_again)
{
    if (group->members.count > 0 || needed_again)
        return list_extend(context, &group->members, cells->items, cells->count);
    IndexList empty = group->members;
    group->members = *cells;
    *cells = empty;
    return STATUS_OK;
}

/* Whether groups of several dimensions have this tag. */
static bool is_shared(const Msh *msh, int64_t tag)
{
    int users = 0;
    for (int dimension = 0; dimension <= 3; dimension++) {
        Index index = tags_find(&msh->physical_keys, msh_key(dimension, tag));
        users += index != NO_INDEX && msh->physicals[index].cells.count > 0;
    }
    return users > 1;
}

/* GM<tag> is an alias of a named group where the two have the same cells. */
static Status make_group(Msh *msh, Physical *physical, int64_t tag, Group *named, bool alone)
{
    Context *context = msh->scanner->context;
    Mesh *mesh = msh->draft.mesh;
    bool shared = is_shared(msh, tag);
    Name numbered;
    Group *group;
    snprintf(numbered.text, NAME_SIZE, "GM%" PRId64, tag);
    if (named)
        TRY(add_cells(context, named, &physical->cells, shared || !alone));
    if (named && alone && !shared)
        return mesh_alias_group(context, mesh, CELLS, numbered.text, named);
    TRY(mesh_add_group(context, mesh, CELLS, numbered.text, &group));
    if (shared && !named && group->members.count > 0)
        note(
            context, NOTE_NOTICE,
            "%s: %s holds cells of several dimensions; name the physical groups to tell them apart",
            msh->scanner->name, numbered.text);
    return add_cells(context, group, &physical->cells, shared);
}

Status msh_make_groups(Msh *msh)
{
    Context *context = msh->scanner->context;
    Index count = msh->physical_keys.count;
    AUTO_TAGS addresses = {0};
    AUTO struct {
        Group *group;
        Index number; /* of that group, among the named ones */
    } *named = NULL;
    AUTO Index *users = NULL; /* how many physical groups have each name */
    ALLOC(context, named, count);
    ALLOC(context, users, count);
    for (Index i = 0; i < count; i++) {
        const Physical *physical = &msh->physicals[i];
        if (physical->cells.count == 0 || physical->name.length == 0)
            continue;
        TRY(add_named_group(msh->scanner, msh->draft.mesh, CELLS, physical->name, &named[i].group));
        TRY(tags_add(context, &addresses, (intptr_t)named[i].group, &named[i].number));
        users[named[i].number]++;
    }
    for (Index i = 0; i < count; i++)
        if (msh->physicals[i].cells.count > 0)
            TRY(make_group(msh, &msh->physicals[i], tags_at(&msh->physical_keys, i) / 4,
                           named[i].group, users[named[i].number] == 1));
    if (msh->version == 2 && count > 0 && mesh_group_count(msh->draft.mesh, CELLS) == 0)
        note(context, NOTE_WARNING,
             "%s names groups but puts no element in them, as Gmsh does for MSH 2 with "
             "Mesh.SaveAll; save it as MSH 4.1, or without that option",
             msh->scanner->name);
    return STATUS_OK;
}
