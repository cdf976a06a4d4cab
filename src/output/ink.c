/* How each kind of PDF sets an ink: RGB, a plate in black, a spot colour or CMYK. */
#include "output/form.h"

static bool is_spot(const fleuron_writer *writer, size_t ink) {
    return writer->options.press == FLEURON_PRESS_SPOT && ink < writer->ink_count;
}

static bool is_blend(const fleuron_writer *writer, const fl_scene *scene, size_t ink) {
    return !is_spot(writer, ink) && fl_scene_ink(scene, ink)->colour_count > 1;
}

static void add_amounts(fl_buffer *text, const fleuron_writer *writer, const fl_scene *scene, size_t ink,
                        size_t colour) {
    if (writer->options.press != FLEURON_PRESS_NONE) {
        static const fl_cmyk none = {{0}};
        fl_buffer_numbers(text, ink == FLEURON_PAPER ? none.amounts : writer->palette.inks[ink].colours[colour].amounts,
                          4);
    } else {
        fl_buffer_numbers(text, fl_scene_ink(scene, ink)->colours[colour].rgb, writer->has_plates ? 1 : 3);
    }
}

void fl_ink_begin(fl_buffer *content, const fleuron_writer *writer, const fl_scene *scene, size_t ink) {
    const bool for_press = writer->options.press != FLEURON_PRESS_NONE;
    if (is_spot(writer, ink)) {
        fl_buffer_print(content, "/OC /Layer%zu BDC\n", ink);
    }
    fl_buffer_text(content, "q\n");
    if (for_press) {
        /* Paper is no ink, not overprinting: that is what clears every plate beneath it. */
        const bool overprints = ink < writer->ink_count && writer->palette.inks[ink].overprints;
        fl_buffer_text(content, overprints ? "/Overprint gs\n" : "/KnockOut gs\n");
    }
    if (is_spot(writer, ink)) {
        fl_buffer_print(content, "/Ink%zu cs /Ink%zu CS 1 scn 1 SCN\n", ink, ink);
    } else if (is_blend(writer, scene, ink)) {
        fl_buffer_print(content, "/Pattern cs /Pattern CS /Blend%zu scn /Blend%zu SCN\n", ink, ink);
    } else if (for_press && ink == FL_REGISTRATION) {
        fl_buffer_text(content, "/Registration cs /Registration CS 1 scn 1 SCN\n");
    } else {
        add_amounts(content, writer, scene, ink, 0);
        fl_buffer_text(content, for_press ? "k " : writer->has_plates ? "g " : "rg ");
        add_amounts(content, writer, scene, ink, 0);
        fl_buffer_text(content, for_press ? "K\n" : writer->has_plates ? "G\n" : "RG\n");
    }
}

void fl_ink_end(fl_buffer *content, const fleuron_writer *writer, size_t ink) {
    fl_buffer_text(content, is_spot(writer, ink) ? "Q\nEMC\n" : "Q\n");
}

static bool uses(const fl_scene *scene, size_t ink) {
    for (size_t i = 0; i < scene->paints.count; i++) {
        if (scene->paints.items[i].paint.ink == ink) {
            return true;
        }
    }
    return false;
}

static void add_separation(fl_buffer *text, const char *name, fl_cmyk alternate) {
    fl_buffer_text(text, "[/Separation ");
    fl_pdf_name(text, name);
    fl_buffer_text(text, "/DeviceCMYK << /FunctionType 2 /Domain [0 1] /N 1 /C0 [0 0 0 0] /C1 [");
    fl_buffer_numbers(text, alternate.amounts, 4);
    fl_buffer_text(text, "] >>]\n");
}

static void add_spots(fl_buffer *text, const fleuron_writer *writer, const fl_scene *scene) {
    fl_buffer_text(text, "/ColorSpace <<\n");
    for (size_t ink = 0; ink < writer->ink_count; ink++) {
        if (uses(scene, ink)) {
            fl_buffer_print(text, "/Ink%zu ", ink);
            add_separation(text, writer->inks[ink].name, writer->palette.inks[ink].alternate);
        }
    }
    fl_buffer_text(text, ">>\n/Properties << ");
    for (size_t ink = 0; ink < writer->ink_count; ink++) {
        if (uses(scene, ink)) {
            fl_buffer_print(text, "/Layer%zu %zu 0 R ", ink, FL_PDF_FIRST_LAYER + (writer->has_plates ? 0 : ink));
        }
    }
    fl_buffer_text(text, ">>\n");
}

static void add_blend(fl_buffer *text, const fleuron_writer *writer, const fl_scene *scene, size_t index,
                      double height_mm) {
    const fleuron_ink *ink = &writer->inks[index];
    const size_t spans = ink->colour_count - 1;
    fl_buffer_print(text, "/Blend%zu << /PatternType 2 /Shading << /ShadingType 2 /ColorSpace /Device%s /Coords [",
                    index, writer->options.press == FLEURON_PRESS_CMYK ? "CMYK" : "RGB");
    FL_BUFFER_NUMBERS(text, ink->blend_from_mm.x * FL_POINTS_PER_MM,
                      (height_mm - ink->blend_from_mm.y) * FL_POINTS_PER_MM, ink->blend_to_mm.x * FL_POINTS_PER_MM,
                      (height_mm - ink->blend_to_mm.y) * FL_POINTS_PER_MM);
    fl_buffer_text(text, "] /Extend [true true]\n/Function << /FunctionType 3 /Domain [0 1] /Bounds [");
    for (size_t i = 1; i < spans; i++) {
        FL_BUFFER_NUMBERS(text, (double)i / (double)spans);
    }
    fl_buffer_text(text, "] /Encode [");
    for (size_t i = 0; i < spans; i++) {
        fl_buffer_text(text, "0 1 ");
    }
    fl_buffer_text(text, "] /Functions [\n");
    for (size_t i = 0; i < spans; i++) {
        fl_buffer_text(text, "<< /FunctionType 2 /Domain [0 1] /N 1 /C0 [");
        add_amounts(text, writer, scene, index, i);
        fl_buffer_text(text, "] /C1 [");
        add_amounts(text, writer, scene, index, i + 1);
        fl_buffer_text(text, "] >>\n");
    }
    fl_buffer_text(text, "] >> >> >>\n");
}

void fl_ink_resources(fl_buffer *text, const fleuron_writer *writer, const fl_scene *scene, double height_mm) {
    if (writer->options.press != FLEURON_PRESS_NONE) {
        fl_buffer_text(text, "/ExtGState << /Overprint << /Type /ExtGState /OP true /op true /OPM 1 >>\n"
                             "/KnockOut << /Type /ExtGState /OP false /op false >> >>\n");
    }
    if (writer->options.press == FLEURON_PRESS_SPOT) {
        add_spots(text, writer, scene);
        return;
    }
    if (writer->options.press == FLEURON_PRESS_CMYK && uses(scene, FL_REGISTRATION)) {
        fl_buffer_text(text, "/ColorSpace << /Registration ");
        add_separation(text, "All", (fl_cmyk){{1, 1, 1, 1}});
        fl_buffer_text(text, ">>\n");
    }
    fl_buffer_text(text, "/Pattern << ");
    for (size_t ink = 0; ink < writer->ink_count; ink++) {
        if (is_blend(writer, scene, ink) && uses(scene, ink)) {
            add_blend(text, writer, scene, ink, height_mm);
        }
    }
    fl_buffer_text(text, ">>\n");
}
