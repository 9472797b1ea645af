/*
 * The calls that a project is sure to make, read from its files before CMake gets to them. This
 * follows add_subdirectory() and include() of a literal path. Variables stay as ${name}. A call
 * that needs any other evaluation is left out.
 */
#include <string.h>

#include "internal/protocol.h"
#include "util/cmake_lexer.h"
#include "util/platform.h"

enum {
    FILES_MAX = 200 /* which also ends a cycle of includes */
};

struct lookahead {
    size_t calls;
    struct strings changing; /* variables that are set after the first semver_fetch() */
    bool has_fetched;
    size_t files;
};

static void reply_call(struct lookahead *lookahead, semver_text command, struct cmake_lexer *lexer)
{
    struct buffer list = {0};
    bool is_simple = true;

    buffer_add_string(&list, arena_lower_case(command));
    for (struct cmake_argument argument; cmake_next_argument(&argument, lexer);) {
        const char *text = arena_copy(argument.text);

        is_simple = is_simple && !strpbrk(text, argument.is_literal ? "$;\\\x1e" : "(;\\\x1e");
        buffer_printf(&list, ";%s", text);
    }

    const char *call = arena_take_buffer(&list);
    for (size_t i = 0; i < lookahead->changing.count; i++)
        is_simple = is_simple && !strstr(call, arena_printf("${%s}", lookahead->changing.items[i]));
    if (is_simple)
        reply(arena_printf("CALL%zu", ++lookahead->calls), call);
}

/* Returns a command's first argument, or "$" as for one whose value is not known. */
static const char *first_argument(struct cmake_lexer lexer)
{
    struct cmake_argument argument;

    return cmake_next_argument(&argument, &lexer) ? arena_copy(argument.text) : "$";
}

/* `directory` is the current source directory. */
/* NOLINTNEXTLINE(misc-no-recursion): no more than FILES_MAX times */
static void scan_file(struct lookahead *lookahead, const char *file, const char *directory)
{
    struct buffer code = {0};
    size_t blocks = 0;    /* that are open, and whose commands may not run */
    size_t functions = 0; /* those among them in which return() does not end the file */

    if (++lookahead->files > FILES_MAX)
        return;
    os_read_file(&code, file);

    struct cmake_lexer lexer = {.rest = {code.data, code.length}};
    for (struct cmake_command command; cmake_next_command(&command, &lexer);) {
        semver_text name = command.name;
        const char *first = first_argument(lexer);
        const char *path = strchr(first, '$') ? NULL : arena_printf("%s/%s", directory, first);

        functions += text_is_one_of(name, "function");
        functions -= functions && text_is_one_of(name, "endfunction");
        if (text_is_one_of(name, "if foreach while function macro"))
            blocks++;
        else if (text_is_one_of(name, "endif endforeach endwhile endfunction endmacro"))
            blocks -= blocks != 0;
        else if (text_is_one_of(name, "return") && !functions)
            break;
        else if (text_is_one_of(name, "set") && lookahead->has_fetched)
            ARENA_PUSH(&lookahead->changing, first);
        else if (blocks)
            continue;
        else if (text_is_one_of(name, "semver_fetch semver_require semver_find_package"))
            reply_call(lookahead, name, &lexer);
        else if (text_is_one_of(name, "add_subdirectory") && path)
            scan_file(lookahead, arena_printf("%s/CMakeLists.txt", path), path);
        else if (text_is_one_of(name, "include") && path && strstr(first, ".cmake"))
            scan_file(lookahead, path, directory);
        lookahead->has_fetched = lookahead->has_fetched || text_is_one_of(name, "semver_fetch");
    }
    buffer_free(&code);
}

void cmd_lookahead(const char *input)
{
    const char *file = field_find(input, "file");
    const char *slash = strrchr(file, '/');

    scan_file(&(struct lookahead){0}, file,
              slash ? arena_copy((semver_text){file, (size_t)(slash - file)}) : ".");
}
