#include "detect/release_subject.h"

#include <ctype.h>
#include <string.h>

#include "base/version.h"
#include "message/message.h"
#include "settings/commit_message.h"

/* Takes a date such as "2031-12-24" or "2031.12.24", and returns its separator, or else 0. */
static int take_date(semver_text *rest)
{
    semver_text ahead = *rest;

    if (text_take_while(&ahead, isdigit).length != 4 || !ahead.length)
        return 0;

    const char separator[] = {*ahead.data, '\0'};
    for (int i = 0; i < 2; i++)
        if (!strpbrk(separator, "-./") || !text_take(&ahead, separator) ||
            text_take_while(&ahead, isdigit).length != 2)
            return 0;
    *rest = ahead;
    return *separator;
}

/* Returns the subject with placeholders, or NULL for a merge or one that lacks the version. */
static const char *template_of(struct graph *graph, const struct sampled_release *release)
{
    const char *version = version_string(&release->values.version, SEMVER_PART_FULL);
    bool has_prefix = strcmp(release->values.tag, version) != 0;
    bool has_version = false;
    struct buffer out = {0};

    graph_load(graph, release->commit);

    semver_text rest = message_parse(graph_message(graph, release->commit)).subject;
    text_take_pull_request_suffix(&rest);
    for (rest = text_trim(rest); rest.length;) {
        bool is_tag = has_prefix && text_take(&rest, release->values.tag);
        bool is_version = is_tag || text_take(&rest, version);
        int separator = is_version ? 0 : take_date(&rest);

        if (is_version) {
            buffer_add_string(&out, is_tag ? "%(tag)" : "%(version)");
            has_version = true;
        } else if (separator) {
            buffer_printf(&out, "%%(date:%%Y%c%%m%c%%d)", separator, separator);
        } else {
            buffer_printf(&out, "%c%s", *rest.data, *rest.data == '%' ? "%" : "");
            rest = text_after(rest, 1);
        }
    }

    const char *template = arena_take_buffer(&out);
    return has_version && release->commit->parent_count < 2 ? template : NULL;
}

static bool has_file_to_commit(const struct detected_settings *detected)
{
    for (size_t i = 0; i < detected->count; i++)
        if (text_is_one_of(text_of(detected->items[i].key),
                           "versionFile versionLine changelogFile"))
            return true;
    return false;
}

void detect_release_subject(struct detected_settings *out, const struct release_sample *sample)
{
    if (sample->count < 2 || !has_file_to_commit(out))
        return;

    const char *latest = template_of(sample->graph, &sample->items[0]);
    const char *before = template_of(sample->graph, &sample->items[1]);
    struct commit_message parsed;
    const char *error;

    if (latest && before && !strcmp(latest, before) &&
        strcmp(latest, DEFAULT_COMMIT_MESSAGE) != 0 &&
        commit_message_parse(&parsed, latest, &error))
        detected_settings_add(out, "commitMessage", latest,
                              arena_printf("The commits of %s and %s have this subject.",
                                           sample->items[1].values.tag,
                                           sample->items[0].values.tag));
}
