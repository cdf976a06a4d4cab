#include "guards.h"

#include "print.h"

#include <string.h>
#include <sys/stat.h>

bool cli_check_for_key(const char *word) {
    return !fleuron_text_holds_key(word) ||
           cli_fail("a secret key was typed into the command; give the name of the key's file, never the key itself");
}

static bool check_name(const cli_given *file) {
    if (strcmp(file->value, "-") == 0) {
        return cli_fail("--%s takes the name of a file, and - doesn't stand for standard input or output; name a file",
                        file->option->name);
    }
    return file->value[0] != '~' || strchr(file->value, '/') == NULL ||
           cli_fail("%s: the shell expands ~ only outside quotes and after a space; write --%s ~/'folder/name', or the "
                    "whole path, or ./~ for a folder of that name",
                    file->value, file->option->name);
}

static bool check_other_file(const struct stat *passphrase, const char *path) {
    struct stat other;
    return stat(path, &other) != 0 || other.st_dev != passphrase->st_dev || other.st_ino != passphrase->st_ino ||
           cli_fail("%s is the passphrase's file, and is given as another file too; check the order of the files",
                    path);
}

/* Messages about a table or a design quote it, and an output would replace it. */
static bool check_passphrase_file(const cli_arguments *arguments, const char *path) {
    struct stat passphrase;
    if (stat(path, &passphrase) != 0 || !S_ISREG(passphrase.st_mode)) {
        return true;
    }
    bool good = true;
    for (size_t i = 0; good && i < arguments->operand_count; i++) {
        good = check_other_file(&passphrase, arguments->operands[i]);
    }
    for (size_t i = 0; good && i < arguments->given_count; i++) {
        const cli_given *given = &arguments->given[i];
        good = given->option->offer != CLI_OFFER_FILE || given->option->holds_passphrase ||
               check_other_file(&passphrase, given->value);
    }
    return good;
}

bool cli_check_files(const cli_arguments *arguments) {
    bool good = true;
    for (size_t i = 0; good && i < arguments->given_count; i++) {
        const cli_given *given = &arguments->given[i];
        good =
            given->option->offer != CLI_OFFER_FILE ||
            (check_name(given) && (!given->option->holds_passphrase || check_passphrase_file(arguments, given->value)));
    }
    return good;
}
