/* Files as other programs save them. */
#ifndef TESTS_SAVING_H
#define TESTS_SAVING_H

#include <stddef.h>

/* Writes UTF-8 text with "\n" line ends in another encoding, with other line ends. */
void write_as(const char *path, const char *text, const char *encoding, const char *line_end);

/* The entries of a folder, hidden ones too, whose names end in `ending`. */
size_t count_files(const char *folder, const char *ending);

#endif
