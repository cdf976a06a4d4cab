#include "artwork/copies.h"

static size_t repeat_count(const fl_layer *layer) {
    return layer->repeat != NULL ? (size_t)layer->repeat->count * layer->repeat->rows : 1;
}

size_t fl_copy_count(const fl_layer *layer) {
    return repeat_count(layer) * (layer->mirror == FL_MIRROR_BOTH ? 4 : layer->mirror == FL_MIRROR_NONE ? 1 : 2);
}

static fl_motion mirroring(const fleuron_page *page, bool across, bool down) {
    return (fl_motion){
        {across ? -1 : 1, 0}, {0, down ? -1 : 1}, {across ? page->width_mm : 0, down ? page->height_mm : 0}};
}

fl_motion fl_side_motion(const fleuron_design *design, const fl_layer *layer, uint32_t side) {
    return mirroring(&design->page, side == 1 && layer->see_through != NULL, false);
}

static fl_motion repeating(const fl_repeat *repeat, size_t index) {
    const size_t row = index / repeat->count;
    const double place = (double)(index % repeat->count);
    fl_motion motion = fl_placing(fl_times(repeat->step_mm, place), 0, 1);
    if (repeat->around_mm != NULL) {
        motion = fl_then(fl_placing(fl_times(*repeat->around_mm, -1), 0, 1),
                         fl_placing(*repeat->around_mm, 360 * place / repeat->count, 1));
    }
    motion.origin = fl_along(motion.origin, repeat->row_step_mm, (double)row);
    return motion;
}

fl_motion fl_copy_motion(const fleuron_design *design, const fl_layer *layer, uint32_t side, size_t copy,
                         bool reads_forwards) {
    fl_motion motion = fl_placing(layer->at_mm, layer->rotate_degrees, 1);
    motion.x = fl_times(motion.x, layer->reflect ? -1 : 1);
    if (layer->repeat != NULL) {
        motion = fl_then(motion, repeating(layer->repeat, copy % repeat_count(layer)));
    }
    const size_t image = copy / repeat_count(layer);
    const bool across = layer->mirror != FL_MIRROR_DOWN && image % 2 == 1;
    const bool down = layer->mirror == FL_MIRROR_DOWN ? image == 1 : image >= 2;
    motion = fl_then(motion, mirroring(&design->page, across, down));
    if (reads_forwards) {
        motion.x = fl_times(motion.x, across ? -1 : 1);
        motion.y = fl_times(motion.y, down ? -1 : 1);
    }
    return fl_then(motion, fl_side_motion(design, layer, side));
}
