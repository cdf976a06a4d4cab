/* One page's verdict on stdout, for people or as JSON. */
#ifndef CLI_FINDING_H
#define CLI_FINDING_H

#include <fleuron/verify.h>

typedef struct cli_judged {
    const char *file;
    size_t number, page_count; /* from 1 */
    size_t side_count;         /* of the design */
    size_t row;                /* of the table, as a spreadsheet numbers it; 0 for none */
    const char *key_id;
    const char *map; /* or NULL */
} cli_judged;

void cli_print_finding(const cli_judged *page, const fleuron_finding *finding);
void cli_print_finding_json(const cli_judged *page, const fleuron_finding *finding);

#endif
