/* Sorting the pieces of marked lines into the cells that they touch. */
#include "verify/model.h"

#include <math.h>
#include <stdlib.h>

static double distance(fleuron_point a, fleuron_point b) {
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

double fl_piece_length_mm(const fl_piece *piece) {
    const fleuron_point *p = piece->points_mm;
    return (distance(p[0], p[1]) + distance(p[1], p[2]) + distance(p[2], p[3]) + distance(p[0], p[3])) / 2;
}

/* False when the piece lies off the page. */
static bool cells_of(const fl_grid *grid, const fl_piece *piece, fl_block *block) {
    fleuron_point low = piece->points_mm[0];
    fleuron_point high = low;
    for (int i = 1; i < 4; i++) {
        const fleuron_point at = piece->points_mm[i];
        low = (fleuron_point){at.x < low.x ? at.x : low.x, at.y < low.y ? at.y : low.y};
        high = (fleuron_point){at.x > high.x ? at.x : high.x, at.y > high.y ? at.y : high.y};
    }
    const int first = fl_grid_cell_at(grid, low);
    const int last = fl_grid_cell_at(grid, high);
    *block =
        (fl_block){first % grid->columns, first / grid->columns, last % grid->columns + 1, last / grid->columns + 1};
    return high.x > 0 && high.y > 0 && low.x < grid->size_mm.x && low.y < grid->size_mm.y;
}

/* Until there is room for the traces, it counts them; then it fills each cell's run from its end. */
static void file_trace(fl_print *print, const fl_grid *grid, fl_trace trace) {
    fl_block block;
    if (trace.piece->doubtful || !cells_of(grid, trace.piece, &block)) {
        return;
    }
    const int touched = (block.right - block.left) * (block.bottom - block.top);
    for (int cell = fl_block_first(grid, block); cell >= 0; cell = fl_block_next(grid, block, cell)) {
        if (print->traces == NULL) {
            print->first_trace[cell]++;
            const float length_mm = (float)(fl_piece_length_mm(trace.piece) / touched);
            print->marked_mm[cell] += length_mm;
            print->own_mm[cell] += trace.own ? length_mm : 0;
        } else {
            print->traces[--print->first_trace[cell]] = trace;
        }
    }
}

static int plate_of(const fl_print *print, size_t ink) {
    for (size_t plate = 0; plate < print->plates.count; plate++) {
        if (print->plates.items[plate].ink == ink) {
            return (int)plate;
        }
    }
    return FL_WHITE_LINE;
}

static void file_traces(fl_print *print, const fl_grid *grid) {
    uint32_t first_node = 0;
    for (size_t i = 0; i < print->drawings.count; i++) {
        const fl_drawing *drawing = print->drawings.items[i];
        for (size_t j = 0; j < drawing->parts.count; j++) {
            const fl_part *part = &drawing->parts.items[j];
            fl_trace trace = {NULL,
                              drawing->nodes.items,
                              first_node,
                              plate_of(print, part->ink),
                              part->role == FLEURON_ROLE_MICROTEXT,
                              drawing->varies};
            for (size_t k = 0; k < part->pieces.count; k++) {
                trace.piece = &part->pieces.items[k];
                file_trace(print, grid, trace);
            }
        }
        first_node += (uint32_t)drawing->nodes.count;
    }
    print->node_count = first_node;
}

bool fl_print_list_traces(fl_print *print, const fl_grid *grid) {
    const int count = fl_grid_count(grid);
    print->first_trace = calloc((size_t)count + 1, sizeof *print->first_trace);
    print->marked_mm = calloc((size_t)count, sizeof *print->marked_mm);
    print->own_mm = calloc((size_t)count, sizeof *print->own_mm);
    if (print->first_trace == NULL || print->marked_mm == NULL || print->own_mm == NULL) {
        return false;
    }
    file_traces(print, grid);
    for (int cell = 0; cell < count; cell++) {
        print->first_trace[cell + 1] += print->first_trace[cell];
        print->marked_area += fl_print_marked_share(print, cell);
    }
    print->traces = calloc(print->first_trace[count] + 1, sizeof *print->traces);
    if (print->traces == NULL) {
        return false;
    }
    file_traces(print, grid);
    return true;
}
