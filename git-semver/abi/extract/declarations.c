#include "declarations.h"

#include <string.h>

#define TYPE_WORDS                                                                                 \
    "void char short int long float double signed unsigned _Bool _Complex __complex__ __signed "   \
    "__signed__ __int128 __float128 _Float16 _Float128 __auto_type"
#define CXX_TYPE_WORDS "bool wchar_t char8_t char16_t char32_t auto"
#define QUALIFIERS                                                                                 \
    "extern const volatile restrict _Atomic _Noreturn _Thread_local _Nonnull _Nullable "           \
    "_Null_unspecified __const __const__ __volatile __volatile__ __restrict __restrict__ "         \
    "__extension__ __thread __cdecl __stdcall"
#define CXX_QUALIFIERS "typename thread_local constinit noexcept"
#define INLINE_WORDS "static inline __inline __inline__"
#define ATTRIBUTE_WORDS "__attribute__ __attribute __declspec _Alignas alignas"
#define TYPEOF_WORDS "__typeof__ __typeof typeof decltype _Atomic"
#define ASM_WORDS "__asm__ __asm asm"

struct scanner {
    struct tokens rest;
    bool is_cxx;
    struct strings scopes; /* "a::b::" for each open brace, or NULL within an unnamed namespace */
    struct declarations *found;
};

/* One declarator, with what the specifiers before it said. */
struct declarator {
    struct declaration declaration;
    bool has_type;
    bool is_member; /* defined outside its class, which declares it */
};

static const char *current_scope(const struct scanner *scanner)
{
    return scanner->scopes.count ? scanner->scopes.items[scanner->scopes.count - 1] : "";
}

static void add(struct scanner *scanner, const struct declarator *declarator)
{
    struct declaration next = declarator->declaration;

    if (!next.name || declarator->is_member || !current_scope(scanner))
        return;
    next.name = arena_printf("%s%s", current_scope(scanner), next.name);

    struct declaration *known = table_get(&scanner->found->by_name, text_of(next.name));
    if (known) {
        known->is_repeated = true;
        known->is_inline = scanner->is_cxx ? known->is_inline && next.is_inline
                                           : known->is_inline || next.is_inline;
        return;
    }
    known = arena_alloc(1, sizeof *known);
    *known = next;
    ARENA_PUSH(scanner->found, known);
    table_set(&scanner->found->by_name, text_of(next.name), known);
}

static bool is_at(const struct scanner *scanner, const char *words, const char *cxx_words)
{
    semver_text token = tokens_peek(&scanner->rest, 0);

    return token_is_one_of(token, words) || (scanner->is_cxx && token_is_one_of(token, cxx_words));
}

/* Takes one of the words with the parentheses after it. */
static bool take_call(struct tokens *inner, struct tokens *rest, const char *words)
{
    if (!text_is(tokens_peek(rest, 1), "(") || !token_is_one_of(tokens_peek(rest, 0), words))
        return false;
    tokens_next(rest);
    *inner = tokens_take_group(rest);
    return true;
}

static void skip_attributes(struct tokens *rest)
{
    for (struct tokens inner;;) {
        if (text_is(tokens_peek(rest, 0), "["))
            tokens_take_group(rest);
        else if (!take_call(&inner, rest, ATTRIBUTE_WORDS))
            return;
    }
}

static void skip_template_arguments(struct tokens *rest)
{
    for (long depth = 0; (depth > 0 || text_is(tokens_peek(rest, 0), "<")) && rest->count;) {
        semver_text token = *rest->items;

        depth += text_is(token, "<") - text_is(token, ">") - 2 * text_is(token, ">>");
        tokens_take_group(rest);
    }
}

/* Takes "a::b<c>::d", and gives "d". It stops at the word "operator". */
static semver_text take_name(struct scanner *scanner, bool *is_qualified)
{
    semver_text name = {0};

    *is_qualified = false;
    do {
        *is_qualified = tokens_take(&scanner->rest, "::") || *is_qualified;
        if (!token_is_word(tokens_peek(&scanner->rest, 0)))
            break;
        name = tokens_next(&scanner->rest);
        if (scanner->is_cxx && !text_is(name, "operator"))
            skip_template_arguments(&scanner->rest);
    } while (text_is(tokens_peek(&scanner->rest, 0), "::"));
    return name;
}

