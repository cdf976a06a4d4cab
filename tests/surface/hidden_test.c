/* Hidden lines, against rays marched through the surface's equation. */
#include "drawn.h"
#include "spline/vector.h"

#include <glib.h>

TestSuite(hidden, .timeout = 600);

enum {
    LINES = 20,
    CELLS = 2500 /* across the page */
};

typedef struct solid {
    fleuron_vector (*point)(double t, double s);
    double (*equation)(fleuron_vector point); /* changes sign on the surface */
    fleuron_vector half_size;                 /* beyond which the surface stops */
    double turn_degrees, tilt_degrees, scale;
    double eye_distance; /* in the net's units; 0 for a parallel camera */
} solid;

static fleuron_vector turned(const solid *shape, fleuron_vector p) {
    const double turn = shape->turn_degrees * M_PI / 180, tilt = shape->tilt_degrees * M_PI / 180;
    const double x = p.x * cos(turn) + p.y * sin(turn), away = p.y * cos(turn) - p.x * sin(turn);
    return (fleuron_vector){x, away * sin(tilt) + p.z * cos(tilt), p.z * sin(tilt) - away * cos(tilt)};
}

static fleuron_point on_page(const solid *shape, fleuron_vector point) {
    const fleuron_vector seen = turned(shape, point);
    const double scale =
        shape->scale * (shape->eye_distance > 0 ? shape->eye_distance / (shape->eye_distance - seen.z) : 1);
    return (fleuron_point){MIDDLE_MM + scale * seen.x, MIDDLE_MM - scale * seen.y};
}

static fleuron_vector towards_eye(const solid *shape, fleuron_vector point) {
    const fleuron_vector axis = {turned(shape, (fleuron_vector){1, 0, 0}).z, turned(shape, (fleuron_vector){0, 1, 0}).z,
                                 turned(shape, (fleuron_vector){0, 0, 1}).z};
    return shape->eye_distance > 0
               ? fl_vector_unit(fl_vector_subtract(fl_vector_scale(axis, shape->eye_distance), point))
               : axis;
}

static fleuron_vector crossing(const solid *shape, fleuron_vector point, fleuron_vector ray, double near, double far) {
    const double at_far = shape->equation(fl_vector_add(point, fl_vector_scale(ray, far)));
    while (far - near > 1e-4) {
        const double middle = (near + far) / 2;
        *(shape->equation(fl_vector_add(point, fl_vector_scale(ray, middle))) * at_far > 0 ? &far : &near) = middle;
    }
    return fl_vector_add(point, fl_vector_scale(ray, far));
}

static bool ray_is_clear(const solid *shape, fleuron_vector point) {
    const fleuron_vector ray = towards_eye(shape, point);
    double before = 0;
    for (int step = 1; step < 100; step++) {
        const double value = shape->equation(fl_vector_add(point, fl_vector_scale(ray, 0.001 * step * step)));
        if (value * before < 0) {
            const fleuron_vector hit =
                crossing(shape, point, ray, 0.001 * (step - 1) * (step - 1), 0.001 * step * step);
            if (fabs(hit.x) < shape->half_size.x && fabs(hit.z) < shape->half_size.z) {
                return false;
            }
        }
        before = value;
    }
    return true;
}

static bool grazes(const solid *shape, double t, double s) {
    const fleuron_vector point = shape->point(t, s);
    const fleuron_vector normal = fl_vector_cross(fl_vector_subtract(shape->point(t + 1e-6, s), point),
                                                  fl_vector_subtract(shape->point(t, s + 1e-6), point));
    return fabs(fl_vector_dot(fl_vector_unit(normal), towards_eye(shape, point))) < 0.08;
}

static void paint(uint8_t *cells, fleuron_point at_mm) {
    cells[(int)(at_mm.y * CELLS / 100) * CELLS + (int)(at_mm.x * CELLS / 100)] = 1;
}

/* Within three cells, or 0.12 mm. */
static bool painted_near(const uint8_t *cells, fleuron_point at_mm) {
    const uint8_t *corner = cells + ((int)(at_mm.y * CELLS / 100) - 3) * CELLS + (int)(at_mm.x * CELLS / 100) - 3;
    bool found = false;
    for (int n = 0; n < 49; n++) {
        found |= corner[n / 7 * CELLS + n % 7];
    }
    return found;
}

