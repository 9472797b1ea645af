#include "tags/naming.h"

#include <string.h>

#include "base/version.h"

bool naming_claims(const struct naming *naming, const char *name)
{
    return !naming->prefix || !strncmp(name, naming->prefix, strlen(naming->prefix));
}

semver_status naming_read(struct tag *out, semver_error *error, const struct naming *naming,
                          const char *name)
{
    size_t length = naming->prefix ? strlen(naming->prefix) : *name == 'v';

    if (!naming_claims(naming, name))
        return SEMVER_ERROR_ARGUMENT;
    *out = (struct tag){.name = name, .prefix_length = length};
    return semver_parse(&out->version, error, name + length, strlen(name + length));
}

const char *naming_prefix(const struct naming *naming, const struct tag *like)
{
    if (naming->prefix)
        return naming->prefix;
    return like && !like->prefix_length ? "" : "v";
}

const char *naming_write(const struct naming *naming, const semver_version *version,
                         const struct tag *like)
{
    return keep_printf("%s%s", naming_prefix(naming, like),
                       keep_version(version, SEMVER_PART_FULL));
}

const char *prefix_fault(const char *prefix)
{
    for (const char *at = prefix; *at; at++) {
        if ((unsigned char)*at <= ' ' || strchr("~^:?*[\\\x7f", *at))
            return "a tag's name cannot hold a space, a control character or any of ~ ^ : ? * [ \\";
        if ((*at == '.' || *at == '/') && (at == prefix || at[-1] == '/'))
            return "no part of a tag's name can be empty or start with '.'";
    }
    if (*prefix == '-')
        return "a tag's name cannot start with '-'";
    if (strstr(prefix, "..") || strstr(prefix, "@{") || strstr(prefix, ".lock/"))
        return "a tag's name cannot hold '..', '@{' or '.lock/'";
    return NULL;
}
