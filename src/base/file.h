/* Reading a whole file under a limit, and writing one so that it appears whole or not at all. */
#ifndef FL_BASE_FILE_H
#define FL_BASE_FILE_H

#include <fleuron/error.h>

#include <stdint.h>

typedef struct fl_bytes {
    uint8_t *data; /* release with free() */
    size_t size;
} fl_bytes;

/* A NUL follows the data. `what` names the kind of file in messages: "design file". Pipes are read too. */
bool fl_file_read(const char *path, const char *what, size_t limit, fl_bytes *contents, fleuron_error *error);

/* Fills in FLEURON_ERROR_FILE from an errno, with its remedy: "a.pdf: can't write it: ...". Returns false. */
bool fl_fail_file(fleuron_error *error, const char *path, const char *action, int number);

/* How a byte counts in a key's line: in lower case, with O as 0 and I and L as 1; or as NUL, when it is ignored. */
char fl_key_letter(char letter);

/* Whether these bytes hold a key's line, however it was saved. */
bool fl_holds_key(fl_bytes contents);

/* A file being written out of sight in its final folder. Even kill -9 leaves nothing under the final name. */
typedef struct fl_draft fl_draft;

/* Refuses a path that holds a key file. */
fl_draft *fl_draft_open(const char *path, fleuron_error *error);

/* Whether a draft could be opened, once any missing folders were made. It leaves nothing behind. */
bool fl_draft_probe(const char *path, fleuron_error *error);

/* The first failure sticks, and fl_draft_finish() or fl_draft_publish() reports it. */
bool fl_draft_write(fl_draft *draft, const void *data, size_t size);

/* Seekable and readable, for a library that writes by itself. The draft keeps it. */
int fl_draft_descriptor(const fl_draft *draft);

/* Flushes, so that a job of several files can learn of a full disk before it publishes any of them. */
bool fl_draft_finish(fl_draft *draft, fleuron_error *error);

/* Finishes, and gives the file its name. Frees the draft whether or not it succeeds. */
bool fl_draft_publish(fl_draft *draft, fleuron_error *error);

void fl_draft_discard(fl_draft *draft);

#endif
