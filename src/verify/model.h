/* What one side of a document should look like without its mark, in the forms that the verifier needs. */
#ifndef FL_VERIFY_MODEL_H
#define FL_VERIFY_MODEL_H

#include "artwork/plan.h"
#include "verify/grid.h"

enum {
    FL_PLATE_PX_PER_MM = 12,
    FL_GUIDE_PX_PER_MM = 6,
    FL_MOST_PASSES = 2
};

/* One ink of one pass, less what darker inks cover. */
typedef struct fl_plate {
    size_t ink;
    float darkness; /* of the solid ink, 0 to 1 */
    uint8_t *coverage;
} fl_plate;

/* A visible piece of a marked line. */
typedef struct fl_trace {
    const fl_piece *piece;
    const fl_node *nodes; /* its drawing's */
    uint32_t first_node;  /* of its drawing, within the pass */
    int plate;            /* FL_WHITE_LINE for a white line */
    bool lettered, own;
} fl_trace;

enum {
    FL_WHITE_LINE = -1
};

/* What one run through the press puts on the side. */
typedef struct fl_print {
    fleuron_pass pass;
    FL_LIST(const fl_drawing *) drawings;
    size_t node_count; /* the drawings' nodes, one drawing after another */
    FL_LIST(fl_plate) plates;
    fl_plane guide;      /* lightness, equalised, to register by */
    int guide_px_per_mm; /* FL_GUIDE_PX_PER_MM, or the plates' own where most lines lie too close for that */
    bool is_elusive;     /* most lines are too close, too pale or on a solid, so not finding them proves nothing */
    double distinctness; /* by what share a large patch, on average, fits its next best place worse than its own */
    /* For each cell: */
    float *detail;       /* the guide's mean square */
    float *lightened;    /* the share in which a paler ink lies on a solid */
    float *marked_mm;    /* length of marked line */
    float *own_mm;       /* how much of that takes its shape from the document */
    size_t *first_trace; /* with one more at the end */
    fl_trace *traces;    /* those that touch each cell, cell after cell */
    double marked_area;  /* in cells */
} fl_print;

typedef struct fl_model {
    size_t side;
    fl_grid grid;
    int plate_width, plate_height;
    fl_print prints[FL_MOST_PASSES]; /* those with marked lines; the one with the larger marked area first */
    int print_count;
    fl_plane lightness;        /* of all the ink, at FL_GUIDE_PX_PER_MM */
    bool has_unmarked_reverse; /* the sheet has another side, with no marked line */
} fl_model;

/* The plan must outlive the model. A side with no marked line gets no prints. */
bool fl_model_make(const fl_plan *plan, size_t side, unsigned threads, fl_model *model, fleuron_error *error);
void fl_model_release(fl_model *model);

/* Whether most lines of some print lie under about 0.4 mm apart. */
bool fl_model_has_close_lines(const fl_model *model);

/* How fully a cell counts as marked area, 0 to 1: a few millimetres of line are enough. */
static inline double fl_print_marked_share(const fl_print *print, int cell) {
    return fl_clamp_double(print->marked_mm[cell] / (3.0 * FL_CELL_MM), 0, 1);
}

/* Whether a cell has enough fine detail to be registered by itself. */
static inline bool fl_print_has_detail(const fl_print *print, int cell) {
    return print->detail[cell] > 0.1F;
}

/* One family of lines has about 0.1 or less; crossing families and ornaments, 0.4 or more. */
#define FL_LEAST_DISTINCTNESS 0.25

static inline bool fl_print_is_even(const fl_print *print) {
    return print->distinctness < FL_LEAST_DISTINCTNESS;
}

/* Spot inks overprint, and then a pale line on a solid is darker than it, where the model has it lighter. */
static inline bool fl_print_may_invert(const fl_print *print, int cell) {
    return print->lightened[cell] > 0.04F;
}

/* Fills `to` with coverage, 0 to 1, from the plate's pixels at (left, top) onwards. False when it holds no ink. */
bool fl_plate_crop(const fl_model *model, const fl_plate *plate, int left, int top, fl_plane to);

/* Lists the print's pieces by cell. False when memory runs out. */
bool fl_print_list_traces(fl_print *print, const fl_grid *grid);

/* Near enough to space samples by. */
double fl_piece_length_mm(const fl_piece *piece);

#endif
