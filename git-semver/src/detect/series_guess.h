/* Which groups of tags are one series, spelled in several ways over the years. */
#ifndef DETECT_SERIES_GUESS_H
#define DETECT_SERIES_GUESS_H

#include "detect/tag_survey.h"

/* A series is a list of groups, of which the first, its primary group, has the latest release. */
struct series_guess {
    struct tag_groups
        main; /* the repository's; empty if it has none, or several run side by side */
    struct {
        struct tag_groups *items;
        size_t count;
        size_t capacity;
    } components;
    struct tag_groups rest; /* of no series */
};

struct series_guess *guess_series(const struct tag_survey *survey);

/* Where a group's component lies at the survey's tip, or NULL. */
const char *tag_group_directory(const struct tag_survey *survey, const struct tag_group *group);

/* The prefix without its "v" and separators: "lib" for "lib/v". */
const char *tag_group_name(const struct tag_group *group);

#endif
