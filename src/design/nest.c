/* Settings of rosettes and borders. */
#include "base/measure.h"
#include "base/turn.h"
#include "design/design.h"
#include "design/limits.h"
#include "design/ornaments.h"

#include <math.h>

static const char *const MOTIFS[] = {"plain", "wave",    "scallop", "star",  "petal", "ogee",
                                     "gear",  "trefoil", "crown",   "heart", NULL};

static const fl_setting EDGE[] = {
    FL_SETTING("motif", fl_edge, motif, FL_CHOICE, .fallback = "wave", .choices = MOTIFS,
               .help = "The outline of one lobe. The key reshapes all but `plain`."),
    FL_SETTING("profile", fl_edge, profile, FL_NUMBER, .arity = FL_MANY, .most_items = 32, .least = -1, .most = 1,
               .help = "Your own motif: a net of heights from the middle of a lobe to its end, which is mirrored."),
    FL_SETTING("lobes", fl_edge, lobes, FL_WHOLE, .least = 1, .most = 120,
               .help = "Lobes around a rosette (12, or the layer's, if absent). Inside a border, lobes to each "
                       "outer one."),
    FL_SETTING("rise", fl_edge, rise_mm, FL_LENGTH, .least = 0.01, .most = 200,
               .help = "How far a lobe rises and falls; chosen to suit its length if absent. A thin ring limits it."),
    FL_SETTING("stagger", fl_edge, stagger, FL_FLAG, .fallback = "false", .help = "Shifts it by half a lobe."),
};

static bool finish_edge(fl_reader *reader, const fl_yaml *map, void *value) {
    const fl_edge *edge = value;
    return edge->profile.items == NULL || edge->profile.count >= 2 ||
           fl_refuse(reader, fl_line_of(map, "profile"), "a profile needs at least two heights, such as [1, -1]");
}

static const fl_group EDGE_GROUP = {.name = "edge",
                                    .help = "The shape of an envelope. A layer's own is its outer edge.",
                                    .size = sizeof(fl_edge),
                                    FL_SETTINGS(EDGE),
                                    .shorthand = "motif",
                                    .finish = finish_edge};

static const fl_setting FINISH[] = {
    FL_INCLUDED(fl_ring, lines, FL_LINES_GROUP),
    FL_SETTING("ground", fl_ring, ground, FL_INK, .fallback = "none", .or_none = true,
               .help = "White-line work: fills the ring with this ink and reverses the weave out of it."),
    FL_SETTING("contour", fl_ring, contour_mm, FL_LENGTH, .fallback = "0.14 mm", .least = 0.01, .most = 10,
               .or_none = true, .help = "Width of the line that finishes its edges. A ring with a `ground` has none."),
};

static const fl_group FINISH_GROUP = {.name = "ring-style",
                                      .help = "How a ring is drawn. Given on the layer, it holds for every ring.",
                                      .size = sizeof(fl_ring),
                                      FL_SETTINGS(FINISH)};

static const fl_setting RING[] = {
    {.name = "", .type = FL_INCLUDE, .group = &FINISH_GROUP, .inherits = true},
    FL_SETTING("depth", fl_ring, depth_mm, FL_LENGTH, .least = 0.1, .most = FL_MOST_PAGE_MM,
               .help = "From its outer edge to its inner one. Rings without it share what is left."),
    FL_SETTING("share", fl_ring, share, FL_NUMBER, .fallback = "1", .least = 0.05, .most = 20,
               .help = "Its share of what is left."),
    FL_SETTING("overlay", fl_ring, overlay, FL_FLAG, .fallback = "false",
               .help = "Weaves over the ring before it, and takes no room."),
    FL_SETTING("edge", fl_ring, edge, FL_GROUP, .arity = FL_MAYBE, .group = &EDGE_GROUP,
               .help = "Its inner edge. If absent, a ring with a `depth` or a plain outer edge keeps that depth, and "
                       "any other swells and "
                       "narrows."),
};

static const fl_group RING_GROUP = {.name = "ring",
                                    .help = "A ring of a rosette or a band of a border, between two envelopes.",
                                    .size = sizeof(fl_ring),
                                    FL_SETTINGS(RING),
                                    .shorthand = "weave"};

#define NEST_SETTINGS                                                                                                  \
    FL_INCLUDED(fl_nest_layer, layer, FL_LAYER_GROUP), FL_INCLUDED(fl_nest_layer, modifiers, FL_MODIFIERS_GROUP),      \
        FL_INCLUDED(fl_nest_layer, ring, FINISH_GROUP), FL_INCLUDED(fl_nest_layer, edge, EDGE_GROUP),                  \
        FL_SETTING("variety", fl_nest_layer, variety, FL_NUMBER, .fallback = "0.6", .least = 0, .most = 1,             \
                   .help = "The key's share of each envelope's shape; the rest is the motif.")

