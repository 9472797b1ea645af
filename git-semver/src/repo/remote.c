#include "repo/remote.h"

#include <string.h>

/* Returns the name of the only remote, or "origin" if there are none or several. */
static const char *default_remote(const struct config *config)
{
    semver_text only = {0};

    for (size_t i = 0; i < config->count; i++) {
        semver_text name = text_of(config->items[i].key);

        if (!text_take(&name, "remote.") || !strchr(name.data, '.'))
            continue;
        name.length = (size_t)(strrchr(name.data, '.') - name.data);
        if (only.data && !text_equal(only, name))
            return "origin";
        only = name;
    }
    return only.data ? arena_copy(only) : "origin";
}

const char *remote_for_branch(const struct repo *repo, const char *branch)
{
    const char *keys[] = {arena_printf("branch.%s.pushremote", branch ? branch : ""),
                          "remote.pushdefault",
                          arena_printf("branch.%s.remote", branch ? branch : "")};

    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        const struct config_entry *entry = config_find(&repo->config, keys[i]);

        if (entry && entry->value && strcmp(entry->value, ".") != 0)
            return entry->value;
    }
    return default_remote(&repo->config);
}

const char *remote_display_name(const char *remote)
{
    const char *host = strstr(remote, "://");
    const char *at = NULL;

    for (const char *scan = host ? host + 3 : ""; *scan && *scan != '/'; scan++)
        at = *scan == '@' ? scan : at;
    if (at && strncmp(remote, "ssh", strlen("ssh")) != 0)
        return arena_printf("%.*s%s", (int)(host + 3 - remote), remote, at + 1);
    return remote;
}

/* The line of what a tag leads to follows that of the tag. */
void remote_read_refs(struct refs *refs, semver_text listing)
{
    for (semver_text line, hex; text_take_until(&line, &listing, '\n');) {
        struct ref ref = {0};

        if (!text_take_until(&hex, &line, '\t') || !oid_parse(&ref.oid, hex))
            continue;
        if (!memchr(line.data, '^', line.length)) {
            ref.name = arena_copy(line);
            ARENA_PUSH(refs, ref);
        } else if (refs->count) {
            refs->items[refs->count - 1].peeled = ref.oid;
        }
    }
}

static bool add_refs(struct refs *refs, const char *remote)
{
    struct process_result result =
        git_run_for_output(GIT_ARGS("ls-remote", "--heads", "--tags", "--", remote), true);

    remote_read_refs(refs, result.output);
    return !result.status;
}

/* Returns empty text for a remote that is given by its URL. */
static semver_text get_urls(const char *const *arguments)
{
    enum {
        NO_SUCH_REMOTE = 2
    };
    struct process_result result = git_run(arguments);

    if (result.status && result.status != NO_SUCH_REMOTE)
        git_die(&result, "cannot read the remote's address");
    return result.output;
}

const struct strings *remote_push_urls(const char *remote)
{
    struct strings *addresses = arena_alloc(1, sizeof *addresses);
    semver_text fetched = get_urls(GIT_ARGS("remote", "get-url", "--", remote));
    semver_text pushed = get_urls(GIT_ARGS("remote", "get-url", "--push", "--all", "--", remote));

    /* By its name, it keeps its other settings. */
    if (text_equal(fetched, pushed))
        pushed = text_of(remote);
    for (semver_text address; text_take_line(&address, &pushed);)
        ARENA_PUSH(addresses, arena_copy(address));
    return addresses;
}

bool remote_branch_contains(const struct oid *commit)
{
    return git_output(GIT_ARGS("for-each-ref", "--count=1", "--contains", oid_hex(commit).digits,
                               "refs/remotes/"),
                      "cannot read the remote-tracking branches")
        .length;
}

const struct refs *remote_list(const char *remote)
{
    const struct strings *addresses = remote_push_urls(remote);
    struct refs *refs = arena_alloc(1, sizeof *refs);

    for (size_t i = 0; i < addresses->count; i++)
        if (!add_refs(refs, addresses->items[i]))
            return NULL;
    refs_sort(refs);
    return refs;
}

/* A line is "<flag>\t<from>:<to>\t<summary>". False for any other, which a hook has printed. */
static bool read_status(struct push_result *result, semver_text line, const char *wanted)
{
    semver_text flag;
    semver_text refspec;

    if (text_is(line, "Done") || text_take(&line, "To "))
        return true;
    if (!text_take_until(&flag, &line, '\t') || flag.length != 1 ||
        !text_take_until(&refspec, &line, '\t'))
        return false;

    const char *summary = arena_copy(line);
    /* The ref that was rejected has the reason, and the others only followed it. */
    if (text_is(flag, "!") && (!result->reason || strstr(result->reason, "(atomic ")))
        result->reason = summary;
    if (!text_is(refspec, wanted) || result->kind == PUSH_ACCEPTED)
        return true;
    if (text_is(flag, "*") || text_is(flag, " "))
        result->kind = PUSH_ACCEPTED;
    else if (text_is(flag, "="))
        result->kind = PUSH_UP_TO_DATE;
    else
        result->kind = strstr(summary, "rejected]") ? PUSH_REJECTED : PUSH_UNKNOWN;
    return true;
}

struct push_result remote_push(const char *remote, const struct oid *commit, const char *branch,
                               const struct strings *tags, bool skips_hook)
{
    struct strings words = {0};
    const char *refspec = NULL;

    git_add_arguments(&words, GIT_ARGS("push", "--atomic", "--porcelain", "--no-follow-tags"));
    if (skips_hook)
        PUSH(&words, "--no-verify");
    git_add_arguments(&words, GIT_ARGS("--", remote));
    if (branch) {
        refspec = arena_printf("%s:refs/heads/%s", oid_hex(commit).digits, branch);
        PUSH(&words, refspec);
    }
    for (size_t i = 0; i < tags->count; i++) {
        refspec = arena_printf("refs/tags/%s:refs/tags/%s", tags->items[i], tags->items[i]);
        PUSH(&words, refspec);
    }
    PUSH(&words, NULL);

    /* If git were stopped now, the server might still take the push after we had asked. */
    struct process_result run = git_run_for_output(words.items, false);
    struct push_result result = {.status = run.status};
    LIST_FREE(&words);
    for (semver_text line; refspec && text_take_until(&line, &run.output, '\n');)
        if (!read_status(&result, line, refspec))
            fprintf(stderr, "%.*s\n", TEXT_ARGS(line));
    return result;
}
