/* Reads a lock. What is beyond its format is refused, since writing it back would lose that. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "fetch/lock.h"
#include "util/json_read.h"

static bool refuse(struct lock_fault *fault, const struct json *at, const char *what)
{
    struct buffer shown = {0};

    buffer_add_printable(&shown, text_of(what));
    *fault = (struct lock_fault){LOCK_DAMAGED, at->line, arena_take_buffer(&shown)};
    return false;
}

static bool expect(struct lock_fault *fault, const struct json *value, enum json_kind kind)
{
    static const char *const kinds[] = {"an object", "a list", "a string", "true or false"};

    if (value->kind != kind)
        return refuse(fault, value, arena_printf("%s is expected", kinds[kind]));
    if (kind == JSON_STRING && strchr(value->text, FIELD_SEPARATOR))
        return refuse(fault, value, "a string has a control character");
    return true;
}

/* The names end in NULL. The first `required` of them must be there. */
static bool expect_members(struct lock_fault *fault, const struct json *object, size_t required,
                           const char *const *names)
{
    if (!expect(fault, object, JSON_OBJECT))
        return false;
    for (const struct json *member = object->first; member; member = member->next) {
        const char *const *name = names;

        while (*name && strcmp(*name, member->key) != 0)
            name++;
        if (!*name)
            return refuse(fault, member, arena_printf("\"%s\" is unknown", member->key));
        if (json_member(object, member->key) != member)
            return refuse(fault, member, arena_printf("\"%s\" is there twice", member->key));
    }
    for (size_t i = 0; i < required; i++)
        if (!json_member(object, names[i]))
            return refuse(fault, object, arena_printf("\"%s\" is missing", names[i]));
    return true;
}

#define NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})

/* One that is absent leaves `out` alone. */
static bool read_string(const char **out, struct lock_fault *fault, const struct json *value)
{
    if (value && !expect(fault, value, JSON_STRING))
        return false;
    if (value)
        *out = value->text;
    return true;
}

static bool read_range(struct requests *ranges, struct lock_fault *fault, const struct json *object)
{
    const struct json *flag = json_member(object, "includePrerelease");
    struct request request = {.by = "", .range = ""};

    if (!expect_members(fault, object, 2, NAMES("by", "range", "dialect", "includePrerelease")) ||
        !read_string(&request.by, fault, json_member(object, "by")) ||
        !read_string(&request.range, fault, json_member(object, "range")) ||
        !read_string(&request.dialect, fault, json_member(object, "dialect")) ||
        (flag && !expect(fault, flag, JSON_LITERAL)))
        return false;
    request.includes_prereleases = flag && !strcmp(flag->text, "true");

    semver_range *range = request_parse(NULL, &request);
    if (!range)
        return refuse(fault, object, arena_printf("\"%s\" is no range", request.range));
    semver_range_free(range);
    PUSH(ranges, request);
    return true;
}

static bool is_commit(const char *text)
{
    size_t length = strspn(text, "0123456789abcdef");

    return !text[length] && (length == 40 || length == 64);
}

static bool is_printable(const char *text)
{
    for (semver_text rest = text_of(text); rest.length;)
        if (is_control_character(text_take_character(&rest)))
            return false;
    return true;
}

static bool ends_with(const char *text, const char *end)
{
    return strlen(text) >= strlen(end) && !strcmp(text + strlen(text) - strlen(end), end);
}

