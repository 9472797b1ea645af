#include "output/changes.h"

#include "support/caret.h"
#include "support/json.h"

static semver_text subject_of(struct graph *graph, const struct change *change)
{
    return message_parse(graph_message(graph, change->commit)).header.line;
}

const char *change_line(struct graph *graph, const struct change *change)
{
    struct buffer line = {0};

    buffer_printf(&line, "%s %-5s  ", oid_short(&change->commit->oid),
                  semver_level_name(change->level));
    buffer_add_excerpt(&line, subject_of(graph, change));
    if (change->cancelled)
        buffer_add_string(&line, " (cancels out)");
    return keep_buffer(&line);
}

void changes_write_json(struct buffer *out, const char *key, struct graph *graph,
                        const struct changes *changes, semver_level at_least)
{
    json_open(out, key, '[');
    for (size_t i = 0; i < changes->count; i++) {
        const struct change *change = &changes->items[i];

        if (change->level < at_least)
            continue;
        json_open(out, NULL, '{');
        json_string(out, "commit", oid_hex(&change->commit->oid).digits);
        json_string(out, "level", semver_level_name(change->level));
        json_text(out, "subject", subject_of(graph, change));
        json_close(out, '}');
    }
    json_close(out, ']');
}

/* "1 commit since v1.2.3" */
static const char *changes_summary(size_t count, const struct tag *base)
{
    return keep_printf("%zu commit%s %s%s", count, count == 1 ? "" : "s",
                       base ? "since " : "and no release yet", base ? base->name : "");
}

static void add_deciding(struct strings *lines, struct graph *graph, const struct changes *changes,
                         size_t limit)
{
    size_t count = 0;

    for (size_t i = 0; i < changes->count; i++)
        if (changes->items[i].level == changes->level && count++ < limit)
            PUSH(lines, keep_printf("  %s", change_line(graph, &changes->items[i])));
    if (count > limit)
        PUSH(lines, keep_printf("  and %zu more", count - limit));
}

const struct strings *next_explanation(const struct view *view, const struct next *next,
                                       size_t limit)
{
    struct strings *lines = keep_alloc(1, sizeof *lines);
    const struct changes *changes = next->changes;

    if (!changes) {
        PUSH(lines, keep_printf("%s, as asked, from %s", semver_level_name(next->level),
                                next->current ? next->current->name : "0.0.0"));
        return lines;
    }

    const char *summary = changes_summary(changes->count, next->base);
    if (changes->level == SEMVER_LEVEL_NONE) {
        PUSH(lines, keep_printf("%s%s", summary,
                                changes->count ? ", with no feature, fix or breaking change" : ""));
    } else {
        PUSH(lines, keep_printf("%s, calling for a %s release:", summary,
                                semver_level_name(changes->level)));
        add_deciding(lines, view->graph, changes, limit);
    }
    if (next->led_by_prerelease)
        PUSH(lines, keep_printf("the pre-release %s is for a higher version, which stands",
                                next->current->name));
    else if (next->level < changes->level)
        PUSH(lines, "before 1.0.0 a breaking change is minor, unless semver.leaveZero is true");
    return lines;
}
