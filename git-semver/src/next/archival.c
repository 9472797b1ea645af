#include "next/archival.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Of several tags on the commit, `git describe` would not name the highest. */
static void offer_tag(struct archival *archival, const struct naming *naming, const char *name)
{
    struct tag tag;

    if (naming_parse(&tag, naming, name) &&
        (!archival->base.name || tag_compare(&tag, &archival->base) > 0))
        archival->base = tag;
}

static int is_name_byte(int c)
{
    return !isspace(c) && c != ',' && c != ')';
}

/* A line "describe-name: <it>" or "describe: <it>", or else a first line that is just that. */
static const char *find_description(semver_text contents)
{
    semver_text first = {0};

    for (semver_text line; text_take_line(&line, &contents);) {
        line = text_trim(line);
        if (text_take(&line, "describe-name:") || text_take(&line, "describe:"))
            return arena_copy(text_trim(line));
        if (!first.length)
            first = line;
    }

    const char *word = arena_copy(first);
    return strpbrk(word, " \t:") ? "" : word;
}

/* Takes "-<distance>-g<commit>" off the end. */
static void split_description(struct archival *archival, char *description)
{
    char *commit = strrchr(description, '-');

    if (!commit || commit[1] != 'g' || !commit[2] ||
        commit[2 + strspn(commit + 2, "0123456789abcdef")])
        return;

    char *distance = commit;
    while (distance > description && isdigit((unsigned char)distance[-1]))
        distance--;
    if (distance == commit || distance == description || distance[-1] != '-')
        return;
    archival->distance = strtoul(distance, NULL, 10);
    archival->commit = commit + 2;
    distance[-1] = '\0';
}

struct archival archival_read(semver_text contents, const struct naming *naming)
{
    struct archival archival = {.description = find_description(contents), .commit = ""};

    for (semver_text rest = contents; rest.length;) {
        if (text_take(&rest, "tag: "))
            offer_tag(&archival, naming, arena_copy(text_take_while(&rest, is_name_byte)));
        else
            rest = text_after(rest, 1);
    }
    if (!archival.base.name) {
        char *name = arena_copy(text_of(archival.description));

        split_description(&archival, name);
        offer_tag(&archival, naming, name);
    }
    return archival;
}
