#include "cli/proposal.h"

#include <string.h>

#include "base/file.h"
#include "detect/maintenance.h"
#include "history/walk.h"
#include "next/prerelease.h"
#include "output/explanation.h"
#include "repo/porcelain.h"
#include "util/suggest.h"

/* Which words are versions depends on the settings, but no level has a digit. */
static bool is_version(const char *word)
{
    return word && strpbrk(word, "0123456789");
}

static semver_level read_level(const char *word)
{
    struct suggestion suggestion = {.typed = word};
    semver_level level = SEMVER_LEVEL_NONE;

    if (!word || !strcmp(word, "auto") || is_version(word))
        return SEMVER_LEVEL_NONE;
    if (!semver_level_parse(&level, NULL, word, strlen(word)) && level != SEMVER_LEVEL_NONE)
        return level;

    suggestion_offer(&suggestion, "auto");
    for (level = SEMVER_LEVEL_PATCH; semver_level_name(level); level++)
        suggestion_offer(&suggestion, semver_level_name(level));
    exit_with_error(
        EXIT_USAGE, arena_printf("unknown level '%s'", word),
        arena_printf("%sthe levels are auto, major, minor, patch, premajor, preminor, prepatch, "
                     "prerelease and release",
                     suggestion.nearest ? arena_printf("did you mean '%s'?\n", suggestion.nearest)
                                        : ""));
}

static const char *read_identifiers(const char *value, const char *option, semver_part part)
{
    semver_error error = {.message = "it is empty"};

    if (value && (!*value || semver_set(&(semver_version){0}, &error, part, value, strlen(value))))
        exit_with_error(EXIT_USAGE,
                        arena_printf("bad value '%s' for %s: %s", value, option, error.message),
                        "it takes letters, digits and '-', in parts joined by '.'");
    return value;
}

/* As in npm, the pre-release after "rc1" is "rc1.0", which is hardly what its maker meant. */
static void warn_of_second_counter(const struct next *next, const struct next_request *request)
{
    struct prerelease_counter counter;

    if (request->level != SEMVER_LEVEL_PRERELEASE || request->preid || !next->current ||
        next->current->spelling || !prerelease_counter_parse(&counter, next->current) ||
        counter.separator.length)
        return;
    say(LABEL_WARNING, "'%s' has no dot before its number, so '%s' starts a second count",
        next->current->name, next->name);
    say(LABEL_HINT, "to count on from it, add: --preid %.*s", TEXT_ARGS(counter.word));
}

/* Merge commits are not counted, so that in git-flow the develop branch lacks nothing. */
static void warn_of_lacking_base(const struct view *view, const struct next *next)
{
    struct commit *tip = view->tip;
    struct commits lacking = {0};
    size_t count = 0;

    if (view->all && next->current && next->level != SEMVER_LEVEL_NONE)
        walk_range(&lacking, view->graph, ONE_COMMIT(&next->current->commit), ONE_COMMIT(&tip));
    for (size_t i = 0; i < lacking.count; i++)
        count += lacking.items[i]->parent_count < 2;
    LIST_FREE(&lacking);
    if (!count)
        return;
    say(LABEL_WARNING, "'%s' would come after '%s', but lacks %zu of its commits", next->name,
        next->current->name, count);
    say(LABEL_HINT, "merge that first; or for a fix to an older release, leave out --all");
}

static _Noreturn void exit_with_next_error(const struct proposal *proposal,
                                           const struct arguments *arguments)
{
    const struct next *next = proposal->next;
    struct buffer hints = {0};

    buffer_printf(&hints, "%s\n", next->hint ? next->hint : "");
    if (next->named_by)
        buffer_printf(&hints,
                      "to overrule the Release-As of commit %s, name a level or a version\n",
                      oid_short(&next->named_by->oid));
    if (next->free_version)
        buffer_printf(
            &hints, "or take the next free version: git semver %s %s%s%s\n",
            arguments->command->name, next->free_version,
            options_format_for_hint(arguments, ~(TAKES(MESSAGE) | TAKES(COMPONENTS))),
            has_option(arguments, OPTION_COMPONENTS)
                ? arena_printf(" --component=%s", arena_shell_quote(proposal->view->series->name))
                : "");
    exit_with_error(EXIT_NO, next->error, arena_take_buffer(&hints));
}

struct next_request proposal_request(const struct arguments *arguments)
{
    if (has_option(arguments, OPTION_PUSH) && operand(arguments, 0) &&
        text_is_one_of(text_of(operand(arguments, 0)), "origin upstream"))
        exit_with_error(EXIT_USAGE, arena_printf("unknown level '%s'", operand(arguments, 0)),
                        arena_printf("to name the remote: --push=%s", operand(arguments, 0)));

