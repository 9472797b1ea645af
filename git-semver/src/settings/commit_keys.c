#include "settings/commit_keys.h"

#include <ctype.h>
#include <string.h>

#include "base/report.h"

static semver_level level_value(const struct config_entry *entry)
{
    for (semver_level level = SEMVER_LEVEL_NONE; level <= SEMVER_LEVEL_MAJOR; level++)
        if (entry->value && text_is_ignoring_case(text_of(entry->value), semver_level_name(level)))
            return level;
    settings_reject(entry, "major, minor, patch or none");
}

/* "feat", "feat(api)", "*" or "*(api)". */
static struct type_rule rule_for(semver_text name)
{
    struct type_rule rule = {.type = arena_copy(name)};
    semver_text type;

    if (name.data[name.length - 1] == ')' && text_take_until(&type, &name, '(') && name.length) {
        name.length--;
        rule.type = arena_copy(type);
        rule.scope = arena_copy(text_trim(name));
    }
    return rule;
}

/* A shorter id would soon be that of another commit too. */
static void add_correction(struct settings *settings, const struct config_entry *entry,
                           semver_text id)
{
    semver_text rest = id;

    if (text_take_while(&rest, isxdigit).length < 7 || rest.length)
        die_with_hints(
            arena_printf("bad commit '%.*s' in '%s' %s", TEXT_ARGS(id), entry->key, entry->origin),
            "it takes 7 or more digits of the commit's id, as 'git log' shows it");
    PUSH(&settings->corrections, ((struct correction){arena_copy(id), level_value(entry)}));
}

bool commit_keys_apply(struct settings *settings, const struct config_entry *entry,
                       semver_text subsection, const char *name)
{
    semver_text word = {0};

    if (!text_take_until(&word, &subsection, '.') || !subsection.length)
        return false;
    if (text_is_ignoring_case(word, "commit") && !strcmp(name, "level")) {
        add_correction(settings, entry, subsection);
        return true;
    }
    if (!text_is_ignoring_case(word, "type"))
        return false;

    struct type_rule rule = rule_for(subsection);
    if (!strcmp(name, "level")) {
        rule.level = level_value(entry);
        PUSH(&settings->levels, rule);
        return true;
    }
    if (strcmp(name, "section") != 0)
        return false;
    if (!entry->value || !text_trim(text_of(entry->value)).length)
        settings_reject(entry, "the title of a section of the notes, or none");
    rule.section = text_is_ignoring_case(text_of(entry->value), "none") ? NULL : entry->value;
    PUSH(&settings->sections, rule);
    return true;
}
