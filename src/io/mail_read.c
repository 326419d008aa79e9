/* Code_Aster's own format: sections in any order, each a keyword, optional attributes KEY = value,
 * records that may run over lines, and FINSF. The file ends with FIN. */
#include "io/readers.h"

typedef enum {
    SECTION_NODES,
    SECTION_CELLS,
    SECTION_GROUP,
    SECTION_TITLE,
    SECTION_UNUSED,
    SECTION_UNKNOWN,
} SectionKind;

typedef struct {
    const char *keyword;
    SectionKind kind;
    int detail; /* the number of coordinates, the CellType or the Entity */
} Section;

static const Section SECTIONS[] = {
    {"COOR_1D", SECTION_NODES, 1},      {"COOR_2D", SECTION_NODES, 2},
    {"COOR_3D", SECTION_NODES, 3},      {"GROUP_NO", SECTION_GROUP, NODES},
    {"GROUP_MA", SECTION_GROUP, CELLS}, {"TITRE", SECTION_TITLE, 0},
    {"GROUP_FA", SECTION_UNUSED, 0},    {"SYS_UNIT", SECTION_UNUSED, 0},
    {"SYS_COOR", SECTION_UNUSED, 0},    {"MACRO_AR", SECTION_UNUSED, 0},
    {"MACRO_FA", SECTION_UNUSED, 0},    {"MACRO_EL", SECTION_UNUSED, 0},
    {"MATERIAU", SECTION_UNUSED, 0},
};

static const char *const NOUN[] = {[NODES] = "node", [CELLS] = "cell"};
static const char *const A_NAME[] = {[NODES] = "a node's name", [CELLS] = "a cell's name"};

static Section section_named(Word word)
{
    for (int i = 0; i < COUNT_OF(SECTIONS); i++)
        if (word_is(word, SECTIONS[i].keyword))
            return SECTIONS[i];
    for (int type = 0; type < CELL_TYPE_COUNT; type++)
        if (word_is(word, CELL_SHAPES[type].name))
            return (Section){CELL_SHAPES[type].name, SECTION_CELLS, type};
    return (Section){NULL, SECTION_UNKNOWN, 0};
}

bool mail_recognise(Scanner scanner)
{
    scanner.aster_syntax = true;
    return section_named(scan_word(&scanner)).kind != SECTION_UNKNOWN;
}

static void make_upper_case(char *text)
{
    for (; *text; text++)
        if (*text >= 'a' && *text <= 'z')
            *text += 'A' - 'a';
}

static bool at_attribute(const Scanner *scanner)
{
    Scanner ahead = *scanner;
    scan_word(&ahead);
    return word_is(scan_word(&ahead), "=");
}

/* Returns the value of NOM. The other attributes are counts, an author and a date. */
static Word read_attributes(Scanner *scanner)
{
    Word name = {0};
    while (at_attribute(scanner)) {
        Word key = scan_word(scanner);
        scan_word(scanner);
        if (word_is(key, "AUTEUR") || word_is(key, "DATE")) {
            while (!scan_at_line_end(scanner) && !at_attribute(scanner))
                scan_word(scanner);
        } else if (word_is(key, "NOM")) {
            name = scan_word(scanner);
        } else {
            scan_word(scanner);
        }
    }
    return name;
}

/* Moves past FINSF if that comes next. */
static bool section_ends(Scanner *scanner)
{
    if (!word_is(scan_peek(scanner), "FINSF"))
        return false;
    scan_word(scanner);
    return true;
}

/* Reads a name, and finds who has it. No name looks like a number, so a surplus value shows. */
static Status look_up(Scanner *scanner, Mesh *mesh, Entity entity, Name *name, Index *index)
{
    Word word = scan_word(scanner);
    if (word.length >= NAME_SIZE)
        return SCAN_ERROR(scanner, "the name \"%s...\" is too long; use at most %d bytes",
                          word_shown(word).text, NAME_SIZE - 1);
    if (word.length == 0 || strchr("0123456789+-.=", word.text[0]) || word_is(word, "FINSF"))
        return SCAN_UNEXPECTED(scanner, word, A_NAME[entity]);
    *(char *)mempcpy(name->text, word.text, word.length) = '\0';
    make_upper_case(name->text);
    return mesh_find(scanner->context, mesh, entity, name->text, index);
}

static Status read_new_name(Scanner *scanner, Mesh *mesh, Entity entity, Name *name)
{
    Index index;
    TRY(look_up(scanner, mesh, entity, name, &index));
    if (index != NO_INDEX)
        return SCAN_ERROR(scanner, "%s %s is defined twice; rename one", NOUN[entity], name->text);
    return STATUS_OK;
}

