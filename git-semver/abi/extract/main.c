/*
 * The work of `git semver abi dump`, in a program of its own so that no other command loads
 * elfutils. It is private: git-semver checks the arguments, and passes them on.
 */
#include <errno.h>
#include <string.h>

#include "abi/compare/compare.h"
#include "base/file.h"
#include "base/report.h"
#include "collector.h"
#include "util/parse_options.h"

enum {
    EXIT_SKIPPED = 77 /* as Automake and Meson have it */
};

static bool read_dump_file(struct dump *out, const char *path, const char **error)
{
    struct buffer contents = {0};

    *error = "does not exist";

    bool is_valid = file_read(&contents, path) && dump_parse(out, &contents, error);
    buffer_free(&contents);
    return is_valid;
}

/* Returns the first fact of `dump` that is missing or different in `other`, or NULL. */
static const struct fact *find_missing_fact(const struct dump *dump, const struct dump *other,
                                            const char *ignored_kinds)
{
    for (size_t i = 0; i < dump->facts.count; i++) {
        const struct fact *fact = &dump->facts.items[i];
        const struct fact *same = dump_find(other, fact->key);

        if ((!same || strcmp(same->value, fact->value) != 0) && !fact_is(fact, ignored_kinds))
            return fact;
    }
    return NULL;
}

static void print_differences(const struct dump *stored, const struct dump *fresh,
                              const struct fact *first)
{
    struct differences differences = {0};
    struct buffer lines = {0};

    abi_compare(&differences, stored, fresh, &(struct strings){0});
    differences_write(&lines, &differences);
    fputs(arena_take_buffer(&lines), stderr);
    if (!differences.count)
        say(LABEL_NONE,
            "nothing that calls for a release has changed, but there is a difference in: %s",
            first->key);
}

/*
 * Handles --check: prints what is stale, and returns the exit status. That is EXIT_SKIPPED if the
 * file is for another target or C++ compiler.
 */
static int check_dump_file(const char *path, const struct dump *fresh, bool is_static)
{
    struct dump stored = {0};
    const char *error = NULL;

    if (!read_dump_file(&stored, path, &error))
        exit_with_error(EXIT_NO, arena_printf("'%s' %s", path, error), NULL);
    if (strcmp(stored.target, fresh->target) != 0) {
        say(LABEL_NONE, "not checked: '%s' is for %s, and this build is for %s", path,
            stored.target, fresh->target);
        return EXIT_SKIPPED;
    }

    /* An archive has no SONAME or undeclared symbols, and a new undeclared symbol is no change. */
    const struct fact *first =
        find_missing_fact(&stored, fresh, is_static ? "soname undeclared" : "");
    if (!first && !(first = find_missing_fact(fresh, &stored, "undeclared")))
        return EXIT_DONE;
    if (stored.compiler && fresh->compiler && strcmp(stored.compiler, fresh->compiler) != 0) {
        say(LABEL_NONE, "not checked: '%s' is from %s, and this build from %s", path,
            stored.compiler, fresh->compiler);
        return EXIT_SKIPPED;
    }
    say(LABEL_ERROR, "'%s' is stale", path);
    print_differences(&stored, fresh, first);
    return EXIT_NO;
}

/* Handles --output: replaces the file atomically, unless it holds a dump for another target. */
static void update_dump_file(const char *path, const struct dump *fresh, semver_text text)
{
    struct dump stored = {0};
    const char *error = NULL;

    if (read_dump_file(&stored, path, &error) && strcmp(stored.target, fresh->target) != 0)
        die_with_hints(
            arena_printf("'%s' is for %s, and this build is for %s", path, stored.target,
                         fresh->target),
            "write it on that target; or keep a file for each, or remove this one first");
    file_replace(path, text);
}

struct request {
    struct dump_options options;
    const char *output;
    const char *check;
};

static const char *resolve_path(const char *path)
{
    const char *real = real_path(path);

    if (!real)
        die("cannot read '%s': %s", path, strerror(errno));
    if (strpbrk(real, "\"\r\n"))
        die("cannot include '%s': its path has a quote or a line break", path);
    return real;
}

/* Reading the header first gives our own message if it is unreadable or no regular file. */
static const char *resolve_header(const char *path)
{
    struct buffer contents = {0};

    file_read(&contents, path);
    buffer_free(&contents);
    return resolve_path(path);
}

static void parse_arguments(struct request *request, char **words)
{
    enum {
        HEADER,
        HEADER_DIR,
        LANGUAGE,
        OUTPUT,
        CHECK
    };
    static const struct option_spec specs[] = {
        [HEADER] = {.name = "header", .value = "<file>"},
        [HEADER_DIR] = {.name = "header-dir", .value = "<dir>"},
        [LANGUAGE] = {.name = "language", .value = "<name>"},
        [OUTPUT] = {.name = "output", .value = "<file>"},
        [CHECK] = {.name = "check", .value = "<file>"},
    };
    struct option_parser parser = {.specs = specs, .spec_count = COUNT_OF(specs), .words = words};
    struct dump_options *options = &request->options;

    for (struct argument argument; option_parser_next(&argument, &parser);) {
        if (parser.is_past_dashes)
            ARENA_PUSH(&options->flags, argument.text);
        else if (argument.kind == ARGUMENT_OPERAND)
            options->library = argument.text;
        else if (argument.kind != ARGUMENT_OPTION || !argument.value)
            exit_with_error(EXIT_USAGE, arena_printf("unknown argument '%s'", argument.text),
                            "run it through: git semver abi dump");
        else if (argument.option == HEADER)
            ARENA_PUSH(&options->headers, resolve_header(argument.value));
        else if (argument.option == HEADER_DIR)
            ARENA_PUSH(&options->directories, resolve_path(argument.value));
        else if (argument.option == LANGUAGE)
            options->is_cxx = !strcmp(argument.value, "c++");
        else if (argument.option == OUTPUT)
            request->output = argument.value;
        else
            request->check = argument.value;
    }
}

static bool is_archive(const char *library)
{
    return library && strrchr(library, '.') && !strcmp(strrchr(library, '.'), ".a");
}

int main(int argc, char **argv)
{
    struct request *request = arena_alloc(1, sizeof *request);

    if (argc == 2 && !strcmp(argv[1], "--version")) {
        report_result(text_of(arena_printf("abi-dump %s\n", semver_library_version())));
        return EXIT_DONE;
    }
    parse_arguments(request, argv + (argc > 0));

    const struct dump *dump = abi_extract(&request->options);
    if (request->check)
        return check_dump_file(request->check, dump, is_archive(request->options.library));

    struct buffer buffer = {0};
    dump_write(&buffer, dump);

    semver_text text = text_of(arena_take_buffer(&buffer));
    if (request->output)
        update_dump_file(request->output, dump, text);
    else
        report_result(text);
    return EXIT_DONE;
}
