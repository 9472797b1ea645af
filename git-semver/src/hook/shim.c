#include "hook/shim.h"

#include <string.h>

#include "util/digest.h"

/* Installed hooks are recognized by these two lines, so they can never change. */
#define MARK "\n# Installed by git-semver."
#define FALLBACK_LINE "\nfallback="

#define HOOK_LINE "\nhook="
#define RUN_KEPT_HOOK "[ -x \"$kept\" ] || exit 0\n"
#define FORMAT_LINE "\n# Format 2.\n"

/* The digests of released shims, with nothing after the '=' of their two lines that vary. */
static const uint64_t released[] = {
    UINT64_C(0x32b36e956bae0586), /* format 1 */
};

static const char *with_value(const char *shim, const char *start, const char *value)
{
    const char *line = strstr(shim, start);

    if (!line)
        return shim;
    line += strlen(start);
    return arena_printf("%.*s%s%s", (int)(line - shim), shim, value, line + strcspn(line, "\n"));
}

/* The commit-msg hook has a start of its own, and then runs a kept hook as the others do. */
static const char *template_of(const char *hook)
{
    if (strcmp(hook, "commit-msg") != 0)
        return shim_template;
    return arena_printf("%s%s", commit_msg_template, strstr(shim_template, RUN_KEPT_HOOK));
}

static const char *blanked(const char *shim)
{
    return with_value(with_value(shim, HOOK_LINE, ""), FALLBACK_LINE, "");
}

const char *shim_text(const char *hook, const char *fallback)
{
    return with_value(with_value(template_of(hook), HOOK_LINE, hook), FALLBACK_LINE, fallback);
}

enum shim_kind shim_classify(const char *contents, const char *hook)
{
    const char *blank = blanked(contents);
    bool is_known = !strcmp(blank, blanked(template_of(hook)));

    if (!strstr(contents, MARK))
        return SHIM_FOREIGN;
    for (size_t i = 0; i < COUNT_OF(released); i++)
        is_known = is_known || digest_add(DIGEST_START, text_of(blank)) == released[i];
    return is_known && strstr(contents, arena_printf(HOOK_LINE "%s\n", hook)) ? SHIM_AS_INSTALLED
                                                                              : SHIM_EDITED;
}

bool shim_is_outdated(const char *contents)
{
    return !strstr(contents, FORMAT_LINE);
}
