/* git semver init: the settings that fit an existing project. */
#include <string.h>

#include "base/file.h"
#include "cli/context.h"
#include "detect/line_settings.h"
#include "detect/settings_file.h"
#include "repo/work_tree.h"

static const char usage[] =
    "usage: git semver init [<options>]\n"
    "\n"
    "Reads the tags, the history and the files, and writes a .gitsemver with the\n"
    "settings that fit the project's recent releases. It never overwrites one;\n"
    "--update adds the version files and lines that one lacks.\n";

static const char *text_of_file(const struct settings_file *file)
{
    struct buffer text = {0};

    settings_file_write(&text, file);
    return arena_take_buffer(&text);
}

/* Returns the settings that would hold if .gitsemver had this text. */
static struct settings *settings_with(const struct context *context, const char *file)
{
    struct buffer contents = {0};

    buffer_add_string(&contents, file);
    return settings_load_with(context->repo, &contents);
}

/* The detected settings are a guess, so the rules are tried with them on the newest tags. */
static void try_on_recent_tags(const struct context *context,
                               const struct settings_file *detected_file, const char *file)
{
    const struct refs *recent = &detected_file->survey->recent;
    struct context planned = *context;
    struct buffer refused = {0};
    const char *last = "";
    size_t count = 0;

    struct settings *settings = settings_with(context, file);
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

/* Adds the version files and lines to `file`, and returns all of its text. */
static const char *add_files(const struct context *context, struct settings_file *file,
                             const struct settings *settings, bool with_unsure)
{
    settings_file_detect_files(file, context->graph, settings);
    for (size_t i = 0; with_unsure && i < file->count; i++)
        enable_unsure_lines(&file->items[i].detected);
    warn_of_overrides(&context->repo->config, file);
    if (file->unreadable_files)
        say(LABEL_WARNING,
            "this clone lacks some files of the recent releases, which may hold the version");
    return text_of_file(file);
}

/* A new file must be whole by itself, whichever files and components git's configuration names. */
static struct settings *settings_for_new_file(const struct context *context,
                                              const struct settings_file *file)
{
    struct settings *settings = settings_with(context, text_of_file(file));
    size_t kept = 0;

    settings->main.version_files.count = settings->main.version_lines.count = 0;
    settings->main.paths.count = settings->main.depends_on.count = 0;
    for (size_t i = 0; i < settings->components.count; i++)
        if (!settings_component(context->settings, settings->components.items[i].name))
            settings->components.items[kept++] = settings->components.items[i];
    settings->components.count = kept;
    return settings;
}

static void warn_if_ignored(const char *path)
{
    if (!work_tree_ignores(path))
        return;
    say(LABEL_WARNING, "git ignores '%s', so a plain 'git add' passes over it", path);
    say(LABEL_HINT, "to add it all the same: git add --force %s", arena_shell_quote(path));
}

/* Appends to a file in its own encoding, and with its own line ends. */
static void append_to_file(const char *path, const char *addition)
{
    struct buffer contents = {0};
    struct buffer encoded = {0};

    file_read(&contents, path);

    semver_text stored = text_from_buffer(&contents);
    buffer_add(&contents, stored.data, stored.length);
    text_decode(&contents);
    buffer_truncate(&contents, contents.length);

    const char *line_end = strstr(contents.data, "\r\n") ? "\r\n" : "\n";
    if (contents.length && !strchr("\r\n", contents.data[contents.length - 1]))
        buffer_add_string(&contents, line_end);
    for (semver_text rest = text_of(addition), line; text_take_line(&line, &rest);)
        buffer_printf(&contents, "%.*s%s", TEXT_ARGS(line), line_end);
    text_encode(&encoded, text_from_buffer(&contents), stored);
    file_replace(path, text_from_buffer(&encoded));
}

static void update(struct buffer *out, const struct context *context, const char *path,
                   bool dry_run)
{
    const char *addition = add_files(context, &(struct settings_file){0},
                                     settings_load(context->repo, context->graph), true);
    struct os_status status;

    if (!*addition) {
        buffer_printf(out, "%s%s lacks no version file or line\n", dry_run ? "# " : "", path);
    } else if (dry_run) {
        buffer_add_string(out, addition);
    } else {
        if (os_lstat(&status, path) && status.kind != OS_FILE)
            exit_with_error(EXIT_NO, arena_printf("'%s' is not a regular file", path),
                            "to print what it lacks: git semver init --update --dry-run");
        append_to_file(path, addition);
        report_change(arena_printf("'%s' was changed", path));
        buffer_printf(out, "%s\nadded that to %s; check it, and commit it\n", addition, path);
    }
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    bool dry_run = has_option(arguments, OPTION_DRY_RUN);

    git_allow_fetching();

    struct context context = context_open(arguments, NEED_GIT_CONFIG_ONLY);
    const char *work_tree = context.repo->work_tree;
    const char *path = arena_printf("%s" SETTINGS_FILE, work_tree ? work_tree : "");

    if (context.graph->shallow)
        die_with_hints("the history is shallow, so its tags cannot show how releases are made",
                       UNSHALLOW_HINT);
    if (!dry_run && !work_tree)
        die_with_hints("there is no work tree to write " SETTINGS_FILE " in",
                       "to print the settings: git semver init --dry-run");
    if (has_option(arguments, OPTION_UPDATE) && work_tree && file_exists(path)) {
        update(out, &context, path, dry_run);
        return EXIT_DONE;
    }
    if (!dry_run && file_exists(path))
        exit_with_error(
            EXIT_NO, arena_printf("'%s' exists already", path),
            "to add the version files and lines that it lacks: git semver init --update\n"
            "to see what a new one would hold: git semver init --dry-run");

    struct settings_file *detected_file = settings_file_detect(context.graph, context.settings);
    const char *file =
        add_files(&context, detected_file, settings_for_new_file(&context, detected_file),
                  has_option(arguments, OPTION_UPDATE));
    try_on_recent_tags(&context, detected_file, file);
    if (!*file) {
        buffer_printf(out, "%s%s\n", dry_run ? "# " : "", why_nothing(detected_file));
    } else if (dry_run) {
        buffer_add_string(out, file);
    } else {
        file_create(path, text_of(file));
        report_change(arena_printf("'%s' was written", path));
        buffer_printf(out, "%s\nwrote %s; check it, and commit it\n", file, path);
        warn_if_ignored(path);
    }
    return EXIT_DONE;
}

const struct command init_command = {
    "init", "write the settings that fit the existing tags",
    usage,  TAKES(DRY_RUN) | TAKES(UPDATE),
    0,      run,
};
