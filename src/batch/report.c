/* Telling the caller of progress, faults and warnings, from any thread. */
#include "batch/job.h"

#include <stdarg.h>
#include <stdio.h>

FL_PRINTF(3, 0) static void tell(fl_batch *batch, bool is_fault, const char *format, va_list arguments) {
    char text[FLEURON_MESSAGE_SIZE];
    vsnprintf(text, sizeof text, format, arguments);
    fleuron_error printable;
    fl_error_set(&printable, FLEURON_ERROR_INPUT, "%s", text);
    pthread_mutex_lock(&batch->lock);
    if (is_fault && batch->fault_count++ == 0) {
        batch->first_fault = printable;
    }
    if (batch->options.on_message != NULL && (!is_fault || batch->fault_count <= FL_MOST_FAULTS)) {
        batch->options.on_message(batch->options.context, is_fault, printable.message);
    }
    pthread_mutex_unlock(&batch->lock);
}

void fl_batch_warn(fl_batch *batch, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    tell(batch, false, format, arguments);
    va_end(arguments);
}

void fl_batch_fault(fl_batch *batch, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    tell(batch, true, format, arguments);
    va_end(arguments);
}

bool fl_batch_is_faultless(const fl_batch *batch, fleuron_error *error) {
    const bool told = batch->options.on_message != NULL;
    return batch->fault_count == 0 ||
           fl_fail(error, FLEURON_ERROR_INPUT, "nothing was written, because of %zu fault%s%s%s", batch->fault_count,
                   batch->fault_count == 1 ? "" : "s",
                   told ? "" : "; the first: ", told ? "" : batch->first_fault.message);
}

bool fl_batch_advance(fl_batch *batch, size_t documents, fleuron_error *error) {
    pthread_mutex_lock(&batch->lock);
    fleuron_batch_progress *progress = &batch->progress;
    progress->done += documents;
    const bool go_on =
        batch->options.on_progress == NULL || batch->options.on_progress(batch->options.context, progress);
    pthread_mutex_unlock(&batch->lock);
    return go_on || fl_fail(error, FLEURON_ERROR_CANCELLED, "the batch was stopped");
}
