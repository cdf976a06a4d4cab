/* The inside of a fleuron_document. */
#ifndef FL_KEY_DOCUMENT_H
#define FL_KEY_DOCUMENT_H

#include "base/list.h"

#include <fleuron/document.h>

enum {
    FL_MOST_TEXT_BYTES = 4096,
    FL_MOST_FIELDS = 256
};

typedef struct fl_bound_text {
    char *given, *folded;
} fl_bound_text;

typedef struct fl_bound_field {
    fl_bound_text name, value;
} fl_bound_field;

struct fleuron_document {
    fl_bound_text serial;
    FL_LIST(fl_bound_field) fields; /* by the bytes of the folded name; none has an empty value */
};

#endif
