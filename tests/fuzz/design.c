/* A design file. Whatever is accepted must draw, or be refused, and give only finite points. */
#include "fuzz.h"

#include <fleuron/artwork.h>
#include <math.h>
#include <string.h>

static void check_points(const fleuron_artwork *artwork) {
    const fleuron_paint *paint = NULL;
    for (size_t i = 0; (paint = fleuron_artwork_paint(artwork, 0, i)) != NULL; i++) {
        for (const fleuron_path *path = paint->paths; path < paint->paths + paint->path_count; path++) {
            require(path->segment_count > 0);
            for (size_t k = 0; k <= 3 * path->segment_count; k++) {
                require(isfinite(path->points_mm[k].x) && isfinite(path->points_mm[k].y));
            }
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static fleuron_key *key;
    key = key != NULL ? key : fleuron_key_load("keys/demo.key", NULL, NULL);
    if (memmem(data, size, "picture", 7) != NULL) {
        return -1; /* it would read other files */
    }
    fleuron_error error = {0};
    fleuron_design *design = fleuron_design_parse(data, size, "fuzz.yaml", &error);
    require(key != NULL && (design != NULL || strncmp(error.message, "fuzz.yaml", 9) == 0));
    if (design != NULL && fleuron_design_page(design)->width_mm * fleuron_design_page(design)->height_mm < 1500) {
        fleuron_artwork *artwork = fleuron_artwork_build(design, key, NULL, &error);
        if (artwork != NULL) {
            check_points(artwork);
        }
        fleuron_artwork_free(artwork);
    }
    fleuron_design_free(design);
    return 0;
}
