/* A camera as a projective map from a surface's own space to the page, and the light that falls on the surface. */
#ifndef FL_ARTWORK_CAMERA_H
#define FL_ARTWORK_CAMERA_H

#include "design/surface.h"

/* The viewer's space has x to the right, y down and z towards the viewer, in the units of the net. */
typedef struct fl_view {
    fleuron_projection to_page; /* to millimetres from the layer's centre, with z growing towards the viewer */
    fleuron_vector light;       /* towards the light, in the surface's own space */
} fl_view;

/* Looks at the middle of a ball that holds the surface, at a millimetre to a unit. */
fl_view fl_view_new(const fl_surface_layer *surface, fleuron_vector centre, double radius);

/* Scales the picture, and shifts it so that `middle` falls on the layer's centre. */
void fl_view_zoom(fl_view *view, fleuron_point middle, fleuron_point factors);

/* From 0 in full light to 1 in the deepest shade, for the side that faces the viewer. The frame is on the page. */
double fl_view_shade(const fl_view *view, const fleuron_frame *frame);

#endif
