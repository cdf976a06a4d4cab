#include "table/damage.h"

#include "base/list.h"

#include <glib.h>
#include <string.h>

static bool is_digits(const char *text) {
    return text[0] != '\0' && text[strspn(text, "0123456789")] == '\0';
}

/* 1.2E+11, 1,2e+11 or 1E+11, but not a code such as 12E5. */
static bool is_scientific(const char *text) {
    if (!g_ascii_isdigit(text[0])) {
        return false;
    }
    const bool has_point = text[1] == '.' || text[1] == ',';
    const char *at = has_point ? text + 2 + strspn(text + 2, "0123456789") : text + 1;
    if (g_ascii_tolower(*at) != 'e' || (at[1] != '+' && !has_point)) {
        return false;
    }
    return is_digits(at + (at[1] == '+' ? 2 : 1));
}

/* #REF!, #BEZUG!, #¿NOMBRE? or #ДЕЛ/0!: in every language, capitals between # and ! or ?. */
static bool is_exclaimed(const char *text) {
    size_t capitals = 0;
    for (; *text != '\0' && strchr("!?", *text) == NULL; text = g_utf8_next_char(text)) {
        const gunichar letter = g_utf8_get_char(text);
        if (g_unichar_isupper(letter)) {
            capitals++;
        } else if (g_utf8_strchr("¡¿/0._ ", -1, letter) == NULL) {
            return false;
        }
    }
    return capitals >= 2 && text[0] != '\0' && text[1] == '\0';
}

static bool is_failed_formula(const char *text) {
    static const char *const not_available[] = {"N/A",         "NV",       "N/D",        "N/B",
                                                "N/V",         "I/T",      "YOK",        "Н/Д",
                                                "Δ/Υ",         "HIÁNYZIK", "NEDOSTUPNÝ", "NENÍ_K_DISPOZICI",
                                                "GETTING_DATA"};
    static const char *const numbered[] = {
        "Err:", "Err :", "Error:", "Errore:", "Erro:", "Fehler:", "Fout:", "Chyba:", "Błąd:", "Ошибка:"};
    if (text[0] == '#') {
        bool found = is_exclaimed(text + 1) || (strlen(text) >= 3 && text[strspn(text, "#")] == '\0');
        for (size_t i = 0; i < FL_COUNT(not_available); i++) {
            found = found || strcmp(text + 1, not_available[i]) == 0;
        }
        return found;
    }
    const char *colon = strchr(text, ':');
    for (size_t i = 0; colon != NULL && i < FL_COUNT(numbered); i++) {
        if (g_str_has_prefix(text, numbered[i])) {
            return is_digits(colon + 1) && strlen(colon + 1) == 3;
        }
    }
    return false;
}

/* Saving in a code page writes ? for each letter that it lacks. A sentence may end in one, and a link may hold one. */
static bool has_stand_ins(const char *text) {
    if (strchr(text, '?') == NULL || strpbrk(text, "/=") != NULL) {
        return false;
    }
    bool is_sentence = strstr(text, "¿") != NULL;
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar next = g_utf8_get_char(g_utf8_next_char(at));
        if (*at == '?' && g_unichar_isalpha(next)) {
            return true;
        }
        is_sentence = is_sentence || (*at == ' ' && g_unichar_islower(next));
    }
    return !is_sentence;
}

/* UTF-8 that was opened as Windows-1252 and saved again: a first byte, and then one that continues it. */
static bool is_encoded_twice(const char *text) {
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar letter = g_utf8_get_char(at);
        if (letter < 0x80 || g_utf8_strchr("ÂÃÄÅÈÎÏÐÑ×ØÙ", -1, letter) == NULL) {
            continue;
        }
        const gunichar next = g_utf8_get_char(g_utf8_next_char(at));
        if ((next >= 0x80 && next < 0xC0 && next != 0xBB) ||
            (next != 0 && g_utf8_strchr("€‚ƒ„…†‡ˆ‰‹Œ‘“•–—˜™›œŸ", -1, next) != NULL)) {
            return true;
        }
    }
    return strstr(text, "â€") != NULL;
}

fl_damage fl_damage_of(const char *value) {
    if (is_scientific(value)) {
        return (fl_damage){"is a number that a spreadsheet cut to scientific notation; format the column as Text, and "
                           "enter it again",
                           true};
    }
    if (is_failed_formula(value)) {
        return (fl_damage){"is a spreadsheet's error mark; mend the cell", true};
    }
    if (strstr(value, "\uFFFD") != NULL) {
        return (fl_damage){"has lost a letter to a wrong encoding; type it again", true};
    }
    if (has_stand_ins(value)) {
        return (fl_damage){"may have lost letters, which became ?; if so, save the workbook again as CSV UTF-8", false};
    }
    if (is_encoded_twice(value)) {
        return (fl_damage){"looks like UTF-8 that was opened in another encoding; if so, import the original as UTF-8, "
                           "or type it again",
                           false};
    }
    if (value[0] == '\'' && is_digits(value + 1)) {
        return (fl_damage){"is printed and bound with its apostrophe; delete that if it only keeps the zeros", false};
    }
    return (fl_damage){NULL, false};
}
