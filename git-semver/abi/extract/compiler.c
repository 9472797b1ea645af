#include "compiler.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/report.h"
#include "util/platform.h"

#define PROBE_FILE "<semver probes>"

enum {
    SOURCE,
    OUTPUT,
    TEMP_FILE_COUNT,
};

static const char *temp_directory;
static const char *temp_files[TEMP_FILE_COUNT];

static void remove_temp_files(void)
{
    for (size_t i = 0; i < TEMP_FILE_COUNT; i++)
        remove(temp_files[i]);
    rmdir(temp_directory);
}

static void create_temp_directory(void)
{
    const char *parent = getenv("TMPDIR");
    char *directory = arena_printf("%s/git-semver-abi.XXXXXX", parent && *parent ? parent : "/tmp");

    os_defer_interrupts();
    if (!mkdtemp(directory))
        die("cannot create '%s': %s", directory, strerror(errno));
    temp_directory = directory;
    temp_files[SOURCE] = arena_printf("%s/headers", directory);
    temp_files[OUTPUT] = arena_printf("%s/output", directory);
    if (atexit(remove_temp_files))
        out_of_memory();
}

static void add_words(struct strings *words, const char *list)
{
    for (semver_text rest = text_of(list), word; text_take_until(&word, &rest, ' ');)
        if (word.length)
            ARENA_PUSH(words, arena_copy(word));
}

/* Adds the user's flags, except those for debugging, dependency files and optimisation. */
static void add_flags(struct strings *words, const struct strings *flags)
{
    for (size_t i = 0; i < flags->count; i++) {
        semver_text flag = text_of(flags->items[i]);

        if (text_is(flag, "-MF") || text_is(flag, "-MT") || text_is(flag, "-MQ") ||
            text_is(flag, "-o"))
            i++;
        else if (!text_take(&flag, "-g") && !text_take(&flag, "-M") && !text_take(&flag, "-O") &&
                 !text_take(&flag, "-flto") && !text_take(&flag, "-fdebug-") &&
                 !text_take(&flag, "-fsanitize") && !text_take(&flag, "-ffile-prefix-map") &&
                 !text_is(flag, "--coverage") && !text_is(flag, "-c"))
            ARENA_PUSH(words, flag.data);
    }
}

/* As for make, CC may be several words, such as "ccache gcc". */
static struct strings build_command(const struct dump_options *options, const char *mode)
{
    const char *named = getenv(options->is_cxx ? "CXX" : "CC");
    struct strings words = {0};

    if (named && file_exists(named) && strchr(named, '/'))
        ARENA_PUSH(&words, named);
    else
        add_words(&words, named && named[strspn(named, " ")] ? named
                          : options->is_cxx                  ? "c++"
                                                             : "cc");
    add_flags(&words, &options->flags);
    add_words(&words, mode);
    add_words(&words, options->is_cxx ? "-w -x c++ -o" : "-w -x c -o");
    ARENA_PUSH(&words, temp_files[OUTPUT]);
    ARENA_PUSH(&words, temp_files[SOURCE]);
    ARENA_PUSH(&words, NULL);
    return words;
}

/* Compiles the headers followed by the code in `more`. `*errors` gets the compiler's messages. */
static bool run_compiler(const struct dump_options *options, const char *mode, const char *more,
                         const char **errors)
{
    struct buffer source = {0};
    struct buffer messages = {0};

    if (!temp_directory)
        create_temp_directory();
    for (size_t i = 0; i < options->headers.count; i++)
        buffer_printf(&source, "#include \"%s\"\n", options->headers.items[i]);
    buffer_add_string(&source, more);
    remove(temp_files[SOURCE]);
    file_create(temp_files[SOURCE], text_of(arena_take_buffer(&source)));

    struct strings words = build_command(options, mode);
    const char *program = words.items[0];
    struct process *process = os_spawn(words.items, (const char *[]){NULL}, OS_OUTPUT | OS_ERRORS);
    if (!process)
        die_with_hints(arena_printf("cannot run %s: %s", program, strerror(errno)),
                       options->is_cxx ? "name the compiler in CXX" : "name the compiler in CC");

    int status = os_communicate(&messages, &messages, process, (semver_text){0});
    if (status < 0)
        die("cannot wait for %s: %s", program, strerror(errno));
    if (os_was_interrupted()) {
        remove_temp_files();
        os_deliver_interrupt();
    }

    *errors = arena_take_buffer(&messages);
    return status == 0;
}

