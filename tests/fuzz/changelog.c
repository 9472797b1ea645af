/*
 * A changelog. Its sections lie in order and never overlap, and naming a release changes nothing
 * above the pending heading, nor any entry of a file without links.
 */
#include "changelog/insert.h"
#include "changelog/rewrite.h"
#include "fuzz.h"

static void check_sections(const struct changelog *changelog)
{
    const char *end = changelog->contents.data;

    for (size_t i = 0; i < changelog->count; i++) {
        const struct changelog_section *section = &changelog->items[i];

        CHECK(end <= section->start && section->start <= section->head.data);
        CHECK(is_within(section->heading.line, section->head));
        CHECK(is_within(section->heading.version, section->heading.line));
        CHECK(is_within(section->heading.date, section->head));
        CHECK(is_within(section->heading.pending, section->head));
        CHECK(section->body.data == text_end(section->head));
        end = text_end(section->body);
    }
    CHECK(end <= text_end(changelog->contents));
}

static void check_naming(const struct changelog *changelog, const struct changelog_key *key)
{
    const struct changelog_section *pending = changelog_pending(changelog);
    semver_text before = changelog->contents;
    semver_text after = changelog_name_release(changelog, pending, key, 1936000000);

    if (!pending)
        return;

    semver_text above = text_between(before.data, pending->head.data);
    semver_text below = text_between(pending->body.data, text_end(before));
    CHECK(after.length >= above.length && !memcmp(after.data, above.data, above.length));
    CHECK(text_find(below, "]:") ||
          (after.length >= below.length &&
           text_equal(text_after(after, after.length - below.length), below)));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct tag tag = {.name = "v1.3.0", .prefix_length = 1, .version = {.major = 1, .minor = 3}};
    struct changelog_key key = {.tag = &tag};
    struct changelog changelog =
        changelog_parse((semver_text){size ? (const char *)data : "", size});

    check_sections(&changelog);
    check_naming(&changelog, &key);
    CHECK(changelog_insert(&changelog, text_of("## v1.3.0\n")).length > size);
    if (changelog.count) {
        changelog_section_swallows(changelog.items, &key);
        CHECK(
            text_find(changelog_replace_body(&changelog, changelog.items, text_of("- a")), "- a"));
    }
    return 0;
}
