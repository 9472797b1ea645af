#include "cli/doubting.h"

#include "base/report.h"

static const char *init_hint(const struct view *view)
{
    if (view->settings->has_file)
        return "to see the settings for that, and add them to .gitsemver: git semver init "
               "--dry-run";
    return view->graph->repo->work_tree ? "to write the settings for that: git semver init"
                                        : "to see the settings for that: git semver init --dry-run";
}

void doubt_announce(const struct view *view, struct doubt doubt)
{
    const char *other_way = NULL;

    switch (doubt.kind) {
    case DOUBT_NONE:
        return;
    case DOUBT_FOLLOWED:
        say(LABEL_WARNING,
            "there is no version tag; guessing that the releases are named like '%s'",
            doubt.tag->name);
        break;
    case DOUBT_SKIPPED:
        say(LABEL_WARNING, "tag '%s' looks like the latest release, but does not count as that",
            doubt.tag->name);
        other_way = arena_printf("if it is no release: git config --add semver.ignore %s",
                                 arena_shell_quote(doubt.tag->name));
        break;
    case DOUBT_OFF_TRUNK:
        say(LABEL_WARNING,
            "the later release '%s' does not count: it is on a branch that was not merged",
            doubt.tag->name);
        other_way = "if it should not: git config semver.trunk ''";
        break;
    case DOUBT_SUPERSEDED:
        say(LABEL_WARNING,
            "tag '%s' looks like the latest release, but a higher one counts instead",
            doubt.tag->name);
        other_way =
            arena_printf("if the higher one is right: git config semver.prefix %s",
                         arena_shell_quote(naming_prefix(&view->series->naming, doubt.tag)));
        break;
    case DOUBT_SEVERAL:
        say(LABEL_WARNING,
            "there is no version tag, but several lines of releases, such as that of '%s'",
            doubt.tag->name);
        other_way = "to follow one now, give its --prefix";
        break;
    }
    if (view->graph->shallow)
        say_hints(UNSHALLOW_HINT);
    say_hints(init_hint(view));
    say_hints(other_way);
}

void doubt_guard(struct doubt doubt, const struct tag *tag)
{
    static const char hint[] =
        "no tag was made; settle it as above, starting with: git semver init --dry-run";

    if (doubt.kind == DOUBT_FOLLOWED)
        exit_with_error(EXIT_NO, arena_printf("refusing to make '%s' on a guess", tag->name), hint);
    if (doubt.kind == DOUBT_SUPERSEDED)
        exit_with_error(EXIT_NO,
                        arena_printf("refusing to make '%s', which does not follow '%s'", tag->name,
                                     doubt.tag->name),
                        hint);
    if (doubt.kind && tag_compare(tag, doubt.tag) <= 0)
        exit_with_error(EXIT_NO,
                        arena_printf("refusing to make '%s', which is not above '%s'", tag->name,
                                     doubt.tag->name),
                        hint);
}
