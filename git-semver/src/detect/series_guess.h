/*
 * Guessing which groups of tags are one series of releases, named in several ways over the years.
 */
#ifndef DETECT_SERIES_GUESS_H
#define DETECT_SERIES_GUESS_H

#include "detect/tag_survey.h"

/*
 * The series of a repository. Each is a list of tag groups, of which the first, its primary group,
 * has the latest release.
 */
struct series_guess {
    struct tag_groups main; /* the whole repository's; empty if there is no single one */
    struct {
        struct tag_groups *items;
        size_t count;
        size_t capacity;
    } components;
    struct tag_groups rest; /* the groups that belong to no series */
};

/* Sorts the survey's groups into series. */
struct series_guess *guess_series(const struct tag_survey *survey);

/* Returns the directory, at the survey's tip, that is named like the group's component, or NULL. */
const char *tag_group_directory(const struct tag_survey *survey, const struct tag_group *group);

/* Returns the group's prefix without its "v" and separators: "lib" for "lib/v". */
const char *tag_group_name(const struct tag_group *group);

#endif
