#include "compiler.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/report.h"
#include "unstable_constants.h"
#include "util/platform.h"

#define PROBE_FILE "<semver probes>"

enum {
    SOURCE,
    OUTPUT,
    SCRATCH_FILES,
};

static const char *scratch_directory;
static const char *scratch[SCRATCH_FILES];

static void remove_scratch(void)
{
    for (size_t i = 0; i < SCRATCH_FILES; i++)
        remove(scratch[i]);
    rmdir(scratch_directory);
}

static void make_scratch(void)
{
    const char *parent = getenv("TMPDIR");
    char *directory = arena_printf("%s/git-semver-abi.XXXXXX", parent && *parent ? parent : "/tmp");

    os_hold_interrupts();
    if (!mkdtemp(directory))
        die("cannot create '%s': %s", directory, strerror(errno));
    scratch_directory = directory;
    scratch[SOURCE] = arena_printf("%s/headers", directory);
    scratch[OUTPUT] = arena_printf("%s/output", directory);
    if (atexit(remove_scratch))
        out_of_memory();
}

static semver_text read_output(void)
{
    struct buffer contents = {0};

    file_read(&contents, scratch[OUTPUT]);

    size_t length = contents.length;
    return (semver_text){arena_take_buffer(&contents), length};
}

static void add_words(struct strings *words, const char *list)
{
    for (semver_text rest = text_of(list), word; text_take_until(&word, &rest, ' ');)
        if (word.length)
            PUSH(words, arena_copy(word));
}

/* A build's flags for debugging, dependencies and optimising would disturb ours. */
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
            PUSH(words, flag.data);
    }
}

/* As for make, CC may be several words, such as "ccache gcc". */
static struct strings command_for(const struct job *job, const char *mode)
{
    const char *named = getenv(job->is_cxx ? "CXX" : "CC");
    struct strings words = {0};

    if (named && file_exists(named) && strchr(named, '/'))
        PUSH(&words, named);
    else
        add_words(&words, named && named[strspn(named, " ")] ? named : job->is_cxx ? "c++" : "cc");
    add_flags(&words, &job->flags);
    add_words(&words, mode);
    add_words(&words, job->is_cxx ? "-w -x c++ -o" : "-w -x c -o");
    PUSH(&words, scratch[OUTPUT]);
    PUSH(&words, scratch[SOURCE]);
    PUSH(&words, NULL);
    return words;
}

/* Compiles the headers, followed by `more`. Returns NULL, or if that fails, all that was said. */
static const char *errors_of(const struct job *job, const char *mode, const char *more)
{
    struct buffer source = {0};
    struct buffer said = {0};

    if (!scratch_directory)
        make_scratch();
    for (size_t i = 0; i < job->headers.count; i++)
        buffer_printf(&source, "#include \"%s\"\n", job->headers.items[i]);
    buffer_add_string(&source, more);
    remove(scratch[SOURCE]);
    file_create(scratch[SOURCE], text_of(arena_take_buffer(&source)));

    struct strings words = command_for(job, mode);
    const char *program = words.items[0];
    struct process *process = os_spawn(words.items, (const char *[]){NULL}, OS_OUTPUT | OS_ERRORS);
    if (!process)
        die_with_hints(arena_printf("cannot run %s: %s", program, strerror(errno)),
                       job->is_cxx ? "name the compiler in CXX" : "name the compiler in CC");
    free(words.items);

    int status = os_finish(&said, &said, process, (semver_text){0});
    if (status < 0)
        die("cannot wait for %s: %s", program, strerror(errno));
    if (os_was_interrupted()) {
        remove_scratch();
        os_deliver_interrupt();
    }

    const char *errors = arena_take_buffer(&said);
    return status ? errors : NULL;
}

static _Noreturn void fail_to_compile(const struct job *job, const char *errors)
{
    fputs(errors, stderr);
    die_with_hints("the headers do not compile",
                   job->is_cxx
                       ? "give the compiler's flags, such as -I and -std, after '--'"
                       : "give the compiler's flags, such as -I and -D, after '--'; for C++, add "
                         "--language c++");
}

semver_text compiler_preprocess(const struct job *job)
{
#define PLAIN "-E -dD -dI"
    static const char posing[] = PLAIN " -U__clang__ -U__clang_major__ -U__clang_minor__ -U__llvm__"
                                       " -U__GNUC__ -U__GNUC_MINOR__ -U__GNUC_PATCHLEVEL__"
                                       " -D__GNUC__=4 -D__GNUC_MINOR__=2 -D__GNUC_PATCHLEVEL__=1";
    const char *errors =
        job->is_cxx || errors_of(job, posing, "") ? errors_of(job, PLAIN, "") : NULL;

    if (errors)
        fail_to_compile(job, errors);
    return read_output();
}

/* Probe i is on line i + 1 of a file of its own, so that an error tells which it is. */
static const char *write_probes(const struct job *job, const struct probe *probes, size_t count)
{
    struct buffer source = {0};

    for (size_t i = 0; i < count; i++)
        buffer_printf(&source, "#undef %s\n", name_unqualified(probes[i].name));
    buffer_add_string(&source, "int " PROBE_PREFIX "none;\n#line 1 \"" PROBE_FILE "\"\n");
    for (size_t i = 0; i < count; i++) {
        if (!probes[i].is_refused)
            buffer_printf(&source, "__typeof__(%s%s) *" PROBE_PREFIX "%zu;",
                          job->is_cxx ? "::" : "", probes[i].name, i);
        buffer_add_char(&source, '\n');
    }
    return arena_take_buffer(&source);
}

/* False if the errors name none that is still there. */
static bool note_refused(struct probe *probes, size_t count, const char *errors)
{
    bool has_news = false;

    for (const char *at = errors; (at = strstr(at, PROBE_FILE ":")); at++) {
        size_t line = strtoul(at + strlen(PROBE_FILE ":"), NULL, 10);

        if (line && line <= count && !probes[line - 1].is_refused)
            probes[line - 1].is_refused = has_news = true;
    }
    return has_news;
}

const char *compiler_compile(const struct job *job, struct probe *probes, size_t count,
                             bool is_clang)
{
    const char *classes = is_clang ? "-fstandalone-debug" : "-femit-class-debug-always";
    const char *mode =
        arena_printf("-c -g -fno-eliminate-unused-debug-types %s", job->is_cxx ? classes : "");
    const char *errors = errors_of(job, mode, write_probes(job, probes, count));

    if (!errors)
        return scratch[OUTPUT];
    note_refused(probes, count, errors);
    /* A fault of the headers is shown without the errors that it causes in the probes. */
    if ((errors = errors_of(job, "-fsyntax-only", "")))
        fail_to_compile(job, errors);
    while ((errors = errors_of(job, mode, write_probes(job, probes, count))))
        if (!note_refused(probes, count, errors))
            fail_to_compile(job, errors);
    return scratch[OUTPUT];
}