typedef struct comparison {
    uint8_t *drawn, *due;
    size_t visible, hidden, missing;
} comparison;

static void expect_point(comparison *both, const solid *shape, fleuron_vector point, bool visible, bool doubtful) {
    if (visible || doubtful) {
        paint(both->due, on_page(shape, point));
    }
    both->visible += visible;
    both->hidden += !visible;
    both->missing += visible && !doubtful && !painted_near(both->drawn, on_page(shape, point));
}

static void expect_lines(comparison *both, const solid *shape) {
    for (int n = 0; n < LINES * 2000; n++) {
        const int line = n / 2000;
        const double t = (n % 2000 + 0.5) / 2000, s = (line + 0.5) / LINES;
        const fleuron_vector point = shape->point(t, s);
        const bool visible = ray_is_clear(shape, point);
        /* A glimpse of a line too short to print may be left out. */
        const bool glimpse = visible && (t < 0.005 || !ray_is_clear(shape, shape->point(t - 0.005, s))) &&
                             (t > 0.995 || !ray_is_clear(shape, shape->point(t + 0.005, s)));
        expect_point(both, shape, point, visible, glimpse || grazes(shape, t, s));
    }
}

static void compare(const char *layer, const solid *shape, bool marked, void (*expect)(comparison *, const solid *)) {
    const dots found = draw_layers(0, layer, 0.05);
    comparison both = {.drawn = g_malloc0((size_t)CELLS * CELLS), .due = g_malloc0((size_t)CELLS * CELLS)};
    for (size_t n = 0; n < found.count; n++) {
        if (found.items[n].marked == marked) {
            paint(both.drawn, found.items[n].at_mm);
        }
    }
    expect(&both, shape);
    size_t stray = 0;
    for (size_t n = 0; n < found.count; n++) {
        stray += found.items[n].marked == marked && !painted_near(both.due, found.items[n].at_mm);
    }
    cr_assert(both.hidden > both.visible / 10 && both.visible > both.hidden / 10, "%zu show, %zu don't", both.visible,
              both.hidden);
    cr_assert_eq(both.missing, 0, "%zu of %zu visible points have no ink", both.missing, both.visible);
    cr_assert_eq(stray, 0, "%zu inked points should be hidden", stray);
    g_free(both.drawn);
    g_free(both.due);
    free(found.items);
}

/* The exact circle's own parameter: a rational quadratic in each quarter. */
static fleuron_point circle(double share) {
    const double u = 4 * share - floor(4 * share), middle = sqrt(2) * u * (1 - u);
    const double angle = atan2(u * u + middle, (1 - u) * (1 - u) + middle) + floor(4 * share) * M_PI / 2;
    return (fleuron_point){cos(angle), sin(angle)};
}

static fleuron_vector torus_at(fleuron_point ring, fleuron_point tube) {
    return (fleuron_vector){(2 + 0.8 * tube.x) * ring.x, (2 + 0.8 * tube.x) * ring.y, 0.8 * tube.y};
}

static fleuron_vector torus_point(double t, double s) {
    return torus_at(circle(t), circle(s));
}

static double torus_equation(fleuron_vector p) {
    const double out = sqrt(p.x * p.x + p.y * p.y) - 2;
    return out * out + p.z * p.z - 0.64;
}

static fleuron_point circle_control(int index) {
    fleuron_point point = (fleuron_point[]){{1, 0}, {1, 2 - M_SQRT2}, {2 - M_SQRT2, 1}}[index % 3];
    for (int quarter = 0; quarter < index / 3; quarter++) {
        point = fl_rightward(point);
    }
    return point;
}

