#include "release/cmake_values.h"

#include <string.h>

#include "base/version.h"
#include "next/planned.h"
#include "util/cmake_lexer.h"
#include "version_file/lex.h"
#include "version_file/version_file.h"

enum {
    MAX_LOOKUPS = 64 /* for one text; it ends a variable that refers to itself */
};

/* A variable, or a target's property, that a file sets. */
struct assignment {
    const char *path;
    const char *target; /* NULL for a variable */
    const char *name;
    const char *value; /* not expanded; NULL if it is computed */
};

struct cmake_code {
    struct assignment *items;
    size_t count;
    size_t capacity;
    const char *tagged;   /* the version by the tags */
    const char *declared; /* the version by the version files */
};

/* ---- Reading --------------------------------------------------------------------------------- */

static void add(struct cmake_code *code, const char *path, const char *target, const char *name,
                const char *value)
{
    ARENA_PUSH(code, ((struct assignment){path, target, name, value}));
}

/* Returns the index of the first of `keywords` among the arguments, or their count. */
static size_t find_keyword(const struct strings *arguments, const char *keywords)
{
    size_t index = 0;

    while (index < arguments->count && !text_is_one_of(text_of(arguments->items[index]), keywords))
        index++;
    return index;
}

static void read_project(struct cmake_code *code, const char *path, const struct strings *arguments)
{
    size_t index = find_keyword(arguments, "VERSION") + 1;
    const char *version = index < arguments->count ? arguments->items[index] : NULL;

    add(code, path, NULL, "PROJECT_NAME", arguments->items[0]);
    add(code, path, NULL, "PROJECT_VERSION", version);
    if (version && !strchr(version, '$'))
        add(code, path, NULL, arena_printf("%s_VERSION", arguments->items[0]), version);
}

static void read_semver_from_git(struct cmake_code *code, const char *path, const char *prefix)
{
    static const char *const parts[] = {"MAJOR", "MINOR", "PATCH"};
    semver_text rest = text_of(code->tagged);
    semver_text number;

    add(code, path, NULL, arena_printf("%s_VERSION_CORE", prefix), code->tagged);
    for (size_t i = 0; i < COUNT_OF(parts) && text_take_until(&number, &rest, '.'); i++)
        add(code, path, NULL, arena_printf("%s_VERSION_%s", prefix, parts[i]), arena_copy(number));
}

static void read_call(struct cmake_code *code, const char *path, semver_text command,
                      const struct strings *arguments)
{
    const char *const *words = arguments->items;

    if (text_is_one_of(command, "set")) {
        add(code, path, NULL, words[0],
            find_keyword(arguments, "CACHE PARENT_SCOPE") == 2 ? words[1] : NULL);
    } else if (text_is_one_of(command, "project")) {
        read_project(code, path, arguments);
    } else if (text_is_one_of(command, "semver_from_git")) {
        read_semver_from_git(code, path, words[0]);
    } else if (text_is_one_of(command, "set_target_properties set_property")) {
        size_t keyword = find_keyword(arguments, "PROPERTIES PROPERTY");

        for (size_t i = text_is_one_of(command, "set_property"); i < keyword; i++)
            for (size_t j = keyword + 1; j + 1 < arguments->count; j += 2)
                add(code, path, words[i], words[j], words[j + 1]);
    } else {
        /* These commands may change any variable whose name they are given. */
        for (size_t i = 0; i < arguments->count; i++)
            add(code, path, NULL, words[i], NULL);
    }
}

static void read_file(struct cmake_code *code, const char *path, semver_text contents)
{
    struct cmake_lexer lexer = {.rest = contents};

    for (struct cmake_command command; cmake_next_command(&command, &lexer);) {
        bool is_wanted =
            text_is_one_of(command.name, "set project set_target_properties "
                                         "set_property semver_from_git math string list file");
        struct strings arguments = {0};

        for (struct cmake_argument argument; cmake_next_argument(&argument, &lexer);)
            if (is_wanted)
                PUSH(&arguments, arena_copy(argument.text));
        if (arguments.count)
            read_call(code, path, command.name, &arguments);
        LIST_FREE(&arguments);
    }
}

