#include "message/message.h"

#include <ctype.h>

#include "util/arena.h"

/* Takes everything up to the end of the first `words`. */
static bool take_through(semver_text *before, semver_text *rest, const char *words)
{
    for (size_t i = 0; i < rest->length; i++) {
        semver_text ahead = text_after(*rest, i);

        if (text_take(&ahead, words)) {
            *before = (semver_text){rest->data, i};
            *rest = ahead;
            return true;
        }
    }
    return false;
}

/* "See merge request group/project!12" */
static semver_text gitlab_request(semver_text body)
{
    semver_text skipped;

    if (!take_through(&skipped, &body, "See merge request ") || !take_through(&skipped, &body, "!"))
        return (semver_text){0};
    return text_take_while(&body, isdigit);
}

/* Returns false unless a hosting service wrote the subject. Sets `title` if the subject has it. */
static bool read_subject(semver_text *title, semver_text *request, semver_text subject,
                         semver_text body)
{
    static const char *const leads[] = {
        "Merge pull request #", /* GitHub */
        "Merged PR ",           /* Azure DevOps */
        "Merge pull request ",  /* Azure DevOps too */
        "Pull request #",       /* Bitbucket Data Center */
    };
    semver_text skipped;

    /* Gitea, and then Bitbucket Cloud. */
    if ((text_take(&subject, "Merge pull request '") && take_through(title, &subject, "' (#")) ||
        (text_take(&subject, "Merged in ") && take_through(&skipped, &subject, "request #"))) {
        *request = text_take_while(&subject, isdigit);
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(leads); i++) {
        if (text_take(&subject, leads[i])) {
            *request = text_take_while(&subject, isdigit);
            if (text_take(&subject, ":"))
                *title = text_trim(subject);
            return request->length != 0;
        }
    }
    if (!text_take(&subject, "Merge branch '") || !take_through(&skipped, &subject, "' into '"))
        return false;
    *request = gitlab_request(body);
    return true;
}

/* Such as "Release-As: 2.0.0" or "Reviewed-by: ...", in a merge that has no title. */
static bool is_footer_line(semver_text line)
{
    semver_text token = text_take_while(&line, isalpha);

    return text_is(token, "BREAKING") ||
           (text_take(&line, "-") &&
            text_is_one_of(text_take_while(&line, isalpha), "as by id off authored on"));
}

/*
 * Finds the pull request's title in what a hosting service wrote when it merged or squashed it. A
 * title that is in the body is removed from there. Returns false for any other subject.
 */
static bool parse_merge_subject(struct message *out)
{
    semver_text subject = out->subject;
    semver_text title = {0};
    semver_text rest = text_trim_start(out->body);
    semver_text line = {0};
    bool is_hosted = read_subject(&title, &out->request, subject, out->body);

    if (!is_hosted && !text_take(&subject, "Merge "))
        return false;
    out->header = header_parse(title);
    if (out->header.type.length || header_is_standard(&out->header))
        return true;

    /* The body of another merge may start with anything, such as "Conflicts: a.c". */
    text_take_until(&line, &rest, '\n');

    struct header first = header_parse(text_trim(line));
    if (is_footer_line(line))
        return out->header.line.length != 0;
    if (header_is_standard(&first) ||
        (is_hosted && !title.length && first.line.length && !text_take(&line, "* ") &&
         !text_take(&line, "See merge request "))) {
        out->header = first;
        out->body = rest;
    }
    return out->header.line.length != 0;
}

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

    return joined.length ? text_from_buffer(&joined) : first;
}

struct message message_parse(semver_text text)
{
    struct message message = {.body = text_trim(text)};

    message.subject = take_subject(&message.body);
    message.is_pull_request = parse_merge_subject(&message);
    if (!message.is_pull_request)
        message.header = header_parse(message.subject);
    return message;
}

semver_text message_malformed_breaking(const struct message *message, const struct footers *footers)
{
    semver_text title = message->header.line;

    if (header_has_malformed_breaking(&message->header) ||
        body_read_footers(title).malformed_breaking.length)
        return title;
    return footers->malformed_breaking;
}
