#include "drawn.h"

#include <glib.h>

fleuron_design *parse_layers(unsigned id, const char *layers, fleuron_error *error) {
    char *yaml = g_strdup_printf("format: 1\nid: test-%u\npage: 100 x 100 mm\nlayers:\n%s\n", id, layers);
    fleuron_design *design = fleuron_design_parse(yaml, strlen(yaml), "test.yaml", error);
    g_free(yaml);
    return design;
}

static void add_dots(dots *found, const fleuron_point points[4], const float widths[4], dot kind, double step_mm) {
    const fleuron_point swell[4] = {{widths[0], 0}, {widths[1], 0}, {widths[2], 0}, {widths[3], 0}};
    const size_t steps = 1 + (size_t)(1.5 * fl_cubic_length(points) / step_mm);
    for (size_t n = 0; n <= steps; n++) {
        kind.at_mm = fl_cubic_at(points, (double)n / (double)steps);
        kind.width_mm = fl_cubic_at(swell, (double)n / (double)steps).x;
        if (!isfinite(kind.at_mm.x + kind.at_mm.y + kind.width_mm) || !FL_APPEND(*found, kind)) {
            cr_assert_fail("a point is not finite, or memory ran out");
        }
        kind.continues = true;
    }
}

static void add_part(dots *found, const fl_part *part, double step_mm) {
    for (const fl_piece *piece = part->pieces.items; piece != part->pieces.items + part->pieces.count; piece++) {
        add_dots(found, piece->points_mm, piece->widths_mm, (dot){.continues = piece->continues, .marked = true},
                 step_mm);
    }
    const float width = (float)part->path_stroke_mm;
    for (size_t i = 0; width > 0 && i < part->paths.count; i++) {
        for (size_t n = 0; n < part->paths.items[i].segment_count; n++) {
            add_dots(found, part->paths.items[i].points_mm + 3 * n, (float[]){width, width, width, width},
                     (dot){.continues = n > 0}, step_mm);
        }
    }
}

dots draw_design(const fleuron_design *design, double step_mm) {
    fleuron_error error;
    fleuron_key *key = fleuron_key_load(DEMO_KEY, NULL, &error);
    fleuron_layout *layout = key != NULL ? fleuron_layout_new(design, key, 1, &error) : NULL;
    fl_plan *plan = layout != NULL ? fl_plan_new(layout, NULL, 1, &error) : NULL;
    cr_assert_not_null(plan, "%s", error.message);
    dots found = {0};
    for (size_t i = 0; i < plan->drawing_count; i++) {
        for (size_t n = 0; n < plan->drawings[i]->parts.count; n++) {
            add_part(&found, &plan->drawings[i]->parts.items[n], step_mm);
        }
    }
    fl_plan_free(plan);
    fleuron_layout_free(layout);
    fleuron_key_free(key);
    return found;
}

dots draw_layers(unsigned id, const char *layers, double step_mm) {
    fleuron_error error;
    fleuron_design *design = parse_layers(id, layers, &error);
    cr_assert_not_null(design, "%s", error.message);
    const dots found = draw_design(design, step_mm);
    fleuron_design_free(design);
    return found;
}
