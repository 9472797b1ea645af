/* A value of semver.versionLine: "<path or glob>:<template>". */
#ifndef VERSION_FILE_VERSION_LINE_H
#define VERSION_FILE_VERSION_LINE_H

#include "tags/tag.h"
#include "version_file/template.h"

struct version_line {
    const char *setting; /* the whole value, for messages */
    const char *glob;    /* from the top of the work tree. As in a pathspec, '*' matches '/' too */
    struct line_template template;
};

struct version_lines {
    struct version_line *items;
    size_t count;
    size_t capacity;
};

/* Parses a setting. If it is malformed, this returns false, and `error` says what to write. */
bool version_line_parse(struct version_line *out, const char *setting, const char **error);

/* Returns the regular files of a commit that a glob matches, or the one that has it for a name. */
struct strings version_line_paths(struct repo *repo, const struct commit *commit, const char *glob);

/*
 * Reads a file of a commit into `scratch`, and returns its contents as UTF-8. The result is empty
 * for a binary file, and for anything that is not a regular file.
 */
semver_text version_line_read(struct buffer *scratch, struct repo *repo,
                              const struct commit *commit, const char *path);

/* Returns what a template's placeholders stand for in a tag, but for the date and libtool's. */
struct template_values template_values_of(const struct tag *tag);

#endif
