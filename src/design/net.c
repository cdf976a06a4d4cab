/* Reads a typed net: its axes, points and weights. */
#include "design/net.h"

#include "design/design.h"

static const char *const BASES[] = {"b-spline", "bezier", "said-ball", NULL};
static const char *const ENDS[] = {"open", "clamped", "closed", NULL};

static const fl_setting AXIS[] = {
    FL_SETTING("basis", fl_axis_settings, basis, FL_CHOICE, .fallback = "b-spline", .choices = BASES,
               .help = "`bezier` and `said-ball` take three points to a segment, and one more unless closed."),
    FL_SETTING("ends", fl_axis_settings, ends, FL_CHOICE, .fallback = "open", .choices = ENDS,
               .help = "A `clamped` B-spline touches its end points. A `closed` net doesn't repeat its first point."),
    FL_SETTING("knots", fl_axis_settings, knots, FL_NUMBER, .arity = FL_MANY,
               .help = "Evenly spaced if absent. A B-spline of n points takes n + 4, or n + 1 if closed; the other "
                       "bases take the ends of their segments."),
};

const fl_group FL_AXIS_GROUP = {.name = "axis",
                                .help = "How the points of a net are blended in one direction.",
                                .size = sizeof(fl_axis_settings),
                                FL_SETTINGS(AXIS),
                                .shorthand = "ends"};

static const char *const FORMS[] = {"joined", "literal", NULL};

#define WEIGHTS                                                                                                        \
    FL_SETTING("weights", fl_typed_net, weights, FL_NUMBER, .arity = FL_ROWS,                                          \
               .help = "One for each point, above zero. A heavier point draws the lines towards it.")

static const fl_setting NET[] = {
    FL_SETTING("net", fl_typed_net, points, FL_VECTOR, .arity = FL_ROWS,
               .help = "Control points: a list of [x, y] for a curve; rows of [x, y, z] for a surface, each row "
                       "running along t, with z upwards."),
    WEIGHTS,
    FL_INCLUDED(fl_typed_net, along, FL_AXIS_GROUP),
    FL_SETTING("variety", fl_typed_net, variety, FL_NUMBER, .fallback = "0.6", .least = 0, .most = 1,
               .help = "How far the key may reshape the net. With 0 it only marks the lines."),
    FL_SETTING("offsets", fl_typed_net, offsets, FL_GROUP, .arity = FL_MANY, .most_items = 200,
               .group = &FL_OFFSETS_GROUP, .help = "Your own offsets, which are added to the key's."),
    FL_SETTING("form", fl_typed_net, form, FL_CHOICE, .fallback = "joined", .choices = FORMS,
               .help = "`joined` offsets each control point's arguments, and the lines stay whole. `literal` offsets "
                       "each segment's, which opens gaps; the key then only marks the lines."),
    FL_SETTING("show-net", fl_typed_net, show_ink, FL_INK, .fallback = "none", .or_none = true,
               .help = "Draws the net and its points in this ink, and dots where the offsets take them."),
};

const fl_group FL_NET_GROUP = {.name = "net",
                               .help = "A fixed control net, and the offsets at which its blossom is taken.",
                               .size = sizeof(fl_typed_net),
                               FL_SETTINGS(NET)};

static const fl_setting GUIDE[] = {
    FL_SETTING("net", fl_typed_net, points, FL_VECTOR, .arity = FL_ROWS, .most_items = 500,
               .help = "In place of `size`: points [x, y], measured from `at`, for a rosette's outline or the middle "
                       "of a border. Only a band's is open."),
    WEIGHTS,
    FL_INCLUDED(fl_typed_net, along, FL_AXIS_GROUP),
};

const fl_group FL_GUIDE_GROUP = {.name = "guide",
                                 .help = "A typed curve that a rosette or a border follows.",
                                 .size = sizeof(fl_typed_net),
                                 FL_SETTINGS(GUIDE)};

bool fl_blame_line(fl_reader *reader, size_t line) {
    if (reader->error != NULL && reader->error->status == FLEURON_ERROR_ARGUMENT) {
        reader->error->status = FLEURON_ERROR_DESIGN;
        fl_error_prefix(reader->error, "%s:%zu: ", reader->design->path, line);
    }
    return false;
}

fleuron_net *fl_blueprint_open(const fl_blueprint *blueprint, fleuron_error *error) {
    const fleuron_axis *across = &blueprint->axes[FLEURON_ALONG_S];
    return fleuron_net_new(blueprint->axes, across->point_count > 1 ? across : NULL, blueprint->points,
                           blueprint->weights, error);
}

