#include "output/explanation.h"

#include "base/report.h"
#include "detect/maintenance.h"
#include "util/json.h"
#include "util/text.h"

static struct message message_of(struct graph *graph, const struct change *change)
{
    return message_parse(graph_message(graph, change->commit));
}

const char *change_line(struct graph *graph, const struct change *change)
{
    struct buffer line = {0};

    buffer_printf(&line, "%s %-5s  ", oid_short(&change->commit->oid),
                  semver_level_name(change->level));
    buffer_add_excerpt(&line, message_of(graph, change).header.line);
    if (change->cancelled)
        buffer_add_string(&line, " (cancels out)");
    else if (change->ignored && change->commit->parent_count > 1)
        buffer_add_string(&line, " (its commits are ignored)");
    else if (change->ignored)
        buffer_add_string(&line, change->commit->summary->is_release ? " (a release commit)"
                                                                     : " (its author is ignored)");
    else if (change->repeated || change->released)
        buffer_printf(&line, " (%s already)", change->released ? "released" : "counted");
    return arena_take_buffer(&line);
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
        json_text(out, "subject", message_of(graph, change).subject);
        json_close(out, '}');
    }
    json_close(out, ']');
}

/* "1 commit since v1.2.3" */
static const char *changes_summary(size_t count, const struct tag *base)
{
    return arena_printf("%zu commit%s %s%s", count, count == 1 ? "" : "s",
                        base ? "since " : "and no release yet", base ? base->name : "");
}

static void add_deciding(struct strings *lines, struct graph *graph, const struct changes *changes,
                         size_t limit)
{
    size_t count = 0;

    for (size_t i = 0; i < changes->count; i++)
        if (changes->items[i].level == changes->level && count++ < limit)
            ARENA_PUSH(lines, arena_printf("  %s", change_line(graph, &changes->items[i])));
    if (count > limit)
        ARENA_PUSH(lines, arena_printf("  and %zu more", count - limit));
}

static void add_interface(struct strings *lines, const struct abi_change *change, size_t limit)
{
    const struct differences *differences = &change->differences;

    if (!change->is_compared)
        return;
    if (!differences->count) {
        ARENA_PUSH(lines, arena_printf("%s shows no change of the interface", change->path));
        return;
    }
    ARENA_PUSH(lines, arena_printf("%s calls for a %s release:", change->path,
                                   semver_level_name(differences_level(differences))));
    for (size_t i = 0; i < differences->count && i < limit; i++)
        ARENA_PUSH(lines,
                   arena_printf("  %-10s%s", difference_kind_name(differences->items[i].kind),
                                differences->items[i].message));
    if (differences->count > limit)
        ARENA_PUSH(lines, arena_printf("  and %zu more", differences->count - limit));
}

static const char *free_form_remark(const struct settings *settings, const struct changes *changes)
{
    size_t count = changes->free_form;
    semver_level level = header_level(settings, &(struct header){0});

    return arena_printf("%zu commit%s free-form, and count%s %s", count,
                        count == 1 ? " is" : "s are", count == 1 ? "s" : "",
                        level ? arena_printf("as %s", semver_level_name(level)) : "for nothing");
}

bool next_cannot_tell_level(const struct view *view, const struct next *next)
{
    return next->level == SEMVER_LEVEL_NONE && next->changes && next->changes->free_form &&
           !type_rule_for(&view->settings->levels, &(struct header){0});
}

const char *free_form_hints(const struct view *view)
{
    return arena_printf(
        "name a level, or write Conventional Commits such as 'fix: close the file'\n"
        "or to count each as a patch: %s",
        settings_config_command(view->graph->repo, "semver.type.*.level", "patch"));
}

static bool is_near_miss(const struct change *change)
{
    return change->commit->summary->has_malformed_breaking && change_counts(change);
}

const struct change *next_deciding_near_miss(const struct view *view, const struct next *next)
{
    const semver_version *base = next->base ? &next->base->version : &(semver_version){0};

    if (!next->changes || next->is_named ||
        next->level >= level_for_base(view->settings, base, SEMVER_LEVEL_MAJOR))
        return NULL;
    for (size_t i = 0; i < next->changes->count; i++)
        if (is_near_miss(&next->changes->items[i]))
            return &next->changes->items[i];
    return NULL;
}