static _Noreturn void fail_to_compile(const struct dump_options *options, const char *errors)
{
    fputs(errors, stderr);
    die_with_hints("the headers do not compile",
                   options->is_cxx
                       ? "give the compiler's flags, such as -I and -std, after '--'"
                       : "give the compiler's flags, such as -I and -D, after '--'; for C++, add "
                         "--language c++");
}

semver_text compiler_preprocess(const struct dump_options *options)
{
#define PLAIN "-E -dD -dI"
    static const char as_old_gcc[] =
        PLAIN " -U__clang__ -U__clang_major__ -U__clang_minor__ -U__llvm__"
              " -U__GNUC__ -U__GNUC_MINOR__ -U__GNUC_PATCHLEVEL__"
              " -D__GNUC__=4 -D__GNUC_MINOR__=2 -D__GNUC_PATCHLEVEL__=1";
    const char *errors = NULL;
    struct buffer output = {0};

    if ((options->is_cxx || !run_compiler(options, as_old_gcc, "", &errors)) &&
        !run_compiler(options, PLAIN, "", &errors))
        fail_to_compile(options, errors);
    file_read(&output, temp_files[OUTPUT]);
    return text_from_buffer(&output);
}

/* Probe i is on line i + 1 of a file of its own, so that an error tells which it is. */
static const char *write_probes(const struct dump_options *options,
                                const struct declarations *declarations)
{
    struct buffer source = {0};

    for (size_t i = 0; i < declarations->count; i++)
        buffer_printf(&source, "#undef %s\n", name_unqualified(declarations->items[i]->name));
    buffer_add_string(&source, "int " PROBE_PREFIX "none;\n#line 1 \"" PROBE_FILE "\"\n");
    for (size_t i = 0; i < declarations->count; i++) {
        if (!declarations->items[i]->is_rejected)
            buffer_printf(&source, "__typeof__(%s%s) *" PROBE_PREFIX "%zu;",
                          options->is_cxx ? "::" : "", declarations->items[i]->name, i);
        buffer_add_char(&source, '\n');
    }
    return arena_take_buffer(&source);
}

/* Marks the probes that the errors name. Returns false if all of those were marked already. */
static bool mark_rejected_probes(const struct declarations *declarations, const char *errors)
{
    bool found_new = false;

    for (const char *at = errors; (at = strstr(at, PROBE_FILE ":")); at++) {
        size_t line = strtoul(at + strlen(PROBE_FILE ":"), NULL, 10);

        if (line && line <= declarations->count && !declarations->items[line - 1]->is_rejected)
            declarations->items[line - 1]->is_rejected = found_new = true;
    }
    return found_new;
}

const char *compiler_compile(const struct dump_options *options,
                             const struct declarations *declarations, bool is_clang)
{
    const char *classes = is_clang ? "-fstandalone-debug" : "-femit-class-debug-always";
    const char *mode =
        arena_printf("-c -g -fno-eliminate-unused-debug-types %s", options->is_cxx ? classes : "");
    const char *errors = NULL;

    if (run_compiler(options, mode, write_probes(options, declarations), &errors))
        return temp_files[OUTPUT];
    mark_rejected_probes(declarations, errors);
    /* Show an error in the headers without the follow-up errors that it causes in the probes. */
    if (!run_compiler(options, "-fsyntax-only", "", &errors))
        fail_to_compile(options, errors);
    while (!run_compiler(options, mode, write_probes(options, declarations), &errors))
        if (!mark_rejected_probes(declarations, errors))
            fail_to_compile(options, errors);
    return temp_files[OUTPUT];
}
