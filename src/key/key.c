#include "base/error.h"
#include "key/passphrase.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    /* Small enough that fl_file_read() never moves its buffer, which would leave a copy of the secret behind. */
    MOST_KEY_FILE_BYTES = 15 * 1024,
    SAVED_SIZE = 1024
};

static const char comments[] = "# A secret key for Fleuron. Whoever has it can make your documents.\n"
                               "# Keep it private, and keep a backup: without it nothing verifies.\n";

fleuron_key *fleuron_key_generate(fleuron_error *error) {
    fleuron_key *key = fl_guarded_new(sizeof *key, error);
    if (key != NULL) {
        randombytes_buf(key->secret, sizeof key->secret);
        fl_derive_id(key);
    }
    return key;
}

static fl_key_record *read_record(const char *path, fleuron_error *error) {
    fl_bytes saved;
    if (!fl_file_read(path, "key file", MOST_KEY_FILE_BYTES, &saved, error)) {
        return NULL;
    }
    fl_key_record *record = fl_guarded_new(sizeof *record, error);
    if (record != NULL && !fl_key_record_parse(saved, path, record, error)) {
        sodium_free(record);
        record = NULL;
    }
    sodium_memzero(saved.data, saved.size);
    free(saved.data);
    return record;
}

static bool open_record(const fl_key_record *record, const char *passphrase, fleuron_key *key, fleuron_error *error) {
    if (!record->locked) {
        memcpy(key->secret, record->data.secret, sizeof key->secret);
    } else if (!fl_secret_unlock(record, passphrase, key, error)) {
        return false;
    }
    fl_derive_id(key);
    return strcmp(key->id, record->id) == 0 ||
           fl_fail(error, FLEURON_ERROR_KEY, "the id does not belong to the secret; restore the key from a backup");
}

fleuron_key *fleuron_key_load_asking(const char *path, fleuron_passphrase_source ask, void *context,
                                     fleuron_error *error) {
    fl_key_record *record = read_record(path, error);
    const char *passphrase = record != NULL && record->locked ? ask(context, record->id) : NULL;
    fleuron_key *key = record == NULL ? NULL : fl_guarded_new(sizeof *key, error);
    if (key != NULL && !open_record(record, passphrase, key, error)) {
        fl_error_prefix(error, "%s:%zu: ", path, record->line);
        fleuron_key_free(key);
        key = NULL;
    }
    sodium_free(record);
    return key;
}

static const char *known_passphrase(void *context, const char *id) {
    (void)id;
    return *(const char **)context;
}

fleuron_key *fleuron_key_load(const char *path, const char *passphrase, fleuron_error *error) {
    return fleuron_key_load_asking(path, known_passphrase, (void *)&passphrase, error);
}

/* Returns an errno. A write this small falls short only when the disk is full. */
static int write_durably(int descriptor, const char *text) {
    const size_t size = strlen(text);
    const ssize_t written = write(descriptor, text, size);
    if (written < 0 || (size_t)written < size) {
        return written < 0 ? errno : ENOSPC;
    }
    return fsync(descriptor) == 0 || errno == EINVAL ? 0 : errno;
}

/* O_EXCL refuses whatever has the name, a dangling link too, with no gap between the check and the creation. */
static bool create_key_file(const char *path, const char *text, fleuron_error *error) {
    const int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, S_IRUSR | S_IWUSR);
    if (descriptor < 0) {
        return errno == EEXIST
                   ? fl_fail(error, FLEURON_ERROR_FILE,
                             "%s already exists, and a key never overwrites a file; choose another name", path)
                   : fl_fail_file(error, path, "create the key file", errno);
    }
    const int failure = write_durably(descriptor, text);
    close(descriptor);
    if (failure != 0) {
        unlink(path);
    }
    return failure == 0 || fl_fail_file(error, path, "write the key file", failure);
}

bool fleuron_key_save(const fleuron_key *key, const char *path, const char *passphrase, fleuron_error *error) {
    struct {
        fl_key_record record;
        char line[FL_KEY_LINE_SIZE], text[SAVED_SIZE];
    } *work = fl_guarded_new(sizeof *work, error);
    if (work == NULL) {
        return false;
    }
    memcpy(work->record.id, key->id, sizeof key->id);
    memcpy(work->record.data.secret, key->secret, sizeof key->secret);
    work->record.locked = passphrase != NULL;
    bool saved = passphrase == NULL || fl_secret_lock(key, passphrase, &work->record.data.box, error);
    if (saved) {
        fl_key_record_format(&work->record, work->line);
        snprintf(work->text, sizeof work->text, "%s%s\n", comments, work->line);
        saved = create_key_file(path, work->text, error);
    }
    sodium_free(work);
    return saved;
}

const char *fleuron_key_id(const fleuron_key *key) {
    return key->id;
}

/* Its secret is the bytes 0 to 31. */
bool fleuron_key_is_demo(const fleuron_key *key) {
    return strcmp(key->id, "33e4c5f0a30eea4f") == 0;
}

bool fleuron_text_holds_key(const char *text) {
    return fl_holds_key((fl_bytes){(uint8_t *)text, strlen(text)});
}

void fleuron_key_free(fleuron_key *key) {
    sodium_free(key);
}
