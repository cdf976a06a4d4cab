#include "base/text.h"
#include "output/default_profile.h"
#include "output/writer.h"

#include <glib.h>
#include <lcms2.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_PROFILE_BYTES = 32 << 20,
    MOST_NAME_BYTES = 127
};

/* The Ghent Workgroup's ceiling, and the lower one that the default profile was built with. */
static const double MOST_TOTAL_INK = 3.2, DEFAULT_TOTAL_INK = 3.0;

typedef struct converter {
    cmsHTRANSFORM to_press, to_screen;
    double most_total_ink;
} converter;

static bool check_spot_name(const fleuron_writer *writer, char *const *folded, size_t ink, fleuron_error *error) {
    static const char *const reserved[] = {"cyan", "magenta", "yellow", "black", "all", "none", "registration"};
    const char *name = writer->inks[ink].name;
    for (size_t i = 0; i < FL_COUNT(reserved); i++) {
        if (strcmp(folded[ink], reserved[i]) == 0) {
            return fl_fail(error, FLEURON_ERROR_DESIGN,
                           "the ink name \"%s\" clashes with one that a press keeps for its own plates; rename the "
                           "ink, say to \"Spot %s\", or use --press cmyk",
                           name, name);
        }
    }
    for (size_t i = 0; i < ink; i++) {
        if (strcmp(folded[ink], folded[i]) == 0) {
            return fl_fail(
                error, FLEURON_ERROR_DESIGN,
                "the ink names \"%s\" and \"%s\" clash, as a press would take them for one plate; rename one",
                writer->inks[i].name, name);
        }
    }
    return strlen(name) <= MOST_NAME_BYTES ||
           fl_fail(error, FLEURON_ERROR_LIMIT,
                   "the ink name \"%s\" passes a spot colour's limit of %d bytes; shorten it", name, MOST_NAME_BYTES);
}

static bool check_spot_names(fleuron_writer *writer, fleuron_error *error) {
    char **folded = fl_arena_new(&writer->arena, writer->ink_count, sizeof *folded);
    bool sound = folded != NULL || fl_fail_memory(error);
    for (size_t i = 0; sound && i < writer->ink_count; i++) {
        char *name = fl_text_fold(writer->inks[i].name);
        folded[i] = name != NULL ? fl_arena_string(&writer->arena, name) : NULL;
        free(name);
        sound = folded[i] != NULL ? check_spot_name(writer, folded, i, error) : fl_fail_memory(error);
    }
    return sound;
}

static bool fail_profile(const char *path, const char *fault, fleuron_error *error) {
    return path == NULL ? fl_fail_memory(error)
                        : fl_fail(error, FLEURON_ERROR_INPUT,
                                  "%s %s; ask the print shop for its CMYK press profile, or leave out --profile to use "
                                  "FOGRA39",
                                  path, fault);
}

static bool open_converter(converter *convert, cmsHPROFILE press, const char *path, fleuron_error *error) {
    if (cmsGetColorSpace(press) != cmsSigCmykData) {
        return fail_profile(path, cmsGetColorSpace(press) == cmsSigRgbData ? "is an RGB profile" : "is not for CMYK",
                            error);
    }
    if (cmsGetDeviceClass(press) != cmsSigOutputClass) {
        return fail_profile(path, "is not a printer's profile", error);
    }
    cmsHPROFILE screen = cmsCreate_sRGBProfile();
    if (screen == NULL) {
        return fl_fail_memory(error);
    }
    const cmsUInt32Number flags = cmsFLAGS_BLACKPOINTCOMPENSATION | cmsFLAGS_NOOPTIMIZE;
    convert->to_press =
        cmsCreateTransform(screen, TYPE_RGB_DBL, press, TYPE_CMYK_DBL, INTENT_RELATIVE_COLORIMETRIC, flags);
    convert->to_screen =
        cmsCreateTransform(press, TYPE_CMYK_DBL, screen, TYPE_RGB_DBL, INTENT_RELATIVE_COLORIMETRIC, flags);
    cmsCloseProfile(screen);
    if (convert->to_press == NULL || convert->to_screen == NULL) {
        return fail_profile(path, "has damaged colour tables", error);
    }
    const double found = path == NULL ? DEFAULT_TOTAL_INK : round(cmsDetectTAC(press)) / 100;
    convert->most_total_ink = found >= 1 ? fmin(found, MOST_TOTAL_INK) : MOST_TOTAL_INK;
    return true;
}

