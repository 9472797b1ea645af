/*
 * The work of `git semver abi dump`, in a program of its own so that no other command loads
 * elfutils. Its arguments are private: "--<option>=<value>"..., then "--" and the compiler's flags.
 */
#include <errno.h>
#include <string.h>

#include "base/file.h"
#include "base/report.h"
#include "collector.h"
#include "headers.h"
#include "stored.h"

struct request {
    struct job job;
    const char *output;
    const char *check;
};

static const char *existing(const char *path)
{
    const char *real = real_path(path);

    if (!real)
        die("cannot read '%s': %s", path, strerror(errno));
    if (strpbrk(real, "\"\r\n"))
        die("cannot include '%s': its path has a quote or a line break", path);
    return real;
}

/* Reading it first gives our own message for what is no regular file, or is closed to us. */
static const char *header_at(const char *path)
{
    struct buffer contents = {0};

    file_read(&contents, path);
    buffer_free(&contents);
    return existing(path);
}

static void read_arguments(struct request *request, char **words)
{
    for (; *words && strcmp(*words, "--") != 0; words++) {
        semver_text value = text_of(*words);

        if (text_take(&value, "--header="))
            PUSH(&request->job.headers, header_at(value.data));
        else if (text_take(&value, "--header-dir="))
            PUSH(&request->job.directories, existing(value.data));
        else if (text_take(&value, "--language="))
            request->job.is_cxx = text_is(value, "c++");
        else if (text_take(&value, "--library="))
            request->job.library = value.data;
        else if (text_take(&value, "--output="))
            request->output = value.data;
        else if (text_take(&value, "--check="))
            request->check = value.data;
        else
            exit_with_error(EXIT_USAGE, arena_printf("unknown argument '%s'", *words),
                            "run it through: git semver abi dump");
    }
    while (*words && *++words)
        PUSH(&request->job.flags, *words);
}

static bool is_archive(const char *library)
{
    return library && strrchr(library, '.') && !strcmp(strrchr(library, '.'), ".a");
}

int main(int argc, char **argv)
{
    struct request *request = arena_alloc(1, sizeof *request);
    struct buffer *text = arena_alloc(1, sizeof *text);

    if (argc == 2 && !strcmp(argv[1], "--version")) {
        report_result(text_of(arena_printf("abi-dump %s\n", semver_library_version())));
        return EXIT_DONE;
    }
    read_arguments(request, argv + (argc > 0));

    const struct dump *dump = interface_dump(&request->job);
    if (request->check)
        return stored_check(request->check, dump, is_archive(request->job.library));
    dump_write(text, dump);
    if (request->output)
        stored_update(request->output, dump, (semver_text){text->data, text->length});
    else
        report_result((semver_text){text->data, text->length});
    return EXIT_DONE;
}
