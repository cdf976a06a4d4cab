/* The lobed edges between rings: a motif, reshaped by the key. */
#ifndef FL_ARTWORK_ENVELOPE_H
#define FL_ARTWORK_ENVELOPE_H

#include "artwork/sketch.h"
#include "design/ornaments.h"

enum {
    FL_ENVELOPE_UNITS = 4
};

/* How far an edge lies outside its mean, from -1 to 1, at `count` even steps over one lobe, starting from its middle.
 * `units` are the key's, or NULL for the motif alone. Every key gives a lobe with mirror symmetry. */
void fl_envelope_lobe(const fl_edge *edge, double variety, const double *units, double *heights, size_t count);

/* The rise that suits its motif, as a share of the lobe's length. */
double fl_envelope_rise(const fl_edge *edge);

/* As a share of a border's depth, for an edge that gives no `rise`. */
#define FL_MOST_BORDER_RISE 0.16

/* The edge's own, or what suits its lobes up to `most_mm`. A plain edge has none. */
double fl_edge_rise_mm(const fl_edge *edge, double lobe_mm, double most_mm);

#endif
