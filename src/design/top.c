/* The settings at the top of a design file. Each may rely on those before it. */
#include "base/measure.h"
#include "design/design.h"
#include "design/limits.h"

#include <string.h>

static const fl_setting CONSTANT[] = {
    FL_SETTING("text", fl_constant, text, FL_TEXT, .required = true, .help = "What `{name}` stands for."),
};

static const fl_group CONSTANT_GROUP = {.name = "constant",
                                        .help = "Text that is typed once and used in many places.",
                                        .size = sizeof(fl_constant),
                                        FL_SETTINGS(CONSTANT),
                                        .shorthand = "text"};

static const fl_setting HEAD[] = {
    FL_SETTING("format", fleuron_design, format, FL_WHOLE, .required = true, .help = "Always 1."),
    FL_SETTING("id", fleuron_design, id, FL_NAME, .required = true,
               .help = "The key is bound to it, and not to fixed text: a voucher for 5 and one for 500 need "
                       "different ids."),
    FL_SETTING("title", fleuron_design, title, FL_TEXT, .help = "For the file's metadata; the id if absent."),
    FL_SETTING("page", fleuron_design, paper, FL_TEXT, .fallback = "A4",
               .help = "The trimmed size: `A4`, `Letter landscape` or `150 x 75 mm`."),
    FL_SETTING("bleed", fleuron_design, page.bleed_mm, FL_LENGTH, .fallback = "3 mm", .least = 0, .most = 25,
               .help = "How far the artwork runs past the trim."),
    FL_SETTING("mark", fleuron_design, mark, FL_CHOICE, .fallback = "document", .choices = FL_SCOPES,
               .help = "`design` puts every layer on pre-printed stock, but for those that say `mark: document` or "
                       "depend on the document."),
};

static bool finish_head(fl_reader *reader, const fl_yaml *map, void *value) {
    fleuron_design *design = value;
    fl_paper paper;
    if (!fl_measure_paper(design->paper, &paper)) {
        return fl_refuse(reader, fl_line_of(map, "page"), "\"%s\" is not a page size; use " FL_PAPER_EXAMPLES,
                         design->paper);
    }
    if (paper.width_mm < 5 || paper.height_mm < 5) {
        return fl_refuse(reader, fl_line_of(map, "page"), "the page is under 5 mm; give its unit, as in 8.5 x 11 in");
    }
    design->page = (fleuron_page){paper.width_mm, paper.height_mm, design->page.bleed_mm, 1};
    design->title = design->title != NULL ? design->title : design->id;
    /* The fingerprint starts afresh, to take the page's size rather than its spelling. */
    const double numbers[] = {paper.width_mm, paper.height_mm, design->page.bleed_mm, design->mark};
    design->fingerprint = fl_digest_add((fl_digest){0}, numbers, sizeof numbers);
    design->fingerprint = fl_digest_add(design->fingerprint, design->id, strlen(design->id));
    design->fingerprint = fl_digest_add(design->fingerprint, design->title, strlen(design->title));
    return (paper.width_mm <= FL_MOST_PAGE_MM && paper.height_mm <= FL_MOST_PAGE_MM) ||
           fl_fail(reader->error, FLEURON_ERROR_LIMIT, "%s:%zu: past the limit of %d mm a side; use a smaller page",
                   design->path, fl_line_of(map, "page"), FL_MOST_PAGE_MM);
}

static const fl_group HEAD_GROUP = {.name = "head",
                                    .help = "What a design is, and its page.",
                                    .size = sizeof(fleuron_design),
                                    FL_SETTINGS(HEAD),
                                    .finish = finish_head};

static const fl_setting DESIGN[] = {
    {.name = "", .type = FL_INCLUDE, .group = &HEAD_GROUP},
    FL_SETTING("constants", fleuron_design, constants, FL_GROUP, .arity = FL_NAMED, .group = &CONSTANT_GROUP,
               .help = "Fixed text by name, such as `issuer: Example Academy`."),
    FL_SETTING("fonts", fleuron_design, fonts, FL_GROUP, .arity = FL_NAMED, .group = &FL_FONT_GROUP,
               .help = "Fonts by a name of your own. A layer may also name an installed font directly."),
    FL_SETTING("inks", fleuron_design, ink_settings, FL_GROUP, .arity = FL_NAMED, .most_items = FL_MOST_INKS,
               .group = &FL_INK_GROUP, .fallback = "{teal: \"#0b5c63\"}", .help = "Inks by name."),
    FL_SETTING("layers", fleuron_design, layers, FL_GROUP, .arity = FL_MANY, .most_items = FL_MOST_LAYERS,
               .group = &FL_ANY_LAYER_GROUP, .required = true, .help = "From the bottom up. Each gives its `kind`."),
};

static bool finish_design(fl_reader *reader, const fl_yaml *map, void *value) {
    const fleuron_design *design = value;
    return design->layers.count > 0 ||
           fl_refuse(reader, fl_line_of(map, "layers"), "there are no layers; add `- {name: seal, kind: rosette}`");
}

const fl_group FL_DESIGN_GROUP = {.name = "design",
                                  .help = "The top of a design file.",
                                  .size = sizeof(fleuron_design),
                                  FL_SETTINGS(DESIGN),
                                  .finish = finish_design};
