#include "base/text.h"
#include "output/writer.h"

#include <math.h>
#include <stdlib.h>

/* Distances are from the bleed. Lines are over 0.25 pt, and words are 8 pt, as preflight asks of several inks. */
static const double LINE_MM = 0.1, CROP_FROM_MM = 0.5, CROP_TO_MM = 4, CROP_MARGIN_MM = 5;
static const double TARGET_AT_MM = 4.5, TARGET_RADIUS_MM = 1.5, TARGET_ARM_MM = 2.4;
static const double LEGEND_FROM_MM = 4.4, LEADING_MM = 3.4, ASCENT_MM = 2.4, SPACE_MM = 0.9, PATCH_MM = 5;
static const double LEAST_LONE_MARGIN_MM = 10, SHEET_INDENT_MM = 8;

typedef struct pen {
    fleuron_writer *writer;
    size_t side;
    bool failed;
    FL_LIST(fleuron_path) lines; /* waiting to be painted */
    double left_mm, right_mm;    /* of the legend */
    fleuron_point at_mm;
} pen;

/* Spot colour has no use for the process plates, so there each ink prints the mark for itself. */
static void add_paint(pen *marker, fl_paint paint, size_t ink) {
    fleuron_writer *writer = marker->writer;
    const bool in_each = ink == FL_REGISTRATION && writer->options.press == FLEURON_PRESS_SPOT;
    for (size_t i = in_each ? writer->ink_count : 1; i-- > 0;) {
        paint.paint.ink = in_each ? i : ink;
        marker->failed |= !FL_APPEND(writer->marks.sides[marker->side], paint);
    }
}

static void add_curve(pen *marker, const fleuron_point *points, size_t segment_count) {
    const fleuron_path path = {fl_arena_copy(&marker->writer->arena, points, 3 * segment_count + 1, sizeof *points),
                               segment_count, segment_count > 1};
    marker->failed |= path.points_mm == NULL || !FL_APPEND(marker->lines, path);
}

static void add_line(pen *marker, fleuron_point from, fleuron_point to) {
    add_curve(marker, (const fleuron_point[]){from, from, to, to}, 1);
}

static void paint_lines(pen *marker, size_t ink, double width_mm) {
    const fl_paint paint = {.paint = {.role = FLEURON_ROLE_LINES,
                                      .stroke_width_mm = width_mm,
                                      .paths = fl_arena_copy(&marker->writer->arena, marker->lines.items,
                                                             marker->lines.count, sizeof *marker->lines.items),
                                      .path_count = marker->lines.count}};
    marker->failed |= paint.paint.paths == NULL;
    marker->lines.count = 0;
    add_paint(marker, paint, ink);
}

static void add_crop_marks(pen *marker) {
    const fl_sheet *sheet = &marker->writer->sheet;
    const fleuron_box grid = sheet->grid_mm;
    const double bleed_mm = marker->writer->page.bleed_mm;
    for (size_t cut = 0; cut < 2 * sheet->columns; cut++) {
        const size_t edge = (cut + 1) / 2;
        const double x = grid.left + (double)edge * sheet->cell_width_mm + (cut % 2 == 0 ? bleed_mm : -bleed_mm);
        add_line(marker, (fleuron_point){x, grid.top - CROP_FROM_MM}, (fleuron_point){x, grid.top - CROP_TO_MM});
        add_line(marker, (fleuron_point){x, grid.bottom + CROP_FROM_MM}, (fleuron_point){x, grid.bottom + CROP_TO_MM});
    }
    for (size_t cut = 0; cut < 2 * sheet->rows; cut++) {
        const size_t edge = (cut + 1) / 2;
        const double y = grid.top + (double)edge * sheet->cell_height_mm + (cut % 2 == 0 ? bleed_mm : -bleed_mm);
        add_line(marker, (fleuron_point){grid.left - CROP_FROM_MM, y}, (fleuron_point){grid.left - CROP_TO_MM, y});
        add_line(marker, (fleuron_point){grid.right + CROP_FROM_MM, y}, (fleuron_point){grid.right + CROP_TO_MM, y});
    }
}

