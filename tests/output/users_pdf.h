/* A user's PDF, typed out. Its text is "Dear reader". */
#ifndef TESTS_OUTPUT_USERS_PDF_H
#define TESTS_OUTPUT_USERS_PDF_H

#define SAMPLE_MEDIA "/MediaBox [0 0 170.079 113.386]"

/* Each is PDF text, or NULL for the usual. Objects 3 and 4 are the pages; `objects` are numbered from 6. */
typedef struct users_pdf {
    const char *catalog, *page, *resources, *content, *stream_entries;
    const char *objects[4];
    int page_count;
} users_pdf;

void write_users_pdf(const char *path, users_pdf spec);

#endif
