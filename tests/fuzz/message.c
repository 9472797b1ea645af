/* Commit messages: line ends do not matter, and no byte of one gets out as markup or control. */
#include "message/message.h"
#include "fuzz.h"
#include "output/markdown.h"
#include "util/json.h"

/* Every one of `special` follows a backslash, and none of `banned` is there at all. */
static void check_harmless(semver_text text, const char *special, const char *banned)
{
    for (bool escaped = false; text.length;) {
        char byte = *text.data;
        uint32_t character = text_take_character(&text);

        CHECK(character != NOT_UTF8 && !is_control_character(character));
        CHECK(!strchr(banned, byte) && (escaped || !strchr(special, byte)));
        escaped = !escaped && byte == '\\';
    }
}

static void check_outputs(semver_text text)
{
    struct buffer out = {0};

    markdown_add_text(&out, text);
    check_harmless((semver_text){out.data, out.length}, "`*_[]|~", "<>");
    buffer_truncate(&out, 0);
    markdown_add_prose(&out, text);
    check_harmless((semver_text){out.data, out.length}, "", "");
    if (!memchr(text.data, '`', text.length))
        check_harmless((semver_text){out.data, out.length}, "`*[]|~", "<>");
    buffer_truncate(&out, 0);
    json_text(&out, NULL, text);
    check_harmless((semver_text){out.data + 1, out.length - 2}, "\"", "");
    buffer_truncate(&out, 0);
    buffer_add_printable(&out, text);
    check_harmless((semver_text){out.data, out.length}, "", "");
    buffer_free(&out);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    semver_text text = {(const char *)data, size};
    struct message message = message_parse(text);
    struct footers footers = body_read_footers(message.body);
    struct buffer windows = {0};
    struct header header;
    struct revert revert;

    CHECK(is_within(message.body, text));
    CHECK(is_within(message.header.line, message.subject) || is_within(message.header.line, text));
    CHECK(is_within(message.header.description, message.header.line) &&
          is_within(message.header.scope, message.header.line));
    for (semver_text body = message.body, note; body_take_breaking(&note, &body);)
        CHECK(footers.breaking && is_within(note, message.body));
    CHECK(is_within(header_quoted_subject(&message.header).subject, message.header.line));
    for (semver_text body = message.body; body_take_squashed(&header, &body);)
        CHECK(header.type.length && header.description.length &&
              is_within(header.line, message.body));
    for (semver_text body = message.body; body_take_revert(&revert, &body);)
        CHECK(is_within(revert.commit, message.body) && is_within(revert.mainline, message.body));
    for (semver_text lead = header_lead(&message.header), key; text_take_ticket_key(&key, &lead);)
        CHECK(key.length && is_within(key, message.header.line));

    struct strings issues = {0};
    body_add_closed_issues(&issues, message.body);
    for (size_t i = 0; i < issues.count; i++)
        CHECK(*issues.items[i] == '#' &&
              strspn(issues.items[i] + 1, "0123456789") + 1 == strlen(issues.items[i]));

    for (semver_text rest = text, line; text_take_until(&line, &rest, '\n');) {
        buffer_add(&windows, line.data, line.length);
        buffer_add_string(&windows, "\r\n");
    }

    struct message same = message_parse((semver_text){windows.data, windows.length});
    CHECK(body_read_footers(same.body).breaking == footers.breaking &&
          text_equal(same.header.line, message.header.line));
    buffer_free(&windows);
    check_outputs(text);
    return 0;
}