static Status read_known_name(Scanner *scanner, Mesh *mesh, Entity entity, Index *index)
{
    Name name;
    TRY(look_up(scanner, mesh, entity, &name, index));
    if (*index == NO_INDEX)
        return SCAN_ERROR(scanner, "%s is used as a %s, but the file defines no such %s", name.text,
                          NOUN[entity], NOUN[entity]);
    return STATUS_OK;
}

static Status read_node(Scanner *scanner, Mesh *mesh, int dimension)
{
    Name name;
    double x[3] = {0};
    Vec3 *position;
    TRY(read_new_name(scanner, mesh, NODES, &name));
    for (int axis = 0; axis < dimension; axis++)
        TRY(scan_real(scanner, "a coordinate", &x[axis]));
    TRY(mesh_add_nodes(scanner->context, mesh, 1, &position));
    *position = (Vec3){x[0], x[1], x[2]};
    return mesh_set_name(scanner->context, mesh, NODES, mesh->node_count - 1, name.text);
}

static Status read_cell(Scanner *scanner, Mesh *mesh, CellType type)
{
    Name name;
    Index *nodes;
    TRY(read_new_name(scanner, mesh, CELLS, &name));
    TRY(mesh_add_cells(scanner->context, mesh, type, 1, &nodes));
    for (int i = 0; i < CELL_SHAPES[type].nodes; i++)
        TRY(read_known_name(scanner, mesh, NODES, &nodes[i]));
    return mesh_set_name(scanner->context, mesh, CELLS, mesh->cell_count - 1, name.text);
}

static Status read_group(Scanner *scanner, Mesh *mesh, Entity entity, Word name)
{
    if (name.length == 0)
        name = scan_word(scanner);
    if (name.length == 0 || word_is(name, "FINSF"))
        return SCAN_UNEXPECTED(scanner, name, "a group's name");
    int count = mesh_group_count(mesh, entity);
    Group *group;
    TRY(add_named_group(scanner, mesh, entity, name, &group));
    if (mesh_group_count(mesh, entity) == count)
        return SCAN_ERROR(scanner, "group \"%s\" is defined twice; rename one", group->name);
    AUTO char *capitals = NULL;
    TRY(copy_text(scanner->context, group->name, &capitals));
    make_upper_case(capitals);
    TRY(mesh_alias_group(scanner->context, mesh, entity, capitals, group));
    while (!section_ends(scanner)) {
        Index member;
        TRY(read_known_name(scanner, mesh, entity, &member));
        TRY(list_append(scanner->context, &group->members, member));
    }
    return STATUS_OK;
}

static Status read_section(Scanner *scanner, Mesh *mesh, Section section)
{
    Word name = read_attributes(scanner);
    if (section.kind == SECTION_GROUP)
        return read_group(scanner, mesh, (Entity)section.detail, name);
    while (!section_ends(scanner))
        TRY(section.kind == SECTION_NODES ? read_node(scanner, mesh, section.detail)
                                          : read_cell(scanner, mesh, (CellType)section.detail));
    return STATUS_OK;
}

/* A keyword alone on its line shows that the section before it was not closed. */
static Status skip_section(Scanner *scanner, Section section)
{
    for (bool named = false;; named = true) {
        bool starts_line = scan_at_line_end(scanner);
        Word word = scan_word(scanner);
        if (word_is(word, "FINSF"))
            return STATUS_OK;
        if (word.length == 0 ||
            (named && starts_line && scan_at_line_end(scanner) && section.kind < SECTION_GROUP &&
             section_named(word).kind < SECTION_TITLE))
            return SCAN_UNEXPECTED(scanner, word, "FINSF");
    }
}

/* Reads the sections of one kind. */
static Status read_pass(Scanner scanner, Mesh *mesh, SectionKind kind)
{
    for (Word word; !word_is(word = scan_word(&scanner), "FIN");) {
        Section section = section_named(word);
        if (section.kind == SECTION_UNKNOWN)
            return SCAN_UNEXPECTED(&scanner, word,
                                   "FIN, COOR_2D, COOR_3D, a group or a supported type of cell");
        if (section.kind == SECTION_UNUSED && kind == SECTION_NODES)
            note(scanner.context, NOTE_NOTICE, "%s: %s is skipped, as in Code_Aster", scanner.name,
                 section.keyword);
        TRY(section.kind == kind ? read_section(&scanner, mesh, section)
                                 : skip_section(&scanner, section));
        TRY(check_interrupt(scanner.context));
    }
    return STATUS_OK;
}

Status mail_read(Scanner *scanner, Mesh *mesh)
{
    scanner->aster_syntax = true;
    for (SectionKind kind = SECTION_NODES; kind <= SECTION_GROUP; kind++)
        TRY(read_pass(*scanner, mesh, kind));
    return STATUS_OK;
}
