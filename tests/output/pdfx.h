#ifndef TESTS_OUTPUT_PDFX_H
#define TESTS_OUTPUT_PDFX_H

/* Asserts, of a written file, each point of PDF/X-4 and of the Ghent Workgroup that docs/print-shop.md lists. */
void assert_pdfx(const char *path);

#endif
