/* Checking commit messages, and the titles of pull requests. */
#include <ctype.h>
#include <string.h>

#include "base/report.h"
#include "check/check.h"
#include "util/suggest.h"

#define SCISSORS " ------------------------ >8 ------------------------"
#define BREAKING_HINT                                                                              \
    "what counts is '!:' after the type, or 'BREAKING CHANGE:' at the very start of a line"

static const char *excerpt_of(semver_text text)
{
    struct buffer excerpt = {0};

    buffer_add_excerpt(&excerpt, text);
    return arena_take_buffer(&excerpt);
}

static const char *describe_near_miss(const char *subject, const struct message *message)
{
    struct footers footers = body_read_footers(message->body);

    return arena_printf("%s does not count as breaking, although it says '%s'", subject,
                        excerpt_of(message_malformed_breaking(message, &footers)));
}

void branch_check_messages(const struct branch_check *check, const struct changes *changes)
{
    struct graph *graph = check->view->graph;

    for (size_t i = 0; i < changes->count; i++) {
        const struct commit *commit = changes->items[i].commit;

        if (!commit->summary->has_malformed_breaking || !change_counts(&changes->items[i]))
            continue;

        struct message message = message_in_arena(graph, commit);
        findings_add(
            check->findings, "breaking", SEVERITY_ERROR,
            describe_near_miss(arena_printf("commit %s", oid_short(&commit->oid)), &message),
            arena_printf(BREAKING_HINT "\nto reword it: git rebase --interactive %s",
                         oid_short(&check->target->fork->oid)));
    }
}

/* ---- Types ----------------------------------------------------------------------------------- */

static void add_type(struct strings *types, const char *type)
{
    for (size_t i = 0; i < types->count; i++)
        if (text_is_ignoring_case(text_of(type), types->items[i]))
            return;
    if (strcmp(type, "*") != 0)
        ARENA_PUSH(types, type);
}

/* Returns the types for which header_is_known() holds. */
static struct strings known_types(const struct settings *settings)
{
    struct strings types = {0};

    for (semver_text rest = text_of(STANDARD_TYPES " revert"), type;
         text_take_until(&type, &rest, ' ');)
        add_type(&types, arena_copy(type));
    for (size_t i = 0; i < settings->levels.count; i++)
        add_type(&types, settings->levels.items[i].type);
    for (size_t i = 0; i < settings->sections.count; i++)
        add_type(&types, settings->sections.items[i].type);
    return types;
}

/* Besides a typing error, this finds the type in a longer word, as in "feature" or "bugfix". */
static const char *nearest_type(const struct strings *types, const char *word)
{
    struct suggestion suggestion = {.typed = word};

    for (size_t i = 0; i < types->count; i++) {
        const char *at = strstr(word, types->items[i]);

        if (at && strlen(types->items[i]) > 2 && (at == word || !strcmp(at, types->items[i])))
            return types->items[i];
        suggestion_offer(&suggestion, types->items[i]);
    }
    return suggestion.nearest;
}

static void report_type(struct findings *findings, const struct settings *settings,
                        const struct header *header)
{
    struct strings types = known_types(settings);
    semver_text rest = header->line;
    semver_text word = header->type.length ? header->type : text_take_while(&rest, isalpha);
    const char *nearest = word.length ? nearest_type(&types, arena_lower_case(word)) : NULL;
    struct buffer hints = {0};

    if (nearest)
        buffer_printf(&hints, "did you mean '%s: '?\n", nearest);
    buffer_add_string(&hints, "start with a type, a colon and a space, as in 'fix: close the "
                              "file'\nthe types are ");
    for (size_t i = 0; i < types.count; i++)
        buffer_printf(&hints, "%s%s", i ? ", " : "", types.items[i]);
    findings_add(findings, "type", SEVERITY_ERROR,
                 header->type.length
                     ? arena_printf("unknown type '%s' in '%s'", excerpt_of(header->type),
                                    excerpt_of(header->line))
                     : arena_printf("'%s' has no type", excerpt_of(header->line)),
                 arena_take_buffer(&hints));
}

/* Whether git or a hosting service wrote the subject, unlike that of "Merge the two lists". */
static bool is_merge(const struct message *message)
{
    semver_text rest = message->subject;
    semver_text word = {0};

    if (message->request.length)
        return true;
    if (!text_take(&rest, "Merge ") || !text_take_until(&word, &rest, ' '))
        return false;
    return text_is_one_of(word, "branch branches remote-tracking tag tags commit commits") ||
           memchr(word.data, '/', word.length) || text_take_while(&word, isxdigit).length >= 7;
}

void message_check(struct findings *findings, const struct settings *settings, semver_text text)
{
    struct message message = message_parse(text);
    const struct summary *summary = summary_of_message(settings, text);

    /* The '!' of a fixup, and any in the subject that it quotes, announce nothing. */
    if (summary->is_fixup)
        return;
    if (summary->has_malformed_breaking)
        findings_add(findings, "breaking", SEVERITY_ERROR,
                     describe_near_miss("the message", &message), BREAKING_HINT);
    if (!summary->is_known && !is_merge(&message) &&
        !commit_message_matches(&settings->commit_message, message.subject) &&
        !header_has_malformed_breaking(&message.header))
        report_type(findings, settings, &message.header);
}

/* ---- The file of a commit-msg hook ----------------------------------------------------------- */

semver_text message_without_comments(semver_text text)
{
    const char *editor = os_getenv("GIT_EDITOR");
    semver_text start = text;

    for (semver_text rest = text, line; text_take_line(&line, &rest);) {
        semver_text mark = line;

        text_take_while(&mark, ispunct);
        if (mark.length < line.length && text_is(mark, SCISSORS)) {
            text.length = (size_t)(line.data - text.data);
            break;
        }
    }
    /* Git tells a hook in this way that no editor ran. It then keeps a subject such as "#12 ...".
     */
    if (editor && !strcmp(editor, ":") && text_take(&start, "#") &&
        text_take_while(&start, isdigit).length)
        return text;

    struct process_result result =
        git_finish(git_start(GIT_ARGS("stripspace", "--strip-comments")), text);
    if (result.status)
        git_die(&result, "cannot read the message");
    return result.output;
}
