/* Whether the history of a file bears out a template, and the best template for a line. */
#ifndef DETECT_LINE_EVIDENCE_H
#define DETECT_LINE_EVIDENCE_H

#include "detect/moving_lines.h"

/* How a template fares in one file, over the releases of a sample. */
struct evidence {
    size_t at_tip;       /* its matches at the tip; 0 if they are not those of the latest release */
    size_t agreeing;     /* releases in which it matches, and every match has their version */
    size_t disagreeing;  /* releases in which some match has another */
    size_t steps;        /* how often its text changed from one that agrees to the next */
    size_t recent_steps; /* those of `steps` since the last release that disagrees */
    bool has_recent_step; /* one of `steps` is among the latest few releases */
    bool is_like_flag; /* its only number is 0 or 1 in each release, and is not named as a part */
    bool is_behind;    /* neither the latest release nor the tip has that release's version */
};

enum verdict {
    VERDICT_CHANCE,
    VERDICT_UNSURE, /* the line was changed by some releases, and forgotten or left by others */
    VERDICT_FOLLOWS,
};

/* Tries a template on each release of the sample, and on its tip. */
struct evidence evidence_for(struct release_sample *sample, const struct moving_template *line);

/* Weighs the evidence. A line of a file that is known to hold the version needs less. */
enum verdict evidence_verdict(const struct evidence *evidence, const struct moving_template *line,
                              bool file_holds_version);

/*
 * Chooses how much of `line` a template should have around the fields in `focus`, which are some of
 * `fields`: enough that it matches only lines that follow the releases, and at best all of them.
 * Returns false if no choice does.
 */
bool choose_template(struct moving_template *out, struct release_sample *sample, const char *path,
                     semver_text line, const struct line_fields *fields,
                     const struct line_fields *focus);

/* Returns the matches of a template in a file of one release. */
struct template_matches matches_in_release(struct release_sample *sample,
                                           const struct moving_template *line,
                                           const struct sampled_release *release);

#endif
