#include "detect/version_files.h"

#include <string.h>

#include "base/glob.h"
#include "repo/tree.h"
#include "version_file/lex.h"
#include "version_file/readers.h"
#include "version_file/version_file.h"

enum {
    DEEPEST = 4,     /* as in src/lib/include/foo/version.h */
    MOST_NAMES = 40, /* to try in one file */
};

#define NOT_ITS_OWN                                                                                \
    "3rdparty third_party third-party thirdparty vendor vendored deps dependencies external "      \
    "extern ext contrib subprojects node_modules test tests testing example examples sample "      \
    "samples bench benchmark benchmarks fuzz"

/* `path` starts at the project's top directory. */
static bool is_worth_reading(enum init_search where, const char *path, bool top_has_project_file)
{
    semver_text name = {0};
    size_t depth = 0;
    bool is_documentation = false;

    for (semver_text rest = text_of(path); text_take_until(&name, &rest, '/') && rest.length;
         depth++)
        is_documentation = is_documentation || text_is_one_of(name, "doc docs");
    if (where == SEARCH_DOCUMENTATION || is_documentation)
        return where == SEARCH_DOCUMENTATION && (is_documentation || !depth);
    if (where == SEARCH_IF_NAMED)
        return strstr(arena_lower_case(name), "version");
    if (where == SEARCH_PROJECT_FILE || where == SEARCH_SIDE_FILE)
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

/* Whether the file's name for the version is on the line of the version itself, and so no alias. */
static bool is_named_directly(const struct version_file *file, semver_text contents)
{
    const char *version = version_file_read(file, contents).locations->text.data;
    semver_text line = {0};

    contents.length = (size_t)(version - contents.data);
    while (text_take_line(&line, &contents))
        continue;
    for (; line.length; line = text_after(line, line.length != 0)) {
        semver_text word = text_take_while(&line, lex_is_identifier_byte);

        if (text_take(&word, file->name) && (!word.length || text_is_ignoring_case(word, "_major")))
            return true;
    }
    return false;
}

/* Tries each identifier that is named like a version as the file's ":NAME". */
static bool find_name(struct version_file *file, const struct file_search *search,
                      semver_text contents)
{
    struct strings tried = {0};
    const char *found = NULL;
    bool is_direct = false;

    for (semver_text rest = contents; rest.length && !is_direct && tried.count < MOST_NAMES;) {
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
        if (!agrees(file, contents, search->latest) || !follows_releases(search, file))
            continue;
        is_direct = is_named_directly(file, contents);
        if (is_direct || !found)
            found = file->name;
    }
    LIST_FREE(&tried);
    file->name = found;
    return found;
}

/* A workspace's Cargo.lock has several packages, of which the Cargo.toml beside it names its own.
 */
static const char *own_package(const struct file_search *search, const struct commit *commit,
                               const char *path)
{
    if (!glob_matches("*Cargo.lock", path) ||
        read_cargo_lock(release_sample_file(search->sample, commit, path)).kind != DECLARED_TWICE)
        return NULL;
    return read_cargo_name(
        release_sample_file(search->sample, commit,
                            arena_printf("%.*stoml", (int)(strlen(path) - strlen("lock")), path)));
}

/* Whether the file has the latest release's version. This may give the file a ":NAME". */
static bool is_version_file(struct version_file *file, const struct file_search *search,
                            const struct commit *tip, enum init_search where)
{
    const struct sampled_release *release = search->latest;
    semver_text contents = release_sample_file(search->sample, release->commit, file->path);
    struct declaration found = version_file_read(file, contents);
    bool is_header = where == SEARCH_HEADER || where == SEARCH_TEMPLATE;

    if (version_file_check(file, &found, &release->values.version, NULL))
        return !is_header || follows_releases(search, file);
    if (is_header)
        return found.kind == DECLARED_TWICE && find_name(file, search, contents);
    /* The version was added since, or was forgotten in the release and then mended. */
    if (where != SEARCH_IF_NAMED &&
        agrees(file, release_sample_file(search->sample, tip, file->path), release))
        return true;
    return where != SEARCH_SIDE_FILE && where != SEARCH_DOCUMENTATION &&
           find_name(file, search, contents);
}

static void consider(struct detected_settings *out, const struct file_search *search,
                     const struct commit *tip, const char *path, enum init_search where)
{
    struct version_file file = version_file_at(path);

    file.name = own_package(search, tip, path);
    /* A file that no longer declares a version would block the next release. */
    if (is_version_file(&file, search, tip, where) &&
        version_file_read(&file, release_sample_file(search->sample, tip, path)).kind ==
            DECLARED_VERSION)
        detected_settings_add(out, "versionFile",
                              file.name ? arena_printf("%s:%s", path, file.name) : path,
                              arena_printf("Agrees with %s.", search->latest->values.tag));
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
    const struct commit *tip = search->sample->tip ? search->sample->tip : search->latest->commit;
    const char *top = arena_printf("%s%s", search->directory, *search->directory ? "/" : "");
    struct strings directories = {0};
    bool top_has_project_file = false;

    PUSH(&directories, top);
    for (size_t i = 0; i < directories.count; i++) {
        struct tree tree = tree_open(repo, repo_find_path(repo, &tip->oid, directories.items[i]));
        size_t depth = depth_below(top, directories.items[i]);

        for (struct tree_entry entry; (entry = tree_next(&tree)).mode;) {
            const char *name = arena_copy(entry.name);
            const char *path = arena_printf("%s%s", directories.items[i], name);
            enum init_search where = version_file_search(name);

            top_has_project_file = top_has_project_file || (!depth && where == SEARCH_PROJECT_FILE);
            if (tree_entry_is_file(entry) &&
                is_worth_reading(where, path + strlen(top), top_has_project_file))
                consider(out, search, tip, path, where);
            else if (tree_entry_is_directory(entry) && depth < DEEPEST && *name != '.' &&
                     !text_is_one_of(entry.name, NOT_ITS_OWN) &&
                     !glob_matches_any(search->others, path))
                PUSH(&directories, arena_printf("%s/", path));
        }
        buffer_free(&tree.data);
    }
    LIST_FREE(&directories);
}
