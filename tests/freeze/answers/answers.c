/* Usage: answers KEY DESIGN... Prints format 1's known answers: digests of each design's bits and finished points. */
#include "artwork/mark.h"
#include "artwork/plan.h"
#include "key/digest.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static fleuron_error error;

static void *must(void *result) {
    if (result == NULL) {
        fprintf(stderr, "%s\n", error.message);
        exit(2);
    }
    return result;
}

static void print_bits(const fleuron_layout *layout, const fleuron_document *document) {
    fl_plan *plan = must(fl_plan_new(layout, document, 0, &error));
    fl_marker *marker = must(fl_marker_new(layout, &error));
    fl_marker_select(marker, document);
    fl_digest digest = {0};
    size_t count = 0;
    for (size_t i = 0; i < plan->drawing_count; i++) {
        const size_t size = plan->drawings[i]->nodes.count / 8;
        uint8_t *bits = must(malloc(size + 1));
        fl_marker_bits(marker, plan->drawings[i], bits);
        digest = fl_digest_add(digest, bits, size);
        count += 8 * size;
        free(bits);
    }
    printf(" bits %zu %.16s", count, digest.hex);
    fl_marker_free(marker);
    fl_plan_free(plan);
}

/* As decimal tenths of a micrometre, which are the same in any byte order. */
static fl_digest add_path(fl_digest digest, const fleuron_path *path) {
    char *text = must(malloc(48 * (3 * path->segment_count + 1)));
    char *end = text;
    for (size_t k = 0; k <= 3 * path->segment_count; k++) {
        end += sprintf(end, "%ld %ld ", lround(path->points_mm[k].x * 1e4), lround(path->points_mm[k].y * 1e4));
    }
    digest = fl_digest_add(digest, text, (size_t)(end - text));
    free(text);
    return digest;
}

static void print_points(const fleuron_artwork *artwork) {
    fl_digest digest = {0};
    size_t count = 0;
    for (size_t side = 0; side < FL_MOST_SIDES; side++) {
        const fleuron_paint *paint = NULL;
        for (size_t i = 0; (paint = fleuron_artwork_paint(artwork, side, i)) != NULL; i++) {
            const bool is_marked = paint->role == FLEURON_ROLE_LINES || paint->role == FLEURON_ROLE_SCREEN ||
                                   paint->role == FLEURON_ROLE_MICROTEXT;
            for (size_t k = 0; is_marked && k < paint->path_count; k++) {
                digest = add_path(digest, &paint->paths[k]);
                count += paint->paths[k].segment_count;
            }
        }
    }
    printf(" segments %zu %.16s\n", count, digest.hex);
}

int main(int count, char **arguments) {
    fleuron_key *key = must(fleuron_key_load(arguments[1], NULL, &error));
    fleuron_document *document = must(fleuron_document_new("A0001", &error));
    must(fleuron_document_add_field(document, "name", "Sample Holder", &error) ? document : NULL);
    for (int i = 2; i < count; i++) {
        fleuron_design *design = must(fleuron_design_load(arguments[i], &error));
        fleuron_layout *layout = must(fleuron_layout_new(design, key, 0, &error));
        fleuron_artwork *artwork = must(fleuron_layout_artwork(layout, document, 0, &error));
        printf("%s", fleuron_design_id(design));
        print_bits(layout, document);
        print_points(artwork);
        fleuron_artwork_free(artwork);
        fleuron_layout_free(layout);
        fleuron_design_free(design);
    }
    fleuron_document_free(document);
    fleuron_key_free(key);
    return 0;
}
