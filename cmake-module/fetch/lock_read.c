/* Reads a lock. What is beyond its format is an error, since writing it back would lose that. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "fetch/lock.h"
#include "internal/protocol.h"
#include "util/json_read.h"
#include "util/platform.h"

static bool fail(const char **error, const struct json *at, const char *what)
{
    *error = arena_printf(":%zu: the lock is damaged: %s\n"
                          "Restore it from git, or delete it to resolve every package anew.",
                          at->line, arena_printable(text_of(what)));
    return false;
}

static bool expect(const char **error, const struct json *value, enum json_kind kind)
{
    static const char *const kinds[] = {"an object", "a list", "a string", "true or false"};

    if (value->kind != kind)
        return fail(error, value, arena_printf("%s is expected", kinds[kind]));
    if (kind == JSON_STRING && strchr(value->text, FIELD_SEPARATOR))
        return fail(error, value, "a string has a control character");
    return true;
}

/* The names end in NULL. The first `required` of them must be there. */
static bool expect_members(const char **error, const struct json *object, size_t required,
                           const char *const *names)
{
    if (!expect(error, object, JSON_OBJECT))
        return false;
    for (const struct json *member = object->first; member; member = member->next) {
        const char *const *name = names;

        while (*name && strcmp(*name, member->key) != 0)
            name++;
        if (!*name)
            return fail(error, member, arena_printf("\"%s\" is unknown", member->key));
        if (json_member(object, member->key) != member)
            return fail(error, member, arena_printf("\"%s\" is there twice", member->key));
    }
    for (size_t i = 0; i < required; i++)
        if (!json_member(object, names[i]))
            return fail(error, object, arena_printf("\"%s\" is missing", names[i]));
    return true;
}

#define NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Leaves `out` as it is if `value` is NULL. */
static bool read_string(const char **out, const char **error, const struct json *value)
{
    if (value && !expect(error, value, JSON_STRING))
        return false;
    if (value)
        *out = value->text;
    return true;
}

static bool read_range(struct requests *ranges, const char **error, const struct json *object)
{
    const struct json *flag = json_member(object, "includePrerelease");
    struct request request = {.by = "", .range = ""};

    if (!expect_members(error, object, 2, NAMES("by", "range", "dialect", "includePrerelease")) ||
        !read_string(&request.by, error, json_member(object, "by")) ||
        !read_string(&request.range, error, json_member(object, "range")) ||
        !read_string(&request.dialect, error, json_member(object, "dialect")) ||
        (flag && !expect(error, flag, JSON_LITERAL)))
        return false;
    request.includes_prereleases = flag && !strcmp(flag->text, "true");

    if (!request_parse(&request))
        return fail(error, object, arena_printf("\"%s\" is no range", request.range));
    ARENA_PUSH(ranges, request);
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

static bool read_pin(struct pin *out, const char **error, const struct json *object)
{
    const struct json *commit = json_member(object, "commit");
    const struct json *tag = json_member(object, "tag");
    const struct json *version = json_member(object, "version");
    semver_version parsed;

    if (!expect(error, commit, JSON_STRING) || !expect(error, tag, JSON_STRING) ||
        !expect(error, version, JSON_STRING))
        return false;
    *out = (struct pin){commit->text, tag->text, version->text};
    if (!is_commit(out->commit))
        return fail(error, commit, "the commit is not 40 or 64 hexadecimal digits in lower case");
    if (!*out->tag || !is_printable(out->tag))
        return fail(error, tag, "no tag has that name");
    if (semver_parse(&parsed, NULL, out->version, strlen(out->version)))
        return fail(error, version, arena_printf("\"%s\" is no version", out->version));
    if (!json_member(object, "tagFormats") && !ends_with(out->tag, out->version))
        return fail(error, version, arena_printf("%s is not the version of its tag", out->version));
    return true;
}

static bool read_entry(struct lock_entry *out, const char **error, const struct json *object)
{
    const struct json *ranges = json_member(object, "ranges");
    const struct json *formats = json_member(object, "tagFormats");

    if (!expect_members(
            error, object, 5,
            NAMES("commit", "ranges", "tag", "url", "version", "prefix", "tagFormats")) ||
        !read_pin(&out->pin, error, object) ||
        !read_string(&out->origin.url, error, json_member(object, "url")) ||
        !read_string(&out->origin.prefix, error, json_member(object, "prefix")) ||
        !expect(error, ranges, JSON_ARRAY) || (formats && !expect(error, formats, JSON_ARRAY)))
        return false;
    for (const struct json *item = ranges->first; item; item = item->next)
        if (!read_range(&out->ranges, error, item))
            return false;
    for (const struct json *item = formats ? formats->first : NULL; item; item = item->next) {
        if (!expect(error, item, JSON_STRING))
            return false;
        ARENA_PUSH(&out->origin.formats, item->text);
    }
    return true;
}

static int is_name_byte(int c)
{
    return isalnum(c) || (c && strchr("_.+-", c));
}

static bool read_packages(struct lock *out, const char **error, const struct json *packages)
{
    for (const struct json *member = packages->first; member; member = member->next) {
        semver_text name = text_of(member->key);

        if (!text_take_while(&name, is_name_byte).length || name.length)
            return fail(error, member, arena_printf("\"%s\" is no package's name", member->key));
        if (lock_find(out, member->key))
            return fail(error, member, arena_printf("\"%s\" is there twice", member->key));
        ARENA_PUSH(out, ((struct lock_entry){.name = member->key}));
        if (!read_entry(&out->items[out->count - 1], error, member))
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

struct lock *lock_read(semver_text text, const char **error)
{
    struct lock *lock = arena_alloc(1, sizeof *lock);
    struct json root;
    const char *json_error = NULL;

    if (!json_parse(&root, text, &json_error)) {
        if (line_of_conflict(text))
            *error = arena_printf(":%zu: the lock has a merge conflict\n"
                                  "Take either side, and configure again: what the other side's "
                                  "ranges need is then resolved anew.",
                                  line_of_conflict(text));
        else
            fail(error, &root, json_error);
        return NULL;
    }

    const struct json *format = json_member(&root, "format");
    const struct json *packages = json_member(&root, "packages");
    double number = format && format->kind == JSON_LITERAL ? strtod(format->text, NULL) : 0;
    if (format && number > LOCK_FORMAT)
        *error = arena_printf(" has format %s, and this git-semver reads only format %d\n"
                              "Use a newer git-semver.",
                              format->text, LOCK_FORMAT);
    else if (number < LOCK_FORMAT)
        fail(error, format ? format : &root, "it has no format number");
    else if (expect_members(error, &root, 2, NAMES("format", "packages")) &&
             expect(error, packages, JSON_OBJECT) && read_packages(lock, error, packages))
        return lock;
    return NULL;
}

struct lock *lock_load(const char *path, const char **error)
{
    struct buffer contents = {0};
    struct lock *lock = NULL;

    if (os_read_file(&contents, path)) {
        text_decode(&contents);
        lock = lock_read((semver_text){contents.data, contents.length}, error);
        if (!lock)
            *error = arena_printf("%s%s", path, *error);
    } else if (errno == ENOENT) {
        lock = arena_alloc(1, sizeof *lock);
    } else {
        *error = arena_printf("cannot read %s: %s", path, strerror(errno));
    }
    buffer_free(&contents);
    return lock;
}

struct lock *lock_load_or_die(const char *path)
{
    const char *error = NULL;
    struct lock *lock = lock_load(path, &error);

    if (!lock)
        die("%s", error);
    return lock;
}
