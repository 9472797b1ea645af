#include "collector.h"

#include <string.h>

#include "base/report.h"
#include "headers.h"
#include "unstable_constants.h"

static bool is_operator(const struct interface *interface, const char *name)
{
    return interface->job->is_cxx && !strcmp(name_unqualified(name), "operator");
}

static const char *compile(const struct interface *interface)
{
    const struct declarations *declarations = interface->declarations;
    struct probe *probes = arena_alloc(declarations->count, sizeof *probes);

    for (size_t i = 0; i < declarations->count; i++) {
        const struct declaration *declaration = declarations->items[i];

        probes[i] = (struct probe){declaration->name,
                                   (interface->job->is_cxx && declaration->is_repeated) ||
                                       is_operator(interface, declaration->name)};
        if (is_operator(interface, declaration->name))
            probes[i].name = PROBE_PREFIX;
    }
    return compiler_compile(interface->job, probes, declarations->count,
                            unit_defines(interface->unit, "__clang__"));
}

/* A symbol may have the name of an asm label, or in C++ that of an extern "C" function. */
static void add_symbol_names(struct interface *interface, const struct declaration *declaration)
{
    const char *last = strrchr(declaration->name, ':');
    const char *other = declaration->label ? declaration->label : last ? last + 1 : NULL;

    if (!declaration->label)
        add_linkable(interface, declaration->name);
    if (other && !table_get(&interface->linkable, text_of(other)))
        table_set(&interface->linkable, text_of(other), (void *)declaration->name);
}

/* One that is overloaded has no single type. Its symbols tell its overloads apart. */
static void add_declarations(struct interface *interface)
{
    for (size_t i = 0; i < interface->declarations->others.count; i++)
        add_linkable(interface, interface->declarations->others.items[i]);
    for (size_t i = 0; i < interface->declarations->count; i++) {
        const struct declaration *declaration = interface->declarations->items[i];
        const char *type = interface->types[i];
        bool is_overloaded =
            !type && interface->job->is_cxx &&
            (declaration->is_repeated || is_operator(interface, declaration->name));

        if (type || interface->job->is_cxx)
            add_symbol_names(interface, declaration);
        if (interface->is_function[i] || is_overloaded)
            add_fact(interface, declaration->is_inline ? "inline" : "function", declaration->name,
                     type);
        else if (type && !declaration->initializer.count)
            add_fact(interface, "variable", declaration->name, type);
    }
}

static const char *system_of(const struct unit *unit)
{
    static const char *const systems[][2] = {
        {"__ANDROID__", "android"}, {"__linux__", "linux"},   {"__FreeBSD__", "freebsd"},
        {"__OpenBSD__", "openbsd"}, {"__NetBSD__", "netbsd"}, {"__sun", "solaris"},
    };

    for (size_t i = 0; i < COUNT_OF(systems); i++)
        if (unit_defines(unit, systems[i][0]))
            return systems[i][1];
    return "elf";
}

static const char *compiler_of(const struct unit *unit)
{
    const struct macro *clang = table_get(&unit->macros, text_of("__clang_major__"));
    const struct macro *major = clang ? clang : table_get(&unit->macros, text_of("__GNUC__"));

    return major ? arena_printf("%s-%.*s", clang ? "clang" : "gcc", TEXT_ARGS(major->body))
                 : "unknown";
}

const struct dump *interface_dump(const struct job *job)
{
    struct interface *interface = arena_alloc(1, sizeof *interface);
    const struct unit *unit = unit_read(job, compiler_preprocess(job));

    interface->job = job;
    interface->unit = unit;
    interface->declarations = declarations_find(unit->code, job->is_cxx);
    interface->types = arena_alloc(interface->declarations->count, sizeof *interface->types);
    interface->is_function =
        arena_alloc(interface->declarations->count, sizeof *interface->is_function);
    interface->scope.char_is_signed = !unit_defines(unit, "__CHAR_UNSIGNED__");
    add_types(interface, compile(interface));
    add_declarations(interface);
    add_constants(interface);
    if (!interface->dump.facts.count)
        die_with_hints("the interface is empty",
                       "name the headers that declare it, or their directory with --header-dir");
    if (job->library)
        add_symbols(interface);
    for (size_t i = 0; i < unit->headers.count; i++)
        add_fact(interface, "header", header_name(job, unit->headers.items[i]), NULL);
    interface->dump.target = arena_printf("%s-%s", interface->machine, system_of(unit));
    interface->dump.compiler = job->is_cxx ? compiler_of(unit) : NULL;
    dump_sort(&interface->dump);
    return &interface->dump;
}
