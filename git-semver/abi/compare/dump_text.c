/* Reading and writing the text of a dump. */
#include <stdlib.h>
#include <string.h>

#include "abi/compare/dump.h"
#include "abi/compare/fact.h"

#define SIGNATURE "git-semver-abi "
#define FORMAT "1"

/* ---- Reading --------------------------------------------------------------------------------- */

static bool take_filled_line(semver_text *out, semver_text *rest, size_t *number)
{
    while (text_take_line(out, rest)) {
        ++*number;
        *out = text_trim(*out);
        if (out->length)
            return true;
    }
    return false;
}

static const char *read_first_line(struct dump *dump, semver_text line)
{
    semver_text word = {0};

    if (!text_take(&line, SIGNATURE))
        return "is no dump of an interface";
    if (!text_take_until(&word, &line, ' ') || !text_is(word, FORMAT))
        return "has a newer format than this git-semver reads";
    if (text_take_until(&word, &line, ' '))
        dump->target = arena_copy(word);
    if (text_take(&line, "c++ "))
        dump->compiler = arena_copy(line);
    return dump->target && (dump->compiler || text_is(line, "c")) ? NULL
                                                                  : "names no target and language";
}

static bool read_fact(struct fact *out, semver_text line)
{
    char *key = arena_copy(line);
    char *separator = strstr(key, " = ");

    if (strlen(key) != line.length)
        return false;
    if (separator)
        *separator = '\0';
    *out = (struct fact){key, separator ? separator + strlen(" = ") : ""};
    return fact_is_valid(out);
}

static bool has_conflict(semver_text rest)
{
    for (semver_text line; text_take_line(&line, &rest);)
        if (text_take(&line, "<<<<<<<") || text_take(&line, ">>>>>>>"))
            return true;
    return false;
}

static const char *read_text(struct dump *dump, semver_text rest)
{
    semver_text line = {0};
    size_t number = 0;
    struct fact fact;

    if (has_conflict(rest))
        return "has the markers of a merge conflict";
    if (!take_filled_line(&line, &rest, &number))
        return "is empty";

    const char *fault = read_first_line(dump, line);
    while (!fault && take_filled_line(&line, &rest, &number)) {
        if (text_is(line, "end"))
            return text_trim(rest).length ? "goes on after its end" : NULL;
        if (read_fact(&fact, line))
            PUSH(&dump->facts, fact);
        else if (text_trim(rest).length)
            fault = arena_printf("is damaged on line %zu", number);
    }
    return fault ? fault : "is cut short: its last line is not 'end'";
}

const char *dump_read(struct dump *out, struct buffer *contents)
{
    *out = (struct dump){0};
    text_decode(contents);

    const char *fault = read_text(out, (semver_text){contents->data, contents->length});
    struct facts *facts = &out->facts;
    size_t count = facts->count;
    buffer_free(contents);
    dump_sort(out);
    if (!fault && facts->count < count)
        fault = "has two lines for one name";

    size_t declared = 0;
    for (size_t i = 0; i < facts->count; i++)
        declared += !fact_is(&facts->items[i], "header soname undeclared");

    /* It is kept from here on, like all else. */
    struct fact *items = arena_alloc(facts->count, sizeof *items);
    if (facts->count)
        memcpy(items, facts->items, facts->count * sizeof *items);
    free(facts->items);
    *facts = (struct facts){items, facts->count, 0};
    return fault || declared ? fault : "has an empty interface";
}

/* ---- Writing --------------------------------------------------------------------------------- */

void dump_write(struct buffer *out, const struct dump *dump)
{
    buffer_printf(out, SIGNATURE FORMAT " %s %s%s\n", dump->target, dump->compiler ? "c++ " : "c",
                  dump->compiler ? dump->compiler : "");
    for (size_t i = 0; i < dump->facts.count; i++) {
        const struct fact *fact = &dump->facts.items[i];

        buffer_printf(out, "%s%s%s\n", fact->key, *fact->value ? " = " : "", fact->value);
    }
    buffer_add_string(out, "end\n");
}
