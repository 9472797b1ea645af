#include "repo/direct/loose.h"

#include <ctype.h>
#include <stdlib.h>

#include "repo/direct/inflate.h"
#include "util/platform.h"

/* Inflated, it is "<type> <size>\0<data>". */
struct object loose_parse(semver_text file)
{
    static struct buffer contents;
    semver_text type;

    if (!inflate_take(&contents, &file) || file.length)
        return (struct object){0};

    semver_text rest = {contents.data, contents.length};
    if (!text_take_until(&type, &rest, ' '))
        return (struct object){0};

    semver_text size = text_take_while(&rest, isdigit);
    if (!size.length || !rest.length || *rest.data ||
        strtoull(size.data, NULL, 10) != rest.length - 1)
        return (struct object){0};
    return (struct object){object_type_named(type), text_after(rest, 1)};
}

struct object loose_read(const char *objects_dir, const struct oid *oid)
{
    static struct buffer path;
    static struct buffer file;
    struct oid_hex hex = oid_hex(oid);

    buffer_truncate(&path, 0);
    buffer_printf(&path, "%s/%.2s/%s", objects_dir, hex.digits, hex.digits + 2);
    return os_read_small(&file, path.data) ? loose_parse((semver_text){file.data, file.length})
                                           : (struct object){0};
}
