/* name: a tag is a version, or is allowed by a glob. */
#include "rules/hints.h"
#include "tags/misnamed.h"
#include "tags/name_parts.h"

/* That of the series which the name was most likely meant for. */
static const struct naming *likely_naming(const struct settings *settings, const char *name)
{
    const struct naming *naming = &settings->main.naming;
    size_t closest = 0;

    for (size_t i = 0; i < settings->components.count; i++) {
        size_t affinity = misnamed_affinity(&settings->components.items[i].naming, name);

        if (affinity > closest) {
            naming = &settings->components.items[i].naming;
            closest = affinity;
        }
    }
    return naming;
}

void check_name(const struct subject *subject)
{
    const struct transaction *transaction = subject->transaction;
    bool only_named = transaction->caller == CALLER_VALIDATE;
    bool deleted = is_being_pushed(subject) && oid_is_zero(&subject->update->after);

    if (subject->state || deleted || subject->update->is_symbolic ||
        matches_any(&transaction->settings->allowed, subject->name))
        return;

    const struct naming *naming = likely_naming(transaction->settings, subject->name);
    const char *likely = misnamed_correction(naming, subject->name);
    const char *prefix = naming_is_explicit(naming) ? NULL : misnamed_prefix(subject->name);
    struct buffer hints = {0};
    struct shape shape;

    if (likely)
        buffer_printf(&hints, "did you mean '%s'?\n", likely);
    if (!only_named)
        buffer_printf(&hints, "%s\n",
                      likely ? hint_to_rename(subject, likely) : hint_to_drop(subject));
    if (prefix)
        buffer_printf(&hints, "if all versions are named like this: git config semver.prefix %s\n",
                      arena_shell_quote(prefix));
    /* A name that is only asked about may be any text, and so is no glob for itself. */
    buffer_printf(&hints, "to permit %s%s: git config --add %ssemver.allow %s",
                  only_named ? "other tags" : "it", on_the_server(subject),
                  !only_named && *subject->name == '-' ? "-- " : "",
                  only_named ? "'<glob>'" : arena_shell_quote(subject->name));
    if (!naming_is_explicit(naming) && shape_read(&shape, subject->name) && shape.count > 1)
        buffer_add_string(&hints,
                          "\nfor settings that fit the existing tags: git semver init --dry-run");
    rule_broken(subject, arena_take_buffer(&hints), "is not a semantic version: %s",
                misnamed_reason(naming, subject->name));
}
