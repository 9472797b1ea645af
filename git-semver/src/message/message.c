#include "message/message.h"

#include "message/wrapper.h"
#include "util/arena.h"

/* As for git, the subject is the first paragraph. Without a blank line, a footer ends it too. */
static semver_text take_subject(semver_text *text)
{
    struct buffer joined = {0};
    semver_text first = {0};

    text_take_until(&first, text, '\n');
    first = text_trim(first);
    for (semver_text rest = *text, line;
         text_take_until(&line, &rest, '\n') && text_trim(line).length && !body_starts_at(line);
         *text = rest) {
        if (!joined.length)
            buffer_add(&joined, first.data, first.length);
        line = text_trim(line);
        buffer_add_char(&joined, ' ');
        buffer_add(&joined, line.data, line.length);
    }

    size_t length = joined.length;
    return length ? (semver_text){arena_take_buffer(&joined), length} : first;
}

struct message message_parse(semver_text text)
{
    struct message message = {.body = text_trim(text)};
    struct wrapper wrapper;

    message.subject = take_subject(&message.body);
    message.is_wrapped = wrapper_open(&wrapper, message.subject, &message.body);
    message.header = message.is_wrapped ? wrapper.title : header_parse(message.subject);
    message.request = wrapper.request;
    return message;
}

semver_text message_near_miss(const struct message *message, const struct footers *footers)
{
    semver_text title = message->header.line;

    if (header_is_near_miss(&message->header) || body_read_footers(title).near_miss.length)
        return title;
    return footers->near_miss;
}
