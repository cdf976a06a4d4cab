#include "verify/symmetry.h"

#include <kiss_fft.h>
#include <math.h>
#include <stdlib.h>

enum {
    ANGLES = 4096,
    RINGS = 24,
    MOST_CENTRES = 6,
    MOST_ORDER = 96 /* of turns, and of reflections, about one centre */
};

typedef struct workspace {
    kiss_fft_cpx ring[ANGLES], spectrum[ANGLES];
    kiss_fft_cpx turned[ANGLES], reflected[ANGLES]; /* the spectra of the guide's likeness to itself */
    float peaks[ANGLES];
} workspace;

/* Weighted by length, which makes it exact for anything symmetric however its lines are cut into pieces. */
static bool find_centre(const fl_drawing *drawing, fleuron_point *centre, double *radius_mm) {
    double total = 0;
    double squares = 0;
    fleuron_point sum = {0, 0};
    for (size_t i = 0; i < drawing->parts.count; i++) {
        const fl_part *part = &drawing->parts.items[i];
        for (size_t j = 0; j < part->pieces.count; j++) {
            const fleuron_point *p = part->pieces.items[j].points_mm;
            const double length = fl_piece_length_mm(&part->pieces.items[j]);
            const fleuron_point at = {(p[0].x + p[1].x + p[2].x + p[3].x) / 4, (p[0].y + p[1].y + p[2].y + p[3].y) / 4};
            sum = (fleuron_point){sum.x + length * at.x, sum.y + length * at.y};
            squares += length * (at.x * at.x + at.y * at.y);
            total += length;
        }
    }
    if (total == 0) {
        return false;
    }
    *centre = (fleuron_point){sum.x / total, sum.y / total};
    *radius_mm = 1.5 * sqrt(fmax(squares / total - centre->x * centre->x - centre->y * centre->y, 0));
    return true;
}

static void add_ring(const fl_print *print, const fl_mesh *mesh, fleuron_point centre, double radius_mm,
                     kiss_fft_cfg transform, workspace *work) {
    for (int i = 0; i < ANGLES; i++) {
        const double radians = 2 * M_PI * i / ANGLES;
        const fleuron_point at = {centre.x + radius_mm * cos(radians), centre.y + radius_mm * sin(radians)};
        const bool seen = at.x > 0 && at.y > 0 && at.x < mesh->grid.size_mm.x && at.y < mesh->grid.size_mm.y &&
                          fl_mesh_is_locked(mesh, fl_grid_cell_at(&mesh->grid, at));
        const float value = seen ? fl_plane_at(print->guide, (float)at.x * (float)print->guide_px_per_mm,
                                               (float)at.y * (float)print->guide_px_per_mm)
                                 : 0;
        work->ring[i] = (kiss_fft_cpx){value * sqrtf((float)radius_mm), 0};
    }
    kiss_fft(transform, work->ring, work->spectrum);
    /* From 1, since a plain circle is like itself at every angle. */
    for (int i = 1; i < ANGLES; i++) {
        const kiss_fft_cpx value = work->spectrum[i];
        work->turned[i].r += value.r * value.r + value.i * value.i;
        work->reflected[i].r += value.r * value.r - value.i * value.i;
        work->reflected[i].i -= 2 * value.r * value.i;
    }
}

static bool add_peaks(workspace *work, fleuron_point centre, float least, bool mirrored, fl_moves *moves) {
    const kiss_fft_cpx *likeness = work->spectrum;
    for (int i = 0; i < ANGLES; i++) {
        const bool peak =
            likeness[i].r > likeness[(i + ANGLES - 1) % ANGLES].r && likeness[i].r >= likeness[(i + 1) % ANGLES].r;
        work->peaks[i] = peak ? likeness[i].r : 0;
    }
    least = fmaxf(least, fl_quantile(work->peaks, ANGLES, 1 - (double)MOST_ORDER / ANGLES));
    for (int i = mirrored ? 0 : 1; i < ANGLES; i++) {
        const double before = likeness[(i + ANGLES - 1) % ANGLES].r;
        const double middle = likeness[i].r;
        const double after = likeness[(i + 1) % ANGLES].r;
        if (middle <= least || middle <= before || middle < after) {
            continue;
        }
        const double radians = 2 * M_PI * (i + (after - before) / (2 * (2 * middle - before - after))) / ANGLES;
        if (!FL_APPEND(*moves, fl_homography_similar(centre, centre, radians, 1, mirrored))) {
            return false;
        }
    }
    return true;
}

static bool add_symmetries(const fl_print *print, const fl_mesh *mesh, fleuron_point centre, double radius_mm,
                           fl_moves *moves) {
    workspace *work = calloc(1, sizeof *work);
    kiss_fft_cfg transform = kiss_fft_alloc(ANGLES, 0, NULL, NULL);
    bool added = work != NULL && transform != NULL;
    if (added) {
        for (int ring = 1; ring <= RINGS; ring++) {
            add_ring(print, mesh, centre, radius_mm * ring / RINGS, transform, work);
        }
        kiss_fft(transform, work->turned, work->spectrum);
        const float least = 0.6F * work->spectrum[0].r;
        added = add_peaks(work, centre, least, false, moves);
        kiss_fft(transform, work->reflected, work->spectrum);
        added = added && add_peaks(work, centre, least, true, moves);
    }
    free(work);
    kiss_fft_free(transform);
    return added;
}

bool fl_symmetries(const fl_print *print, const fl_mesh *mesh, fl_moves *moves) {
    const fleuron_point middle = {mesh->grid.size_mm.x / 2, mesh->grid.size_mm.y / 2};
    bool added = true;
    for (int way = 1; added && way < 4; way++) {
        added = FL_APPEND(*moves, fl_homography_similar(middle, middle, M_PI * (way % 2), 1, way >= 2));
    }
    fleuron_point centres[MOST_CENTRES];
    int count = 0;
    for (size_t i = 0; added && i < print->drawings.count && count < MOST_CENTRES; i++) {
        double radius_mm = 0;
        bool fresh = find_centre(print->drawings.items[i], &centres[count], &radius_mm);
        for (int j = 0; fresh && j < count; j++) {
            fresh = hypot(centres[j].x - centres[count].x, centres[j].y - centres[count].y) > 0.02;
        }
        const size_t before = moves->count;
        added = !fresh || add_symmetries(print, mesh, centres[count], radius_mm, moves);
        count += moves->count > before;
    }
    return added;
}
