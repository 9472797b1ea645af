/*
 * Private to the CMake module: turns what `git ls-remote --tags` prints into a line for each
 * version tag, highest first: its version, commit and name. A few other tags follow, with "-" for a
 * version.
 */
#include <errno.h>
#include <string.h>

#include "base/version.h"
#include "cli/command.h"
#include "repo/remote.h"
#include "tags/list.h"

static const char usage[] =
    "usage: git-semver listed [--prefix <prefix> | --format <tag format>...]\n";

enum {
    OTHERS_SHOWN = 3
};

static const struct naming *naming_of(const struct arguments *arguments)
{
    const struct strings *formats = &arguments->given[OPTION_FORMAT];
    struct naming *naming = arena_alloc(1, sizeof *naming);

    naming->prefix = option_value(arguments, OPTION_PREFIX);
    if (naming->prefix && tag_prefix_error(naming->prefix))
        exit_with_error(
            EXIT_USAGE,
            arena_printf("bad PREFIX '%s': %s", naming->prefix, tag_prefix_error(naming->prefix)),
            NULL);
    for (size_t i = 0; i < formats->count; i++) {
        struct tag_format format;
        const char *error;

        if (!tag_format_parse(&format, formats->items[i], &error))
            exit_with_error(
                EXIT_USAGE, arena_printf("bad TAG_FORMAT '%s': %s", formats->items[i], error),
                "a format needs its quotes, and looks like \"foo-%(major)_%(minor)[_%(patch)]\"");
        ARENA_PUSH(&naming->formats, format);
    }
    return naming;
}

static void add_line(struct buffer *out, const char *version, const struct ref *ref)
{
    buffer_add_string(out, version);
    buffer_add_char(out, ' ');
    buffer_add_string(out, oid_hex(ref_target(ref)).digits);
    buffer_add_char(out, ' ');
    buffer_add_string(out, ref->name);
    buffer_add_char(out, '\n');
}

static semver_text stem_of(const struct ref *ref)
{
    return (semver_text){ref->name, strcspn(ref->name, "0123456789")};
}

/* Of the tags that have a digit but are no versions, a few of the longest run that start alike. */
static void add_others(struct buffer *out, const struct refs *refs, const struct naming *naming)
{
    struct run {
        const struct ref *last[OTHERS_SHOWN];
        size_t count;
    } run = {0}, longest = {0};
    struct tag unread;

    for (size_t i = refs->count; i--;) {
        const struct ref *ref = &refs->items[i];

        if (!ref->name[stem_of(ref).length] || naming_parse(&unread, naming, ref->name))
            continue;
        if (run.count && !text_equal(stem_of(ref), stem_of(run.last[0])))
            run.count = 0;
        if (run.count++ < OTHERS_SHOWN)
            run.last[run.count - 1] = ref;
        if (run.count > longest.count)
            longest = run;
    }
    for (size_t i = 0; i < longest.count && i < OTHERS_SHOWN; i++)
        add_line(out, "-", longest.last[i]);
}

/* Piece by piece, while git is still writing the rest. */
static void read_listing(struct refs *refs)
{
    struct buffer line = {0};
    char piece[256];

    while (fgets(piece, sizeof piece, stdin)) {
        buffer_add_string(&line, piece);
        if (strchr(piece, '\n') || feof(stdin)) {
            remote_read_refs(refs, (semver_text){line.data, line.length});
            buffer_truncate(&line, 0);
        }
    }
    if (ferror(stdin))
        die("cannot read standard input: %s", strerror(errno));
    buffer_free(&line);
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    const struct naming *naming = naming_of(arguments);
    struct refs *refs = arena_alloc(1, sizeof *refs);

    read_listing(refs);
    for (size_t i = 0; i < refs->count; i++) {
        semver_text name = text_of(refs->items[i].name);

        text_take(&name, "refs/tags/");
        refs->items[i].name = name.data;
    }

    const struct tags *tags = tags_collect(NULL, refs, naming);
    for (size_t i = 0; i < tags->count; i++)
        add_line(out, version_string(&tags->items[i]->version, SEMVER_PART_FULL),
                 tags->items[i]->ref);
    if (tags->count < refs->count)
        add_others(out, refs, naming);
    return EXIT_DONE;
}

const struct command listed_command = {"listed", NULL, usage, TAKES(PREFIX) | TAKES(FORMAT),
                                       0,        run};
