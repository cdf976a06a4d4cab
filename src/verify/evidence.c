#include "verify/evidence.h"

#include "artwork/mark.h"
#include "base/parallel.h"

#include <stdlib.h>
#include <string.h>

enum {
    DOCUMENTS_A_JOB = 128
};

typedef struct signs {
    fl_marker *marker;
    uint8_t *bits;
    size_t size;
} signs;

static bool open_signs(signs *mark, const fl_claims *claims, const fl_print *print, fleuron_error *error) {
    const size_t size = print->node_count / 8;
    *mark = (signs){fl_marker_new(claims->layout, error), calloc(size + 1, 1), size};
    return mark->marker != NULL && (mark->bits != NULL || fl_fail_memory(error));
}

static void close_signs(signs *mark) {
    if (mark->bits != NULL) {
        explicit_bzero(mark->bits, mark->size);
    }
    free(mark->bits);
    fl_marker_free(mark->marker);
}

static void derive_signs(signs *mark, const fl_print *print, const fleuron_document *document) {
    uint8_t *bits = mark->bits;
    fl_marker_select(mark->marker, document);
    for (size_t i = 0; i < print->drawings.count; i++) {
        const fl_drawing *drawing = print->drawings.items[i];
        if (drawing->nodes.count > 0) {
            fl_marker_bits(mark->marker, drawing, bits);
            bits += drawing->nodes.count / 8;
        }
    }
}

static inline float signed_offset(const signs *mark, const fl_offset *one) {
    return one->offset * (float)(2 * (mark->bits[one->node / 8] >> one->node % 8 & 1) - 1);
}

static double score_of(const signs *mark, const fl_offsets *reading) {
    fl_evidence sum = {0, 0, 0};
    for (size_t i = 0; i < reading->count; i++) {
        const double agreed = signed_offset(mark, &reading->items[i]);
        sum.agreed += agreed;
        sum.squares += agreed * agreed;
    }
    return fl_evidence_score(sum);
}

typedef struct searching {
    const fl_claims *claims;
    const fl_print *print;
    const fl_offsets *readings;
    size_t reading_count, document_count;
    fl_best_claim *bests; /* one a job */
} searching;

static bool search_documents(void *context, size_t index, fleuron_error *error) {
    const searching *job = context;
    fl_best_claim best = {0, 0, -INFINITY};
    signs mark;
    const bool opened = open_signs(&mark, job->claims, job->print, error);
    for (size_t i = index * DOCUMENTS_A_JOB; opened && i < (index + 1) * DOCUMENTS_A_JOB && i < job->document_count;
         i++) {
        derive_signs(&mark, job->print, job->claims->documents[i]);
        for (size_t reading = 0; reading < job->reading_count; reading++) {
            const double score = score_of(&mark, &job->readings[reading]);
            best = score > best.score ? (fl_best_claim){i, reading, score} : best;
        }
    }
    close_signs(&mark);
    job->bests[index] = best;
    return opened;
}

bool fl_evidence_search(const fl_claims *claims, const fl_print *print, const fl_offsets *readings,
                        size_t reading_count, fl_best_claim *best, fleuron_error *error) {
    const size_t document_count = print->pass == FLEURON_PASS_STOCK ? 1 : claims->count;
    const size_t job_count = (document_count + DOCUMENTS_A_JOB - 1) / DOCUMENTS_A_JOB;
    searching job = {claims, print, readings, reading_count, document_count, calloc(job_count + 1, sizeof *best)};
    if (job.bests == NULL) {
        return fl_fail_memory(error);
    }
    const bool searched = fl_parallel(claims->threads, job_count, search_documents, &job, error);
    *best = job.bests[0];
    for (size_t i = 1; i < job_count; i++) {
        *best = job.bests[i].score > best->score ? job.bests[i] : *best;
    }
    free(job.bests);
    return searched;
}

bool fl_evidence_gather(const fl_claims *claims, size_t document, const fl_print *print, const fl_offsets *reading,
                        fl_evidence *cells, fleuron_error *error) {
    signs mark;
    const bool opened = open_signs(&mark, claims, print, error);
    if (opened) {
        derive_signs(&mark, print, claims->documents[document]);
    }
    for (size_t i = 0; opened && i < reading->count; i++) {
        const fl_offset *one = &reading->items[i];
        const double agreed = signed_offset(&mark, one);
        cells[one->cell] = fl_evidence_plus(cells[one->cell], (fl_evidence){agreed, one->expected, agreed * agreed});
    }
    close_signs(&mark);
    return opened;
}
