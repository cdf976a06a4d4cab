#include "base/measure.h"
#include "base/options.h"
#include "base/parallel.h"
#include "base/text.h"
#include "batch/job.h"

#include <glib.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

static bool has_extension(const char *path, const char *extension) {
    const char *dot = strrchr(path, '.');
    return dot != NULL && g_ascii_strcasecmp(dot, extension) == 0;
}

static bool check_register_path(const char *path, const char *table_path, fleuron_error *error) {
    if (!has_extension(path, ".csv")) {
        return fl_fail(error, FLEURON_ERROR_ARGUMENT, "%s: a register is CSV; end its name in .csv", path);
    }
    struct stat output;
    struct stat input;
    return table_path == NULL || stat(path, &output) != 0 || stat(table_path, &input) != 0 ||
           output.st_dev != input.st_dev || output.st_ino != input.st_ino ||
           fl_fail(error, FLEURON_ERROR_ARGUMENT, "%s: the register would replace the data; give it another name",
                   path);
}

static bool check_options(fl_batch *batch, fleuron_error *error) {
    fleuron_batch_options *options = &batch->options;
    const char *path = batch->names.template;
    if (options->shard == 0 && options->shard_count == 0) {
        options->shard = options->shard_count = 1;
    }
    if (options->shard < 1 || options->shard > options->shard_count || options->shard_count > FL_MOST_ROWS) {
        return fl_fail(error, FLEURON_ERROR_ARGUMENT, "there is no shard %zu of %zu", options->shard,
                       options->shard_count);
    }
    const bool imposed = options->sheet != NULL || batch->output.sheet_width_mm > 0;
    if (batch->names.per_document && (imposed || options->volume_size > 0)) {
        return fl_fail(error, FLEURON_ERROR_ARGUMENT,
                       "%s: this name gives each document a file, but a %s holds many; name one PDF", path,
                       imposed ? "sheet" : "volume");
    }
    if (!batch->names.per_document && !has_extension(path, ".pdf")) {
        return fl_fail(error, FLEURON_ERROR_ARGUMENT,
                       "%s: only a PDF holds many documents; end the name in .pdf, or put {serial} in it for a file "
                       "each, as in out/{serial}.png",
                       path);
    }
    return options->register_path == NULL || check_register_path(options->register_path, batch->table->path, error);
}

static bool open_writer(fl_batch *batch, const fleuron_design *design, fleuron_error *error) {
    if (batch->options.sheet != NULL) {
        fl_paper sheet;
        if (!fl_measure_paper(batch->options.sheet, &sheet)) {
            return fl_fail(error, FLEURON_ERROR_ARGUMENT, "\"%s\" is no sheet size; use " FL_PAPER_EXAMPLES,
                           batch->options.sheet);
        }
        batch->output.sheet_width_mm = sheet.width_mm;
        batch->output.sheet_height_mm = sheet.height_mm;
    }
    batch->writer = fleuron_writer_new(design, batch->names.template, &batch->output, error);
    for (size_t i = 0; batch->writer != NULL && fleuron_writer_warning(batch->writer, i) != NULL; i++) {
        fl_batch_warn(batch, "%s", fleuron_writer_warning(batch->writer, i));
    }
    return batch->writer != NULL;
}

/* A font that differs from the design's pin changes the artwork, so the layout's warnings count as the design. */
static bool lay_out(fl_batch *batch, const fleuron_design *design, const fleuron_key *key, fleuron_error *error) {
    batch->layout = fleuron_layout_new(design, key, batch->options.threads, error);
    batch->origin.key = fl_digest_text((fl_digest){0}, fleuron_key_id(key));
    batch->origin.design = fl_digest_text((fl_digest){0}, fleuron_design_fingerprint(design));
    for (size_t i = 0; batch->layout != NULL && fleuron_layout_warning(batch->layout, i) != NULL; i++) {
        fl_batch_warn(batch, "%s", fleuron_layout_warning(batch->layout, i));
        batch->origin.design = fl_digest_text(batch->origin.design, "another font");
    }
    return batch->layout != NULL;
}

