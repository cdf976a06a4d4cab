/* Reads the offsets of a net: the range that the key picks from, and those set by hand. */
#include "design/net.h"

#include <stdlib.h>

#define STEPS(name_, member, count_, help_)                                                                            \
    FL_SETTING(name_, fl_hand_offsets, member, FL_NUMBER, .arity = FL_MANY, .most_items = (count_), .least = -10,      \
               .most = 10, .help = (help_))

static const fl_setting OFFSETS[] = {
    FL_SETTING("segments", fl_hand_offsets, segments[FLEURON_ALONG_T], FL_WHOLE, .arity = FL_MANY,
               .help = "The segments along t that they apply to, counted from 1; all if absent."),
    FL_SETTING("segments-s", fl_hand_offsets, segments[FLEURON_ALONG_S], FL_WHOLE, .arity = FL_MANY,
               .help = "Likewise along s."),
    STEPS("t", arguments[FLEURON_ALONG_T], 3, "Added to t1, t2 and t3, in the units of the knots. Any left out are 0."),
    STEPS("s", arguments[FLEURON_ALONG_S], 3, "Added to s1, s2 and s3."),
    STEPS("ratios", ratios[FLEURON_ALONG_T], 6,
          "Added to the ratios l1 to l6 of the recurrence in t. Literal form only."),
    STEPS("complements", complements[FLEURON_ALONG_T], 6,
          "Added to 1 - l1 to 1 - l6 alone, which pushes the lines from the net's origin. Literal form only."),
    STEPS("ratios-s", ratios[FLEURON_ALONG_S], 6, "As `ratios`, in s."),
    STEPS("complements-s", complements[FLEURON_ALONG_S], 6, "As `complements`, in s."),
};

const fl_group FL_OFFSETS_GROUP = {.name = "offsets",
                                   .help = "Offsets set by hand, on all segments or on chosen ones.",
                                   .size = sizeof(fl_hand_offsets),
                                   FL_SETTINGS(OFFSETS),
                                   .shorthand = "t"};

/* An offset of d makes a point's weight w + d (w' - w) / 3 or so, so uneven weights leave the key less room. */
static double weight_evenness(const fl_blueprint *blueprint) {
    double lightest = INFINITY, heaviest = 0;
    for (size_t n = 0; blueprint->weights != NULL && n < fl_blueprint_size(blueprint); n++) {
        lightest = fmin(lightest, blueprint->weights[n]);
        heaviest = fmax(heaviest, blueprint->weights[n]);
    }
    return heaviest > 0 ? lightest / heaviest : 1;
}

/* Half the shortest segment that a point's offsets can feel. They move a Bezier point three times as far. */
static double room_of(const fl_axis *axis, size_t point) {
    const double *knots = axis->spans[axis->homes[point].span].knots;
    double shortest = knots[3] - knots[2];
    for (int n = 0; n < 5; n++) {
        shortest = knots[n + 1] > knots[n] ? fmin(shortest, knots[n + 1] - knots[n]) : shortest;
    }
    return axis->point_count == 1 ? 0 : shortest / (axis->basis == FLEURON_BASIS_BSPLINE ? 2 : 6);
}

bool fl_open_to_key(fl_reader *reader, double variety, fl_blueprint *blueprint) {
    fleuron_net *net = fl_blueprint_open(blueprint, reader->error);
    if (net == NULL) {
        return false;
    }
    const double share = variety * weight_evenness(blueprint);
    for (size_t n = 0; n < fl_blueprint_size(blueprint); n++) {
        const double t = share * room_of(&net->t, n / net->s.point_count);
        const double s = share * room_of(&net->s, n % net->s.point_count);
        blueprint->boxes[n] = (fl_offset_box){{{-t, 0, -t}, {-s, 0, -s}}, {{t, 0, t}, {s, 0, s}}};
    }
    fleuron_net_free(net);
    return true;
}

static bool check_entry(fl_reader *reader, const fl_hand_offsets *entry, const fleuron_net *net, fl_form form) {
    for (fleuron_direction way = FLEURON_ALONG_T; way <= FLEURON_ALONG_S; way++) {
        const size_t steps = entry->ratios[way].count + entry->complements[way].count;
        const size_t count = fleuron_net_segment_count(net, way);
        if (fleuron_net_point_count(net, way) == 1 && steps + entry->arguments[way].count > 0) {
            return fl_refuse(reader, entry->line, "a curve has no s; offset its `t`");
        }
        if (steps > 0 && form != FL_FORM_LITERAL) {
            return fl_refuse(reader, entry->line, "ratios and complements belong to one segment; add `form: literal`");
        }
        for (size_t n = 0; n < entry->segments[way].count; n++) {
            const unsigned segment = entry->segments[way].items[n];
            if (segment < 1 || segment > count) {
                return fl_refuse(reader, entry->line, "there is no segment %u along %s; choose from 1 to %zu", segment,
                                 way == FLEURON_ALONG_T ? "t" : "s", count);
            }
        }
    }
    return true;
}

