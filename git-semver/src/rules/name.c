/* name: a tag is a version, or is allowed by a glob. */
#include "rules/hints.h"
#include "tags/misnamed.h"
#include "tags/name_parts.h"

/* Returns the naming of the series that the tag was most likely meant for. */
static const struct naming *likely_naming(const struct settings *settings, const char *name)
{
    const struct naming *naming = &settings->main.naming;
    size_t closest = 0;

    for (size_t i = 0; i < settings->components.count; i++) {
        size_t affinity = misnamed_prefix_match(&settings->components.items[i].naming, name);

        if (affinity > closest) {
            naming = &settings->components.items[i].naming;
            closest = affinity;
        }
    }
    return naming;
}

void check_name(const struct tag_check *check)
{
    const struct transaction *transaction = check->transaction;
    bool name_only = transaction->caller == CALLER_VALIDATE;
    bool deleted = is_being_pushed(check) && oid_is_zero(&check->update->after);

    if (check->state || deleted || check->update->is_symbolic ||
        glob_matches_any(&transaction->settings->allowed, check->name))
        return;

    const struct naming *naming = likely_naming(transaction->settings, check->name);
    const char *likely = misnamed_correction(naming, check->name);
    const char *prefix = naming_is_explicit(naming) ? NULL : misnamed_prefix(check->name);
    struct buffer hints = {0};
    struct name_parts parts;

    if (likely)
        buffer_printf(&hints, "did you mean '%s'?\n", likely);
    if (!name_only)
        buffer_printf(&hints, "%s\n",
                      likely ? hint_to_rename(check, likely) : hint_to_delete(check));
    if (prefix)
        buffer_printf(&hints, "if all versions are named like this: git config semver.prefix %s\n",
                      arena_shell_quote(prefix));
    /* A name given to `validate` may be any text, so it is not suggested as a glob. */
    buffer_printf(&hints, "to permit %s%s: git config --add %ssemver.allow %s",
                  name_only ? "other tags" : "it", hint_server_suffix(check),
                  !name_only && *check->name == '-' ? "-- " : "",
                  name_only ? "'<glob>'" : arena_shell_quote(check->name));
    if (!naming_is_explicit(naming) && name_parts_parse(&parts, check->name) && parts.count > 1)
        buffer_add_string(&hints,
                          "\nfor settings that fit the existing tags: git semver init --dry-run");
    rule_broken(check, arena_take_buffer(&hints), "is not a semantic version: %s",
                misnamed_reason(naming, check->name));
}
