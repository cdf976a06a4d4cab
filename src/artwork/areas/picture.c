#include "artwork/areas/picture.h"

#include "capture/capture.h"

#include <stdlib.h>

static const double MOST_CELLS = 3e6;

typedef struct source {
    const fl_figure *figure;
    fl_image image;
    fleuron_point size_mm;
} source;

static double pixel_darkness(const fl_image *image, size_t x, size_t y) {
    const uint8_t *pixel = image->pixels + (y * image->width + x) * image->channels;
    return 1 - (image->channels == 1 ? pixel[0] : 0.299 * pixel[0] + 0.587 * pixel[1] + 0.114 * pixel[2]) / 255;
}

static double picture_at(const fl_image *image, fleuron_point share) {
    const double x = fl_clamp(share.x * (double)image->width - 0.5, 0, (double)image->width - 1);
    const double y = fl_clamp(share.y * (double)image->height - 0.5, 0, (double)image->height - 1);
    const size_t left = (size_t)x;
    const size_t top = (size_t)y;
    const size_t right = left + (left + 1 < image->width);
    const size_t bottom = top + (top + 1 < image->height);
    const double u = x - (double)left;
    const double above = pixel_darkness(image, left, top) * (1 - u) + pixel_darkness(image, right, top) * u;
    const double below = pixel_darkness(image, left, bottom) * (1 - u) + pixel_darkness(image, right, bottom) * u;
    return above + (below - above) * (y - (double)top);
}

static double heights_at(const fl_figure *figure, fleuron_point share) {
    const size_t columns = figure->heights.columns;
    const double x = fl_min(share.x * (double)(columns - 1), (double)columns - 1.000001);
    const double y = fl_min(share.y * (double)(figure->heights.count - 1), (double)figure->heights.count - 1.000001);
    const double *upper = figure->heights.items + (size_t)y * columns + (size_t)x;
    const double u = fl_smoothstep(x - floor(x));
    const double above = upper[0] + (upper[1] - upper[0]) * u;
    const double below = upper[columns] + (upper[columns + 1] - upper[columns]) * u;
    return above + (below - above) * fl_smoothstep(y - floor(y));
}

static double source_at(const source *from, fleuron_point local) {
    const fleuron_point share = {local.x / from->size_mm.x + 0.5, local.y / from->size_mm.y + 0.5};
    if (share.x < 0 || share.y < 0 || share.x > 1 || share.y > 1) {
        return 0;
    }
    const double value = from->image.pixels != NULL ? picture_at(&from->image, share) : heights_at(from->figure, share);
    return from->figure->invert ? 1 - value : value;
}

static bool is_all_white(const fl_image *image) {
    bool white = true;
    for (size_t i = 0; white && i < image->width * image->height * image->channels; i++) {
        white = image->pixels[i] > 250;
    }
    return white;
}

/* About two pixels to a cell, so that four samples give the cell's mean. */
static bool decode(const fl_workshop *shop, double cell_mm, source *from) {
    const double cells = fl_clamp(from->size_mm.x * from->size_mm.y / (cell_mm * cell_mm), 1e4, MOST_CELLS);
    const fl_capture_options options = {.vector_dpi = 1200, .most_pixels = (size_t)(4 * cells), .threads = 1};
    if (!fl_spend(shop, 20000)) {
        return false;
    }
    fl_capture *capture = fl_capture_open(from->figure->picture, options, shop->error);
    const bool ok = capture != NULL && fl_capture_read(capture, 0, &from->image, shop->error);
    fl_capture_close(capture);
    if (!ok) {
        return fl_blame(shop, from->figure->line);
    }
    if (is_all_white(&from->image)) {
        free(from->image.pixels);
        return fl_fail_layer(
            shop, from->figure->line,
            "the picture is blank, since transparency counts as white; save it in black, and choose its `ink` here");
    }
    const fleuron_point pixels = {(double)from->image.width, (double)from->image.height};
    from->size_mm = fl_times(pixels, fl_min(from->size_mm.x / pixels.x, from->size_mm.y / pixels.y));
    return true;
}

bool fl_picture_map(const fl_workshop *shop, fl_arena *arena, const fl_figure *figure, fleuron_point size_mm,
                    fl_motion motion, double cell_mm, fl_map *map) {
    source from = {.figure = figure, .size_mm = size_mm};
    if (figure->kind == FL_FIGURE_PICTURE && !decode(shop, cell_mm, &from)) {
        return false;
    }
    const fleuron_point reach = {fabs(motion.x.x) * from.size_mm.x + fabs(motion.y.x) * from.size_mm.y,
                                 fabs(motion.x.y) * from.size_mm.x + fabs(motion.y.y) * from.size_mm.y};
    const fl_grid grid =
        fl_grid_over(fl_box_grown(fl_box_about(motion.origin, reach), 12 * cell_mm), cell_mm, MOST_CELLS);
    const bool ok = fl_map_new(shop, arena, grid, 0, map);
    for (size_t i = 0; ok && i < grid.width * grid.height; i++) {
        const fleuron_point offset = fl_minus(fl_grid_point(&grid, i % grid.width, i / grid.width), motion.origin);
        const fleuron_point local = {fl_inner(offset, motion.x), fl_inner(offset, motion.y)};
        double sum = 0;
        for (size_t k = 0; k < 4; k++) {
            sum += source_at(&from,
                             fl_along(local, (fleuron_point){k % 2 == 0 ? -1 : 1, k < 2 ? -1 : 1}, grid.cell_mm / 4));
        }
        map->values[i] = (float)(sum / 4);
    }
    free(from.image.pixels);
    return ok;
}
