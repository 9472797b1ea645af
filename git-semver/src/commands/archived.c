/* Private to the CMake module: `describe` for an archive, without a repository or git. */
#include "base/file.h"
#include "cli/context.h"
#include "next/archival.h"
#include "util/dev_version.h"

static const char usage[] =
    "usage: git-semver archived [<options>] <.git_archival.txt> [<.gitsemver>...]\n";

static int run(const struct arguments *arguments, struct buffer *out)
{
    const struct strings *operands = &arguments->operands;
    struct buffer contents = {0};

    if (!operands->count || !file_read(&contents, operands->items[0]))
        exit_with_error(EXIT_USAGE, "'archived' is private to the CMake module, and takes a file",
                        NULL);
    text_decode(&contents);

    struct settings *settings =
        settings_load_files(&(struct strings){operands->items + 1, operands->count - 1, 0});
    const struct series *series = context_pick_series(settings, "", arguments);
    struct archival archival =
        archival_read(text_of(arena_take_buffer(&contents)), &series->naming);
    semver_buffer snapshot;
    semver_error error;

    if (!archival.base.name)
        exit_with_error(EXIT_NO,
                        arena_printf(".git_archival.txt names no version tag (it has \"%s\")",
                                     archival.description),
                        NULL);
    if (dev_version_make(&snapshot, &error, &archival.base.version, archival.distance,
                         archival.commit, NULL, false))
        die("cannot describe this archive: %s", error.message);
    buffer_printf(out, "%s\n", snapshot.text);
    return EXIT_DONE;
}

const struct command archived_command = {
    "archived", NULL, usage, TAKES(PREFIX) | TAKES(COMPONENT), SIZE_MAX, run,
};
