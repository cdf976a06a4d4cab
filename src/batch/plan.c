#include "batch/plan.h"

static size_t divide_up(size_t count, size_t size) {
    return (count + size - 1) / size;
}

/* Where the share after `shards_before` others starts. */
static size_t share_start(const fl_batch_plan *plan, size_t count, size_t shards_before) {
    return (size_t)((uint64_t)count * shards_before / plan->shard_count);
}

static size_t share_size(const fl_batch_plan *plan, size_t count) {
    return share_start(plan, count, plan->shard) - share_start(plan, count, plan->shard - 1);
}

static size_t rows_per_volume(const fl_batch_plan *plan) {
    return plan->volume_size == 0 ? plan->row_count : divide_up(plan->volume_size, plan->places) * plan->places;
}

size_t fl_batch_volume_count(const fl_batch_plan *plan) {
    return divide_up(plan->row_count, rows_per_volume(plan));
}

size_t fl_part_count(const fl_batch_plan *plan) {
    return plan->volume_size == 0 ? share_size(plan, divide_up(plan->row_count, plan->places)) > 0
                                  : share_size(plan, fl_batch_volume_count(plan));
}

fl_part fl_part_at(const fl_batch_plan *plan, size_t index) {
    if (plan->volume_size == 0) {
        const size_t sheets = divide_up(plan->row_count, plan->places);
        return (fl_part){0, 0, plan->row_count, share_start(plan, sheets, plan->shard - 1), share_size(plan, sheets)};
    }
    const size_t volume = share_start(plan, fl_batch_volume_count(plan), plan->shard - 1) + index;
    const size_t size = rows_per_volume(plan);
    const size_t left = plan->row_count - volume * size;
    const size_t rows = left < size ? left : size;
    return (fl_part){volume, volume * size, rows, 0, divide_up(rows, plan->places)};
}

size_t fl_part_row(const fl_batch_plan *plan, const fl_part *part, size_t slot) {
    const size_t sheet = part->first_sheet + slot / plan->places;
    const size_t place = slot % plan->places;
    const size_t pile_height = divide_up(part->row_count, plan->places);
    const size_t row = plan->cut_and_stack ? place * pile_height + sheet : sheet * plan->places + place;
    return row < part->row_count ? part->first_row + row : FL_EMPTY_PLACE;
}

size_t fl_part_document_count(const fl_batch_plan *plan, const fl_part *part) {
    size_t count = 0;
    for (size_t slot = 0; slot < part->sheet_count * plan->places; slot++) {
        count += fl_part_row(plan, part, slot) != FL_EMPTY_PLACE;
    }
    return count;
}
