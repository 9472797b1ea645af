#include "settings/settings.h"

#include <string.h>

#include "base/report.h"

const struct commit_message *settings_commit_message(const struct settings *settings)
{
    static struct commit_message standard;

    if (!standard.count)
        commit_message_parse(&standard, DEFAULT_COMMIT_MESSAGE, NULL);
    return settings->commit_message.count ? &settings->commit_message : &standard;
}

struct series *settings_component(const struct settings *settings, const char *name)
{
    for (size_t i = 0; i < settings->components.count; i++)
        if (!strcmp(settings->components.items[i].name, name))
            return &settings->components.items[i];
    return NULL;
}

const struct series *settings_find_series(struct tag *out, const struct settings *settings,
                                          const char *name)
{
    for (size_t i = 0; i < settings->components.count; i++)
        if (naming_parse(out, &settings->components.items[i].naming, name))
            return &settings->components.items[i];
    return naming_parse(out, &settings->main.naming, name) ? &settings->main : NULL;
}

bool series_parse_version(semver_version *out, const struct series *series, const char *word,
                          const char **error)
{
    struct tag tag;
    semver_error cause;

    if (naming_parse(&tag, &series->naming, word)) {
        *out = tag.version;
        return true;
    }
    if (series->naming.prefix && naming_matches_prefix(&series->naming, word))
        word += strlen(series->naming.prefix);
    if (semver_parse_as(out, &cause, word, strlen(word), SEMVER_DIALECT_NPM, 0))
        return set_error(error, arena_copy(text_of(cause.message)));
    return true;
}

bool settings_is_ignored(const struct settings *settings, const char *name)
{
    for (size_t i = 0; i < settings->components.count; i++) {
        const struct naming *naming = &settings->components.items[i].naming;

        if (naming_matches_prefix(naming, name) && glob_matches_any(&naming->ignored, name))
            return true;
    }
    return glob_matches_any(&settings->main.naming.ignored, name);
}

static const char *config_command(const struct repo *repo, const char *option, const char *key,
                                  const char *value)
{
    const char *file = repo->work_tree ? arena_printf("%s" SETTINGS_FILE, repo->work_tree) : NULL;

    return arena_printf("git config%s%s%s %s %s", file ? " --file " : "",
                        file ? arena_shell_quote(file) : "", option, arena_shell_quote(key),
                        arena_shell_quote(value));
}

const char *settings_config_command(const struct repo *repo, const char *key, const char *value)
{
    return config_command(repo, "", key, value);
}

const char *settings_config_add_command(const struct repo *repo, const char *key, const char *value)
{
    return config_command(repo, " --add", key, value);
}

void settings_die_bad_value(const struct config_entry *entry, const char *takes)
{
    const char *hint = arena_printf("it takes %s", takes);

    if (!entry->value)
        die_with_hints(arena_printf("missing value for '%s' %s", entry->key, entry->origin), hint);
    die_with_hints(
        arena_printf("bad value '%s' for '%s' %s", entry->value, entry->key, entry->origin), hint);
}

void settings_warn_unknown(struct settings *settings, const struct config_entry *entry,
                           const char *nearest)
{
    ARENA_PUSH(&settings->warnings,
               arena_printf("unknown setting '%s' %s%s", entry->key, entry->origin,
                            nearest ? arena_printf("; did you mean '%s'?", nearest) : ""));
}
