#include <stdio.h>

#include "grids.h"

#include "element/mapping.h"
#include "element/rule.h"
#include "mesh/incidence.h"
#include "mesh/orient.h"

static Index found(Mesh *mesh, const char *name)
{
    Context context = {0};
    Index index;
    MUST(mesh_find(&context, mesh, NODES, name, &index));
    return index;
}

static void names_are_kept_and_found(void **state)
{
    (void)state;
    Context context = {0};
    OWNED(Mesh) mesh = unit_grid(QUAD4, 3, (Vec3){0}, NULL);
    assert_int_equal(found(mesh, "N16"), 15);
    const char *absent[] = {"N17", "N0", "N01", "N", "M1", "", "N99999999999999999999"};
    for (int i = 0; i < COUNT_OF(absent); i++)
        assert_int_equal(found(mesh, absent[i]), NO_INDEX);

    const char *names[] = {"A", "N007", "N0", "12", "NS10", "A1B", "N1000000000", "N70"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        MUST(mesh_set_name(&context, mesh, NODES, i, names[i]));
        assert_int_equal(found(mesh, names[i]), i);
    }
    for (int i = 0; i < COUNT_OF(names); i++)
        assert_string_equal(mesh_name(mesh, NODES, i).text, names[i]);
    assert_int_equal(found(mesh, "N1"), NO_INDEX);

    MUST(mesh_set_numbers(&context, mesh, NODES, 10, 3, (int64_t[]){500, -4, 50000000001}));
    assert_int_equal(found(mesh, "N500"), 10);
    assert_int_equal(found(mesh, "N-4"), 11);
    assert_int_equal(found(mesh, "N50000000001"), 12);
    assert_int_equal(found(mesh, "N14"), 13);
}

static void renaming_over_and_over_keeps_the_index_right(void **state)
{
    (void)state;
    Context context = {0};
    OWNED(Mesh) mesh = unit_grid(QUAD4, 1, (Vec3){0}, NULL);
    for (int i = 0; i < 500; i++) {
        Name name, previous = mesh_name(mesh, NODES, i % 4);
        snprintf(name.text, NAME_SIZE, "P%dQ", i);
        MUST(mesh_set_name(&context, mesh, NODES, i % 4, name.text));
        assert_int_equal(found(mesh, name.text), i % 4);
        assert_int_equal(found(mesh, previous.text), NO_INDEX);
    }
}

static void a_name_wins_over_an_alias(void **state)
{
    (void)state;
    Context context = {0};
    OWNED(Mesh) mesh = unit_grid(QUAD4, 1, (Vec3){0}, NULL);
    Group *side = mesh_group(mesh, CELLS, "XMIN"), *own;
    MUST(mesh_alias_group(&context, mesh, CELLS, "GM1", side));
    assert_ptr_equal(mesh_group(mesh, CELLS, "GM1"), side);
    assert_int_equal(mesh_group_count(mesh, CELLS), 5);
    MUST(mesh_add_group(&context, mesh, CELLS, "GM1", &own));
    assert_ptr_equal(mesh_group(mesh, CELLS, "GM1"), own);
    mesh_remove_group(mesh, CELLS, own);
    assert_ptr_equal(mesh_group(mesh, CELLS, "GM1"), side);
    mesh_remove_group(mesh, CELLS, side);
    assert_null(mesh_group(mesh, CELLS, "GM1"));
    assert_string_equal(mesh_group_at(mesh, CELLS, 1)->name, "XMAX");
}

/* Counts the free sides, and adds up the measure of cells whose map must be affine. */
static void check_body(const Mesh *mesh, Index *free_sides, double *measure)
{
    Context context = {0};
    const IndexList *body = members(mesh, CELLS, "BODY");
    AUTO_INCIDENCE incidence = {0};
    MUST(incidence_build(&context, mesh, body, &incidence));
    for (Index cell = 0; cell < body->count; cell++) {
        CellType type = mesh->cell_type[cell];
        Rule rule;
        assert_true(rule_named(type, "VERTICES", &rule));
        for (int q = 0; q < rule.count; q++) {
            Mapping mapping;
            map_point(mesh, cell, vec3_scale(0.9, rule.xi[q]), &mapping);
            assert_true(mapping.jacobian > 0 && mapping.normal.z >= 0);
            *measure += rule.weight[q] * mapping.jacobian;
        }
        for (int s = 0; s < CELL_SHAPES[type].side_count; s++) {
            Face side = face_of_side(mesh, cell, s);
            Owner owners[2];
            *free_sides += find_owners(&incidence, &side, owners) == 1;
        }
    }
}

static void check_skin_points_outwards(const Mesh *mesh)
{
    for (Index cell = members(mesh, CELLS, "BODY")->count; cell < mesh->cell_count; cell++) {
        Mapping mapping;
        map_point(mesh, cell, (Vec3){0.2, 0.1, 0}, &mapping);
        Vec3 arm = vec3_sub(mapping.position, (Vec3){0.5, 0.5, 0.5});
        ASSERT_CLOSE(vec3_dot(mapping.normal, arm), 0.5, 1e-14);
    }
}

static void grids_of_every_type_fill_the_box_and_conform(void **state)
{
    (void)state;
    for (CellType type = TRIA3; type < CELL_TYPE_COUNT; type++) {
        OWNED(Mesh) mesh = unit_grid(type, 3, (Vec3){0}, NULL);
        Index free_sides = 0;
        double measure = 0;
        check_body(mesh, &free_sides, &measure);
        ASSERT_CLOSE(measure, 1, 1e-13);
        assert_int_equal(free_sides, mesh->cell_count - members(mesh, CELLS, "BODY")->count);
        assert_int_equal(mesh->dimension, CELL_SHAPES[type].dimension);
        check_skin_points_outwards(mesh);
    }
}

static void a_mirrored_skin_is_turned_outwards(void **state)
{
    (void)state;
    Context context = {0};
    for (CellType type = TRIA3; type < CELL_TYPE_COUNT; type++) {
        OWNED(Mesh) mesh = unit_grid(type, 2, (Vec3){0}, NULL);
        const IndexList *body = members(mesh, CELLS, "BODY");
        for (Index node = 0; node < mesh->node_count; node++)
            mesh->position[node].x = 1 - mesh->position[node].x;
        AUTO_LIST skin = {0};
        AUTO_LIST left = {0};
        for (Index cell = body->count; cell < mesh->cell_count; cell++)
            MUST(list_append(&context, &skin, cell));
        SkinReport report = {0, &left, &left};
        for (int pass = 0; pass < 2; pass++)
            MUST(orient_skin(&context, mesh, &skin, body, &report));
        assert_int_equal(report.turned, skin.count);
        assert_int_equal(left.count, 0);
        check_skin_points_outwards(mesh);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_are_kept_and_found),
        cmocka_unit_test(renaming_over_and_over_keeps_the_index_right),
        cmocka_unit_test(a_name_wins_over_an_alias),
        cmocka_unit_test(grids_of_every_type_fill_the_box_and_conform),
        cmocka_unit_test(a_mirrored_skin_is_turned_outwards),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
