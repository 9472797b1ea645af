#include "compiler.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "base/report.h"
#include "names.h"
#include "platform/platform.h"

extern char **environ;

#define PROBE_FILE "<semver probes>"

enum scratch_file {
    SOURCE,
    OUTPUT,
    ERRORS,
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
    char *directory = keep_printf("%s/git-semver-abi.XXXXXX", parent && *parent ? parent : "/tmp");

    os_hold_interrupts();
    if (!mkdtemp(directory))
        die(NULL, "cannot create '%s': %s", directory, strerror(errno));
    scratch_directory = directory;
    scratch[SOURCE] = keep_printf("%s/headers", directory);
    scratch[OUTPUT] = keep_printf("%s/output", directory);
    scratch[ERRORS] = keep_printf("%s/errors", directory);
    if (atexit(remove_scratch))
        out_of_memory();
}

static semver_text read_scratch(enum scratch_file file)
{
    struct buffer contents = {0};

    file_read(&contents, scratch[file]);

    size_t length = contents.length;
    return (semver_text){keep_buffer(&contents), length};
}

static void add_words(struct strings *words, const char *list)
{
    for (semver_text rest = text_of(list), word; text_take_until(&word, &rest, ' ');)
        if (word.length)
            PUSH(words, keep_text(word));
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

/* Whether it succeeds on the headers, followed by `more`. */
static bool run(const struct job *job, const char *mode, const char *more)
{
    struct buffer source = {0};
    posix_spawn_file_actions_t actions;
    pid_t pid = 0;
    int status = 0;

    if (!scratch_directory)
        make_scratch();
    for (size_t i = 0; i < job->headers.count; i++)
        buffer_printf(&source, "#include \"%s\"\n", job->headers.items[i]);
    buffer_add_string(&source, more);
    remove(scratch[SOURCE]);
    file_create(scratch[SOURCE], text_of(keep_buffer(&source)));
    if (posix_spawn_file_actions_init(&actions) ||
        posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, scratch[ERRORS],
                                         O_WRONLY | O_CREAT | O_TRUNC, 0600) ||
        posix_spawn_file_actions_adddup2(&actions, STDERR_FILENO, STDOUT_FILENO))
        out_of_memory();

    struct strings words = command_for(job, mode);
    const char *program = words.items[0];
    int error = posix_spawnp(&pid, program, &actions, NULL, (char **)words.items, environ);
    posix_spawn_file_actions_destroy(&actions);
    free(words.items);
    if (error)
        die(job->is_cxx ? "name the compiler in CXX" : "name the compiler in CC",
            "cannot run %s: %s", program, strerror(error));
    if (waitpid(pid, &status, 0) < 0)
        die(NULL, "cannot wait for %s: %s", program, strerror(errno));
    if (os_was_interrupted()) {
        remove_scratch();
        os_deliver_interrupt();
    }
    return WIFEXITED(status) && !WEXITSTATUS(status);
}

static _Noreturn void fail_to_compile(const struct job *job)
{
    fputs(read_scratch(ERRORS).data, stderr);
    die(job->is_cxx ? "give the compiler's flags, such as -I and -std, after '--'"
                    : "give the compiler's flags, such as -I and -D, after '--'; for C++, add "
                      "--language c++",
        "the headers do not compile");
}

semver_text compiler_preprocess(const struct job *job)
{
#define PLAIN "-E -dD -dI"
    static const char posing[] = PLAIN " -U__clang__ -U__clang_major__ -U__clang_minor__ -U__llvm__"
                                       " -U__GNUC__ -U__GNUC_MINOR__ -U__GNUC_PATCHLEVEL__"
                                       " -D__GNUC__=4 -D__GNUC_MINOR__=2 -D__GNUC_PATCHLEVEL__=1";

    if ((job->is_cxx || !run(job, posing, "")) && !run(job, PLAIN, ""))
        fail_to_compile(job);
    return read_scratch(OUTPUT);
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
    return keep_buffer(&source);
}

/* False if the errors name none that is still there. */
static bool note_refused(struct probe *probes, size_t count)
{
    bool has_news = false;

    for (const char *at = read_scratch(ERRORS).data; (at = strstr(at, PROBE_FILE ":")); at++) {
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
        keep_printf("-c -g -fno-eliminate-unused-debug-types %s", job->is_cxx ? classes : "");

    if (run(job, mode, write_probes(job, probes, count)))
        return scratch[OUTPUT];
    note_refused(probes, count);
    /* A fault of the headers is shown without the errors that it causes in the probes. */
    if (!run(job, "-fsyntax-only", ""))
        fail_to_compile(job);
    while (!run(job, mode, write_probes(job, probes, count)))
        if (!note_refused(probes, count))
            fail_to_compile(job);
    return scratch[OUTPUT];
}
