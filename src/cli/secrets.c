/* Opening and saving keys, with passphrases from a file or the terminal. */
#include "guards.h"
#include "inputs.h"
#include "print.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

enum {
    TYPED_SIZE = 4097 /* a terminal's longest line, and a NUL */
};

const cli_option cli_option_key = {.name = "key",
                                   .letter = 'k',
                                   .value = "KEY",
                                   .offer = CLI_OFFER_FILE,
                                   .help = "The key file. The default is the file that FLEURON_KEY names."};
const cli_option cli_option_passphrase_file = {
    .name = "passphrase-file",
    .value = "FILE",
    .offer = CLI_OFFER_FILE,
    .holds_passphrase = true,
    .help = "Read the key's passphrase from the first line of this file, in place of asking at the terminal."};

static void interrupt_read(int number) {
    (void)number;
}

/* Ctrl-C only breaks off the read, so that the terminal gets its echo back. */
static bool ask(const char *question, const char *path, char typed[TYPED_SIZE]) {
    struct termios usual;
    if (tcgetattr(STDIN_FILENO, &usual) != 0) {
        return cli_fail("%s: the key needs a passphrase, and there is no terminal to ask at; use --passphrase-file",
                        path);
    }
    struct termios silent = usual;
    silent.c_lflag &= ~(tcflag_t)ECHO;
    struct sigaction earlier;
    sigaction(SIGINT, &(struct sigaction){.sa_handler = interrupt_read}, &earlier);
    tcsetattr(STDIN_FILENO, TCSANOW, &silent);
    fprintf(stderr, "%s ", question);
    cli_put_text(stderr, path);
    fputs(": ", stderr);
    fflush(stderr);
    const ssize_t size = read(STDIN_FILENO, typed, TYPED_SIZE - 1);
    tcsetattr(STDIN_FILENO, TCSANOW, &usual);
    sigaction(SIGINT, &earlier, NULL);
    fputc('\n', stderr);
    typed[size > 0 ? size : 0] = '\0';
    typed[strcspn(typed, "\r\n")] = '\0';
    return typed[0] != '\0' || cli_fail("no passphrase was typed");
}

const char *cli_key_path(const char *given) {
    const char *path = given != NULL ? given : getenv("FLEURON_KEY");
    if (path == NULL || path[0] == '\0') {
        cli_error("no key is named; give its file with -k or in FLEURON_KEY. `fleuron keygen -o my.key` makes one");
        return NULL;
    }
    return cli_check_for_key(path) ? path : NULL;
}

static void warn_about(const fleuron_key *key, const char *path, bool locked) {
    struct stat status;
    if (fleuron_key_is_demo(key)) {
        cli_warn("%s is the public demo key, so anyone can make these patterns; `fleuron keygen` makes your own", path);
    } else if (!locked && stat(path, &status) == 0 && S_ISREG(status.st_mode) && (status.st_mode & S_IROTH) != 0) {
        cli_warn("%s can be read by every user of this machine; make it private with chmod 600", path);
    }
}

typedef struct opening {
    const char *path;
    char *from_file; /* the passphrase, or NULL */
    char *locked_id;
    bool locked, unanswered;
    char typed[TYPED_SIZE];
} opening;

static const char *find_passphrase(void *context, const char *id) {
    opening *state = context;
    state->locked = true;
    if (state->from_file != NULL) {
        return state->from_file;
    }
    if (state->locked_id != NULL) {
        memcpy(state->locked_id, id, FLEURON_KEY_ID_SIZE);
    }
    state->unanswered = state->locked_id != NULL || !ask("Passphrase for", state->path, state->typed);
    return state->unanswered ? NULL : state->typed;
}

fleuron_key *cli_open_key(const cli_arguments *arguments, const char *path, char locked_id[FLEURON_KEY_ID_SIZE]) {
    fleuron_error error;
    const char *file = cli_value(arguments, &cli_option_passphrase_file);
    opening state = {.path = path, .from_file = file == NULL ? NULL : fleuron_passphrase_load(file, &error)};
    state.locked_id = locked_id;
    fleuron_key *key =
        file != NULL && state.from_file == NULL ? NULL : fleuron_key_load_asking(path, find_passphrase, &state, &error);
    fleuron_passphrase_free(state.from_file);
    explicit_bzero(state.typed, sizeof state.typed);
    if (key != NULL) {
        warn_about(key, path, state.locked);
    } else if (!state.unanswered) {
        cli_report(&error);
    }
    return key;
}

fleuron_key *cli_load_key(const cli_arguments *arguments) {
    const char *path = cli_key_path(cli_value(arguments, &cli_option_key));
    return path == NULL ? NULL : cli_open_key(arguments, path, NULL);
}

static bool save_with_typed_passphrase(const fleuron_key *key, const char *path) {
    char typed[2][TYPED_SIZE];
    fleuron_error error;
    const bool saved = ask("New passphrase for", path, typed[0]) && ask("The same again for", path, typed[1]) &&
                       (strcmp(typed[0], typed[1]) == 0 || cli_fail("the two passphrases differ; try again")) &&
                       (fleuron_key_save(key, path, typed[0], &error) || cli_report(&error));
    explicit_bzero(typed, sizeof typed);
    return saved;
}

bool cli_save_key(const fleuron_key *key, const char *path, const char *from_file, bool must_ask) {
    /* Nobody is asked to type when the save is bound to be refused. */
    if (must_ask && access(path, F_OK) != 0) {
        return save_with_typed_passphrase(key, path);
    }
    if (must_ask) {
        return cli_fail("%s already exists, and a key never overwrites a file; choose another name", path);
    }
    fleuron_error error;
    char *passphrase = from_file == NULL ? NULL : fleuron_passphrase_load(from_file, &error);
    const bool saved = (from_file == NULL || passphrase != NULL) && fleuron_key_save(key, path, passphrase, &error);
    fleuron_passphrase_free(passphrase);
    return saved || cli_report(&error);
}