static fl_digest digest_options(const fleuron_output_options *output) {
    char settings[256];
    snprintf(settings, sizeof settings, "%s %d %d %d %s %s", fl_decimal(output->dpi, 3).text, (int)output->press,
             (int)output->only, output->marks, fl_decimal(output->sheet_width_mm, 3).text,
             fl_decimal(output->sheet_height_mm, 3).text);
    fl_digest digest = fl_digest_text((fl_digest){0}, settings);
    const char *const inputs[] = {output->profile, output->under};
    for (size_t i = 0; i < FL_COUNT(inputs); i++) {
        const bool read = inputs[i] != NULL && fl_digest_file(&digest, inputs[i]);
        digest = fl_digest_text(digest, read || inputs[i] == NULL ? "" : inputs[i]);
    }
    return digest;
}

static bool prepare(fl_batch *batch, const fleuron_design *design, const fleuron_key *key, fleuron_error *error) {
    const fleuron_batch_options *options = &batch->options;
    batch->names.has_volumes = options->volume_size > 0;
    if (!fl_names_read(&batch->names, error) || !check_options(batch, error) ||
        !fl_names_number_volumes(&batch->names, error)) {
        return false;
    }
    const size_t rows = fleuron_table_count(batch->table);
    const size_t own_rows = (rows + options->shard_count - 1) / options->shard_count;
    batch->document_threads = batch->output.threads = (unsigned)MAX(fl_thread_count(options->threads) / own_rows, 1);
    if (!open_writer(batch, design, error) || !lay_out(batch, design, key, error)) {
        return false;
    }
    batch->origin.options = digest_options(&batch->output);
    batch->plan = (fl_batch_plan){.row_count = rows,
                                  .places = fleuron_writer_places(batch->writer),
                                  .volume_size = batch->names.per_document ? 1 : MIN(options->volume_size, rows),
                                  .shard = options->shard,
                                  .shard_count = options->shard_count,
                                  .cut_and_stack = options->cut_and_stack};
    if (fl_batch_may_share_name(batch)) {
        fl_batch_warn(batch, "%s holds only shard %zu of %zu; give each shard its own name, as {shard} in it does",
                      batch->names.template, options->shard, options->shard_count);
    }
    return true;
}

/* One PDF that is the whole run appears whole or not at all, so it leaves no hidden file unless asked to resume. */
static bool open_journal(fl_batch *batch, fleuron_error *error) {
    if (batch->plan.volume_size == 0 && batch->plan.shard_count == 1 && !batch->options.resume) {
        return true;
    }
    if (fl_make_folders(batch->names.folder, error)) {
        batch->journal = fl_journal_open(batch->names.folder, batch->plan.shard, error);
    }
    return batch->journal != NULL;
}

static bool run(fl_batch *batch, fleuron_error *error) {
    const bool checked = fl_batch_check_size(batch, error) && fl_batch_review(batch, error) &&
                         (!batch->options.resume || fl_batch_find_finished(batch, error)) &&
                         fl_batch_check_files(batch, error) && fl_batch_prepare_register(batch, error);
    return checked && (batch->options.check_only || (open_journal(batch, error) && fl_batch_issue(batch, error)));
}

bool fleuron_batch_run(const fleuron_design *design, const fleuron_key *key, const fleuron_table *table,
                       const char *path, const fleuron_output_options *output, const fleuron_batch_options *options,
                       fleuron_error *error) {
    fl_batch batch = {.table = table,
                      .options = FLEURON_BATCH_OPTIONS,
                      .output = FLEURON_OUTPUT_OPTIONS,
                      .names = {.template = path, .table = table},
                      .lock = PTHREAD_MUTEX_INITIALIZER};
    const bool finished = fl_options_take(&batch.options, sizeof batch.options, options, error) &&
                          fl_options_take(&batch.output, sizeof batch.output, output, error) &&
                          prepare(&batch, design, key, error) && run(&batch, error);
    fl_journal_close(batch.journal);
    fleuron_writer_free(batch.writer);
    fleuron_layout_free(batch.layout);
    fl_names_release(&batch.names);
    free(batch.kept);
    free(batch.register_text.data);
    pthread_mutex_destroy(&batch.lock);
    return finished;
}
