/* One page's verdict on stdout, for people or as JSON. */
#ifndef CLI_FINDING_H
#define CLI_FINDING_H

#include "rows.h"

#include <fleuron/verify.h>

typedef struct cli_judged {
    const char *file;
    size_t number, page_count; /* from 1 */
    size_t side_count;         /* of the design */
    bool has_table;
    cli_row_place row; /* zeroed unless a row of a table fits */
    const char *key_id;
    const char *map; /* or NULL */
} cli_judged;

void cli_print_finding(const cli_judged *page, const fleuron_finding *finding);
void cli_print_finding_json(const cli_judged *page, const fleuron_finding *finding);

#endif
