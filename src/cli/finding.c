#include "finding.h"

#include "print.h"

#include <math.h>
#include <stdlib.h>

static const char NO_ROW_FITS[] =
    " No row fits. A likely cause is a table that a spreadsheet has saved again, which can change dates and drop "
    "leading zeros: try the register that was written when the documents were issued, and check which columns are "
    "bound.";

static const char *table_advice(const cli_judged *page, const fleuron_finding *finding) {
    const bool lacks_mark =
        finding->cause == FLEURON_CAUSE_OTHER_MARK || finding->cause == FLEURON_CAUSE_STOCK_NOT_ISSUED;
    return page->has_table && lacks_mark && finding->proves_document ? NO_ROW_FITS : "";
}

static bool has_mark(const fleuron_finding *finding) {
    return finding->verdict == FLEURON_VERDICT_MATCH || finding->verdict == FLEURON_VERDICT_ALTERED;
}

static const char *side_name(const fleuron_finding *finding) {
    return finding->side == 0 ? "front" : "back";
}

static void print_value(const char *name, const char *value) {
    fputs("    ", stdout);
    cli_put_text(stdout, name);
    fputs(": ", stdout);
    cli_put_text(stdout, value);
    putchar('\n');
}

static void print_row(cli_row_place row, const fleuron_document *document) {
    printf("  It is row %zu of ", row.number);
    cli_put_text(stdout, row.file);
    puts(". Compare the paper with what was issued:");
    print_value("serial", fleuron_document_serial(document));
    for (size_t i = 0; i < fleuron_document_field_count(document); i++) {
        const char *name = fleuron_document_field_name(document, i);
        print_value(name, fleuron_document_field(document, name));
    }
}

void cli_print_finding(const cli_judged *page, const fleuron_finding *finding) {
    const cli_colour doubt = finding->verdict == FLEURON_VERDICT_INCONCLUSIVE ? CLI_YELLOW : CLI_RED;
    cli_put_text(stdout, page->file);
    if (page->page_count > 1) {
        printf(", page %zu", page->number);
    }
    fputs(": ", stdout);
    cli_put_coloured(stdout, finding->verdict == FLEURON_VERDICT_MATCH ? CLI_GREEN : doubt,
                     fleuron_verdict_name(finding->verdict));
    fputs("\n  ", stdout);
    cli_put_text(stdout, finding->reason);
    puts(table_advice(page, finding));
    if (finding->artwork_found) {
        printf("  Score %.1f from %zu segments, over %.0f%% of the marked area", finding->score, finding->segments,
               floor(100 * finding->coverage));
        if (page->side_count > 1) {
            printf(" of the %s", side_name(finding));
        }
        if (has_mark(finding)) {
            printf("; the chance of that without the mark is at most 1e%.0f", ceil(finding->log10_false_accept));
        }
        puts(".");
    }
    if (page->row.file != NULL && has_mark(finding)) {
        print_row(page->row, finding->document);
    }
    if (page->map != NULL) {
        fputs("  Map: ", stdout);
        cli_put_text(stdout, page->map);
        putchar('\n');
    }
}

static void put_fields(cli_json *json, const fleuron_document *document) {
    cli_json_open(json, "fields", '{');
    for (size_t i = 0; document != NULL && i < fleuron_document_field_count(document); i++) {
        const char *name = fleuron_document_field_name(document, i);
        cli_json_text(json, name, fleuron_document_field(document, name));
    }
    cli_json_close(json, '}');
}

static void put_regions(cli_json *json, const fleuron_finding *finding) {
    const fleuron_region *region = NULL;
    cli_json_open(json, "regions", '[');
    for (size_t i = 0; (region = fleuron_finding_region(finding, i)) != NULL; i++) {
        cli_json_open(json, NULL, '{');
        cli_json_text(json, "kind", region->kind == FLEURON_REGION_CONTRADICTED ? "contradicted" : "missing");
        cli_json_text(json, "place", region->place);
        cli_json_number(json, "left_mm", region->box_mm.left, 1);
        cli_json_number(json, "top_mm", region->box_mm.top, 1);
        cli_json_number(json, "right_mm", region->box_mm.right, 1);
        cli_json_number(json, "bottom_mm", region->box_mm.bottom, 1);
        cli_json_close(json, '}');
    }
    cli_json_close(json, ']');
}

static void put_reason(cli_json *json, const cli_judged *page, const fleuron_finding *finding) {
    char *reason = NULL;
    const bool joined = asprintf(&reason, "%s%s", finding->reason, table_advice(page, finding)) >= 0;
    cli_json_text(json, "reason", joined ? reason : finding->reason);
    free(joined ? reason : NULL);
}

void cli_print_finding_json(const cli_judged *page, const fleuron_finding *finding) {
    const fleuron_document *document = page->has_table && page->row.file == NULL ? NULL : finding->document;
    cli_json json = {0};
    cli_json_open(&json, NULL, '{');
    cli_json_text(&json, "file", page->file);
    cli_json_number(&json, "page", (double)page->number, 0);
    cli_json_text(&json, "verdict", fleuron_verdict_name(finding->verdict));
    cli_json_text(&json, "cause", fleuron_cause_name(finding->cause));
    put_reason(&json, page, finding);
    cli_json_text(&json, "serial", document == NULL ? NULL : fleuron_document_serial(document));
    cli_json_text(&json, "key_id", page->key_id);
    cli_json_number(&json, "score", finding->score, 2);
    cli_json_number(&json, "log10_false_accept", ceil(10 * finding->log10_false_accept) / 10 + 0.0, 1);
    cli_json_number(&json, "segments", (double)finding->segments, 0);
    cli_json_number(&json, "coverage", finding->coverage, 3);
    cli_json_text(&json, "proves", finding->proves_document ? "document" : "design");
    cli_json_text(&json, "side", finding->artwork_found ? side_name(finding) : NULL);
    if (finding->has_stock) {
        cli_json_bool(&json, "genuine_stock", finding->genuine_stock);
    } else {
        cli_json_text(&json, "genuine_stock", NULL);
    }
    cli_json_text(&json, "data", page->row.file);
    cli_json_number(&json, "row", page->row.file != NULL ? (double)page->row.number : NAN, 0);
    put_fields(&json, document);
    put_regions(&json, finding);
    cli_json_text(&json, "map", page->map);
    cli_json_close(&json, '}');
}
