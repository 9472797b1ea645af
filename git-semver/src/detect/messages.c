#include "detect/messages.h"

#include "message/message.h"
#include "settings/types.h"

enum {
    RECENT = 100
};

/* Along first parents, and through a plain merge to the last commit that it brought in. */
void advise_default_level(struct advices *out, struct graph *graph, const struct settings *settings)
{
    size_t count = 0;
    size_t free_form = 0;

    for (struct commit *commit = graph_resolve(graph, "HEAD"); commit && count < RECENT;
         commit = commit->parents[0]) {
        graph_load(graph, commit);
        /* A first commit rarely has a type. */
        if (!commit->parent_count)
            break;

        struct message message = message_parse(graph_message(graph, commit));
        if (commit->parent_count > 1 && !header_is_known(settings, &message.header))
            message = message_parse(graph_message(graph, commit->parents[1]));
        free_form += !header_is_known(settings, &message.header);
        count++;
    }
    if (2 * free_form > count && !type_rule_for(&settings->levels, &(struct header){0}))
        advise(out, "level", "patch",
               arena_printf("%zu of the last %zu commits are free-form, so count each as a patch.",
                            free_form, count));
}
