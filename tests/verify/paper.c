#include "paper.h"

#include "output/raster.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void *needed(void *memory) {
    if (memory == NULL) {
        abort();
    }
    return memory;
}

static uint64_t next_bits(uint64_t *seed) {
    uint64_t bits = *seed += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31;
}

double chance(uint64_t *seed, double low, double high) {
    return low + (high - low) * (double)(next_bits(seed) >> 11) / 0x1p53;
}

float noise(uint64_t *seed) {
    const uint64_t bits = next_bits(seed);
    const int sum = (int)((bits & 0xFFFF) + (bits >> 16 & 0xFFFF) + (bits >> 32 & 0xFFFF) + (bits >> 48));
    return (float)(sum - 2 * 0xFFFF) / 37837;
}

fl_plane new_plane(int width, int height) {
    return (fl_plane){width, height, needed(calloc((size_t)width * (size_t)height, sizeof(float)))};
}

paper paper_blank(const fleuron_page *page) {
    const paper sheet = {{page->width_mm, page->height_mm},
                         new_plane((int)(page->width_mm * PAPER_PX_PER_MM), (int)(page->height_mm * PAPER_PX_PER_MM))};
    paper_paint(sheet, (fleuron_box){0, 0, page->width_mm, page->height_mm}, 1);
    return sheet;
}

paper paper_copy(paper sheet) {
    const paper copy = {sheet.size_mm, new_plane(sheet.light.width, sheet.light.height)};
    memcpy(copy.light.values, sheet.light.values, fl_plane_size(sheet.light) * sizeof(float));
    return copy;
}

static void ink_colour(const fleuron_ink *ink, fleuron_point at_mm, float rgb[3]) {
    const fleuron_point way = {ink->blend_to_mm.x - ink->blend_from_mm.x, ink->blend_to_mm.y - ink->blend_from_mm.y};
    const double along = (at_mm.x - ink->blend_from_mm.x) * way.x + (at_mm.y - ink->blend_from_mm.y) * way.y;
    const double place =
        fl_clamp_double(along / (way.x * way.x + way.y * way.y + 1e-9), 0, 0.999) * (double)(ink->colour_count - 1);
    const fleuron_colour *before = &ink->colours[(size_t)place];
    const fleuron_colour *after = before + (ink->colour_count > 1);
    for (int i = 0; i < 3; i++) {
        rgb[i] = (float)(before->rgb[i] + (place - floor(place)) * (after->rgb[i] - before->rgb[i]));
    }
}

static float tent(float phase) {
    return 2 * fabsf(phase - (float)(int)phase - 0.5F);
}

/* Diamond dots, at 15, 75 and 0 degrees. */
static bool has_dot(int toner, int x, int y, float amount) {
    static const float axes[3][2] = {{0.2234F, 0.0599F}, {0.0599F, 0.2234F}, {0.2313F, 0}};
    const float reach = tent(axes[toner][0] * (float)x + axes[toner][1] * (float)y) +
                        tent(axes[toner][0] * (float)y - axes[toner][1] * (float)x + 4096);
    return amount > (reach < 1 ? reach * reach / 2 : 1 - (2 - reach) * (2 - reach) / 2);
}

/* A gamma of 2 stands in for sRGB's. */
static float light_passed(printer kind, float rgb[3], int x, int y, float coverage) {
    for (int i = 0; kind == PRINTER_LASER && i < 3; i++) {
        rgb[i] = has_dot(i, x, y, 1 - rgb[i]) ? 0.15F : 1;
    }
    const float lightness = 0.08F + 0.92F * (0.3F * rgb[0] + 0.59F * rgb[1] + 0.11F * rgb[2]);
    return 1 - coverage * (1.3F - 0.3F * coverage) * (1 - lightness * lightness);
}

/* A slight turn is made by moving each pixel, which leaves steps of 42 um. */
static void print_plate(paper sheet, const fleuron_ink *ink, const uint8_t *coverage, impression how) {
    const fl_plane light = sheet.light;
    for (int y = 0; y < light.height; y++) {
        for (int x = 0; x < light.width; x++) {
            const uint8_t covered = coverage[(size_t)y * (size_t)light.width + (size_t)x];
            if (covered == 0) {
                continue;
            }
            const int column = x - (int)(how.radians * (y - light.height / 2.0));
            const int row = y + (int)(how.radians * (x - light.width / 2.0));
            if (column >= 0 && row >= 0 && column < light.width && row < light.height) {
                float rgb[3];
                ink_colour(ink, (fleuron_point){x / PAPER_PX_PER_MM, y / PAPER_PX_PER_MM}, rgb);
                fl_plane_row(light, row)[column] *= light_passed(how.printer, rgb, column, row, (float)covered / 255);
            }
        }
    }
}

