/* Damaged meshes: every truncation of each sample, and seeded random changes. */
#include <glob.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>

#include "base/names.h"
#include "io/mesh_file.h"

#include <cmocka.h>

enum { SAMPLE_COUNT = 8, MUTATIONS = 3000 };

/* The bytes are copied to a block of their exact size, so that sanitizers see a read past it. */
static Status parse(Context *context, const char *bytes, size_t size, Mesh **mesh)
{
    AUTO char *copy = malloc(GREATER(size, 1));
    assert_non_null(copy);
    memcpy(copy, bytes, size);
    MeshFormat format;
    return mesh_parse(context, "sample", &(Input){copy, size, false}, (MeshOptions){0}, mesh,
                      &format);
}

static void for_each_sample(void (*check)(const char *path, const Input *input, const Mesh *whole))
{
    glob_t found;
    assert_int_equal(glob("tests/fuzz/seeds/{mail,msh,unv}/*", GLOB_BRACE, NULL, &found), 0);
    assert_true(found.gl_pathc >= SAMPLE_COUNT);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        Context context = {0};
        OWNED(Input) input = NULL;
        OWNED(Mesh) whole = NULL;
        if (input_open(&context, found.gl_pathv[i], &input) != STATUS_OK ||
            parse(&context, input->bytes, input->size, &whole) != STATUS_OK)
            fail_msg("%s", context.message);
        else
            check(found.gl_pathv[i], input, whole);
    }
    globfree(&found);
}

static bool only_blanks_follow(const Input *input, size_t size)
{
    while (size < input->size && strchr(" \n", input->bytes[size]))
        size++;
    return size == input->size;
}

/* A universal file has no last word, so one that is cut between two datasets is a valid file. */
static bool ends_a_dataset(const char *path, const Input *input, size_t size)
{
    while (size > 0 && strchr(" \n", input->bytes[size - 1]))
        size--;
    return strstr(path, ".unv") && size > 6 && memcmp(input->bytes + size - 6, "    -1", 6) == 0;
}

static void check_truncations(const char *path, const Input *input, const Mesh *whole)
{
    for (size_t size = 0; size < input->size; size++) {
        Context context = {0};
        OWNED(Mesh) mesh = NULL;
        Status status = parse(&context, input->bytes, size, &mesh);
        if (only_blanks_follow(input, size)) {
            assert_true(mesh && mesh->cell_count == whole->cell_count);
        } else if (!ends_a_dataset(path, input, size)) {
            const char *place = context.message + strlen("sample:");
            bool placed = strncmp(place, " byte ", 6) == 0 || (*place >= '1' && *place <= '9');
            if (status != STATUS_BAD_INPUT || !placed)
                fail_msg("%s cut at %zu: status %d, %s", path, size, status, context.message);
        }
    }
}

static void every_truncation_is_refused_with_its_place(void **state)
{
    (void)state;
    for_each_sample(check_truncations);
}

static void check_mutations(const char *path, const Input *input, const Mesh *whole)
{
    (void)whole;
    static const char LIKELY[] = "0123456789-. \n$,=%\"\xFF";
    AUTO char *bytes = malloc(input->size);
    assert_non_null(bytes);
    for (uint64_t seed = 1; seed <= MUTATIONS; seed++) {
        memcpy(bytes, input->bytes, input->size);
        for (uint64_t change = 0, random = seed; change <= seed % 3; change++) {
            random = hash_mix(random);
            bytes[random % input->size] = LIKELY[(random >> 32) % sizeof LIKELY];
        }
        Context context = {0};
        OWNED(Mesh) mesh = NULL;
        Status status = parse(&context, bytes, input->size, &mesh);
        if (status != STATUS_OK &&
            (status != STATUS_BAD_INPUT || !strstr(context.message, "sample")))
            fail_msg("%s, seed %d: status %d, %s", path, (int)seed, status, context.message);
    }
}

static void a_changed_file_is_read_or_refused_by_name(void **state)
{
    (void)state;
    for_each_sample(check_mutations);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_truncation_is_refused_with_its_place),
        cmocka_unit_test(a_changed_file_is_read_or_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
