/* The {serial}, {field} and {constant} places in a design's text. */
#ifndef FL_DESIGN_PLACES_H
#define FL_DESIGN_PLACES_H

#include "design/setting.h"

/* Fills in the constants, notes the fields that are printed, and counts a text that has any in reader->places.
 * The result is still a template. */
const char *fl_read_template(fl_reader *reader, const fl_yaml *given);

bool fl_has_places(const char *template);

#endif