static bool read_pin(struct pin *out, struct lock_fault *fault, const struct json *object)
{
    const struct json *commit = json_member(object, "commit");
    const struct json *tag = json_member(object, "tag");
    const struct json *version = json_member(object, "version");
    semver_version parsed;

    if (!expect(fault, commit, JSON_STRING) || !expect(fault, tag, JSON_STRING) ||
        !expect(fault, version, JSON_STRING))
        return false;
    *out = (struct pin){commit->text, tag->text, version->text};
    if (!is_commit(out->commit))
        return refuse(fault, commit, "the commit is not 40 or 64 hexadecimal digits in lower case");
    if (!*out->tag || !is_printable(out->tag))
        return refuse(fault, tag, "no tag has that name");
    if (semver_parse(&parsed, NULL, out->version, strlen(out->version)))
        return refuse(fault, version, arena_printf("\"%s\" is no version", out->version));
    if (!json_member(object, "tagFormats") && !ends_with(out->tag, out->version))
        return refuse(fault, version,
                      arena_printf("%s is not the version of its tag", out->version));
    return true;
}

static bool read_entry(struct entry *out, struct lock_fault *fault, const struct json *object)
{
    const struct json *ranges = json_member(object, "ranges");
    const struct json *formats = json_member(object, "tagFormats");

    if (!expect_members(
            fault, object, 5,
            NAMES("commit", "ranges", "tag", "url", "version", "prefix", "tagFormats")) ||
        !read_pin(&out->pin, fault, object) ||
        !read_string(&out->origin.url, fault, json_member(object, "url")) ||
        !read_string(&out->origin.prefix, fault, json_member(object, "prefix")) ||
        !expect(fault, ranges, JSON_ARRAY) || (formats && !expect(fault, formats, JSON_ARRAY)))
        return false;
    for (const struct json *item = ranges->first; item; item = item->next)
        if (!read_range(&out->ranges, fault, item))
            return false;
    for (const struct json *item = formats ? formats->first : NULL; item; item = item->next) {
        if (!expect(fault, item, JSON_STRING))
            return false;
        PUSH(&out->origin.formats, item->text);
    }
    return true;
}

static int is_name_byte(int c)
{
    return isalnum(c) || (c && strchr("_.+-", c));
}

static bool read_packages(struct lock *out, struct lock_fault *fault, const struct json *packages)
{
    for (const struct json *member = packages->first; member; member = member->next) {
        semver_text name = text_of(member->key);

        if (!text_take_while(&name, is_name_byte).length || name.length)
            return refuse(fault, member, arena_printf("\"%s\" is no package's name", member->key));
        if (lock_find(out, member->key))
            return refuse(fault, member, arena_printf("\"%s\" is there twice", member->key));
        PUSH(out, ((struct entry){.name = member->key}));
        if (!read_entry(&out->items[out->count - 1], fault, member))
            return false;
    }
    return true;
}

static size_t line_of_conflict(semver_text text)
{
    semver_text line;

    for (size_t number = 1; text_take_line(&line, &text); number++) {
        line = text_trim_start(line);
        if (text_take(&line, "<<<<<<<") || text_take(&line, "=======") ||
            text_take(&line, ">>>>>>>"))
            return number;
    }
    return 0;
}

struct lock_fault lock_read(struct lock *out, semver_text text)
{
    struct lock_fault fault = {LOCK_SOUND, 0, NULL};
    struct json root;
    struct json_fault syntax = json_read(&root, text);

    *out = (struct lock){0};
    if (syntax.what && line_of_conflict(text))
        return (struct lock_fault){LOCK_CONFLICTED, line_of_conflict(text), NULL};
    if (syntax.what)
        return (struct lock_fault){LOCK_DAMAGED, syntax.line, syntax.what};

    const struct json *format = json_member(&root, "format");
    const struct json *packages = json_member(&root, "packages");
    double number = format && format->kind == JSON_LITERAL ? strtod(format->text, NULL) : 0;
    if (format && number > LOCK_FORMAT)
        return (struct lock_fault){LOCK_NEWER, format->line, format->text};
    if (number < LOCK_FORMAT)
        refuse(&fault, format ? format : &root, "it has no format number");
    else if (expect_members(&fault, &root, 2, NAMES("format", "packages")) &&
             expect(&fault, packages, JSON_OBJECT))
        read_packages(out, &fault, packages);
    return fault;
}
