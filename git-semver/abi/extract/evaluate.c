#include "evaluate.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_DEPTH = 128 /* bounds the recursion */
};

struct parser {
    const struct scope *scope;
    struct tokens rest;
    size_t depth;
};

/* ---- Types ----------------------------------------------------------------------------------- */

static struct named_type integer_named(unsigned size, bool is_signed)
{
    return (struct named_type){size, {size, is_signed}};
}

static void skip_qualifiers(struct tokens *rest)
{
    while (token_is_one_of(tokens_peek(rest, 0), "const volatile"))
        tokens_next(rest);
}

/* Takes a type made of keywords, such as "unsigned long int". */
static bool take_builtin_type(struct named_type *out, struct tokens *rest,
                              const struct scope *scope)
{
    size_t before = rest->count;
    unsigned size = 4;
    unsigned longs = 0;
    int sign = 0;

    if (token_is_one_of(tokens_peek(rest, 0), "void float double")) {
        semver_text word = tokens_next(rest);

        *out = (struct named_type){.size = *word.data == 'v' ? 0 : *word.data == 'f' ? 4 : 8};
        return true;
    }
    for (;;) {
        if (tokens_take(rest, "char"))
            size = 1;
        else if (tokens_take(rest, "short"))
            size = 2;
        else if (tokens_take(rest, "long"))
            size = longs++ ? 8 : scope->long_size;
        else if (token_is_one_of(tokens_peek(rest, 0), "signed unsigned"))
            sign = *tokens_next(rest).data == 's' ? -1 : 1;
        else if (!tokens_take(rest, "int"))
            break;
    }
    *out = integer_named(size, sign ? sign < 0 : size > 1 || scope->char_is_signed);
    return rest->count < before;
}

/* Whether the tokens are a type, and nothing else. */
static bool read_type(struct named_type *out, struct tokens rest, const struct scope *scope)
{
    skip_qualifiers(&rest);
    if (!take_builtin_type(out, &rest, scope)) {
        semver_text name = tokens_next(&rest);
        bool is_tag = token_is_one_of(name, "struct union enum");

        if (is_tag) {
            semver_text tag = tokens_next(&rest);

            name = text_of(arena_printf("%.*s %.*s", TEXT_ARGS(name), TEXT_ARGS(tag)));
        }

        const struct named_type *found = table_get(&scope->types, name);
        if (!found && !is_tag)
            return false;
        *out = found ? *found : (struct named_type){0};
    }
    while (skip_qualifiers(&rest), tokens_take(&rest, "*"))
        *out = integer_named(scope->long_size, true);
    /* A pointer to a function. */
    if (text_is(tokens_peek(&rest, 0), "(") && text_is(tokens_peek(&rest, 1), "*")) {
        tokens_take_group(&rest);
        tokens_take_group(&rest);
        *out = integer_named(scope->long_size, true);
    }
    return !rest.count;
}

/* Takes a type in parentheses, or nothing. */
static bool take_type(struct named_type *out, struct parser *parser)
{
    struct tokens ahead = parser->rest;

    if (!text_is(tokens_peek(&ahead, 0), "(") || !token_is_word(tokens_peek(&ahead, 1)) ||
        !read_type(out, tokens_take_group(&ahead), parser->scope))
        return false;
    parser->rest = ahead;
    return true;
}

/* ---- Integers -------------------------------------------------------------------------------- */

/* Returns the precedence of a binary operator, or 0 for any other token. */
static size_t precedence_of(semver_text token)
{
    static const char *const levels[] = {"||",    "&&",        "|",     "^",   "&",
                                         "== !=", "< > <= >=", "<< >>", "+ -", "* / %"};

    for (size_t i = 0; i < COUNT_OF(levels); i++)
        if (token_is_one_of(token, levels[i]))
            return i + 1;
    return 0;
}

static bool take_name(struct number *out, struct parser *parser)
{
    semver_text name = tokens_next(&parser->rest);

    if (token_is_one_of(name, "true false nullptr __null")) {
        *out = number_of(text_is(name, "true"), INT_TYPE);
        return true;
    }
    while (tokens_take(&parser->rest, "::")) {
        semver_text inner = tokens_next(&parser->rest);

        name = text_of(arena_printf("%.*s::%.*s", TEXT_ARGS(name), TEXT_ARGS(inner)));
    }

    const struct number *constant = table_get(&parser->scope->constants, name);
    if (constant)
        *out = *constant;
    return constant;
}

