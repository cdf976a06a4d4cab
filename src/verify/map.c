/* The picture with its regions. The colours are from Okabe and Ito's set for colour-blind readers, and each state has a
 * texture of its own as well, so that the map survives a grey printer. */
#include "base/error.h"
#include "base/file.h"
#include "verify/finding.h"

#include <cairo.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

enum {
    LEGEND_PX = 96,
    LEAST_WIDTH_PX = 900,
    HATCH_PX = 12,
    PNG_HEADER_BYTES = 33
};

/* A PNG text chunk, with its length and checksum. Straight after the header, it tells a map from a scan. */
static const char LABEL[] = "\0\0\0\x14tEXtSoftware\0Fleuron map\x11\x6e\x55\xd9";

typedef struct style {
    const char *label;
    double red, green, blue, opacity;
    int hatchings; /* none, one way or crossed */
} style;

static const style CONFIRMED = {"confirmed", 0.00, 0.45, 0.70, 0.25, 0};
static const style CONTRADICTED = {"contradicted", 0.84, 0.37, 0.00, 0.45, 2};
static const style UNREADABLE = {"unreadable or missing", 0.94, 0.89, 0.26, 0.55, 1};

static const style *style_of(fl_cell_state state) {
    static const style *const styles[] = {[FL_CELL_UNREADABLE] = &UNREADABLE,
                                          [FL_CELL_CONFIRMED] = &CONFIRMED,
                                          [FL_CELL_MISSING] = &UNREADABLE,
                                          [FL_CELL_CONTRADICTED] = &CONTRADICTED};
    return styles[state];
}

/* Paints the current path. */
static void paint_area(cairo_t *canvas, const style *look) {
    double left = 0;
    double top = 0;
    double right = 0;
    double bottom = 0;
    cairo_save(canvas);
    cairo_path_extents(canvas, &left, &top, &right, &bottom);
    cairo_clip(canvas);
    cairo_set_source_rgba(canvas, look->red, look->green, look->blue, look->opacity);
    cairo_paint(canvas);
    const double height = bottom - top;
    for (int way = 0; way < look->hatchings; way++) {
        for (int x = (int)(left - height); x < right; x += HATCH_PX) {
            cairo_move_to(canvas, x, way == 0 ? bottom : top);
            cairo_line_to(canvas, x + height, way == 0 ? top : bottom);
        }
    }
    cairo_set_source_rgba(canvas, look->red / 2, look->green / 2, look->blue / 2, 0.8);
    cairo_set_line_width(canvas, 1);
    cairo_stroke(canvas);
    cairo_restore(canvas);
}

static void draw_picture(cairo_surface_t *surface, fl_plane view) {
    cairo_surface_flush(surface);
    uint8_t *data = cairo_image_surface_get_data(surface);
    for (int y = 0; data != NULL && y < view.height; y++) {
        uint32_t *row = (uint32_t *)(void *)(data + (size_t)y * (size_t)cairo_image_surface_get_stride(surface));
        for (int x = 0; x < view.width; x++) {
            row[x] = 0x010101U * (uint32_t)(64 + 191 * fl_clamp_float(fl_plane_row(view, y)[x], 0, 1));
        }
    }
    cairo_surface_mark_dirty(surface);
}

static void draw_cells(cairo_t *canvas, const fl_finding *finding, const style *look) {
    const fl_grid *grid = &finding->survey.grid;
    const double scale = finding->view_pixels_per_mm;
    for (int cell = 0; scale > 0 && cell < fl_grid_count(grid); cell++) {
        const fleuron_point centre = fl_grid_centre(grid, cell);
        const double left = round((centre.x - FL_CELL_MM / 2.0) * scale);
        const double top = round((centre.y - FL_CELL_MM / 2.0) * scale);
        if (style_of(finding->survey.states[cell]) == look) {
            cairo_rectangle(canvas, left, top,
                            fmin(round((centre.x + FL_CELL_MM / 2.0) * scale), finding->view.width) - left,
                            fmin(round((centre.y + FL_CELL_MM / 2.0) * scale), finding->view.height) - top);
        }
    }
    if (scale == 0 && look == &UNREADABLE) {
        cairo_rectangle(canvas, 0, 0, finding->view.width, finding->view.height);
    }
    paint_area(canvas, look);
}

