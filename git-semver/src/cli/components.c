#include "cli/components.h"

#include <string.h>

struct proposals *components_view(const struct context *context, const struct arguments *arguments)
{
    struct proposals *components = arena_alloc(1, sizeof *components);

    for (size_t i = 0; i < context->settings->components.count; i++) {
        struct proposal proposal = {.context = *context};

        proposal.context.series = &context->settings->components.items[i];
        proposal.view = context_view(&proposal.context, arguments);
        PUSH(components, proposal);
    }
    return components;
}

static const struct next *decide(struct view *view, struct next_request request)
{
    const struct tag *current = view_current(view, request.stable);

    if (request.level && !view_distance(view, current ? current->commit : NULL))
        request.level = SEMVER_LEVEL_NONE;
    return next_version(view, &request);
}

/* Each round carries the releases one step further along the dependencies. */
void components_decide(struct proposals *components, struct next_request request)
{
    const char **due = arena_alloc(components->count, sizeof *due);

    request.alongside = due;
    for (bool has_news = true; has_news;) {
        has_news = false;
        for (size_t i = 0; i < components->count; i++) {
            struct proposal *component = &components->items[i];

            if (!component->view || (component->next && !component->view->series->depends_on.count))
                continue;

            const struct next *next = component->next = decide(component->view, request);
            if (next->level != SEMVER_LEVEL_NONE && !next->obstacle && !due[i]) {
                due[i] = next->name;
                has_news = true;
            }
        }
    }
}
