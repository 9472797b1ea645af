#include "next/libtool_sets.h"

#include <ctype.h>
#include <string.h>

#include "next/planned.h"
#include "version_file/libtool.h"

/* ---- Reading --------------------------------------------------------------------------------- */

bool libtool_is_used(const struct series *series)
{
    for (size_t i = 0; i < series->version_lines.count; i++)
        if (series->version_lines.items[i].template.fields & LIBTOOL_FIELDS)
            return true;
    return false;
}

static struct libtool_set *set_that_lacks(struct libtool_sets *sets, const char *path,
                                          unsigned fields)
{
    for (size_t i = 0; i < sets->count; i++)
        if (!strcmp(sets->items[i].path, path) && !(sets->items[i].fields & fields))
            return &sets->items[i];
    ARENA_PUSH(sets, ((struct libtool_set){.path = path, .line = SIZE_MAX, .context = path}));
    return &sets->items[sets->count - 1];
}

static void add_matches(struct libtool_sets *sets, const struct version_line *line,
                        const char *path, semver_text rest, struct template_matches matches)
{
    struct libtool_set *set = set_that_lacks(sets, path, line->template.fields & LIBTOOL_FIELDS);
    semver_text text = {0};

    set->lines[!set->lines[0] ? 0 : !set->lines[1] ? 1 : 2] = line;
    set->fields |= line->template.fields & LIBTOOL_FIELDS;
    set->line = matches.items->line < set->line ? matches.items->line : set->line;
    for (size_t i = 0; i < matches.items->line; i++)
        text_take_line(&text, &rest);
    set->context = arena_printf("%s %.*s", set->context, TEXT_ARGS(text));
    template_match_libtool(&set->numbers, &line->template, matches.items);
    for (size_t i = 1; i < matches.count && !set->error; i++) {
        struct libtool_version other = set->numbers;

        template_match_libtool(&other, &line->template, &matches.items[i]);
        if (libtool_equal(&other, &set->numbers))
            continue;
        set->error = arena_printf("semver.versionLine '%s' finds different numbers on lines %zu "
                                  "and %zu of '%s'",
                                  line->setting, matches.items->line, matches.items[i].line, path);
        set->hint = "give each library a semver.versionLine of its own, with text that only its "
                    "line has";
    }
}

/* Returns the file's set if it has exactly one with all three numbers, or else NULL. */
static const struct libtool_set *only_whole_set(const struct libtool_sets *sets, const char *path)
{
    const struct libtool_set *found = NULL;

    for (const struct libtool_set *set = sets->items; set < sets->items + sets->count; set++) {
        if (set->fields != LIBTOOL_FIELDS || strcmp(set->path, path) != 0)
            continue;
        if (found)
            return NULL;
        found = set;
    }
    return found;
}

static struct libtool_sets without_repeats(const struct libtool_sets *sets)
{
    struct libtool_sets kept = {0};

    for (size_t i = 0; i < sets->count; i++) {
        struct libtool_set set = sets->items[i];

        if (set.fields != LIBTOOL_FIELDS && !set.error) {
            if (only_whole_set(sets, set.path))
                continue;
            set.error = arena_printf("'%s' lacks one of libtool's three numbers", set.path);
            set.hint = "give %(current), %(revision) and %(age) each a semver.versionLine";
        }
        ARENA_PUSH(&kept, set);
    }
    return kept;
}

struct libtool_sets libtool_sets_read(struct repo *repo, const struct series *series,
                                      const struct tag *tag, const struct commit *commit)
{
    struct template_values values = template_values_of(tag);
    struct libtool_sets sets = {0};
    struct buffer buffer = {0};

    for (size_t i = 0; i < series->version_lines.count; i++) {
        const struct version_line *line = &series->version_lines.items[i];
        struct strings paths = {0};

        if (line->template.fields & LIBTOOL_FIELDS)
            paths = version_line_paths(repo, commit, line->glob);
        for (size_t j = 0; j < paths.count; j++) {
            buffer_truncate(&buffer, 0);
            planned_read_file(&buffer, repo, commit, paths.items[j]);

            semver_text contents = {buffer.data, buffer.length};
            struct template_matches matches = template_find(&line->template, contents, &values);
            if (matches.count)
                add_matches(&sets, line, paths.items[j], contents, matches);
        }
    }
    buffer_free(&buffer);
    return without_repeats(&sets);
}

