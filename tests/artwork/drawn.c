#include "drawn.h"

#include "output/raster.h"

#include <glib.h>

static drawn all[80];
static size_t drawn_count;

const drawn *try_drawing(const char *layers, const char *serial, const char *name) {
    cr_assert_lt(drawn_count, G_N_ELEMENTS(all));
    drawn *d = &all[drawn_count++];
    g_autofree char *yaml = g_strconcat(
        "format: 1\nid: test\npage: 60 x 40 mm\ninks: {one: '#000', two: '#c00'}\nlayers:\n", layers, "\n", NULL);
    d->design = fleuron_design_parse(yaml, strlen(yaml), "test.yaml", &d->error);
    cr_assert_not_null(d->design, "%s", d->error.message);
    d->key = fleuron_key_load(DEMO_KEY, NULL, NULL);
    d->document = fleuron_document_new(serial, NULL);
    cr_assert(d->key != NULL && d->document != NULL);
    cr_assert(name == NULL || fleuron_document_add_field(d->document, "name", name, NULL));
    d->layout = fleuron_layout_new(d->design, d->key, 2, &d->error);
    d->plan = d->layout != NULL ? fl_plan_new(d->layout, d->document, 1, &d->error) : NULL;
    d->artwork = d->plan != NULL ? fleuron_layout_artwork(d->layout, d->document, 1, &d->error) : NULL;
    return d;
}

const drawn *draw(const char *layers) {
    const drawn *d = try_drawing(layers, "A1", NULL);
    cr_assert_not_null(d->artwork, "%s", d->error.message);
    return d;
}

void end_drawing(void) {
    for (drawn *d = all; d < all + drawn_count; d++) {
        fl_plan_free(d->plan);
        fleuron_layout_free(d->layout);
        fleuron_design_free(d->design);
        fleuron_document_free(d->document);
        fleuron_key_free(d->key);
        fleuron_artwork_free(d->artwork);
    }
    leave_scratch();
}

double tone(const drawn *d, size_t ink, fleuron_box box) {
    const double pixels_per_mm = 40;
    const fl_raster_view view = {0,
                                 {box.left, box.top},
                                 pixels_per_mm,
                                 fl_count(fl_box_size(box).x * pixels_per_mm),
                                 fl_count(fl_box_size(box).y * pixels_per_mm)};
    g_autofree uint8_t *coverage = g_malloc(view.width * view.height);
    cr_assert(fl_raster_plate(d->artwork, view, ink, 1, coverage, NULL));
    double sum = 0;
    for (size_t i = 0; i < view.width * view.height; i++) {
        sum += coverage[i];
    }
    return sum / 255 / (double)(view.width * view.height);
}

static GByteArray *points_of(const fleuron_artwork *artwork, size_t layer) {
    GByteArray *bytes = g_byte_array_new();
    const fleuron_paint *paint = NULL;
    for (size_t i = 0; (paint = fleuron_artwork_paint(artwork, 0, i)) != NULL; i++) {
        for (size_t k = 0; paint->layer == layer && k < paint->path_count; k++) {
            g_byte_array_append(bytes, (const guint8 *)paint->paths[k].points_mm,
                                (guint)((3 * paint->paths[k].segment_count + 1) * sizeof(fleuron_point)));
        }
    }
    cr_assert_gt(bytes->len, 0);
    return bytes;
}

bool same_paints(const fleuron_artwork *a, size_t layer_a, const fleuron_artwork *b, size_t layer_b) {
    g_autoptr(GByteArray) first = points_of(a, layer_a);
    g_autoptr(GByteArray) second = points_of(b, layer_b);
    return first->len == second->len && memcmp(first->data, second->data, first->len) == 0;
}

const fl_piece *piece_at(const fl_drawing *drawing, size_t index) {
    for (size_t i = 0; i < drawing->parts.count; i++) {
        if (index < drawing->parts.items[i].pieces.count) {
            return &drawing->parts.items[i].pieces.items[index];
        }
        index -= drawing->parts.items[i].pieces.count;
    }
    return NULL;
}
