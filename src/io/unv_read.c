/* IDEAS universal files: numbered datasets, each between two lines that hold -1. */
#include <inttypes.h>
#include <stdio.h>

#include "io/draft.h"
#include "io/readers.h"

enum { MAX_FIELDS = 8, MEMBER_NODE = 7, MEMBER_ELEMENT = 8, ASTER_NAME_LENGTH = 8 };

typedef struct {
    Draft draft;
    Scanner *scanner;
    bool colour_groups;
    Tags curved_systems, moved_systems; /* coordinate systems that are not the global one */
    bool warned;
} Unv;

/* The layout of a dataset: how many integers open a record, and one thing more. */
typedef struct Dataset {
    int number;
    Status (*read_record)(Unv *unv, const struct Dataset *dataset);
    int fields;
    int detail;
} Dataset;

static Status read_integers(Scanner *scanner, int count, int64_t *values)
{
    for (int i = 0; i < count; i++)
        TRY(scan_integer(scanner, "an integer", &values[i]));
    return STATUS_OK;
}

static Status read_line_of_integers(Scanner *scanner, int count, int64_t *values)
{
    TRY(read_integers(scanner, count, values));
    return scan_end_record(scanner);
}

static Status read_reals(Scanner *scanner, int count, double *values)
{
    for (int i = 0; i < count; i++)
        TRY(scan_real(scanner, "a number", &values[i]));
    return scan_end_record(scanner);
}

static Word read_next_line(Scanner *scanner)
{
    scan_rest_of_line(scanner);
    Word line = scan_rest_of_line(scanner);
    scanner->at = line.text + line.length;
    return line;
}

/* Puts the newest node or cell in the group of its colour. */
static Status add_colour(Unv *unv, Entity entity, int64_t colour)
{
    if (!unv->colour_groups)
        return STATUS_OK;
    Name name;
    Group *group;
    Mesh *mesh = unv->draft.mesh;
    snprintf(name.text, NAME_SIZE, "COUL_%" PRId64, colour);
    TRY(mesh_add_group(unv->scanner->context, mesh, entity, name.text, &group));
    return list_append(unv->scanner->context, &group->members, mesh_count(mesh, entity) - 1);
}

static Status check_system(Unv *unv, int64_t system)
{
    if (tags_find(&unv->curved_systems, system) != NO_INDEX)
        return SCAN_ERROR(unv->scanner, "this node is in a cylindrical or spherical coordinate "
                                        "system; export the mesh in the global Cartesian one");
    if (!unv->warned && tags_find(&unv->moved_systems, system) != NO_INDEX) {
        unv->warned = true;
        note(unv->scanner->context, NOTE_WARNING,
             "%s: nodes refer to the local coordinate system %" PRId64
             "; as in Code_Aster, their coordinates are taken as global",
             unv->scanner->name, system);
    }
    return STATUS_OK;
}

/* Label, two coordinate systems and colour; then the position. */
static Status read_node(Unv *unv, const Dataset *dataset)
{
    int64_t field[MAX_FIELDS] = {0};
    double x[3];
    TRY(read_integers(unv->scanner, dataset->fields, field));
    TRY(check_system(unv, field[1]));
    TRY(read_reals(unv->scanner, 3, x));
    TRY(draft_add_node(&unv->draft, field[0], (Vec3){x[0], x[1], x[2]}));
    return add_colour(unv, NODES, field[3]);
}

static bool is_beam(int64_t descriptor)
{
    return descriptor == 11 || (descriptor >= 21 && descriptor <= 25);
}

/* The linear type of an element's family. Plane elements end in 1 or 2 if they are triangles and
 * in 4 or 5 if they are quadrangles, but for two membranes. */
static CellType family_of(int64_t descriptor)
{
    if (is_beam(descriptor))
        return SEG2;
    if (descriptor == 71 || descriptor == 74)
        return descriptor == 71 ? QUAD4 : TRIA3;
    if (descriptor > 40 && descriptor < 100 && descriptor % 10 >= 1 && descriptor % 10 <= 5 &&
        descriptor % 10 != 3)
        return descriptor % 10 <= 2 ? TRIA3 : QUAD4;
    static const struct {
        int descriptor;
        CellType family;
    } OTHERS[] = {{111, TETRA4}, {118, TETRA4}, {112, PENTA6}, {113, PENTA6}, {115, HEXA8},
                  {116, HEXA8},  {312, PYRAM5}, {121, SEG2},   {136, SEG2},   {137, SEG2},
                  {141, SEG2},   {171, SEG2},   {172, SEG2},   {138, POI1},   {139, POI1},
                  {142, POI1},   {161, POI1}};
    for (int i = 0; i < COUNT_OF(OTHERS); i++)
        if (OTHERS[i].descriptor == descriptor)
            return OTHERS[i].family;
    return CELL_TYPE_COUNT;
}

