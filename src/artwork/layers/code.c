/* The QR code layer. */
#include "artwork/sketch.h"
#include "design/type.h"

#include <errno.h>
#include <qrencode.h>
#include <stdlib.h>
#include <string.h>

enum {
    QUIET_MODULES = 4,
    UTF8_ECI = 26
};

static const double SMALLEST_MODULE_MM = 0.2;

/* Readers guess at the encoding of anything but ASCII unless they are told. */
static QRcode *encode(const char *text) {
    bool ascii = true;
    for (const char *at = text; *at != '\0'; at++) {
        ascii = ascii && (unsigned char)*at < 0x80;
    }
    if (ascii) {
        return QRcode_encodeString(text, 0, QR_ECLEVEL_M, QR_MODE_8, 1);
    }
    QRinput *input = QRinput_new2(0, QR_ECLEVEL_M);
    const bool ready = input != NULL && QRinput_appendECIheader(input, UTF8_ECI) == 0 &&
                       QRinput_append(input, QR_MODE_8, (int)strlen(text), (const unsigned char *)text) == 0;
    QRcode *code = ready ? QRcode_encodeInput(input) : NULL;
    QRinput_free(input);
    return code;
}

static void add_modules(const QRcode *code, double module_mm, fl_outline *outline) {
    const double start = -module_mm * code->width / 2;
    for (int y = 0; y < code->width; y++) {
        const unsigned char *row = code->data + y * code->width;
        for (int x = 0; x < code->width; x++) {
            const int first = x;
            while (x < code->width && (row[x] & 1) != 0) {
                x++;
            }
            if (x > first) {
                fl_outline_box(outline,
                               (fleuron_box){start + first * module_mm, start + y * module_mm, start + x * module_mm,
                                             start + (y + 1) * module_mm},
                               0);
            }
        }
    }
}

static bool add_code(const fl_workshop *shop, const char *text, fl_sketch *sketch) {
    const fl_code_layer *layer = (const fl_code_layer *)shop->layer;
    QRcode *code = encode(text);
    if (code == NULL && errno == ENOMEM) {
        return fl_fail_memory(shop->error);
    }
    const double module_mm = code != NULL ? layer->size_mm / (code->width + 2 * QUIET_MODULES) : 0;
    fl_flat *flat = NULL;
    if (code == NULL || module_mm < SMALLEST_MODULE_MM) {
        fl_error_set(shop->error, layer->layer.varies ? FLEURON_ERROR_INPUT : FLEURON_ERROR_DESIGN,
                     "\"%.200s\" is too long for a readable QR code of this size; shorten it or enlarge `size`", text);
        fl_blame(shop, layer->layer.line);
    } else if (fl_spend(shop, code->width * code->width)) {
        flat = fl_sketch_flat(shop, sketch, layer->ink, FLEURON_ROLE_CODE);
    }
    if (flat != NULL) {
        add_modules(code, module_mm, &flat->outline);
    }
    QRcode_free(code);
    return flat != NULL;
}

bool fl_sketch_code(const fl_workshop *shop, fl_sketch *sketch) {
    const fl_code_layer *layer = (const fl_code_layer *)shop->layer;
    sketch->reads_forwards = true;
    fl_outline_box(&sketch->footprint,
                   fl_box_about((fleuron_point){0}, (fleuron_point){layer->size_mm, layer->size_mm}), 0);
    char *text = fl_fill_text(shop, layer->text, FL_AS_TYPED);
    const bool ok = text != NULL && (text[0] == '\0' || add_code(shop, text, sketch));
    free(text);
    return ok;
}
