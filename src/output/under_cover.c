/* Follows a page's content just far enough to see an opaque rectangle, picture or shading over nearly all of it. */
#include "output/content.h"
#include "output/under.h"

#include <math.h>

enum {
    MOST_SAVED = 64,
    MOST_NESTING = 3,
    MOST_FORMS = 64,
    MOST_CORNERS = 5,
    NAME_SIZE = 128
};

/* Less than all, since word processors colour a page only inside its margins. */
static const double HIDING_SHARE = 0.6;

typedef struct state {
    cairo_matrix_t matrix;
    fleuron_box clip;
    bool is_faint, blends;
} state;

typedef struct search {
    fl_survey *survey;
    double page_area;
    size_t forms_read;
    bool is_covered;
} search;

typedef struct machine {
    search *whole;
    qpdf_oh resources;
    int nesting;
    state now, saved[MOST_SAVED];
    size_t saved_count;
    fleuron_box path;
    size_t corners; /* past MOST_CORNERS, the path is no plain rectangle */
} machine;

static const fleuron_box NO_PATH = {INFINITY, INFINITY, -INFINITY, -INFINITY};

static bool run(machine *at, const fl_buffer *content, fleuron_error *error);

static double area_of(fleuron_box box) {
    return (box.right - box.left) * (box.bottom - box.top);
}

static void paint(machine *at, fleuron_box box) {
    at->whole->is_covered |= !at->now.is_faint && !at->now.blends &&
                             area_of(fl_box_overlap(box, at->now.clip)) >= HIDING_SHARE * at->whole->page_area;
}

static void extend_path(machine *at, fleuron_box box, size_t corners) {
    box = fl_box_transform(box, &at->now.matrix);
    at->path = (fleuron_box){fmin(at->path.left, box.left), fmin(at->path.top, box.top),
                             fmax(at->path.right, box.right), fmax(at->path.bottom, box.bottom)};
    at->corners += corners;
}

static void follow_path(machine *at, const fl_operation *operation, const double *n) {
    const fl_token name = operation->name;
    if (fl_token_is(name, "re")) {
        extend_path(at, (fleuron_box){n[0], n[1], n[0] + n[2], n[1] + n[3]}, 4);
    } else if (fl_token_is(name, "m") || fl_token_is(name, "l")) {
        extend_path(at, (fleuron_box){n[0], n[1], n[0], n[1]}, 1);
    } else if (fl_token_is(name, "c") || fl_token_is(name, "v") || fl_token_is(name, "y")) {
        extend_path(at, (fleuron_box){n[2], n[3], n[2], n[3]}, MOST_CORNERS + 1);
    } else if (*name.text == 'W' && at->corners > 0) {
        at->now.clip = fl_box_overlap(at->now.clip, at->path);
    } else if (name.size == 1 || name.text[1] == '*') {
        const bool fills = *name.text == 'f' || *name.text == 'F' || *name.text == 'b' || *name.text == 'B';
        if (fills && at->corners >= 4 && at->corners <= MOST_CORNERS) {
            paint(at, at->path);
        }
        if (fills || *name.text == 'n' || *name.text == 's' || *name.text == 'S') {
            at->path = NO_PATH;
            at->corners = 0;
        }
    }
}

static qpdf_oh resource(const machine *at, const char *kind, const fl_operation *operation) {
    const fl_pdf_source *source = &at->whole->survey->source;
    char name[NAME_SIZE] = "/";
    fl_operand_name(operation, name, sizeof name);
    const qpdf_oh all = fl_source_entry(source, at->resources, kind);
    const qpdf_oh found = fl_source_entry(source, all, name);
    qpdf_oh_release(source->pdf, all);
    return found;
}

static void set_opacity(machine *at, qpdf_oh settings) {
    const fl_pdf_source *source = &at->whole->survey->source;
    double alpha = 0;
    if (qpdf_oh_get_value_as_number(source->pdf, fl_source_entry(source, settings, "/ca"), &alpha)) {
        at->now.is_faint = alpha < 0.9;
    }
    if (fl_source_has(source, settings, "/BM")) {
        at->now.blends = !fl_source_entry_is(source, settings, "/BM", "/Normal") &&
                         !fl_source_entry_is(source, settings, "/BM", "/Compatible");
    }
}

