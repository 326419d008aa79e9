#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <math.h>
#include <unistd.h>

#include "model/history.h"

enum { SIZE = 1000, RECORDS = 5 };

static Status store(Context *context, History *history, int number, Record **record)
{
    double values[SIZE];
    for (int i = 0; i < SIZE; i++)
        values[i] = i == 7 ? NAN : number * SIZE + i;
    return history_store(context, history, values, SIZE, record);
}

static void records_past_the_budget_go_to_a_nameless_file(void **state)
{
    (void)state;
    char folder[] = "/tmp/luaster-history-XXXXXX";
    assert_non_null(mkdtemp(folder));
    setenv("TMPDIR", folder, 1);
    Context context = {0};
    OWNED(History) history = NULL;
    Record *records[RECORDS] = {0};
    assert_int_equal(history_create(&context, sizeof(double) * SIZE * 2, &history), STATUS_OK);
    for (int k = 0; k < RECORDS; k++) {
        assert_int_equal(store(&context, history, k, &records[k]), STATUS_OK);
        assert_int_equal(record_is_in_memory(records[k]), k < 2);
    }
    assert_int_equal(rmdir(folder), 0);

    /* Freeing a record gives its room back, and leaves its neighbours whole. */
    record_free(TAKE(records[0]));
    record_free(TAKE(records[3]));
    assert_int_equal(store(&context, history, 0, &records[0]), STATUS_OK);
    assert_int_equal(store(&context, history, 3, &records[3]), STATUS_OK);
    assert_true(record_is_in_memory(records[0]));
    for (int k = 0; k < RECORDS; k++) {
        double values[SIZE];
        assert_int_equal(record_read(&context, records[k], 0, SIZE, values), STATUS_OK);
        for (int i = 0; i < SIZE; i++)
            assert_true(i == 7 ? isnan(values[i]) : values[i] == k * SIZE + i);
        assert_int_equal(record_read(&context, records[k], 500, 1, values), STATUS_OK);
        assert_true(values[0] == k * SIZE + 500);
        record_free(records[k]);
    }
}

static void a_folder_that_cannot_be_written_is_named(void **state)
{
    (void)state;
    setenv("TMPDIR", "/dev/null/nowhere", 1);
    Context context = {0};
    OWNED(History) history = NULL;
    Record *record = NULL;
    assert_int_equal(history_create(&context, 0, &history), STATUS_OK);
    assert_int_equal(store(&context, history, 0, &record), STATUS_FAILED);
    assert_null(record);
    assert_non_null(strstr(context.message, "/dev/null/nowhere"));
    assert_non_null(strstr(context.message, "TMPDIR"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(records_past_the_budget_go_to_a_nameless_file),
        cmocka_unit_test(a_folder_that_cannot_be_written_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
