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

/* The offsets of eight nodes whose bits share a byte, so that a table's rows can be tested a byte at a time. */
typedef struct octet {
    uint32_t byte;
    float offsets[8];
} octet;

typedef struct packed {
    FL_LIST(octet) octets;
    double squares;
} packed;

typedef struct searching {
    const fl_claims *claims;
    const fl_print *print;
    packed *readings;
    size_t reading_count, document_count;
    fl_best_claim *bests; /* one a job */
    float signs_of[256][8];
} searching;

static bool pack(const fl_offsets *reading, packed *into) {
    for (size_t i = 0; i < reading->count; i++) {
        const fl_offset *one = &reading->items[i];
        const bool fresh = i == 0 || one->node / 8 != one[-1].node / 8;
        if (fresh && !FL_APPEND(into->octets, (octet){.byte = one->node / 8})) {
            return false;
        }
        into->octets.items[into->octets.count - 1].offsets[one->node % 8] = one->offset;
        into->squares += one->offset * one->offset;
    }
    return true;
}

static double score_of(const searching *job, const signs *mark, const packed *reading) {
    float sums[4] = {0};
    for (size_t i = 0; i < reading->octets.count; i++) {
        const float *offsets = reading->octets.items[i].offsets;
        const float *sign = job->signs_of[mark->bits[reading->octets.items[i].byte]];
        for (int lane = 0; lane < 4; lane++) {
            sums[lane] += sign[lane] * offsets[lane] + sign[lane + 4] * offsets[lane + 4];
        }
    }
    return fl_evidence_score((fl_evidence){sums[0] + sums[1] + sums[2] + sums[3], 0, reading->squares});
}

static bool search_documents(void *context, size_t index, fleuron_error *error) {
    const searching *job = context;
    fl_best_claim best = {0, 0, -INFINITY};
    signs mark;
    const bool opened = open_signs(&mark, job->claims, job->print, error);
    for (size_t i = index * DOCUMENTS_A_JOB; opened && i < (index + 1) * DOCUMENTS_A_JOB && i < job->document_count;
         i++) {
        derive_signs(&mark, job->print, job->claims->documents[i]);
        for (size_t reading = 0; reading < job->reading_count; reading++) {
            const double score = score_of(job, &mark, &job->readings[reading]);
            best = score > best.score ? (fl_best_claim){i, reading, score} : best;
        }
    }
    close_signs(&mark);
    job->bests[index] = best;
    return opened;
}

static float sign_of(unsigned byte, unsigned bit) {
    return (byte >> bit & 1) != 0 ? 1 : -1;
}

bool fl_evidence_search(const fl_claims *claims, const fl_print *print, const fl_offsets *readings,
                        size_t reading_count, fl_best_claim *best, fleuron_error *error) {
    searching job = {.claims = claims,
                     .print = print,
                     .reading_count = reading_count,
                     .document_count = print->pass == FLEURON_PASS_STOCK ? 1 : claims->count};
    const size_t job_count = (job.document_count + DOCUMENTS_A_JOB - 1) / DOCUMENTS_A_JOB;
    for (unsigned i = 0; i < 256 * 8; i++) {
        job.signs_of[i / 8][i % 8] = sign_of(i / 8, i % 8);
    }
    job.readings = calloc(reading_count + 1, sizeof *job.readings);
    job.bests = calloc(job_count + 1, sizeof *job.bests);
    bool searched = job.readings != NULL && job.bests != NULL;
    for (size_t i = 0; searched && i < reading_count; i++) {
        searched = pack(&readings[i], &job.readings[i]);
    }
    searched =
        (searched || fl_fail_memory(error)) && fl_parallel(claims->threads, job_count, search_documents, &job, error);
    for (size_t i = 0; searched && i < job_count; i++) {
        *best = i == 0 || job.bests[i].score > best->score ? job.bests[i] : *best;
    }
    for (size_t i = 0; job.readings != NULL && i < reading_count; i++) {
        free(job.readings[i].octets.items);
    }
    free(job.readings);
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
        const double agreed = one->offset * sign_of(mark.bits[one->node / 8], one->node % 8);
        cells[one->cell] = fl_evidence_plus(cells[one->cell], (fl_evidence){agreed, one->expected, agreed * agreed});
    }
    close_signs(&mark);
    return opened;
}