static void add_target(pen *marker, double x, double y) {
    const double r = TARGET_RADIUS_MM;
    const double h = 0.5523 * r; /* the handle of a quarter circle */
    const fleuron_point circle[] = {{x + r, y},     {x + r, y + h}, {x + h, y + r}, {x, y + r},     {x - h, y + r},
                                    {x - r, y + h}, {x - r, y},     {x - r, y - h}, {x - h, y - r}, {x, y - r},
                                    {x + h, y - r}, {x + r, y - h}, {x + r, y}};
    add_curve(marker, circle, 4);
    add_line(marker, (fleuron_point){x - TARGET_ARM_MM, y}, (fleuron_point){x + TARGET_ARM_MM, y});
    add_line(marker, (fleuron_point){x, y - TARGET_ARM_MM}, (fleuron_point){x, y + TARGET_ARM_MM});
}

/* Beside the first and last rows, where no crop mark runs. */
static void add_targets(pen *marker) {
    const fl_sheet *sheet = &marker->writer->sheet;
    const double inset_mm =
        marker->writer->page.bleed_mm + (sheet->cell_height_mm - 2 * marker->writer->page.bleed_mm) / 4;
    for (size_t i = 0; i < 4; i++) {
        add_target(marker, i % 2 == 0 ? sheet->grid_mm.left - TARGET_AT_MM : sheet->grid_mm.right + TARGET_AT_MM,
                   i < 2 ? sheet->grid_mm.top + inset_mm : sheet->grid_mm.bottom - inset_mm);
    }
}

static fl_label set_label(pen *marker, const char *text) {
    fl_label label = {0};
    marker->failed =
        marker->failed || text == NULL ||
        !fl_label_set(&marker->writer->marks.labeller, &marker->writer->arena, text, marker->at_mm, &label);
    return label;
}

/* Starts a new line unless there is room on this one. */
static void make_room(pen *marker, double width_mm) {
    if (marker->at_mm.x + width_mm > marker->right_mm && marker->at_mm.x > marker->left_mm) {
        marker->at_mm = (fleuron_point){marker->left_mm, marker->at_mm.y + LEADING_MM};
    }
}

static void add_phrase(pen *marker, const char *text, size_t ink) {
    make_room(marker, set_label(marker, text).width_mm);
    const fl_label label = set_label(marker, text);
    add_paint(marker, label.paint, ink);
    marker->at_mm.x += label.width_mm + SPACE_MM;
}

static void add_patch(pen *marker, size_t ink) {
    make_room(marker, PATCH_MM + SPACE_MM + set_label(marker, marker->writer->inks[ink].name).width_mm);
    const fleuron_point a = marker->at_mm;
    const fleuron_point b = {a.x + PATCH_MM, a.y};
    const fleuron_point c = {b.x, a.y - ASCENT_MM};
    const fleuron_point d = {a.x, c.y};
    add_curve(marker, (const fleuron_point[]){a, a, b, b, b, c, c, c, d, d, d, a, a}, 4);
    paint_lines(marker, ink, 0);
    marker->at_mm.x += PATCH_MM + SPACE_MM;
}

static bool needs_fountain(const fleuron_writer *writer, size_t ink) {
    return writer->inks[ink].colour_count > 1 && (writer->options.press == FLEURON_PRESS_SPOT || writer->has_plates);
}

static void describe_blend(pen *marker, size_t index) {
    const fleuron_ink *ink = &marker->writer->inks[index];
    add_phrase(marker, "split fountain,", index);
    add_phrase(marker, "mm from the document's top left:", index);
    for (size_t i = 0; i < ink->colour_count; i++) {
        const double along = (double)i / (double)(ink->colour_count - 1);
        const double x = ink->blend_from_mm.x + along * (ink->blend_to_mm.x - ink->blend_from_mm.x);
        const double y = ink->blend_from_mm.y + along * (ink->blend_to_mm.y - ink->blend_from_mm.y);
        const double *rgb = ink->colours[i].rgb;
        add_phrase(marker,
                   fl_arena_format(&marker->writer->arena, "#%02lX%02lX%02lX at (%s, %s)", lround(rgb[0] * 255),
                                   lround(rgb[1] * 255), lround(rgb[2] * 255), fl_decimal(x, 0).text,
                                   fl_decimal(y, 0).text),
                   index);
    }
}

