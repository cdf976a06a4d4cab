/* The decoder's one answer. Each run decodes one page, so a failure ends the process and nothing needs unwinding. */
#ifndef DECODER_REPLY_H
#define DECODER_REPLY_H

#include "base/error.h"
#include "capture/protocol.h"

void send_reply(fl_decoder_reply reply);
void send_bytes(const void *data, size_t size);

_Noreturn void refuse(fleuron_status status, const char *format, ...) FL_PRINTF(2, 3);

/* `detail` is a library's own message. One that speaks of memory is reported as the memory limit. */
_Noreturn void refuse_damaged(const char *format_name, const char *detail);
_Noreturn void refuse_memory(void);

/* Zeroed, and never NULL. */
void *allocate(size_t count, size_t item_size) __attribute__((returns_nonnull));

#endif
