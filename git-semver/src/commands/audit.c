/* git semver audit: the rules, applied to the tags that exist. */
#include <string.h>

#include "cli/context.h"
#include "history/walk.h"
#include "next/summary.h"
#include "output/findings.h"
#include "tags/name_parts.h"

static const char usage[] =
    "usage: git semver audit [<options>] [<range>]\n"
    "\n"
    "Applies the rules to the existing tags, and exits 1 if there is an error. To\n"
    "judge only some, give a range of versions such as '>=2', or of commits such as\n"
    "v2.0.0..HEAD.\n";

/* A misnamed tag such as "v2.1" is in the range that its numbers are in. */
static void keep_versions(struct updates *tags, const struct settings *settings, const char *word)
{
    semver_range *range = NULL;
    semver_error error;
    size_t kept = 0;

    if (semver_range_parse(&range, &error, word, strlen(word), SEMVER_DIALECT_NPM,
                           SEMVER_INCLUDE_PRERELEASE))
        exit_with_range_error(word, &error);
    for (size_t i = 0; i < tags->count; i++) {
        struct name_parts parts;
        struct tag tag;

        if (settings_find_series(&tag, settings, tags->items[i].name)
                ? semver_satisfies(&tag.version, range)
                : name_parts_parse(&parts, tags->items[i].name) &&
                      semver_satisfies(&parts.numbers, range))
            tags->items[kept++] = tags->items[i];
    }
    tags->count = kept;
    semver_range_free(range);
}

static void keep_commits(struct updates *tags, struct graph *graph, const char *word)
{
    const char *dots = strstr(word, "..");
    struct commit *base = graph_resolve(
        graph, dots > word ? arena_copy((semver_text){word, (size_t)(dots - word)}) : "HEAD");
    struct commit *tip = graph_resolve(graph, dots[2] ? dots + 2 : "HEAD");
    struct commits commits;
    size_t kept = 0;

    if (!walk_range(&commits, graph, ONE_COMMIT(&tip), ONE_COMMIT(&base)))
        die_with_hints(arena_printf("the history is shallow, and ends within '%s'", word),
                       UNSHALLOW_HINT);

    size_t known = graph->count;
    bool *within = arena_alloc(known, sizeof *within);
    for (size_t i = 0; i < commits.count; i++)
        within[commits.items[i]->index] = true;
    for (size_t i = 0; i < tags->count; i++) {
        const struct commit *commit = graph_peel(graph, &tags->items[i].after).commit;

        if (commit && commit->index < known && within[commit->index])
            tags->items[kept++] = tags->items[i];
    }
    tags->count = kept;
    LIST_FREE(&commits);
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    const char *range = operand(arguments, 0);

    git_allow_fetching();

    struct context context = context_open(arguments, NEED_REPOSITORY);
    struct transaction *transaction = context_transaction(&context, CALLER_AUDIT);

    if (context.graph->shallow) {
        say(LABEL_WARNING, "the history is shallow, so there may be more tags than these");
        say_hints(UNSHALLOW_HINT);
    }
    summarize_while_walking(context.graph, context.settings);
    transaction_add_existing(transaction, &context);
    if (range && strstr(range, "..") && !strstr(range, "..."))
        keep_commits(&transaction->tags, context.graph, range);
    else if (range)
        keep_versions(&transaction->tags, context.settings, range);
    return findings_report(rules_check(transaction),
                           has_option(arguments, OPTION_JSON) ? out : NULL);
}

const struct command audit_command = {
    "audit", "apply the rules to the existing tags", usage, TAKES_SERIES | TAKES(JSON), 1, run,
};
