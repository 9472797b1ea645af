/* Reading project(<name> ... VERSION <version> ...), and the variables that it refers to. */
#include <string.h>

#include "util/cmake_lexer.h"
#include "version_file/lex.h"
#include "version_file/readers.h"
#include "version_file/symbols.h"

static int is_plain_byte(int c)
{
    return !strchr("$@\\;", c);
}

static enum piece take_piece(semver_text *out, semver_text *rest)
{
    if (text_take(rest, "${")) {
        *out = lex_take_to(rest, "}", false);
        return PIECE_REFERENCE;
    }
    *out = text_take_while(rest, is_plain_byte);
    return out->length ? PIECE_TEXT : PIECE_COMPUTED;
}

struct script {
    struct cmake_lexer lexer;
    size_t blocks; /* such as if() and function(), around that call */
    struct symbols variables;
    semver_text project; /* the first that has a version */
    struct declaration version;
};

static bool next_argument(semver_text *out, struct script *script)
{
    struct cmake_argument argument;

    if (!cmake_next_argument(&argument, &script->lexer))
        return false;
    *out = argument.text;
    return true;
}

static void read_set(struct script *script)
{
    struct symbol variable = {.computed = script->blocks != 0};
    semver_text more;

    if (!next_argument(&variable.name, script))
        return;
    if (!next_argument(&variable.value, script) ||
        (next_argument(&more, script) && !text_is(more, "CACHE")))
        variable.computed = true;
    PUSH(&script->variables, variable);
}

/* A later project, such as that of the tests, may take the version of the first. */
static bool is_inherited(const struct script *script, semver_text value)
{
    return text_is(value, "${PROJECT_VERSION}") || text_is(value, "${CMAKE_PROJECT_VERSION}") ||
           text_is(value, arena_printf("${%.*s_VERSION}", TEXT_ARGS(script->project)));
}

static void read_project(struct script *script)
{
    semver_text argument;

    if (next_argument(&argument, script) && !script->version.kind)
        script->project = argument;
    while (next_argument(&argument, script)) {
        bool is_version = text_is(argument, "VERSION");

        if (!(is_version || text_is(argument, "DESCRIPTION")) ||
            !next_argument(&argument, script) || !is_version || !argument.length)
            continue;

        struct declaration found = symbols_expand(&script->variables, argument);
        if (!script->version.kind)
            script->version = found;
        else if (text_equal(found.text, script->version.text))
            declaration_join(&script->version, found);
        else if (!is_inherited(script, argument))
            script->version = (struct declaration){.kind = DECLARED_TWICE, .text = found.text};
    }
}

static void read_call(struct script *script, semver_text command)
{
    bool only_reads = text_is_one_of(
        command,
        "set project if elseif else endif while message mark_as_advanced cmake_minimum_required "
        "cmake_policy set_target_properties set_property write_basic_package_version_file");

    if (text_is_one_of(command, "if foreach while function macro block"))
        script->blocks++;
    else if (text_is_one_of(command, "endif endforeach endwhile endfunction endmacro endblock"))
        script->blocks -= script->blocks != 0;
    else if (text_is_one_of(command, "set"))
        read_set(script);
    else if (text_is_one_of(command, "project"))
        read_project(script);

    /* Any other command that is given the name of a variable may change it. */
    for (semver_text argument; next_argument(&argument, script);)
        if (!only_reads)
            PUSH(&script->variables, ((struct symbol){argument, command, true}));
}

struct declaration read_cmake_variable(semver_text contents, const char *name)
{
    struct script script = {.lexer.rest = contents, .variables.take_piece = take_piece};

    for (struct cmake_command command; cmake_next_command(&command, &script.lexer);)
        read_call(&script, command.name);
    if (name)
        script.version = symbols_find_version(&script.variables, name);
    LIST_FREE(&script.variables);
    return script.version;
}

struct declaration read_cmake(semver_text contents)
{
    return read_cmake_variable(contents, NULL);
}
