#include "camera.h"

#include <stdio.h>

#include <jpeglib.h>
#include <math.h>
#include <stdlib.h>

enum {
    WAVES = 6,
    STEP = 8 /* pixels between the places that are worked out exactly */
};

shot shot_at_random(camera kind, fleuron_point sheet_mm, uint64_t *seed) {
    static const shot usual[CAMERA_COUNT] = {
        [CAMERA_SCAN600] =
            {.pixels_per_mm = 600 / 25.4, .wobble_mm = 0.04, .blur_mm = 0.04, .noise = 0.012, .quality = 90},
        [CAMERA_SCAN300] =
            {.pixels_per_mm = 300 / 25.4, .wobble_mm = 0.06, .blur_mm = 0.05, .noise = 0.010, .quality = 80},
        [CAMERA_OFFICE200] =
            {.pixels_per_mm = 200 / 25.4, .wobble_mm = 0.11, .blur_mm = 0.075, .noise = 0.010, .quality = 60},
        [CAMERA_PHONE] = {.wobble_mm = 0.04, .noise = 0.012, .shading = 0.2, .quality = 85}};
    shot how = usual[kind];
    how.margin_mm = chance(seed, 1, 8);
    how.radians = (int)chance(seed, 0, 4) * M_PI / 2;
    how.radians += chance(seed, -1, 1) * (kind == CAMERA_PHONE ? 0.15 : 0.03);
    how.mirrored = chance(seed, 0, 1) < 0.2;
    how.ground = chance(seed, 0, 1) < 0.5 ? 0.97 : 0.03;
    if (kind == CAMERA_PHONE) {
        how.pixels_per_mm = fmin(chance(seed, 2800, 3400) / fmax(sheet_mm.x, sheet_mm.y), 24);
        how.blur_mm = chance(seed, 0.8, 1.6) / how.pixels_per_mm;
        how.tilt.x = chance(seed, -0.1, 0.1);
        how.tilt.y = chance(seed, -0.1, 0.1);
        how.bow = chance(seed, 0, 0.005);
        how.margin_mm = 0.08 * fmax(sheet_mm.x, sheet_mm.y);
        how.ground = chance(seed, 0.05, 0.5);
    }
    how.pixels_per_mm *= chance(seed, 0.95, 1.005); /* the printer's shrinking, and the scanner's own error */
    how.seed = (uint64_t)chance(seed, 0, 1e15);
    return how;
}

typedef struct wave {
    fleuron_point frequency, push_mm;
    double phase;
} wave;

typedef struct optics {
    shot how;
    fleuron_point sheet_mm, frame_mm;
    wave waves[WAVES];
} optics;

/* Wavelengths from 200 mm down to 12 mm, the shorter ones weaker. */
static void make_waves(optics *lens) {
    for (int i = 0; i < WAVES; i++) {
        const double frequency = 2 * M_PI / 200 * pow(1.75, i);
        const double size_mm = lens->how.wobble_mm * pow(0.72, i);
        const double heading = chance(&lens->how.seed, 0, 2 * M_PI);
        const double push = chance(&lens->how.seed, 0, 2 * M_PI);
        lens->waves[i] = (wave){{frequency * cos(heading), frequency * sin(heading)},
                                {1.4 * size_mm * cos(push), size_mm * sin(push)},
                                chance(&lens->how.seed, 0, 2 * M_PI)};
    }
}

/* In the paper's own pixels. */
static fleuron_point place_seen(const optics *lens, double column, double row) {
    const shot *how = &lens->how;
    const double across = column / how->pixels_per_mm - lens->frame_mm.x / 2;
    const double down = row / how->pixels_per_mm - lens->frame_mm.y / 2;
    const double depth = 1 + 2 * (how->tilt.x * across / lens->frame_mm.x + how->tilt.y * down / lens->frame_mm.y);
    fleuron_point at = {(across * cos(how->radians) + down * sin(how->radians)) / depth * (how->mirrored ? -1 : 1),
                        (down * cos(how->radians) - across * sin(how->radians)) / depth};
    const double arch = 2 * how->bow * cos(M_PI * at.x / lens->sheet_mm.x);
    at = (fleuron_point){at.x * (1 - arch), at.y * (1 - arch)};
    fleuron_point moved = {at.x + lens->sheet_mm.x / 2, at.y + lens->sheet_mm.y / 2};
    for (int i = 0; i < WAVES; i++) {
        const wave *one = &lens->waves[i];
        const double height = sin(one->frequency.x * at.x + one->frequency.y * at.y + one->phase);
        moved = (fleuron_point){moved.x + height * one->push_mm.x, moved.y + height * one->push_mm.y};
    }
    return (fleuron_point){moved.x * PAPER_PX_PER_MM, moved.y * PAPER_PX_PER_MM};
}

