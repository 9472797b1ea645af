#include "changelog/date.h"

#include <ctype.h>
#include <string.h>
#include <time.h>

#include "changelog/line.h"

static const char *const months[] = {"January",   "February", "March",    "April",
                                     "May",       "June",     "July",     "August",
                                     "September", "October",  "November", "December"};
static const char *const weekdays[] = {"Sunday",   "Monday", "Tuesday", "Wednesday",
                                       "Thursday", "Friday", "Saturday"};

/* One word of a date. */
struct field {
    enum {
        OTHER,
        YEAR,
        NUMBER, /* a day or a month */
        MONTH_NAME,
        WEEKDAY,
    } kind;
    semver_text before; /* the separator */
    semver_text text;
    const char *name; /* the whole name of a month or weekday */
    bool is_gap;
};

static int is_in_field(int c)
{
    return isalnum(c) || c == '?';
}

static int is_between_fields(int c)
{
    return !is_in_field(c);
}

static int is_gap_sign(int c)
{
    return c == '?' || tolower(c) == 'x';
}

static int is_separator(int c)
{
    return c && strchr(" ,-./", c);
}

static const char *find_name(semver_text text, const char *const *names, size_t count)
{
    for (size_t i = 0; i < count && text.length >= 3; i++) {
        size_t same = 0;

        while (same < text.length &&
               tolower((unsigned char)text.data[same]) == tolower((unsigned char)names[i][same]))
            same++;
        if (same == text.length)
            return names[i];
    }
    return NULL;
}

static bool take_field(struct field *out, semver_text *rest)
{
    *out = (struct field){.before = text_take_while(rest, is_between_fields)};
    out->text = text_take_while(rest, is_in_field);

    semver_text tail = out->text;
    semver_text digits = text_take_while(&tail, isdigit);
    semver_text signs = out->text;
    text_take_while(&signs, is_gap_sign);
    out->is_gap = !signs.length || text_is_one_of(out->text, "yyyy mm dd");
    if (out->text.length == 4 &&
        (out->is_gap || (!tail.length && (text_take(&digits, "19") || text_take(&digits, "20")))))
        out->kind = YEAR;
    else if (out->is_gap || (digits.length && digits.length <= 2 &&
                             (!tail.length || text_is_one_of(tail, "st nd rd th"))))
        out->kind = NUMBER;
    else if ((out->name = find_name(out->text, months, COUNT_OF(months))))
        out->kind = MONTH_NAME;
    else if ((out->name = find_name(out->text, weekdays, COUNT_OF(weekdays))))
        out->kind = WEEKDAY;
    return out->text.length != 0;
}

/* Returns the date with which a text starts, or an empty text. */
static semver_text date_at(semver_text rest)
{
    semver_text date = {rest.data, 0};
    size_t parts = 0;
    size_t years = 0;

    for (struct field field; parts < 3 && take_field(&field, &rest) && field.kind != OTHER;) {
        if (field.before.length > 2 || (parts && field.kind == WEEKDAY) ||
            (text_take_while(&field.before, is_separator), field.before.length))
            break;
        /* In "xxx xxxxx xx xxxx", the first gap is for the weekday. */
        parts += field.kind != WEEKDAY && (date.length || !field.is_gap || field.text.length != 3);
        years += field.kind == YEAR;
        date = text_between(date.data, text_end(field.text));
    }
    return years == 1 && date.length > strlen("2031") ? date : text_of("");
}

semver_text date_find(semver_text text)
{
    for (semver_text rest = text, word; changelog_take_word(&word, &rest);) {
        semver_text date = date_at(text_between(word.data, text_end(text)));

        if (date.length && is_in_field((unsigned char)*date.data))
            return date;
    }
    return text_of("");
}

bool date_has_gaps(semver_text date)
{
    for (struct field field; take_field(&field, &date);)
        if (field.is_gap)
            return true;
    return false;
}

static void learn(int *member, bool value)
{
    if (!*member)
        *member = value ? 1 : -1;
}

void date_learn_style(struct date_style *style, semver_text date)
{
    size_t numbers = 0;

    for (struct field field; take_field(&field, &date);) {
        if (field.kind == MONTH_NAME && strlen(field.name) > 3)
            learn(&style->abbreviates, field.text.length < strlen(field.name));
        if (field.kind != NUMBER || field.is_gap)
            continue;

        semver_text digits = text_take_while(&field.text, isdigit);
        if (digits.length == 1 || *digits.data == '0')
            learn(&style->pads, digits.length == 2);
        else if (memcmp(digits.data, "12", 2) > 0)
            learn(&style->month_first, numbers != 0);
        numbers++;
    }
}

static const char *ordinal_suffix(int day)
{
    static const char *const suffixes[] = {"th", "st", "nd", "rd"};

    return suffixes[day / 10 == 1 || day % 10 > 3 ? 0 : day % 10];
}

void date_write_like(struct buffer *out, int64_t time, semver_text model, struct date_style style)
{
    time_t seconds = (time_t)time;
    const struct tm *day = gmtime(&seconds);
    size_t numbers = 0;
    bool has_name = false;
    struct field field;

    for (semver_text rest = model; take_field(&field, &rest);) {
        has_name = has_name || field.kind == MONTH_NAME;
        numbers += field.kind == NUMBER;
    }

    bool is_month = !has_name && (numbers == 1 || style.month_first > 0);
    int width = (style.pads ? style.pads > 0 : !has_name) ? 2 : 1;
    while (day && take_field(&field, &model)) {
        buffer_add(out, field.before.data, field.before.length);
        if (field.kind == YEAR) {
            buffer_printf(out, "%d", day->tm_year + 1900);
            is_month = !has_name;
        } else if (field.kind == NUMBER) {
            buffer_printf(out, "%0*d", width, is_month ? day->tm_mon + 1 : day->tm_mday);
            if (!field.is_gap && field.text.length > 2)
                buffer_add_string(out, ordinal_suffix(day->tm_mday));
            is_month = !has_name && !is_month;
        } else if (field.kind == MONTH_NAME) {
            buffer_printf(out, style.abbreviates > 0 ? "%.3s" : "%s", months[day->tm_mon]);
        } else {
            buffer_printf(out, field.text.length < strlen("Monday") ? "%.3s" : "%s",
                          weekdays[day->tm_wday]);
        }
    }
}
