#include "abi/compare/diff_state.h"

#include <string.h>

#include "base/glob.h"

/* Turns the key "struct <point>.x" into "struct point.x" for a message. */
static const char *readable_key(const char *key)
{
    const char *name = strchr(key, ' ') + 1;
    struct buffer text = {0};

    if (*name != '<')
        return key;
    for (; *key; key++)
        if (*key != '<' && *key != '>')
            buffer_add_char(&text, *key);
    return arena_take_buffer(&text);
}

/* Ignoring a type also ignores its members. */
static bool is_ignored(const struct strings *globs, const char *name)
{
    for (size_t length = strlen(name); globs->count && length; length--)
        if ((!name[length] || name[length] == '.' || !strncmp(name + length, "::", 2)) &&
            glob_matches_any(globs, arena_copy((semver_text){name, length})))
            return true;
    return false;
}

static bool repeats_recent_message(const struct differences *found, const char *message)
{
    for (size_t i = found->count; i-- && found->count - i <= 2;)
        if (!strcmp(found->items[i].message, message))
            return true;
    return false;
}

void diff_report(struct diff_state *state, enum difference_kind kind, const struct fact *old,
                 const struct fact *new, const char *format, ...)
{
    const struct fact *fact = old ? old : new;
    const char *subject = readable_key(fact->key);
    const char *name = strchr(subject, ' ') + 1;
    va_list arguments;

    if (fact_is_member(fact))
        subject = arena_printf("member %s", name);
    if (fact_is(fact, "inline"))
        subject = arena_printf("inline function %s", name);
    if (fact_is(fact, "method"))
        name = signature_parse(name).result;
    if (fact_is(fact, "symbol")) {
        const char *declaration = symbol_value_parse(fact->value).declaration;

        subject = declaration ? arena_printf("%s (%s)", subject, declaration) : subject;
        name = declaration ? declaration : arena_copy((semver_text){name, strcspn(name, "@")});
    }
    va_start(arguments, format);
    const char *message = arena_printf("%s %s", subject, arena_vprintf(format, arguments));
    va_end(arguments);
    if (!is_ignored(state->ignored, name) && !glob_matches_any(state->ignored, subject) &&
        !repeats_recent_message(state->found, message))
        ARENA_PUSH(state->found, ((struct difference){kind, name, message, old ? old->value : NULL,
                                                      new ? new->value : NULL}));
}

const struct fact *diff_mark_matched(struct diff_state *state, const struct fact *new)
{
    if (new)
        state->is_matched[new - state->new->facts.items] = true;
    return new;
}

bool diff_symbol_is_removed(const struct diff_state *state, const char *name)
{
    for (size_t i = 0; i < state->removed_symbols.count; i++)
        if (!strcmp(state->removed_symbols.items[i], name))
            return true;
    return false;
}

void diff_report_type_change(struct diff_state *state, enum difference_kind kind,
                             const struct fact *old, const struct fact *new, const char *old_type,
                             const char *new_type)
{
    unsigned change =
        types_compare(old_type, new_type, &state->renamings, fact_is(old, "variable"));

    if (change)
        diff_report(state, change & TYPE_DIFFERS ? kind : DIFFERENCE_SOURCE, old, new,
                    "changed from '%s' to '%s'", old_type, new_type);
}

void diff_report_access_change(struct diff_state *state, const struct fact *old,
                               const struct fact *new, enum access before, enum access after)
{
    static const char *const names[] = {
        [ACCESS_PUBLIC] = "public", [ACCESS_PROTECTED] = "protected", [ACCESS_PRIVATE] = "private"};

    if (after != before)
        diff_report(state, after > before ? DIFFERENCE_SOURCE : DIFFERENCE_ADDITION, old, new,
                    "is now %s", names[after]);
}
