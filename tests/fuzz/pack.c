/* A loose object, a delta, or an index followed by its pack: what is read lies within them. */
#include "repo/direct/pack.h"

#include "fuzz.h"
#include "repo/direct/delta.h"
#include "repo/direct/loose.h"

static void check_object(struct object object)
{
    CHECK(object.type <= OBJECT_TAG);
    CHECK(!object.type || !object.data.data[object.data.length]);
}

static void check_pack(semver_text index, semver_text data)
{
    struct oid oid = {.size = 20};
    struct pack pack;
    size_t detour = 0;

    if (!pack_parse_index(&pack, index, oid.size) || !pack_attach(&pack, data))
        return;
    for (size_t i = 0; i < pack.fanout.count; i++) {
        memcpy(oid.bytes, pack.fanout.names + i * oid.size, oid.size);
        check_object(pack_read(&detour, &pack, pack_find(&pack, &oid)));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    semver_text text = {(const char *)data, size};
    struct buffer result = {0};

    check_object(loose_parse(text));
    if (delta_apply(&result, text_of("a base"), text))
        CHECK(result.length <= strlen("a base") * size);
    buffer_free(&result);
    for (size_t at = 0; at + 4 <= size; at++)
        if (!memcmp(data + at, "PACK", 4))
            check_pack((semver_text){text.data, at}, text_after(text, at));
    return 0;
}