/* Each name is in its own ink, so that every plate says what it is. Returns the depth of the lines. */
static double add_legend(pen *marker, double top_mm) {
    const fleuron_writer *writer = marker->writer;
    double depth_mm = 0;
    marker->at_mm = (fleuron_point){marker->left_mm, top_mm + ASCENT_MM};
    for (size_t ink = 0; ink < writer->ink_count; ink++) {
        if (!writer->options.marks && !needs_fountain(writer, ink)) {
            continue;
        }
        add_patch(marker, ink);
        add_phrase(marker, writer->inks[ink].name, ink);
        if (needs_fountain(writer, ink)) {
            describe_blend(marker, ink);
        }
        marker->at_mm.x += 3 * SPACE_MM;
        depth_mm = marker->at_mm.y - ASCENT_MM + LEADING_MM - top_mm;
    }
    return depth_mm;
}

static void add_heading(pen *marker) {
    static const char *const passes[] = {"", ", stock", ", overprint"};
    fleuron_writer *writer = marker->writer;
    const char *side = writer->page.side_count == 1 ? "" : marker->side == 0 ? ", front" : ", back";
    marker->at_mm = (fleuron_point){marker->left_mm, writer->sheet.grid_mm.top - LEGEND_FROM_MM - 0.7};
    add_phrase(marker, fl_arena_format(&writer->arena, "%s%s%s", writer->design_id, side, passes[writer->options.only]),
               FL_REGISTRATION);
}

static void mark_side(pen *marker) {
    const fleuron_writer *writer = marker->writer;
    if (writer->options.marks || writer->sheet.is_imposed) {
        add_crop_marks(marker);
        if (writer->options.marks) {
            add_targets(marker);
            add_heading(marker);
        }
        paint_lines(marker, FL_REGISTRATION, LINE_MM);
    }
    add_legend(marker, writer->sheet.grid_mm.bottom + LEGEND_FROM_MM);
}

bool fl_marks_prepare(fleuron_writer *writer, fleuron_error *error) {
    const bool is_imposed = writer->options.sheet_width_mm > 0;
    pen marker = {.writer = writer,
                  .left_mm = is_imposed ? SHEET_INDENT_MM : 0,
                  .right_mm = is_imposed ? writer->options.sheet_width_mm - SHEET_INDENT_MM : writer->page.width_mm};
    /* A first setting of the legend, thrown away, shows how wide the margin must be. */
    const double depth_mm = writer->format == FL_FORMAT_SVG ? 0 : add_legend(&marker, 0);
    writer->marks.sides[0].count = 0;
    const double least_mm = is_imposed ? CROP_MARGIN_MM : depth_mm > 0 ? LEAST_LONE_MARGIN_MM : 0;
    const double margin_mm = depth_mm > 0 ? fmax(least_mm, LEGEND_FROM_MM + depth_mm) : least_mm;
    const bool planned = fl_sheet_plan(writer, margin_mm, error);
    for (; planned && margin_mm > 0 && marker.side < writer->page.side_count; marker.side++) {
        mark_side(&marker);
    }
    free(marker.lines.items);
    return planned && (!marker.failed || fl_fail_memory(error));
}

bool fl_marks_add_to(fl_scene *scene, const fl_marks *marks, size_t side, const bool *in_inks, fleuron_error *error) {
    for (size_t i = 0; i < marks->sides[side].count; i++) {
        const fl_paint *mark = &marks->sides[side].items[i];
        const bool is_wanted = in_inks == NULL || mark->paint.ink == FL_REGISTRATION || in_inks[mark->paint.ink];
        if (is_wanted && !fl_scene_add(scene, mark)) {
            return fl_fail_memory(error);
        }
    }
    return true;
}

void fl_marks_release(fl_marks *marks) {
    fl_labeller_release(&marks->labeller);
    for (size_t side = 0; side < FL_MOST_SIDES; side++) {
        free(marks->sides[side].items);
    }
}
