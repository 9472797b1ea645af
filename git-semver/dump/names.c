#include "names.h"

#include <ctype.h>
#include <string.h>

static int is_no_word_byte(int c)
{
    return !isalnum(c);
}

static int is_lower_or_digit(int c)
{
    return islower(c) || isdigit(c);
}

/* Of "FOO_BAR", "foo_bar" or "kFooBar". False at the end. */
static bool take_word(semver_text *out, semver_text *rest)
{
    text_take_while(rest, is_no_word_byte);
    *out = *rest;
    text_take_while(rest, isupper);
    text_take_while(rest, is_lower_or_digit);
    out->length -= rest->length;
    return out->length;
}

static semver_text unqualified(const char *name)
{
    return text_of(strrchr(name, ':') ? strrchr(name, ':') + 1 : name);
}

static bool tells_version(semver_text word)
{
    size_t length = strlen("version");

    return text_is_one_of(word,
                          "ver vernum verstr major minor micro patch patchlevel release revision "
                          "subrevision tweak copyright timestamp sonum dllnum") ||
           (word.length >= length &&
            text_is_ignoring_case(text_after(word, word.length - length), "version"));
}

static bool qualifies_version(semver_text word)
{
    return text_is_one_of(
        word, "string str text num number hex int code full id info build date suffix pre "
              "prerelease level dotted now current next sha hash commit m n s");
}

bool name_is_of_version(const char *name)
{
    size_t before = 0;
    size_t within = 0;

    for (semver_text rest = unqualified(name), word; take_word(&word, &rest);) {
        if (tells_version(word) || (within && qualifies_version(word)))
            within++;
        else if (within)
            return false;
        else
            before++;
    }
    /* SQLITE_FCNTL_DATA_VERSION is a request, and MY_OWN_LIB_VERSION_MAJOR a version. */
    return within > 1 || (within && before <= 2);
}

bool name_mentions_version(const char *name)
{
    for (semver_text rest = unqualified(name), word; take_word(&word, &rest);)
        if (tells_version(word) || text_is_one_of(word, "date sha commit") ||
            (text_is_one_of(word, "source build") && text_is_ignoring_case(rest, "_id")))
            return true;
    return false;
}

bool name_is_of_count(const char *name)
{
    size_t count = 0;
    bool is_near_start = false;

    for (semver_text rest = unqualified(name), word; take_word(&word, &rest); count++) {
        if (!text_is_one_of(word, "max count num last lastentry lastone sentinel nb nr"))
            continue;
        if (!rest.data[strspn(rest.data, "_")])
            return true;
        is_near_start = count < 2;
    }
    /* FOO_NUM_COLORS is a count, and FOO_MAX_FILE_SIZE an option. */
    return is_near_start && count <= 3;
}

const char *name_of_major_beside(const char *name)
{
    const char *last = strrchr(name, '_');

    if (!last || !text_is_one_of(text_of(last + 1), "minor micro patch release revision") ||
        name_is_of_version(keep_text((semver_text){name, (size_t)(last - name)})))
        return NULL;
    return keep_printf("%.*s_MAJOR", (int)(last - name), name);
}
