#include "settings/types.h"

#include <string.h>

#include "base/glob.h"

static semver_text type_of(const struct header *header)
{
    return header_is_revert(header) ? text_of("revert") : header->type;
}

/* Returns how specifically the rule matches, or 0 if it does not. */
static int fit_of(const struct type_rule *rule, semver_text type, semver_text scope)
{
    bool any_type = !strcmp(rule->type, "*");

    if ((!any_type && !text_is_ignoring_case(type, rule->type)) ||
        (rule->scope && !text_is_ignoring_case(scope, rule->scope)))
        return 0;
    return 1 + !any_type + 2 * (rule->scope != NULL);
}

const struct type_rule *type_rule_for(const struct type_rules *rules, const struct header *header)
{
    const struct type_rule *found = NULL;
    semver_text type = type_of(header);
    semver_text line = header->line;
    int best = 1;

    /* No rule is meant for the commit that follows a release. */
    if (text_take(&line, DEV_COMMIT_SUBJECT))
        return NULL;
    for (size_t i = 0; i < rules->count; i++) {
        int fit = fit_of(&rules->items[i], type, header->scope);

        if (fit >= best) {
            found = &rules->items[i];
            best = fit;
        }
    }
    return found;
}

semver_level header_level(const struct settings *settings, const struct header *header)
{
    const struct type_rule *rule = type_rule_for(&settings->levels, header);

    if (header->breaking)
        return SEMVER_LEVEL_MAJOR;
    /* '*' skips "chore(release)", or each release commit would call for another release. */
    if (!rule || (!strcmp(rule->type, "*") && text_is(header->type, "chore") &&
                  text_is(header->scope, "release")))
        return SEMVER_LEVEL_NONE;
    return rule->level;
}

static bool names_type(const struct type_rules *rules, semver_text type)
{
    for (size_t i = 0; i < rules->count; i++)
        if (text_is_ignoring_case(type, rules->items[i].type))
            return true;
    return false;
}

bool header_is_known(const struct settings *settings, const struct header *header)
{
    return header_is_standard(header) || names_type(&settings->levels, header->type) ||
           names_type(&settings->sections, header->type);
}

struct author author_parse(semver_text identity)
{
    struct author author = {0};

    text_take_until(&author.name, &identity, '<');
    text_take_until(&author.email, &identity, '>');
    author.name = text_trim(author.name);
    return author;
}

/* As a glob, "*[bot]" would match every name that ends in 'b', 'o' or 't'. */
static bool matches_author(const char *value, semver_text text)
{
    struct buffer glob = {0};
    struct buffer name = {0};

    for (semver_text rest = text_of(value); rest.length;) {
        if (text_take(&rest, "[bot]") || text_take(&rest, "\\[bot]")) {
            buffer_add_string(&glob, "\\[bot]");
        } else {
            buffer_add_char(&glob, *rest.data);
            rest = text_after(rest, 1);
        }
    }
    buffer_add(&name, text.data, text.length);
    buffer_add_char(&glob, '\0');
    buffer_add_char(&name, '\0');

    bool matches = text_is_ignoring_case(text, value) || glob_matches(glob.data, name.data);
    buffer_free(&glob);
    buffer_free(&name);
    return matches;
}

bool settings_ignore_author(const struct settings *settings, semver_text identity)
{
    for (size_t i = 0; i < settings->ignored_authors.count; i++) {
        const char *value = settings->ignored_authors.items[i];
        struct author author = author_parse(identity);

        if ((author.name.length && matches_author(value, author.name)) ||
            (author.email.length && matches_author(value, author.email)))
            return true;
    }
    return false;
}

bool settings_commit_level(semver_level *out, const struct settings *settings,
                           const struct oid *commit)
{
    for (size_t i = settings->level_overrides.count; i--;) {
        if (oid_starts_with(commit, text_of(settings->level_overrides.items[i].id))) {
            *out = settings->level_overrides.items[i].level;
            return true;
        }
    }
    return false;
}

semver_level level_for_base(const struct settings *settings, const semver_version *base,
                            semver_level level)
{
    if (level == SEMVER_LEVEL_MAJOR && !semver_is_stable(base) && !settings->leave_zero)
        return SEMVER_LEVEL_MINOR;
    return level;
}
