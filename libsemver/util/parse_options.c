#include "util/parse_options.h"

#include <string.h>

size_t option_find(const struct option_spec *specs, size_t count, semver_text word)
{
    bool is_long = text_take(&word, "--");

    if (!is_long && !(text_take(&word, "-") && word.length == 1))
        return count;
    for (size_t i = 0; i < count; i++)
        if (is_long ? text_is(word, specs[i].name) : *word.data == specs[i].letter)
            return i;
    return count;
}

static void fail(struct argument *out, enum argument_kind kind, const char *error)
{
    out->kind = kind;
    out->error = error;
}

/* Parses the option `out->text`. `attached` is the rest of its word, or NULL. */
static void parse_option(struct argument *out, struct option_parser *parser, const char *attached)
{
    semver_text name = text_of(out->text);
    bool is_long = out->text[1] == '-' && out->text[2];

    out->kind = ARGUMENT_OPTION;
    out->option = option_find(parser->specs, parser->spec_count, name);

    bool is_negated = out->option == parser->spec_count && text_take(&name, "--no-");
    if (is_negated)
        out->option = option_find(parser->specs, parser->spec_count,
                                  text_of(arena_printf("--%s", name.data)));
    if (out->option == parser->spec_count) {
        fail(out, ARGUMENT_UNKNOWN, arena_printf("unknown option '%s'", out->text));
        return;
    }

    const struct option_spec *spec = &parser->specs[out->option];
    if (is_negated || !spec->value) {
        out->value = is_negated ? NULL : "";
        if (!is_long)
            parser->bundle = attached;
        else if (attached)
            fail(out, ARGUMENT_INVALID, arena_printf("option '%s' takes no value", out->text));
    } else if (option_value_is_optional(spec) && !attached) {
        out->value = "";
    } else if (attached && (*attached || !option_value_is_optional(spec))) {
        out->value = attached;
    } else if (!attached && *parser->words) {
        out->value = *parser->words++;
    } else {
        fail(out, ARGUMENT_INVALID, arena_printf("option '%s' needs a value", out->text));
    }
}

static void parse_letter(struct argument *out, struct option_parser *parser, const char *letters)
{
    out->text = arena_printf("-%c", *letters);
    parser->bundle = NULL;
    parse_option(out, parser, letters[1] ? letters + 1 : NULL);
}

bool option_parser_next(struct argument *out, struct option_parser *parser)
{
    *out = (struct argument){0};
    if (parser->bundle) {
        parse_letter(out, parser, parser->bundle);
        return true;
    }
    if (!parser->is_past_dashes && *parser->words && !strcmp(*parser->words, "--")) {
        parser->is_past_dashes = true;
        parser->words++;
    }
    if (!*parser->words)
        return false;

    const char *word = out->text = *parser->words++;
    if (parser->is_past_dashes || word[0] != '-' || !word[1]) {
        out->kind = ARGUMENT_OPERAND;
    } else if (!strcmp(word, "-h") || !strcmp(word, "--help")) {
        out->kind = ARGUMENT_HELP;
    } else if (word[1] == '-') {
        size_t length = strcspn(word, "=");

        out->text = arena_copy((semver_text){word, length});
        parse_option(out, parser, word[length] ? word + length + 1 : NULL);
    } else {
        parse_letter(out, parser, word + 1);
    }
    return true;
}
