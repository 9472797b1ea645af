#include "detect/parallel_line.h"

#include "detect/version_files.h"
#include "version_file/version_file.h"

/* Returns a release of a later line that is older than the trunk's own latest one, or NULL. */
static const struct tag *find_older_and_higher(struct graph *graph, const struct tags *releases,
                                               const struct tag *current)
{
    struct tags above = tags_above(releases, current);

    for (size_t i = 0; i < above.count; i++)
        if (semver_diff(&above.items[i]->version, &current->version) > SEMVER_LEVEL_PATCH &&
            tag_commit(graph, above.items[i]) &&
            above.items[i]->commit->date < current->commit->date)
            return above.items[i];
    return NULL;
}

const char *parallel_line_evidence(struct graph *graph, const struct trunk_guess *guess,
                                   const struct tags *releases, const char *directory)
{
    if (!guess->current || guess->is_git_flow)
        return NULL;

    const struct tag *older = find_older_and_higher(graph, releases, guess->current);
    const char *evidence =
        older ? arena_printf("%s came after %s", guess->current->name, older->name) : NULL;
    struct commit *tip = guess->tips.items[0];
    struct release_sample *sample = release_sample_new(graph, tip, releases, guess->current);
    struct detected_settings files = {0};

    if (directory)
        detect_version_files(
            &files, &(struct file_search){sample, sample->items, directory, &(struct strings){0}});
    for (size_t i = 0; i < files.count; i++) {
        struct version_file file = version_file_parse(files.items[i].value);
        struct declaration declaration =
            version_file_read(&file, release_sample_file(sample, tip, file.path));
        semver_buffer declared;

        if (!declaration_parse(&declared, &declaration))
            continue;
        if (semver_gte(&declared.version, &guess->release->version))
            return NULL;
        /* A lower minor number proves nothing, since a release branch may be what raises it. */
        if (!evidence && declared.version.major == guess->current->version.major &&
            declared.version.major < guess->release->version.major)
            evidence = arena_printf("%s says %.*s", file.path, TEXT_ARGS(declaration.text));
    }
    return evidence;
}
