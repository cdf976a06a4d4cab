#include "check/process.h"

#include "base/list.h"

static const fl_process_limits limits[] = {
    [FLEURON_PROCESS_OFFSET] = {.name = "offset",
                                .line_mm = 0.04,
                                .reversed_line_mm = 0.08,
                                .gap_mm = 0.04,
                                .letter_mm = 0.18,
                                .total_ink_percent = 300,
                                .text_margin_mm = 2,
                                .bleed_mm = 2},
    [FLEURON_PROCESS_DIGITAL] = {.name = "a digital press",
                                 .line_mm = 0.05,
                                 .reversed_line_mm = 0.1,
                                 .gap_mm = 0.06,
                                 .letter_mm = 0.3,
                                 .total_ink_percent = 280,
                                 .text_margin_mm = 2,
                                 .bleed_mm = 2},
    [FLEURON_PROCESS_LASER] = {.name = "a laser printer",
                               .line_mm = 0.08,
                               .reversed_line_mm = 0.15,
                               .gap_mm = 0.1,
                               .letter_mm = 0.5,
                               .total_ink_percent = 240,
                               .text_margin_mm = 4.3,
                               .bleed_mm = 0},
};

const fl_process_limits *fl_process_limits_of(fleuron_process process) {
    return (size_t)process < FL_COUNT(limits) ? &limits[process] : NULL;
}
