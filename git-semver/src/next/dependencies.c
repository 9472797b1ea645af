#include "next/dependencies.h"

#include "history/walk.h"

static const char *released_since(const struct view *view, const struct dependency *dependency,
                                  struct commit *base, bool prereleases)
{
    const struct tags *tags = prereleases ? dependency->tags : dependency->releases;
    const struct tag *tag =
        view->tip ? tags_first_reached(view->graph, tags, view->tip, false) : NULL;

    return tag && !walk_reaches(view->graph, base, tag->commit) ? tag->name : NULL;
}

struct strings dependencies_since(const struct view *view, struct commit *base, bool prereleases,
                                  const char *const *alongside)
{
    size_t count = view->series->depends_on.count;
    struct strings names = {arena_alloc(count, sizeof(const char *)), 0, 0};

    for (size_t i = 0; i < count; i++) {
        const struct dependency *dependency = &view->dependencies[i];
        const char *name = alongside ? alongside[dependency->component] : NULL;

        if (name || (name = released_since(view, dependency, base, prereleases)))
            names.items[names.count++] = name;
    }
    return names;
}
