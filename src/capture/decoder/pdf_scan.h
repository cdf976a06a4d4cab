/* Choosing the resolution of a PDF page from the pictures on it. */
#ifndef DECODER_PDF_SCAN_H
#define DECODER_PDF_SCAN_H

#include <stdbool.h>

typedef struct pdf_page {
    double width_in, height_in; /* as it is shown */
    double file_bytes;          /* the file's size, shared among its pages */
} pdf_page;

typedef struct pdf_scan {
    double dpi;  /* 0 when the page should be drawn at `vector_dpi` */
    bool absent; /* its pictures, all together, are too small to be one */
} pdf_scan;

/* `listing` is what `pdfimages -list` printed for the page, and is cut up. */
pdf_scan find_scan(char *listing, pdf_page page, double vector_dpi);

#endif
