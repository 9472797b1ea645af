/* URLs on the hosting service of semver.url, escaped for use in Markdown links. */
#ifndef OUTPUT_LINKS_H
#define OUTPUT_LINKS_H

#include "util/arena.h"

/* A project on a hosting service, such as GitHub or GitLab. */
struct site {
    const char *url;
    const struct service *service;
};

/* Recognizes the service by the project's URL. An unknown one is taken to be like GitHub. */
struct site site_from_url(const char *url);

/* Appends the URL of a commit. */
void link_to_commit(struct buffer *out, const struct site *site, const char *id);

/* Appends the URL that compares two tags. */
void link_to_comparison(struct buffer *out, const struct site *site, const char *from_tag,
                        const char *to_tag);

/* Returns the character that the service puts before a pull request's number: '#' or '!'. */
char site_request_sign(const struct site *site);

/* Appends the URL of the issue or pull request "#12" or "!12". */
void link_to_reference(struct buffer *out, const struct site *site, semver_text reference);

/* Whether the service keeps issues, which link_to_issue() requires. */
bool site_has_issues(const struct site *site);

/* Appends the URL of the issue "#12". */
void link_to_issue(struct buffer *out, const struct site *site, semver_text issue);

#endif