/* The tint of black alone that looks as light as a grey. */
static fl_cmyk match_grey(const converter *convert, double grey) {
    double light = 0;
    double dark = 100;
    for (int i = 0; i < 16; i++) {
        const double percents[4] = {0, 0, 0, (light + dark) / 2};
        double rgb[3];
        cmsDoTransform(convert->to_screen, percents, rgb, 1);
        *(rgb[1] > grey ? &light : &dark) = percents[3];
    }
    return (fl_cmyk){{0, 0, 0, round(dark) / 100}};
}

static fl_cmyk separate(const converter *convert, const fleuron_colour *colour) {
    const double *rgb = colour->rgb;
    fl_cmyk cmyk;
    if (colour->has_cmyk) {
        memcpy(cmyk.amounts, colour->cmyk, sizeof cmyk.amounts);
        return cmyk;
    }
    const double lightest = fmax(rgb[0], fmax(rgb[1], rgb[2]));
    if (lightest - fmin(rgb[0], fmin(rgb[1], rgb[2])) < 0.02) {
        return match_grey(convert, rgb[1]);
    }
    cmsDoTransform(convert->to_press, rgb, cmyk.amounts, 1);
    for (size_t i = 0; i < 4; i++) {
        cmyk.amounts[i] = round(fmin(fmax(cmyk.amounts[i], 0), 100)) / 100;
    }
    return cmyk;
}

static double coloured_ink(const fl_cmyk *cmyk) {
    return cmyk->amounts[0] + cmyk->amounts[1] + cmyk->amounts[2];
}

/* Takes the excess from cyan, magenta and yellow. Returns whether there was any. */
static bool limit_ink(fl_cmyk *cmyk, double most_total) {
    const double coloured = coloured_ink(cmyk);
    if (coloured + cmyk->amounts[3] <= most_total + 1e-9) {
        return false;
    }
    for (size_t i = 0; i < 3; i++) {
        cmyk->amounts[i] = floor(cmyk->amounts[i] * (most_total - cmyk->amounts[3]) / coloured * 1000) / 1000;
    }
    return true;
}

static bool separate_ink(fleuron_writer *writer, const converter *convert, size_t index, fleuron_error *error) {
    const fleuron_ink *ink = &writer->inks[index];
    fl_cmyk *colours = fl_arena_new(&writer->arena, ink->colour_count, sizeof *colours);
    if (colours == NULL) {
        return fl_fail_memory(error);
    }
    bool overruled = false;
    for (size_t i = 0; i < ink->colour_count; i++) {
        colours[i] = separate(convert, &ink->colours[i]);
        overruled |= limit_ink(&colours[i], convert->most_total_ink) && ink->colours[i].has_cmyk;
    }
    writer->palette.inks[index] = (fl_press_ink){colours, colours[(ink->colour_count - 1) / 2], true};
    return !overruled || writer->options.press != FLEURON_PRESS_CMYK ||
           fl_writer_warn(writer,
                          fl_arena_format(&writer->arena,
                                          "the ink \"%s\" passes the total ink limit of %ld%%, so its cyan, magenta "
                                          "and yellow were reduced; state a lighter cmyk to choose for yourself",
                                          ink->name, lround(convert->most_total_ink * 100)),
                          error);
}

static bool looks_like_earlier(const fl_press_ink *inks, size_t index) {
    for (size_t i = 0; i < index; i++) {
        double apart = 0;
        for (size_t c = 0; c < 4; c++) {
            apart += fabs(inks[i].alternate.amounts[c] - inks[index].alternate.amounts[c]);
        }
        if (apart < 0.001) {
            return true;
        }
    }
    return false;
}

/* Preflight takes two spot colours with one alternate for a mistake. */
static void part_alternates(fl_press_ink *inks, size_t count) {
    for (size_t i = 1; i < count; i++) {
        double *black = &inks[i].alternate.amounts[3];
        const double nudge = *black > 0.5 ? -0.002 : 0.002;
        while (looks_like_earlier(inks, i)) {
            *black += nudge;
        }
    }
}

