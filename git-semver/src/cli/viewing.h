/* For the commands that look at one series from one commit, and print versions. */
#ifndef CLI_VIEWING_H
#define CLI_VIEWING_H

#include "cli/context.h"
#include "next/view.h"
#include "output/record.h"

/* Where no tag is a version, it may follow others, and says so. */
struct view *context_view(struct context *context, const struct arguments *arguments);

/* Warns if other settings would give another current version. Call it before whatever may fail. */
void context_question(struct context *context, struct view *view, bool stable);

/* Passes on what the view noticed. Call it once, after the last question. */
void view_warn(const struct view *view);

/* Ends the command because there is no version to work from. */
_Noreturn void view_fail_without_version(const struct view *view,
                                         const struct arguments *arguments);

/* Writes the record as --json or --format ask, or else in the format `otherwise`. */
void write_record(struct buffer *out, const struct arguments *arguments,
                  const struct record *record, const char *otherwise);

#endif
