#include "abi/compare/types.h"

#include <ctype.h>
#include <string.h>

static int is_word_byte(int c)
{
    return isalnum(c) || c == '_';
}

/* Takes a type's name, a word, a length in brackets or a punctuator. It is empty at the end. */
static semver_text take_token(const char **rest)
{
    const char *start = *rest + strspn(*rest, " ");
    size_t length = type_name_at(start).length;

    if (*start == '[')
        length = strcspn(start, "]");
    while (is_word_byte((unsigned char)start[length]))
        length++;
    length += (!length || *start == '[') && start[length];
    *rest = start + length;
    return (semver_text){start, length};
}

/* Takes the next token that is no qualifier, and returns a bit for each qualifier before it. */
static unsigned take_qualified(semver_text *token, const char **rest)
{
    unsigned qualifiers = 0;

    for (*token = take_token(rest); text_is_one_of(*token, "const volatile");
         *token = take_token(rest))
        qualifiers |= *token->data == 'c' ? 1U : 2U;
    return qualifiers;
}

/* Returns "struct a" for "const struct a *[2]", or empty text if it has no such tagged type. */
static semver_text type_base_name(const char *type)
{
    semver_text token;

    take_qualified(&token, &type);
    return type_name_at(token.data);
}

const char *renamings_lookup(const struct renamings *renamings, semver_text old)
{
    for (size_t i = 0; i < renamings->count; i++)
        if (text_is(old, renamings->items[i].old))
            return renamings->items[i].new;
    return NULL;
}

static bool is_enum_for(const struct dump *dump, semver_text a, semver_text b)
{
    if (!text_is_one_of(b, "int unsigned") || a.length < strlen("enum ") ||
        memcmp(a.data, "enum ", strlen("enum ")) != 0)
        return false;

    const struct fact *fact = dump_find(dump, arena_copy(a));
    return !fact || !strcmp(fact->value, "4 bytes") || !strcmp(fact->value, "foreign");
}

/* Whether the type is a single pointer, as "const void *" is and "void **" is not. */
static bool is_plain_pointer(const char *type)
{
    const char *star = strchr(type, '*');

    return star && !star[1] && !strpbrk(type, "([");
}

static unsigned compare_with_void(const char *old, const char *new)
{
    semver_text a;
    semver_text b;
    unsigned before = take_qualified(&a, &old);
    unsigned after = take_qualified(&b, &new);

    if (!is_plain_pointer(old) || !is_plain_pointer(new) ||
        text_is(a, "void") == text_is(b, "void"))
        return TYPE_DIFFERS;
    return (text_is(b, "void") ? TYPE_BECAME_VOID : TYPE_WAS_VOID) |
           (after & ~before ? TYPE_GAINED_CONST : 0U) | (before & ~after ? TYPE_LOST_CONST : 0U);
}

static bool are_same(semver_text old, semver_text new, const struct renamings *renamings,
                     bool any_length)
{
    if (text_equal(old, new) || is_enum_for(renamings->old, old, new) ||
        is_enum_for(renamings->new, new, old))
        return true;
    if (any_length && old.length && *old.data == '[' && new.length != 0 && *new.data == '[')
        return text_is(old, "[]") || text_is(new, "[]");

    const char *renamed = renamings_lookup(renamings, old);
    return renamed && text_is(new, renamed);
}

unsigned types_compare(const char *old, const char *new, const struct renamings *renamings,
                       bool any_length)
{
    const char *callback = strrchr(old, ')');
    unsigned otherwise = compare_with_void(old, new);
    unsigned result = 0;
    semver_text a;
    semver_text b;

    do {
        unsigned before = take_qualified(&a, &old);
        unsigned after = take_qualified(&b, &new);

        if (!are_same(a, b, renamings, any_length))
            return otherwise;
        /* A function fits a pointer only if every qualifier is the same. */
        if (before != after && callback && a.data <= callback)
            result = TYPE_GAINED_CONST | TYPE_LOST_CONST;
        result |=
            (after & ~before ? TYPE_GAINED_CONST : 0U) | (before & ~after ? TYPE_LOST_CONST : 0U);
    } while (a.length);
    return result;
}

struct signature signature_parse(const char *type)
{
    struct signature signature = {.result = type};
    const char *end = strrchr(type, ')');
    const char *start = end;

    for (size_t depth = 1; start && start > type && depth;) {
        start--;
        depth += *start == ')';
        depth -= *start == '(';
    }
    if (!start || *start != '(')
        return signature;
    signature.result = arena_copy((semver_text){type, (size_t)(start - type)});
    signature.parameters.items = arena_alloc((size_t)(end - start), sizeof(const char *));

    size_t depth = 0;
    for (const char *at = ++start; at <= end && start < end; at++) {
        if (at == end || (*at == ',' && !depth)) {
            signature.parameters.items[signature.parameters.count++] =
                arena_copy(text_trim((semver_text){start, (size_t)(at - start)}));
            start = at + 1;
        }
        depth += *at == '(' || *at == '<';
        depth -= depth && (*at == ')' || *at == '>');
    }
    return signature;
}

/* ---- Renamed types --------------------------------------------------------------------------- */

static bool is_foreign(const struct fact *record)
{
    return record && !strcmp(record->value, "foreign");
}

static void add_renaming(struct renamings *renamings, const char *old_type, const char *new_type)
{
    semver_text before = type_base_name(old_type);
    semver_text after = type_base_name(new_type);

    if (!before.length || !after.length || text_equal(before, after) ||
        *before.data != *after.data || renamings_lookup(renamings, before))
        return;

    struct renaming renaming = {arena_copy(before), arena_copy(after)};
    const struct fact *old = dump_find(renamings->old, renaming.old);
    const struct fact *new = dump_find(renamings->new, renaming.new);
    bool is_untagged = strstr(renaming.old, " <");

    /* All that is known of an opaque type is whether its old name is still used. */
    if (is_foreign(old) || is_foreign(new) ||
        (!is_untagged && dump_find(renamings->new, renaming.old)))
        return;
    for (size_t i = 0; !old && i < renamings->old->facts.count; i++)
        if (text_equal(type_base_name(renamings->old->facts.items[i].value), after))
            return;
    ARENA_PUSH(renamings, renaming);
}

static void add_member_renamings(struct renamings *renamings, const char *old_name,
                                 const char *new_name)
{
    struct facts members = dump_find_prefix(renamings->old, arena_printf("%s.", old_name));
    struct member_value before;
    struct member_value after;

    for (size_t i = 0; i < members.count; i++) {
        if (!member_value_parse(&before, members.items[i].value) || !strstr(before.type, " <"))
            continue;

        const struct fact *new =
            dump_find(renamings->new,
                      arena_printf("%s%s", new_name, members.items[i].key + strlen(old_name)));
        if (new != NULL && member_value_parse(&after, new->value))
            add_renaming(renamings, before.type, after.type);
    }
}

void renamings_detect(struct renamings *renamings)
{
    for (size_t i = 0; i < renamings->old->facts.count; i++) {
        const struct fact *old = &renamings->old->facts.items[i];
        const struct fact *new =
            fact_is(old, "typedef") ? dump_find(renamings->new, old->key) : NULL;

        if (new)
            add_renaming(renamings, old->value, new->value);
        else if (fact_is(old, "struct union class") && !fact_is_member(old))
            add_member_renamings(renamings, old->key, old->key);
    }
    /* Nested types are appended to the list during this loop. */
    for (size_t i = 0; i < renamings->count; i++)
        add_member_renamings(renamings, renamings->items[i].old, renamings->items[i].new);
}
