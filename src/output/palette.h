/* The inks in a press's terms: its profile, and each colour as CMYK. */
#ifndef FL_OUTPUT_PALETTE_H
#define FL_OUTPUT_PALETTE_H

#include "output/pdf_part.h"
#include "output/scene.h"

typedef struct fl_cmyk {
    double amounts[4];
} fl_cmyk;

typedef struct fl_press_ink {
    fl_cmyk *colours;  /* one for each of the ink's */
    fl_cmyk alternate; /* how its spot colour shows on screen; no two are the same */
    bool overprints;
} fl_press_ink;

/* Empty without --press. */
typedef struct fl_palette {
    fl_press_ink *inks;
    const char *condition; /* the profile's description */
    fl_pdf_part profile;   /* one object */
} fl_palette;

/* Fills in writer->palette, and checks the inks' names for spot colours. */
bool fl_palette_prepare(fleuron_writer *writer, fleuron_error *error);

#endif
