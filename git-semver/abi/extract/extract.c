/* Extracting a library's interface from its headers and its binary. */
#include <string.h>

#include "base/report.h"
#include "collector.h"
#include "compiler.h"

/* Every operator has the name "operator", so it counts as overloaded too. */
static bool is_overloaded(const struct collector *collector, const struct declaration *declaration)
{
    return collector->options->is_cxx &&
           (declaration->is_repeated || !strcmp(name_unqualified(declaration->name), "operator"));
}

static const char *compile(const struct collector *collector)
{
    const struct declarations *declarations = collector->declarations;

    for (size_t i = 0; i < declarations->count; i++)
        declarations->items[i]->is_rejected = is_overloaded(collector, declarations->items[i]);
    return compiler_compile(collector->options, declarations,
                            preprocessed_defines(collector->preprocessed, "__clang__"));
}

/* A symbol may have the name of an asm label, or in C++ that of an extern "C" function. */
static void add_symbol_names(struct collector *collector, const struct declaration *declaration)
{
    const char *last = strrchr(declaration->name, ':');
    const char *other = declaration->label ? declaration->label : last ? last + 1 : NULL;

    if (!declaration->label)
        collector_add_linkable(collector, declaration->name);
    if (other && !table_get(&collector->linkable, text_of(other)))
        table_set(&collector->linkable, text_of(other), (void *)declaration->name);
}

/* An overloaded function has no single type. Its symbols tell the overloads apart. */
static void add_declarations(struct collector *collector)
{
    for (size_t i = 0; i < collector->declarations->friends_and_templates.count; i++)
        collector_add_linkable(collector, collector->declarations->friends_and_templates.items[i]);
    for (size_t i = 0; i < collector->declarations->count; i++) {
        const struct declaration *declaration = collector->declarations->items[i];
        const char *type = declaration->type;

        if (type || collector->options->is_cxx)
            add_symbol_names(collector, declaration);
        if (declaration->is_function || is_overloaded(collector, declaration))
            collector_add_fact(collector, declaration->is_inline ? "inline" : "function",
                               declaration->name, type);
        else if (type && !declaration->initializer.count)
            collector_add_fact(collector, "variable", declaration->name, type);
    }
}

static const char *target_system(const struct preprocessed *preprocessed)
{
    static const char *const systems[][2] = {
        {"__ANDROID__", "android"}, {"__linux__", "linux"},   {"__FreeBSD__", "freebsd"},
        {"__OpenBSD__", "openbsd"}, {"__NetBSD__", "netbsd"}, {"__sun", "solaris"},
    };

    for (size_t i = 0; i < COUNT_OF(systems); i++)
        if (preprocessed_defines(preprocessed, systems[i][0]))
            return systems[i][1];
    return "elf";
}

static const char *compiler_name(const struct preprocessed *preprocessed)
{
    const struct macro *clang = table_get(&preprocessed->macros, text_of("__clang_major__"));
    const struct macro *major =
        clang ? clang : table_get(&preprocessed->macros, text_of("__GNUC__"));

    return major ? arena_printf("%s-%.*s", clang ? "clang" : "gcc", TEXT_ARGS(major->body))
                 : "unknown";
}

const struct dump *abi_extract(const struct dump_options *options)
{
    struct collector *collector = arena_alloc(1, sizeof *collector);
    const struct preprocessed *preprocessed =
        preprocessed_parse(options, compiler_preprocess(options));

    collector->options = options;
    collector->preprocessed = preprocessed;
    collector->declarations = declarations_find(preprocessed->code, options->is_cxx);
    collector->scope.char_is_signed = !preprocessed_defines(preprocessed, "__CHAR_UNSIGNED__");
    collect_types(collector, compile(collector));
    add_declarations(collector);
    collect_constants(collector);
    if (!collector->dump.facts.count)
        die_with_hints("the interface is empty",
                       "name the headers that declare it, or their directory with --header-dir");
    if (options->library)
        collect_symbols(collector);
    for (size_t i = 0; i < preprocessed->headers.count; i++)
        collector_add_fact(collector, "header",
                           header_name(options, preprocessed->headers.items[i]), NULL);
    collector->dump.target = arena_printf("%s-%s", collector->machine, target_system(preprocessed));
    collector->dump.compiler = options->is_cxx ? compiler_name(preprocessed) : NULL;
    dump_sort(&collector->dump);
    return &collector->dump;
}
