#include "next/version_notes.h"

#include <stdlib.h>
#include <time.h>

#include "next/dependencies.h"
#include "repo/porcelain.h"
#include "repo/tree.h"

static const char *day_of(int64_t local_time)
{
    time_t seconds = (time_t)local_time;
    const struct tm *found = gmtime(&seconds);
    struct tm fields = found ? *found : (struct tm){.tm_year = 70, .tm_mday = 1};

    return arena_printf("%04ld-%02d-%02d", fields.tm_year + 1900L, fields.tm_mon + 1,
                        fields.tm_mday);
}

/* In the time zone of whoever made it, so that every clone agrees. */
static const char *day_of_tag(struct repo *repo, const struct tag *tag)
{
    struct object object = repo_read(repo, &tag->ref->oid);
    struct tag_object fields;

    if (object.type == OBJECT_TAG && tag_object_parse(&fields, object.data) && fields.date)
        return day_of(identity_local_time(fields.tagger));
    return day_of(identity_local_time(repo_read_commit(repo, &tag->commit->oid).committer));
}

static struct notes notes_of_version(struct view *view, const struct tag *version, const char *date,
                                     const char *const *alongside)
{
    bool is_prerelease = semver_is_prerelease(&version->version);
    struct tags below = tags_below(is_prerelease ? view->tags : view_releases(view), version);
    const struct tag *previous = view_highest(view, &below);
    struct commit *base = previous ? previous->commit : NULL;
    struct changes *changes = view_changes(view, base, view->tip);
    struct notes notes = {
        .from = previous ? previous->name : NULL,
        .to = version->name,
        .date = date,
        .dependencies = dependencies_since(view, base, is_prerelease, alongside),
        .interface =
            interface_between(view->graph, view->settings, view->series, base, view->tip).all,
    };

    notes_add(&notes, view->graph, view->settings, changes);
    free(changes->items);
    return notes;
}

struct notes notes_of_tag(struct view *view, const struct tag *tag)
{
    view_releases(view);

    struct view from_there = *view;
    from_there.tip = tag->commit;
    from_there.later_tip = view->tip;
    from_there.all = false;

    struct notes notes =
        notes_of_version(&from_there, tag, day_of_tag(view->graph->repo, tag), NULL);
    view->maybe_higher = from_there.maybe_higher;
    return notes;
}

struct notes notes_of_next(struct view *view, const struct next *next)
{
    return notes_of_version(view, &next->read, day_of(repo_local_time()), next->alongside);
}
