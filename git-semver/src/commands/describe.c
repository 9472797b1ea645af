/* git semver describe: a version for any commit. */
#include <string.h>

#include "base/version.h"
#include "cli/context.h"
#include "history/forks.h"
#include "next/next.h"
#include "repo/porcelain.h"
#include "util/dev_version.h"

static const char usage[] =
    "usage: git semver describe [<options>]\n"
    "\n"
    "Prints a version for this very commit, such as 1.2.4-0.dev.5+gabc1234.\n";

/* The check makes git look at every file, so it is done only if its result is printed. */
static bool needs_dirty_check(const struct arguments *arguments)
{
    const char *format = option_value(arguments, OPTION_FORMAT);

    return !has_option(arguments, OPTION_REV) &&
           (has_option(arguments, OPTION_DIRTY) || has_option(arguments, OPTION_JSON) ||
            (format && strstr(format, "%(dirty)")));
}

/* With --all, a tag on a descendant must not give this commit its version. */
static const struct view *without_descendants(const struct view *view)
{
    struct tags *tags = arena_alloc(1, sizeof *tags);
    struct commits commits = {0};

    for (size_t i = 0; i < view->tags->count; i++) {
        if (tag_commit(view->graph, view->tags->items[i])) {
            ARENA_PUSH(tags, view->tags->items[i]);
            PUSH(&commits, view->tags->items[i]->commit);
        }
    }

    bool *wanted = arena_alloc(tags->count, sizeof *wanted);
    forks_find_descendants(wanted, view->graph, view->tip, &commits);
    for (size_t i = 0; i < tags->count; i++)
        wanted[i] = !wanted[i];
    tags_filter(tags, wanted);
    LIST_FREE(&commits);
    return view_with_tags(view, view->series, tags, view->trunk);
}

/* A release is built as its own version, even if a higher pre-release lies behind it. */
static const struct tag *find_base(struct context *context, const struct view *view, bool stable)
{
    const struct tag *current = context_current(context, view, stable);
    const struct tag *own = NULL;

    if (current && current->commit != view->tip)
        own = tags_first_at(view->graph, stable ? view->releases : view->tags, view->tip);
    return own ? own : current;
}

/*
 * Returns the lowest pre-release of the next X.Y.Z, unless `base` is a pre-release of that already.
 */
static semver_version version_for_next_option(const struct view *view, semver_version base,
                                              bool stable)
{
    const struct next *next = next_version(view, &(struct next_request){.stable = stable});
    semver_version ahead;

    if (next->error)
        say(LABEL_WARNING, "building on the current version: %s", next->error);
    if (next->error || next->level == SEMVER_LEVEL_NONE ||
        version_same_numbers(&next->version, &base))
        return base;
    semver_truncate(&ahead, NULL, &next->version, SEMVER_LEVEL_PATCH);
    ahead.prerelease = text_of("0");
    return ahead;
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    options_forbid_together(arguments, OPTION_DIRTY, OPTION_REV);

    struct context context = context_open(arguments, NEED_REPOSITORY);
    const struct view *view = context_view(&context, arguments);
    if (!view->tip)
        die_with_hints("there is no commit to describe", "make a commit first");
    if (has_option(arguments, OPTION_DIRTY) && !context.repo->work_tree && !context.repo->bare)
        die_with_hints("cannot tell whether the work tree is dirty",
                       "as for 'git describe --dirty', run this in the work tree");
    if (view->all)
        view = without_descendants(view);

    const struct tag *base = find_base(&context, view, has_option(arguments, OPTION_STABLE));
    size_t distance = view_distance(view, base ? base->commit : NULL);
    bool dirty = needs_dirty_check(arguments) &&
                 repo_is_dirty(context.repo, pathspecs_for_git(&view->series->paths));
    semver_version version = base ? base->version : (semver_version){0};
    if (distance && has_option(arguments, OPTION_NEXT))
        version = version_for_next_option(view, version, has_option(arguments, OPTION_STABLE));

    semver_buffer snapshot;
    semver_error error;
    if (dev_version_make(&snapshot, &error, &version, distance, oid_hex(&view->tip->oid).digits,
                         option_value(arguments, OPTION_LABEL),
                         dirty && has_option(arguments, OPTION_DIRTY)))
        die("cannot describe this commit: %s", error.message);

    struct record record =
        record_of_version(base ? base->name : NULL, naming_prefix(&view->series->naming, base),
                          &snapshot.version, view->tip);

    print_view_warnings(view);
    record_add_literal(&record, "distance", arena_printf("%zu", distance));
    record_add_literal(&record, "dirty", dirty ? "true" : "false");
    write_record(out, arguments, &record, "%(version)");
    return EXIT_DONE;
}

const struct command describe_command = {
    "describe",
    "print a version for this very commit",
    usage,
    TAKES_VIEW | TAKES(DIRTY) | TAKES(NEXT) | TAKES(LABEL) | TAKES(FORMAT) | TAKES(JSON),
    0,
    run,
};
