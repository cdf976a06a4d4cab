#include "inputs.h"
#include "outputs.h"
#include "print.h"
#include "progress.h"

#include <limits.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_COUNT = 1000000,
    SIGNAL_EXIT_BASE = 128
};

static const cli_option output = {
    .name = "output",
    .letter = 'o',
    .value = "OUT",
    .offer = CLI_OFFER_FILE,
    .help = "One PDF for every document, or a name with {serial} or another {column} for a file each. {ink}, {volume} "
            "and {shard} may stand in it too. Folders are made as needed."};
static const cli_option serials = {
    .name = "serials",
    .value = "FIRST..LAST",
    .help = "A range of serials, which keeps its prefix and zeros. Commas join ranges and single serials."};
static const cli_option register_file = {.name = "register",
                                         .value = "OUT.csv",
                                         .offer = CLI_OFFER_FILE,
                                         .help = "Write exactly what was bound, as a table for verify --data."};
static const cli_option sheet = {
    .name = "sheet",
    .value = "SIZE",
    .help = "Impose the documents on sheets, with bleed and crop marks: A4, SRA3, letter, A4-landscape, 320x450mm, "
            "12x18in and so on. They are turned if more fit that way."};
static const cli_option cut_and_stack = {
    .name = "cut-and-stack", .help = "Number down through the pile of sheets, so that the cut piles stack in order."};
static const cli_option volume = {
    .name = "volume", .value = "N", .help = "Split the PDF into numbered volumes of N documents, in whole sheets."};
static const cli_option shard = {
    .name = "shard", .value = "I/N", .help = "Do only the I-th of N equal shares, for I from 1 to N."};
static const cli_option resume = {.name = "resume",
                                  .help = "Keep the files that an earlier run of this job finished, and do the rest."};
static const cli_option dry_run = {.name = "dry-run", .help = "Check every row and file name, and write nothing."};

typedef struct watcher {
    cli_progress bar;
    fleuron_batch_progress latest;
    char path[PATH_MAX]; /* a copy of the latest's */
} watcher;

static atomic_int stop_signal;

static void ask_to_stop(int number) {
    stop_signal = number;
}

/* A second signal ends the process at once. One that was ignored, as under nohup, stays so. */
static void stop_cleanly_on(int number) {
    struct sigaction earlier;
    if (sigaction(number, NULL, &earlier) == 0 && earlier.sa_handler != SIG_IGN) {
        const struct sigaction action = {.sa_handler = ask_to_stop, .sa_flags = (int)(SA_RESETHAND | SA_RESTART)};
        sigaction(number, &action, NULL);
    }
}

static bool show_progress(void *context, const fleuron_batch_progress *progress) {
    static const char *const labels[] = {[FLEURON_BATCH_CHECKING] = "Checking", [FLEURON_BATCH_WRITING] = "Writing"};
    watcher *watch = context;
    watch->latest = *progress;
    if (progress->path != NULL) {
        snprintf(watch->path, sizeof watch->path, "%s", progress->path);
    }
    cli_progress_show(&watch->bar, labels[progress->stage], progress->done, progress->total);
    return stop_signal == 0;
}

static void show_message(void *context, bool is_fault, const char *message) {
    cli_progress_clear(&((watcher *)context)->bar);
    (is_fault ? cli_error : cli_warn)("%s", message);
}

static bool read_shard(const char *text, fleuron_batch_options *options) {
    if (text == NULL) {
        return true;
    }
    char *end = NULL;
    options->shard = strtoul(text, &end, 10);
    options->shard_count = *end == '/' ? strtoul(end + 1, &end, 10) : 0;
    return (*end == '\0' && options->shard >= 1 && options->shard <= options->shard_count &&
            options->shard_count <= MOST_COUNT) ||
           cli_fail("--shard takes I/N with I from 1 to N, such as 1/4, not \"%s\"", text);
}

static bool read_options(const cli_arguments *arguments, fleuron_batch_options *options) {
    *options = (fleuron_batch_options)FLEURON_BATCH_OPTIONS;
    options->sheet = cli_value(arguments, &sheet);
    options->cut_and_stack = cli_has(arguments, &cut_and_stack);
    options->resume = cli_has(arguments, &resume);
    options->check_only = cli_has(arguments, &dry_run);
    options->register_path = cli_value(arguments, &register_file);
    options->on_progress = show_progress;
    options->on_message = show_message;
    return cli_require(arguments, &output) && cli_excludes(arguments, &cli_option_data, &serials) &&
           (cli_has(arguments, &cli_option_data) || cli_has(arguments, &serials) ||
            cli_fail("batch needs --data ROWS.csv or --serials A0001..A5000")) &&
           cli_needs(arguments, &cli_option_bind, &cli_option_data) &&
           cli_needs(arguments, &cli_option_encoding, &cli_option_data) &&
           cli_needs(arguments, &cut_and_stack, &sheet) && cli_read_threads(arguments, &options->threads) &&
           cli_read_count(arguments, &volume, MOST_COUNT, &options->volume_size) &&
           read_shard(cli_value(arguments, &shard), options);
}