/* Records the name that stands before the first parameter list of a declaration. */
static void add_friend_or_template(struct scanner *scanner, struct tokens rest)
{
    semver_text name = {0};
    struct tokens inner;

    for (size_t angles = 0;
         skip_attributes(&rest), rest.count && !token_is_one_of(*rest.items, "; {");) {
        if (take_call(&inner, &rest, TYPEOF_WORDS))
            continue;

        semver_text token = *rest.items;
        if (text_is(name, "operator") || (!angles && text_is(token, "("))) {
            if (current_scope(scanner))
                ARENA_PUSH(&scanner->found->friends_and_templates,
                           arena_printf("%s%.*s", current_scope(scanner), TEXT_ARGS(name)));
            return;
        }
        angles += text_is(token, "<");
        for (size_t i = 0; token_is_one_of(token, "> >>") && i < token.length; i++)
            angles -= angles != 0;
        name = !angles && token_is_word(token) ? token : name;
        tokens_take_group(&rest);
    }
}

/* Skips what follows "struct", "union", "class" or "enum", and records any friends in the body. */
static void skip_tagged_type(struct scanner *scanner)
{
    struct tokens *rest = &scanner->rest;
    bool is_qualified = false;

    if (is_at(scanner, "", "class struct"))
        tokens_next(rest);
    skip_attributes(rest);
    take_name(scanner, &is_qualified);
    if (is_at(scanner, ":", "final"))
        tokens_take_until(rest, "{ ;");
    if (!is_at(scanner, "{", ""))
        return;
    for (struct tokens body = tokens_take_group(rest); scanner->is_cxx && body.count;)
        if (text_is(tokens_next(&body), "friend"))
            add_friend_or_template(scanner, body);
}

/* Skips to the next ";", or with `ends_with_body` past a body in braces if that comes first. */
static void skip_declaration(struct scanner *scanner, bool ends_with_body)
{
    tokens_take_until(&scanner->rest, ends_with_body ? "; { }" : "; }");
    if (!is_at(scanner, "}", ""))
        tokens_take_group(&scanner->rest);
}

static void read_word(struct scanner *scanner, struct declarator *declarator)
{
    struct tokens *rest = &scanner->rest;
    bool is_qualified = false;

    if (is_at(scanner, TYPE_WORDS, CXX_TYPE_WORDS)) {
        declarator->has_type = true;
        tokens_next(rest);
    } else if (is_at(scanner, INLINE_WORDS, "constexpr consteval")) {
        declarator->declaration.is_inline = true;
        tokens_next(rest);
    } else if (is_at(scanner, QUALIFIERS, CXX_QUALIFIERS) || declarator->declaration.name) {
        tokens_next(rest);
    } else if (is_at(scanner, "struct union enum", "class")) {
        declarator->has_type = true;
        tokens_next(rest);
        skip_tagged_type(scanner);
    } else {
        semver_text name = take_name(scanner, &is_qualified);
        bool is_operator = scanner->is_cxx && text_is(name, "operator");

        while (is_operator && rest->count && !is_at(scanner, "(", ""))
            tokens_next(rest);
        if ((declarator->has_type || is_operator) && name.length) {
            declarator->declaration.name = arena_copy(name);
            declarator->is_member = is_qualified;
        }
        declarator->has_type = true;
    }
}

/*
 * Whether this "(" precedes the name, as in "int (*f)(void)", rather than opening the parameters.
 */
static bool opens_declarator(const struct scanner *scanner, const struct declarator *declarator)
{
    return !declarator->declaration.name &&
           (!scanner->is_cxx || token_is_one_of(tokens_peek(&scanner->rest, 1), "* & (") ||
            text_is(tokens_peek(&scanner->rest, 2), ")"));
}

