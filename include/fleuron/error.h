/* How a call reports failure. */
#ifndef FLEURON_ERROR_H
#define FLEURON_ERROR_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum fleuron_status {
    FLEURON_OK = 0,
    FLEURON_ERROR_ARGUMENT,   /* the call or its options make no sense */
    FLEURON_ERROR_MEMORY,     /* an allocation failed */
    FLEURON_ERROR_FILE,       /* a file could not be read or written */
    FLEURON_ERROR_KEY,        /* a key file is damaged, or is not one */
    FLEURON_ERROR_PASSPHRASE, /* a passphrase is missing or wrong */
    FLEURON_ERROR_DESIGN,     /* a design is faulty, or its font or picture is missing */
    FLEURON_ERROR_INPUT,      /* a document, table, picture, profile or PDF is faulty */
    FLEURON_ERROR_LIMIT,      /* the input is past a stated limit */
    FLEURON_ERROR_TOOL,       /* a program needed at run time is missing or failed */
    FLEURON_ERROR_CANCELLED   /* the caller asked to stop */
} fleuron_status;

#define FLEURON_MESSAGE_SIZE 2048

/* A call that can fail returns false or NULL and fills in the caller's fleuron_error, which may be NULL.
 * The message is UTF-8 and names the file, the line and the remedy. Success leaves it untouched. */
typedef struct fleuron_error {
    fleuron_status status;
    char message[FLEURON_MESSAGE_SIZE];
} fleuron_error;

#ifdef __cplusplus
}
#endif

#endif
