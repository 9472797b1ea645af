/*
 * pre-push:     <local ref> <local oid> <remote ref> <remote oid>
 * pre-receive:  <old oid> <new oid> <ref>
 *
 * The local ref is whatever the user typed, spaces included, so lines are read from the right.
 */
#include "hook/protocol.h"

static semver_text take_last_word(semver_text *line)
{
    size_t start = line->length;

    while (start && line->data[start - 1] != ' ')
        start--;

    semver_text word = text_after(*line, start);
    line->length = start ? start - 1 : 0;
    return word;
}

/* Git allows no control character in one. */
static bool is_ref_name(semver_text name)
{
    for (size_t i = 0; i < name.length; i++)
        if ((unsigned char)name.data[i] < ' ')
            return false;
    return name.length != 0;
}

static bool parse_line(struct update *out, semver_text *ref, semver_text line, enum caller caller)
{
    bool on_client = caller == CALLER_PRE_PUSH;
    semver_text before = on_client ? take_last_word(&line) : (semver_text){0};

    *ref = take_last_word(&line);

    semver_text after = take_last_word(&line);
    if (!on_client)
        before = take_last_word(&line);
    return oid_parse(&out->before, before) && oid_parse(&out->after, after) &&
           out->before.size == out->after.size && is_ref_name(*ref) &&
           (line.length != 0) == on_client;
}

static bool mentions_tags(semver_text line)
{
    for (; line.length; line = text_after(line, 1))
        if (text_take(&line, "refs/tags/"))
            return true;
    return false;
}

/* Only ASCII: other white space may be part of a tag's name. */
static semver_text without_padding(semver_text line)
{
    while (line.length && (line.data[line.length - 1] == ' ' || line.data[line.length - 1] == '\t'))
        line.length--;
    return text_trim_start(line);
}

void push_add(struct push *push, semver_text ref, struct update update)
{
    update.name = arena_copy(ref);
    ARENA_PUSH(&push->all, update);
    ref = text_of(update.name);
    if (text_take(&ref, "refs/tags/")) {
        update.name = ref.data;
        ARENA_PUSH(&push->tags, update);
        push->may_have_tags = true;
    } else if (text_take(&ref, "refs/heads/")) {
        update.name = ref.data;
        ARENA_PUSH(&push->branches, update);
    }
}

struct push *push_parse(semver_text input, enum caller caller)
{
    struct push *push = arena_alloc(1, sizeof *push);

    for (semver_text line, ref; text_take_line(&line, &input);) {
        struct update update = {0};

        line = without_padding(line);
        if (!line.length)
            continue;
        if (!parse_line(&update, &ref, line, caller)) {
            if (!push->bad_line.length)
                push->bad_line = line;
            push->may_have_tags = push->may_have_tags || mentions_tags(line);
        } else {
            push_add(push, ref, update);
        }
    }
    return push;
}
