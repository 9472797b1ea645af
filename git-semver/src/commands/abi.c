/* git semver abi: dumps of a library's interface, and what changed between two. */
#include <errno.h>
#include <string.h>

#include "base/file.h"
#include "base/libexec.h"
#include "cli/context.h"
#include "next/abi_changes.h"
#include "next/version_macros.h"
#include "repo/work_tree.h"
#include "util/json.h"
#include "util/platform.h"

static const char usage[] =
    "usage: git semver abi dump --header <file>... [<options>] [<library>]\n"
    "                           [-- <compiler flag>...]\n"
    "   or: git semver abi diff [<options>] [<old> [<new>]]\n"
    "\n"
    "dump prints the interface of a C or C++ library, with the compiler in CC or CXX.\n"
    "diff compares two dumps, each a file or a revision. By default it compares the\n"
    "file that semver.abi names, in the last release and in the work tree.\n";

#define HELP_HINT "for the usage: git semver abi -h"
#define TAKES_DUMP                                                                                 \
    (TAKES(HEADER) | TAKES(HEADER_DIR) | TAKES(LANGUAGE) | TAKES(OUTPUT) | TAKES(CHECK))
#define TAKES_DIFF (TAKES(PREFIX) | TAKES(COMPONENT) | TAKES(JSON))

static void forbid(const struct arguments *arguments, uint64_t options, size_t most_operands)
{
    const char *given = options_format_for_hint(arguments, options);

    if (*given)
        exit_with_error(EXIT_USAGE,
                        arena_printf("'abi %s' does not take%s", operand(arguments, 0), given),
                        HELP_HINT);
    if (arguments->operands.count > most_operands)
        exit_with_error(EXIT_USAGE,
                        arena_printf("unexpected argument '%s'", operand(arguments, most_operands)),
                        HELP_HINT);
}

/* Replaces this process with abi-dump, which alone links elfutils. */
static _Noreturn void exec_dumper(const struct arguments *arguments)
{
    const char *dumper = libexec_find("abi-dump");

    if (!dumper)
        die_with_hints(
            "'abi dump' reads only ELF, and this git-semver was built without elfutils for that",
            "on Windows or macOS, make the dump on Linux or a BSD\n"
            "there, install elfutils (on Debian: libdw-dev), and build git-semver again");
    os_exec(arguments_to_argv(arguments, dumper));
    die("cannot run '%s': %s", dumper, strerror(errno));
}

static _Noreturn void run_dump(const struct arguments *arguments)
{
    const char *language = option_value(arguments, OPTION_LANGUAGE);

    forbid(arguments, TAKES_DIFF, SIZE_MAX);
    options_forbid_together(arguments, OPTION_OUTPUT, OPTION_CHECK);
    if (!has_option(arguments, OPTION_HEADER) || !arguments->before_dashes)
        exit_with_error(EXIT_USAGE, "'abi dump' needs a --header", HELP_HINT);
    if (arguments->before_dashes > 2)
        exit_with_error(EXIT_USAGE, arena_printf("unexpected argument '%s'", operand(arguments, 1)),
                        "each header needs its own --header, and there is just one library");
    if (language && strcmp(language, "c") != 0 && strcmp(language, "c++") != 0)
        exit_with_error(EXIT_USAGE, arena_printf("bad value '%s' for --language", language),
                        "it takes c or c++");
    exec_dumper(arguments);
}

/* ---- diff ------------------------------------------------------------------------------------ */

/* A file, a commit, or else the work tree. */
struct side {
    const char *file;
    const struct commit *commit;
    const char *name;
};

static bool is_file(const char *word)
{
    struct os_status status;

    return word && (!strcmp(word, "-") || (os_stat(&status, word) && status.kind != OS_DIRECTORY));
}

static struct side side_of_word(const struct view *view, const char *word)
{
    struct oid oid;

    if (is_file(word))
        return (struct side){.file = word};

    const struct tag *tag = view ? find_tag_operand(view, word) : NULL;
    if (!tag && (!view || !repo_resolve(&oid, view->graph->repo, word)))
        die("'%s' is neither a file nor a revision", word);
    return (struct side){NULL, tag ? tag->commit : graph_resolve(view->graph, word), word};
}

static struct side last_release(struct context *context, const struct view *view)
{
    const struct tag *release = context_current(context, view, true);
    print_view_warnings(view);
    if (!release)
        die_with_hints("there is no release to compare with", "name the two dumps, or revisions");
    return (struct side){NULL, release->commit, release->name};
}

/* NULL if there is no such dump. `path` is from the top. */
static const struct dump *read_side(const struct context *context, struct side side,
                                    const char *path)
{
    struct dump *dump = arena_alloc(1, sizeof *dump);
    struct buffer contents = {0};

    if (side.commit) {
        const struct committed_dump *stored = abi_dump_at(context->graph, side.commit, path);

        if (stored->error)
            die("'%s' of %s %s", path, side.name, stored->error);
        return stored->exists ? &stored->dump : NULL;
    }
    if (side.file)
        file_read_operand(&contents, side.file);
    else if (!work_tree_read_file(&contents, context->repo, path))
        return NULL;

    const char *error = NULL;
    if (!dump_parse(dump, &contents, &error))
        die_with_hints(arena_printf("'%s' %s", side.file ? side.file : path, error),
                       "write it anew, with: git semver abi dump");
    buffer_free(&contents);
    return dump;
}

