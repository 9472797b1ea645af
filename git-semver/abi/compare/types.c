#include "abi/compare/types.h"

#include <ctype.h>
#include <string.h>

semver_text type_name_at(const char *text)
{
    semver_text rest = {text, 0};
    size_t depth = 0;

    while (rest.length < strlen("struct ") && text[rest.length])
        rest.length++;
    if (!text_take(&rest, "struct ") && !text_take(&rest, "union ") &&
        !text_take(&rest, "class ") && !text_take(&rest, "enum "))
        return (semver_text){text, 0};

    const char *end = rest.data;
    for (; *end && (depth || !strchr(" ,()[.", *end)); end++) {
        depth += *end == '<';
        depth -= depth && *end == '>';
    }
    return (semver_text){text, (size_t)(end - text)};
}

static int is_word_byte(int c)
{
    return isalnum(c) || c == '_';
}

/* A type's name, a word, a length in brackets, or a sign. Empty at the end. */
static semver_text take_piece(const char **rest)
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

/* Takes the next piece that is no qualifier, and gives a bit for each of those before it. */
static unsigned take_qualified(semver_text *piece, const char **rest)
{
    unsigned qualifiers = 0;

    for (*piece = take_piece(rest); text_is_one_of(*piece, "const volatile");
         *piece = take_piece(rest))
        qualifiers |= *piece->data == 'c' ? 1U : 2U;
    return qualifiers;
}

semver_text type_base_name(const char *type)
{
    semver_text piece;

    take_qualified(&piece, &type);
    return type_name_at(piece.data);
}

const char *renamed_to(const struct renamings *renamings, semver_text old)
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

/* "const void *" and "unsigned char *" are, and "void **" is not. */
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

    const char *renamed = renamed_to(renamings, old);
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

struct signature signature_of(const char *type)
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
