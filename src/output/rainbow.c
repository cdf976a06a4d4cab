#include "output/rainbow.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

enum {
    SHADES = 2048
};

/* The shade at pixel (x, y) is start + x * across + y * down. */
typedef struct ramp {
    double start, across, down;
    uint32_t shades[SHADES];
} ramp;

static void fill_ramp(ramp *blend, const fl_tile *tile, const fleuron_ink *ink) {
    const fleuron_point along = {ink->blend_to_mm.x - ink->blend_from_mm.x, ink->blend_to_mm.y - ink->blend_from_mm.y};
    const double squared = along.x * along.x + along.y * along.y;
    const double scale = squared > 0 ? (SHADES - 1) / squared : 0;
    blend->across = along.x * scale / tile->pixels_per_mm;
    blend->down = along.y * scale / tile->pixels_per_mm;
    blend->start =
        ((tile->origin_mm.x - ink->blend_from_mm.x) * along.x + (tile->origin_mm.y - ink->blend_from_mm.y) * along.y) *
            scale +
        (blend->across + blend->down + 1) / 2;
    const size_t spans = ink->colour_count - 1;
    for (size_t i = 0; i < SHADES; i++) {
        const size_t span = i + 1 < SHADES ? i * spans / (SHADES - 1) : spans - 1;
        const double share = (double)(i * spans) / (SHADES - 1) - (double)span;
        blend->shades[i] = 0;
        for (size_t c = 0; c < 3; c++) {
            const double value = ink->colours[span].rgb[c] * (1 - share) + ink->colours[span + 1].rgb[c] * share;
            blend->shades[i] = blend->shades[i] << 8 | (uint32_t)lround(value * 255);
        }
    }
}

/* Two channels at once, each in the low byte of sixteen bits, divided by 255 with rounding. */
static uint32_t mix_pair(uint32_t under, uint32_t over, uint32_t coverage) {
    const uint32_t sum = (under & 0xFF00FF) * (255 - coverage) + (over & 0xFF00FF) * coverage + 0x800080;
    return (sum + (sum >> 8 & 0xFF00FF)) >> 8 & 0xFF00FF;
}

static void paint_row(const ramp *blend, size_t y, const uint8_t *coverage, size_t width, uint32_t *pixels) {
    static const uint8_t bare[8] = {0};
    const double start = blend->start + (double)y * blend->down;
    for (size_t first = 0; first < width; first += sizeof bare) {
        const size_t end = first + sizeof bare < width ? first + sizeof bare : width;
        if (end - first == sizeof bare && memcmp(coverage + first, bare, sizeof bare) == 0) {
            continue;
        }
        for (size_t x = first; x < end; x++) {
            const double at = start + (double)(int)x * blend->across;
            const uint32_t shade = blend->shades[at <= 0 ? 0 : at >= SHADES - 1 ? SHADES - 1 : (int)at];
            pixels[x] = mix_pair(pixels[x], shade, coverage[x]) | mix_pair(pixels[x] >> 8, shade >> 8, coverage[x])
                                                                      << 8;
        }
    }
}

void fl_rainbow_paint(const fl_tile *tile, const fleuron_ink *ink, cairo_surface_t *mask) {
    cairo_surface_t *target = cairo_get_target(tile->cairo);
    cairo_surface_flush(target);
    cairo_surface_flush(mask);
    uint8_t *pixels = cairo_image_surface_get_data(target);
    uint8_t *coverage = cairo_image_surface_get_data(mask);
    if (pixels == NULL || coverage == NULL) {
        return;
    }
    ramp blend;
    fill_ramp(&blend, tile, ink);
    const size_t width = (size_t)cairo_image_surface_get_width(mask);
    for (size_t y = 0; y < (size_t)cairo_image_surface_get_height(mask); y++) {
        paint_row(&blend, y, coverage, width, (uint32_t *)(void *)pixels);
        memset(coverage, 0, width);
        pixels += cairo_image_surface_get_stride(target);
        coverage += cairo_image_surface_get_stride(mask);
    }
    cairo_surface_mark_dirty(target);
    cairo_surface_mark_dirty(mask);
}
