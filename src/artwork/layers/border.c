/* The border layer. A frame is one closed carrier, so its pattern turns each corner without a joint. */
#include "artwork/layers/nest.h"

static const double QUARTER = FL_TAU / 4;

/* Whole lobes on each side and each corner, with the middle of one on each corner's diagonal. */
typedef struct frame {
    fleuron_point half_mm; /* from the centre to the centres of the corners */
    double radius_mm, lobe_mm;
    size_t top_lobes, side_lobes, corner_lobes;
} frame;

static size_t lobes_of_parity(double lobes, size_t parity) {
    return parity % 2 == 1 ? 2 * fl_count((lobes + 1) / 2) - 1 : 2 * fl_count(lobes / 2);
}

/* How deep the inner edge can lie, with both edges' lobes. */
static double deepest_mm(const fl_nest_layer *border, double lobe_mm) {
    const fl_edge *last = border->rings.items[border->rings.count - 1].edge;
    const fl_edge usual = {.motif = fl_envelope_rise(&border->edge) > 0 ? FL_MOTIF_WAVE : FL_MOTIF_PLAIN};
    const double most_mm = FL_MOST_BORDER_RISE * border->depth_mm;
    return border->depth_mm + fl_edge_rise_mm(&border->edge, lobe_mm, most_mm) +
           fl_edge_rise_mm(last != NULL ? last : &usual, lobe_mm, most_mm);
}

/* The radius at which a corner's lobes are as long as those of the short sides, and its inside has room. */
static void choose_corner(const fl_nest_layer *border, frame *f) {
    const double depth_mm = border->depth_mm;
    const double across_mm = fl_min(border->size_mm.x, border->size_mm.y) - depth_mm;
    const size_t fewest = fl_count(QUARTER * 1.1 * depth_mm / border->lobe_mm + 0.3);
    for (f->corner_lobes = fewest;; f->corner_lobes++) {
        const double turning = 2 * (double)f->corner_lobes / QUARTER;
        const size_t straight = lobes_of_parity(fl_max(across_mm / border->lobe_mm - turning, 0), f->corner_lobes);
        f->lobe_mm = across_mm / ((double)straight + turning);
        f->radius_mm = (turning * f->lobe_mm + depth_mm) / 2;
        if (f->radius_mm >= deepest_mm(border, f->lobe_mm) + depth_mm / 5 || f->corner_lobes == fewest + 4) {
            return;
        }
    }
}

static frame measure_frame(const fl_nest_layer *border) {
    frame f = {.lobe_mm = border->lobe_mm};
    if (border->corner_mm > 0) {
        const double room_mm = fl_min(border->size_mm.x, border->size_mm.y) / 2;
        const double least_mm = fl_min(deepest_mm(border, f.lobe_mm) + border->depth_mm / 10, room_mm - 0.1);
        f.radius_mm = fl_max(fl_min(border->corner_mm + border->depth_mm, room_mm - f.lobe_mm / 2), least_mm);
        f.corner_lobes = fl_count(QUARTER * (f.radius_mm - border->depth_mm / 2) / f.lobe_mm);
    } else {
        choose_corner(border, &f);
    }
    f.half_mm = (fleuron_point){border->size_mm.x / 2 - f.radius_mm, border->size_mm.y / 2 - f.radius_mm};
    f.top_lobes = lobes_of_parity(2 * f.half_mm.x / f.lobe_mm, f.corner_lobes);
    f.side_lobes = lobes_of_parity(2 * f.half_mm.y / f.lobe_mm, f.corner_lobes);
    return f;
}

/* The top right quarter is worked out, and the others mirror it. */
static fl_guide_point frame_at(const void *context, double share) {
    const frame *f = context;
    const double top = (double)f->top_lobes / 2;
    const double corner = (double)f->corner_lobes;
    const double side = (double)f->side_lobes / 2;
    const double turn = share - floor(share);
    const double right_half = turn <= 0.5 ? turn : 1 - turn;
    const double lobes = 4 * (right_half <= 0.25 ? right_half : 0.5 - right_half) * (top + corner + side);
    const fleuron_point direction = fl_direction(fl_clamp((lobes - top) / corner, 0, 1) / 4);
    const fleuron_point signs = {turn <= 0.5 ? 1 : -1, right_half <= 0.25 ? -1 : 1};
    const fleuron_point outward = {signs.x * direction.y, signs.y * direction.x};
    const fleuron_point spine = {signs.x * f->half_mm.x * fl_min(1, lobes / top),
                                 signs.y * f->half_mm.y * fl_min(1, (top + corner + side - lobes) / side)};
    return (fl_guide_point){fl_along(spine, outward, f->radius_mm), fl_times(outward, -1)};
}

static fl_guide_point band_at(const void *context, double share) {
    const fl_nest_layer *border = context;
    return (fl_guide_point){{(share - 0.5) * border->size_mm.x, 0}, {0, 1}};
}

bool fl_sketch_border(const fl_workshop *shop, const fl_seed *shape, fl_sketch *sketch) {
    const fl_nest_layer *border = (const fl_nest_layer *)shop->layer;
    const bool typed = border->guide.points != NULL;
    fl_guide guide = {.closed = border->form != FL_BORDER_BAND, .is_middle = typed || border->form == FL_BORDER_BAND};
    if (typed || border->form == FL_BORDER_OVAL) {
        fl_track track;
        if (!fl_track_init(shop, &track, guide.closed)) {
            return false;
        }
        guide.at = fl_track_at;
        guide.context = &track;
        guide.tightest_mm = typed ? 0 : fl_oval_end_radius_mm(border->size_mm);
        guide.length_mm = track.length_mm - (typed ? 0 : FL_TAU * border->depth_mm / 2);
        guide.lobes = guide.closed ? 4 * fl_count(guide.length_mm / border->lobe_mm / 4)
                                   : fl_count(guide.length_mm / border->lobe_mm);
        return (guide.length_mm >= 1 ||
                fl_fail_layer(shop, border->layer.line, "the net has no length; spread its points out")) &&
               fl_sketch_nest(shop, shape, &guide, sketch);
    }
    if (border->form == FL_BORDER_BAND) {
        guide.at = band_at;
        guide.context = border;
        guide.length_mm = border->size_mm.x;
        guide.lobes = lobes_of_parity(guide.length_mm / border->lobe_mm, 0);
        return fl_sketch_nest(shop, shape, &guide, sketch);
    }
    const frame f = measure_frame(border);
    guide.at = frame_at;
    guide.context = &f;
    guide.tightest_mm = f.radius_mm;
    guide.length_mm = 4 * (f.half_mm.x + f.half_mm.y) + FL_TAU * (f.radius_mm - border->depth_mm / 2);
    guide.lobes = 2 * (f.top_lobes + f.side_lobes) + 4 * f.corner_lobes;
    return fl_sketch_nest(shop, shape, &guide, sketch);
}
