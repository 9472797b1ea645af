#include "gate/call_site.h"

#include <string.h>

#include "util/cmake_lexer.h"
#include "util/platform.h"

/* Scores a call's arguments; 0 is no match. The name and the range may each be in a variable. */
static int score_call(struct cmake_lexer *lexer, const char *name, const char *range)
{
    struct cmake_argument argument;
    int name_score = 0;
    int range_score = 1;

    for (size_t i = 0; cmake_next_argument(&argument, lexer); i++) {
        if (text_is_ignoring_case(argument.text, name))
            name_score = 2;
        else if (!name_score && i < 2 && memchr(argument.text.data, '$', argument.text.length))
            name_score = 1;
        if (text_is(argument.text, range))
            range_score = 2;
    }
    return name_score * range_score;
}

const char *call_site_find(const struct request *request, const char *name)
{
    const char *site = request->files.count ? request->files.items[0] : "";
    int best = 0;

    for (size_t i = 0; i < request->files.count; i++) {
        struct buffer code = {0};
        bool is_best_file = false;

        os_read_file(&code, request->files.items[i]);

        struct cmake_lexer lexer = {.rest = {code.data, code.length}};
        for (struct cmake_command command; cmake_next_command(&command, &lexer);) {
            if (!text_is_ignoring_case(command.name, request->command))
                continue;

            int score = score_call(&lexer, name, request->written);
            if (score > best) {
                site = arena_printf("%s:%zu", request->files.items[i], command.line);
                best = score;
                is_best_file = true;
            } else if (score == best && is_best_file) {
                site = arena_printf("%s or %zu", site, command.line);
            }
        }
        buffer_free(&code);
    }
    return site;
}
