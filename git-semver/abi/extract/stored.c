#include "stored.h"

#include <string.h>

#include "abi/compare/compare.h"
#include "base/file.h"
#include "base/report.h"

enum {
    EXIT_SKIPPED = 77 /* as Automake and Meson have it */
};

/* Returns what is wrong with the file, or NULL. */
static const char *read_stored(struct dump *out, const char *path)
{
    struct buffer contents = {0};

    return file_read(&contents, path) ? dump_read(out, &contents) : "does not exist";
}

/* The first fact of `dump` that `other` has not, but for those of the `spared` kinds. */
static const struct fact *find_lacking(const struct dump *dump, const struct dump *other,
                                       const char *spared)
{
    for (size_t i = 0; i < dump->facts.count; i++) {
        const struct fact *fact = &dump->facts.items[i];
        const struct fact *same = dump_find(other, fact->key);

        if ((!same || strcmp(same->value, fact->value) != 0) && !fact_is(fact, spared))
            return fact;
    }
    return NULL;
}

static void say_differences(const struct dump *stored, const struct dump *fresh,
                            const struct fact *first)
{
    struct differences differences = {0};
    struct buffer lines = {0};

    abi_compare(&differences, stored, fresh, &(struct strings){0});
    differences_write(&lines, &differences);
    fputs(arena_take_buffer(&lines), stderr);
    if (!differences.count)
        say(LABEL_NONE,
            "nothing that calls for a release has changed, but there is a difference in: %s",
            first->key);
}

int stored_check(const char *path, const struct dump *fresh, bool is_static)
{
    struct dump stored = {0};
    const char *fault = read_stored(&stored, path);

    if (fault)
        exit_with_error(EXIT_NO, arena_printf("'%s' %s", path, fault), NULL);
    if (strcmp(stored.target, fresh->target) != 0) {
        say(LABEL_NONE, "not checked: '%s' is for %s, and this build is for %s", path,
            stored.target, fresh->target);
        return EXIT_SKIPPED;
    }

    /* A static build cannot tell those two, and a helper that has begun to leak is no news. */
    const struct fact *first = find_lacking(&stored, fresh, is_static ? "soname undeclared" : "");
    if (!first && !(first = find_lacking(fresh, &stored, "undeclared")))
        return EXIT_DONE;
    if (stored.compiler && fresh->compiler && strcmp(stored.compiler, fresh->compiler) != 0) {
        say(LABEL_NONE, "not checked: '%s' is from %s, and this build from %s", path,
            stored.compiler, fresh->compiler);
        return EXIT_SKIPPED;
    }
    say(LABEL_ERROR, "'%s' is stale", path);
    say_differences(&stored, fresh, first);
    return EXIT_NO;
}

void stored_update(const char *path, const struct dump *fresh, semver_text text)
{
    struct dump stored = {0};

    if (!read_stored(&stored, path) && strcmp(stored.target, fresh->target) != 0)
        die_with_hints(
            arena_printf("'%s' is for %s, and this build is for %s", path, stored.target,
                         fresh->target),
            "write it on that target; or keep a file for each, or remove this one first");
    file_replace(path, text);
}
