/* Settings of surfaces. */
#include "design/surface.h"

#include "design/limits.h"

#include <fleuron/basis.h>

/* Nearer than this many radii, a point of the surface could be at or behind the camera. */
static const double NEAREST_CAMERA = 1.1;

static const char *const PROJECTIONS[] = {"parallel", "perspective", NULL};

static const fl_setting CAMERA[] = {
    FL_SETTING("projection", fl_camera, projection, FL_CHOICE, .fallback = "parallel", .choices = PROJECTIONS,
               .help = "`perspective` if a `distance` is given."),
    FL_SETTING("turn", fl_camera, turn_degrees, FL_ANGLE, .arity = FL_MAYBE,
               .help = "Turns the surface about its upright axis, clockwise from above; chosen to suit it if absent."),
    FL_SETTING("tilt", fl_camera, tilt_degrees, FL_ANGLE, .arity = FL_MAYBE, .least = -90, .most = 90,
               .help = "0 looks from the front, 90 from above; chosen to suit the surface if absent."),
    FL_SETTING("distance", fl_camera, distance, FL_NUMBER, .fallback = "3",
               .help = "From the surface's centre, in radii of a ball that holds it. At least 1.1."),
};

static bool finish_camera(fl_reader *reader, const fl_yaml *map, void *value) {
    fl_camera *camera = value;
    if (camera->distance < NEAREST_CAMERA) {
        return fl_refuse(reader, fl_line_of(map, "distance"),
                         "the camera is inside the surface, or all but touches it; `distance` is in radii of a ball "
                         "that holds the surface, so make it 1.1 or more");
    }
    if (fl_yaml_find(map, "projection") == NULL && fl_yaml_find(map, "distance") != NULL) {
        camera->projection = FL_PROJECTION_PERSPECTIVE;
    }
    return camera->projection == FL_PROJECTION_PERSPECTIVE ||
           fl_lacks(reader, map, FL_NAMES("distance"), "`projection: parallel`");
}

static const fl_group CAMERA_GROUP = {.name = "camera",
                                      .help = "Where a surface is seen from.",
                                      .size = sizeof(fl_camera),
                                      FL_SETTINGS(CAMERA),
                                      .shorthand = "projection",
                                      .finish = finish_camera};

static const fl_setting LIGHT[] = {
    FL_SETTING("from", fl_light, from_degrees, FL_ANGLE, .fallback = "-70",
               .help = "Its direction on the page, clockwise from the top."),
    FL_SETTING("height", fl_light, height_degrees, FL_ANGLE, .fallback = "35", .least = -90, .most = 90,
               .help = "0 grazes the page, and 90 shines from the viewer."),
};

static const fl_group LIGHT_GROUP = {.name = "light",
                                     .help = "A distant light on a surface.",
                                     .size = sizeof(fl_light),
                                     FL_SETTINGS(LIGHT),
                                     .shorthand = "from"};

static const char *const HATCHINGS[] = {"t", "s", "both", NULL};
static const char *const FITS[] = {"keep", "stretch", NULL};

