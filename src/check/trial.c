/* Whether a scan can be verified, found by verifying one: a sample document, as a good 300 dpi scanner would see it. */
#include "check/checks.h"
#include "output/raster.h"
#include "verify/finding.h"

#include <stdlib.h>

enum {
    MARGIN_PX = 40,
    STRIP_ROWS = 512
};

static const double SCAN_PX_PER_MM = 300 / 25.4, BLUR_MM = 0.05;
static const float LID_LIGHTNESS = 0.1F;

/* Drawn at twice the size, or close lines would leave patterns that no lens does. */
static bool draw_strip(const fleuron_artwork *artwork, fl_raster_view view, unsigned threads, float *to, size_t stride,
                       fleuron_error *error) {
    uint8_t *rgb = malloc(3 * view.width * view.height);
    const bool drawn = rgb == NULL ? fl_fail_memory(error) : fl_raster_rgb(artwork, view, threads, rgb, error);
    for (size_t y = 0; drawn && y < view.height; y++) {
        for (size_t x = 0; x < view.width; x++) {
            float *pixel = &to[y / 2 * stride + x / 2];
            *pixel = (x % 2 + y % 2 == 0 ? 0 : *pixel) + fl_luma(rgb + 3 * (y * view.width + x)) / 4;
        }
    }
    free(rgb);
    return drawn;
}

static bool lay_on_glass(const fleuron_artwork *artwork, size_t side, unsigned threads, fl_plane glass,
                         fleuron_error *error) {
    const int rows = glass.height - 2 * MARGIN_PX;
    for (size_t i = 0; i < fl_plane_size(glass); i++) {
        glass.values[i] = LID_LIGHTNESS;
    }
    bool drawn = true;
    for (int top = 0; drawn && top < rows; top += STRIP_ROWS) {
        const fl_raster_view view = {side,
                                     {0, top / SCAN_PX_PER_MM},
                                     2 * SCAN_PX_PER_MM,
                                     2 * (size_t)(glass.width - 2 * MARGIN_PX),
                                     2 * (size_t)fl_clamp_int(rows - top, 0, STRIP_ROWS)};
        drawn = draw_strip(artwork, view, threads, fl_plane_row(glass, MARGIN_PX + top) + MARGIN_PX,
                           (size_t)glass.width, error);
    }
    return drawn;
}

static bool scan_side(const fleuron_artwork *artwork, size_t side, unsigned threads, fl_picture *picture,
                      fleuron_error *error) {
    const int width = (int)ceil(artwork->page.width_mm * SCAN_PX_PER_MM) + 2 * MARGIN_PX;
    const int height = (int)ceil(artwork->page.height_mm * SCAN_PX_PER_MM) + 2 * MARGIN_PX;
    fl_plane glass = {0};
    fl_plane seen = {0};
    const bool drawn =
        ((fl_plane_new(&glass, width, height) && fl_plane_new(&seen, width, height)) || fl_fail_memory(error)) &&
        lay_on_glass(artwork, side, threads, glass, error);
    if (drawn) {
        fl_plane_blur(glass, seen, BLUR_MM * SCAN_PX_PER_MM);
    } else {
        free(seen.values);
    }
    free(glass.values);
    return drawn && (fl_picture_take(seen, picture) || fl_fail_memory(error));
}

/* Where lines repeat, one match is luck: the next scan may lock a line out. */
static void report_trial(const fl_inspection *inspection, const fl_model *model, const fl_examination *examination,
                         const fleuron_finding *finding) {
    const bool repeats = examination->accounts[0].mesh.repeats || examination->accounts[1].mesh.repeats;
    const bool matches = finding->verdict == FLEURON_VERDICT_MATCH;
    if (matches && !repeats) {
        return;
    }
    const bool close = fl_model_has_close_lines(model) && !matches && finding->coverage < 0.9;
    const fl_flaw flaw = close ? FL_FLAW_TOO_CLOSE : repeats ? FL_FLAW_TOO_EVEN : FL_FLAW_UNREADABLE;
    fl_report_add(inspection->report, (fl_sighting){flaw, FL_WHOLE_SIDE, model->side,
                                                    fl_page_centre(&inspection->artwork->page), NAN, NAN});
}

static bool try_side(const fl_inspection *inspection, const fleuron_artwork *marked, const fl_claims *claims,
                     size_t side, fleuron_error *error) {
    fl_model model = {0};
    fl_picture picture = {0};
    fl_examination examination = {0};
    fl_finding *finding = NULL;
    if (scan_side(marked, side, claims->threads, &picture, error) &&
        fl_model_make(inspection->plan, side, claims->threads, &model, error) &&
        fl_examine(&picture, &model, 1, claims, &examination, error)) {
        finding = fl_finding_new(&picture, &model, claims, &examination, error);
    }
    const bool tried = finding != NULL;
    if (tried) {
        report_trial(inspection, &model, &examination, &finding->shown);
    }
    fleuron_finding_free((fleuron_finding *)finding);
    fl_examination_release(&examination);
    fl_picture_release(&picture);
    fl_model_release(&model);
    return tried;
}

static bool is_known_to_fail(const fleuron_report *report, size_t side) {
    bool known = false;
    for (size_t i = 0; i < report->sightings.count; i++) {
        const fl_sighting *seen = &report->sightings.items[i];
        const bool lacks_mark = seen->flaw == FL_FLAW_LITTLE_MARK || seen->flaw == FL_FLAW_LITTLE_STOCK_MARK ||
                                seen->flaw == FL_FLAW_UNMARKED_SIDE;
        known = known || seen->flaw == FL_FLAW_HUGE_PAGE || (lacks_mark && seen->side == side);
    }
    return known || report->out_of_memory;
}

bool fl_check_trial(const fl_inspection *inspection, const fl_claims *sample, fleuron_error *error) {
    fleuron_artwork *marked = NULL;
    bool tried = true;
    for (size_t side = 0; tried && side < inspection->artwork->page.side_count; side++) {
        if (is_known_to_fail(inspection->report, side)) {
            continue;
        }
        if (marked == NULL) {
            marked = fleuron_layout_artwork(sample->layout, sample->documents[0], sample->threads, error);
        }
        tried = marked != NULL && try_side(inspection, marked, sample, side, error);
    }
    fleuron_artwork_free(marked);
    return tried;
}
