/* Which documents go in which file, on which sheet and in which place. It is arithmetic alone, so shards agree. */
#ifndef FL_BATCH_PLAN_H
#define FL_BATCH_PLAN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define FL_EMPTY_PLACE SIZE_MAX

typedef struct fl_batch_plan {
    size_t row_count;
    size_t places;      /* on a sheet */
    size_t volume_size; /* 1 for a file a document; 0 for one PDF, which shards then split by sheets */
    size_t shard, shard_count;
    bool cut_and_stack;
} fl_batch_plan;

/* What goes to one path: some or all of the sheets of one volume. */
typedef struct fl_part {
    size_t volume;
    size_t first_row, row_count; /* of the volume */
    size_t first_sheet, sheet_count;
} fl_part;

size_t fl_batch_volume_count(const fl_batch_plan *plan);

/* This shard's parts. */
size_t fl_part_count(const fl_batch_plan *plan);
fl_part fl_part_at(const fl_batch_plan *plan, size_t index);

/* The row in a slot, of which the part has sheet_count * places; or FL_EMPTY_PLACE. */
size_t fl_part_row(const fl_batch_plan *plan, const fl_part *part, size_t slot);

size_t fl_part_document_count(const fl_batch_plan *plan, const fl_part *part);

#endif
