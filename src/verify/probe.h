/* Sliding large patches of the guide over the picture, to see where each fits best. */
#ifndef FL_VERIFY_PROBE_H
#define FL_VERIFY_PROBE_H

#include "verify/mesh.h"
#include "verify/model.h"
#include "verify/picture.h"

/* One print of the model, and the picture in which it is sought. */
typedef struct fl_search {
    const fl_picture *picture; /* NULL for the print's own guide */
    const fl_print *print;
    unsigned threads;
} fl_search;

/* Agreements run up to 1. */
typedef struct fl_probe {
    int cell;
    fleuron_point move_mm; /* from where the mesh has it to where it fits best */
    double best, runner_up;
    double in_place; /* where the mesh has it */
} fl_probe;

typedef FL_LIST(fl_probe) fl_probes;

/* Replaces the list with at most `most` probes, spread over the cells that have detail and lie in the picture. */
bool fl_probe_mesh(const fl_search *search, const fl_mesh *mesh, size_t most, fl_probes *probes, fleuron_error *error);

/* Fills in the print's distinctness, by sliding its guide over itself. */
bool fl_probe_distinctness(const fl_grid *grid, fl_print *print, unsigned threads, fleuron_error *error);

#endif
