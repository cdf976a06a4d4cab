/* The most that a design may ask for. docs/limits.md states them. */
#ifndef FL_DESIGN_LIMITS_H
#define FL_DESIGN_LIMITS_H

enum {
    FL_MOST_DESIGN_BYTES = 2 << 20,
    FL_MOST_PICTURE_BYTES = 64 << 20,
    FL_MOST_NESTING = 24,
    FL_MOST_VALUES = 300000, /* with aliases expanded */
    FL_MOST_ANCHORS = 1000,
    FL_MOST_KEYS = 500, /* in one map */
    FL_MOST_VALUE_BYTES = 4000,
    FL_MOST_INKS = 32,
    FL_MOST_LAYERS = 200,
    FL_MOST_ITEMS = 10000, /* in one list */
    FL_MOST_RINGS = 64,
    FL_MOST_MASKS = 64,
    FL_MOST_OVERLAP = 32, /* a surface's area on the page, over that of its box */
    FL_MOST_COPIES = 400,
    FL_MOST_PAGE_MM = 1500,
    FL_MOST_VERIFIED_PAGE_MM2 = 260000, /* a little over A2 */
    FL_MOST_SEGMENTS = 3000000
};

#endif
