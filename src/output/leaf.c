#include "output/leaf.h"

#include "output/form.h"

#include <stdlib.h>

static bool draw_form(fleuron_leaf *leaf, const fleuron_writer *writer, const fleuron_artwork *artwork, size_t index,
                      fleuron_error *error) {
    const size_t side_count = writer->page.side_count;
    fl_scene scene;
    const bool drawn = fl_scene_collect(&scene, artwork, index % side_count, writer->options.only,
                                        fl_plate_at(writer, index / side_count), error) &&
                       fl_form_draw(&leaf->forms[index], writer, &scene, writer->page.height_mm, error);
    for (size_t i = 0; i < scene.paints.count; i++) {
        if (scene.paints.items[i].paint.ink < writer->ink_count) {
            leaf->uses_ink[scene.paints.items[i].paint.ink] = true;
        }
    }
    fl_scene_release(&scene);
    return drawn;
}

static bool take_credits(fleuron_leaf *leaf, const fleuron_writer *writer, const fleuron_artwork *artwork,
                         fleuron_error *error) {
    const char *title = artwork->title[0] != '\0' ? artwork->title : artwork->design_id;
    leaf->title = fl_arena_string(&leaf->arena, writer->under.title != NULL ? writer->under.title : title);
    /* The stock is the same file whatever the document. */
    leaf->serial = fl_arena_string(&leaf->arena, writer->options.only == FLEURON_ONLY_STOCK ? "" : artwork->serial);
    leaf->key_id = fl_arena_string(&leaf->arena, artwork->key_id);
    return (leaf->title != NULL && leaf->serial != NULL && leaf->key_id != NULL) || fl_fail_memory(error);
}

fleuron_leaf *fleuron_leaf_new(const fleuron_writer *writer, const fleuron_artwork *artwork, fleuron_error *error) {
    if (!fl_writer_makes_books(writer, error) || !fl_writer_accepts(writer, artwork, error)) {
        return NULL;
    }
    const size_t form_count = fl_plate_count(writer) * writer->page.side_count;
    fleuron_leaf *leaf = calloc(1, sizeof *leaf + form_count * sizeof *leaf->forms);
    if (leaf == NULL) {
        fl_fail_memory(error);
        return NULL;
    }
    leaf->writer = writer;
    leaf->form_count = form_count;
    leaf->uses_ink = fl_arena_new(&leaf->arena, writer->ink_count, sizeof *leaf->uses_ink);
    bool drawn = leaf->uses_ink != NULL ? take_credits(leaf, writer, artwork, error) : fl_fail_memory(error);
    for (size_t i = 0; drawn && i < form_count; i++) {
        drawn = draw_form(leaf, writer, artwork, i, error);
    }
    if (!drawn) {
        fleuron_leaf_free(leaf);
        return NULL;
    }
    return leaf;
}

size_t fleuron_leaf_size(const fleuron_leaf *leaf) {
    size_t size = 0;
    for (size_t i = 0; i < leaf->form_count; i++) {
        size += leaf->forms[i].text.size;
    }
    return size;
}

void fleuron_leaf_free(fleuron_leaf *leaf) {
    if (leaf == NULL) {
        return;
    }
    for (size_t i = 0; i < leaf->form_count; i++) {
        fl_pdf_part_release(&leaf->forms[i]);
    }
    fl_arena_release(&leaf->arena);
    free(leaf);
}
