/* soname: a binary break gets a new SONAME, and a SONAME never falls or returns. */
#include <ctype.h>
#include <string.h>

#include "base/version.h"
#include "repo/tree.h"
#include "rules/abi.h"
#include "rules/hints.h"

static bool has_fallen(struct soname before, struct soname after)
{
    semver_text old = text_of(before.version);
    semver_text new = text_of(after.version);

    if (strcmp(before.library, after.library) != 0)
        return false;
    for (semver_text a, b; text_take_until(&a, &old, '.') && text_take_until(&b, &new, '.');)
        if (!text_equal(a, b))
            return isdigit((unsigned char)*b.data) &&
                   strtoull(b.data, NULL, 10) < strtoull(a.data, NULL, 10);
    return false;
}

/* Reads only that one line, since this may be asked of every release. */
static const char *soname_of_release(const struct tag_check *check, struct tag *tag,
                                     const char *path)
{
    semver_text key = text_of(arena_printf("%s:%s", tag->name, path));
    char *soname = table_get(&check->state->sonames, key);
    struct buffer contents = {0};

    if (soname)
        return soname;
    if (tag_is_readable(check->graph, tag) && tag->commit)
        repo_read_file(&contents, check->graph->repo, &tag->commit->oid, path);
    text_decode(&contents);
    for (semver_text rest = {contents.data, contents.length}, line;
         !soname && text_take_line(&line, &rest);)
        if (text_take(&line, "soname "))
            soname = arena_copy(text_trim(line));
    buffer_free(&contents);
    soname = soname ? soname : arena_copy(text_of(""));
    table_set(&check->state->sonames, key, soname);
    return soname;
}

static const struct tag *find_earlier_use(const struct abi_step *step, const char *path,
                                          const char *soname)
{
    struct tags earlier = tags_below(step->check->state->releases, step->previous);

    for (size_t i = 0; i < earlier.count; i++)
        if (!strcmp(soname_of_release(step->check, earlier.items[i], path), soname))
            return earlier.items[i];
    return NULL;
}

/* Whether the SONAME ends in the first numbers of the version, as libfoo.so.1.2 does for 1.2.3. */
static bool has_version_of(const char *soname, const struct tag *tag)
{
    semver_text version = text_of(version_string(&tag->version, SEMVER_PART_PRIMARY));

    return text_take(&version, soname_split(soname).version) &&
           (!version.length || *version.data == '.');
}

static const char *hint_to_raise(const struct abi_step *step, const char *advice)
{
    return hint_to_recreate(
        step->check, arena_printf("%s, write the dump anew, commit, and then", advice), "", "HEAD");
}

static void report_kept(const struct abi_step *step, const char *path, const char *soname,
                        const char *broken)
{
    const struct tag_check *check = step->check;
    struct buffer hints = {0};

    buffer_printf(&hints, "%s\n", hint_to_raise(step, "raise the SOVERSION"));
    if (check->transaction->caller == CALLER_TAG && has_version_of(soname, step->previous) &&
        !has_version_of(soname, check->tag)) {
        const char *component = check->state->series->name;
        const char *version = soname_split(soname).version;
        const char *dot = strchr(version, '.');
        const char *line =
            arena_printf("%s:soname %s%%(major)%s%s", path,
                         template_quote((semver_text){soname, (size_t)(version - soname)}),
                         dot ? ".%(minor)" : "", dot && strchr(dot + 1, '.') ? ".%(patch)" : "");

        buffer_printf(
            &hints,
            "or if the build takes it from the version, let a release write it into the dump: git "
            "semver release%s\n"
            "if that cannot see it in the CMake code, say so first: %s\n",
            hint_component_option(check),
            settings_config_add_command(check->graph->repo,
                                        component ? arena_printf("semver.%s.versionLine", component)
                                                  : "semver.versionLine",
                                        line));
    }
    buffer_add_string(&hints, hint_to_list_changes(step));
    rule_broken(check, arena_take_buffer(&hints),
                "keeps the SONAME %s of '%s', although it breaks built programs: %s", soname,
                step->previous->name, broken);
}

static void check_changed(const struct abi_step *step, const char *path, const char *before,
                          const char *after, bool is_broken)
{
    const struct tag_check *check = step->check;
    const char *hint = hint_to_raise(
        step, is_broken ? arena_printf("choose a SONAME above %s that no release has had", before)
                        : arena_printf("set the SONAME to %s", before));

    if (has_fallen(soname_split(before), soname_split(after))) {
        rule_broken(check, hint, "lowers the SONAME from %s of '%s' to %s", before,
                    step->previous->name, after);
        return;
    }

    const struct tag *earlier = find_earlier_use(step, path, after);
    if (earlier)
        rule_broken(check, hint, "returns from the SONAME %s to %s, which '%s' had", before, after,
                    earlier->name);
    else if (!is_broken &&
             !(has_version_of(before, step->previous) && has_version_of(after, check->tag)))
        rule_warn(
            check,
            "programs must be linked again for a new SONAME, so keep it unless they must anyway",
            arena_printf("changes the SONAME from %s to %s, although '%s' shows no binary break",
                         before, after, path));
}

void check_soname(const struct tag_check *check)
{
    const struct abi_step *step = abi_step_of(check);

    for (size_t i = 0; i < step->changes.count; i++) {
        const struct abi_change *change = &step->changes.items[i];
        const char *before = change->is_compared ? dump_soname(&change->before->dump) : NULL;
        const char *after = change->is_compared ? dump_soname(&change->after->dump) : NULL;
        const char *broken = abi_summary(&change->differences, DIFFERENCE_BINARY);

        if (!before || !after)
            continue;
        if (strcmp(before, after) != 0)
            check_changed(step, change->path, before, after, broken != NULL);
        else if (broken)
            report_kept(step, change->path, before, broken);
    }
}
