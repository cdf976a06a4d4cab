#include "check/margins.h"

#include "artwork/geometry.h"

fl_margins fl_margins_empty(void) {
    return (fl_margins){.gap_mm = {INFINITY, INFINITY, INFINITY, INFINITY}};
}

void fl_margins_add_disc(fl_margins *margins, const fleuron_page *page, fleuron_point centre, double radius_mm) {
    const double gaps_mm[] = {centre.x, centre.y, page->width_mm - centre.x, page->height_mm - centre.y};
    for (size_t edge = 0; edge < FL_EDGE_COUNT; edge++) {
        if (gaps_mm[edge] - radius_mm < margins->gap_mm[edge]) {
            margins->gap_mm[edge] = gaps_mm[edge] - radius_mm;
            margins->place_mm[edge] = centre;
        }
    }
}

static void add_path(fl_margins *margins, const fleuron_page *page, const fleuron_path *path, double radius_mm) {
    fl_margins_add_disc(margins, page, path->points_mm[0], radius_mm);
    for (size_t i = 0; i < path->segment_count; i++) {
        fl_margins_add_disc(margins, page, fl_cubic_at(&path->points_mm[3 * i], 0.5), radius_mm);
        fl_margins_add_disc(margins, page, path->points_mm[3 * i + 3], radius_mm);
    }
}

void fl_margins_add_layer(fl_margins *margins, const fleuron_artwork *artwork, size_t side, size_t layer) {
    for (size_t i = 0; i < artwork->sides[side].count; i++) {
        const fleuron_paint *paint = &artwork->sides[side].items[i].paint;
        const bool shows = paint->ink != FLEURON_PAPER || paint->role == FLEURON_ROLE_TYPE;
        for (size_t j = 0; shows && paint->layer == layer && j < paint->path_count; j++) {
            add_path(margins, &artwork->page, &paint->paths[j], paint->stroke_width_mm / 2);
        }
    }
}