    struct next_request request = {
        read_level(operand(arguments, 0)),
        is_version(operand(arguments, 0)) ? operand(arguments, 0) : NULL,
        read_identifiers(option_value(arguments, OPTION_PREID), "--preid", SEMVER_PART_PRERELEASE),
        read_identifiers(option_value(arguments, OPTION_BUILD), "--build", SEMVER_PART_BUILD),
        has_option(arguments, OPTION_STABLE),
        NULL,
    };

    if (request.level == SEMVER_LEVEL_RELEASE && request.preid)
        exit_with_error(EXIT_USAGE, "'release' ends a pre-release, so it takes no --preid", NULL);
    return request;
}

struct proposal proposal_make(struct context context, const struct arguments *arguments,
                              const struct next_request *request)
{
    const struct view *view = context_view(&context, arguments);

    warn_if_settings_mismatch_tags(&context, view, request->stable);
    return (struct proposal){context, view, next_version(view, request)};
}

void proposal_report(const struct proposal *proposal, const struct arguments *arguments,
                     const struct next_request *request)
{
    const struct view *view = proposal->view;
    const struct next *next = proposal->next;

    print_view_warnings(view);
    next_warn(view, next);
    if (has_option(arguments, OPTION_EXPLAIN)) {
        const struct strings *lines = next_explanation(view, next, SIZE_MAX);

        for (size_t i = 0; i < lines->count; i++)
            say(LABEL_NONE, "%s", lines->items[i]);
    }
    if (next->error)
        exit_with_next_error(proposal, arguments);
    warn_of_lacking_base(view, next);
    warn_of_second_counter(next, request);
    if (next->released)
        say(LABEL_WARNING, "'%s' is a pre-release of '%s', which exists already", next->name,
            next->released->name);
}

struct proposal proposal_from_arguments(const struct arguments *arguments)
{
    struct next_request request = proposal_request(arguments);
    struct proposal proposal =
        proposal_make(context_open(arguments, NEED_REPOSITORY), arguments, &request);

    proposal_report(&proposal, arguments, &request);
    return proposal;
}

void proposal_write(struct buffer *out, const struct arguments *arguments,
                    const struct proposal *proposal)
{
    const struct next *next = proposal->next;
    bool is_current = next->level == SEMVER_LEVEL_NONE && next->current;
    struct record record =
        record_of_version(next->name, naming_prefix(next->naming, next->current), &next->version,
                          is_current ? next->current->commit : proposal->view->tip);

    record_add_string(&record, "previous", next->current ? next->current->name : NULL);
    record_add_string(&record, "level", semver_level_name(next->level));
    write_record(out, arguments, &record, "%(tag)");
}

const char *proposal_why_nothing(const struct proposal *proposal)
{
    const struct changes *changes = proposal->next->changes;
    const char *remark = "";

    if (next_cannot_tell_level(proposal->view, proposal->next))
        remark = changes->conventional ? "; the free-form ones tell no level"
                                       : "; all are free-form, and tell no level";
    return arena_printf("nothing to release: %s%s",
                        next_explanation(proposal->view, proposal->next, 0)->items[0], remark);
}

/* ---- Components ------------------------------------------------------------------------------ */

struct proposals *components_open(const struct context *context, const struct arguments *arguments)
{
    struct proposals *components = arena_alloc(1, sizeof *components);

    for (size_t i = 0; i < context->settings->components.count; i++) {
        struct proposal proposal = {.context = *context};

        proposal.context.series = &context->settings->components.items[i];
        proposal.view = context_view(&proposal.context, arguments);
        ARENA_PUSH(components, proposal);
    }
    return components;
}

static const struct next *decide(const struct view *view, struct next_request request)
{
    const struct tag *current = view_current(view, request.stable);

    if (request.level && !view_distance(view, current ? current->commit : NULL))
        request.level = SEMVER_LEVEL_NONE;
    return next_version(view, &request);
}

/* Each round propagates the releases one step further along dependsOn. */
void components_compute_next(struct proposals *components, struct next_request request)
{
    const char **due = arena_alloc(components->count, sizeof *due);

    request.pending_tags = due;
    for (bool changed = true; changed;) {
        changed = false;
        for (size_t i = 0; i < components->count; i++) {
            struct proposal *component = &components->items[i];

            if (!component->view || (component->next && !component->view->series->depends_on.count))
                continue;

            const struct next *next = component->next = decide(component->view, request);
            if (next->level != SEMVER_LEVEL_NONE && !next->error && !due[i]) {
                due[i] = next->name;
                changed = true;
            }
        }
    }
}

