/* Reading one line of a changelog as the possible heading of a release. */
#ifndef CHANGELOG_HEADING_H
#define CHANGELOG_HEADING_H

#include "changelog/line.h"

/* The parts of a line. Each text points into the file, unless it is empty. */
struct heading {
    semver_text line;
    size_t level;        /* as in struct changelog_line */
    semver_text margin;  /* the blanks and signs with which the line starts */
    semver_text word;    /* the word that has the version, such as "foo-v1.2.3" */
    semver_text version; /* the end of `word`, from its first number */
    semver_text date;
    semver_text pending; /* what says that the release is yet to come: "TBD", "2031-XX-XX" */
    uint32_t lead;       /* a hash of the words before the version, without dates and numbers */
    size_t lead_words;   /* counts those of them that are not usual, as "Version" is */
    semver_text title;   /* from the first to the last such word after the version */
    bool is_sentence;    /* a sentence goes on after the version, or ends with it */
};

/* Splits a line of text into its parts. */
struct heading heading_parse(const struct changelog_line *line);

/* Returns the version with which a word ends, as in "foo-v1.2.3". It is empty if there is none. */
semver_text heading_version_in(semver_text word);

/* Whether two texts spell the same version, as "1.15" and "1.15.0", or "2.0rc1" and "2.0.0-rc.1".
 */
bool heading_same_version(semver_text a, semver_text b);

#endif
