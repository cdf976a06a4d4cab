#include "reply.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void send_bytes(const void *data, size_t size) {
    for (size_t done = 0; done < size;) {
        const ssize_t count = write(STDOUT_FILENO, (const char *)data + done, size - done);
        if (count <= 0) {
            _exit(EXIT_FAILURE);
        }
        done += (size_t)count;
    }
}

void send_reply(fl_decoder_reply reply) {
    reply.magic = FL_DECODER_MAGIC;
    send_bytes(&reply, sizeof reply);
}

void refuse(fleuron_status status, const char *format, ...) {
    fl_decoder_reply reply = {.status = status};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(reply.message, sizeof reply.message, format, arguments);
    va_end(arguments);
    send_reply(reply);
    _exit(EXIT_FAILURE);
}

void refuse_memory(void) {
    refuse(FLEURON_ERROR_LIMIT, "decoding needs more than the limit of %d GiB of memory; scan at 600 dpi or less",
           FL_DECODER_MEMORY_GIB);
}

void refuse_damaged(const char *format_name, const char *detail) {
    if (strcasestr(detail, "memory") != NULL) {
        refuse_memory();
    }
    refuse(FLEURON_ERROR_INPUT, "the %s file is damaged or cut short (%.200s); copy, scan or save it again",
           format_name, detail);
}

void *allocate(size_t count, size_t item_size) {
    void *memory = calloc(count > 0 ? count : 1, item_size);
    if (memory == NULL) {
        refuse_memory();
    }
    return memory;
}