static const fl_setting SURFACE[] = {
    FL_INCLUDED(fl_surface_layer, layer, FL_LAYER_GROUP),
    FL_INCLUDED(fl_surface_layer, modifiers, FL_MODIFIERS_GROUP),
    FL_INCLUDED(fl_surface_layer, lines, FL_LINES_GROUP),
    FL_INCLUDED(fl_surface_layer, typed, FL_NET_GROUP),
    FL_SETTING("motif", fl_surface_layer, motif, FL_CHOICE, .fallback = "dunes", .choices = FL_SURFACE_MOTIFS,
               .help = "A ready-made net, unless a `net`, `heights` or a `boundary` is given."),
    FL_SETTING("heights", fl_surface_layer, heights, FL_NUMBER, .arity = FL_ROWS,
               .help = "A net on a square grid of side 1, laid out as a map: t runs along each row, from the left."),
    FL_SETTING("boundary", fl_surface_layer, boundary, FL_VECTOR, .arity = FL_ROWS,
               .help = "Four curves of four points that meet at the corners; the inside is the biharmonic patch. They "
                       "are Said-Ball curves unless `basis` is `bezier`. t runs along the first."),
    FL_SETTING("across", fl_surface_layer, across, FL_GROUP, .arity = FL_MAYBE, .group = &FL_AXIS_GROUP,
               .help = "The axis along s, from row to row. A basis or ends left out are those of t."),
    FL_SETTING("size", fl_surface_layer, size_mm, FL_POINT, .fallback = "[80 mm, 50 mm]", .least = 2,
               .most = 2 * FL_MOST_PAGE_MM, .help = "The box that it is fitted to. No key takes it further."),
    FL_SETTING("fit", fl_surface_layer, pose.fit, FL_CHOICE, .choices = FITS,
               .help = "`keep` holds its proportions, and `stretch` fills the box. Dunes, drapes and ribbons stretch."),
    FL_SETTING("scale", fl_surface_layer, scale, FL_NUMBER, .least = 0.001, .most = 1000,
               .help = "In place of `size`: millimetres to a unit of the net."),
    FL_SETTING("camera", fl_surface_layer, camera, FL_GROUP, .group = &CAMERA_GROUP, .fallback = "parallel",
               .help = "Where it is seen from."),
    FL_SETTING("light", fl_surface_layer, light, FL_GROUP, .group = &LIGHT_GROUP, .fallback = "{}",
               .help = "Where it is lit from."),
    FL_SETTING("along", fl_surface_layer, pose.along, FL_CHOICE, .choices = HATCHINGS,
               .help = "The way that the lines run; t, or what suits the motif, if absent."),
    FL_SETTING("crossed", fl_surface_layer, crossed, FL_FLAG, .fallback = "false",
               .help = "Adds lines the other way in the shadows."),
    FL_SETTING("shadow", fl_surface_layer, shadow, FL_NUMBER, .fallback = "0.7", .least = 0, .most = 1,
               .help = "The share of the gap to the next line that is inked in the deepest shade. In full light the "
                       "lines have their `width`."),
    FL_SETTING("thickest", fl_surface_layer, thickest_mm, FL_LENGTH, .fallback = "0.5 mm", .least = 0.01, .most = 10,
               .help = "No shade swells a line past this width."),
    FL_SETTING("contour", fl_surface_layer, contour_mm, FL_LENGTH, .fallback = "0.12 mm", .least = 0.01, .most = 10,
               .or_none = true, .help = "Width of the line round its edges and silhouettes."),
};

static bool from_net(fl_reader *reader, const fl_yaml *map, size_t points_line, fl_surface_layer *surface) {
    const fl_typed_net *typed = &surface->typed;
    const fl_yaml *across_map = fl_yaml_find(map, "across");
    fl_axis_settings across =
        surface->across != NULL ? *surface->across : (fl_axis_settings){.ends = typed->along.ends};
    if (fl_yaml_find(across_map, "basis") == NULL) {
        across.basis = typed->along.basis;
    }
    if (across_map != NULL && across_map->kind == FL_YAML_MAP && fl_yaml_find(across_map, "ends") == NULL) {
        across.ends = typed->along.ends;
    }
    fleuron_axis *axes = surface->net.axes;
    return fl_read_axis(reader, map, &typed->along, typed->points.columns, points_line, &axes[FLEURON_ALONG_T]) &&
           fl_read_axis(reader, across_map != NULL ? across_map : map, &across, typed->points.count, points_line,
                        &axes[FLEURON_ALONG_S]) &&
           fl_read_points(reader, map, typed, &surface->net) && fl_open_to_key(reader, typed->variety, &surface->net);
}

static bool from_heights(fl_reader *reader, const fl_yaml *map, fl_surface_layer *surface) {
    const size_t rows = surface->heights.count, columns = surface->heights.columns;
    if (rows < 4 || columns < 4) {
        return fl_refuse(reader, fl_line_of(map, "heights"), "a surface's `heights` need at least 4 rows of 4 numbers");
    }
    fleuron_vector *points = fl_arena_new(reader->arena, rows * columns, sizeof *points);
    if (points == NULL) {
        return fl_fail_memory(reader->error);
    }
    for (size_t n = 0; n < rows * columns; n++) {
        const size_t row = n / columns;
        points[n] = (fleuron_vector){(double)(n % columns), -(double)row, surface->heights.items[n]};
    }
    surface->typed.points.items = points;
    surface->typed.points.count = rows;
    surface->typed.points.columns = columns;
    return from_net(reader, map, fl_line_of(map, "heights"), surface);
}

