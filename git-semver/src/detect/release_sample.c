#include "detect/release_sample.h"

#include <string.h>

#include "history/paths.h"
#include "repo/diff.h"
#include "repo/tree.h"

enum {
    MINOR_STEPS = 2, /* if the recent ones are patch releases, this many are sought further back */
    MAJOR_STEPS = 1,
};

static struct sampled_release sample_of(const struct tag *tag)
{
    struct sampled_release release = {.commit = tag->commit, .values = template_values_of(tag)};

    release.values.date = tag->commit->date;
    return release;
}

static void add_step(struct release_sample *sample, const struct tag *newer,
                     const struct tag *older)
{
    if (sample->items[sample->count - 1].values.tag != newer->name)
        ARENA_PUSH(sample, sample_of(newer));
    sample->items[sample->count - 1].step = semver_diff(&newer->version, &older->version);
    ARENA_PUSH(sample, sample_of(older));
}

struct release_sample *release_sample_new(struct graph *graph, struct commit *tip,
                                          const struct tags *tags, const struct tag *latest)
{
    struct release_sample *sample = arena_alloc(1, sizeof *sample);
    const struct tag *newer = NULL;
    size_t steps = 0;
    size_t minor_steps = 0;
    size_t major_steps = 0;

    *sample = (struct release_sample){.graph = graph, .tip = tip};
    for (size_t i = 0; i < tags->count; i++) {
        struct tag *tag = tags->items[i];

        if (tag_compare(tag, latest) > 0 || !tag_is_readable(graph, tag) || !tag->commit)
            continue;
        if (semver_is_prerelease(&tag->version)) {
            if (!sample->prerelease && steps < SAMPLE_RECENT_STEPS) {
                struct sampled_release *prerelease = arena_alloc(1, sizeof *prerelease);

                *prerelease = sample_of(tag);
                sample->prerelease = prerelease;
            }
            continue;
        }
        if (!newer) {
            ARENA_PUSH(sample, sample_of(tag));
            newer = tag;
        }

        semver_level step = semver_diff(&newer->version, &tag->version);
        if (step == SEMVER_LEVEL_NONE)
            continue;
        steps++;
        minor_steps += step == SEMVER_LEVEL_MINOR;
        major_steps += step == SEMVER_LEVEL_MAJOR;
        if (steps <= SAMPLE_RECENT_STEPS ||
            (step == SEMVER_LEVEL_MINOR && minor_steps <= MINOR_STEPS) ||
            (step == SEMVER_LEVEL_MAJOR && major_steps <= MAJOR_STEPS))
            add_step(sample, newer, tag);
        newer = tag;
        if (steps >= SAMPLE_RECENT_STEPS && (major_steps || !tag->version.major) &&
            minor_steps >= MINOR_STEPS)
            break;
    }
    for (size_t i = 1; i < sample->count; i++)
        sample->items[i - 1].values.previous = &sample->items[i].values;
    return sample;
}

const char *release_sample_follow(struct release_sample *sample, const struct commit *commit,
                                  const char *path)
{
    if (path_exists_at(sample->graph, sample->tip, path))
        return path;

    struct table *renames = table_get(&sample->renames, TABLE_KEY(commit->oid));
    if (!renames) {
        renames = arena_alloc(1, sizeof *renames);
        repo_diff_renames(renames, &commit->oid, &sample->tip->oid);
        table_set(&sample->renames, TABLE_KEY(commit->oid), renames);
    }

    const char *renamed = table_get(renames, text_of(path));
    if (renamed)
        table_set(&sample->old_paths, text_of(renamed), arena_copy(text_of(path)));
    return renamed;
}

static semver_text read_text(struct release_sample *sample, const struct oid *oid)
{
    struct object blob = {.type = OBJECT_MISSING};
    struct buffer contents = {0};

    if (sample->unreadable <= SAMPLE_MAX_UNREADABLE)
        blob = repo_read(sample->graph->repo, oid);
    sample->unreadable += blob.type != OBJECT_BLOB;
    if (blob.type == OBJECT_BLOB)
        buffer_add(&contents, blob.data.data, blob.data.length);
    text_decode(&contents);
    if (contents.length && memchr(contents.data, '\0', contents.length))
        buffer_truncate(&contents, 0);
    return text_of(arena_take_buffer(&contents));
}

semver_text release_sample_file(struct release_sample *sample, const struct commit *commit,
                                const char *path)
{
    const char *old_path = table_get(&sample->old_paths, text_of(path));

    if (old_path && !path_exists_at(sample->graph, commit, path))
        path = old_path;

    semver_text key = text_of(arena_printf("%u %s", (unsigned)commit->index, path));
    semver_text *contents = table_get(&sample->files, key);
    if (!contents) {
        struct tree_entry entry = repo_find_path(sample->graph->repo, &commit->oid, path);

        contents = arena_alloc(1, sizeof *contents);
        *contents = tree_entry_is_file(entry) ? read_text(sample, &entry.oid) : text_of("");
        table_set(&sample->files, key, contents);
    }
    return *contents;
}
