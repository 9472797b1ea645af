#include "gate/call_site.h"

#include <string.h>

#include "util/read_file.h"

/* Where the comment that starts at `start` ends. */
static char *end_of_comment(char *start)
{
    size_t level = start[1] == '[' ? strspn(start + 2, "=") : 0;

    if (start[1] != '[' || start[2 + level] != '[')
        return start + strcspn(start, "\n");

    char *end = strstr(start, arena_printf("]%.*s]", (int)level, start + 2));
    return end ? end : start + strlen(start);
}

/* The file in lower case, with blanks for its comments and quotes. Empty if it cannot be read. */
static const char *read_code(const char *path)
{
    struct buffer contents = {0};

    buffer_read_file(&contents, path);

    char *code = arena_lower_case(text_of(arena_take_buffer(&contents)));
    for (char *at = code, *end = code; *at; at++) {
        if (at >= end && *at == '#')
            end = end_of_comment(at);
        if (*at != '\n' && (at < end || strchr("\"\t\r", *at)))
            *at = ' ';
    }
    return code;
}

/* The words, each with one blank before and after it. */
static const char *spaced(semver_text text)
{
    struct buffer words = {0};

    buffer_add_char(&words, ' ');
    for (size_t i = 0; i <= text.length; i++) {
        if (i < text.length && !strchr(" \t\r\n", text.data[i]))
            buffer_add_char(&words, text.data[i]);
        else if (words.data[words.length - 1] != ' ')
            buffer_add_char(&words, ' ');
    }
    return arena_lower_case(text_of(arena_take_buffer(&words)));
}

/* The name and the range may each be written out, or come from a variable. 0 is no fit. */
static int fit_of(const char *words, const char *name, const char *range)
{
    const char *variable = strchr(words, '$');
    int fit = strstr(words, spaced(text_of(range))) ? 2 : 1;
    int words_before = 0;

    if (strstr(words, spaced(text_of(name))))
        return 2 * fit;
    for (const char *at = words + 1; variable && at < variable; at++)
        words_before += *at == ' ';
    return variable && words_before < 2 ? fit : 0;
}

const char *call_site_of(const struct package *package, const struct request *request)
{
    const char *site = request->files.count ? request->files.items[0] : "";
    int best = 0;

    for (size_t i = 0; i < request->files.count; i++) {
        const char *file = request->files.items[i];
        const char *counted = read_code(file);
        bool is_best_file = false;
        size_t line = 1;

        for (const char *at = counted; (at = strstr(at, request->command));) {
            for (; counted < at; counted++)
                line += *counted == '\n';
            at += strlen(request->command);
            at += strspn(at, " ");
            if (*at != '(')
                continue;

            const char *words = spaced((semver_text){at + 1, strcspn(at + 1, ")")});
            int fit = fit_of(words, package->name, request->written);
            if (fit > best) {
                site = arena_printf("%s:%zu", file, line);
                best = fit;
                is_best_file = true;
            } else if (fit == best && is_best_file) {
                site = arena_printf("%s or %zu", site, line);
            }
        }
    }
    return site;
}
