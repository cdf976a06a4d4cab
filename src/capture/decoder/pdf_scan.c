#include "pdf_scan.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Anything smaller is a logo or a signature. An identity card has 7. */
#define SMALLEST_SCAN_SQUARE_IN 4.0
/* From here up, lines drawn over or under the picture can still be verified at its resolution. */
#define AMPLE_DPI 190.0

enum {
    COLUMN_WIDTH = 3,
    COLUMN_HEIGHT,
    /* Counted from the end, because an inline picture has one column fewer. */
    FROM_END_X_PPI = 4,
    FROM_END_Y_PPI = 3,
    FROM_END_SIZE = 2,
    FEWEST_COLUMNS = 15,
    MOST_COLUMNS = 16
};

typedef struct picture {
    double width, height, x_ppi, y_ppi, stored_bytes;
} picture;

static bool parse_picture(char *line, picture *found) {
    char *columns[MOST_COLUMNS];
    size_t count = 0;
    char *rest = NULL;
    for (char *word = strtok_r(line, " ", &rest); word != NULL && count < MOST_COLUMNS;
         word = strtok_r(NULL, " ", &rest)) {
        columns[count++] = word;
    }
    if (count < FEWEST_COLUMNS) {
        return false;
    }
    char *unit = NULL;
    const double size = strtod(columns[count - FROM_END_SIZE], &unit);
    *found = (picture){strtod(columns[COLUMN_WIDTH], NULL), strtod(columns[COLUMN_HEIGHT], NULL),
                       strtod(columns[count - FROM_END_X_PPI], NULL), strtod(columns[count - FROM_END_Y_PPI], NULL),
                       ldexp(size, 10 * (*unit == 'K') + 20 * (*unit == 'M') + 30 * (*unit == 'G'))};
    return found->width >= 1 && found->height >= 1 && found->x_ppi >= 1 && found->y_ppi >= 1;
}

/* The listing rounds. A picture that spans the page gives the exact figure, at which its pixels are the page's.
 * Otherwise round up, since poppler blurs a picture that it has to shrink even slightly. */
static double exact_dpi(picture finest, pdf_page page) {
    const double listed = fmax(finest.x_ppi, finest.y_ppi);
    const double long_side = fmax(finest.width, finest.height) / fmax(page.width_in, page.height_in);
    const double short_side = fmin(finest.width, finest.height) / fmin(page.width_in, page.height_in);
    return fabs(long_side - listed) <= 0.5 && fabs(short_side - listed) <= 0.5 ? fmax(long_side, short_side)
                                                                               : listed + 0.5;
}

pdf_scan find_scan(char *listing, pdf_page page, double vector_dpi) {
    const double page_area = page.width_in * page.height_in;
    const double least_area = fmin(SMALLEST_SCAN_SQUARE_IN, page_area / 2);
    picture finest = {0};
    double covered = 0;
    double stored_bytes = 0;
    char *rest = NULL;
    for (char *line = strtok_r(listing, "\n", &rest); line != NULL; line = strtok_r(NULL, "\n", &rest)) {
        picture found;
        if (!parse_picture(line, &found)) {
            continue;
        }
        const double area = found.width / found.x_ppi * found.height / found.y_ppi;
        covered += area;
        stored_bytes += found.stored_bytes;
        if (area >= least_area && fmax(found.x_ppi, found.y_ppi) > fmax(finest.x_ppi, finest.y_ppi)) {
            finest = found;
        }
    }
    if (finest.width == 0) {
        return (pdf_scan){.absent = covered < least_area};
    }
    /* A coarse picture that is a small part of the file is an illustration, with the line work beside it. */
    const double dpi = exact_dpi(finest, page);
    const bool fills_page = covered >= page_area / 2 && (dpi >= AMPLE_DPI || stored_bytes >= 0.8 * page.file_bytes);
    return (pdf_scan){.dpi = fills_page || dpi >= vector_dpi ? dpi : 0};
}
