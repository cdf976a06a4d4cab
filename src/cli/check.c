#include "inputs.h"
#include "print.h"

static const cli_option process_option = {.name = "process",
                                          .value = "offset|digital|laser",
                                          .offer = CLI_OFFER_CHOICE,
                                          .help = "How it will be printed; offset if absent."};

static const char *side_name(size_t side) {
    return side == 0 ? "front" : "back";
}

static void print_json_problem(cli_json *json, const fleuron_problem *problem) {
    cli_json_open(json, NULL, '{');
    cli_json_text(json, "kind", problem->kind);
    cli_json_text(json, "severity", problem->is_fault ? "fault" : "note");
    cli_json_text(json, "layer", problem->layer);
    cli_json_text(json, "side", side_name(problem->side));
    cli_json_number(json, "x_mm", problem->place_mm.x, 1);
    cli_json_number(json, "y_mm", problem->place_mm.y, 1);
    cli_json_number(json, "measured", problem->measured, 3);
    cli_json_number(json, "limit", problem->limit, 3);
    cli_json_text(json, "message", problem->message);
    cli_json_text(json, "remedy", problem->remedy);
    cli_json_close(json, '}');
}

static void print_json(const fleuron_design *design, const char *process, const fleuron_report *report) {
    cli_json json = {0};
    cli_json_open(&json, NULL, '{');
    cli_json_text(&json, "design", fleuron_design_id(design));
    cli_json_text(&json, "process", process);
    cli_json_bool(&json, "passes", fleuron_report_passes(report));
    cli_json_open(&json, "findings", '[');
    for (size_t i = 0; fleuron_report_problem(report, i) != NULL; i++) {
        print_json_problem(&json, fleuron_report_problem(report, i));
    }
    cli_json_close(&json, ']');
    cli_json_open(&json, "inks", '[');
    for (size_t side = 0; side < fleuron_design_page(design)->side_count; side++) {
        for (size_t ink = 0; fleuron_design_ink(design, ink) != NULL; ink++) {
            cli_json_open(&json, NULL, '{');
            cli_json_text(&json, "ink", fleuron_design_ink(design, ink)->name);
            cli_json_text(&json, "side", side_name(side));
            cli_json_number(&json, "coverage", fleuron_report_coverage(report, side, ink), 3);
            cli_json_close(&json, '}');
        }
    }
    cli_json_close(&json, ']');
    cli_json_close(&json, '}');
}

static void print_problem(const fleuron_problem *problem) {
    cli_put_coloured(stdout, problem->is_fault ? CLI_RED : CLI_YELLOW, problem->is_fault ? "fault" : "note");
    printf(": %s, ", problem->kind);
    if (problem->layer != NULL) {
        fputs("layer \"", stdout);
        cli_put_text(stdout, problem->layer);
        printf("\", at [%.1f, %.1f] mm ", problem->place_mm.x, problem->place_mm.y);
    }
    printf("on the %s\n  %s\n  %s\n", side_name(problem->side), problem->message, problem->remedy);
}

static void print_words(const fleuron_design *design, const char *process, const fleuron_report *report) {
    size_t faults = 0;
    for (size_t i = 0; fleuron_report_problem(report, i) != NULL; i++) {
        print_problem(fleuron_report_problem(report, i));
        faults += fleuron_report_problem(report, i)->is_fault;
    }
    for (size_t side = 0; side < fleuron_design_page(design)->side_count; side++) {
        printf("Ink on the %s:", side_name(side));
        for (size_t ink = 0; fleuron_design_ink(design, ink) != NULL; ink++) {
            fputs(ink > 0 ? ", " : " ", stdout);
            cli_put_text(stdout, fleuron_design_ink(design, ink)->name);
            printf(" %.1f%%", 100 * fleuron_report_coverage(report, side, ink));
        }
        putchar('\n');
    }
    cli_put_text(stdout, fleuron_design_id(design));
    if (faults == 0) {
        printf(" passes for %s.\n", process);
    } else {
        printf(" has %zu %s for %s.\n", faults, faults == 1 ? "fault" : "faults", process);
    }
}

static int check_design(const cli_arguments *arguments, const fleuron_check_options *options) {
    fleuron_design *design = cli_load_design(arguments);
    if (design == NULL) {
        return CLI_EXIT_ERROR;
    }
    fleuron_error error;
    fleuron_report *report = fleuron_check(design, options, &error);
    int status = CLI_EXIT_ERROR;
    if (report != NULL || cli_report(&error)) {
        static const char *const names[] = {"offset", "digital", "laser"};
        (cli_has(arguments, &cli_option_json) ? print_json : print_words)(design, names[options->process], report);
        status = fleuron_report_passes(report) ? CLI_EXIT_SUCCESS : CLI_EXIT_NEGATIVE;
    }
    fleuron_report_free(report);
    fleuron_design_free(design);
    return status;
}

static int run(const cli_arguments *arguments) {
    fleuron_check_options options = FLEURON_CHECK_OPTIONS;
    size_t process = FLEURON_PROCESS_OFFSET;
    if (!cli_read_choice(arguments, &process_option, &process) || !cli_read_threads(arguments, &options.threads)) {
        return CLI_EXIT_ERROR;
    }
    const bool has_document = cli_has(arguments, &cli_option_serial) || cli_has(arguments, &cli_option_field);
    fleuron_document *document = has_document ? cli_read_document(arguments) : NULL;
    if (has_document && document == NULL) {
        return CLI_EXIT_ERROR;
    }
    options.process = (fleuron_process)process;
    options.document = document;
    const int status = check_design(arguments, &options);
    fleuron_document_free(document);
    return status;
}

const cli_command cli_check = {
    .name = "check",
    .usage = "DESIGN [--process offset|digital|laser] [--json]",
    .summary = "Find what would print badly in a design",
    .description =
        "Looks for lines and letters too fine for the process, gaps that fill in, too much ink, faults at the "
        "trim, lines that some key could spoil, and too little marked line to verify. Each finding gives "
        "the layer, the place and a remedy. It needs no key, and sets sample text unless you give your "
        "own. Exits 1 when the design would print badly.",
    .example = "fleuron check certificate --process digital",
    .options =
        (const cli_option *const[]){&process_option, CLI_DOCUMENT_OPTIONS, &cli_option_json, &cli_option_threads, NULL},
    .least_operands = 1,
    .most_operands = 1,
    .first_operand = CLI_OFFER_DESIGN,
    .run = run,
};