/* Returns the X.Y.Z that a semver.versionFile declares, or NULL. */
static const char *declared_version(struct repo *repo, const struct commit *commit,
                                    const char *setting)
{
    struct version_file file = version_file_parse(setting);
    struct buffer contents = {0};
    semver_buffer declared;

    planned_read_file(&contents, repo, commit, file.path);

    struct declaration declaration = version_file_read(&file, text_from_buffer(&contents));
    return declaration_parse(&declared, &declaration)
               ? version_string(&declared.version, SEMVER_PART_PRIMARY)
               : NULL;
}

const struct cmake_code *cmake_code_read(struct repo *repo, const struct series *series,
                                         const struct commit *commit, const semver_version *tagged)
{
    static const char *const globs[] = {"*CMakeLists.txt", "*.cmake"};
    struct cmake_code *code = arena_alloc(1, sizeof *code);

    code->tagged = version_string(tagged, SEMVER_PART_PRIMARY);
    for (size_t i = 0; i < series->version_files.count && !code->declared; i++)
        code->declared = declared_version(repo, commit, series->version_files.items[i]);
    if (!code->declared)
        code->declared = code->tagged;
    for (size_t i = 0; i < COUNT_OF(globs); i++) {
        struct strings paths = version_line_paths(repo, commit, globs[i]);

        for (size_t j = 0; j < paths.count; j++) {
            struct buffer contents = {0};

            planned_read_file(&contents, repo, commit, paths.items[j]);
            read_file(code, paths.items[j], (semver_text){contents.data, contents.length});
            buffer_free(&contents);
        }
    }
    return code;
}

/* ---- Variables ------------------------------------------------------------------------------- */

/* The expansion of one text. */
struct expansion {
    const struct cmake_code *code;
    size_t lookups;
};

/* NOLINTBEGIN(misc-no-recursion): MAX_LOOKUPS bounds the depth. */
static const char *expand(struct expansion *expansion, const char *path, semver_text rest);

/*
 * Rates how near an assignment is to the file `path`: most in its own directory, least in a module
 * that any file may include, and 0 in a directory that is not above it.
 */
static size_t nearness(const struct assignment *assignment, const char *path)
{
    const char *name = strstr(assignment->path, "CMakeLists.txt");
    size_t length = name ? (size_t)(name - assignment->path) : 0;

    return !name ? 1 : !strncmp(assignment->path, path, length) ? length + 2 : 0;
}

/* Returns the value on which the nearest assignments agree, or NULL. */
static const char *assigned_value(struct expansion *expansion, const char *path, const char *name)
{
    const struct cmake_code *code = expansion->code;
    const char *found = NULL;
    size_t nearest = 1;

    for (const struct assignment *each = code->items; each < code->items + code->count; each++)
        if (!each->target && !strcmp(each->name, name) && nearness(each, path) > nearest)
            nearest = nearness(each, path);
    for (const struct assignment *each = code->items; each < code->items + code->count; each++) {
        if (each->target || strcmp(each->name, name) != 0 || nearness(each, path) != nearest)
            continue;

        const char *value =
            each->value ? expand(expansion, nearest > 1 ? each->path : path, text_of(each->value))
                        : NULL;
        if (!value || (found && strcmp(found, value) != 0))
            return NULL;
        found = value;
    }
    return found;
}