static void transform(state *now, const double *n) {
    cairo_matrix_multiply(&now->matrix, &(cairo_matrix_t){n[0], n[1], n[2], n[3], n[4], n[5]}, &now->matrix);
}

static bool enter_form(const machine *outer, qpdf_oh form, fleuron_error *error) {
    search *whole = outer->whole;
    const fl_pdf_source *source = &whole->survey->source;
    machine inner = {.whole = whole, .nesting = outer->nesting + 1, .now = outer->now, .path = NO_PATH};
    double n[6];
    if (fl_source_numbers(source, fl_source_entry(source, form, "/Matrix"), n, 6)) {
        transform(&inner.now, n);
    }
    if (fl_source_numbers(source, fl_source_entry(source, form, "/BBox"), n, 4)) {
        inner.now.clip =
            fl_box_overlap(inner.now.clip, fl_box_transform((fleuron_box){n[0], n[1], n[2], n[3]}, &inner.now.matrix));
    }
    if (inner.nesting > MOST_NESTING || inner.now.is_faint || inner.now.blends ||
        area_of(inner.now.clip) < HIDING_SHARE * whole->page_area || whole->forms_read++ >= MOST_FORMS) {
        return true;
    }
    inner.resources =
        fl_source_has(source, form, "/Resources") ? fl_source_entry(source, form, "/Resources") : outer->resources;
    fl_buffer content = {0};
    const bool read = fl_survey_content(whole->survey, form, &content, error) && run(&inner, &content, error);
    fl_buffer_release(&content);
    return read;
}

static bool draw_object(machine *at, qpdf_oh object, fleuron_error *error) {
    const fl_pdf_source *source = &at->whole->survey->source;
    if (fl_source_entry_is(source, object, "/Subtype", "/Form")) {
        return enter_form(at, object, error);
    }
    QPDF_BOOL is_stencil = QPDF_FALSE;
    qpdf_oh_get_value_as_bool(source->pdf, fl_source_entry(source, object, "/ImageMask"), &is_stencil);
    if (fl_source_entry_is(source, object, "/Subtype", "/Image") && !is_stencil &&
        !fl_source_has(source, object, "/SMask") && !fl_source_has(source, object, "/Mask")) {
        paint(at, fl_box_transform((fleuron_box){0, 0, 1, 1}, &at->now.matrix));
    }
    return true;
}

static bool step(machine *at, const fl_operation *operation, fleuron_error *error) {
    double n[FL_KEPT_OPERANDS];
    for (size_t i = 0; i < FL_KEPT_OPERANDS; i++) {
        n[i] = fl_operand_number(operation, i);
    }
    if (fl_token_is(operation->name, "q")) {
        if (at->saved_count++ < MOST_SAVED) {
            at->saved[at->saved_count - 1] = at->now;
        }
    } else if (fl_token_is(operation->name, "Q")) {
        if (at->saved_count > 0 && --at->saved_count < MOST_SAVED) {
            at->now = at->saved[at->saved_count];
        }
    } else if (fl_token_is(operation->name, "cm")) {
        transform(&at->now, n);
    } else if (fl_token_is(operation->name, "gs")) {
        set_opacity(at, resource(at, "/ExtGState", operation));
    } else if (fl_token_is(operation->name, "sh")) {
        paint(at, at->now.clip);
    } else if (fl_token_is(operation->name, "Do")) {
        return draw_object(at, resource(at, "/XObject", operation), error);
    } else {
        follow_path(at, operation, n);
    }
    return true;
}

static bool run(machine *at, const fl_buffer *content, fleuron_error *error) {
    fl_content reader = {content->data, content->data + content->size};
    bool read = true;
    for (fl_operation operation; read && !at->whole->is_covered && fl_content_next(&reader, &operation);) {
        read = step(at, &operation, error);
    }
    return read;
}

bool fl_under_is_covered(fl_survey *survey, const fl_under_page *page, const fl_buffer *content, bool *is_covered,
                         fleuron_error *error) {
    search whole = {.survey = survey, .page_area = area_of(page->crop)};
    machine start = {.whole = &whole,
                     .resources = fl_source_entry(&survey->source, page->object, "/Resources"),
                     .now = {.matrix = {1, 0, 0, 1, 0, 0}, .clip = page->crop},
                     .path = NO_PATH};
    const bool read = run(&start, content, error);
    *is_covered = whole.is_covered;
    return read;
}
