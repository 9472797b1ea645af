/* Two formats and a name, a line each: whatever is read can be written, or refused, and read back.
 */
#include "fuzz.h"
#include "tags/misnamed.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    semver_text rest = text_of(arena_copy((semver_text){(const char *)data, size}));
    struct tag_format formats[2];
    struct naming naming = {.formats.items = formats};
    struct tag again;
    struct tag tag;

    for (semver_text line; naming.formats.count < 2 && text_take_until(&line, &rest, '\n');)
        naming.formats.count +=
            tag_format_parse(&formats[naming.formats.count], arena_copy(line), NULL);

    const char *name = arena_copy(rest);
    if (!naming_parse(&tag, &naming, name)) {
        const char *correction = misnamed_correction(&naming, name);

        CHECK(*misnamed_reason(&naming, name));
        CHECK(!correction || !naming.formats.count || naming_parse(&tag, &naming, correction));
        return 0;
    }

    const char *written = naming_format(&naming, &tag.version, &tag);
    CHECK(tag.prefix_length < strlen(name) && !tag_compare(&tag, &tag));
    CHECK(!written || (naming_parse(&again, &naming, written) &&
                       !semver_compare_build(&again.version, &tag.version)));
    return 0;
}
