#include "abi/compare/diff_state.h"

#include <string.h>

#include "base/glob.h"

/* "struct <point>.x" is "struct point.x" to a reader. */
static const char *readable(const char *key)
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

/* To ignore a type is to ignore its members. */
static bool is_ignored(const struct strings *globs, const char *name)
{
    for (size_t length = strlen(name); globs->count && length; length--)
        if ((!name[length] || name[length] == '.' || !strncmp(name + length, "::", 2)) &&
            matches_any(globs, arena_copy((semver_text){name, length})))
            return true;
    return false;
}

static bool was_just_said(const struct differences *found, const char *message)
{
    for (size_t i = found->count; i-- && found->count - i <= 2;)
        if (!strcmp(found->items[i].message, message))
            return true;
    return false;
}

void report(struct comparison *comparison, enum difference_kind kind, const struct fact *old,
            const struct fact *new, const char *format, ...)
{
    const struct fact *fact = old ? old : new;
    const char *subject = readable(fact->key);
    const char *name = strchr(subject, ' ') + 1;
    va_list arguments;

    if (fact_is_member(fact))
        subject = arena_printf("member %s", name);
    if (fact_is(fact, "inline"))
        subject = arena_printf("inline function %s", name);
    if (fact_is(fact, "method"))
        name = signature_of(name).result;
    if (fact_is(fact, "symbol")) {
        const char *declaration = symbol_value_of(fact->value).declaration;

        subject = declaration ? arena_printf("%s (%s)", subject, declaration) : subject;
        name = declaration ? declaration : arena_copy((semver_text){name, strcspn(name, "@")});
    }
    va_start(arguments, format);
    const char *message = arena_printf("%s %s", subject, arena_vprintf(format, arguments));
    va_end(arguments);
    if (!is_ignored(comparison->ignored, name) && !matches_any(comparison->ignored, subject) &&
        !was_just_said(comparison->found, message))
        PUSH(comparison->found, ((struct difference){kind, name, message, old ? old->value : NULL,
                                                     new ? new->value : NULL}));
}

const struct fact *account_for(struct comparison *comparison, const struct fact *new)
{
    if (new)
        comparison->is_accounted_for[new - comparison->new->facts.items] = true;
    return new;
}

const struct fact *find_named(const struct dump *dump, const char *kinds, const char *name)
{
    const struct fact *found = NULL;
    struct buffer key = {0};

    for (semver_text rest = text_of(kinds), kind; !found && text_take_until(&kind, &rest, ' ');) {
        buffer_truncate(&key, 0);
        buffer_add(&key, kind.data, kind.length);
        buffer_add_char(&key, ' ');
        buffer_add_string(&key, name);
        found = dump_find(dump, key.data);
    }
    buffer_free(&key);
    return found;
}

bool is_unlinked(const struct comparison *comparison, const char *name)
{
    for (size_t i = 0; i < comparison->unlinked.count; i++)
        if (!strcmp(comparison->unlinked.items[i], name))
            return true;
    return false;
}

void compare_types(struct comparison *comparison, enum difference_kind kind, const struct fact *old,
                   const struct fact *new, const char *old_type, const char *new_type)
{
    unsigned change =
        types_compare(old_type, new_type, &comparison->renamings, fact_is(old, "variable"));

    if (change)
        report(comparison, change & TYPE_DIFFERS ? kind : DIFFERENCE_SOURCE, old, new,
               "changed from '%s' to '%s'", old_type, new_type);
}

void compare_access(struct comparison *comparison, const struct fact *old, const struct fact *new,
                    enum access before, enum access after)
{
    static const char *const names[] = {
        [ACCESS_PUBLIC] = "public", [ACCESS_PROTECTED] = "protected", [ACCESS_PRIVATE] = "private"};

    if (after != before)
        report(comparison, after > before ? DIFFERENCE_SOURCE : DIFFERENCE_ADDITION, old, new,
               "is now %s", names[after]);
}
