#include "repo/ordinary.h"

#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "repo/ref_files.h"
#include "util/platform.h"

static bool environment_has_a_say(void)
{
    static const char *const variables[] = {
        "GIT_DIR",          "GIT_WORK_TREE",       "GIT_COMMON_DIR",        "GIT_OBJECT_DIRECTORY",
        "GIT_SHALLOW_FILE", "GIT_QUARANTINE_PATH", "GIT_REFERENCE_BACKEND",
    };

    for (size_t i = 0; i < COUNT_OF(variables); i++)
        if (os_getenv(variables[i]))
            return true;
    return false;
}

static bool is_usable_directory(const char *path)
{
    return file_is_directory(path) && os_may(path, OS_RUN);
}

/* Walks up to the first `.git`. A file named HEAD on the way may be that of a bare repository. */
static bool find_top(struct repo *out, const char *here)
{
    semver_text top = text_of(here);

    out->work_tree = "";
    while (!file_exists(out->common_dir = arena_printf("%.*s/.git", TEXT_ARGS(top)))) {
        if (!top.length || file_exists(arena_printf("%.*s/HEAD", TEXT_ARGS(top))))
            return false;
        while (top.data[--top.length] != '/')
            continue;
        out->work_tree = arena_printf("../%s", out->work_tree);
    }
    out->subdirectory = here[top.length] ? arena_printf("%s/", here + top.length + 1) : "";

    /* On macOS, git may spell other letters in another form than the file system does. */
    for (const char *at = out->subdirectory; *at; at++)
        if ((unsigned char)*at > '~')
            return false;
    return true;
}

static bool read_branch(struct oid *out, const struct repo *repo, const char *full_name)
{
    struct refs packed = {0};

    if (file_exists(arena_printf("%s/%s", repo->common_dir, full_name)))
        return loose_ref_read(out, repo, full_name);

    bool is_read = packed_refs_read(&packed, repo, full_name);
    size_t times = 0;
    for (size_t i = 0; i < packed.count; i++) {
        if (!*packed.items[i].name) {
            *out = packed.items[i].oid;
            times++;
        }
    }
    free(packed.items);
    return is_read && times == 1;
}

static bool read_head(struct repo *repo)
{
    const char *path = arena_printf("%s/HEAD", repo->common_dir);
    struct buffer contents = {0};
    struct os_status status;

    /* To git, a link there is a symbolic ref, or else no HEAD at all. */
    if (!os_lstat(&status, path) || status.kind != OS_FILE)
        return false;
    os_read_small(&contents, path);

    semver_text rest = text_of(arena_take_buffer(&contents));
    semver_text name;
    if (!text_take(&rest, "ref: refs/heads/"))
        return loose_ref_parse(&repo->head, rest, repo->oid_size);
    return text_take_until(&name, &rest, '\n') && !rest.length &&
           read_branch(&repo->head, repo, arena_printf("refs/heads/%.*s", TEXT_ARGS(name)));
}

bool ordinary_find(struct repo *out)
{
    const char *here = os_current_directory();

    *out = (struct repo){.found = true, .plain_refs = true, .ref_prefix = "", .oid_size = 20};
    if (environment_has_a_say() || !here || *here != '/' || !here[1] || !find_top(out, here))
        return false;
    out->objects_dir = arena_printf("%s/objects", out->common_dir);
    out->shallow_file = arena_printf("%s/shallow", out->common_dir);

    /* Git passes over a `.git` that lacks any of these, and would vouch for one further up. */
    return is_usable_directory(out->common_dir) && is_usable_directory(out->objects_dir) &&
           is_usable_directory(arena_printf("%s/refs", out->common_dir)) &&
           !file_exists(arena_printf("%s/commondir", out->common_dir)) && read_head(out);
}

bool ordinary_is_confirmed(const struct config *config)
{
    const struct config_entry *format = config_find(config, "core.repositoryformatversion");

    for (size_t i = 0; i < config->count; i++) {
        const struct config_entry *entry = &config->items[i];
        semver_text key = text_of(entry->key);
        bool is_bare = true;

        if (text_is(key, "core.worktree") || text_take(&key, "extensions.") ||
            (text_is(key, "core.bare") && (!config_parse_bool(&is_bare, entry) || is_bare)))
            return false;
    }
    return format && !strcmp(format->scope, "local") && !strcmp(format->origin, "in '.git/config'");
}
