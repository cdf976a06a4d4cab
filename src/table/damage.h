/* What a spreadsheet or a wrong encoding has done to one value. */
#ifndef FL_TABLE_DAMAGE_H
#define FL_TABLE_DAMAGE_H

#include <stdbool.h>

typedef struct fl_damage {
    const char *text; /* what to say after the value, with the remedy; NULL for a sound value */
    bool certain;
} fl_damage;

fl_damage fl_damage_of(const char *value);

#endif