void paper_print(paper sheet, const fleuron_artwork *artwork, impression how, uint64_t *seed) {
    fleuron_artwork pass = *artwork;
    fl_paint *paints = needed(calloc(artwork->sides[how.side].count + 1, sizeof *paints));
    size_t count = 0;
    for (size_t i = 0; i < artwork->sides[how.side].count; i++) {
        paints[count] = artwork->sides[how.side].items[i];
        count += paints[count].paint.pass == how.pass;
    }
    pass.sides[how.side].items = paints;
    pass.sides[how.side].count = count;
    uint8_t *coverage = needed(malloc(fl_plane_size(sheet.light)));
    const double slack_mm = how.printer == PRINTER_PRESS ? 0.05 : 0;
    for (size_t ink = 0; count > 0 && ink < artwork->ink_count; ink++) {
        fl_raster_view view = {
            how.side, {0, 0}, PAPER_PX_PER_MM, (size_t)sheet.light.width, (size_t)sheet.light.height};
        view.origin_mm.x = chance(seed, -slack_mm, slack_mm) - how.offset_mm.x;
        view.origin_mm.y = chance(seed, -slack_mm, slack_mm) - how.offset_mm.y;
        if (!fl_raster_plate(&pass, view, ink, 0, coverage, NULL)) {
            abort();
        }
        print_plate(sheet, &artwork->inks[ink], coverage, how);
    }
    free(coverage);
    free(paints);
}

static int pixel_of(double mm, int size) {
    return fl_clamp_int((int)lround(mm * PAPER_PX_PER_MM), 0, size);
}

void paper_paint(paper sheet, fleuron_box box_mm, float light) {
    const int right = pixel_of(box_mm.right, sheet.light.width);
    for (int y = pixel_of(box_mm.top, sheet.light.height); y < pixel_of(box_mm.bottom, sheet.light.height); y++) {
        for (int x = pixel_of(box_mm.left, sheet.light.width); x < right; x++) {
            fl_plane_row(sheet.light, y)[x] = light;
        }
    }
}

void paper_paste(paper sheet, paper from, fleuron_box box_mm, fleuron_point slip_mm) {
    const int right = pixel_of(box_mm.right + slip_mm.x, sheet.light.width);
    const int bottom = pixel_of(box_mm.bottom + slip_mm.y, sheet.light.height);
    for (int y = pixel_of(box_mm.top + slip_mm.y, sheet.light.height); y < bottom; y++) {
        for (int x = pixel_of(box_mm.left + slip_mm.x, sheet.light.width); x < right; x++) {
            fl_plane_row(sheet.light, y)[x] = fl_plane_at(from.light, (float)(x + 0.5 - slip_mm.x * PAPER_PX_PER_MM),
                                                          (float)(y + 0.5 - slip_mm.y * PAPER_PX_PER_MM));
        }
    }
}

static void dab(paper sheet, double x, double y, double radius_mm, float light) {
    paper_paint(sheet, (fleuron_box){x - radius_mm, y - radius_mm, x + radius_mm, y + radius_mm}, light);
}

static fleuron_point somewhere(paper sheet, uint64_t *seed) {
    const double x = chance(seed, 0.15, 0.7) * sheet.size_mm.x;
    return (fleuron_point){x, chance(seed, 0.2, 0.8) * sheet.size_mm.y};
}

/* Strokes the size of 10 pt letters, over a third of the width. */
static void type_lines(paper sheet, uint64_t *seed) {
    const fleuron_point start = somewhere(sheet, seed);
    for (int line = 0; line < (int)(sheet.size_mm.y / 40); line++) {
        for (int letter = 0; letter < (int)(sheet.size_mm.x / 6); letter++) {
            const fleuron_point at = {start.x + 2 * letter, start.y + 4.5 * line};
            const double bar = at.y + chance(seed, 0, 1.8);
            paper_paint(sheet, (fleuron_box){at.x, at.y - chance(seed, 0, 0.8), at.x + 0.3, at.y + 2}, 0.02F);
            paper_paint(sheet, (fleuron_box){at.x, bar, at.x + chance(seed, 0.3, 1.6), bar + 0.2}, 0.02F);
        }
    }
}

void paper_wear(paper sheet, uint64_t *seed) {
    const fleuron_point pen = somewhere(sheet, seed);
    const fleuron_point stamp = somewhere(sheet, seed);
    for (int step = 0; step < 4000; step++) {
        const double t = step / 4000.0;
        dab(sheet, pen.x + 38 * t - 3 * sin(61 * t), pen.y + (2 + 5 * cos(9 * t)) * cos(57 * t), 0.17, 0.06F);
        dab(sheet, stamp.x + 16 * cos(2 * M_PI * t), stamp.y + 9 * sin(2 * M_PI * t), 0.4, 0.3F);
    }
    type_lines(sheet, seed);
    /* Paper that has been folded doesn't lie flat, so one half shows a little nearer the other. */
    const double fold_mm = chance(seed, 0.3, 0.6) * sheet.size_mm.x;
    paper_paste(sheet, sheet, (fleuron_box){fold_mm, 0, sheet.size_mm.x, sheet.size_mm.y},
                (fleuron_point){-(int)chance(seed, 1, 4) / PAPER_PX_PER_MM, 0});
    paper_paint(sheet, (fleuron_box){fold_mm - 0.2, 0, fold_mm + 0.1, sheet.size_mm.y}, 0.6F);
}
