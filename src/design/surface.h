/* Settings of curves and surfaces. */
#ifndef FL_DESIGN_SURFACE_H
#define FL_DESIGN_SURFACE_H

#include "design/layer.h"
#include "design/net.h"

typedef struct fl_curve_layer {
    fl_layer layer;
    fl_modifiers modifiers;
    fl_lines lines;
    fl_typed_net typed;
    double scale, depth_mm;
    unsigned fan;

    fl_blueprint net;
} fl_curve_layer;

typedef enum fl_projection_kind {
    FL_PROJECTION_PARALLEL,
    FL_PROJECTION_PERSPECTIVE
} fl_projection_kind;

typedef struct fl_camera {
    size_t line;
    fl_projection_kind projection;
    const double *turn_degrees, *tilt_degrees; /* NULL for the motif's own */
    double distance;                           /* in radii of the surface */
} fl_camera;

typedef struct fl_light {
    size_t line;
    double from_degrees, height_degrees;
} fl_light;

typedef enum fl_hatching {
    FL_HATCHING_T,
    FL_HATCHING_S,
    FL_HATCHING_BOTH
} fl_hatching;

typedef enum fl_fit {
    FL_FIT_KEEP,
    FL_FIT_STRETCH
} fl_fit;

/* How a surface is best seen and drawn, until the designer says otherwise. */
typedef struct fl_pose {
    double turn_degrees, tilt_degrees;
    fl_hatching along;
    fl_fit fit;
} fl_pose;

typedef struct fl_surface_layer {
    fl_layer layer;
    fl_modifiers modifiers;
    fl_lines lines;
    fl_typed_net typed;
    int motif; /* in FL_SURFACE_MOTIFS */
    FL_GRID(double) heights;
    FL_GRID(fleuron_vector) boundary;
    const fl_axis_settings *across;
    fleuron_point size_mm;
    double scale; /* 0 to fit the size */
    fl_camera camera;
    fl_light light;
    fl_pose pose;
    bool crossed;
    double thickest_mm, shadow, contour_mm; /* the contour may be FL_NONE */

    fl_blueprint net;
} fl_surface_layer;

extern const fl_group FL_CURVE_GROUP, FL_SURFACE_GROUP;
extern const char *const FL_SURFACE_MOTIFS[];

static inline double fl_widest_line_mm(const fl_surface_layer *surface) {
    return fmax(fmax(surface->thickest_mm, surface->lines.width_mm),
                fmax(surface->contour_mm, surface->modifiers.thinnest_mm));
}

bool fl_make_surface_motif(fl_reader *reader, int motif_index, double variety, fl_blueprint *blueprint, fl_pose *pose);

#endif