static void add_numbers(double *sums, fl_numbers numbers) {
    for (size_t n = 0; n < numbers.count; n++) {
        sums[n] += numbers.items[n];
    }
}

static bool add_entry(fl_reader *reader, const fl_hand_offsets *entry, const fleuron_net *net,
                      fl_blueprint *blueprint) {
    const size_t rows = net->t.span_count, columns = net->s.span_count;
    const fl_selection *t = &entry->segments[FLEURON_ALONG_T], *s = &entry->segments[FLEURON_ALONG_S];
    bool *chosen = calloc(rows + columns, sizeof *chosen);
    if (chosen == NULL) {
        return fl_fail_memory(reader->error);
    }
    for (size_t n = 0; n < t->count + s->count; n++) {
        chosen[n < t->count ? t->items[n] - 1 : rows + s->items[n - t->count] - 1] = true;
    }
    for (size_t n = 0; n < 2 * rows * columns; n++) {
        const size_t patch = n / 2, way = n % 2;
        if ((t->count == 0 || chosen[patch / columns]) && (s->count == 0 || chosen[rows + patch % columns])) {
            add_numbers(blueprint->by_hand[patch][way].arguments, entry->arguments[way]);
            add_numbers(blueprint->by_hand[patch][way].ratios, entry->ratios[way]);
            add_numbers(blueprint->by_hand[patch][way].complements, entry->complements[way]);
        }
    }
    free(chosen);
    return true;
}

fl_offset_box fl_blueprint_box(const fl_blueprint *blueprint, const fleuron_net *net, size_t point, double hand_share) {
    const size_t i = net->t.homes[point / net->s.point_count].span, j = net->s.homes[point % net->s.point_count].span;
    const fleuron_steps *hand = blueprint->by_hand[i * net->s.span_count + j];
    fl_offset_box box = blueprint->boxes[point];
    for (int n = 0; blueprint->form == FL_FORM_JOINED && n < 3; n++) {
        box.low.t[n] += hand_share * hand[FLEURON_ALONG_T].arguments[n];
        box.high.t[n] += hand_share * hand[FLEURON_ALONG_T].arguments[n];
        box.low.s[n] += hand_share * hand[FLEURON_ALONG_S].arguments[n];
        box.high.s[n] += hand_share * hand[FLEURON_ALONG_S].arguments[n];
    }
    return box;
}

static bool keeps_its_weights(const fl_blueprint *blueprint, const fleuron_net *net, fleuron_error *error) {
    bool ok = true;
    for (size_t n = 0; ok && net->rational && n < fl_blueprint_size(blueprint); n++) {
        const fl_offset_box box = fl_blueprint_box(blueprint, net, n, 1);
        fleuron_interval unused;
        ok = fleuron_net_interval(net, n / net->s.point_count, n % net->s.point_count, &box.low, &box.high, &unused,
                                  error);
    }
    return ok;
}

bool fl_read_offsets(fl_reader *reader, const fl_yaml *map, const fl_typed_net *typed, fl_blueprint *blueprint) {
    fleuron_net *net = fl_blueprint_open(blueprint, reader->error);
    if (net == NULL) {
        return fl_blame_line(reader, map->line);
    }
    blueprint->form = typed->form;
    blueprint->segment_counts[FLEURON_ALONG_T] = net->t.span_count;
    blueprint->segment_counts[FLEURON_ALONG_S] = net->s.span_count;
    blueprint->by_hand = fl_arena_new(reader->arena, net->t.span_count * net->s.span_count, sizeof *blueprint->by_hand);
    bool ok = blueprint->by_hand != NULL || fl_fail_memory(reader->error);
    for (size_t n = 0; ok && n < typed->offsets.count; n++) {
        const fl_hand_offsets *entry = &typed->offsets.items[n];
        ok = check_entry(reader, entry, net, typed->form) && add_entry(reader, entry, net, blueprint);
    }
    ok = ok && (keeps_its_weights(blueprint, net, reader->error) || fl_blame_line(reader, fl_line_of(map, "offsets")));
    fleuron_net_free(net);
    return ok;
}

bool fl_settle_variety(fl_reader *reader, const fl_yaml *map, fl_typed_net *typed) {
    if (typed->form == FL_FORM_LITERAL && typed->variety > 0 && fl_yaml_find(map, "variety") != NULL) {
        return fl_refuse(reader, fl_line_of(map, "variety"),
                         "the key shapes only the joined form; remove `variety` or `form: literal`");
    }
    typed->variety = typed->form == FL_FORM_LITERAL ? 0 : typed->variety;
    return true;
}
