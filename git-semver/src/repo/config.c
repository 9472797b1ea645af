#include "repo/config.h"

#include <stdlib.h>
#include <string.h>

struct process *config_start(void)
{
    return git_start(GIT_ARGS("config", "-z", "--show-scope", "--show-origin", "--list"));
}

/* Takes "KEY\nVALUE\0" or "KEY\0". */
static bool take_entry(struct config_entry *out, semver_text *rest)
{
    semver_text pair;
    semver_text key;

    if (!text_take_until(&pair, rest, '\0'))
        return false;

    bool has_value = memchr(pair.data, '\n', pair.length);
    if (!text_take_until(&key, &pair, '\n'))
        return false;
    out->key = arena_copy(key);
    out->value = has_value ? arena_copy(pair) : NULL;
    return true;
}

void config_finish(struct config *out, struct process *process)
{
    struct process_result result = git_finish(process, text_of(""));
    struct config_entry entry;
    semver_text scope;
    semver_text origin;

    if (result.status)
        git_die(&result, NULL);
    while (text_take_until(&scope, &result.output, '\0') &&
           text_take_until(&origin, &result.output, '\0') && take_entry(&entry, &result.output)) {
        entry.scope = arena_copy(scope);
        entry.origin = text_take(&origin, "file:") ? arena_printf("in '%.*s'", TEXT_ARGS(origin))
                                                   : "on the command line";
        ARENA_PUSH(out, entry);
    }
}

const struct config_entry *config_find(const struct config *config, const char *key)
{
    for (size_t i = config->count; i--;)
        if (!strcmp(config->items[i].key, key))
            return &config->items[i];
    return NULL;
}

bool config_parse_bool(bool *out, const struct config_entry *entry)
{
    static const char *const words[] = {"false", "true", "no", "yes", "off", "on", ""};
    const char *value = entry->value ? entry->value : "true";
    char *end = NULL;

    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (text_is_ignoring_case(text_of(value), words[i])) {
            *out = i % 2;
            return true;
        }
    }
    *out = strtol(value, &end, 10) != 0;
    return !*end;
}

bool config_is_true(const struct config *config, const char *key)
{
    const struct config_entry *entry = config_find(config, key);
    bool value = false;

    return entry && config_parse_bool(&value, entry) && value;
}