static Status find_type(Scanner *scanner, int64_t descriptor, int64_t nodes, CellType *type)
{
    CellType family = family_of(descriptor);
    for (*type = 0; *type < CELL_TYPE_COUNT; ++*type)
        if (CELL_SHAPES[*type].linear == family && CELL_SHAPES[*type].nodes == nodes &&
            IDEAS_CELLS[*type].code)
            return STATUS_OK;
    return SCAN_ERROR(scanner,
                      "elements of descriptor %" PRId64 " with %" PRId64
                      " nodes are not supported; use linear or parabolic ones, or save as MED",
                      descriptor, nodes);
}

/* Label, descriptor, ..., colour and node count; a line for a beam's section; then the nodes.
 * `detail` is the place of the descriptor. */
static Status read_element(Unv *unv, const Dataset *dataset)
{
    int64_t field[MAX_FIELDS] = {0}, tags[MAX_CELL_NODES];
    Index nodes[MAX_CELL_NODES];
    CellType type;
    TRY(read_line_of_integers(unv->scanner, dataset->fields, field));
    TRY(find_type(unv->scanner, field[dataset->detail], field[dataset->fields - 1], &type));
    if (dataset->number != 71 && is_beam(field[dataset->detail]))
        read_next_line(unv->scanner);
    TRY(read_line_of_integers(unv->scanner, CELL_SHAPES[type].nodes, tags));
    TRY(draft_connect(&unv->draft, type, tags, nodes));
    TRY(draft_add_cell(&unv->draft, field[0], type, nodes));
    return add_colour(unv, CELLS, field[dataset->fields - 2]);
}

/* Code_Aster calls an unnamed group, which IDEAS calls PERMANENT GROUP, after its number. */
static Status find_group(Unv *unv, Entity entity, Word name, int64_t number, Group **group)
{
    Name numbered;
    snprintf(numbered.text, NAME_SIZE, "%s%" PRId64, entity == NODES ? "GRNO" : "GRMA", number);
    if (name.length == 0 || strncmp(name.text, "PERMANENT GROUP", 15) == 0)
        name = (Word){numbered.text, strlen(numbered.text)};
    return add_named_group(unv->scanner, unv->draft.mesh, entity, name, group);
}

/* Number, ..., member count; the name; then `detail` integers for each member: kind, label... */
static Status read_group(Unv *unv, const Dataset *dataset)
{
    int64_t field[MAX_FIELDS] = {0}, member[MAX_FIELDS] = {0};
    TRY(read_line_of_integers(unv->scanner, dataset->fields, field));
    int64_t count = field[dataset->fields - 1];
    TRY(scan_check_count(unv->scanner, count, 4, "members"));
    Word name = read_next_line(unv->scanner);
    Group *group[2] = {NULL, NULL};
    int absent = 0;
    for (int64_t i = 0; i < count; i++) {
        TRY(read_integers(unv->scanner, dataset->detail, member));
        if (member[0] != MEMBER_NODE && member[0] != MEMBER_ELEMENT)
            continue;
        Entity entity = member[0] == MEMBER_NODE ? NODES : CELLS;
        Index index;
        if (entity == CELLS && unv->draft.mesh->cell_count > 0 &&
            tags_find(&unv->draft.tags[CELLS], member[1]) == NO_INDEX) {
            absent++; /* Gmsh lists the points and pyramids that it does not write */
            continue;
        }
        TRY(draft_find(&unv->draft, entity, member[1], &index));
        if (!group[entity])
            TRY(find_group(unv, entity, name, field[0], &group[entity]));
        TRY(list_append(unv->scanner->context, &group[entity]->members, index));
    }
    if (absent > 0)
        note(unv->scanner->context, NOTE_WARNING,
             "%s: group \"%s\" lists %d elements that the file lacks; they are left out",
             unv->scanner->name, word_shown(name).text, absent);
    while (!scan_at_line_end(unv->scanner)) /* some writers fill the last line with zeros */
        TRY(scan_keyword(unv->scanner, "0"));
    return STATUS_OK;
}

/* Label, type...; the name; then `detail` numbers: three axes and the origin in dataset 2420, the
 * origin and two points in dataset 18. */
