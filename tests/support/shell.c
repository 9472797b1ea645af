#include "support/shell.h"

#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

static const char *scratch;

/* Strings are linked, so that LeakSanitizer finds them reachable. */
struct string {
    struct string *previous;
    char text[];
};

static char *allocate(size_t size)
{
    static struct string *latest;
    struct string *string = calloc(1, sizeof *string + size + 1);

    if (!string)
        abort();
    string->previous = latest;
    latest = string;
    return string->text;
}

const char *format(const char *pattern, ...)
{
    va_list arguments;

    va_start(arguments, pattern);
    size_t length = (size_t)vsnprintf(NULL, 0, pattern, arguments);
    va_end(arguments);

    char *text = allocate(length);
    va_start(arguments, pattern);
    vsnprintf(text, length + 1, pattern, arguments);
    va_end(arguments);
    return text;
}

void write_file(const char *path, const char *contents)
{
    FILE *stream = fopen(path, "wb");

    cr_assert(stream && fputs(contents, stream) >= 0 && !fclose(stream), "cannot write %s", path);
}

void write_hook(const char *path, const char *script)
{
    write_file(path, format("#!/bin/sh\n%s\n", script));
    cr_assert(!chmod(path, 0755));
}

static char *read_file(const char *path)
{
    struct stat status;
    FILE *stream = fopen(path, "rb");

    if (!stream || stat(path, &status))
        abort();

    char *text = allocate((size_t)status.st_size);
    text[fread(text, 1, (size_t)status.st_size, stream)] = '\0';
    fclose(stream);
    return text;
}

static void redirect(int fd, const char *path, int flags)
{
    int opened = open(path, flags, 0644);

    if (opened < 0 || dup2(opened, fd) < 0)
        _exit(125);
    close(opened);
}

struct command_result shell(const char *command)
{
    const char *script = format(". \"$SOURCE/tests/support/functions.sh\"\n%s", command);
    const char *out_path = format("%s/stdout", scratch);
    const char *err_path = format("%s/stderr", scratch);
    int status = 0;
    pid_t pid = fork();

    if (pid == 0) {
        redirect(STDIN_FILENO, "/dev/null", O_RDONLY);
        redirect(STDOUT_FILENO, out_path, O_WRONLY | O_CREAT | O_TRUNC);
        redirect(STDERR_FILENO, err_path, O_WRONLY | O_CREAT | O_TRUNC);
        alarm(300); /* a hang becomes a failure */
        execl("/bin/sh", "sh", "-c", script, (char *)NULL);
        _exit(126);
    }
    cr_assert(pid > 0 && waitpid(pid, &status, 0) == pid);

    char *out = read_file(out_path);
    size_t length = strlen(out);
    if (length && out[length - 1] == '\n')
        out[length - 1] = '\0';
    return (struct command_result){WIFEXITED(status) ? WEXITSTATUS(status) : -1, out,
                                   read_file(err_path)};
}

const char *check_command(const char *command, int status, const char *out,
                          const char *const *messages)
{
    struct command_result got = shell(command);
    const char *problem = NULL;

    if (!*messages && *got.err)
        problem = "expected nothing on stderr";
    for (; *messages; messages++)
        if (**messages == '!' ? strstr(got.err, *messages + 1) != NULL
                              : !strstr(got.err, *messages))
            problem = format("expected on stderr: %s", *messages);
    if (out && strcmp(out, got.out) != 0)
        problem = format("expected on stdout:\n%s", out);
    if (got.status != status)
        problem = format("expected status %d", status);
    if (!problem)
        return NULL;
    return format("$ %.2000s\n%s\n-- status %d, stdout:\n%.3000s\n-- stderr:\n%.3000s", command,
                  problem, got.status, got.out, got.err);
}

void skip_unless(const char *command)
{
    if (shell(command).status == 0)
        return;
    cr_assert(!getenv("SEMVER_TESTS_MUST_RUN"), "this should be installed: %s", command);
    /* Criterion shows a skip only in its verbose mode. */
    fprintf(stderr, "[SKIP] %s::%s: skipped, since this fails: %s\n",
            criterion_current_test->category, criterion_current_test->name, command);
    cr_skip_test();
}

/* Unsets the variables by which the user or Criterion would configure the programs under test. */
static void clean_environment(void)
{
    static const char *const prefixes[] = {"GIT_", "XDG_", "BXFI_", "CMAKE_", "NO_COLOR", "MAKE"};

    for (char **variable = environ; *variable;) {
        const char *name = format("%.*s", (int)strcspn(*variable, "="), *variable);
        bool unwanted = false;

        for (size_t i = 0; i < sizeof prefixes / sizeof *prefixes; i++)
            unwanted = unwanted || !strncmp(name, prefixes[i], strlen(prefixes[i]));
        if (unwanted && strcmp(name, "GIT_SEMVER_BACKEND") != 0) {
            unsetenv(name);
            variable = environ;
        } else {
            variable++;
        }
    }
}

void enter_scratch(void)
{
    const char *base = getenv("TMPDIR");

    cr_assert(getenv("PREFIX") && getenv("SOURCE"), "run the tests through ctest");
    scratch = mkdtemp((char *)format("%s/git-semver-test.XXXXXX", base ? base : "/tmp"));
    cr_assert(scratch && !chdir(scratch) && !mkdir("home", 0755) && !mkdir("work", 0755));
    write_file("home/.gitconfig", "[user]\n"
                                  "name = test\n"
                                  "email = test@example.invalid\n"
                                  "[gc]\n"
                                  "auto = 0\n"
                                  "[maintenance]\n"
                                  "auto = false\n"
                                  "[init]\n"
                                  "defaultBranch = main\n"
                                  "[advice]\n"
                                  "detachedHead = false\n"
                                  "nestedTag = false\n"
                                  "[protocol \"file\"]\n"
                                  "allow = always\n");
    cr_assert(!chdir("work"));
    clean_environment();
    setenv("HOME", format("%s/home", scratch), 1);
    setenv("SCRATCH", scratch, 1);
    setenv("GIT_CEILING_DIRECTORIES", scratch, 1);
    setenv("GIT_CONFIG_NOSYSTEM", "1", 1);
    /* A libgit2 with OpenSSL parses every trusted certificate as it starts, and no test needs one.
     */
    setenv("SSL_CERT_FILE", "/dev/null", 1);
    setenv("LC_ALL", "C.UTF-8", 1);
}

void enter_repository(void)
{
    enter_scratch();
    given("git init -q");
}

void leave_scratch(void)
{
    pid_t pid = scratch ? fork() : -1;

    if (pid == 0) {
        execlp("rm", "rm", "-rf", scratch, (char *)NULL);
        _exit(126);
    }
    if (pid > 0)
        waitpid(pid, NULL, 0);
}
