/* Addresses on the hosting service of semver.url, safe as the target of a Markdown link. */
#ifndef OUTPUT_LINKS_H
#define OUTPUT_LINKS_H

#include "util/arena.h"

struct site {
    const char *url;
    const struct service *service;
};

struct site site_from_url(const char *url);

void link_to_commit(struct buffer *out, const struct site *site, const char *id);
void link_to_comparison(struct buffer *out, const struct site *site, const char *from_tag,
                        const char *to_tag);

/* What stands before the number of a pull request there: '#' or '!'. */
char site_request_sign(const struct site *site);

/* "#12" or "!12". */
void link_to_reference(struct buffer *out, const struct site *site, semver_text reference);

#endif
