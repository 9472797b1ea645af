/* Dumps of an interface: one that is read is written back the same, and compares as equal to
 * itself. */
#include "abi/compare/compare.h"
#include "fuzz.h"

static bool read_dump(struct dump *out, semver_text text)
{
    struct buffer contents = {0};
    const char *error = NULL;

    buffer_add(&contents, text.data, text.length);

    bool is_valid = dump_parse(out, &contents, &error);
    CHECK(is_valid || error);
    buffer_free(&contents);
    return is_valid;
}

static size_t count_differences(const struct dump *old, const struct dump *new)
{
    struct differences differences = {0};

    abi_compare(&differences, old, new, &(struct strings){0});
    return differences.count;
}

/* The input is two dumps, with a '%' between. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    semver_text rest = {(const char *)data, size};
    semver_text first = {0};
    struct buffer written = {0};
    struct dump old;
    struct dump again;
    struct dump new;

    if (!text_take_until(&first, &rest, '%') || !read_dump(&old, first))
        return 0;
    dump_write(&written, &old);
    CHECK(!read_dump(&again, (semver_text){written.data, written.length - strlen("end\n")}));
    CHECK(read_dump(&again, (semver_text){written.data, written.length}));
    CHECK(again.facts.count == old.facts.count && !count_differences(&old, &again));
    buffer_free(&written);
    if (read_dump(&new, rest) && !dump_mismatch_reason(&old, &new))
        count_differences(&old, &new);
    return 0;
}