/* ---- Creating the tag ------------------------------------------------------------------------ */

semver_text tag_message_from_options(const struct arguments *arguments)
{
    const struct strings *paragraphs = &arguments->given[OPTION_MESSAGE];
    const char *file = option_value(arguments, OPTION_FILE);
    struct buffer message = {0};

    options_forbid_together(arguments, OPTION_MESSAGE, OPTION_FILE);
    if (file) {
        file_read_operand(&message, file);
        text_decode(&message);
    }
    for (size_t i = 0; i < paragraphs->count; i++)
        buffer_printf(&message, "%s%s", i ? "\n\n" : "", paragraphs->items[i]);
    if (message.length && memchr(message.data, '\0', message.length))
        die_with_hints(arena_printf("cannot take the message from '%s': it holds a NUL byte", file),
                       "save it as UTF-8");

    semver_text text = text_of(arena_take_buffer(&message));
    if (file && !text_trim(text).length)
        die_with_hints(arena_printf("the message in '%s' is empty", file),
                       "check the command that wrote it");
    return paragraphs->count || file ? text : (semver_text){0};
}

void proposal_require_commit(const struct proposal *proposal)
{
    if (!proposal->view->tip)
        exit_with_error(EXIT_NO, "nothing to release: there is no commit to tag",
                        "make a commit first");
}

static void exit_if_tag_rests_on_guess(struct tag_mismatch mismatch, const struct next *next)
{
    const struct tag *tag = &next->tag;
    static const char hint[] =
        "no tag was made; settle it as above, starting with: git semver init --dry-run";

    if (mismatch.kind == MISMATCH_GUESSED)
        exit_with_error(EXIT_NO, arena_printf("refusing to make '%s' on a guess", tag->name), hint);
    if (mismatch.kind == MISMATCH_SUPERSEDED)
        exit_with_error(EXIT_NO,
                        arena_printf("refusing to make '%s', which does not follow '%s'", tag->name,
                                     mismatch.tag->name),
                        hint);
    if (mismatch.kind == MISMATCH_RENAMED && !next->is_named)
        exit_with_error(EXIT_NO,
                        arena_printf("refusing to start again at '%s' after '%s'", tag->name,
                                     mismatch.tag->name),
                        "no tag was made; if that version is meant, name it");
    if (mismatch.kind && mismatch.kind != MISMATCH_RENAMED && tag_compare(tag, mismatch.tag) <= 0)
        exit_with_error(EXIT_NO,
                        arena_printf("refusing to make '%s', which is not above '%s'", tag->name,
                                     mismatch.tag->name),
                        hint);
}

void proposal_require_clear_level(const struct proposal *proposal)
{
    const struct change *miss = next_deciding_near_miss(proposal->view, proposal->next);

    if (miss)
        exit_with_error(
            EXIT_NO,
            arena_printf("cannot tell the level: commit %s may be a breaking change",
                         oid_short(&miss->commit->oid)),
            arena_printf("no tag was made; name the level, or settle it in the settings\n"
                         "if it is not breaking: %s",
                         commit_level_command(proposal->view, miss->commit, miss->level)));
}

void proposal_require_taggable(const struct proposal *proposal)
{
    proposal_require_commit(proposal);
    exit_if_tag_rests_on_guess(proposal->context.mismatch, proposal->next);
    proposal_require_clear_level(proposal);

    const struct tag *passed = maintenance_passed_release(proposal->view, proposal->next);
    if (passed)
        exit_with_error(EXIT_NO,
                        arena_printf("refusing to make '%s' without the commits of '%s'",
                                     proposal->next->name, passed->name),
                        "no tag was made; if that version is meant, name it or its level");
}

struct transaction *transaction_for_new_tags(const struct context *context,
                                             const struct arguments *arguments)
{
    struct transaction *transaction = context_transaction(context, CALLER_TAG);

    transaction->will_sign =
        has_option(arguments, OPTION_SIGN) ||
        (!arguments->is_negated[OPTION_SIGN] && repo_signs_tags(context->repo));
    return transaction;
}

void proposal_warn_if_released(const struct proposal *proposal)
{
    const struct tag *current = proposal->next->current;

    if (current && current->commit == proposal->view->tip &&
        !semver_is_prerelease(&current->version) && !proposal->next->dependencies.count)
        say(LABEL_WARNING, "this commit is released already, as '%s'", current->name);
}
