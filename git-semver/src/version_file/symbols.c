#include "version_file/symbols.h"

#include <ctype.h>
#include <string.h>

/* ---- Values ---------------------------------------------------------------------------------- */

/* Returns the symbol of that name, or NULL. One with several values counts as computed. */
static const struct symbol *find(const struct symbols *symbols, semver_text name)
{
    static const struct symbol computed = {.computed = true};
    const struct symbol *found = NULL;

    for (const struct symbol *symbol = symbols->items;
         symbol && symbol < symbols->items + symbols->count; symbol++) {
        if (!text_equal(symbol->name, name))
            continue;
        if (symbol->computed || (found && !text_equal(found->value, symbol->value)))
            return &computed;
        found = symbol;
    }
    return found;
}

struct expansion {
    struct buffer text;
    struct location *numbers;
    semver_text span; /* of the file, while all of the text is in one */
    size_t dots;
};

static void add_text(struct expansion *expansion, semver_text text)
{
    if (!expansion->text.length)
        expansion->span = (semver_text){text.data, 0};
    if (expansion->span.data && expansion->span.data + expansion->span.length == text.data)
        expansion->span.length += text.length;
    else if (text.length)
        expansion->span = (semver_text){0};

    while (text.length) {
        const struct buffer *so_far = &expansion->text;
        bool starts_part = !so_far->length || so_far->data[so_far->length - 1] == '.';
        semver_text run = text_take_while(&text, isdigit);

        if (run.length && starts_part && expansion->dots < 3)
            locations_append(&expansion->numbers,
                             location_new(run, (semver_part)(SEMVER_PART_MAJOR + expansion->dots)));
        if (!run.length) {
            run.length = 1;
            text = text_after(text, 1);
            expansion->dots += *run.data == '.';
        }
        buffer_add(&expansion->text, run.data, run.length);
    }
}

static bool expand(struct expansion *expansion, const struct symbols *symbols, semver_text value)
{
    semver_text stack[8] = {value};
    size_t depth = 1;

    for (size_t steps = 0; depth && steps < SEMVER_VERSION_MAX; steps++) {
        semver_text text = {0};

        if (!stack[depth - 1].length) {
            depth--;
            continue;
        }

        enum piece piece = symbols->take_piece(&text, &stack[depth - 1]);
        const struct symbol *symbol = piece == PIECE_TEXT ? NULL : find(symbols, text);
        if (piece == PIECE_TEXT || (piece == PIECE_WORD && !symbol))
            add_text(expansion, text);
        else if (piece == PIECE_COMPUTED || !symbol || symbol->computed || depth == COUNT_OF(stack))
            return false;
        else
            stack[depth++] = symbol->value;
    }
    return !depth;
}

struct declaration symbols_expand(const struct symbols *symbols, semver_text value)
{
    struct expansion expansion = {0};

    if (!symbols->take_piece)
        return (struct declaration){.kind = DECLARED_VERSION, .text = value};

    bool literal = expand(&expansion, symbols, value);
    semver_text text = text_of(arena_take_buffer(&expansion.text));
    if (!literal || !text.length)
        return (struct declaration){.kind = DECLARED_COMPUTED, .text = value};
    if (expansion.span.data)
        return (struct declaration){.kind = DECLARED_VERSION, .text = expansion.span};
    return (struct declaration){expansion.numbers ? DECLARED_VERSION : DECLARED_COMPUTED, text,
                                expansion.numbers};
}

static struct declaration value_of(const struct symbols *symbols, const struct symbol *symbol)
{
    if (symbol->computed)
        return (struct declaration){.kind = DECLARED_COMPUTED, .text = symbol->value};
    return symbols_expand(symbols, symbol->value);
}

/* ---- Names ----------------------------------------------------------------------------------- */

/*
 * The first of the name's words, between '_', that is one of `words`. Its data is NULL if none is.
 */
static semver_text find_word(semver_text name, const char *words)
{
    for (semver_text word; text_take_until(&word, &name, '_');)
        if (text_is_one_of(word, words))
            return word;
    return (semver_text){0};
}

