#include "abi/compare/dump.h"

#include <stdlib.h>
#include <string.h>

#include "base/report.h"

#define SIGNATURE "git-semver-abi "
#define FORMAT "1"

static int by_key(const void *a, const void *b)
{
    const struct fact *first = a;
    const struct fact *second = b;
    int order = strcmp(first->key, second->key);

    return order ? order : strcmp(first->value, second->value);
}

void dump_sort(struct dump *dump)
{
    struct facts *facts = &dump->facts;
    size_t kept = 0;

    if (facts->count)
        qsort(facts->items, facts->count, sizeof *facts->items, by_key);
    for (size_t i = 0; i < facts->count; i++)
        if (!kept || strcmp(facts->items[i].key, facts->items[kept - 1].key) != 0)
            facts->items[kept++] = facts->items[i];
    facts->count = kept;
}

struct facts dump_find_prefix(const struct dump *dump, const char *start)
{
    const struct facts *facts = &dump->facts;
    size_t length = strlen(start);
    size_t low = 0;
    size_t high = facts->count;

    while (low < high) {
        size_t middle = low + (high - low) / 2;

        if (strcmp(facts->items[middle].key, start) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    while (high < facts->count && !strncmp(facts->items[high].key, start, length))
        high++;
    return (struct facts){high > low ? facts->items + low : NULL, high - low, 0};
}

const struct fact *dump_find(const struct dump *dump, const char *key)
{
    struct facts found = dump_find_prefix(dump, key);

    return found.count && !strcmp(found.items->key, key) ? found.items : NULL;
}

const struct fact *dump_find_name(const struct dump *dump, const char *kinds, const char *name)
{
    const struct fact *found = NULL;

    for (semver_text rest = text_of(kinds), kind; !found && text_take_until(&kind, &rest, ' ');)
        found = dump_find(dump, arena_printf("%.*s %s", TEXT_ARGS(kind), name));
    return found;
}

const char *dump_soname(const struct dump *dump)
{
    struct facts found = dump_find_prefix(dump, "soname ");

    return found.count ? fact_name(found.items) : NULL;
}

const char *dump_mismatch_reason(const struct dump *old, const struct dump *new)
{
    if (strcmp(old->target, new->target) != 0)
        return arena_printf("the old dump is for %s, and the new one for %s", old->target,
                            new->target);
    if (!old->compiler != !new->compiler)
        return "one dump is of C, and the other of C++";
    if (dump_find_prefix(old, "symbol ").count && !dump_find_prefix(new, "symbol ").count &&
        dump_find_prefix(new, "function ").count)
        return "the new dump was made without its library";
    return NULL;
}

/* ---- Reading --------------------------------------------------------------------------------- */

static bool take_nonblank_line(semver_text *out, semver_text *rest, size_t *number)
{
    while (text_take_line(out, rest)) {
        ++*number;
        *out = text_trim(*out);
        if (out->length)
            return true;
    }
    return false;
}

static bool read_first_line(struct dump *dump, semver_text line, const char **error)
{
    semver_text word = {0};

    if (!text_take(&line, SIGNATURE))
        return set_error(error, "is no dump of an interface");
    if (!text_take_until(&word, &line, ' ') || !text_is(word, FORMAT))
        return set_error(error, "has a newer format than this git-semver reads");
    if (text_take_until(&word, &line, ' '))
        dump->target = arena_copy(word);
    if (text_take(&line, "c++ "))
        dump->compiler = arena_copy(line);
    return (dump->target && (dump->compiler || text_is(line, "c"))) ||
           set_error(error, "names no target and language");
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

static bool read_lines(struct dump *dump, semver_text rest, const char **error)
{
    semver_text line = {0};
    size_t number = 0;
    struct fact fact;

    if (has_conflict(rest))
        return set_error(error, "has the markers of a merge conflict");
    if (!take_nonblank_line(&line, &rest, &number))
        return set_error(error, "is empty");
    if (!read_first_line(dump, line, error))
        return false;
    while (take_nonblank_line(&line, &rest, &number)) {
        if (text_is(line, "end"))
            return !text_trim(rest).length || set_error(error, "goes on after its end");
        if (read_fact(&fact, line))
            ARENA_PUSH(&dump->facts, fact);
        else if (text_trim(rest).length)
            return set_error(error, arena_printf("is damaged on line %zu", number));
    }
    return set_error(error, "is cut short: its last line is not 'end'");
}

bool dump_parse(struct dump *out, struct buffer *contents, const char **error)
{
    *out = (struct dump){0};
    text_decode(contents);
    if (!read_lines(out, (semver_text){contents->data, contents->length}, error))
        return false;

    size_t count = out->facts.count;
    dump_sort(out);
    if (out->facts.count < count)
        return set_error(error, "has two lines for one name");
    for (size_t i = 0; i < count; i++)
        if (!fact_is(&out->facts.items[i], "header soname undeclared"))
            return true;
    return set_error(error, "has an empty interface");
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
