#include "cli/operands.h"
#include "output/notes.h"

static const char usage[] =
    "usage: git semver changelog [<options>] [<a> [<b>]]\n"
    "\n"
    "Prints Markdown notes on the commits after <a>, up to <b>. Each is a version or a\n"
    "revision. <b> defaults to HEAD, and <a> to the highest stable version.\n";

struct end {
    const char *name;
    struct commit *commit;
};

static struct end end_of_word(const struct view *view, const char *word)
{
    const struct tag *tag = find_tag_operand(view, word);

    return tag ? (struct end){tag->name, tag->commit}
               : (struct end){word, graph_resolve(view->graph, word)};
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    struct context context = context_open(arguments, NEED_REPOSITORY);
    struct view *view = context_view(&context, arguments);
    struct end from = {0};
    struct end to = {NULL, view->tip};

    if (operand(arguments, 0)) {
        from = end_of_word(view, operand(arguments, 0));
    } else {
        context_question(&context, view, true);

        const struct tag *release = view_current(view, true);
        if (release)
            from = (struct end){release->name, release->commit};
    }
    if (operand(arguments, 1))
        to = end_of_word(view, operand(arguments, 1));

    const struct changes *changes = view_changes(view, from.commit, to.commit);
    const struct notes *groups = notes_collect(view->graph, view->settings, changes);
    view_warn(view);
    if (!changes->count && to.name && view_changes(view, to.commit, from.commit)->count)
        say(LABEL_WARNING, "'%s' comes before '%s'; did you mean them the other way round?",
            to.name, from.name);
    if (has_option(arguments, OPTION_JSON))
        notes_write_json(out, from.name, to.name, groups);
    else
        notes_write_markdown(out, to.name, groups);
    return EXIT_DONE;
}

const struct command changelog_command = {
    "changelog", "print release notes in Markdown",
    usage,       TAKES_SERIES | TAKES(REV) | TAKES(ALL) | TAKES(JSON),
    2,           run,
};
