#include "unstable_constants.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static int is_no_word_byte(int c)
{
    return !isalnum(c);
}

static int is_lower_or_digit(int c)
{
    return islower(c) || isdigit(c);
}

/* Takes the next word of "FOO_BAR", "foo_bar" or "kFooBar". Returns false at the end. */
static bool take_word(semver_text *out, semver_text *rest)
{
    text_take_while(rest, is_no_word_byte);
    *out = *rest;
    text_take_while(rest, isupper);
    text_take_while(rest, is_lower_or_digit);
    out->length -= rest->length;
    return out->length;
}

static bool is_version_word(semver_text word)
{
    size_t length = strlen("version");

    return text_is_one_of(word,
                          "ver vernum verstr major minor micro patch patchlevel release revision "
                          "subrevision tweak sonum dllnum") ||
           (word.length >= length &&
            text_is_ignoring_case(text_after(word, word.length - length), "version"));
}

static bool may_follow_version_word(semver_text word)
{
    return text_is_one_of(
        word, "string str text num number hex int code full id info build date suffix pre "
              "prerelease level dotted now current next sha hash commit m n s rc alpha beta "
              "candidate is year month day serial status stability extra");
}

semver_text name_version_prefix(const char *name)
{
    const char *start = name_unqualified(name);
    semver_text prefix = {0};

    for (semver_text rest = text_of(start), word; take_word(&word, &rest);) {
        bool is_version = is_version_word(word) || (text_is_ignoring_case(word, "build") &&
                                                    text_is_one_of(rest, "_number _num"));

        if (is_version && !prefix.data)
            prefix = (semver_text){start, (size_t)(word.data - start)};
        else if (!is_version && prefix.data && !may_follow_version_word(word))
            return (semver_text){0};
    }
    return prefix;
}

/* Whether the prefix is just a library's name, as "FOO_" and "FOO_API_" are but not "FOO_ERR_". */
static bool prefix_is_library_name(semver_text prefix)
{
    size_t count = 0;

    for (semver_text word; take_word(&word, &prefix);)
        count += !text_is_one_of(word, "api abi so lib library header package k");
    return count <= 1;
}

bool name_mentions_version(const char *name)
{
    for (semver_text rest = text_of(name_unqualified(name)), word; take_word(&word, &rest);)
        if (is_version_word(word) ||
            (!rest.length && text_is_one_of(word, "date sha commit hash copyright timestamp")) ||
            (text_is_one_of(word, "source build") && text_is_ignoring_case(rest, "_id")))
            return true;
    return false;
}

bool name_is_count(const char *name)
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

/*
 * FOO_PATCH may as well be an HTTP method, so it is a version only if FOO_MAJOR exists. Returns the
 * name to look for, or NULL if `name` needs no such check.
 */
static const char *sibling_major_name(const char *name)
{
    const char *last = strrchr(name, '_');

    if (!last || !text_is_one_of(text_of(last + 1), "minor micro patch release revision") ||
        name_version_prefix(arena_copy((semver_text){name, (size_t)(last - name)})).data)
        return NULL;
    return arena_printf("%.*s_MAJOR", (int)(last - name), name);
}

/*
 * FOO_ERR_VERSION is an error code and MY_OWN_LIB_VERSION a version. What tells them apart is how
 * many of the headers' other names share the prefix.
 */
struct prefix_counts {
    size_t all;
    size_t with_prefix; /* names that start with the prefix */
    size_t versions;    /* names that are the prefix plus version words */
};

static void count_name(struct prefix_counts *counts, semver_text prefix, semver_text name)
{
    counts->all++;
    if (name.length < prefix.length || strncasecmp(name.data, prefix.data, prefix.length) != 0)
        return;
    counts->with_prefix++;
    counts->versions += text_equal(name_version_prefix(arena_copy(name)), prefix);
}

bool is_version_constant(const struct collector *collector, const char *name)
{
    const struct preprocessed *preprocessed = collector->preprocessed;
    semver_text prefix = name_version_prefix(name);
    const char *major = sibling_major_name(name);
    struct prefix_counts counts = {0};

    if (!prefix.data || (major && !preprocessed_defines(preprocessed, major) &&
                         !preprocessed_count_token(preprocessed, name_unqualified(major))))
        return false;
    if (prefix_is_library_name(prefix))
        return true;
    for (size_t i = 0; i < preprocessed->public_macros.count; i++)
        count_name(&counts, prefix, preprocessed->public_macros.items[i]->name);
    for (size_t i = 0; i < collector->declarations->count; i++)
        count_name(&counts, prefix, text_of(collector->declarations->items[i]->name));
    return counts.versions > 1 ||
           (counts.with_prefix > 1 && 2 * counts.with_prefix >= counts.all) || major;
}
