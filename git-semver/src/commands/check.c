/* git semver check: judges a branch before it is merged, or one message. */
#include <string.h>

#include "check/check.h"
#include "cli/proposal.h"
#include "output/explanation.h"
#include "output/findings.h"
#include "util/json.h"

static const char usage[] =
    "usage: git semver check [<options>] [<base>]\n"
    "   or: git semver check [<options>] (--message <text> | --file <file>)\n"
    "\n"
    "Judges HEAD before it is merged into <base>, and prints the level that it calls\n"
    "for. <base> defaults to semver.trunk, the remote's default branch, main or\n"
    "master. The second form judges one commit message, or a pull request's title.\n"
    "Either changes nothing, and exits 1 on an error.\n";

enum {
    SHOWN_COMMITS = 10
};

struct verdict {
    bool is_json;
    semver_level max_level;
    semver_level level; /* the highest so far */
    struct findings findings;
};

static semver_level read_max_level(const char *word)
{
    for (semver_level level = SEMVER_LEVEL_NONE; word && level <= SEMVER_LEVEL_MAJOR; level++)
        if (!strcmp(word, semver_level_name(level)))
            return level;
    if (word)
        exit_with_error(EXIT_USAGE, arena_printf("bad value '%s' for --max-level", word),
                        "it takes none, patch, minor or major");
    return SEMVER_LEVEL_MAJOR;
}

/* Records a level, and returns a line such as "the branch calls for a minor release". */
static const char *add_level(struct verdict *verdict, const char *subject, semver_level level)
{
    const char *line =
        level ? arena_printf("%s calls for a %s release", subject, semver_level_name(level))
              : arena_printf("%s calls for no release", subject);

    verdict->level = higher_level(verdict->level, level);
    if (level > verdict->max_level)
        findings_add(
            &verdict->findings, "max-level", SEVERITY_ERROR,
            arena_printf("%s, but --max-level is %s", line, semver_level_name(verdict->max_level)),
            NULL);
    return line;
}

static void add_line(struct buffer *out, const char *indent, const char *line)
{
    buffer_printf(out, "%s%s\n", indent, arena_printable(text_of(line)));
}

static void judge_message(struct verdict *verdict, struct buffer *out,
                          const struct arguments *arguments)
{
    if (operand(arguments, 0))
        exit_with_error(EXIT_USAGE, "a message is checked without a <base>",
                        "put the whole message in quotes");

    semver_text text = tag_message_from_options(arguments);
    struct context context = context_open(arguments, NEED_NOTHING);
    semver_level level = summary_of_message(context.settings, text)->level;

    if (context.graph)
        level = level_in_view(
            view_open(context.graph, context.settings, context.series, "HEAD", false), level);
    message_check(&verdict->findings, context.settings, text);

    bool is_sound = !verdict->findings.count;
    const char *line = add_level(verdict, "the message", level);
    if (is_sound && !verdict->is_json)
        add_line(out, "", line);
}

static void judge_series(struct verdict *verdict, struct buffer *out,
                         const struct branch_check *check)
{
    const struct view *view = check->view;
    const char *component = view->series->name;
    const struct next *own = branch_level(check);
    const struct strings *why = next_explanation(view, own, SHOWN_COMMITS);
    const char *line =
        add_level(verdict, component ? arena_printf("for %s, the branch", component) : "the branch",
                  own->level);

    if (!view->tags->count && (view->series->version_files.count ||
                               view->series->version_lines.count || view->series->dumps.count))
        findings_add(check->findings, "tags", SEVERITY_WARN,
                     arena_printf("there is no version tag%s to compare the branch with",
                                  naming_describe(&view->series->naming)),
                     "if this clone only lacks them: git fetch --tags");
    branch_check_messages(check, own->changes);
    branch_check_files(check);
    branch_check_soname(check, &own->interface);
    if (!verdict->is_json) {
        add_line(out, "", line);
        for (size_t i = 0; i < why->count; i++)
            add_line(out, "  ", why->items[i]);
        return;
    }
    json_open(out, NULL, '{');
    json_string(out, "component", component);
    json_string(out, "level", semver_level_name(own->level));
    changes_write_json(out, "commits", view->graph, own->changes, SEMVER_LEVEL_NONE);
    json_open(out, "why", '[');
    for (size_t i = 0; i < why->count; i++)
        json_text(out, NULL, text_trim(text_of(why->items[i])));
    json_close(out, ']');
    json_close(out, '}');
}

static void judge_branch(struct verdict *verdict, struct buffer *out,
                         const struct arguments *arguments)
{
    /* A partial clone may lack the files of the base and of the last release. */
    git_allow_fetching();

    struct context context = context_open(arguments, NEED_REPOSITORY);
    struct commit *head = graph_resolve(context.graph, "HEAD");
    if (!head)
        die_with_hints("there is no commit to check", "make a commit first");

    struct merge_target target =
        merge_target_find(context.graph, context.series, head, operand(arguments, 0));
    struct branch_check check = {context_view(&context, arguments), &target, context.policy,
                                 &verdict->findings};
    bool is_whole = !*options_format_for_hint(arguments, TAKES_SERIES);

    if (target.fork == head)
        findings_add(check.findings, "base", SEVERITY_WARN,
                     arena_printf("HEAD has no commit that '%s' lacks", target.name),
                     "check out the branch to be merged, or name another <base>");
    if (verdict->is_json) {
        json_string(out, "base", target.name);
        json_open(out, "series", '[');
    }
    if (!view_has_only_components(check.view))
        judge_series(verdict, out, &check);
    for (size_t i = 0; is_whole && i < context.settings->components.count; i++) {
        struct context of_component = context;

        of_component.series = &context.settings->components.items[i];
        check.view = context_view(&of_component, arguments);
        judge_series(verdict, out, &check);
    }
    if (verdict->is_json)
        json_close(out, ']');
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    struct verdict verdict = {
        .is_json = has_option(arguments, OPTION_JSON),
        .max_level = read_max_level(option_value(arguments, OPTION_MAX_LEVEL)),
    };

    if (verdict.is_json)
        json_open(out, NULL, '{');
    if (has_option(arguments, OPTION_MESSAGE) || has_option(arguments, OPTION_FILE))
        judge_message(&verdict, out, arguments);
    else
        judge_branch(&verdict, out, arguments);
    if (!verdict.is_json)
        return findings_report(&verdict.findings, NULL);
    json_string(out, "level", semver_level_name(verdict.level));
    findings_write_json(out, &verdict.findings);
    json_close(out, '}');
    return findings_status(&verdict.findings);
}

const struct command check_subcommand = {
    "check", "judge a branch before it is merged, or a message",
    usage,   TAKES_SERIES | TAKES(MESSAGE) | TAKES(FILE) | TAKES(MAX_LEVEL) | TAKES(JSON),
    1,       run,
};
