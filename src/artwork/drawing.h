/* One layer's geometry before the mark, with what each mark bit would do to it. */
#ifndef FL_ARTWORK_DRAWING_H
#define FL_ARTWORK_DRAWING_H

#include "artwork/artwork.h"
#include "key/derive.h"

/* A control point of a line's mark: a uniform cubic B-spline of shifts that is added to the unmarked line.
 * Each node has one bit, and its index in the drawing is that bit's index. */
typedef struct fl_node {
    float shift_mm[2][2]; /* [bit][x or y]: what the carrier's blossom gains at that bit's offsets, across the line */
} fl_node;

/* A line's nodes are consecutive, and start at a multiple of 8. */
typedef struct fl_line {
    uint32_t copy;
    fl_place place;
    uint32_t first_node, node_count;
} fl_line;

/* A visible stretch of one segment of a line's mark. As its own Bezier runs from 0 to 1, u runs from `from` to `to`.
 * The mark moves the line by the sum of B_i(u) times the shift of nodes[i], with B the uniform cubic B-spline basis. */
typedef struct fl_piece {
    fleuron_point points_mm[4]; /* Bezier, unmarked, every modifier applied */
    float widths_mm[4];         /* Bezier too */
    float from, to;
    uint32_t nodes[4];
    bool continues; /* it starts where the piece before it ends */
    bool doubtful;  /* shaped by a font or picture that is not the pinned one, so no verdict may use it */
} fl_piece;

/* A microtext letter, which rides on a line and moves with its mark at u. */
typedef struct fl_rider {
    uint32_t first_path, path_count;
    uint32_t nodes[4];
    float u;
} fl_rider;

/* What one ink draws in one step. Pieces with FLEURON_PAPER for ink are white lines in a solid. */
typedef struct fl_part {
    size_t ink;
    fleuron_role role;
    /* Marked lines. Where there are riders the pieces are not painted: they follow the middle of the riders,
     * at the width of a line that holds as much ink. */
    FL_LIST(fl_piece) pieces;
    float line_width_mm; /* pieces of just this width are stroked, and the others filled */
    FL_LIST(fl_rider) riders;
    /* Outlines, or strokes of this width. Without riders they carry no mark. */
    FL_LIST(fleuron_path) paths;
    double path_stroke_mm;
    FL_LIST(fl_glyph_run) runs;
} fl_part;

typedef struct fl_drawing {
    fl_arena arena;
    size_t layer;
    uint32_t side;
    fleuron_pass pass;
    bool varies; /* its unmarked geometry depends on the document */
    FL_LIST(fl_part) parts;
    FL_LIST(fl_line) lines;
    FL_LIST(fl_node) nodes;          /* a multiple of 8; those that no piece names are hidden or padding */
    FL_LIST(fleuron_point) flaws_mm; /* the deliberate errors in its microtext */
} fl_drawing;

#endif
