/* The `semver` command: a subcommand, or else npm's command. */
#include <errno.h>
#include <string.h>

#include "cli.h"
#include "util/platform.h"

void out_of_memory(void)
{
    fputs("error: out of memory\n", stderr);
    exit(EXIT_ERROR);
}

void say(const char *label, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    fprintf(stderr, "%s: %s\n", label, arena_printable(text_of(arena_vprintf(format, arguments))));
    va_end(arguments);
}

void report_parse_error(const char *label, const char *noun, semver_text text,
                        const semver_error *error)
{
    struct buffer excerpt = {0};

    if (error->kind == SEMVER_ERROR_MEMORY)
        out_of_memory();
    buffer_add_excerpt(&excerpt, text);
    say(label, "invalid %s '%s': %s", noun, arena_take_buffer(&excerpt), error->message);
    if (text.length)
        print_caret(text, error->offset);
}

void exit_on_error(semver_status status, const semver_error *error)
{
    if (status != SEMVER_OK) {
        say("error", "%s", error->message);
        exit(EXIT_ERROR);
    }
}

static int run(char **argv)
{
    int status = EXIT_YES;

    if (!argv[0]) {
        print_usage();
        return EXIT_YES;
    }
    /* With a word after it, this is npm's way to name a version. */
    if (!strcmp(argv[0], "--version") && !argv[1]) {
        printf("semver %s\n", semver_library_version());
        return EXIT_YES;
    }
    return run_subcommand(&status, argv) ? status : run_filter(argv);
}

int main(int argc, char **argv)
{
    int status = run(os_init(argv));

    (void)argc;
    if (fflush(stdout) || ferror(stdout)) {
        say("error", "cannot write to standard output: %s", strerror(errno));
        return EXIT_ERROR;
    }
    return status;
}
