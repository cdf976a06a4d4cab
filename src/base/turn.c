#include "base/turn.h"

#include <math.h>

fleuron_point fl_direction(double turns) {
    const double quarters = floor(4 * (turns - floor(turns)) + 0.5);
    const double x = (turns - floor(turns) - quarters / 4) * FL_TAU;
    const double x2 = x * x;
    /* Taylor series, within an eighth of a turn: good to 1e-14. */
    const double sine =
        x * (1 - x2 * (1.0 / 6 -
                       x2 * (1.0 / 120 - x2 * (1.0 / 5040 - x2 * (1.0 / 362880 -
                                                                  x2 * (1.0 / 39916800 - x2 * (1.0 / 6227020800)))))));
    const double cosine =
        1 - x2 * (0.5 - x2 * (1.0 / 24 -
                              x2 * (1.0 / 720 -
                                    x2 * (1.0 / 40320 -
                                          x2 * (1.0 / 3628800 - x2 * (1.0 / 479001600 - x2 * (1.0 / 87178291200)))))));
    const fleuron_point turned[] = {{cosine, sine}, {-sine, cosine}, {-cosine, -sine}, {sine, -cosine}};
    return turned[(unsigned)quarters % 4];
}