bool fl_allocate_net(fl_reader *reader, fl_blueprint *blueprint) {
    blueprint->points = fl_arena_new(reader->arena, fl_blueprint_size(blueprint), sizeof *blueprint->points);
    blueprint->boxes = fl_arena_new(reader->arena, fl_blueprint_size(blueprint), sizeof *blueprint->boxes);
    blueprint->periods[FLEURON_ALONG_T] = blueprint->axes[FLEURON_ALONG_T].point_count;
    blueprint->periods[FLEURON_ALONG_S] = blueprint->axes[FLEURON_ALONG_S].point_count;
    return (blueprint->points != NULL && blueprint->boxes != NULL) || fl_fail_memory(reader->error);
}

bool fl_read_axis(fl_reader *reader, const fl_yaml *map, const fl_axis_settings *settings, size_t count,
                  size_t points_line, fleuron_axis *axis) {
    *axis = (fleuron_axis){.basis = settings->basis, .ends = settings->ends, .point_count = count};
    if (!fleuron_axis_check(axis, reader->error)) {
        return fl_blame_line(reader, points_line);
    }
    axis->knots = settings->knots.items;
    axis->knot_count = settings->knots.count;
    return fleuron_axis_check(axis, reader->error) || fl_blame_line(reader, fl_line_of(map, "knots"));
}

static size_t weight_line(const fl_yaml *map, size_t row, size_t column) {
    const fl_yaml *given = fl_yaml_find(map, "weights");
    const fl_yaml *list = given->items[0]->kind == FL_YAML_LIST ? given->items[row] : given;
    return list->items[column]->line;
}

static bool read_weights(fl_reader *reader, const fl_yaml *map, const fl_typed_net *typed, fl_blueprint *blueprint) {
    const size_t rows = typed->points.count, columns = typed->points.columns;
    if (typed->weights.count != rows || typed->weights.columns != columns) {
        return fl_refuse(reader, fl_line_of(map, "weights"),
                         "there are %zu by %zu weights for %zu by %zu points; give each point one weight",
                         typed->weights.count, typed->weights.columns, rows, columns);
    }
    blueprint->weights = fl_arena_new(reader->arena, rows * columns, sizeof *blueprint->weights);
    if (blueprint->weights == NULL) {
        return fl_fail_memory(reader->error);
    }
    for (size_t n = 0; n < rows * columns; n++) {
        const double weight = typed->weights.items[n];
        if (weight < 1e-5) {
            return fl_refuse(reader, weight_line(map, n / columns, n % columns), "weight %zu of its row is %s",
                             n % columns + 1,
                             weight <= 0 ? "zero or less; give every point a weight above zero, such as 1"
                                         : "too small; use at least 0.00001");
        }
        blueprint->weights[n % columns * rows + n / columns] = weight;
    }
    return true;
}

bool fl_read_points(fl_reader *reader, const fl_yaml *map, const fl_typed_net *typed, fl_blueprint *blueprint) {
    if (!fl_allocate_net(reader, blueprint)) {
        return false;
    }
    const size_t rows = typed->points.count, columns = typed->points.columns;
    for (size_t n = 0; n < rows * columns; n++) {
        blueprint->points[n % columns * rows + n / columns] = typed->points.items[n];
    }
    return fl_yaml_find(map, "weights") == NULL || read_weights(reader, map, typed, blueprint);
}

bool fl_read_curve(fl_reader *reader, const fl_yaml *map, const fl_typed_net *typed, double scale,
                   fl_blueprint *blueprint) {
    const size_t line = fl_line_of(map, "net");
    if (typed->points.count != 1) {
        return fl_refuse(reader, line, "a curve needs one list of points: `net: [[0, 0], [10, 20], ...]`");
    }
    for (size_t n = 0; n < typed->points.columns; n++) {
        fleuron_vector *point = &typed->points.items[n];
        *point = (fleuron_vector){scale * point->x, scale * point->y, 0};
    }
    blueprint->axes[FLEURON_ALONG_S].point_count = 1;
    return fl_read_axis(reader, map, &typed->along, typed->points.columns, line, blueprint->axes) &&
           fl_read_points(reader, map, typed, blueprint);
}

bool fl_read_guide(fl_reader *reader, const fl_yaml *map, bool closed, fl_typed_net *typed, fl_blueprint *blueprint) {
    static const char *const SETTINGS[] = {"basis", "ends", "knots", "weights", NULL};
    if (fl_yaml_find(map, "net") == NULL) {
        return fl_lacks(reader, map, SETTINGS, "a layer that has no `net`");
    }
    if (fl_yaml_find(map, "ends") != NULL && closed != (typed->along.ends == FLEURON_ENDS_CLOSED)) {
        return fl_refuse(reader, fl_line_of(map, "ends"),
                         "a band's net is open or clamped, and any other is closed; remove `ends`");
    }
    typed->along.ends = closed ? FLEURON_ENDS_CLOSED : typed->along.ends;
    return fl_read_curve(reader, map, typed, 1, blueprint);
}
