/* Choosing the resolution of a PDF page from the pictures on it. */
#ifndef DECODER_PDF_SCAN_H
#define DECODER_PDF_SCAN_H

typedef struct pdf_page {
    double width_in, height_in; /* as it is shown */
    double file_bytes;          /* the file's size, shared among its pages */
} pdf_page;

/* The resolution of the scan on a page, or 0 when it should be drawn at `vector_dpi`.
 * `listing` is what `pdfimages -list` printed for the page, and is cut up. */
double scan_dpi(char *listing, pdf_page page, double vector_dpi);

#endif