static const char *label_in(struct tokens strings)
{
    struct buffer label = {0};

    for (size_t i = 0; i < strings.count; i++)
        if (strings.items[i].length > 2)
            buffer_add(&label, strings.items[i].data + 1, strings.items[i].length - 2);
    return arena_take_buffer(&label);
}

static void read_declaration(struct scanner *scanner)
{
    struct tokens *rest = &scanner->rest;
    struct declarator declarator = {0};
    struct tokens inner;
    bool has_parameters = false;

    while (skip_attributes(rest),
           rest->count && !is_at(scanner, "}", "") && !tokens_take(rest, ";")) {
        if (is_at(scanner, "typedef _Static_assert", "using static_assert template concept")) {
            if (is_at(scanner, "", "template"))
                add_friend_or_template(scanner, *rest);
            skip_declaration(scanner, is_at(scanner, "", "template"));
            return;
        }
        if (take_call(&inner, rest, ASM_WORDS)) {
            declarator.declaration.label = label_in(inner);
        } else if (take_call(&inner, rest, TYPEOF_WORDS)) {
            declarator.has_type = true;
        } else if (token_is_word(*rest->items) ||
                   (is_at(scanner, "", "::") && !declarator.declaration.name)) {
            read_word(scanner, &declarator);
        } else if (tokens_take(rest, "=")) {
            declarator.declaration.initializer = tokens_take_until(rest, ", ; }");
        } else if (is_at(scanner, "", "-> :")) {
            tokens_take_until(rest, "; { }");
        } else if (tokens_take(rest, ",")) {
            add(scanner, &declarator);
            declarator.declaration =
                (struct declaration){.is_inline = declarator.declaration.is_inline};
        } else if (is_at(scanner, "{", "")) {
            inner = tokens_take_group(rest);
            declarator.declaration.is_inline = true;
            if (has_parameters)
                break;
            declarator.declaration.initializer = inner;
        } else if (is_at(scanner, "(", "") && opens_declarator(scanner, &declarator)) {
            tokens_next(rest);
        } else {
            has_parameters = has_parameters || is_at(scanner, "(", "");
            tokens_take_group(rest);
        }
    }
    add(scanner, &declarator);
}

static bool open_namespace(struct scanner *scanner)
{
    struct tokens ahead = scanner->rest;
    const char *scope = current_scope(scanner);
    bool is_named = false;

    tokens_take(&ahead, "inline");
    if (!scanner->is_cxx || !tokens_take(&ahead, "namespace"))
        return false;
    while (skip_attributes(&ahead), token_is_word(tokens_peek(&ahead, 0))) {
        semver_text name = tokens_next(&ahead);

        scope = scope && !text_is(name, "inline") ? arena_printf("%s%.*s::", scope, TEXT_ARGS(name))
                                                  : scope;
        is_named = true;
        tokens_take(&ahead, "::");
    }
    scanner->rest = ahead;
    if (tokens_take(&scanner->rest, "{"))
        PUSH(&scanner->scopes, is_named ? scope : NULL);
    else
        skip_declaration(scanner, false);
    return true;
}

static bool open_linkage(struct scanner *scanner)
{
    const char *scope = current_scope(scanner);

    if (!is_at(scanner, "", "extern") ||
        !token_is_one_of(tokens_peek(&scanner->rest, 1), "\"C\" \"C++\""))
        return false;
    tokens_next(&scanner->rest);
    tokens_next(&scanner->rest);
    if (tokens_take(&scanner->rest, "{"))
        PUSH(&scanner->scopes, scope);
    return true;
}

struct declarations *declarations_find(struct tokens code, bool is_cxx)
{
    struct scanner scanner = {code, is_cxx, {0}, arena_alloc(1, sizeof(struct declarations))};

    while (scanner.rest.count) {
        if (tokens_take(&scanner.rest, "}"))
            scanner.scopes.count -= scanner.scopes.count != 0;
        else if (!open_namespace(&scanner) && !open_linkage(&scanner))
            read_declaration(&scanner);
    }
    LIST_FREE(&scanner.scopes);
    return scanner.found;
}

const char *name_unqualified(const char *name)
{
    const char *colon = strrchr(name, ':');

    return colon ? colon + 1 : name;
}
