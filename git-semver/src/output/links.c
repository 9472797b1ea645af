#include "output/links.h"

#include <ctype.h>
#include <string.h>

#include "base/glob.h"

/* In a path, '<' stands for the older tag, and '>' for the newer, the commit or the number. */
static const struct service {
    const char *mark; /* a glob for the address. The first that matches decides */
    const char *commit;
    const char *request;
    const char *issue; /* NULL if the service has no issues */
    const char *comparison;
    char request_sign; /* where it is '!', "#12" is always an issue */
} services[] = {
    {"*//github.com/*", "/commit/>", "/pull/>", "/issues/>", "/compare/<...>", '#'},
    {"*/_git/*", "/commit/>", "/pullrequest/>", "/../../_workitems/edit/>",
     "/branchCompare?baseVersion=GT<&targetVersion=GT>", '#'},
    {"*//bitbucket.org/*", "/commits/>", "/pull-requests/>", "/issues/>", "/branches/compare/>%0D<",
     '#'},
    {"*/projects/*/repos/*", "/commits/>", "/pull-requests/>", NULL,
     "/compare/commits?sourceBranch=refs/tags/>&targetBranch=refs/tags/<", '#'},
    {"*/-/", "/commit/>", "/merge_requests/>", "/issues/>", "/compare/<...>", '!'},
    {"*gitlab*", "/-/commit/>", "/-/merge_requests/>", "/-/issues/>", "/-/compare/<...>", '!'},
    {"*//codeberg.org/*", "/commit/>", "/pulls/>", "/issues/>", "/compare/<...>", '#'},
    {"*gitea*", "/commit/>", "/pulls/>", "/issues/>", "/compare/<...>", '#'},
};

static void add_encoded(struct buffer *out, semver_text text, const char *plain)
{
    for (size_t i = 0; i < text.length; i++) {
        unsigned char byte = (unsigned char)text.data[i];

        if (isalnum(byte) || strchr(plain, byte))
            buffer_add_char(out, (char)byte);
        else
            buffer_printf(out, "%%%02X", byte);
    }
}

struct site site_from_url(const char *url)
{
    struct site site = {.service = services};
    struct buffer encoded = {0};

    const char *host = strstr(url, "//") + strlen("//");
    const char *origin = arena_copy((semver_text){url, (size_t)(host - url) + strcspn(host, "/")});

    /* A glob without a '/' is for the host alone. */
    for (size_t i = COUNT_OF(services); i--;)
        if (glob_matches(services[i].mark,
                         strchr(services[i].mark, '/') ? arena_printf("%s/", url) : origin))
            site.service = &services[i];
    add_encoded(&encoded, text_of(url), "-._~/:%+");
    site.url = arena_take_buffer(&encoded);
    return site;
}

static void add_link(struct buffer *out, const struct site *site, const char *path,
                     semver_text older, semver_text newer)
{
    buffer_add_string(out, site->url);
    for (; *path; path++) {
        if (*path == '<' || *path == '>')
            add_encoded(out, *path == '<' ? older : newer, "-._/");
        else
            buffer_add_char(out, *path);
    }
}

void link_to_commit(struct buffer *out, const struct site *site, const char *id)
{
    add_link(out, site, site->service->commit, (semver_text){0}, text_of(id));
}

void link_to_comparison(struct buffer *out, const struct site *site, const char *from_tag,
                        const char *to_tag)
{
    add_link(out, site, site->service->comparison, text_of(from_tag), text_of(to_tag));
}

char site_request_sign(const struct site *site)
{
    return site->service->request_sign;
}

void link_to_reference(struct buffer *out, const struct site *site, semver_text reference)
{
    const struct service *service = site->service;

    add_link(out, site,
             *reference.data == '#' && service->request_sign == '!' ? service->issue
                                                                    : service->request,
             (semver_text){0}, text_after(reference, 1));
}

bool site_has_issues(const struct site *site)
{
    return site->service->issue != NULL;
}

void link_to_issue(struct buffer *out, const struct site *site, semver_text issue)
{
    add_link(out, site, site->service->issue, (semver_text){0}, text_after(issue, 1));
}
