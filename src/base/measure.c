#include "base/measure.h"

#include "base/list.h"

#include <glib.h>
#include <math.h>
#include <string.h>

static const struct {
    const char *name;
    double mm;
} UNITS[] = {{"mm", 1},    {"cm", 10},          {"inches", 25.4}, {"inch", 25.4},     {"in", 25.4},
             {"\"", 25.4}, {"pt", 25.4 / 72.0}, {"um", 0.001},    {"\u00b5m", 0.001}, {"\u03bcm", 0.001}};

static const struct {
    const char *name;
    fl_paper paper;
} PAPERS[] = {{"a0", {841, 1189}},        {"a1", {594, 841}},   {"a2", {420, 594}},         {"a3", {297, 420}},
              {"a4", {210, 297}},         {"a5", {148, 210}},   {"a6", {105, 148}},         {"a7", {74, 105}},
              {"a8", {52, 74}},           {"b4", {250, 353}},   {"b5", {176, 250}},         {"sra2", {450, 640}},
              {"sra3", {320, 450}},       {"sra4", {225, 320}}, {"letter", {215.9, 279.4}}, {"legal", {215.9, 355.6}},
              {"tabloid", {279.4, 431.8}}};

static bool skip_word(const char **text, const char *word) {
    const size_t length = strlen(word);
    if (g_ascii_strncasecmp(*text, word, length) != 0) {
        return false;
    }
    *text += length;
    return true;
}

static void skip_spaces(const char **text) {
    while (skip_word(text, " ") || skip_word(text, "\t") || skip_word(text, "\u00a0") || skip_word(text, "\u202f")) {
    }
}

static bool skip_minus(const char **text) {
    return skip_word(text, "-") || skip_word(text, "\u2212") || skip_word(text, "\u2013");
}

static size_t count_digits(const char *text) {
    return strspn(text, "0123456789");
}

bool fl_measure_number(const char **text, double *value) {
    const char *start = *text;
    skip_spaces(&start);
    const bool negative = !skip_word(&start, "+") && skip_minus(&start);
    const size_t whole = count_digits(start);
    const size_t decimals = start[whole] == '.' || start[whole] == ',' ? count_digits(start + whole + 1) : 0;
    const bool may_be_thousands = start[whole] == ',' && decimals == 3 && whole > 0 && start[0] != '0';
    size_t length = whole + (decimals > 0 || start[whole] == '.' ? decimals + 1 : 0);
    if (start[length] == 'e' || start[length] == 'E') {
        const size_t sign = start[length + 1] == '-' || start[length + 1] == '+';
        const size_t digits = count_digits(start + length + 1 + sign);
        length += digits > 0 ? 1 + sign + digits : 0;
    }
    char plain[64] = "";
    if (whole + decimals == 0 || may_be_thousands || length >= sizeof plain) {
        return false;
    }
    memcpy(plain, start, length);
    g_strdelimit(plain, ",", '.');
    *value = (negative ? -1 : 1) * g_ascii_strtod(plain, NULL);
    *text = start + length;
    return isfinite(*value);
}

/* 0 where there is none. */
static double read_unit_mm(const char **text) {
    skip_spaces(text);
    for (size_t i = 0; i < FL_COUNT(UNITS); i++) {
        if (skip_word(text, UNITS[i].name)) {
            skip_spaces(text);
            return UNITS[i].mm;
        }
    }
    return 0;
}

bool fl_measure_length(const char *text, double whole_mm, double *length_mm) {
    double sum = 0;
    double sign = 1;
    for (;;) {
        double value = 0;
        if (!fl_measure_number(&text, &value)) {
            return false;
        }
        const double unit_mm = read_unit_mm(&text);
        if (unit_mm == 0 && whole_mm > 0 && skip_word(&text, "%")) {
            value = value * whole_mm / 100;
            skip_spaces(&text);
        }
        sum += sign * value * (unit_mm > 0 ? unit_mm : 1);
        if (*text == '\0') {
            *length_mm = sum;
            return isfinite(sum);
        }
        sign = skip_minus(&text) ? -1 : 1;
        if (sign > 0 && !skip_word(&text, "+")) {
            return false;
        }
    }
}

static bool read_named_paper(const char **text, fl_paper *paper) {
    if (skip_word(text, "us") || skip_word(text, "din")) {
        *text += strspn(*text, " -");
    }
    for (size_t i = 0; i < FL_COUNT(PAPERS); i++) {
        if (skip_word(text, PAPERS[i].name)) {
            *paper = PAPERS[i].paper;
            return true;
        }
    }
    return false;
}

static bool read_dimensions(const char **text, fl_paper *paper) {
    if (!fl_measure_number(text, &paper->width_mm)) {
        return false;
    }
    const double first_unit = read_unit_mm(text);
    if (!(skip_word(text, "x") || skip_word(text, "\u00d7")) || !fl_measure_number(text, &paper->height_mm)) {
        return false;
    }
    const double second_unit = read_unit_mm(text);
    const double unit = second_unit > 0 ? second_unit : first_unit > 0 ? first_unit : 1;
    paper->width_mm *= first_unit > 0 ? first_unit : unit;
    paper->height_mm *= unit;
    return paper->width_mm > 0 && paper->height_mm > 0 && isfinite(paper->width_mm * paper->height_mm);
}

bool fl_measure_paper(const char *text, fl_paper *paper) {
    skip_spaces(&text);
    if (!read_named_paper(&text, paper) && !read_dimensions(&text, paper)) {
        return false;
    }
    text += strspn(text, " ,-");
    const double longer = fmax(paper->width_mm, paper->height_mm);
    const double shorter = fmin(paper->width_mm, paper->height_mm);
    if (skip_word(&text, "landscape")) {
        *paper = (fl_paper){longer, shorter};
    } else if (skip_word(&text, "portrait")) {
        *paper = (fl_paper){shorter, longer};
    }
    skip_spaces(&text);
    return *text == '\0';
}
