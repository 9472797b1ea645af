#include "detect/version_files.h"

#include <string.h>

#include "base/glob.h"
#include "repo/tree.h"
#include "version_file/lex.h"
#include "version_file/version_file.h"

enum {
    DEEPEST = 4,     /* as in src/lib/include/foo/version.h */
    MOST_NAMES = 40, /* to try in one file */
};

#define NOT_ITS_OWN                                                                                \
    "3rdparty third_party third-party thirdparty vendor vendored deps dependencies external "      \
    "extern ext contrib subprojects node_modules test tests testing example examples sample "      \
    "samples doc docs bench benchmark benchmarks fuzz"

static bool is_worth_reading(enum init_search where, const char *name, size_t depth,
                             bool top_has_project_file)
{
    if (where == SEARCH_IF_NAMED)
        return strstr(arena_lower_case(text_of(name)), "version");
    if (where == SEARCH_PROJECT_FILE)
        return depth == 0 || (depth == 1 && !top_has_project_file);
    return where == SEARCH_TOP ? depth == 0 : where != SEARCH_NOWHERE;
}

static bool agrees(const struct version_file *file, semver_text contents,
                   const struct sampled_release *release)
{
    struct declaration declaration = version_file_read(file, contents);

    return version_file_check(file, &declaration, &release->values.version, NULL);
}

/* A header or a name may match by chance, so require that it changed with the latest release. */
static bool follows_releases(const struct file_search *search, const struct version_file *file)
{
    struct release_sample *sample = search->sample;

    return sample->count < 2 ||
           !agrees(file, release_sample_file(sample, sample->items[1].commit, file->path),
                   search->latest);
}

/* Tries each identifier that is named like a version as the file's ":NAME". */
static bool find_name(struct version_file *file, const struct file_search *search,
                      semver_text contents)
{
    struct strings tried = {0};
    bool found = false;

    for (semver_text rest = contents; rest.length && !found && tried.count < MOST_NAMES;) {
        semver_text word = text_take_while(&rest, lex_is_identifier_byte);
        const char *lower = arena_lower_case(word);

        rest = text_after(rest, !word.length);
        if (!glob_matches("*version", lower) && !glob_matches("*version_string", lower) &&
            !glob_matches("*_major", lower))
            continue;
        word.length -= glob_matches("*_major", lower) ? strlen("_major") : 0;
        file->name = arena_copy(word);
        if (!word.length || glob_matches_any(&tried, file->name))
            continue;
        PUSH(&tried, file->name);
        found = agrees(file, contents, search->latest) && follows_releases(search, file);
    }
    LIST_FREE(&tried);
    return found;
}

static void consider(struct detected_settings *out, const struct file_search *search,
                     const char *path, enum init_search where)
{
    const struct sampled_release *release = search->latest;
    const struct commit *tip = search->sample->tip;
    struct version_file file = version_file_at(path);
    semver_text contents = release_sample_file(search->sample, release->commit, path);
    struct declaration found = version_file_read(&file, contents);

    bool is_header = where == SEARCH_HEADER || glob_matches("*.[iI][nN]", path);
    if (version_file_check(&file, &found, &release->values.version, NULL)) {
        if (is_header && !follows_releases(search, &file))
            return;
    } else if ((is_header && found.kind != DECLARED_TWICE) || !find_name(&file, search, contents)) {
        return;
    }

    /* A file that no longer declares a version would block the next release. */
    if (tip && version_file_read(&file, release_sample_file(search->sample, tip, path)).kind !=
                   DECLARED_VERSION)
        return;
    detected_settings_add(out, "versionFile",
                          file.name ? arena_printf("%s:%s", path, file.name) : path,
                          arena_printf("Agrees with %s.", release->values.tag));
}

static size_t depth_below(const char *directory, const char *path)
{
    size_t depth = 0;

    for (path += strlen(directory); *path; path++)
        depth += *path == '/';
    return depth;
}

void detect_version_files(struct detected_settings *out, const struct file_search *search)
{
    struct repo *repo = search->sample->graph->repo;
    const char *top = arena_printf("%s%s", search->directory, *search->directory ? "/" : "");
    struct strings directories = {0};
    bool top_has_project_file = false;

    PUSH(&directories, top);
    for (size_t i = 0; i < directories.count; i++) {
        struct tree_entry entry =
            repo_find_path(repo, &search->latest->commit->oid, directories.items[i]);
        size_t depth = depth_below(top, directories.items[i]);
        semver_text rest = {0};

        if (tree_entry_is_directory(entry))
            rest = repo_read_as(repo, &entry.oid, OBJECT_TREE);
        for (rest.data = arena_copy(rest);
             rest.length && tree_take_entry(&entry, &rest, repo->oid_size);) {
            const char *name = arena_copy(entry.name);
            const char *path = arena_printf("%s%s", directories.items[i], name);
            enum init_search where = version_file_search(name);

            top_has_project_file = top_has_project_file || (!depth && where == SEARCH_PROJECT_FILE);
            if (tree_entry_is_file(entry) &&
                is_worth_reading(where, name, depth, top_has_project_file))
                consider(out, search, path, where);
            else if (tree_entry_is_directory(entry) && depth < DEEPEST && *name != '.' &&
                     !text_is_one_of(entry.name, NOT_ITS_OWN) &&
                     !glob_matches_any(search->others, path))
                PUSH(&directories, arena_printf("%s/", path));
        }
    }
    LIST_FREE(&directories);
}
