#include "macros.h"

#include <ctype.h>
#include <string.h>

/* These limits are far above what any constant needs. They also bound the recursion. */
enum {
    MAX_STEPS = 8192,
    MAX_DEPTH = 64,
    MAX_ARGUMENTS = 32,
    MAX_TOKEN_LENGTH = 4096,
};

static int is_name_byte(int c)
{
    return c != '(' && !isspace(c);
}

struct macro *macro_parse(semver_text definition)
{
    struct macro *macro = arena_alloc(1, sizeof *macro);

    macro->name = text_take_while(&definition, is_name_byte);
    if (text_take(&definition, "(") && !text_take_until(&macro->parameters, &definition, ')'))
        macro->parameters = text_of("");
    macro->body = text_trim(definition);
    return macro;
}

const char *macro_describe_arity(const struct macro *macro)
{
    size_t count = 0;
    bool or_more = false;

    for (semver_text rest = text_trim(macro->parameters), name;
         text_take_until(&name, &rest, ',');) {
        or_more = memchr(name.data, '.', name.length);
        count += !or_more;
    }
    return arena_printf("takes %zu%s", count, or_more ? " or more" : "");
}

struct call {
    semver_text names[MAX_ARGUMENTS];
    struct tokens arguments[MAX_ARGUMENTS];
    size_t count;
};

static bool take_call(struct call *call, const struct macro *macro, struct tokens *rest)
{
    struct tokens list = tokens_take_group(rest);
    semver_text names = text_trim(macro->parameters);

    for (semver_text name; call->count < MAX_ARGUMENTS && text_take_until(&name, &names, ',');) {
        bool takes_all = memchr(name.data, '.', name.length);

        name = text_trim(name);
        name.length -= takes_all && name.length >= strlen("...") ? strlen("...") : 0;
        call->names[call->count] = name.length ? name : text_of("__VA_ARGS__");
        call->arguments[call->count++] = tokens_take_until(&list, takes_all ? "" : ",");
        tokens_take(&list, ",");
    }
    return !list.count;
}

static const struct tokens *argument_for(const struct call *call, semver_text token)
{
    for (size_t i = 0; i < call->count; i++)
        if (text_equal(token, call->names[i]))
            return &call->arguments[i];
    return NULL;
}

static semver_text stringified(const struct tokens *tokens)
{
    struct buffer text = {0};

    buffer_add_char(&text, '"');
    for (size_t i = 0; i < tokens->count && text.length < MAX_TOKEN_LENGTH; i++) {
        semver_text token = tokens->items[i];

        if (i && token.data != tokens->items[i - 1].data + tokens->items[i - 1].length)
            buffer_add_char(&text, ' ');
        for (size_t j = 0; j < token.length && j < MAX_TOKEN_LENGTH; j++)
            buffer_printf(&text, "%s%c", token.data[j] == '"' || token.data[j] == '\\' ? "\\" : "",
                          token.data[j]);
    }
    buffer_add_char(&text, '"');
    return text_of(arena_take_buffer(&text));
}

/* An empty token stands in for an argument without any, so that '##' has something to join. */
static bool add_joined(struct tokens *out, struct tokens more, bool joins)
{
    semver_text first = tokens_next(&more);

    if (joins && out->count) {
        semver_text *last = &out->items[out->count - 1];

        *last = text_of(arena_printf("%.*s%.*s", TEXT_ARGS(*last), TEXT_ARGS(first)));
        if (last->length > MAX_TOKEN_LENGTH)
            return false;
    } else {
        PUSH(out, first);
    }
    while (more.count)
        PUSH(out, tokens_next(&more));
    return out->count < MAX_STEPS;
}

/* NOLINTBEGIN(misc-no-recursion) */

static bool add_expanded(struct tokens *out, struct expansion *expansion, struct tokens argument)
{
    struct tokens so_far = expansion->tokens;

    expansion->tokens = *out;

    bool is_complete = macros_expand(expansion, argument);
    *out = expansion->tokens;
    expansion->tokens = so_far;
    return is_complete;
}

static bool substitute(struct tokens *out, struct expansion *expansion, struct tokens body,
                       const struct call *call)
{
    bool is_complete = true;

    while (body.count && is_complete) {
        bool joins = tokens_take(&body, "##");
        bool quotes = call->count && tokens_take(&body, "#");
        semver_text token = tokens_next(&body);
        const struct tokens *argument = argument_for(call, token);

        if (argument && quotes)
            token = stringified(argument);
        if (!argument || quotes)
            is_complete = add_joined(out, (struct tokens){&token, 1, 0}, joins);
        else if (joins || text_is(tokens_peek(&body, 0), "##"))
            is_complete = add_joined(out, *argument, joins);
        else
            is_complete = add_expanded(out, expansion, *argument);
    }
    return is_complete;
}

static bool expand_one(struct expansion *out, struct macro *macro, struct tokens *rest)
{
    struct call call = {0};
    struct tokens body = {0};
    struct tokens replaced = {0};

    PUSH(&out->used, arena_copy(macro->name));
    for (semver_text text = macro->body, token; token_scan(&token, &text);)
        PUSH(&body, token);
    out->steps += body.count;

    bool is_complete = (!macro->parameters.data || take_call(&call, macro, rest)) &&
                       substitute(&replaced, out, body, &call);
    macro->is_expanding = true;
    is_complete = is_complete && macros_expand(out, replaced);
    macro->is_expanding = false;
    LIST_FREE(&body);
    LIST_FREE(&replaced);
    return is_complete;
}

bool macros_expand(struct expansion *out, struct tokens text)
{
    bool is_complete = ++out->depth < MAX_DEPTH;

    while (text.count && is_complete) {
        semver_text token = tokens_next(&text);
        struct macro *macro = token_is_word(token) ? table_get(out->macros, token) : NULL;

        if (++out->steps > MAX_STEPS)
            is_complete = false;
        else if (macro && !macro->is_expanding &&
                 (!macro->parameters.data || text_is(tokens_peek(&text, 0), "(")))
            is_complete = expand_one(out, macro, &text);
        else if (token.length)
            PUSH(&out->tokens, token);
    }
    out->depth--;
    return is_complete;
}

/* NOLINTEND(misc-no-recursion) */
