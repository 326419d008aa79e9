/* What the readers share to name groups. */
#include <ctype.h>

#include "base/names.h"
#include "io/readers.h"
#include "io/text.h"

Status add_named_group(Scanner *scanner, Mesh *mesh, Entity entity, Word name, Group **group)
{
    char text[TEXT_GROWTH * MAX_GROUP_NAME + 1];
    if (name.length > MAX_GROUP_NAME)
        return SCAN_ERROR(scanner, "the group name \"%s...\" is too long; use at most %d bytes",
                          word_shown(name).text, MAX_GROUP_NAME);
    text_decode_name(name.text, name.length, text, sizeof text);
    return mesh_add_group(scanner->context, mesh, entity, text, group);
}

static Name short_name(const char *name, size_t length)
{
    Name cut = {0};
    for (size_t i = 0; i < length && name[i]; i++) {
        unsigned char c = (unsigned char)name[i];
        cut.text[i] = (char)(c < 0x80 && isalnum(c) ? c : '_');
    }
    return cut;
}

Status alias_short_names(Context *context, Mesh *mesh, Entity entity, size_t length)
{
    __attribute__((cleanup(names_clear))) Names seen = {0};
    for (int g = 0; g < mesh_group_count(mesh, entity); g++) {
        Group *group = mesh_group_at(mesh, entity, g);
        Name alias = short_name(group->name, length);
        Index fresh = seen.count, number;
        TRY(names_add(context, &seen, alias.text, &number));
        /* A short name that could mean two groups means neither. */
        TRY(mesh_alias_group(context, mesh, entity, alias.text, number == fresh ? group : NULL));
    }
    return STATUS_OK;
}
