/* HEIC and AVIF. libheif applies the file's own rotation and mirror, which overrule any in its EXIF. */
#include "format.h"
#include "reply.h"

#include <libheif/heif.h>
#include <malloc.h>
#include <stdlib.h>

enum {
    MOST_THREADS = 4
};

static bool recognises(bytes file) {
    const bytes brands = bytes_head(file, bytes_number(file, 0, 4, HIGH_BYTE_FIRST) & 0xFF);
    return BYTES_MATCH(file, 4, "ftyp") && (bytes_contain(brands, "mif1") || bytes_contain(brands, "heic") ||
                                            bytes_contain(brands, "heix") || bytes_contain(brands, "avif"));
}

static void require(struct heif_error result) {
    if (result.subcode == heif_suberror_Security_limit_exceeded) {
        refuse(FLEURON_ERROR_LIMIT, "the picture is past a limit of libheif (%.200s); save it as a JPEG",
               result.message);
    }
    if (result.code == heif_error_Unsupported_feature) {
        refuse(FLEURON_ERROR_INPUT, "this kind of HEIC or AVIF can't be read (%.200s); save it as a JPEG",
               result.message);
    }
    if (result.code != heif_error_Ok) {
        refuse_damaged("HEIC or AVIF", result.message);
    }
}

static void prepare(page_request *request) {
    (void)request;
    /* Each thread's arena would reserve 64 MiB of the capped address space. */
    mallopt(M_ARENA_MAX, 2);
    heif_init(NULL);
}

static struct heif_context *open_heif(const page_request *request) {
    struct heif_context *context = heif_context_alloc();
    heif_context_set_max_decoding_threads(context,
                                          request->threads < MOST_THREADS ? (int)request->threads : MOST_THREADS);
    require(heif_context_read_from_memory_without_copy(context, request->file.data, request->file.size, NULL));
    return context;
}

static size_t count_pages(const page_request *request) {
    struct heif_context *context = open_heif(request);
    const int count = heif_context_get_number_of_top_level_images(context);
    heif_context_free(context);
    return (size_t)count;
}

static struct heif_image_handle *find_page(struct heif_context *context, size_t page) {
    heif_item_id *ids = allocate(page + 1, sizeof *ids);
    heif_context_get_list_of_top_level_image_IDs(context, ids, (int)page + 1);
    struct heif_image_handle *handle = NULL;
    require(heif_context_get_image_handle(context, ids[page], &handle));
    free(ids);
    return handle;
}

static void decode(const page_request *request, page_canvas *canvas) {
    struct heif_context *context = open_heif(request);
    struct heif_image_handle *handle = find_page(context, request->page);
    canvas_check_size((size_t)heif_image_handle_get_width(handle), (size_t)heif_image_handle_get_height(handle));
    const bool alpha = heif_image_handle_has_alpha_channel(handle);
    struct heif_decoding_options *options = heif_decoding_options_alloc();
    options->convert_hdr_to_8bit = true;
    struct heif_image *image = NULL;
    require(heif_decode_image(handle, &image, heif_colorspace_RGB,
                              alpha ? heif_chroma_interleaved_RGBA : heif_chroma_interleaved_RGB, options));
    int stride = 0;
    const uint8_t *rows = heif_image_get_plane_readonly(image, heif_channel_interleaved, &stride);
    if (rows == NULL) {
        refuse_damaged("HEIC or AVIF", "it has no pixels");
    }
    const pixel_layout with_alpha =
        heif_image_handle_is_premultiplied_alpha(handle) ? PIXELS_RGBA_PREMULTIPLIED : PIXELS_RGBA;
    canvas_begin(canvas, (size_t)heif_image_get_width(image, heif_channel_interleaved),
                 (size_t)heif_image_get_height(image, heif_channel_interleaved), alpha ? with_alpha : PIXELS_RGB);
    canvas_add_rows(canvas, rows, canvas->source_height, (size_t)stride);
    heif_image_release(image);
    heif_decoding_options_free(options);
    heif_image_handle_release(handle);
    heif_context_free(context);
}

const file_format heif_format = {
    .recognises = recognises, .prepare = prepare, .count_pages = count_pages, .decode = decode};
