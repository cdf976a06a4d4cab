#include "batch/plan.h"
#include "support/support.h"

#include <criterion/criterion.h>

enum {
    MOST_ROWS = 60,
    MOST_SLOTS = 128
};

TestSuite(plan, .timeout = 600);

/* The slots of every shard's parts, end to end. */
static size_t list_slots(fl_batch_plan plan, size_t rows[MOST_SLOTS]) {
    size_t count = 0;
    for (plan.shard = 1; plan.shard <= plan.shard_count; plan.shard++) {
        for (size_t i = 0; i < fl_part_count(&plan); i++) {
            const fl_part part = fl_part_at(&plan, i);
            cr_assert_gt(fl_part_document_count(&plan, &part), 0);
            for (size_t slot = 0; slot < part.sheet_count * plan.places; slot++) {
                rows[count++] = fl_part_row(&plan, &part, slot);
            }
        }
    }
    return count;
}

Test(plan, cut_and_stack_numbers_down_through_the_pile) {
    size_t rows[MOST_SLOTS];
    const size_t wanted[] = {0, 3, 6, 1, 4, FL_EMPTY_PLACE, 2, 5, FL_EMPTY_PLACE};
    cr_assert_eq(list_slots((fl_batch_plan){7, 3, 0, 1, 1, true}, rows), 9);
    cr_expect_arr_eq(rows, wanted, sizeof wanted);
}

Test(plan, shards_together_are_the_whole_run_with_each_row_once) {
    uint64_t random = 7;
    for (int trial = 0; trial < 2000; trial++) {
        fl_batch_plan plan = {.row_count = (size_t)random_between(&random, 1, MOST_ROWS),
                              .places = (size_t)random_between(&random, 1, 9),
                              .volume_size = trial % 3 == 0 ? 0 : (size_t)random_between(&random, 1, 30),
                              .shard_count = 1,
                              .cut_and_stack = trial % 2 == 0};
        size_t whole[MOST_SLOTS];
        size_t shared[MOST_SLOTS];
        const size_t count = list_slots(plan, whole);
        plan.shard_count = (size_t)random_between(&random, 2, 12);
        cr_assert_eq(list_slots(plan, shared), count);
        cr_assert_arr_eq(whole, shared, count * sizeof whole[0]);
        cr_assert_lt(count, plan.row_count + plan.places);
        int seen[MOST_ROWS] = {0};
        for (size_t i = 0; i < count; i++) {
            if (whole[i] != FL_EMPTY_PLACE) {
                seen[whole[i]]++;
            }
        }
        for (size_t row = 0; row < MOST_ROWS; row++) {
            cr_assert_eq(seen[row], row < plan.row_count);
        }
    }
}
