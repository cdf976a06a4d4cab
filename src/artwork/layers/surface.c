/* The surface layer: a net in space, seen through a camera and engraved. */
#include "artwork/layers/contour.h"
#include "artwork/layers/hatching.h"
#include "artwork/layers/typed.h"
#include "artwork/reached.h"

/* Short enough for a line and its width to follow the folds. */
static const double SPANS_IN_A_PATCH = 4, LONGEST_SPAN_MM = 1.2;

/* Crossing lines lie further apart, so that the darkest shade keeps its specks of paper. */
static const double CROSSING_PITCH = 1.3;

typedef struct scene {
    fl_view view;
    fl_facets mesh;
} scene;

static void release_scene(void *context) {
    fl_facets_release(&((scene *)context)->mesh);
}

/* The ball that holds the net under every key. The offsets set by hand are left out, so they don't move the camera. */
static bool aim_camera(const fl_workshop *shop, const fl_surface_layer *surface, fl_view *view) {
    fleuron_net *net = fl_blueprint_open(&surface->net, shop->error);
    fleuron_interval whole = fl_interval_empty();
    bool ok = net != NULL;
    for (size_t n = 0; ok && n < fl_blueprint_size(&surface->net); n++) {
        const fl_offset_box *box = &surface->net.boxes[n];
        fleuron_interval point;
        ok = fleuron_net_interval(net, n / net->s.point_count, n % net->s.point_count, &box->low, &box->high, &point,
                                  shop->error);
        fl_interval_widen(&whole, point.low);
        fl_interval_widen(&whole, point.high);
    }
    fleuron_net_free(net);
    if (!ok) {
        return fl_blame(shop, surface->layer.line);
    }
    const fleuron_vector half = fl_vector_scale(fl_vector_subtract(whole.high, whole.low), 0.5);
    *view = fl_view_new(surface, fl_vector_add(whole.low, half), fl_vector_length(half));
    return true;
}

static bool widen_box(void *context, fleuron_box cell) {
    fleuron_box *box = context;
    *box =
        fl_box_with(fl_box_with(*box, (fleuron_point){cell.left, cell.top}), (fleuron_point){cell.right, cell.bottom});
    return true;
}

/* Fits what any key can reach to the layer's box, so the scale is the same for every key. */
static bool fit_view(const fl_workshop *shop, const fl_surface_layer *surface, const fl_sketch *sketch, fl_view *view) {
    if (surface->scale > 0) {
        fl_view_zoom(view, (fleuron_point){0}, (fleuron_point){surface->scale, surface->scale});
        return true;
    }
    fleuron_box box = FL_EMPTY_BOX;
    for (size_t n = 0; n < sketch->nets.count; n++) {
        if (!fl_each_reached_cell(shop, &sketch->nets.items[n], widen_box, &box)) {
            return false;
        }
    }
    for (size_t n = 0; surface->typed.show_ink != FL_NO_INK && n < fl_blueprint_size(&surface->net); n++) {
        box = fl_box_with(box, fl_shown_point(&view->to_page, surface->net.points[n]));
    }
    const fleuron_point size = fl_box_size(box);
    if (fl_max(size.x, size.y) < 1e-9) {
        return fl_fail_layer(shop, surface->layer.line, "the surface has no size; spread its points out");
    }
    const double margin_mm = fl_widest_line_mm(surface) + 2 * FL_MARK_MM, flattest = 1e-3 * fl_max(size.x, size.y);
    const fleuron_point factors = {fl_max(surface->size_mm.x - margin_mm, 1) / fl_max(size.x, flattest),
                                   fl_max(surface->size_mm.y - margin_mm, 1) / fl_max(size.y, flattest)};
    const double even = fl_min(factors.x, factors.y);
    fl_view_zoom(view, fl_box_centre(box), surface->pose.fit == FL_FIT_STRETCH ? factors : (fleuron_point){even, even});
    return true;
}

/* Lines run on from panel to panel, so all have the same count, from their mean size with no key. */
static bool measure(const fl_workshop *shop, const fl_surface_layer *surface, const fl_sketch *sketch,
                    fl_extent extents[2]) {
    bool ok = true;
    for (size_t n = 0; ok && n < sketch->nets.count; n++) {
        fl_arena scratch = {0};
        fl_panel panel;
        ok = fl_picked_panel(shop, &surface->net, &sketch->nets.items[n], (fl_pick){0}, &scratch, &panel);
        for (fleuron_direction way = FLEURON_ALONG_T; ok && way <= FLEURON_ALONG_S; way++) {
            const fl_extent extent = fl_panel_extent(&panel, way);
            extents[way].length_mm += extent.length_mm / (double)sketch->nets.count;
            extents[way].depth_mm += extent.depth_mm / (double)sketch->nets.count;
        }
        fl_arena_release(&scratch);
    }
    return ok;
}

