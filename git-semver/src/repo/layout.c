#include "repo/layout.h"

#include "util/platform.h"

static bool leaves_refs_alone(semver_text extension, const char *value)
{
    if (text_is(extension, "refstorage"))
        return value && text_is(text_of(value), "files");
    return text_is_one_of(extension, "noop noop-v1 preciousobjects partialclone worktreeconfig "
                                     "relativeworktrees objectformat");
}

bool layout_has_plain_refs(const struct config *config, semver_text ref_format)
{
    const char *backend = os_getenv("GIT_REFERENCE_BACKEND");

    for (size_t i = 0; i < config->count; i++) {
        semver_text key = text_of(config->items[i].key);

        if (text_take(&key, "extensions.") && !leaves_refs_alone(key, config->items[i].value))
            return false;
    }
    /* A git that is too old for any other format prints the option back. */
    return !(backend && *backend) && text_is_one_of(ref_format, "files --show-ref-format");
}
