#include "finding.h"
#include "inputs.h"
#include "print.h"
#include "rows.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

static const cli_option map = {
    .name = "map",
    .value = "OUT.png",
    .offer = CLI_OFFER_FILE,
    .help = "Draw the picture with its confirmed, contradicted and unreadable regions. Further pages go to OUT-2.png "
            "and so on. It replaces only an earlier map or an empty file."};

typedef struct session {
    const cli_arguments *arguments;
    unsigned threads;
    fleuron_design *design;
    cli_rows rows;
    fleuron_verifier *verifier;
    char key_id[64];
    size_t map_number; /* of the last page. One that can't be read keeps its number, as does such a file */
    bool seen[CLI_EXIT_INCONCLUSIVE + 1]; /* by exit status */
} session;

/* The key is gone again before any picture is opened. */
static bool make_verifier(session *run) {
    fleuron_key *key = cli_load_key(run->arguments);
    if (key == NULL) {
        return false;
    }
    fleuron_error error;
    snprintf(run->key_id, sizeof run->key_id, "%s", fleuron_key_id(key));
    run->verifier = fleuron_verifier_new(run->design, key, (const fleuron_document *const *)run->rows.documents,
                                         run->rows.count, run->threads, &error);
    fleuron_key_free(key);
    for (size_t i = 0; run->verifier != NULL && fleuron_verifier_warning(run->verifier, i) != NULL; i++) {
        cli_warn("%s", fleuron_verifier_warning(run->verifier, i));
    }
    return run->verifier != NULL || cli_report(&error);
}

static bool is_an_input(const cli_arguments *arguments, const char *path) {
    struct stat output;
    for (size_t i = 0; i < arguments->operand_count && stat(path, &output) == 0; i++) {
        struct stat input;
        if (stat(arguments->operands[i], &input) == 0 && input.st_dev == output.st_dev &&
            input.st_ino == output.st_ino) {
            return true;
        }
    }
    return false;
}

/* Release it with free(). The first name ends in .png. */
static char *name_map(const cli_arguments *arguments, size_t number) {
    const char *first = cli_value(arguments, &map);
    const char *extension = strrchr(first, '.');
    char *path = NULL;
    const int length = number == 1 ? asprintf(&path, "%s", first)
                                   : asprintf(&path, "%.*s-%zu%s", (int)(extension - first), first, number, extension);
    if (length < 0) {
        cli_error("out of memory");
        return NULL;
    }
    return path;
}

static bool check_map(const cli_arguments *arguments, const char *path) {
    fleuron_error error;
    if (is_an_input(arguments, path)) {
        return cli_fail("%s is one of the files to verify; give the map another name", path);
    }
    return fleuron_map_may_write(path, &error) || cli_report(&error);
}

/* Whether the next maps would destroy nothing. */
static bool check_maps(const session *run, size_t count) {
    bool free_to_write = true;
    for (size_t i = 1; free_to_write && cli_has(run->arguments, &map) && i <= count; i++) {
        char *path = name_map(run->arguments, run->map_number + i);
        free_to_write = path != NULL && check_map(run->arguments, path);
        free(path);
    }
    return free_to_write;
}

/* Returns the name that it was written under, to be released with free(), or NULL. */
static char *write_map(const session *run, const fleuron_finding *finding) {
    char *path = name_map(run->arguments, run->map_number);
    fleuron_error error;
    if (path != NULL && (fleuron_finding_write_map(finding, path, &error) || cli_report(&error))) {
        return path;
    }
    free(path);
    return NULL;
}

static cli_exit exit_for(fleuron_verdict verdict) {
    if (verdict == FLEURON_VERDICT_INCONCLUSIVE) {
        return CLI_EXIT_INCONCLUSIVE;
    }
    return verdict == FLEURON_VERDICT_MATCH ? CLI_EXIT_SUCCESS : CLI_EXIT_NEGATIVE;
}

static void judge_page(session *run, fleuron_scan *scan, cli_judged page) {
    fleuron_error error;
    run->map_number++;
    fleuron_finding *finding = fleuron_verifier_judge(run->verifier, scan, page.number - 1, &error);
    if (finding == NULL) {
        cli_report(&error);
        run->seen[CLI_EXIT_ERROR] = true;
        return;
    }
    run->seen[exit_for(finding->verdict)] = true;
    char *map_path = cli_has(run->arguments, &map) ? write_map(run, finding) : NULL;
    run->seen[CLI_EXIT_ERROR] |= cli_has(run->arguments, &map) && map_path == NULL;
    page.map = map_path;
    page.row = finding->document_fits ? run->rows.places[finding->document_index] : (cli_row_place){NULL, 0};
    (cli_has(run->arguments, &cli_option_json) ? cli_print_finding_json : cli_print_finding)(&page, finding);
    fflush(stdout);
    free(map_path);
    fleuron_finding_free(finding);
}

