#include "tokens.h"

#include <ctype.h>
#include <string.h>

static int is_word_byte(int c)
{
    return isalnum(c) || c == '_' || c == '$' || c >= 0x80;
}

static void skip_quoted(semver_text *rest)
{
    char quote = *rest->data;

    do
        *rest = text_after(*rest, *rest->data == '\\' && rest->length > 1 ? 2 : 1);
    while (rest->length && *rest->data != quote);
    *rest = text_after(*rest, rest->length != 0);
}

/* Skips a number with its suffix, the sign of its exponent and C++'s digit separators. */
static void skip_number(semver_text *rest)
{
    for (char last = '\0'; rest->length; last = *rest->data, *rest = text_after(*rest, 1)) {
        char byte = *rest->data;

        if (!is_word_byte((unsigned char)byte) && byte != '.' &&
            !(byte == '\'' && rest->length > 1 && isalnum((unsigned char)rest->data[1])) &&
            !((byte == '+' || byte == '-') && last && strchr("eEpP", last)))
            return;
    }
}

static void skip_token(semver_text *rest)
{
    static const char *const signs[] = {
        "...", "::", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "##", "->", "++", "--"};
    size_t digit = *rest->data == '.' && rest->length > 1;

    if (isdigit((unsigned char)rest->data[digit])) {
        skip_number(rest);
        return;
    }

    semver_text word = text_take_while(rest, is_word_byte);
    if (rest->length && (*rest->data == '"' || *rest->data == '\'') &&
        (!word.length || token_is_one_of(word, "L u U u8"))) {
        skip_quoted(rest);
        return;
    }
    for (size_t i = 0; i < COUNT_OF(signs) && !word.length; i++)
        if (*rest->data == *signs[i] && text_take(rest, signs[i]))
            return;
    *rest = text_after(*rest, !word.length);
}

bool token_scan(semver_text *token, semver_text *text)
{
    text_take_while(text, isspace);
    if (!text->length)
        return false;
    *token = *text;
    skip_token(text);
    token->length -= text->length;
    return true;
}

bool token_is_word(semver_text token)
{
    return token.length && !isdigit((unsigned char)*token.data) &&
           is_word_byte((unsigned char)*token.data) &&
           is_word_byte((unsigned char)token.data[token.length - 1]);
}

bool token_is_one_of(semver_text token, const char *words)
{
    for (size_t length; *words; words += length + (words[length] == ' ')) {
        length = strcspn(words, " ");
        if (length == token.length && !memcmp(words, token.data, length))
            return true;
    }
    return false;
}

semver_text tokens_peek(const struct tokens *rest, size_t ahead)
{
    return ahead < rest->count ? rest->items[ahead] : text_of("");
}

semver_text tokens_next(struct tokens *rest)
{
    semver_text token = tokens_peek(rest, 0);

    if (rest->count)
        *rest = (struct tokens){rest->items + 1, rest->count - 1, 0};
    return token;
}

bool tokens_take(struct tokens *rest, const char *token)
{
    return text_is(tokens_peek(rest, 0), token) && tokens_next(rest).length;
}

static int depth_change(semver_text token)
{
    if (token.length != 1 || !*token.data)
        return 0;
    return strchr("([{", *token.data) ? 1 : -(strchr(")]}", *token.data) != NULL);
}

struct tokens tokens_take_group(struct tokens *rest)
{
    int depth = depth_change(tokens_next(rest));
    struct tokens inner = {rest->items, 0, 0};

    while (depth > 0 && rest->count) {
        depth += depth_change(tokens_next(rest));
        inner.count += depth > 0;
    }
    return inner;
}

struct tokens tokens_take_until(struct tokens *rest, const char *ends)
{
    struct tokens taken = {rest->items, rest->count, 0};

    while (rest->count && !token_is_one_of(*rest->items, ends))
        tokens_take_group(rest);
    taken.count -= rest->count;
    return taken;
}
