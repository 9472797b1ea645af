/* .gitsemver and .git_archival.txt: what was read is read the same when it is written back. */
#include "fuzz.h"
#include "next/archival.h"
#include "repo/config_file.h"

static void check_settings(semver_text text)
{
    struct config read = {0};

    config_file_parse(&read, &(size_t){0}, text, "");
    for (size_t i = 0; i < read.count; i++) {
        const char *value = read.items[i].value;
        struct config again = {0};

        if (!value)
            continue;
        CHECK(config_file_parse(&again, &(size_t){0},
                                text_of(arena_printf("a = %s", config_file_quote(value))), ""));
        CHECK(again.count == 1 && !strcmp(again.items[0].value, value));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *string = arena_copy((semver_text){(const char *)data, size});
    struct archival archival = archival_read(text_of(string), &(struct naming){0});

    CHECK(!archival.base.name || strstr(string, archival.base.name));
    check_settings(text_of(string));
    return 0;
}