/* False if the old side has no such dump. */
static bool compare_one(struct differences *out, const struct context *context,
                        const struct side sides[2], const char *path)
{
    const struct dump *before = read_side(context, sides[0], path);
    const struct dump *after = read_side(context, sides[1], path);

    if (!after)
        die("there is no '%s' in %s", path, sides[1].name);
    if (!before) {
        say(LABEL_WARNING, "there is no '%s' in %s", path, sides[0].name);
        return false;
    }
    if (dump_mismatch_reason(before, after))
        die("cannot compare them: %s", dump_mismatch_reason(before, after));
    if (before->compiler && strcmp(before->compiler, after->compiler) != 0)
        say(LABEL_WARNING, "the dumps are from %s and %s, which may describe C++ differently",
            before->compiler, after->compiler);
    if (dump_soname(before) && dump_soname(after) &&
        strcmp(dump_soname(before), dump_soname(after)) != 0)
        say(LABEL_NONE, "note: the SONAME changed from %s to %s", dump_soname(before),
            dump_soname(after));

    /* As for the level of a release, a macro that is written from the version is no change. */
    const struct commit *newer =
        sides[1].commit || sides[1].file ? sides[1].commit : graph_resolve(context->graph, "HEAD");
    struct strings ignored =
        newer ? version_macros_at(context->repo, context->series, newer) : (struct strings){0};
    for (size_t i = 0; i < context->settings->abi_ignored.count; i++)
        ARENA_PUSH(&ignored, context->settings->abi_ignored.items[i]);
    abi_compare(out, before, after, &ignored);
    return true;
}

/* Against a revision, a file stands for the one dump of the settings, or else for itself. */
static struct strings paths_for(const struct context *context, const struct side sides[2])
{
    const struct strings *dumps = &context->series->dumps;
    const char *file = sides[0].file ? sides[0].file : sides[1].file;
    const char **own = arena_alloc(1, sizeof *own);

    if (sides[0].file && sides[1].file)
        return (struct strings){own, 1, 0};
    if (file && dumps->count != 1 && !os_is_absolute(file) &&
        (*own = path_from_top(context->repo->subdirectory, os_normalize_slashes(file))))
        return (struct strings){own, 1, 0};
    if (!dumps->count || (file && dumps->count > 1))
        die_with_hints("cannot tell which dump to compare",
                       "name two dump files, or set semver.abi to the dump that you commit\n"
                       "if that is a component's setting, add --component");
    return *dumps;
}

static void write_json(struct buffer *out, const struct differences *differences)
{
    json_open(out, NULL, '{');
    json_string(out, "level", semver_level_name(differences_level(differences)));
    differences_write_json(out, "findings", differences);
    json_close(out, '}');
}

static int run_diff(const struct arguments *arguments, struct buffer *out)
{
    const char *before = operand(arguments, 1);
    const char *after = operand(arguments, 2);

    forbid(arguments, TAKES_DUMP, 3);
    git_allow_fetching();

    struct context context = context_open(arguments, after ? NEED_NOTHING : NEED_REPOSITORY);
    const struct view *view = context.graph && !(is_file(before) && is_file(after))
                                  ? context_view(&context, arguments)
                                  : NULL;
    struct side sides[2] = {before ? side_of_word(view, before) : last_release(&context, view),
                            {.name = "the work tree"}};
    if (after || !context.repo->work_tree)
        sides[1] = side_of_word(view, after ? after : "HEAD");

    struct strings paths = paths_for(&context, sides);
    struct differences *differences = arena_alloc(1, sizeof *differences);
    bool is_compared = false;
    for (size_t i = 0; i < paths.count; i++)
        is_compared = compare_one(differences, &context, sides, paths.items[i]) || is_compared;
    if (!is_compared)
        die_with_hints("there is no old dump to compare with",
                       "dump that revision's build, and name the file");
    if (has_option(arguments, OPTION_JSON)) {
        write_json(out, differences);
    } else {
        differences_write(out, differences);
        buffer_printf(out, "the interface calls for: %s\n",
                      semver_level_name(differences_level(differences)));
    }
    return EXIT_DONE;
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    const char *action = operand(arguments, 0);

    if (action && !strcmp(action, "dump"))
        run_dump(arguments);
    if (!action || strcmp(action, "diff") != 0)
        exit_with_error(EXIT_USAGE, "'abi' takes dump or diff", HELP_HINT);
    return run_diff(arguments, out);
}

const struct command abi_command = {
    "abi",    "dump a library's interface, or compare two dumps",
    usage,    TAKES_DUMP | TAKES_DIFF,
    SIZE_MAX, run,
};
