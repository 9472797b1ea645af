#include <stdlib.h>
#include <string.h>

#include "abi/comparison.h"
#include "base/glob.h"
#include "support/json.h"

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
    return keep_buffer(&text);
}

/* To ignore a type is to ignore its members. */
static bool is_ignored(const struct strings *globs, const char *name)
{
    for (size_t length = strlen(name); globs->count && length; length--)
        if ((!name[length] || name[length] == '.' || !strncmp(name + length, "::", 2)) &&
            matches_any(globs, keep_text((semver_text){name, length})))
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
        subject = keep_printf("member %s", name);
    if (fact_is(fact, "inline"))
        subject = keep_printf("inline function %s", name);
    if (fact_is(fact, "method"))
        name = signature_of(name).result;
    if (fact_is(fact, "symbol")) {
        const char *declaration = symbol_value_of(fact->value).declaration;

        subject = declaration ? keep_printf("%s (%s)", subject, declaration) : subject;
        name = declaration ? declaration : keep_text((semver_text){name, strcspn(name, "@")});
    }
    va_start(arguments, format);
    const char *message = keep_printf("%s %s", subject, keep_vprintf(format, arguments));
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

static void compare_header(struct comparison *comparison, const struct fact *old)
{
    if (!account_for(comparison, dump_find(comparison->new, old->key)))
        report(comparison, DIFFERENCE_SOURCE, old, NULL, "is gone");
}

static void report_new(struct comparison *comparison, const struct fact *new)
{
    /* A member comes with its type. The type of a typedef, or of another library, is no news
     * itself. */
    if (!fact_is_member(new) &&
        !(fact_is(new, "struct union class enum") && strchr(new->key, '<')) &&
        strcmp(new->value, "foreign") != 0)
        report(comparison, DIFFERENCE_ADDITION, NULL, new, "is new");
}

/* Symbols come first, so that a function which is gone is reported once. */
static const struct {
    const char *kinds;
    void (*compare)(struct comparison *comparison, const struct fact *old);
    void (*report_new)(struct comparison *comparison, const struct fact *new);
} comparers[] = {
    {"symbol", compare_symbol, report_new_symbol},
    {"header", compare_header, report_new},
    {"struct union class enum", compare_record, report_new},
    {"typedef", compare_typedef, report_new},
    {"function inline", compare_function, report_new},
    {"method", compare_method, report_new_method},
    {"variable", compare_variable, report_new},
    {"macro enumerator constant", compare_constant, report_new},
};

void differences_add(struct differences *out, const struct differences *more)
{
    struct differences all = {keep_alloc(out->count + more->count, sizeof *all.items), 0, 0};

    for (enum difference_kind kind = 0; kind <= DIFFERENCE_ADDITION; kind++) {
        for (size_t i = 0; i < out->count + more->count; i++) {
            const struct difference *difference =
                i < out->count ? &out->items[i] : &more->items[i - out->count];

            if (difference->kind == kind)
                all.items[all.count++] = *difference;
        }
    }
    *out = all;
}

void abi_compare(struct differences *out, const struct dump *old, const struct dump *new,
                 const struct strings *ignored)
{
    struct differences found = {0};
    struct comparison comparison = {old,
                                    new,
                                    ignored,
                                    &found,
                                    .renamings = {.old = old, .new = new},
                                    .is_accounted_for = xcalloc(new->facts.count, sizeof(bool))};

    find_renamings(&comparison);
    for (size_t i = 0; i < COUNT_OF(comparers); i++)
        for (size_t j = 0; j < old->facts.count; j++)
            if (fact_is(&old->facts.items[j], comparers[i].kinds))
                comparers[i].compare(&comparison, &old->facts.items[j]);
    for (size_t j = 0; j < new->facts.count; j++)
        for (size_t i = 0; i < COUNT_OF(comparers) && !comparison.is_accounted_for[j]; i++)
            if (fact_is(&new->facts.items[j], comparers[i].kinds))
                comparers[i].report_new(&comparison, &new->facts.items[j]);
    differences_add(out, &found);
    free(found.items);
    free(comparison.is_accounted_for);
    free(comparison.renamings.items);
    free(comparison.unlinked.items);
}

semver_level differences_level(const struct differences *differences)
{
    if (!differences->count)
        return SEMVER_LEVEL_NONE;
    return differences->items[0].kind == DIFFERENCE_ADDITION ? SEMVER_LEVEL_MINOR
                                                             : SEMVER_LEVEL_MAJOR;
}

const char *difference_kind_name(enum difference_kind kind)
{
    static const char *const names[] = {[DIFFERENCE_BINARY] = "binary",
                                        [DIFFERENCE_SOURCE] = "source",
                                        [DIFFERENCE_ADDITION] = "addition"};

    return names[kind];
}

void differences_write(struct buffer *out, const struct differences *differences)
{
    for (size_t i = 0; i < differences->count; i++) {
        buffer_printf(out, "%-10s", difference_kind_name(differences->items[i].kind));
        buffer_add_printable(out, text_of(differences->items[i].message));
        buffer_add_char(out, '\n');
    }
}

void differences_write_json(struct buffer *out, const char *key,
                            const struct differences *differences)
{
    json_open(out, key, '[');
    for (size_t i = 0; i < differences->count; i++) {
        const struct difference *difference = &differences->items[i];

        json_open(out, NULL, '{');
        json_string(out, "name", difference->name);
        json_string(out, "kind", difference_kind_name(difference->kind));
        json_string(out, "message", difference->message);
        json_string(out, "old", difference->old);
        json_string(out, "new", difference->new);
        json_close(out, '}');
    }
    json_close(out, ']');
}