const struct libtool_set *libtool_sets_find(const struct libtool_sets *sets,
                                            const struct version_line *line, const char *path)
{
    for (size_t i = 0; i < sets->count; i++)
        for (size_t j = 0; j < COUNT_OF(sets->items[i].lines); j++)
            if (sets->items[i].lines[j] == line && !strcmp(sets->items[i].path, path))
                return &sets->items[i];
    return (line->template.fields & LIBTOOL_FIELDS) == LIBTOOL_FIELDS ? NULL
                                                                      : only_whole_set(sets, path);
}

/* ---- Which dump is for which set ------------------------------------------------------------- */

static const char *file_name(const char *path)
{
    return strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
}

bool libtool_sets_are_copies(const struct libtool_set *a, const struct libtool_set *b)
{
    return !a->error && !b->error && libtool_equal(&a->numbers, &b->numbers) &&
           strcmp(file_name(a->path), file_name(b->path)) != 0;
}

/* "libfoo_la_LDFLAGS" becomes " libfoo la ldflags ". */
static const char *as_words(const char *text)
{
    char *words = arena_lower_case(text_of(arena_printf(" %s ", text)));

    for (char *at = words; *at; at++)
        if (!isalnum((unsigned char)*at))
            *at = ' ';
    return words;
}

/* Rates the evidence that a set is for a library: its name counts most, then current minus age. */
static int rate(const struct libtool_set *set, const struct dump *dump)
{
    if (set->error || !dump_soname(dump))
        return 0;

    struct soname soname = soname_split(dump_soname(dump));
    const char *context = as_words(set->context);
    const char *name = as_words(soname.library);
    int rating = !strcmp(soname.version, libtool_soversion(&set->numbers));

    if (strstr(context, arena_printf(" lib%sla ", name + 1)))
        return rating + 4;
    if (strstr(context, name) || strstr(context, arena_printf(" lib%s", name + 1)))
        return rating + 2;
    return rating;
}

/* Whether no other library's set is as likely to be the one for that dump. */
static bool is_best_for(const struct libtool_sets *sets, const struct libtool_set *set,
                        const struct abi_changes *changes, size_t index)
{
    const struct dump *dump = &changes->items[index].before->dump;
    int rating = rate(set, dump);

    for (const struct libtool_set *other = sets->items; other < sets->items + sets->count; other++)
        if (other != set && (rate(other, dump) > rating ||
                             (rate(other, dump) == rating && !libtool_sets_are_copies(set, other))))
            return false;
    return changes->items[index].is_compared &&
           (rating || changes->count == 1 || !dump_soname(dump));
}

bool libtool_set_has_dump(const struct libtool_sets *sets, const struct libtool_set *set,
                          const struct abi_changes *changes, size_t index)
{
    for (size_t i = 0; i < changes->count; i++)
        if (is_best_for(sets, set, changes, i))
            return is_best_for(sets, set, changes, index);
    for (const struct libtool_set *other = sets->items; other < sets->items + sets->count; other++)
        if (libtool_sets_are_copies(set, other) && is_best_for(sets, other, changes, index))
            return true;
    return false;
}

semver_level libtool_change(struct differences *out, const struct libtool_sets *sets,
                            const struct libtool_set *set, const struct abi_changes *changes)
{
    bool has_dump = false;

    for (size_t i = 0; i < changes->count; i++) {
        if (libtool_set_has_dump(sets, set, changes, i)) {
            differences_add(out, &changes->items[i].differences);
            has_dump = true;
        }
    }
    if (!out->count)
        return has_dump ? SEMVER_LEVEL_PATCH : SEMVER_LEVEL_NONE;
    /* Built programs survive a break of source code, so the SONAME stays. */
    return out->items[0].kind == DIFFERENCE_BINARY ? SEMVER_LEVEL_MAJOR : SEMVER_LEVEL_MINOR;
}
