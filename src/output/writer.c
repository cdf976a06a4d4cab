#include "design/design.h"
#include "output/leaf.h"
#include "output/picture.h"
#include "output/svg.h"

#include <stdlib.h>

bool fl_writer_warn(fleuron_writer *writer, const char *message, fleuron_error *error) {
    return (message != NULL && FL_APPEND(writer->warnings, message)) || fl_fail_memory(error);
}

static bool take_design(fleuron_writer *writer, const fl_job_design *design, fleuron_error *error) {
    fleuron_ink *inks = fl_arena_copy(&writer->arena, design->inks, design->ink_count, sizeof *inks);
    writer->design_id = fl_arena_string(&writer->arena, design->id);
    writer->page = design->page;
    writer->inks = inks;
    writer->ink_count = design->ink_count;
    bool taken = inks != NULL && writer->design_id != NULL;
    for (size_t i = 0; taken && i < design->ink_count; i++) {
        inks[i].name = fl_arena_string(&writer->arena, inks[i].name);
        inks[i].colours = fl_arena_copy(&writer->arena, inks[i].colours, inks[i].colour_count, sizeof(fleuron_colour));
        taken = inks[i].name != NULL && inks[i].colours != NULL;
    }
    return taken || fl_fail_memory(error);
}

static bool check_names(const fleuron_writer *writer, const char *path, fleuron_error *error) {
    char **paths = fleuron_writer_files(writer, path, error);
    const bool named = paths != NULL;
    free(paths);
    return named;
}

fleuron_writer *fl_writer_new(const fl_job_design *design, const char *path, const fleuron_output_options *options,
                              fleuron_error *error) {
    fleuron_writer *writer = calloc(1, sizeof *writer);
    if (writer == NULL) {
        fl_fail_memory(error);
        return NULL;
    }
    if (take_design(writer, design, error) && fl_writer_take_options(writer, path, options, error) &&
        check_names(writer, path, error) && fl_palette_prepare(writer, error) && fl_marks_prepare(writer, error) &&
        fl_writer_check_pixels(writer, path, error) && fl_under_prepare(writer, error)) {
        return writer;
    }
    fleuron_writer_free(writer);
    return NULL;
}

const char *fleuron_writer_warning(const fleuron_writer *writer, size_t index) {
    return index < writer->warnings.count ? writer->warnings.items[index] : NULL;
}

void fleuron_writer_free(fleuron_writer *writer) {
    if (writer == NULL) {
        return;
    }
    fl_under_release(&writer->under);
    fl_marks_release(&writer->marks);
    fl_pdf_part_release(&writer->palette.profile);
    free(writer->warnings.items);
    fl_arena_release(&writer->arena);
    free(writer);
}

bool fl_writer_accepts(const fleuron_writer *writer, const fleuron_artwork *artwork, fleuron_error *error) {
    const fleuron_page *page = &artwork->page;
    bool same = page->width_mm == writer->page.width_mm && page->height_mm == writer->page.height_mm &&
                page->side_count == writer->page.side_count && artwork->ink_count == writer->ink_count;
    for (size_t i = 0; same && i < writer->ink_count; i++) {
        same = artwork->inks[i].colour_count == writer->inks[i].colour_count;
    }
    return same || fl_fail(error, FLEURON_ERROR_ARGUMENT, "the artwork is of another design than the writer's");
}

static bool write_picture(const fleuron_writer *writer, const fl_scene *scene, fl_draft *draft, const char *path,
                          fleuron_error *error) {
    const unsigned threads = writer->options.threads;
    fl_canvas canvas;
    const bool written = fl_canvas_open(&canvas, scene, fl_picture_view(scene->box_mm, writer->options.dpi), error) &&
                         (writer->format == FL_FORMAT_PNG ? fl_png_write(&canvas, threads, draft, error)
                                                          : fl_tiff_write(&canvas, threads, draft, path, error));
    fl_canvas_close(&canvas);
    return written;
}

static bool write_side(const fleuron_writer *writer, const fleuron_artwork *artwork, const fl_drafts *drafts,
                       size_t index, fleuron_error *error) {
    const size_t side = index % writer->page.side_count;
    fl_scene scene;
    bool written = fl_scene_collect(&scene, artwork, side, writer->options.only,
                                    fl_plate_at(writer, index / writer->page.side_count), error) &&
                   fl_marks_add_to(&scene, &writer->marks, side, NULL, error);
    scene.box_mm = writer->sheet.media_mm;
    written = written && (writer->format == FL_FORMAT_SVG
                              ? fl_svg_write(&scene, artwork->title, drafts->items[index], error)
                              : write_picture(writer, &scene, drafts->items[index], drafts->paths[index], error));
    fl_scene_release(&scene);
    return written;
}

bool fleuron_writer_write(const fleuron_writer *writer, const fleuron_artwork *artwork, const char *path,
                          fleuron_error *error) {
    if (writer->format == FL_FORMAT_PDF) {
        fleuron_leaf *leaf = fleuron_leaf_new(writer, artwork, error);
        const bool written = leaf != NULL && fl_leaf_write(writer, leaf, path, error);
        fleuron_leaf_free(leaf);
        return written;
    }
    fl_drafts drafts = {0};
    bool written = fl_writer_accepts(writer, artwork, error) && fl_drafts_open(&drafts, writer, path, error);
    for (size_t i = 0; written && i < drafts.count; i++) {
        written = write_side(writer, artwork, &drafts, i, error);
    }
    written = written && fl_drafts_publish(&drafts, error);
    fl_drafts_release(&drafts);
    return written;
}

bool fleuron_artwork_write(const fleuron_artwork *artwork, const char *path, const fleuron_output_options *options,
                           fleuron_error *error) {
    const fl_job_design design = {artwork->design_id, artwork->page, artwork->inks, artwork->ink_count};
    fleuron_writer *writer = fl_writer_new(&design, path, options, error);
    const bool written = writer != NULL && fleuron_writer_write(writer, artwork, path, error);
    fleuron_writer_free(writer);
    return written;
}

static bool warn_of_empty_pass(fleuron_writer *writer, const fleuron_design *design, fleuron_error *error) {
    const bool wants_stock = writer->options.only == FLEURON_ONLY_STOCK;
    bool has_layer = writer->options.only == FLEURON_ONLY_BOTH;
    for (size_t i = 0; i < design->layers.count; i++) {
        has_layer |= (design->layers.items[i]->mark == FL_SCOPE_DESIGN) == wants_stock;
    }
    return has_layer ||
           fl_writer_warn(writer,
                          wants_stock ? "the stock is blank, since no layer has `mark: design`; add that at the top of "
                                        "the design, or to each layer that goes on the plates"
                                      : "the overprint is blank, since every layer has `mark: design`; give one "
                                        "`mark: document`",
                          error);
}

fleuron_writer *fleuron_writer_new(const fleuron_design *design, const char *path,
                                   const fleuron_output_options *options, fleuron_error *error) {
    FL_LIST(fleuron_ink) inks = {0};
    bool listed = true;
    for (const fleuron_ink *ink = NULL; listed && (ink = fleuron_design_ink(design, inks.count)) != NULL;) {
        listed = FL_APPEND(inks, *ink) || fl_fail_memory(error);
    }
    const fl_job_design job = {fleuron_design_id(design), *fleuron_design_page(design), inks.items, inks.count};
    fleuron_writer *writer = listed ? fl_writer_new(&job, path, options, error) : NULL;
    free(inks.items);
    if (writer != NULL && !warn_of_empty_pass(writer, design, error)) {
        fleuron_writer_free(writer);
        return NULL;
    }
    return writer;
}
