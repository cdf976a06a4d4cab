#include "output/form.h"

#include "output/passage.h"

void fl_form_box(fl_buffer *text, fleuron_box box_mm, double height_mm) {
    fl_buffer_text(text, "[");
    FL_BUFFER_NUMBERS(text, box_mm.left * FL_POINTS_PER_MM, (height_mm - box_mm.bottom) * FL_POINTS_PER_MM,
                      box_mm.right * FL_POINTS_PER_MM, (height_mm - box_mm.top) * FL_POINTS_PER_MM);
    fl_buffer_text(text, "] ");
}

static fl_buffer colour_passages(fl_passages *passages, const fleuron_writer *writer, const fl_scene *scene,
                                 double height_mm) {
    const fleuron_point origin_mm = fl_passages_origin_mm(passages);
    fl_buffer content = {0};
    for (size_t i = 0; i < passages->list.count; i++) {
        fl_passage *passage = &passages->list.items[i];
        fl_ink_begin(&content, writer, scene, passage->ink);
        FL_BUFFER_NUMBERS(&content, 1, 0, 0, 1, origin_mm.x * FL_POINTS_PER_MM,
                          (height_mm - origin_mm.y) * FL_POINTS_PER_MM);
        fl_buffer_text(&content, "cm\n");
        fl_buffer_join(&content, &passage->content);
        fl_buffer_release(&passage->content);
        fl_ink_end(&content, writer, passage->ink);
    }
    return content;
}

/* The form has no /Group: one would make the page transparent, and spoil the overprinting. */
bool fl_form_draw(fl_pdf_part *part, const fleuron_writer *writer, const fl_scene *scene, double height_mm,
                  fleuron_error *error) {
    fl_passages passages;
    bool made = fl_passages_draw(&passages, scene, writer->options.threads, error);
    if (made) {
        fl_buffer content = colour_passages(&passages, writer, scene, height_mm);
        fl_pdf_copier copier = {.source = &passages.text, .part = part};
        part->text.failed |= content.failed;
        fl_pdf_begin(part, fl_pdf_reserve(part));
        fl_buffer_text(&part->text, "<< /Type /XObject /Subtype /Form /BBox ");
        fl_form_box(&part->text, scene->box_mm, height_mm);
        fl_buffer_text(&part->text, "\n/Resources << ");
        fl_ink_resources(&part->text, writer, scene, height_mm);
        fl_buffer_text(&part->text, "/Font ");
        fl_passages_copy_fonts(&passages, &copier);
        fl_buffer_text(&part->text, ">>\n");
        fl_pdf_end_deflated(part, content.data, content.size);
        fl_copy_finish(&copier);
        fl_buffer_release(&content);
        made = fl_source_is_sound(copier.source, error) && (!part->text.failed || fl_fail_memory(error));
    }
    fl_passages_release(&passages);
    return made;
}
