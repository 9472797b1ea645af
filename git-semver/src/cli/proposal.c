#include "cli/proposal.h"

#include <stdlib.h>
#include <string.h>

#include "history/walk.h"
#include "next/prerelease.h"
#include "output/explanation.h"
#include "util/suggest.h"

/* What reads as one depends on the settings, but no level has a digit. */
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
    struct counter counter;

    if (request->level != SEMVER_LEVEL_PRERELEASE || request->preid || !next->current ||
        next->current->spelling || !counter_read(&counter, next->current) ||
        counter.separator.length)
        return;
    say(LABEL_WARNING, "'%s' has no dot before its number, so '%s' starts a second count",
        next->current->name, next->name);
    say(LABEL_HINT, "to count on from it, add: --preid %.*s", TEXT_ARGS(counter.word));
}

/* Merges bring nothing of their own, so in git-flow the develop branch lacks nothing. */
static void warn_of_lacking_base(const struct view *view, const struct next *next)
{
    struct commit *tip = view->tip;
    struct commits lacking = {0};
    size_t count = 0;

    if (view->all && next->current && next->level != SEMVER_LEVEL_NONE)
        walk_range(&lacking, view->graph, JUST(&next->current->commit), JUST(&tip));
    for (size_t i = 0; i < lacking.count; i++)
        count += lacking.items[i]->parent_count < 2;
    free(lacking.items);
    if (!count)
        return;
    say(LABEL_WARNING, "'%s' would come after '%s', but lacks %zu of its commits", next->name,
        next->current->name, count);
    say(LABEL_HINT, "merge that first; or for a fix to an older release, leave out --all");
}

static _Noreturn void refuse(const struct proposal *proposal, const struct arguments *arguments)
{
    const struct next *next = proposal->next;
    struct buffer hints = {0};

    buffer_printf(&hints, "%s\n", next->way_out ? next->way_out : "");
    if (next->named_by)
        buffer_printf(&hints,
                      "to overrule the Release-As of commit %s, name a level or a version\n",
                      oid_short(&next->named_by->oid));
    if (next->free_version)
        buffer_printf(
            &hints, "or take the next free version: git semver %s %s%s%s\n",
            arguments->command->name, next->free_version,
            options_repeated(arguments, ~(TAKES(MESSAGE) | TAKES(COMPONENTS))),
            has_option(arguments, OPTION_COMPONENTS)
                ? arena_printf(" --component=%s", arena_shell_quote(proposal->view->series->name))
                : "");
    exit_with_error(EXIT_NO, next->obstacle, arena_take_buffer(&hints));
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
    struct view *view = context_view(&context, arguments);

    context_question(&context, view, request->stable);
    return (struct proposal){context, view, next_version(view, request)};
}

void proposal_review(const struct proposal *proposal, const struct arguments *arguments,
                     const struct next_request *request)
{
    const struct view *view = proposal->view;
    const struct next *next = proposal->next;

    view_warn(view);
    next_warn(view, next);
    if (has_option(arguments, OPTION_EXPLAIN)) {
        const struct strings *lines = next_explanation(view, next, SIZE_MAX);

        for (size_t i = 0; i < lines->count; i++)
            say(LABEL_NONE, "%s", lines->items[i]);
    }
    if (next->obstacle)
        refuse(proposal, arguments);
    warn_of_lacking_base(view, next);
    warn_of_second_counter(next, request);
    if (next->released)
        say(LABEL_WARNING, "'%s' is a pre-release of '%s', which exists already", next->name,
            next->released->name);
}

struct proposal propose(const struct arguments *arguments)
{
    struct next_request request = proposal_request(arguments);
    struct proposal proposal =
        proposal_make(context_open(arguments, NEED_REPOSITORY), arguments, &request);

    proposal_review(&proposal, arguments, &request);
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
    return arena_printf("nothing to release: %s%s",
                        next_explanation(proposal->view, proposal->next, 0)->items[0],
                        next_is_unknowable(proposal->view, proposal->next)
                            ? "; all are free-form, and tell no level"
                            : "");
}
