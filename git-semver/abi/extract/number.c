#include "number.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "tokens.h"

struct number number_of(uint64_t bits, struct integer_type type)
{
    uint64_t mask = type.size < 8 ? (UINT64_C(1) << 8 * type.size) - 1 : UINT64_MAX;

    bits &= mask;
    return (struct number){type.is_signed && bits > mask >> 1 ? bits | ~mask : bits, type};
}

static bool is_negative(struct number number)
{
    return number.type.is_signed && number.bits >> 63;
}

const char *number_text(struct number number)
{
    return arena_printf("%s%" PRIu64, is_negative(number) ? "-" : "",
                        is_negative(number) ? -number.bits : number.bits);
}

/* ---- Literals -------------------------------------------------------------------------------- */

/*
 * Parses what stands between single quotes. Several characters, as in 'RIFF', are bytes of one int.
 */
static bool parse_characters(struct number *out, const char *at)
{
    static const char escapes[] = "abfnrtv";
    uint64_t bits = 0;

    while (*at && *at != '\'') {
        char *end = NULL;
        unsigned long value = (unsigned char)*at++;

        if (value == '\\' && (*at == 'x' || isdigit((unsigned char)*at))) {
            value = strtoul(at + (*at == 'x'), &end, *at == 'x' ? 16 : 8);
            at = end;
        } else if (value == '\\' && *at) {
            value = (unsigned char)(strchr(escapes, *at)
                                        ? "\a\b\f\n\r\t\v"[strchr(escapes, *at) - escapes]
                                        : *at);
            at++;
        }
        bits = bits << 8 | value;
    }
    *out = number_of(bits, INT_TYPE);
    return *at == '\'';
}

/* Returns the first type that can hold a literal. A decimal one is signed unless it has a "u". */
static struct integer_type type_of_literal(uint64_t value, bool is_decimal, const char *suffix,
                                           unsigned long_size)
{
    bool is_unsigned = strpbrk(suffix, "uU");
    size_t longs = strlen(suffix) - is_unsigned;
    unsigned size = longs > 1 ? 8 : longs ? long_size : 4;

    if (size == 4 && value > (is_unsigned || !is_decimal ? UINT32_MAX : INT32_MAX))
        size = 8;
    return (struct integer_type){size,
                                 !is_unsigned && value <= (size == 4 ? INT32_MAX : INT64_MAX)};
}

bool number_parse(struct number *out, semver_text token, unsigned long_size)
{
    char text[80] = "";
    char *suffix = NULL;
    size_t length = 0;

    if (!token.length || token.length >= sizeof text)
        return false;
    if (token.data[token.length - 1] == '\'') {
        memcpy(text, token.data, token.length);
        return strchr(text, '\'') && parse_characters(out, strchr(text, '\'') + 1);
    }
    for (size_t i = 0; i < token.length; i++)
        if (token.data[i] != '\'')
            text[length++] = token.data[i];

    bool is_binary = *text == '0' && tolower((unsigned char)text[1]) == 'b';
    errno = 0;

    uint64_t value = strtoull(is_binary ? text + 2 : text, &suffix, is_binary ? 2 : 0);
    if (!isdigit((unsigned char)*text) || errno || suffix[strspn(suffix, "uUlL")])
        return false;
    *out = number_of(value, type_of_literal(value, *text != '0', suffix, long_size));
    return true;
}

/* ---- Operators ------------------------------------------------------------------------------- */

static struct number promoted(struct number number)
{
    return number.type.size < 4 ? number_of(number.bits, INT_TYPE) : number;
}

struct integer_type number_common_type(struct number a, struct number b)
{
    struct integer_type first = promoted(a).type;
    struct integer_type second = promoted(b).type;

    if (first.size != second.size)
        return first.size > second.size ? first : second;
    return (struct integer_type){first.size, first.is_signed && second.is_signed};
}

bool number_apply_unary(struct number *operand, semver_text op)
{
    *operand = promoted(*operand);
    if (text_is(op, "!"))
        *operand = number_of(!operand->bits, INT_TYPE);
    else if (token_is_one_of(op, "- ~"))
        *operand = number_of(~operand->bits + text_is(op, "-"), operand->type);
    return token_is_one_of(op, "! - ~ +");
}

static bool shift(struct number *left, bool is_leftwards, struct number count)
{
    *left = promoted(*left);
    if (count.bits >= UINT64_C(8) * left->type.size)
        return false;
    if (is_leftwards)
        *left = number_of(left->bits << count.bits, left->type);
    else
        left->bits = is_negative(*left) ? ~(~left->bits >> count.bits) : left->bits >> count.bits;
    return true;
}

static uint64_t divide(struct number a, struct number b, bool wants_remainder)
{
    uint64_t dividend = is_negative(a) ? -a.bits : a.bits;
    uint64_t divisor = is_negative(b) ? -b.bits : b.bits;
    uint64_t result = wants_remainder ? dividend % divisor : dividend / divisor;

    return is_negative(a) != (is_negative(b) && !wants_remainder) ? -result : result;
}

static bool holds(struct number a, semver_text relation, struct number b)
{
    if (a.bits == b.bits)
        return token_is_one_of(relation, "== <= >=");
    if (is_negative(a) != is_negative(b) ? is_negative(a) : a.bits < b.bits)
        return token_is_one_of(relation, "!= < <=");
    return token_is_one_of(relation, "!= > >=");
}

bool number_apply(struct number *left, semver_text op, struct number right)
{
    struct integer_type type = number_common_type(*left, right);
    struct number a = number_of(left->bits, type);
    struct number b = number_of(right.bits, type);

    if (token_is_one_of(op, "<< >>"))
        return shift(left, *op.data == '<', right);
    if (token_is_one_of(op, "== != < <= > >="))
        *left = number_of(holds(a, op, b), INT_TYPE);
    else if (token_is_one_of(op, "&& ||"))
        *left = number_of(*op.data == '&' ? a.bits && b.bits : a.bits || b.bits, INT_TYPE);
    else if (token_is_one_of(op, "/ %") && b.bits)
        *left = number_of(divide(a, b, *op.data == '%'), type);
    else if (token_is_one_of(op, "+ -"))
        *left = number_of(a.bits + (*op.data == '+' ? b.bits : -b.bits), type);
    else if (token_is_one_of(op, "& |"))
        *left = number_of(*op.data == '&' ? a.bits & b.bits : a.bits | b.bits, type);
    else if (token_is_one_of(op, "* ^"))
        *left = number_of(*op.data == '*' ? a.bits * b.bits : a.bits ^ b.bits, type);
    else
        return false;
    return true;
}
