#include "changelog/heading.h"

#include <ctype.h>
#include <string.h>

#include "changelog/date.h"

/* The words that may stand around the version in any file's heading of a release. */
#define USUAL_WORDS                                                                                \
    "version ver v release released notes changes changelog noteworthy what's new in for of on "   \
    "date stable from to"

/* The words that say that a release is yet to come, and those that may lead up to them. */
#define PENDING_WORDS                                                                              \
    "unreleased tbd tba tbc upcoming pending next development progress wip dev master main head "  \
    "?.? ?.?.? x.x x.x.x x.y.z vx.x.x vx.y.z vnext"
#define FILLER_WORDS "not yet work in under to be"

enum {
    LONGEST_HEADING = 400
};

static bool is_dotted_date(semver_text word)
{
    return isdigit((unsigned char)*word.data) && word.length >= strlen("1.12.2031") &&
           date_find(word).length == word.length;
}

/* Takes a number, with the separator before it unless it is the first. Empty if there is none. */
static semver_text take_number(semver_text *rest, bool is_first)
{
    if (!is_first && rest->length > 1 && (*rest->data == '.' || *rest->data == '_') &&
        isdigit((unsigned char)rest->data[1]))
        *rest = text_after(*rest, 1);
    return text_take_while(rest, isdigit);
}

static int is_no_digit(int c)
{
    return !isdigit(c);
}

semver_text heading_version_in(semver_text word)
{
    while (word.length && !isalnum((unsigned char)word.data[word.length - 1]))
        word.length--;
    if (!word.length || is_dotted_date(word))
        return text_of("");
    for (semver_text rest = word; text_take_while(&rest, is_no_digit), rest.length;) {
        semver_text version = rest;
        size_t count = 0;

        while (take_number(&rest, !count).length)
            count++;
        /* Neither "x86_64" nor the series "1.2.x" is a version, but "r12" is. */
        if (count > 2 || (count == 2 && text_find(version, ".")))
            return text_is_one_of(rest, ".x .xx .xx.xx") ? text_of("") : version;
        if (!rest.length && version.data == word.data + 1 && strchr("rv", *word.data))
            return version;
    }
    return text_of("");
}

static int is_zero(int c)
{
    return c == '0';
}

static int is_sign(int c)
{
    return !isalnum(c) && c != '?';
}

bool heading_same_version(semver_text a, semver_text b)
{
    for (bool is_first = true;; is_first = false) {
        semver_text left = take_number(&a, is_first);
        semver_text right = take_number(&b, is_first);

        if (!left.length && !right.length && !is_first)
            break;
        if (is_first && (!left.length || !right.length))
            return false;
        text_take_while(&left, is_zero);
        text_take_while(&right, is_zero);
        if (!text_equal(left, right))
            return false;
    }
    for (;; a = text_after(a, 1), b = text_after(b, 1)) {
        text_take_while(&a, is_sign);
        text_take_while(&b, is_sign);
        if (!a.length || !b.length)
            return a.length == b.length;
        if (tolower((unsigned char)*a.data) != tolower((unsigned char)*b.data))
            return false;
    }
}

/* In "Changes from 1.2 to 1.3", the release is the second version. */
static void find_version(struct heading *heading)
{
    semver_text last = text_of("");

    for (semver_text rest = heading->line, word; changelog_take_word(&word, &rest); last = word) {
        semver_text version = heading_version_in(word);

        if (version.length && !text_is_one_of(last, "from between")) {
            heading->word = text_between(word.data, text_end(version));
            heading->version = version;
            return;
        }
    }
}

static void extend(semver_text *span, semver_text word)
{
    *span = span->length ? text_between(span->data, text_end(word)) : word;
}

static bool lies_in(semver_text word, semver_text span)
{
    return span.length && word.data >= span.data && word.data < text_end(span);
}

static void add_to_lead(struct heading *heading, semver_text word)
{
    for (size_t i = 0; i < word.length; i++)
        heading->lead = heading->lead * 31 + (uint32_t)tolower((unsigned char)word.data[i]);
}

/* Returns "not yet released", "in progress" or the like if that starts at `word`; else empty. */
static semver_text pending_phrase(semver_text word, semver_text rest)
{
    const char *start = word.data;
    bool is_negated = false;

    while (text_is_one_of(word, FILLER_WORDS)) {
        is_negated = is_negated || text_is_one_of(word, "not be");
        if (!changelog_take_word(&word, &rest))
            break;
    }
    return text_is_one_of(word, PENDING_WORDS) || (is_negated && text_is_one_of(word, "released"))
               ? text_between(start, text_end(word))
               : text_of("");
}

static int is_in_sentence(int c)
{
    return isalpha(c) || c == ' ' || c == ',' || c == ')';
}

static void sort_word(struct heading *heading, semver_text word)
{
    bool is_usual = text_is_one_of(word, USUAL_WORDS);

    if (heading->version.length && word.data > heading->word.data) {
        semver_text gap = text_trim(text_between(text_end(heading->word), word.data));

        if (is_usual || (is_sign((unsigned char)*word.data) && word.length <= 3))
            return;
        text_take_while(&gap, is_in_sentence);
        if (!heading->title.length)
            heading->is_sentence = !gap.length;
        extend(&heading->title, word);
    } else if (isalpha((unsigned char)*word.data) && !heading_version_in(word).length) {
        add_to_lead(heading, word);
        heading->lead_words += !is_usual;
    }
}

static void find_date(struct heading *heading)
{
    if (!heading->version.length) {
        heading->date = date_find(heading->line);
        return;
    }
    heading->date = date_find(text_between(heading->line.data, heading->word.data));
    if (!heading->date.length)
        heading->date = date_find(text_between(text_end(heading->word), text_end(heading->line)));
}

struct heading heading_parse(const struct changelog_line *line)
{
    struct heading heading = {.line = line->text, .level = line->level};
    semver_text rest = line->text;

    heading.margin = text_take_while(&rest, is_sign);
    if (line->text.length > LONGEST_HEADING) {
        heading.lead_words = SIZE_MAX;
        return heading;
    }
    find_version(&heading);
    find_date(&heading);
    rest = line->text;
    for (semver_text word; changelog_take_word(&word, &rest);) {
        semver_text phrase = pending_phrase(word, rest);

        if (lies_in(word, heading.word) || lies_in(word, heading.date) ||
            lies_in(word, heading.pending))
            continue;
        if (phrase.length && !heading.pending.length)
            heading.pending = phrase;
        else
            sort_word(&heading, word);
    }
    /* In a title or before the version, a word such as "next" means something else, and a real date
     * settles it. */
    if (date_has_gaps(heading.date))
        heading.pending = heading.date;
    else if ((heading.date.length || heading.title.length ||
              (heading.pending.length && heading.word.length &&
               heading.pending.data < heading.word.data)) &&
             !text_is_one_of(heading.pending, "unreleased tbd"))
        heading.pending.length = 0;
    if (!heading.version.length)
        return heading;

    semver_text prefix = text_between(heading.word.data, heading.version.data);
    if (prefix.length > 1) {
        add_to_lead(&heading, prefix);
        heading.lead_words += !heading.level;
    }
    rest = text_between(text_end(heading.word), text_end(heading.line));
    heading.is_sentence = heading.is_sentence || text_take(&rest, ".");
    return heading;
}