/* False when the run must stop. */
static bool judge_file(session *run, const char *path) {
    fleuron_error error;
    fleuron_scan *scan = fleuron_scan_open(path, run->threads, &error);
    if (scan == NULL) {
        cli_report(&error);
        run->seen[CLI_EXIT_ERROR] = true;
        run->map_number++;
        return true;
    }
    cli_judged page = {.file = path,
                       .page_count = fleuron_scan_page_count(scan),
                       .side_count = fleuron_design_page(run->design)->side_count,
                       .has_table = cli_has(run->arguments, &cli_option_tables),
                       .key_id = run->key_id};
    const bool goes_on = check_maps(run, page.page_count);
    for (page.number = 1; goes_on && page.number <= page.page_count && !ferror(stdout); page.number++) {
        judge_page(run, scan, page);
    }
    fleuron_scan_free(scan);
    return goes_on;
}

static bool check_map_extension(const char *path) {
    const char *extension = strrchr(path, '.');
    return (extension != NULL && strcasecmp(extension, ".png") == 0) ||
           cli_fail("%s: a map is a PNG picture; give it a name that ends in .png", path);
}

static bool check_options(const cli_arguments *arguments) {
    return cli_excludes(arguments, &cli_option_serial, &cli_option_tables) &&
           cli_needs(arguments, &cli_option_bind, &cli_option_tables) &&
           cli_needs(arguments, &cli_option_encoding, &cli_option_tables) &&
           (!cli_has(arguments, &map) || check_map_extension(cli_value(arguments, &map)));
}

static int run_verify(const cli_arguments *arguments) {
    static const cli_exit gravest_first[] = {CLI_EXIT_ERROR, CLI_EXIT_NEGATIVE, CLI_EXIT_INCONCLUSIVE};
    session run = {.arguments = arguments};
    if (check_options(arguments) && check_maps(&run, arguments->operand_count - 1) &&
        cli_read_threads(arguments, &run.threads)) {
        run.design = cli_load_design(arguments);
    }
    bool going = run.design != NULL && cli_rows_read(arguments, run.design, &run.rows) && make_verifier(&run);
    for (size_t i = 1; going && i < arguments->operand_count; i++) {
        going = judge_file(&run, arguments->operands[i]);
    }
    run.seen[CLI_EXIT_ERROR] |= !going;
    fleuron_verifier_free(run.verifier);
    cli_rows_release(&run.rows);
    fleuron_design_free(run.design);
    for (size_t i = 0; i < sizeof gravest_first / sizeof gravest_first[0]; i++) {
        if (run.seen[gravest_first[i]]) {
            return gravest_first[i];
        }
    }
    return CLI_EXIT_SUCCESS;
}

const cli_command cli_verify = {
    .name = "verify",
    .usage = "DESIGN -k KEY [--serial TEXT] [--field NAME=VALUE]... [--data ROWS.csv]... [OPTIONS] FILE...",
    .summary = "Tell whether a file, a scan or a photo carries the key's mark",
    .description =
        "Judges every page of every file: PNG, JPEG, TIFF, HEIC, WebP, PDF or SVG. Type the serial and fields "
        "as the sheet shows them, or give --data to find the row. The verdict is match (exit 0), no-match or "
        "altered (1), or inconclusive (3). With several pages, the exit status is the first of 2, 1, 3 and 0 "
        "that occurred. A good photocopy matches too. Scores and maps tell something of the mark, so keep "
        "them from whoever brought the sheet.",
    .example = "fleuron verify certificate -k my.key --serial A0001 scan.jpg\n"
               "fleuron verify diploma -k my.key --data register.csv --map map.png photo.heic",
    .options = (const cli_option *const[]){CLI_KEY_OPTIONS, CLI_DOCUMENT_OPTIONS, &cli_option_tables, &cli_option_bind,
                                           &cli_option_encoding, &cli_option_json, &map, &cli_option_threads, NULL},
    .least_operands = 2,
    .most_operands = SIZE_MAX,
    .first_operand = CLI_OFFER_DESIGN,
    .run = run_verify,
};