static void draw_label(cairo_t *canvas, double x, double y, const char *text) {
    cairo_set_source_rgb(canvas, 0, 0, 0);
    cairo_move_to(canvas, x, y);
    cairo_show_text(canvas, text);
    cairo_new_path(canvas);
}

static void draw_map(cairo_t *canvas, const fl_finding *finding) {
    const style *const looks[] = {&CONFIRMED, &CONTRADICTED, &UNREADABLE};
    const double top = finding->view.height;
    cairo_set_source_rgb(canvas, 1, 1, 1);
    cairo_paint(canvas);
    draw_picture(cairo_get_target(canvas), finding->view);
    cairo_select_font_face(canvas, "sans-serif", CAIRO_FONT_SLANT_NORMAL, CAIRO_FONT_WEIGHT_NORMAL);
    cairo_set_font_size(canvas, 20);
    for (int i = 0; i < 3; i++) {
        draw_cells(canvas, finding, looks[i]);
        cairo_rectangle(canvas, 16 + 240 * i, top + 14, 48, 32);
        paint_area(canvas, looks[i]);
        draw_label(canvas, 74 + 240 * i, top + 37, looks[i]->label);
    }
    char caption[160];
    snprintf(caption, sizeof caption, "%s%s. Keep this map from whoever brought the sheet.",
             fleuron_verdict_name(finding->shown.verdict), finding->shown.artwork_found ? "" : ": artwork not found");
    draw_label(canvas, 16, top + 78, caption);
}

typedef struct stream {
    fl_draft *draft;
    size_t written;
} stream;

/* The draft remembers a failure, and words it when it is published. */
static cairo_status_t write_bytes(void *context, const unsigned char *data, unsigned size) {
    stream *to = context;
    const bool ends_header = to->written < PNG_HEADER_BYTES && to->written + size >= PNG_HEADER_BYTES;
    const size_t before = ends_header ? PNG_HEADER_BYTES - to->written : size;
    fl_draft_write(to->draft, data, before);
    if (ends_header) {
        fl_draft_write(to->draft, LABEL, sizeof LABEL - 1);
        fl_draft_write(to->draft, data + before, size - before);
    }
    to->written += size;
    return CAIRO_STATUS_SUCCESS;
}

static bool is_map(const char *path) {
    char head[PNG_HEADER_BYTES + sizeof LABEL - 1];
    FILE *file = fopen(path, "rbe");
    if (file == NULL) {
        return false;
    }
    const bool read = fread(head, sizeof head, 1, file) == 1;
    fclose(file);
    return read && memcmp(head + PNG_HEADER_BYTES, LABEL, sizeof LABEL - 1) == 0;
}

bool fleuron_map_may_write(const char *path, fleuron_error *error) {
    struct stat status;
    return stat(path, &status) != 0 || !S_ISREG(status.st_mode) || status.st_size == 0 || is_map(path) ||
           fl_fail(error, FLEURON_ERROR_FILE, "%s exists and is not a map, so it is kept; give the map another name",
                   path);
}

bool fleuron_finding_write_map(const fleuron_finding *finding, const char *path, fleuron_error *error) {
    const fl_finding *whole = (const fl_finding *)finding;
    fl_draft *draft = fleuron_map_may_write(path, error) ? fl_draft_open(path, error) : NULL;
    if (draft == NULL) {
        return false;
    }
    const int width = whole->view.width > LEAST_WIDTH_PX ? whole->view.width : LEAST_WIDTH_PX;
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, whole->view.height + LEGEND_PX);
    cairo_t *canvas = cairo_create(surface);
    draw_map(canvas, whole);
    const bool drawn =
        cairo_status(canvas) == CAIRO_STATUS_SUCCESS &&
        cairo_surface_write_to_png_stream(surface, write_bytes, &(stream){draft, 0}) == CAIRO_STATUS_SUCCESS;
    cairo_destroy(canvas);
    cairo_surface_destroy(surface);
    if (!drawn) {
        fl_draft_discard(draft);
        return fl_fail_memory(error);
    }
    return fl_draft_publish(draft, error);
}
