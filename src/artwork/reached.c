#include "artwork/reached.h"

#include "artwork/layers/typed.h"

enum {
    CELLS_ALONG_A_NET = 32,
    MOST_CELLS_ALONG_A_PATCH = 8
};

static size_t cells_in_a_patch(const fl_axis *axis) {
    return axis->point_count == 1
               ? 1
               : (size_t)fl_clamp((double)CELLS_ALONG_A_NET / (double)axis->span_count, 1, MOST_CELLS_ALONG_A_PATCH);
}

static bool visit_patch(const fl_interval_patch *patch, fl_cell_visitor visit, void *context) {
    const size_t rows = cells_in_a_patch(&patch->net->t), columns = cells_in_a_patch(&patch->net->s);
    bool ok = true;
    for (size_t n = 0; ok && n < rows * columns; n++) {
        const size_t row = n / columns, column = n % columns;
        const fl_cell cell = {(double)row / (double)rows, (double)(row + 1) / (double)rows,
                              (double)column / (double)columns, (double)(column + 1) / (double)columns};
        const fleuron_interval box = fl_interval_patch_box(patch, cell);
        ok = visit(context, (fleuron_box){box.low.x, box.low.y, box.high.x, box.high.y});
    }
    return ok;
}

static bool open_patch(const fl_workshop *shop, const fl_keyed_net *fixed, size_t index, fl_interval_patch *patch) {
    const size_t columns = fixed->net->s.span_count;
    return fl_interval_patch_init(patch, fixed->net, fixed->boxes, index / columns, index % columns, shop->error) ||
           fl_blame(shop, shop->layer->line);
}

bool fl_each_reached_cell(const fl_workshop *shop, const fl_keyed_net *fixed, fl_cell_visitor visit, void *context) {
    fl_interval_patch patch;
    bool ok = true;
    for (size_t n = 0; ok && n < fixed->net->t.span_count * fixed->net->s.span_count; n++) {
        ok = open_patch(shop, fixed, n, &patch) &&
             (fixed->projection == NULL || fl_interval_patch_project(&patch, fixed->projection, shop->error) ||
              fl_blame(shop, shop->layer->line)) &&
             (visit_patch(&patch, visit, context) || fl_fail_memory(shop->error));
    }
    return ok;
}

/* A surface is judged in its own space: its picture folds at every silhouette, and should. */
bool fl_find_stall(const fl_workshop *shop, const fl_keyed_net *fixed, bool *found, fleuron_point *place_mm) {
    fl_interval_patch patch;
    for (size_t n = 0; !*found && n < fixed->net->t.span_count * fixed->net->s.span_count; n++) {
        fleuron_vector place;
        if (!open_patch(shop, fixed, n, &patch)) {
            return false;
        }
        if (fl_interval_patch_can_stall(&patch, fixed->tangents, &place)) {
            *found = true;
            *place_mm = fl_shown_point(fixed->projection, place);
        }
    }
    return true;
}
