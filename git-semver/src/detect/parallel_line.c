#include "detect/parallel_line.h"

#include "detect/version_files.h"
#include "version_file/version_file.h"

/*
 * Where only release branches raise the minor number, the trunk's files lag behind too. So within
 * one major version, the trunk must also have had a release since the higher ones began.
 */
static bool is_own_line(struct graph *graph, const struct trunk_guess *guess,
                        const struct tags *releases, const semver_version *declared)
{
    const semver_version *higher = &guess->release->version;
    struct tags above = tags_above(releases, guess->current);

    if (declared->major != guess->current->version.major)
        return false;
    if (declared->major < higher->major)
        return true;
    for (size_t i = 0; declared->minor < higher->minor && i < above.count; i++)
        if (above.items[i]->version.minor > declared->minor && tag_commit(graph, above.items[i]) &&
            above.items[i]->commit->date < guess->current->commit->date)
            return true;
    return false;
}

const char *parallel_line_evidence(struct graph *graph, const struct trunk_guess *guess,
                                   const struct tags *releases, const char *directory)
{
    if (!guess->current || guess->is_git_flow)
        return NULL;

    struct commit *tip = guess->tips.items[0];
    struct release_sample *sample = release_sample_new(graph, tip, releases, guess->current);
    struct detected_settings files = {0};
    const char *evidence = NULL;

    detect_version_files(
        &files, &(struct file_search){sample, sample->items, directory, &(struct strings){0}});
    for (size_t i = 0; i < files.count; i++) {
        struct version_file file = version_file_parse(files.items[i].value);
        struct declaration declaration =
            version_file_read(&file, release_sample_file(sample, tip, file.path));
        semver_buffer declared;

        if (!declaration_parse(&declared, &declaration))
            continue;
        if (!is_own_line(graph, guess, releases, &declared.version))
            return NULL;
        if (!evidence)
            evidence = arena_printf("%s says %.*s", file.path, TEXT_ARGS(declaration.text));
    }
    return evidence;
}