static bool add_hatching(const fl_surface_layer *surface, fleuron_direction way, fl_extent extent, fl_sketch *sketch) {
    const scene *seen = sketch->context;
    const bool is_main = surface->pose.along == FL_HATCHING_BOTH || surface->pose.along == (fl_hatching)way;
    if (!is_main && !surface->crossed) {
        return true;
    }
    fl_lines lines = surface->lines;
    const double strips = surface->net.form == FL_FORM_LITERAL ? (double)surface->net.segment_counts[!way] : 1;
    lines.pitch_mm *= is_main ? 1 : CROSSING_PITCH;
    const size_t count = fl_count(lines.count > 0 ? lines.count / strips : extent.depth_mm / lines.pitch_mm);
    /* Any other weave fits its own count to the pitch. */
    lines.count = lines.count > 0 || lines.weave == FL_WEAVE_PARALLEL ? (unsigned)count : 0;
    if (!is_main) {
        lines.microtext = NULL;
    }
    for (size_t n = 0; n < seen->mesh.grid_count; n++) {
        const fl_hatch hatch = {surface, &seen->view, &seen->mesh, n, way, count, !is_main};
        const fl_family family = {
            .number = (uint32_t)(2 * n + way),
            .lines = lines,
            .carrier = seen->mesh.grids[n].panel->carrier,
            .s_to = 1,
            .length_mm = way == FLEURON_ALONG_T ? extent.length_mm : extent.depth_mm,
            .depth_mm = way == FLEURON_ALONG_T ? extent.depth_mm : extent.length_mm,
            .across = way == FLEURON_ALONG_S,
            .context = fl_arena_copy(&sketch->arena, &hatch, 1, sizeof hatch),
            .width_at = fl_hatch_width,
            .shows_at = fl_hatch_shows,
            .widest_mm = fl_widest_line_mm(surface),
            .least_spans = fl_max(SPANS_IN_A_PATCH * (double)seen->mesh.grids[n].panel->axes[way].patch_count,
                                  extent.length_mm / LONGEST_SPAN_MM)};
        if (family.context == NULL || !FL_APPEND(sketch->families, family)) {
            return false;
        }
    }
    return true;
}

static bool build_mesh(const fl_workshop *shop, const fl_seed *shape, fl_sketch *sketch, fl_facets *mesh) {
    const fl_surface_layer *surface = (const fl_surface_layer *)shop->layer;
    fl_panel *panels = fl_arena_new(&sketch->arena, sketch->nets.count, sizeof *panels);
    bool ok = panels != NULL || fl_fail_memory(shop->error);
    for (size_t n = 0; ok && n < sketch->nets.count; n++) {
        ok = fl_picked_panel(shop, &surface->net, &sketch->nets.items[n], (fl_pick){shape, 1}, &sketch->arena,
                             &panels[n]);
    }
    return ok && fl_facets_build(shop, mesh, panels, sketch->nets.count);
}

static bool add_outlines(const fl_workshop *shop, const fl_facets *mesh, fl_sketch *sketch) {
    const fl_surface_layer *surface = (const fl_surface_layer *)shop->layer;
    fl_trace_footprint(mesh, &sketch->footprint);
    if (surface->contour_mm == FL_NONE) {
        return true;
    }
    fl_flat *contour = fl_sketch_flat(shop, sketch, surface->lines.ink, FLEURON_ROLE_LINES);
    if (contour != NULL) {
        contour->stroke_mm = fl_max(surface->contour_mm, surface->modifiers.thinnest_mm);
        fl_trace_contours(mesh, &contour->outline);
    }
    return contour != NULL;
}

bool fl_sketch_surface(const fl_workshop *shop, const fl_seed *shape, fl_sketch *sketch) {
    const fl_surface_layer *surface = (const fl_surface_layer *)shop->layer;
    scene *seen = fl_arena_new(&sketch->arena, 1, sizeof *seen);
    if (seen == NULL) {
        return fl_fail_memory(shop->error);
    }
    sketch->context = seen;
    sketch->release_context = release_scene;
    if (!aim_camera(shop, surface, &seen->view) || !fl_sketch_blueprint(shop, &surface->net, 1, sketch)) {
        return false;
    }
    const bool moves_in_rungs = surface->net.periods[FLEURON_ALONG_S] == 1 && surface->typed.offsets.count == 0;
    for (size_t n = 0; n < sketch->nets.count; n++) {
        sketch->nets.items[n].projection = &seen->view.to_page;
        sketch->nets.items[n].tangents = moves_in_rungs ? FL_TANGENTS_ACROSS_RUNGS : FL_TANGENTS_ALL;
    }
    fl_extent extents[2] = {0};
    if (!fit_view(shop, surface, sketch, &seen->view) || !measure(shop, surface, sketch, extents) ||
        !build_mesh(shop, shape, sketch, &seen->mesh) || !add_outlines(shop, &seen->mesh, sketch)) {
        return false;
    }
    if (!add_hatching(surface, FLEURON_ALONG_T, extents[FLEURON_ALONG_T], sketch) ||
        !add_hatching(surface, FLEURON_ALONG_S, extents[FLEURON_ALONG_S], sketch)) {
        return fl_fail_memory(shop->error);
    }
    return surface->typed.show_ink == FL_NO_INK ||
           fl_show_net(shop, &surface->net, (fl_pick){shape, 1}, surface->typed.show_ink, sketch);
}