/* In process colour only solid black overprints, and only where it can't pass the limit on top of another ink. */
static void choose_overprint(fleuron_writer *writer, double most_total_ink) {
    fl_press_ink *inks = writer->palette.inks;
    double heaviest = 0;
    for (size_t i = 0; i < writer->ink_count; i++) {
        for (size_t c = 0; c < writer->inks[i].colour_count; c++) {
            heaviest = fmax(heaviest, coloured_ink(&inks[i].colours[c]));
        }
    }
    for (size_t i = 0; i < writer->ink_count; i++) {
        inks[i].overprints = writer->inks[i].colour_count == 1 && coloured_ink(inks[i].colours) == 0 &&
                             inks[i].colours->amounts[3] == 1 && heaviest + 1 <= most_total_ink;
    }
}

static bool separate_inks(fleuron_writer *writer, cmsHPROFILE press, fleuron_error *error) {
    converter convert = {0};
    char description[256] = "";
    cmsGetProfileInfoASCII(press, cmsInfoDescription, "en", "US", description, sizeof description);
    for (char *at = description; *at != '\0'; at++) {
        *at = (char)(g_ascii_isprint(*at) ? *at : '?');
    }
    writer->palette.condition = fl_arena_string(&writer->arena, description[0] != '\0' ? description : "Custom");
    writer->palette.inks = fl_arena_new(&writer->arena, writer->ink_count, sizeof *writer->palette.inks);
    bool separated = (writer->palette.condition != NULL && writer->palette.inks != NULL) || fl_fail_memory(error);
    separated = separated && open_converter(&convert, press, writer->options.profile, error);
    for (size_t i = 0; separated && i < writer->ink_count; i++) {
        separated = separate_ink(writer, &convert, i, error);
    }
    if (separated && writer->options.press == FLEURON_PRESS_SPOT) {
        part_alternates(writer->palette.inks, writer->ink_count);
    } else if (separated) {
        choose_overprint(writer, convert.most_total_ink);
    }
    if (convert.to_press != NULL) {
        cmsDeleteTransform(convert.to_press);
    }
    if (convert.to_screen != NULL) {
        cmsDeleteTransform(convert.to_screen);
    }
    return separated;
}

static bool use_profile(fleuron_writer *writer, const uint8_t *data, size_t size, fleuron_error *error) {
    /* lcms2 passes over a table that the end of the file cuts short, so the header's own size is checked here. */
    const bool is_whole = size >= 4 && ((size_t)data[0] << 24 | data[1] << 16 | data[2] << 8 | data[3]) <= size;
    cmsHPROFILE press = is_whole ? cmsOpenProfileFromMem(data, (cmsUInt32Number)size) : NULL;
    if (press == NULL) {
        return fail_profile(writer->options.profile, "is damaged, or is not an ICC profile", error);
    }
    const bool separated = separate_inks(writer, press, error);
    cmsCloseProfile(press);
    if (!separated) {
        return false;
    }
    fl_pdf_part *part = &writer->palette.profile;
    fl_pdf_begin(part, fl_pdf_reserve(part));
    fl_buffer_text(&part->text, "<< /N 4 ");
    fl_pdf_end_deflated(part, data, size);
    return !part->text.failed || fl_fail_memory(error);
}

bool fl_palette_prepare(fleuron_writer *writer, fleuron_error *error) {
    if (writer->options.press == FLEURON_PRESS_NONE) {
        return true;
    }
    const bool ready = writer->options.press == FLEURON_PRESS_SPOT
                           ? check_spot_names(writer, error)
                           : fl_writer_warn(writer,
                                            "in CMYK the press screens fine lines into dots, which weakens the mark; "
                                            "--press spot keeps them solid",
                                            error);
    if (!ready || writer->options.profile == NULL) {
        return ready && use_profile(writer, fl_default_profile, fl_default_profile_size, error);
    }
    fl_bytes file = {0};
    const bool used = fl_file_read(writer->options.profile, "profile", MOST_PROFILE_BYTES, &file, error) &&
                      use_profile(writer, file.data, file.size, error);
    free(file.data);
    return used;
}