static const fl_setting ROSETTE[] = {
    NEST_SETTINGS,
    FL_SETTING("size", fl_nest_layer, size_mm, FL_POINT, .fallback = "50 mm", .least = 2, .most = 2 * FL_MOST_PAGE_MM,
               .help = "Its diameter, or its width and height. No key takes it further."),
    FL_INCLUDED(fl_nest_layer, typed, FL_GUIDE_GROUP),
    FL_SETTING("hole", fl_nest_layer, hole, FL_NUMBER, .fallback = "0.25", .least = 0.02, .most = 0.98,
               .help = "The empty centre, as a share of the size."),
    FL_SETTING("rings", fl_nest_layer, rings, FL_GROUP, .arity = FL_MANY, .most_items = FL_MOST_RINGS,
               .group = &RING_GROUP, .fallback = "[{share: 0.7}, {share: 1.2}, {}]", .help = "From the outside in."),
};

static const char *const FORMS[] = {"frame", "oval", "band", NULL};

static const fl_setting BORDER[] = {
    NEST_SETTINGS,
    FL_SETTING("form", fl_nest_layer, form, FL_CHOICE, .fallback = "frame", .choices = FORMS,
               .help = "A `band` is straight, with its outer edge on top."),
    FL_SETTING("margin", fl_nest_layer, margin_mm, FL_LENGTH, .least = -50, .most = FL_MOST_PAGE_MM,
               .help = "From the trim to the outside of a frame or an oval, in place of `size`. 8 mm if absent, or "
                       "less on a small page."),
    FL_SETTING("size", fl_nest_layer, size_mm, FL_POINT, .least = 1, .most = 2 * FL_MOST_PAGE_MM,
               .help = "Outside width and height of a frame or an oval."),
    FL_SETTING("length", fl_nest_layer, length, FL_TEXT,
               .help = "A band's, as a length or a share of the page. If absent, it runs out to the bleed."),
    FL_INCLUDED(fl_nest_layer, typed, FL_GUIDE_GROUP),
    FL_SETTING("depth", fl_nest_layer, depth_mm, FL_LENGTH, .least = 0.1, .most = 500,
               .help = "From the outer edge to the inner one. 12 mm if absent, or less in a small frame or oval."),
    FL_SETTING("corner", fl_nest_layer, corner_mm, FL_LENGTH, .least = 0.2, .most = FL_MOST_PAGE_MM,
               .help = "Inside radius of a frame's corners; chosen to suit the depth if absent, and never less than "
                       "the lobes need."),
    FL_SETTING("lobe-length", fl_nest_layer, lobe_mm, FL_LENGTH, .least = 2, .most = 1000,
               .help = "Adjusted so that whole lobes fill each side and each corner. 16 mm if absent, or less in a "
                       "small frame or oval."),
    FL_SETTING("bands", fl_nest_layer, rings, FL_GROUP, .arity = FL_MANY, .most_items = FL_MOST_RINGS,
               .group = &RING_GROUP, .fallback = "[{}]", .help = "From the outside in."),
};

static bool finish_nest(fl_reader *reader, const fl_yaml *map, fl_nest_layer *nest) {
    if (nest->rings.count == 0 || nest->rings.items[0].overlay) {
        return fl_refuse(reader, map->line, "the layer needs a first ring or band that is not an overlay");
    }
    if (!fl_read_guide(reader, map, nest->form != FL_BORDER_BAND, &nest->typed, &nest->guide)) {
        return false;
    }
    bool microtext_varies = false;
    for (size_t i = 0; i < nest->rings.count; i++) {
        microtext_varies = microtext_varies || fl_lines_vary(&nest->rings.items[i].lines);
    }
    nest->layer.modifiers = &nest->modifiers;
    return fl_finish_layer(reader, map, &nest->layer, microtext_varies);
}

static bool finish_rosette(fl_reader *reader, const fl_yaml *map, void *value) {
    fl_nest_layer *rosette = value;
    rosette->layer.kind = FL_LAYER_ROSETTE;
    rosette->edge.lobes = rosette->edge.lobes > 0 ? rosette->edge.lobes : 12;
    return finish_nest(reader, map, rosette);
}

