/* Settings of a typed net, and of the offsets at which its blossom is taken. */
#ifndef FL_DESIGN_NET_H
#define FL_DESIGN_NET_H

#include "design/setting.h"
#include "spline/bounds.h"

typedef struct fl_axis_settings {
    size_t line;
    fleuron_basis basis;
    fleuron_ends ends;
    FL_ARRAY(double) knots;
} fl_axis_settings;

typedef FL_ARRAY(double) fl_numbers;
typedef FL_ARRAY(unsigned) fl_selection;

/* Each pair is by fleuron_direction. */
typedef struct fl_hand_offsets {
    size_t line;
    fl_selection segments[2];
    fl_numbers arguments[2], ratios[2], complements[2];
} fl_hand_offsets;

typedef enum fl_form {
    FL_FORM_JOINED,
    FL_FORM_LITERAL
} fl_form;

typedef struct fl_typed_net {
    size_t line;
    FL_GRID(fleuron_vector) points; /* each row runs along t */
    FL_GRID(double) weights;
    fl_axis_settings along;
    fl_form form;
    FL_ARRAY(fl_hand_offsets) offsets;
    double variety;
    size_t show_ink; /* or FL_NO_INK */
} fl_typed_net;

/* A checked net as fleuron_net_new() takes it, with what the key and the designer do to it. The design owns it. */
typedef struct fl_blueprint {
    fleuron_axis axes[2]; /* by fleuron_direction; a curve has one point along s */
    fleuron_vector *points;
    double *weights;             /* or NULL */
    fl_offset_box *boxes;        /* for each point, the range that the key picks from */
    size_t periods[2];           /* its picks repeat after so many points */
    fleuron_steps (*by_hand)[2]; /* for each patch, along t and s */
    size_t segment_counts[2];
    fl_form form;
} fl_blueprint;

extern const fl_group FL_AXIS_GROUP, FL_NET_GROUP, FL_GUIDE_GROUP, FL_OFFSETS_GROUP;

static inline size_t fl_blueprint_size(const fl_blueprint *blueprint) {
    return blueprint->axes[FLEURON_ALONG_T].point_count * blueprint->axes[FLEURON_ALONG_S].point_count;
}

fleuron_net *fl_blueprint_open(const fl_blueprint *blueprint, fleuron_error *error);

/* The offsets that a point of the opened net can have: the key's range, plus that share of the joined form's hand
 * offsets. A point takes those of its home segment. */
fl_offset_box fl_blueprint_box(const fl_blueprint *blueprint, const fleuron_net *net, size_t point, double hand_share);

/* Makes room for the points and boxes of axes that are already set. */
bool fl_allocate_net(fl_reader *reader, fl_blueprint *blueprint);

/* Checks an axis of `count` points. `map` holds its settings, and `points_line` is where the points are typed. */
bool fl_read_axis(fl_reader *reader, const fl_yaml *map, const fl_axis_settings *settings, size_t count,
                  size_t points_line, fleuron_axis *axis);

/* Fills in the points and weights of a net whose axes are set. */
bool fl_read_points(fl_reader *reader, const fl_yaml *map, const fl_typed_net *typed, fl_blueprint *blueprint);

/* Both of those for one list of points on the page, multiplied by `scale`. */
bool fl_read_curve(fl_reader *reader, const fl_yaml *map, const fl_typed_net *typed, double scale,
                   fl_blueprint *blueprint);

/* The curve of FL_GUIDE_GROUP. Without a `net`, the blueprint keeps no points. */
bool fl_read_guide(fl_reader *reader, const fl_yaml *map, bool closed, fl_typed_net *typed, fl_blueprint *blueprint);

/* The literal form has no variety. */
bool fl_settle_variety(fl_reader *reader, const fl_yaml *map, fl_typed_net *typed);

/* Lets the key move each point's outer arguments by up to `variety` times half the length of its segment. */
bool fl_open_to_key(fl_reader *reader, double variety, fl_blueprint *blueprint);

/* Adds the designer's offsets, and checks that no key can then spoil a weight. */
bool fl_read_offsets(fl_reader *reader, const fl_yaml *map, const fl_typed_net *typed, fl_blueprint *blueprint);

/* Puts a library's complaint about the arguments on a line of the design. Returns false. */
bool fl_blame_line(fl_reader *reader, size_t line);

#endif
