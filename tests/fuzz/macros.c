/* Macros and declarations: any text ends, and a constant has the same value in parentheses. */
#include "../../git-semver/abi/extract/macros.h"
#include "../../git-semver/abi/extract/declarations.h"
#include "../../git-semver/abi/extract/evaluate.h"
#include "fuzz.h"

static void check_value(const struct scope *scope, struct tokens tokens)
{
    const char *value = evaluate(scope, tokens);
    struct tokens enclosed = {0};
    struct number number;

    if (value && evaluate_integer(&number, scope, tokens) && tokens.count < 100) {
        PUSH(&enclosed, text_of("("));
        while (tokens.count)
            PUSH(&enclosed, tokens_next(&tokens));
        PUSH(&enclosed, text_of(")"));
        CHECK(!strcmp(evaluate(scope, enclosed), value));
    }
    CHECK(!value || (*value && !strpbrk(value, "\r\n")));
    LIST_FREE(&enclosed);
}

/* Each line is what follows a "#define ". */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    semver_text text = {(const char *)data, size};
    struct scope scope = {.long_size = size % 2 ? 4 : 8};
    struct table macros = {0};
    struct tokens code = {0};

    for (semver_text rest = text, line; text_take_until(&line, &rest, '\n');) {
        struct macro *macro = macro_parse(line);
        struct expansion expansion = {.macros = &macros};

        table_set(&macros, macro->name, macro);
        if (macros_expand(&expansion, (struct tokens){&macro->name, 1, 0}))
            check_value(&scope, expansion.tokens);
        CHECK(!expansion.depth && !macro->is_expanding);
        LIST_FREE(&expansion.tokens);
        LIST_FREE(&expansion.used);
    }
    for (semver_text rest = text, token; token_scan(&token, &rest);)
        PUSH(&code, token);
    declarations_find(code, size % 2);
    LIST_FREE(&code);
    return 0;
}