/* Returns the project's version, or one part of it, if the variable is project()'s for that. */
static const char *project_version(struct expansion *expansion, const char *path, const char *name)
{
    static const char *const suffixes[] = {"_VERSION", "_VERSION_MAJOR", "_VERSION_MINOR",
                                           "_VERSION_PATCH"};
    const char *suffix = strstr(name, "_VERSION");
    size_t part = 0;

    while (suffix && part < COUNT_OF(suffixes) && strcmp(suffix, suffixes[part]) != 0)
        part++;
    if (!suffix || part == COUNT_OF(suffixes))
        return NULL;

    semver_text prefix = {name, (size_t)(suffix - name)};
    if (text_is(prefix, "CMAKE_PROJECT"))
        path = "";

    const char *project = assigned_value(expansion, path, "PROJECT_NAME");
    if (!project || !(text_is_one_of(prefix, "PROJECT CMAKE_PROJECT") ||
                      text_is_ignoring_case(prefix, project)))
        return NULL;

    const char *version = assigned_value(expansion, path, "PROJECT_VERSION");
    semver_text rest = text_of(version ? version : expansion->code->declared);
    semver_text value = rest;
    for (size_t i = 0; i < part; i++)
        if (!text_take_until(&value, &rest, '.'))
            return NULL;
    return arena_copy(value);
}

static const char *expand(struct expansion *expansion, const char *path, semver_text rest)
{
    struct buffer out = {0};

    while (rest.length) {
        const char *closer = text_take(&rest, "${") ? "}" : text_take(&rest, "@") ? "@" : NULL;

        if (!closer) {
            buffer_add_char(&out, *rest.data);
            rest = text_after(rest, 1);
            continue;
        }

        const char *name = arena_copy(lex_take_to(&rest, closer, false));
        const char *value = NULL;
        if (++expansion->lookups <= MAX_LOOKUPS && !(value = assigned_value(expansion, path, name)))
            value = project_version(expansion, path, name);
        if (!value) {
            buffer_free(&out);
            return NULL;
        }
        buffer_add_string(&out, value);
    }
    return arena_take_buffer(&out);
}
/* NOLINTEND(misc-no-recursion) */

const char *cmake_code_expand(const struct cmake_code *code, const char *path, semver_text text)
{
    struct expansion expansion = {code, 0};
    const char *value = expand(&expansion, path, text);

    return expansion.lookups <= MAX_LOOKUPS ? value : NULL;
}

/* ---- Properties ------------------------------------------------------------------------------ */

static bool sets_property(const struct cmake_code *code, const struct assignment *assignment,
                          const char *property)
{
    if (!assignment->target)
        return false;
    if (strcmp(property, "SOVERSION") != 0 || strcmp(assignment->name, "VERSION") != 0)
        return !strcmp(assignment->name, property);
    for (const struct assignment *each = code->items; each < code->items + code->count; each++)
        if (each->target && !strcmp(each->target, assignment->target) &&
            !strcmp(each->name, property))
            return false;
    return true;
}

static bool is_for(const struct cmake_code *code, const struct assignment *assignment,
                   const char *library)
{
    const char *target = cmake_code_expand(code, assignment->path, text_of(assignment->target));

    return target && !strcmp(target, library);
}

/* Where no target has the library's name, all that may have that value must agree. */
const char *cmake_code_follow(const struct cmake_code *before, const struct cmake_code *after,
                              const char *library, const char *property, const char *value)
{
    const char *found = NULL;
    bool has_target = false;

    /* A release changes only values, so the two lists have the same order. */
    if (before->count != after->count)
        return NULL;
    for (size_t i = 0; i < before->count && !has_target; i++)
        has_target = sets_property(before, &before->items[i], property) &&
                     is_for(before, &before->items[i], library);
    for (size_t i = 0; i < before->count; i++) {
        const struct assignment *each = &before->items[i];

        if (!sets_property(before, each, property) ||
            (has_target && !is_for(before, each, library)))
            continue;

        const char *old = cmake_code_expand(before, each->path, text_of(each->value));
        if (old && strcmp(old, value) != 0)
            continue;

        const char *new = cmake_code_expand(after, each->path, text_of(after->items[i].value));
        if (!old || !new || (found && strcmp(found, new) != 0))
            return NULL;
        found = new;
    }
    return found;
}