/* NOLINTBEGIN(misc-no-recursion) */

static bool take_conditional(struct number *out, struct parser *parser);

static bool take_unary(struct number *out, struct parser *parser)
{
    semver_text token = tokens_peek(&parser->rest, 0);
    struct named_type type = {0};
    bool is_valid = false;

    if (++parser->depth > MAX_DEPTH)
        return false;
    if (token_is_one_of(token, "+ - ~ ! __extension__")) {
        tokens_next(&parser->rest);
        is_valid = take_unary(out, parser) && (token.length > 1 || number_apply_unary(out, token));
    } else if (tokens_take(&parser->rest, "sizeof")) {
        is_valid = take_type(&type, parser) && type.size;
        *out = number_of(type.size, (struct integer_type){parser->scope->long_size, false});
    } else if (take_type(&type, parser)) {
        is_valid = take_unary(out, parser) && type.integer.size;
        *out = number_of(out->bits, type.integer);
    } else if (tokens_take(&parser->rest, "(")) {
        is_valid = take_conditional(out, parser) && tokens_take(&parser->rest, ")");
    } else if (token_is_word(token)) {
        is_valid = take_name(out, parser);
    } else {
        is_valid = number_parse(out, tokens_next(&parser->rest), parser->scope->long_size);
    }
    parser->depth--;
    return is_valid;
}

static bool take_binary(struct number *out, struct parser *parser, size_t least)
{
    if (!take_unary(out, parser))
        return false;
    for (size_t level; (level = precedence_of(tokens_peek(&parser->rest, 0))) >= least;) {
        semver_text op = tokens_next(&parser->rest);
        struct number right = {0};

        if (!take_binary(&right, parser, level + 1) || !number_apply(out, op, right))
            return false;
    }
    return true;
}

static bool take_conditional(struct number *out, struct parser *parser)
{
    struct number yes = {0};
    struct number no = {0};

    if (!take_binary(out, parser, 1))
        return false;
    if (!tokens_take(&parser->rest, "?"))
        return true;
    if (++parser->depth > MAX_DEPTH || !take_conditional(&yes, parser) ||
        !tokens_take(&parser->rest, ":") || !take_conditional(&no, parser))
        return false;
    parser->depth--;
    *out = number_of(out->bits ? yes.bits : no.bits, number_common_type(yes, no));
    return true;
}

/* NOLINTEND(misc-no-recursion) */

bool evaluate_integer(struct number *out, const struct scope *scope, struct tokens tokens)
{
    struct parser parser = {scope, tokens, 0};

    *out = (struct number){0};
    return take_conditional(out, &parser) && !parser.rest.count;
}

/* ---- Strings and floating-point numbers ------------------------------------------------------ */

static const char *evaluate_string(struct tokens tokens)
{
    struct buffer text = {0};

    buffer_add_char(&text, '"');
    for (size_t i = 0; i < tokens.count; i++) {
        semver_text token = tokens.items[i];
        const char *quote = memchr(token.data, '"', token.length - 1);

        if (!quote || token.data[token.length - 1] != '"') {
            buffer_free(&text);
            return NULL;
        }
        buffer_add_printable(
            &text, (semver_text){quote + 1, (size_t)(token.data + token.length - quote) - 2});
    }
    buffer_add_char(&text, '"');
    return arena_take_buffer(&text);
}

static const char *evaluate_real(struct tokens tokens)
{
    bool is_negative = tokens_take(&tokens, "-");
    const char *literal = arena_copy(tokens_peek(&tokens, 0));
    char *suffix = NULL;
    double value = strtod(literal, &suffix);

    if (tokens.count != 1 || !isdigit((unsigned char)literal[*literal == '.']) ||
        suffix[strspn(suffix, "fFlL")])
        return NULL;
    return arena_printf("%s%.15g", is_negative ? "-" : "", value);
}

const char *evaluate(const struct scope *scope, struct tokens tokens)
{
    struct number number;

    if (evaluate_integer(&number, scope, tokens))
        return number_text(number);
    for (struct tokens ahead = tokens; text_is(tokens_peek(&ahead, 0), "("); ahead = tokens) {
        tokens = tokens_take_group(&ahead);
        if (ahead.count)
            return NULL;
    }

    const char *string = tokens.count ? evaluate_string(tokens) : NULL;
    return string ? string : evaluate_real(tokens);
}
