/* The inside of a fleuron_document. */
#ifndef FL_KEY_DOCUMENT_H
#define FL_KEY_DOCUMENT_H

#include "base/list.h"
#include "key/digest.h"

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

/* Of the text as it is printed, or else as it is bound. Names count as they are bound. */
fl_digest fl_document_digest(const fleuron_document *document, bool as_printed);

#endif