/*
 * Whether the name is `major` with its word "major" replaced by one of `words`, as SDL_PATCHLEVEL
 * is for SDL_MAJOR_VERSION.
 */
static bool is_sibling(semver_text name, semver_text major, const char *words)
{
    semver_text own = find_word(major, "major");
    size_t before = (size_t)(own.data - major.data);
    semver_text after = text_after(major, before + own.length);

    if (name.length <= before || memcmp(name.data, major.data, before) != 0)
        return false;
    name = text_after(name, before);
    if (name.length > after.length &&
        text_equal(text_after(name, name.length - after.length), after))
        name.length -= after.length;
    return text_is_one_of(name, words);
}

/* Reads one number of the version. If several of `words` occur, the file's first is used. */
static struct declaration declare_part(const struct symbols *symbols, semver_text major,
                                       const char *words)
{
    struct declaration part = {0};
    semver_text first = {0};

    for (size_t i = 0; i < symbols->count; i++) {
        semver_text name = symbols->items[i].name;

        if (first.data ? !text_equal(name, first) : !is_sibling(name, major, words))
            continue;
        first = name;

        struct declaration value = value_of(symbols, &symbols->items[i]);
        semver_text rest = value.text;
        if (value.kind != DECLARED_VERSION || !text_take_while(&rest, isdigit).length ||
            rest.length)
            return (struct declaration){.kind = DECLARED_COMPUTED, .text = value.text};
        declaration_join(&part, value);
    }
    return part;
}

static struct declaration declare_parts(const struct symbols *symbols, semver_text major)
{
    struct declaration parts[3] = {
        declare_part(symbols, major, "major"),
        declare_part(symbols, major, "minor"),
        declare_part(symbols, major, "patch patchlevel patch_level micro release revision"),
    };
    struct declaration result = {.kind = DECLARED_VERSION, .text = text_of("")};

    for (size_t i = 0; i < (parts[2].kind ? 3U : 2U); i++) {
        if (parts[i].kind != DECLARED_VERSION)
            return parts[i];
        for (struct location *location = parts[i].locations; location; location = location->next)
            location->part = (semver_part)(SEMVER_PART_MAJOR + i);
        locations_append(&result.locations, parts[i].locations);
        result.text = text_of(
            arena_printf("%s%s%.*s", result.text.data, i ? "." : "", TEXT_ARGS(parts[i].text)));
    }
    return result;
}

/* Beside its own version, a header often has that of its ABI, or of what it needs. */
static bool is_wanted(semver_text symbol, const char *name)
{
    if (name)
        return text_take(&symbol, name) &&
               (!symbol.length || text_is_ignoring_case(symbol, "_major"));
    return find_word(symbol, "version ver major").data &&
           !find_word(symbol,
                      "abi api so dll lt libtool min minimum max required compat protocol spec")
                .data;
}

static bool is_repeated(const struct symbols *symbols, size_t index)
{
    for (size_t i = 0; i < index; i++)
        if (text_equal(symbols->items[i].name, symbols->items[index].name))
            return true;
    return false;
}

struct declaration symbols_find_version(const struct symbols *symbols, const char *name)
{
    struct declaration result = {0};

    for (size_t i = 0; i < symbols->count; i++) {
        const struct symbol *symbol = &symbols->items[i];
        semver_buffer version;

        if (!is_wanted(symbol->name, name))
            continue;
        if (find_word(symbol->name, "major").data) {
            if (!is_repeated(symbols, i))
                declaration_join(&result, declare_parts(symbols, symbol->name));
            continue;
        }

        /* Of the many macros that have "VERSION" in their name, few are one. */
        struct declaration value = value_of(symbols, symbol);
        if (name || value.kind == DECLARED_COMPUTED ||
            (value.text.length && memchr(value.text.data, '.', value.text.length) &&
             !semver_normalize(&version, NULL, value.text.data, value.text.length)))
            declaration_join(&result, value);
    }
    return result;
}