static Status read_system(Unv *unv, const Dataset *dataset)
{
    static const double GLOBAL[2][12] = {{1, 0, 0, 0, 1, 0, 0, 0, 1}, {0, 0, 0, 1, 0, 0, 0, 0, 1}};
    int64_t field[MAX_FIELDS] = {0};
    double frame[12] = {0};
    Index index;
    TRY(read_line_of_integers(unv->scanner, dataset->fields, field));
    read_next_line(unv->scanner);
    TRY(read_reals(unv->scanner, dataset->detail, frame));
    if (field[1] != 0)
        return tags_add(unv->scanner->context, &unv->curved_systems, field[0], &index);
    for (int i = 0; i < dataset->detail; i++)
        if (frame[i] != GLOBAL[dataset->number == 18][i])
            return tags_add(unv->scanner->context, &unv->moved_systems, field[0], &index);
    return STATUS_OK;
}

static const Dataset DATASETS[] = {
    {15, read_node, 4, 0},    {781, read_node, 4, 0},     {2411, read_node, 4, 0},
    {71, read_element, 7, 2}, {780, read_element, 8, 1},  {2412, read_element, 6, 1},
    {752, read_group, 6, 2},  {2417, read_group, 7, 2},   {2429, read_group, 8, 2},
    {2430, read_group, 8, 2}, {2432, read_group, 8, 2},   {2435, read_group, 8, 4},
    {2452, read_group, 8, 4}, {2467, read_group, 8, 4},   {2477, read_group, 8, 4},
    {18, read_system, 5, 9},  {2420, read_system, 3, 12},
};

/* The second line of dataset 164 starts with the number of length units in a metre. */
static void report_units(Scanner scanner)
{
    double per_metre;
    read_next_line(&scanner);
    if (scan_real(&scanner, "a number", &per_metre) == STATUS_OK && per_metre != 1)
        note(scanner.context, NOTE_NOTICE,
             "%s declares %g units of length to the metre; as in Code_Aster, its coordinates are "
             "taken as written (MODI_MAILLAGE/ECHELLE scales them)",
             scanner.name, per_metre);
}

/* The delimiter ends in column 6 or before; a value of -1 stands further right. */
static Status skip_dataset(Scanner *scanner)
{
    for (scan_rest_of_line(scanner); scanner->at < scanner->end;) {
        const char *start = scanner->at;
        Word line = scan_rest_of_line(scanner);
        if (word_is(line, "-1") && line.text - start <= 4)
            return STATUS_OK;
    }
    return SCAN_UNEXPECTED(scanner, scan_word(scanner), "-1, the end of a dataset,");
}

static Status read_dataset(Unv *unv)
{
    Scanner *scanner = unv->scanner;
    int64_t number;
    TRY(scan_keyword(scanner, "-1"));
    TRY(scan_integer(scanner, "a dataset's number", &number));
    if (number == 164)
        report_units(*scanner);
    for (int line = 0; number == 2420 && line < 2; line++) /* the part's number and name */
        read_next_line(scanner);
    for (int i = 0; i < COUNT_OF(DATASETS); i++) {
        if (DATASETS[i].number != number)
            continue;
        while (!word_is(scan_peek(scanner), "-1"))
            TRY(DATASETS[i].read_record(unv, &DATASETS[i]));
        return scan_keyword(scanner, "-1");
    }
    return skip_dataset(scanner);
}

static void unv_clear(Unv *unv)
{
    draft_clear(&unv->draft);
    tags_clear(&unv->curved_systems);
    tags_clear(&unv->moved_systems);
}

Status unv_read(Scanner *scanner, bool colour_groups, Mesh *mesh)
{
    __attribute__((cleanup(unv_clear))) Unv unv = {
        .draft = {.scanner = scanner, .mesh = mesh, .codes = IDEAS_CELLS},
        .scanner = scanner,
        .colour_groups = colour_groups,
    };
    while (scan_peek(scanner).length > 0) {
        TRY(read_dataset(&unv));
        TRY(check_interrupt(scanner->context));
    }
    if (mesh->cell_count == 0)
        return SCAN_ERROR(scanner, "the file ends before any element; it is truncated or no mesh");
    TRY(alias_short_names(scanner->context, mesh, NODES, ASTER_NAME_LENGTH));
    TRY(alias_short_names(scanner->context, mesh, CELLS, ASTER_NAME_LENGTH));
    return draft_finish(&unv.draft, false);
}
