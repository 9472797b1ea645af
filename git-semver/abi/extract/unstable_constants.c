#include "unstable_constants.h"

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

const char *name_unqualified(const char *name)
{
    const char *colon = strrchr(name, ':');

    return colon ? colon + 1 : name;
}

static bool tells_version(semver_text word)
{
    size_t length = strlen("version");

    return text_is_one_of(word,
                          "ver vernum verstr major minor micro patch patchlevel release revision "
                          "subrevision tweak sonum dllnum") ||
           (word.length >= length &&
            text_is_ignoring_case(text_after(word, word.length - length), "version"));
}

static bool qualifies_version(semver_text word)
{
    return text_is_one_of(
        word, "string str text num number hex int code full id info build date suffix pre "
              "prerelease level dotted now current next sha hash commit m n s rc alpha beta "
              "candidate is year month day serial status stability extra");
}

semver_text name_before_version(const char *name)
{
    const char *start = name_unqualified(name);
    semver_text prefix = {0};

    for (semver_text rest = text_of(start), word; take_word(&word, &rest);) {
        bool tells = tells_version(word) ||
                     (text_is_ignoring_case(word, "build") && text_is_one_of(rest, "_number _num"));

        if (tells && !prefix.data)
            prefix = (semver_text){start, (size_t)(word.data - start)};
        else if (!tells && prefix.data && !qualifies_version(word))
            return (semver_text){0};
    }
    return prefix;
}

bool name_is_one_word(semver_text prefix)
{
    size_t count = 0;

    for (semver_text word; take_word(&word, &prefix);)
        count += !text_is_one_of(word, "api abi so lib library header package k");
    return count <= 1;
}

bool name_mentions_version(const char *name)
{
    for (semver_text rest = text_of(name_unqualified(name)), word; take_word(&word, &rest);)
        if (tells_version(word) ||
            (!rest.length && text_is_one_of(word, "date sha commit hash copyright timestamp")) ||
            (text_is_one_of(word, "source build") && text_is_ignoring_case(rest, "_id")))
            return true;
    return false;
}

bool name_is_of_count(const char *name)
{
    size_t count = 0;
    bool is_near_start = false;

    for (semver_text rest = text_of(name_unqualified(name)), word; take_word(&word, &rest);
         count++) {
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
        name_before_version(arena_copy((semver_text){name, (size_t)(last - name)})).data)
        return NULL;
    return arena_printf("%.*s_MAJOR", (int)(last - name), name);
}
