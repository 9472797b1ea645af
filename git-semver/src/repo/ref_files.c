#include "repo/ref_files.h"

#include <string.h>

#include "base/file.h"
#include "repo/ref_name.h"
#include "util/platform.h"

static bool read_oid(struct oid *out, semver_text hex, size_t size)
{
    return hex.length == 2 * size && oid_parse(out, hex) && !oid_is_zero(out);
}

bool loose_ref_parse(struct oid *out, semver_text file, size_t oid_size)
{
    semver_text line;

    return text_take_until(&line, &file, '\n') && !file.length && read_oid(out, line, oid_size);
}

bool loose_ref_read(struct oid *out, const struct repo *repo, const char *full_name)
{
    struct buffer file = {0};
    bool is_read = !name_fault(full_name) &&
                   os_read_small(&file, arena_printf("%s/%s", repo->common_dir, full_name)) &&
                   loose_ref_parse(out, (semver_text){file.data, file.length}, repo->oid_size);

    buffer_free(&file);
    return is_read;
}

/* A ref is a line "<oid> <name>". If it is a tag object, "^<what that leads to>" may follow. */
bool packed_refs_parse(struct refs *out, semver_text file, const char *prefix, size_t oid_size)
{
    semver_text line = {0};
    size_t length = strlen(prefix);

    if (file.length && file.data[file.length - 1] != '\n')
        return false;
    if (text_take(&file, "# pack-refs with:"))
        text_take_until(&line, &file, '\n');

    bool is_sorted = line.length && strstr(arena_copy(line), " sorted ");
    while (text_take_until(&line, &file, '\n')) {
        semver_text peeled = {0};
        semver_text hex = {0};
        struct ref ref = {0};

        if (!text_take_until(&hex, &line, ' ') || hex.length != 2 * oid_size ||
            !text_take(&(semver_text){line.data, line.length}, "refs/"))
            return false;
        if (text_take(&file, "^"))
            text_take_until(&peeled, &file, '\n');
        if (is_sorted && line.length >= length && memcmp(line.data, prefix, length) > 0)
            break;
        if (!text_take(&line, prefix))
            continue;
        if (!read_oid(&ref.oid, hex, oid_size) ||
            (peeled.data && !read_oid(&ref.peeled, peeled, oid_size)))
            return false;
        ref.name = arena_copy(line);
        if (strlen(ref.name) != line.length || strchr(ref.name, '\r'))
            return false;
        PUSH(out, ref);
    }
    return true;
}

bool packed_refs_read(struct refs *out, const struct repo *repo, const char *prefix)
{
    const char *path = arena_printf("%s/packed-refs", repo->common_dir);
    semver_text file = os_map(path);
    bool is_read =
        file.length ? packed_refs_parse(out, file, prefix, repo->oid_size) : !file_exists(path);

    os_unmap(file);
    return is_read;
}
