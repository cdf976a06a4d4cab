#include "output/users_pdf.h"

#include "output/sample.h"

static const char *or_else(const char *text, const char *usual) {
    return text != NULL ? text : usual;
}

void write_users_pdf(const char *path, users_pdf spec) {
    fl_arena *arena = &sample.arena;
    const char *content = or_else(spec.content, "BT /F1 8 Tf 80 18 Td (Dear reader) Tj ET");
    const char *page = "<< /Type /Page /Parent 2 0 R /Contents 5 0 R %s >>";
    const char *own = fl_arena_format(arena, page, or_else(spec.page, ""));
    const char *objects[9] = {
        fl_arena_format(arena, "<< /Type /Catalog /Pages 2 0 R %s >>", or_else(spec.catalog, "")),
        fl_arena_format(
            arena, "<< /Type /Pages %s " SAMPLE_MEDIA " /Resources << %s >> >>",
            spec.page_count == 1 ? "/Count 1 /Kids [3 0 R]" : "/Count 2 /Kids [3 0 R 4 0 R]",
            or_else(spec.resources, "/Font << /F1 << /Type /Font /Subtype /Type1 /BaseFont /Courier >> >>")),
        own, fl_arena_format(arena, page, ""),
        fl_arena_format(arena, "<< /Length %zu %s >>\nstream\n%s\nendstream", strlen(content),
                        or_else(spec.stream_entries, ""), content)};
    memcpy(objects + 5, spec.objects, sizeof spec.objects);
    fl_buffer file = {0};
    fl_buffer table = {0};
    size_t count = 0;
    fl_buffer_text(&file, "%PDF-1.5\n");
    for (; count < FL_COUNT(objects) && objects[count] != NULL; count++) {
        fl_buffer_print(&table, "%010zu 00000 n \n", file.size);
        fl_buffer_print(&file, "%zu 0 obj\n%s\nendobj\n", count + 1, objects[count]);
    }
    fl_buffer_print(
        &file, "xref\n0 %zu\n0000000000 65535 f \n%.*strailer\n<< /Size %zu /Root 1 0 R >>\nstartxref\n%zu\n%%%%EOF\n",
        count + 1, (int)table.size, table.data, count + 1, file.size);
    write_file(path, file.data, file.size);
    fl_buffer_release(&file);
    fl_buffer_release(&table);
}
