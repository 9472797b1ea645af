#include "abi/compare/fact.h"

#include <ctype.h>
#include <string.h>

const char *fact_name(const struct fact *fact)
{
    const char *space = strchr(fact->key, ' ');

    return space ? space + 1 : "";
}

bool fact_is(const struct fact *fact, const char *kinds)
{
    return text_is_one_of((semver_text){fact->key, strcspn(fact->key, " ")}, kinds);
}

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

static bool take_number(uint64_t *out, semver_text *rest)
{
    semver_text digits = text_take_while(rest, isdigit);

    *out = 0;
    for (size_t i = 0; i < digits.length; i++)
        *out = *out * 10 + (uint64_t)(digits.data[i] - '0');
    return digits.length && digits.length < 19;
}

static enum access take_access(semver_text *rest)
{
    if (text_take(rest, "private, "))
        return ACCESS_PRIVATE;
    return text_take(rest, "protected, ") ? ACCESS_PROTECTED : ACCESS_PUBLIC;
}

bool record_value_parse(struct record_value *out, const char *value)
{
    semver_text rest = text_of(value);

    *out = (struct record_value){.is_foreign = text_is(rest, "foreign")};
    if (!take_number(&out->size, &rest) || !text_take(&rest, " bytes") ||
        (text_take(&rest, ", aligned to ") && !take_number(&out->alignment, &rest)))
        return out->is_foreign;
    out->by_address = text_take(&rest, ", passed by address");
    return !rest.length;
}

bool member_value_parse(struct member_value *out, const char *value)
{
    semver_text rest = text_of(value);
    uint64_t bit = 0;

    *out = (struct member_value){.access = take_access(&rest), .type = ""};
    if (!text_take(&rest, "at ") || !take_number(&out->offset, &rest) ||
        (text_take(&rest, ".") && !take_number(&bit, &rest)) || !text_take(&rest, ", ") ||
        !take_number(&out->size, &rest))
        return false;
    out->offset = 8 * out->offset + bit;
    if (text_take(&rest, " bytes, "))
        out->size *= 8;
    else if (!text_take(&rest, " bits, "))
        return false;
    out->type = rest.data;
    return rest.length;
}

struct method_value method_value_parse(const char *value)
{
    semver_text rest = text_of(value);
    struct method_value method = {.access = take_access(&rest)};
    semver_text ahead = rest;

    if (text_take(&ahead, "static") || text_take(&ahead, "virtual") ||
        text_take(&ahead, "override")) {
        text_take_until(&method.binding, &rest, ',');
        rest = text_trim_start(rest);
    }
    method.result = rest.data;
    return method;
}

struct symbol_value symbol_value_parse(const char *value)
{
    const char *of = strstr(value, ", of ");

    return (struct symbol_value){{value, of ? (size_t)(of - value) : strlen(value)},
                                 of ? of + strlen(", of ") : NULL};
}

bool fact_is_member(const struct fact *fact)
{
    return fact_is(fact, "struct union class") && fact->key[type_name_at(fact->key).length] == '.';
}

bool fact_is_valid(const struct fact *fact)
{
    if (!*fact_name(fact) || !islower((unsigned char)*fact->key))
        return false;
    if (fact_is_member(fact))
        return member_value_parse(&(struct member_value){0}, fact->value);
    if (fact_is(fact, "struct union class enum"))
        return record_value_parse(&(struct record_value){0}, fact->value);
    if (fact_is(fact, "header soname undeclared"))
        return !*fact->value;
    if (fact_is(fact, "symbol variable method typedef"))
        return *fact->value;
    return fact_is(fact, "function inline macro enumerator constant");
}
