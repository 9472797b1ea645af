/* Hook input: no tag slips past unseen, and what was read is read the same when written back. */
#include "fuzz.h"
#include "hook/protocol.h"

static void check(semver_text input, enum caller caller)
{
    const struct push *push = push_parse(input, caller);
    struct buffer written = {0};

    CHECK(is_within(push->bad_line, input) && (push->may_have_tags || !push->tags.count));
    CHECK(!push->may_have_tags || push->tags.count || push->bad_line.length);
    for (size_t i = 0; i < push->tags.count; i++)
        buffer_printf(&written, "%s %s refs/tags/%s\n", oid_hex(&push->tags.items[i].before).digits,
                      oid_hex(&push->tags.items[i].after).digits, push->tags.items[i].name);

    const struct push *again =
        push_parse((semver_text){written.data, written.length}, CALLER_PRE_RECEIVE);
    CHECK(!again->bad_line.length && again->tags.count == push->tags.count);
    for (size_t i = 0; i < push->tags.count; i++)
        CHECK(!strcmp(again->tags.items[i].name, push->tags.items[i].name) &&
              oid_equal(&again->tags.items[i].after, &push->tags.items[i].after));
    buffer_free(&written);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    check((semver_text){(const char *)data, size}, CALLER_PRE_PUSH);
    check((semver_text){(const char *)data, size}, CALLER_PRE_RECEIVE);
    return 0;
}
