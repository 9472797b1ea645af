#include "repo/ref_name.h"

#include <string.h>

const char *tag_prefix_error(const char *prefix)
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

const char *tag_name_error(const char *name)
{
    const char *error = tag_prefix_error(name);
    const char *extension = strrchr(name, '.');

    if (!error && (!*name || strchr("./", name[strlen(name) - 1]) ||
                   (extension && !strcmp(extension, ".lock"))))
        return "a tag's name cannot end in '.', '/' or '.lock'";
    return error;
}
