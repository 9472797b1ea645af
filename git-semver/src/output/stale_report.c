#include "output/stale_report.h"

#include <string.h>

#include "base/report.h"
#include "detect/release_sample.h"

static void report_unreadable(size_t count, const struct repo *repo)
{
    if (count > SAMPLE_MAX_UNREADABLE)
        die_with_hints("cannot read the files of earlier releases, to look for lines left behind",
                       arena_printf("a partial clone must be able to reach its remote\n"
                                    "or to release without that check: %s",
                                    settings_config_add_command(repo, "semver.staleIgnore", "*")));
    if (count)
        say(LABEL_WARNING, "some files of earlier releases cannot be read, so a line may be left "
                           "behind in one of those");
}

void stale_lines_report(const struct stale_lines *lines, const struct repo *repo)
{
    bool is_one = lines->count == 1;
    bool has_template = false;
    struct buffer hints = {0};

    report_unreadable(lines->unreadable, repo);
    if (!lines->count)
        return;
    for (const struct stale_line *line = lines->items; line < lines->items + lines->count; line++) {
        struct buffer excerpt = {0};
        char *text = arena_copy(line->text);

        for (char *tab = text; (tab = strchr(tab, '\t'));)
            *tab = ' ';
        buffer_add_excerpt(&excerpt, text_of(text));
        say(LABEL_NONE, "%s:%zu: %s", line->path, line->number, arena_take_buffer(&excerpt));
        has_template = has_template || line->has_template;
    }
    if (has_template)
        buffer_add_string(&hints, "to add settings that write the version there: git semver init "
                                  "--update\nor ");
    buffer_printf(&hints, "edit %s by hand, commit, and run this again\n", is_one ? "it" : "them");
    buffer_printf(&hints, "or to leave a file as it is: %s",
                  settings_config_add_command(repo, "semver.staleIgnore",
                                              lines->items[lines->count - 1].path));
    exit_with_error(EXIT_NO,
                    arena_printf("earlier releases changed %s, and this one would not",
                                 is_one ? "that line" : "those lines"),
                    arena_take_buffer(&hints));
}