const char *commit_level_command(const struct view *view, const struct commit *commit,
                                 semver_level level)
{
    return settings_config_command(
        view->graph->repo, arena_printf("semver.commit.%.12s.level", oid_hex(&commit->oid).digits),
        semver_level_name(level));
}

static void warn_of_malformed_breaking(const struct view *view, const struct changes *changes)
{
    enum {
        SHOWN = 3
    };
    size_t count = 0;

    for (size_t i = 0; changes && changes->level < SEMVER_LEVEL_MAJOR && i < changes->count; i++) {
        const struct change *change = &changes->items[i];
        struct buffer line = {0};

        if (!is_near_miss(change) || count++ >= SHOWN)
            continue;

        struct message message = message_of(view->graph, change);
        struct footers footers = body_read_footers(message.body);
        buffer_add_excerpt(&line, message_malformed_breaking(&message, &footers));
        say(LABEL_WARNING, "commit %s does not count as breaking, although it says '%s'",
            oid_short(&change->commit->oid), arena_take_buffer(&line));
        say(LABEL_HINT, "if it is: %s",
            commit_level_command(view, change->commit, SEMVER_LEVEL_MAJOR));
    }
    if (count > SHOWN)
        say(LABEL_WARNING, "and %zu more like that", count - SHOWN);
    if (count)
        say(LABEL_HINT, "what counts is '!:' after the type, or 'BREAKING CHANGE:' at the very "
                        "start of a line");
}

static void warn_of_passed_release(const struct view *view, const struct next *next)
{
    const struct tag *passed = maintenance_passed_release(view, next);

    if (!passed)
        return;
    say(LABEL_WARNING, "'%s' would come after '%s', which this branch lacks", next->name,
        passed->name);
    say_hints("merge that release first; or to stay below it, name the level patch");
}

void next_warn(const struct view *view, const struct next *next)
{
    warn_of_passed_release(view, next);
    warn_of_malformed_breaking(view, next->changes);
    for (size_t i = 0; i < next->interface.count; i++) {
        const struct abi_change *change = &next->interface.items[i];

        if (!change->after->exists || (next->base && !change->before->exists))
            say(LABEL_WARNING, "the interface does not count: %s has no '%s'",
                change->after->exists ? next->base->name : view->revision, change->path);
    }
}

const struct strings *next_explanation(const struct view *view, const struct next *next,
                                       size_t limit)
{
    struct strings *lines = arena_alloc(1, sizeof *lines);
    const struct changes *changes = next->changes;

    if (!changes) {
        ARENA_PUSH(lines, arena_printf("%s, as asked, from %s", semver_level_name(next->level),
                                       next->current ? next->current->name : "0.0.0"));
        return lines;
    }

    const char *summary = changes_summary(changes->count, next->base);
    if (changes->level == SEMVER_LEVEL_NONE) {
        ARENA_PUSH(lines,
                   arena_printf("%s%s", summary,
                                changes->count ? ", with no feature, fix or breaking change" : ""));
    } else {
        ARENA_PUSH(lines, arena_printf("%s, calling for a %s release:", summary,
                                       semver_level_name(changes->level)));
        add_deciding(lines, view->graph, changes, limit);
    }
    for (size_t i = 0; i < next->interface.count; i++)
        add_interface(lines, &next->interface.items[i], limit);
    for (size_t i = 0; i < next->dependencies.count; i++)
        ARENA_PUSH(lines, arena_printf("its dependency %s calls for a patch release",
                                       next->dependencies.items[i]));
    if (changes->free_form)
        ARENA_PUSH(lines, free_form_remark(view->settings, changes));
    if (next->named_by)
        ARENA_PUSH(lines, arena_printf("but commit %s names the version, with Release-As",
                                       oid_short(&next->named_by->oid)));
    else if (next->follows_prerelease)
        ARENA_PUSH(lines, arena_printf("the pre-release %s is for a higher version, which stands",
                                       next->current->name));
    else if (naming_is_serial(next->naming) && next->level > changes->level)
        ARENA_PUSH(lines, "the tags have only one number, so every release raises it");
    else if (next->level < higher_level(changes->level, differences_level(&next->interface.all)))
        ARENA_PUSH(lines,
                   "before 1.0.0 a breaking change is minor, unless semver.leaveZero is true");
    return lines;
}