static fleuron_table *read_rows(const cli_arguments *arguments, const fleuron_design *design) {
    if (cli_has(arguments, &cli_option_data)) {
        return cli_load_table(arguments, cli_value(arguments, &cli_option_data), design);
    }
    fleuron_document *shared = cli_read_document(arguments);
    if (shared == NULL) {
        return NULL;
    }
    fleuron_error error;
    fleuron_table *table = fleuron_table_from_serials(cli_value(arguments, &serials), shared, &error);
    if (table == NULL) {
        cli_report(&error);
    } else {
        cli_warn_of_table(table);
        cli_warn_of_missing_fields(design, shared);
    }
    fleuron_document_free(shared);
    return table;
}

static void summarise(const fleuron_batch_progress *progress, const char *path) {
    const size_t count = progress->done - progress->kept;
    const char *noun = count == 1 ? "document" : "documents";
    if (progress->stage == FLEURON_BATCH_CHECKING) {
        printf("Checked %zu %s, and found no fault.\n", count, noun);
        return;
    }
    if (progress->total == 0) {
        puts("Wrote 0 documents: this shard's share is empty.");
        return;
    }
    printf("Wrote %zu %s to ", count, noun);
    cli_put_text(stdout, path);
    if (progress->kept > 0) {
        printf(", and kept %zu from an earlier run", progress->kept);
    }
    putchar('\n');
}

static const char *after_stop(const fleuron_batch_progress *progress) {
    if (progress->stage == FLEURON_BATCH_CHECKING) {
        return "Nothing was written.";
    }
    return progress->is_one_pdf
               ? "The PDF was not written, and must start again; --volume N splits it into files that can be resumed."
               : "Every file that was written is whole; the same command with --resume does the rest.";
}

static int issue(const cli_arguments *arguments, const fleuron_design *design, const fleuron_table *table,
                 const fleuron_output_options *output_options, fleuron_batch_options options) {
    fleuron_key *key = cli_load_key(arguments);
    if (key == NULL) {
        return CLI_EXIT_ERROR;
    }
    stop_cleanly_on(SIGINT);
    stop_cleanly_on(SIGTERM);
    watcher watch = {0};
    options.context = &watch;
    const char *path = cli_value(arguments, &output);
    fleuron_error error;
    const bool finished = fleuron_batch_run(design, key, table, path, output_options, &options, &error);
    fleuron_key_free(key);
    cli_progress_clear(&watch.bar);
    if (finished) {
        summarise(&watch.latest, watch.path);
        return CLI_EXIT_SUCCESS;
    }
    if (error.status == FLEURON_ERROR_CANCELLED) {
        cli_note("Stopped. %s", after_stop(&watch.latest));
        return SIGNAL_EXIT_BASE + stop_signal;
    }
    cli_report(&error);
    return CLI_EXIT_ERROR;
}

static int run(const cli_arguments *arguments) {
    fleuron_batch_options options;
    fleuron_output_options output_options;
    if (!read_options(arguments, &options) || !cli_read_output(arguments, &output_options)) {
        return CLI_EXIT_ERROR;
    }
    fleuron_design *design = cli_load_design(arguments);
    fleuron_table *table = design != NULL ? read_rows(arguments, design) : NULL;
    const int status = table == NULL ? CLI_EXIT_ERROR : issue(arguments, design, table, &output_options, options);
    fleuron_table_free(table);
    fleuron_design_free(design);
    return status;
}

const cli_command cli_batch = {
    .name = "batch",
    .usage = "DESIGN -k KEY -o OUT (--data ROWS.csv | --serials FIRST..LAST) [OPTIONS]",
    .summary = "Issue many documents from a spreadsheet or a range",
    .description = "Checks every row, and then draws each document exactly as render would. The serial column, the "
                   "columns that the design prints and those named by --bind are bound; others are ignored. Each "
                   "--field goes to every document. Ctrl-C stops the run cleanly.",
    .example = "fleuron batch diploma -k my.key --data graduates.csv --register issued.csv -o 'out/{serial}.pdf'\n"
               "fleuron batch ticket -k my.key --serials A0001..A1000 --sheet SRA3 --cut-and-stack -o tickets.pdf",
    .options = (const cli_option *const[]){CLI_KEY_OPTIONS, &output, CLI_TABLE_OPTIONS, &serials, &cli_option_field,
                                           &register_file, &sheet, &cut_and_stack, &volume, &shard, &resume, &dry_run,
                                           CLI_OUTPUT_OPTIONS, &cli_option_threads, NULL},
    .least_operands = 1,
    .most_operands = 1,
    .first_operand = CLI_OFFER_DESIGN,
    .run = run,
};
