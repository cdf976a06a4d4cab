/* A scene as SVG: millimetres outside, points inside, a named group for each ink, and type as outlines. */
#ifndef FL_OUTPUT_SVG_H
#define FL_OUTPUT_SVG_H

#include "base/file.h"
#include "output/scene.h"

bool fl_svg_write(const fl_scene *scene, const char *title, fl_draft *draft, fleuron_error *error);

#endif