static void expose_row(optics *lens, fl_plane light, size_t y, const fl_image *image) {
    shot *how = &lens->how;
    fleuron_point next = place_seen(lens, 0.5, (double)y + 0.5);
    for (size_t start = 0; start < image->width; start += STEP) {
        const fleuron_point from = next;
        next = place_seen(lens, (double)start + STEP + 0.5, (double)y + 0.5);
        const double dimness =
            (1 + sin(2.5 * (double)start / (double)image->width + 3.5 * (double)y / (double)image->height)) / 2;
        for (size_t x = start; x < start + STEP && x < image->width; x++) {
            const float column = (float)(from.x + (next.x - from.x) * (double)(x - start) / STEP);
            const float row = (float)(from.y + (next.y - from.y) * (double)(x - start) / STEP);
            const bool on_paper = column >= 0 && row >= 0 && column < (float)light.width && row < (float)light.height;
            const double seen =
                sqrt(on_paper ? fl_plane_at(light, column, row) : how->ground) * (1 - how->shading * (0.7 + dimness)) +
                how->noise * noise(&how->seed);
            const double level = how->threshold > 0 ? seen > how->threshold : fl_clamp_double(seen, 0, 1);
            image->pixels[y * image->width + x] = (uint8_t)(255 * level + 0.5);
        }
    }
}

fl_image take_shot(paper sheet, shot how) {
    const double cosine = fabs(cos(how.radians));
    const double sine = fabs(sin(how.radians));
    optics lens = {.how = how,
                   .sheet_mm = sheet.size_mm,
                   .frame_mm = {sheet.size_mm.x * cosine + sheet.size_mm.y * sine + 2 * how.margin_mm,
                                sheet.size_mm.x * sine + sheet.size_mm.y * cosine + 2 * how.margin_mm}};
    make_waves(&lens);
    fl_image image = {(size_t)(lens.frame_mm.x * how.pixels_per_mm), (size_t)(lens.frame_mm.y * how.pixels_per_mm), 1,
                      NULL, false};
    image.pixels = malloc(image.width * image.height);
    if (image.pixels == NULL) {
        abort();
    }
    const fl_plane blurred = new_plane(sheet.light.width, sheet.light.height);
    fl_plane_blur(sheet.light, blurred, how.blur_mm * PAPER_PX_PER_MM);
    for (size_t y = 0; y < image.height; y++) {
        expose_row(&lens, blurred, y, &image);
    }
    free(blurred.values);
    return image;
}

void save_shot(paper sheet, shot how, const char *jpeg_path) {
    const fl_image image = take_shot(sheet, how);
    FILE *file = fopen(jpeg_path, "wb");
    if (file == NULL) {
        abort();
    }
    struct jpeg_error_mgr errors;
    struct jpeg_compress_struct jpeg = {.err = jpeg_std_error(&errors)};
    jpeg_create_compress(&jpeg);
    jpeg_stdio_dest(&jpeg, file);
    jpeg.image_width = (JDIMENSION)image.width;
    jpeg.image_height = (JDIMENSION)image.height;
    jpeg.input_components = 1;
    jpeg.in_color_space = JCS_GRAYSCALE;
    jpeg_set_defaults(&jpeg);
    jpeg_set_quality(&jpeg, how.quality, TRUE);
    jpeg_start_compress(&jpeg, TRUE);
    for (size_t y = 0; y < image.height; y++) {
        jpeg_write_scanlines(&jpeg, &(JSAMPROW){image.pixels + y * image.width}, 1);
    }
    jpeg_finish_compress(&jpeg);
    jpeg_destroy_compress(&jpeg);
    fclose(file);
    free(image.pixels);
}
