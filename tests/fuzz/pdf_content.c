/* The reader of PDF content streams, and the filters that rewrite cairo's output. */
#include "fuzz/fuzz.h"
#include "output/content.h"
#include "output/path_text.h"

#include <math.h>

static bool sets_colour(const fl_operation *operation) {
    return fl_token_is(operation->name, "rg") || fl_token_is(operation->name, "RG") ||
           fl_token_is(operation->name, "gs");
}

static size_t count_operations(const char *text, size_t size, bool of_colour) {
    fl_content content = {text, text + size};
    size_t count = 0;
    for (fl_operation operation; fl_content_next(&content, &operation);) {
        char name[16];
        fl_operand_name(&operation, name, sizeof name);
        for (size_t i = 0; i < FL_KEPT_OPERANDS; i++) {
            require(isfinite(fl_operand_number(&operation, i)));
        }
        count += sets_colour(&operation) == of_colour;
    }
    return count;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *text = (const char *)data;
    fl_buffer stripped = {0};
    fl_content_strip_colour(text, size, &stripped);
    require(count_operations(stripped.data, stripped.size, true) == 0);
    require(count_operations(stripped.data, stripped.size, false) == count_operations(text, size, false));
    fl_buffer_release(&stripped);
    fl_buffer paths = {0};
    fl_path_text_pdf(text, size, &paths);
    fl_path_text_svg(text, size, &paths);
    require(paths.size <= 3 * size);
    fl_buffer_release(&paths);
    return 0;
}
