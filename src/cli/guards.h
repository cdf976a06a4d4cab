/* Slips in the arguments that would show a secret or misplace a file. Each function prints its own error. */
#ifndef CLI_GUARDS_H
#define CLI_GUARDS_H

#include "command.h"

/* Refuses a word that holds a key, before any message can quote it. */
bool cli_check_for_key(const char *word);

/* Refuses a file named - or ~/..., and a passphrase's file that is also given as something else. */
bool cli_check_files(const cli_arguments *arguments);

#endif
