/* From a command's arguments to the repository and the settings that it works on. */
#ifndef COMMANDS_CONTEXT_H
#define COMMANDS_CONTEXT_H

#include "commands/command.h"
#include "output/record.h"
#include "release/view.h"
#include "rules/engine.h"

enum need {
    NEED_REPOSITORY,
    NEED_NOTHING, /* outside a repository there are only settings */
    NEED_SERVER,  /* a repository, whose contents have no say in the settings */
};

struct context {
    struct repo *repo;
    struct graph *graph; /* NULL outside a repository */
    const struct settings *settings;
    const struct policy *policy;
    const struct series *series; /* the one that the arguments pick */
};

struct context context_open(const struct arguments *arguments, enum need need);

/* An inquiry with everything filled in but the updates. */
struct inquiry *context_inquiry(const struct context *context, enum occasion occasion);

/* Adds every existing tag, or only the versions of a chosen component. */
void inquiry_add_existing(struct inquiry *inquiry, const struct context *context);

struct view *context_view(const struct context *context, const struct arguments *arguments);

/* Passes on what the view noticed. Call it once, after the last question. */
void view_warn(const struct view *view);

/* Ends the command because there is no version to work from. */
_Noreturn void view_fail_without_version(const struct view *view,
                                         const struct arguments *arguments);

/* Writes the record as --json or --format ask, or else in the format `otherwise`. */
void write_record(struct buffer *out, const struct arguments *arguments,
                  const struct record *record, const char *otherwise);

#endif