/* A band's length may be a share of the page in the band's own direction. */
static bool measure_band(fl_reader *reader, const fl_yaml *map, fl_nest_layer *band) {
    const fleuron_page *page = &reader->design->page;
    const fleuron_point along = fl_direction(band->layer.rotate_degrees / 360);
    const double across_page_mm = fabs(along.x) * page->width_mm + fabs(along.y) * page->height_mm;
    if (band->size_mm.x != 0) {
        return fl_refuse(reader, fl_line_of(map, "size"), "a band has a `length` and a `depth`, in place of `size`");
    }
    band->size_mm.x = across_page_mm + 2 * fl_overrun_mm(page);
    return band->length == NULL ||
           (fl_measure_length(band->length, across_page_mm, &band->size_mm.x) && band->size_mm.x >= 1 &&
            band->size_mm.x <= 2 * FL_MOST_PAGE_MM) ||
           fl_refuse(reader, fl_line_of(map, "length"), "`length` must be from 1 to %d mm, such as 80 mm or 100%% - 20",
                     2 * FL_MOST_PAGE_MM);
}

static bool lacks_other_forms(fl_reader *reader, const fl_yaml *map, const fl_nest_layer *border) {
    if (border->typed.points.count > 0) {
        return fl_lacks(reader, map, FL_NAMES("margin", "corner", "length"), "a `net`");
    }
    if (border->form == FL_BORDER_BAND) {
        return fl_lacks(reader, map, FL_NAMES("margin", "corner"), "`form: band`");
    }
    return fl_lacks(reader, map, FL_NAMES("length"), "a frame or an oval") &&
           (border->form != FL_BORDER_OVAL || fl_lacks(reader, map, FL_NAMES("corner"), "`form: oval`")) &&
           (border->size_mm.x == 0 || fl_lacks(reader, map, FL_NAMES("margin"), "a `size`"));
}

/* What suits A4 would fill a card. */
static void fit_defaults(const fleuron_page *page, const fl_yaml *map, fl_nest_layer *border) {
    if (fl_yaml_find(map, "margin") == NULL) {
        border->margin_mm = fmin(8, 0.06 * fmin(page->width_mm, page->height_mm));
    }
    if (border->size_mm.x == 0) {
        border->size_mm =
            (fleuron_point){page->width_mm - 2 * border->margin_mm, page->height_mm - 2 * border->margin_mm};
    }
    double usual_mm = 12;
    if (border->form != FL_BORDER_BAND && border->typed.points.count == 0) {
        usual_mm = fmin(usual_mm, fmin(border->size_mm.x, border->size_mm.y) / 9);
        usual_mm =
            border->form == FL_BORDER_OVAL ? fmin(usual_mm, fl_oval_end_radius_mm(border->size_mm) / 2) : usual_mm;
    }
    border->depth_mm = border->depth_mm > 0 ? border->depth_mm : fmax(usual_mm, 0.1);
    border->lobe_mm = border->lobe_mm > 0 ? border->lobe_mm : fmax(usual_mm * 4 / 3, 2);
}

static bool finish_border(fl_reader *reader, const fl_yaml *map, void *value) {
    fl_nest_layer *border = value;
    border->layer.kind = FL_LAYER_BORDER;
    if (border->edge.lobes > 0) {
        return fl_refuse(reader, fl_line_of(map, "lobes"), "a border's lobes follow its length; set `lobe-length`");
    }
    if (!lacks_other_forms(reader, map, border) ||
        (border->form == FL_BORDER_BAND && !measure_band(reader, map, border))) {
        return false;
    }
    fit_defaults(&reader->design->page, map, border);
    const double room_mm = (border->size_mm.x < border->size_mm.y ? border->size_mm.x : border->size_mm.y) / 2;
    if (border->form != FL_BORDER_BAND && border->typed.points.count == 0 && border->depth_mm + 0.5 > room_mm) {
        return fl_refuse(reader, fl_line_of(map, "depth"),
                         "the border is too deep for its size; lessen its `depth` or its `margin`");
    }
    return finish_nest(reader, map, border);
}

const fl_group FL_ROSETTE_GROUP = {.name = "rosette",
                                   .help = "Nested rings that share their envelopes, each with its own weave.",
                                   .size = sizeof(fl_nest_layer),
                                   FL_SETTINGS(ROSETTE),
                                   .finish = finish_rosette};

const fl_group FL_BORDER_GROUP = {.name = "border",
                                  .help = "A frame, an oval or a straight band, made of nested bands.",
                                  .size = sizeof(fl_nest_layer),
                                  FL_SETTINGS(BORDER),
                                  .finish = finish_border};
