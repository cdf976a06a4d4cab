/* A key file is refused with a message, or gives a record that reads back the same. */
#include "fuzz.h"
#include "key/record.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fl_key_record record;
    fleuron_error error = {0};
    if (!fl_key_record_parse((fl_bytes){(uint8_t *)data, size}, "k", &record, &error)) {
        require(error.status == FLEURON_ERROR_KEY && error.message[0] != '\0');
        return 0;
    }
    char line[FL_KEY_LINE_SIZE];
    char again[FL_KEY_LINE_SIZE];
    fl_key_record_format(&record, line);
    require(fl_key_record_parse((fl_bytes){(uint8_t *)line, strlen(line)}, "k", &record, NULL));
    fl_key_record_format(&record, again);
    require(strcmp(line, again) == 0);
    return 0;
}
