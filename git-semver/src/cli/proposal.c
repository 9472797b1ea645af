#include "cli/proposal.h"

#include <string.h>

#include "output/changes.h"
#include "release/prerelease.h"
#include "support/suggest.h"

static semver_level read_level(const char *word)
{
    struct suggestion suggestion = {.typed = word};
    semver_level level = SEMVER_LEVEL_NONE;

    if (!word || !strcmp(word, "auto"))
        return SEMVER_LEVEL_NONE;
    if (!semver_level_parse(&level, NULL, word, strlen(word)) && level != SEMVER_LEVEL_NONE)
        return level;

    suggestion_offer(&suggestion, "auto");
    for (level = SEMVER_LEVEL_PATCH; semver_level_name(level); level++)
        suggestion_offer(&suggestion, semver_level_name(level));
    fail(EXIT_USAGE,
         keep_printf("%sthe levels are auto, major, minor, patch, premajor, preminor, prepatch, "
                     "prerelease and release",
                     suggestion.nearest ? keep_printf("did you mean '%s'?\n", suggestion.nearest)
                                        : ""),
         "unknown level '%s'", word);
}

static const char *read_identifiers(const char *value, const char *option, semver_part part)
{
    semver_error error = {.message = "it is empty"};

    if (value && (!*value || semver_set(&(semver_version){0}, &error, part, value, strlen(value))))
        fail(EXIT_USAGE, "it takes letters, digits and '-', in parts joined by '.'",
             "bad value '%s' for %s: %s", value, option, error.message);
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

struct proposal propose(const struct arguments *arguments)
{
    struct next_request request = {
        read_level(operand(arguments, 0)),
        read_identifiers(option_value(arguments, OPTION_PREID), "--preid", SEMVER_PART_PRERELEASE),
        read_identifiers(option_value(arguments, OPTION_BUILD), "--build", SEMVER_PART_BUILD),
        has_option(arguments, OPTION_STABLE),
    };

    if (request.level == SEMVER_LEVEL_RELEASE && request.preid)
        fail(EXIT_USAGE, NULL, "'release' ends a pre-release, so it takes no --preid");

    struct context context = context_open(arguments, NEED_REPOSITORY);
    struct view *view = context_view(&context, arguments);

    context_question(&context, view, request.stable);

    const struct next *next = next_version(view, &request);

    view_warn(view);
    warn_of_near_misses(view, next->changes);
    if (has_option(arguments, OPTION_EXPLAIN)) {
        const struct strings *lines = next_explanation(view, next, SIZE_MAX);

        for (size_t i = 0; i < lines->count; i++)
            say(LABEL_NONE, "%s", lines->items[i]);
    }
    if (next->obstacle)
        fail(EXIT_NO, next->way_out, "%s", next->obstacle);
    warn_of_second_counter(next, &request);
    if (next->released)
        say(LABEL_WARNING, "'%s' is a pre-release of '%s', which exists already", next->name,
            next->released->name);
    return (struct proposal){context, view, next};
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
    return keep_printf("nothing to release: %s%s",
                       next_explanation(proposal->view, proposal->next, 0)->items[0],
                       next_is_unknowable(proposal->view, proposal->next)
                           ? "; all are free-form, and tell no level"
                           : "");
}