static bool from_boundary(fl_reader *reader, const fl_yaml *map, fl_surface_layer *surface) {
    const size_t line = fl_line_of(map, "boundary");
    if (surface->boundary.count != 4 || surface->boundary.columns != 4) {
        return fl_refuse(reader, line, "a boundary is four curves of four points each, not %zu of %zu",
                         surface->boundary.count, surface->boundary.columns);
    }
    const bool has_basis = fl_yaml_find(map, "basis") != NULL;
    fleuron_net *patch = fleuron_net_biharmonic(has_basis ? surface->typed.along.basis : FLEURON_BASIS_SAID_BALL,
                                                surface->boundary.items, reader->error);
    if (patch == NULL) {
        return fl_blame_line(reader, line);
    }
    fl_blueprint *blueprint = &surface->net;
    blueprint->axes[0] = blueprint->axes[1] = (fleuron_axis){.basis = FLEURON_BASIS_SAID_BALL, .point_count = 4};
    const bool ok = fl_allocate_net(reader, blueprint);
    for (size_t n = 0; ok && n < 16; n++) {
        blueprint->points[n] = fleuron_net_point(patch, n / 4, n % 4);
    }
    fleuron_net_free(patch);
    return ok && fl_open_to_key(reader, surface->typed.variety, blueprint);
}

static bool read_source(fl_reader *reader, const fl_yaml *map, fl_surface_layer *surface, fl_pose *pose) {
    static const char *const SETTINGS[] = {"basis", "ends", "knots", "across", "weights", NULL};
    static const char *const SOURCES[] = {"heights", "boundary", "motif", NULL};
    if (fl_yaml_find(map, "net") != NULL) {
        return fl_lacks(reader, map, SOURCES, "a `net`") && from_net(reader, map, fl_line_of(map, "net"), surface);
    }
    if (fl_yaml_find(map, "heights") != NULL) {
        return fl_lacks(reader, map, SOURCES + 1, "`heights`") && from_heights(reader, map, surface);
    }
    if (fl_yaml_find(map, "boundary") != NULL) {
        return fl_lacks(reader, map, SOURCES + 2, "a `boundary`") &&
               fl_lacks(reader, map, SETTINGS + 1, "a `boundary`") && from_boundary(reader, map, surface);
    }
    return fl_lacks(reader, map, SETTINGS, "a `motif`") &&
           fl_make_surface_motif(reader, surface->motif, surface->typed.variety, &surface->net, pose);
}

static bool finish_surface(fl_reader *reader, const fl_yaml *map, void *value) {
    fl_surface_layer *surface = value;
    fl_pose usual = {.turn_degrees = 25, .tilt_degrees = 35};
    if (!fl_settle_variety(reader, map, &surface->typed) || !read_source(reader, map, surface, &usual) ||
        !fl_read_offsets(reader, map, &surface->typed, &surface->net)) {
        return false;
    }
    const fl_camera *camera = &surface->camera;
    surface->pose = (fl_pose){
        .turn_degrees = camera->turn_degrees != NULL ? *camera->turn_degrees : usual.turn_degrees,
        .tilt_degrees = camera->tilt_degrees != NULL ? *camera->tilt_degrees : usual.tilt_degrees,
        .along = fl_yaml_find(map, "along") != NULL ? surface->pose.along : usual.along,
        .fit = fl_yaml_find(map, "fit") != NULL ? surface->pose.fit : usual.fit,
    };
    surface->layer.kind = FL_LAYER_SURFACE;
    surface->layer.modifiers = &surface->modifiers;
    return fl_finish_layer(reader, map, &surface->layer, fl_lines_vary(&surface->lines));
}

static const char *const DEFAULTS[] = {"weave", "parallel", "pitch", "0.4 mm", "width", "0.06 mm", NULL};

const fl_group FL_SURFACE_GROUP = {.name = "surface",
                                   .help = "A net in space, projected and engraved in lines that swell with the shade.",
                                   .size = sizeof(fl_surface_layer),
                                   FL_SETTINGS(SURFACE),
                                   .defaults = DEFAULTS,
                                   .finish = finish_surface};