static char *torus_layer(const char *camera) {
    GString *net = g_string_new(""), *weights = g_string_new("");
    for (int n = 0; n < 144; n++) {
        const fleuron_vector point = torus_at(circle_control(n % 12), circle_control(n / 12));
        const double heavy = (1 + M_SQRT2) / 3, weight = (n % 3 ? heavy : 1) * (n / 12 % 3 ? heavy : 1);
        const char *before = n % 12 == 0 ? "[" : "", *after = n % 12 == 11 ? "]," : ",";
        g_string_append_printf(net, "%s[%.9f, %.9f, %.9f]%s", before, point.x, point.y, point.z, after);
        g_string_append_printf(weights, "%s%.9f%s", before, weight, after);
    }
    char *layer =
        g_strdup_printf("- {name: torus, kind: surface, basis: bezier, ends: closed, variety: 0, scale: 10, lines: %d, "
                        "shadow: 0, width: 0.01, thinnest: 0.01, camera: {%s}, net: [%s], weights: [%s]}",
                        LINES, camera, net->str, weights->str);
    g_string_free(net, TRUE);
    g_string_free(weights, TRUE);
    return layer;
}

Test(hidden, a_torus_in_parallel_and_in_perspective) {
    char *parallel = torus_layer("turn: 10, tilt: 30"), *perspective = torus_layer("turn: 0, tilt: 22, distance: 2.5");
    compare(parallel, &(solid){torus_point, torus_equation, {3, 3, 1}, 10, 30, 10, 0}, true, expect_lines);
    compare(perspective, &(solid){torus_point, torus_equation, {3, 3, 1}, 0, 22, 10, 2.5 * sqrt(2 * 2.8 * 2.8 + 0.64)},
            true, expect_lines);
    g_free(parallel);
    g_free(perspective);
}

/* Where the tube's normal is square to the view. The ray is tangent there, so it starts just outside. */
static void expect_torus_silhouettes(comparison *both, const solid *shape) {
    for (int n = 0; n < 8000; n++) {
        const fleuron_point ring = {cos(n * M_PI / 2000), sin(n * M_PI / 2000)};
        const fleuron_vector ray = towards_eye(shape, (fleuron_vector){0});
        const fleuron_point tube =
            fl_times(fl_heading((fleuron_point){ray.z, -ring.x * ray.x - ring.y * ray.y}), n < 4000 ? 1 : -1);
        expect_point(both, shape, torus_at(ring, tube), ray_is_clear(shape, torus_at(ring, fl_times(tube, 1.0001))),
                     false);
    }
}

Test(hidden, the_silhouettes_of_a_torus) {
    char *layer = torus_layer("turn: 10, tilt: 28");
    compare(layer, &(solid){torus_point, torus_equation, {3, 3, 1}, 10, 28, 10, 0}, false, expect_torus_silhouettes);
    g_free(layer);
}

/* A sheet that hangs in a deep S, deeper towards the right, so that from above it lies three times over itself. */
static fleuron_vector fold_point(double t, double s) {
    return (fleuron_vector){6 * t - 3, 12 * s * (1 - s) * (1 - 2 * s) * (1 + t), 3 * s - 1.5};
}

static double fold_equation(fleuron_vector p) {
    return p.y - fold_point((p.x + 3) / 6, (p.z + 1.5) / 3).y;
}

Test(hidden, a_surface_that_folds_over_itself) {
    compare("- {name: fold, kind: surface, basis: bezier, variety: 0, scale: 9, lines: 20, shadow: 0, width: 0.01, "
            "thinnest: 0.01,\n"
            "   camera: {turn: 30, tilt: 55, distance: 2},\n"
            "   net: [[[-3, 0, -1.5], [-1, 0, -1.5], [1, 0, -1.5], [3, 0, -1.5]],\n"
            "         [[-3, 4, -0.5], [-1, 5.3333333, -0.5], [1, 6.6666667, -0.5], [3, 8, -0.5]],\n"
            "         [[-3, -4, 0.5], [-1, -5.3333333, 0.5], [1, -6.6666667, 0.5], [3, -8, 0.5]],\n"
            "         [[-3, 0, 1.5], [-1, 0, 1.5], [1, 0, 1.5], [3, 0, 1.5]]]}",
            &(solid){fold_point, fold_equation, {3, 8, 1.5}, 30, 55, 9, 2 * sqrt(9 + 64 + 2.25)}, true, expect_lines);
}
