/*
 * Finding the sections of a changelog by the pattern of its own release headings, whatever its
 * format.
 */
#ifndef CHANGELOG_SECTIONS_H
#define CHANGELOG_SECTIONS_H

#include "changelog/heading.h"
#include "settings/settings.h"

/* One release's part of a changelog. Its texts point into the file, and end before a line end. */
struct changelog_section {
    struct heading heading; /* its date, or what says that it is pending, may be on a later line */
    const char *start;      /* of `head`, or of an anchor above that */
    semver_text head;       /* the heading, with its rulers and any line for the date */
    semver_text body;       /* from the end of `head` to that of the last entry */
    bool has_entries;       /* `body` has more than headings and comments */
};

struct changelog {
    semver_text contents;
    struct changelog_section *items; /* in the file's order */
    size_t count;
    size_t capacity;
};

/* What tells the section of one release from the others. */
struct changelog_key {
    const struct tag *tag;
    bool is_component;
    bool is_shared; /* another series has the same file, so a version alone may be that one's */
};

/* Finds the sections of a file, whose data must not be NULL. If it has no pattern, there are none.
 */
struct changelog changelog_parse(semver_text contents);

/* Like changelog_parse(), for a file of a commit. One that is absent or binary has no sections. */
struct changelog changelog_read(struct repo *repo, const struct commit *commit, const char *path);

/* Returns the key for a tag of a series. */
struct changelog_key changelog_key_of(const struct settings *settings, const struct series *series,
                                      const struct tag *tag);

/* Whether a heading has the key's tag name or version. */
bool changelog_key_matches(const struct changelog_key *key, const struct heading *heading);

/* Returns the section whose heading has the release's version, or NULL. */
const struct changelog_section *changelog_find(const struct changelog *changelog,
                                               const struct changelog_key *key);

/*
 * Like changelog_find(), but a pre-release without a section of its own gets that of its X.Y.Z, or
 * else the pending one.
 */
const struct changelog_section *changelog_find_notes(const struct changelog *changelog,
                                                     const struct changelog_key *key);

/* Returns the section at the top for the coming release, such as "Unreleased", or NULL. */
const struct changelog_section *changelog_pending(const struct changelog *changelog);

/* Returns the first section that is no "Unreleased" without a version, or NULL. */
const struct changelog_section *changelog_first_release(const struct changelog *changelog);

/* Whether a section holds what looks like the heading of another release, in an unknown pattern. */
bool changelog_section_swallows(const struct changelog_section *section,
                                const struct changelog_key *other);

/* Returns a section with its heading, as lines that end in LF. */
semver_text changelog_section_text(const struct changelog_section *section);

#endif
