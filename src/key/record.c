#include "key/record.h"

#include "base/error.h"

#include <glib.h>
#include <stdio.h>
#include <string.h>

enum {
    CHECKSUM_SIZE = 4,
    CHECKSUM_DIGITS = 2 * CHECKSUM_SIZE
};

/* Reads only letters, digits and colons. That sees through UTF-16, byte-order marks, wrapped lines and the quoting of
 * mail, and never copies the secret to unguarded memory. */
typedef struct reader {
    fl_bytes saved;
    size_t at;
} reader;

static size_t data_size(const fl_key_record *record) {
    return record->locked ? sizeof record->data.box : sizeof record->data.secret;
}

void fl_key_record_format(const fl_key_record *record, char line[FL_KEY_LINE_SIZE]) {
    size_t length = (size_t)snprintf(line, FL_KEY_LINE_SIZE, "fleuron-key-1:%s:%s:", record->id,
                                     record->locked ? "argon2id" : "plain");
    sodium_bin2hex(line + length, FL_KEY_LINE_SIZE - length, (const uint8_t *)&record->data, data_size(record));
    length += 2 * data_size(record);
    line[length++] = ':';
    uint8_t hash[crypto_generichash_BYTES];
    crypto_generichash(hash, sizeof hash, (const uint8_t *)line, length, NULL, 0);
    sodium_bin2hex(line + length, FL_KEY_LINE_SIZE - length, hash, CHECKSUM_SIZE);
}

/* NUL at the end. */
static char next_letter(reader *text) {
    while (text->at < text->saved.size) {
        const char letter = fl_key_letter((char)text->saved.data[text->at++]);
        if (letter != '\0') {
            return letter;
        }
    }
    return '\0';
}

static bool take(reader *text, const char *expected) {
    reader ahead = *text;
    for (; *expected != '\0'; expected++) {
        if (next_letter(&ahead) != fl_key_letter(*expected)) {
            return false;
        }
    }
    *text = ahead;
    return true;
}

static bool take_hex(reader *text, uint8_t *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        char pair[2] = {0};
        pair[0] = next_letter(text);
        pair[1] = next_letter(text);
        if (sodium_hex2bin(&bytes[i], 1, pair, sizeof pair, NULL, NULL, NULL) != 0) {
            return false;
        }
    }
    return true;
}

/* Takes the opening of a key line, and gives its version, or 0 when there is none. */
static unsigned take_opening(reader *text) {
    if (!take(text, "fleuronkey")) {
        return 0;
    }
    unsigned version = 0;
    char letter = next_letter(text);
    for (; g_ascii_isdigit(letter) && version < 100; letter = next_letter(text)) {
        version = version * 10 + (unsigned)(letter - '0');
    }
    return letter == ':' ? version : 0;
}

static bool take_record(reader *text, fl_key_record *record) {
    uint8_t id[FL_ID_SIZE];
    if (!take_hex(text, id, sizeof id)) {
        return false;
    }
    sodium_bin2hex(record->id, sizeof record->id, id, sizeof id);
    record->locked = take(text, ":argon2id:");
    if (!(record->locked || take(text, ":plain:")) || !take_hex(text, (uint8_t *)&record->data, data_size(record))) {
        return false;
    }
    char line[FL_KEY_LINE_SIZE];
    fl_key_record_format(record, line);
    const bool intact = take(text, strrchr(line, ':'));
    sodium_memzero(line, sizeof line);
    return intact;
}

static bool read_line(reader *text, unsigned version, size_t line, const char *path, fl_key_record *record,
                      fleuron_error *error) {
    if (version != 1) {
        return fl_fail(error, FLEURON_ERROR_KEY, "%s:%zu: this key is in format %u; install a newer Fleuron", path,
                       line, version);
    }
    const size_t earlier_line = record->line;
    char earlier_id[FLEURON_KEY_ID_SIZE];
    memcpy(earlier_id, record->id, sizeof earlier_id);
    if (!take_record(text, record)) {
        return fl_fail(error, FLEURON_ERROR_KEY,
                       "%s:%zu: the key is damaged or cut short (its checksum fails); restore it from a backup", path,
                       line);
    }
    record->line = line;
    return earlier_line == 0 || strcmp(earlier_id, record->id) == 0 ||
           fl_fail(error, FLEURON_ERROR_KEY, "%s:%zu: a second key follows that of line %zu; keep each in its own file",
                   path, line, earlier_line);
}

bool fl_key_record_parse(fl_bytes saved, const char *path, fl_key_record *record, fleuron_error *error) {
    *record = (fl_key_record){0};
    size_t line = 1;
    char previous = '\0'; /* the last character that was not a space */
    for (size_t at = 0; at < saved.size; at++) {
        const char letter = (char)saved.data[at];
        reader text = {saved, at};
        const unsigned version = g_ascii_tolower(letter) == 'f' && previous != '#' ? take_opening(&text) : 0;
        if (version != 0 && !read_line(&text, version, line, path, record, error)) {
            return false;
        }
        line += letter == '\r' || (letter == '\n' && previous != '\r');
        if (letter != '\0' && letter != ' ' && letter != '\t') {
            previous = letter;
        }
    }
    return record->line != 0 ||
           fl_fail(error, FLEURON_ERROR_KEY,
                   "%s: this is not a key file: no line starts with \"fleuron-key-1\"; `fleuron keygen` makes one",
                   path);
}
