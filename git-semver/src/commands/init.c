/* git semver init: the settings that fit an existing project. */
#include <string.h>

#include "base/file.h"
#include "cli/context.h"
#include "detect/settings_file.h"

static const char usage[] =
    "usage: git semver init [<options>]\n"
    "\n"
    "Reads the tags, the history and the files, and writes a .gitsemver with the\n"
    "settings that fit the project's recent releases. It never overwrites one.\n";

/* The detected settings are a guess, so the rules are tried with them on the newest tags. */
static void try_on_recent_tags(const struct context *context,
                               const struct settings_file *detected_file, const char *file)
{
    const struct refs *recent = &detected_file->survey->recent;
    struct context planned = *context;
    struct buffer contents = {0};
    struct buffer refused = {0};
    const char *last = "";
    size_t count = 0;

    buffer_add_string(&contents, file);

    struct settings *settings = settings_load_with(context->repo, &contents);
    planned.settings = settings;
    planned.policy = policy_load(settings);

    struct transaction *transaction = context_transaction(&planned, CALLER_AUDIT);
    for (size_t i = 0; i < recent->count; i++)
        ARENA_PUSH(&transaction->tags,
                   ((struct update){.name = recent->items[i].name, .after = recent->items[i].oid}));

    const struct findings *findings = rules_check(transaction);
    for (size_t i = 0; i < findings->count; i++) {
        const struct finding *finding = &findings->items[i];

        if (finding->severity == SEVERITY_ERROR && strcmp(finding->tag, last) != 0 && count++ < 3)
            buffer_printf(&refused, "%s'%s' [%s]", refused.length ? ", " : "", finding->tag,
                          finding->rule);
        last = finding->severity == SEVERITY_ERROR ? finding->tag : last;
    }
    if (!count)
        return;
    say(LABEL_NONE, "note: the rules would refuse %zu of the %zu newest tags: %s%s", count,
        recent->count, arena_take_buffer(&refused), count > 3 ? ", ..." : "");
    say_hints("a hook judges only the tags in a push; to see the reasons: git semver audit");
}

/* Git's configuration overrides each key of .gitsemver, except `ignore`, whose values add up. */
static void warn_of_overrides(const struct config *config,
                              const struct settings_file *detected_file)
{
    const struct detected_settings *detected = &detected_file->items[0].detected;

    for (size_t i = 0; i < detected->count; i++) {
        const char *key = detected->items[i].key;
        const struct config_entry *entry =
            config_find(config, arena_printf("semver.%s", arena_lower_case(text_of(key))));

        if (entry && strcmp(key, "ignore") != 0 &&
            (!i || strcmp(key, detected->items[i - 1].key) != 0))
            say(LABEL_WARNING, "semver.%s is set %s, and that beats " SETTINGS_FILE, key,
                entry->origin);
    }
}

static const char *why_nothing(const struct settings_file *detected_file)
{
    return detected_file->has_releases
               ? "no settings are needed: the recent releases count as they are"
               : "no settings are needed: there is no release to follow";
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    bool dry_run = has_option(arguments, OPTION_DRY_RUN);
    struct context context = context_open(arguments, NEED_GIT_CONFIG_ONLY);
    const char *work_tree = context.repo->work_tree;
    const char *path = arena_printf("%s" SETTINGS_FILE, work_tree ? work_tree : "");
    struct buffer written = {0};

    if (context.graph->shallow)
        die_with_hints("the history is shallow, so its tags cannot show how releases are made",
                       UNSHALLOW_HINT);
    if (!dry_run && !work_tree)
        die_with_hints("there is no work tree to write " SETTINGS_FILE " in",
                       "to print the settings: git semver init --dry-run");
    if (!dry_run && file_exists(path))
        exit_with_error(EXIT_NO, arena_printf("'%s' exists already", path),
                        "to see what a new one would hold: git semver init --dry-run");

    const struct settings_file *detected_file =
        settings_file_detect(context.graph, context.settings);
    settings_file_write(&written, detected_file);

    const char *file = arena_take_buffer(&written);
    warn_of_overrides(&context.repo->config, detected_file);
    try_on_recent_tags(&context, detected_file, file);
    if (detected_file->unreadable_files)
        say(LABEL_WARNING,
            "this clone lacks some files of the latest release, which may hold its version");
    if (!*file) {
        buffer_printf(out, "%s%s\n", dry_run ? "# " : "", why_nothing(detected_file));
    } else if (dry_run) {
        buffer_add_string(out, file);
    } else {
        file_create(path, text_of(file));
        report_change(arena_printf("'%s' was written", path));
        buffer_printf(out, "%s\nwrote %s; check it, and commit it\n", file, path);
    }
    return EXIT_DONE;
}

const struct command init_command = {
    "init", "write the settings that fit the existing tags", usage, TAKES(DRY_RUN), 0, run,
};
