/* Sines and cosines from + - * / alone, so that lines never depend on a maths library's last bit. */
#ifndef FL_BASE_TURN_H
#define FL_BASE_TURN_H

#include <fleuron/design.h>

#define FL_TAU 6.283185307179586

/* (cos, sin) of an angle in whole turns. Exact at every quarter turn. */
fleuron_point fl_direction(double turns);

#endif
