/* Installed fonts, which are never substituted, and their pins. */
#ifndef FL_ARTWORK_FONTS_H
#define FL_ARTWORK_FONTS_H

#include "artwork/workshop.h"

#include <pango/pango.h>

/* Type is laid out at this size, where Pango's whole numbers are fine enough and a long line still fits in them. */
enum {
    FL_EM_PIXELS = 256
};

typedef struct fl_loaded_font {
    const fl_font *settings;
    PangoFontDescription *description;
    double cap_height; /* in ems */
    char *warning;     /* NULL unless it differs from its pin */
} fl_loaded_font;

fl_fonts *fl_fonts_new(fleuron_error *error);
void fl_fonts_free(fl_fonts *fonts);

/* Pango is not for several threads at once, so all use of it lies between these two. */
PangoContext *fl_fonts_lock(fl_fonts *fonts);
void fl_fonts_unlock(fl_fonts *fonts);

/* These need the lock. The font stays put until the next is loaded. */
const fl_loaded_font *fl_fonts_load(const fl_workshop *shop, const fl_font *font);
bool fl_font_is_listed(const fl_loaded_font *font, PangoFont *chosen);

/* NULL past the last. */
const char *fl_fonts_warning(fl_fonts *fonts, size_t index);

#endif
