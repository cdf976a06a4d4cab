#include "base/misreading.h"

/* Unicode counts the ordinals, the florin, the micro sign and the bare circumflex as letters too. */
#define ACCENTED_CAPITALS "À-ÖØ-ÞŠŽŒŸ"
#define ACCENTED ACCENTED_CAPITALS "ß-öø-ÿšžœ"
#define LETTER "[A-Za-z" ACCENTED "]"
#define SMALL "[a-zß-öø-ÿšžœ]"

/* A match refuses a file, so each rule spares the ordinary uses of its signs. An example follows each. */
/* clang-format off */
static const char rules[] =
    "[" ACCENTED "]{4}"                                     /* Èâàí */
    "|" SMALL "[" ACCENTED_CAPITALS "](?!" SMALL ")"        /* JosŽ, but not MacÉinrí */
    "|" LETTER "[ŠŽŒŸ]" SMALL                               /* KŠthe */
    "|(?<![AEIOU])Ÿ"                                        /* MŸLLER, but not L'HAŸ */
    "|" LETTER "[¤¦§¨¬¯¶¸÷ˆ˜‰‡ƒ‚„¿]"                        /* S¿ren, Ren‚ */
    "|[¤¦§¨¬¯¶¸÷ˆ˜‰‡ƒ]" LETTER                              /* ¯aneta, but not ¿Qué */
    "|" LETTER "[¡£¥¢€±¹²³¼½¾†]" LETTER                     /* Wa³êsa */
    "|" LETTER "[“”«»‹›©®™°]" SMALL "{2}"                   /* K”hler */
    "|(?<![0-9])[£¥¼¾³¹](?=" LETTER "{4}|" LETTER "?[" ACCENTED "])" /* £ukasz, but not £5 or £bn */
    "|" LETTER "{4}[£³¾](?![0-9])"                          /* Pawe³, but not cm³ */
    "|(?<![0-9NnMm.])[ªº]" SMALL "{2}"                      /* ªtefan, but not 3ºandar */
    "|(?i:ø[áéíý]|[áéíý]ø)"                                 /* Jiøí, but not Sørvágur */
    "|[aeioy]œ"                                             /* Wiœniewski */
    "|(?i:yý)"                                              /* Yýlmaz */
    "|" LETTER "{2}[þÞ](?!" LETTER "|\\.)"                  /* Ateþ, but not Hafþór */
    "|þ[bcçdfghklmnpstz]"                                   /* Baþkan */
    "|(?i:[çü]" LETTER "{0,8}[ðþ]|[ðþ]" LETTER "{0,8}[çü])"; /* Çaðlar */
/* clang-format on */

GRegex *fl_nonsense_new(void) {
    return g_regex_new(rules, 0, 0, NULL);
}

bool fl_holds_nonsense(const GRegex *nonsense, const char *text, size_t size) {
    return g_regex_match_full(nonsense, text, (gssize)size, 0, 0, NULL, NULL);
}

/* These are the same in the Central European and Turkish code pages, and rare in a Mac's or DOS's. */
bool fl_is_doubtful_letter(gunichar letter) {
    return letter >= 0x80 && g_utf8_strchr("áéíóúäöüçßÁÉÍÓÚÄÖÜÇ", -1, letter) == NULL;
}
