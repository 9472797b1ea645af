/* git semver release: files, commit, tags and push, or nothing. */

#include "base/report.h"
#include "base/version.h"
#include "check/check.h"
#include "cli/create_tag.h"
#include "cli/proposal.h"
#include "cli/recovery.h"
#include "cli/release_commit.h"
#include "cli/release_notes.h"
#include "cli/two_steps.h"
#include "output/edit_diff.h"
#include "output/explanation.h"
#include "output/findings.h"
#include "output/stale_report.h"
#include "release/dev_version.h"
#include "release/dump_edits.h"
#include "release/exec.h"
#include "release/journal.h"
#include "release/line_edits.h"
#include "release/steps.h"
#include "repo/porcelain.h"
#include "repo/remote.h"
#include "repo/work_tree.h"
#include "util/json.h"
#include "util/platform.h"

static const char usage[] =
    "usage: git semver release [<options>] [<level> | <version>]\n"
    "   or: git semver release --from-files [<options>]\n"
    "   or: git semver release --abort\n"
    "\n"
    "Writes the next version into the version files and its notes into the changelog,\n"
    "commits, tags and, with --push, pushes: all of that, or nothing. It prints the\n"
    "tag, or nothing if no release is due.\n" LEVELS_HELP;

struct release {
    const struct arguments *arguments;
    struct context context;
    struct push_target target;
    struct proposals due;
    semver_text *messages; /* of their tags */
    struct edits edits;
    struct commit *staged;   /* with --staged, a stand-in for the index, unless that is as HEAD */
    struct strings commands; /* of --exec */
    struct commit_options commit_options;
    const char *commit_message;
    struct edits dev_edits; /* of the commit for semver.devVersion, as planned */
    const char *dev_subject;
};

/* ---- Deciding -------------------------------------------------------------------------------- */

static void check_work_tree(const struct release *release, const struct journal *journal)
{
    const struct repo *repo = release->context.repo;
    const char *operation = work_tree_operation(journal->git_dir);

    if (operation)
        exit_with_error(EXIT_NO, arena_printf("a %s is in progress", operation),
                        "conclude or abort it first");
    if (!repo_is_dirty(repo, &(struct strings){0}))
        return;

    bool is_all_staged = repo->work_tree &&
                         !work_tree_diff(NULL, GIT_ARGS("--no-ext-diff"))->count &&
                         work_tree_diff(NULL, GIT_ARGS("--cached"))->count;
    if (!has_option(release->arguments, OPTION_STAGED))
        exit_with_error(
            EXIT_NO, "tracked files have changes that are not committed",
            arena_printf(
                "commit or stash them first; to see them: git status --untracked-files=no%s",
                is_all_staged && !has_option(release->arguments, OPTION_FROM_FILES)
                    ? "\nor to make them a part of the release commit, add --staged"
                    : ""));
    if (!is_all_staged)
        exit_with_error(EXIT_NO, "tracked files have changes that are not staged",
                        "stage or stash them first; to see them: git status --untracked-files=no");
}

/* After a run without --push, every later run would succeed and never publish that tag. */
static void warn_if_unpushed(const struct push_target *target, const struct refs *remote_refs,
                             const struct tag *tag, bool with_branch)
{
    const char *ref = tag ? arena_printf("refs/tags/%s", tag->name) : NULL;

    if (!remote_refs || !ref || refs_find(remote_refs, ref))
        return;

    const char *remote = remote_display_name(target->remote);
    say(LABEL_WARNING, "'%s' lacks the release '%s'", remote, tag->name);
    say(LABEL_HINT, "to push it: git push --atomic %s %s%s%s", arena_shell_quote(remote),
        arena_shell_quote(ref), with_branch ? " " : "",
        with_branch ? arena_shell_quote(arena_printf("HEAD:refs/heads/%s", target->branch)) : "");
}

/* Whether the tip is the current release, or may be the commit for semver.devVersion after it. */
static bool is_just_released(const struct proposal *proposal)
{
    const struct tag *current = proposal->next->current;
    const struct view *view = proposal->view;

    return current && (current->commit == view->tip || (view->series->dev_version.count &&
                                                        view_distance(view, current->commit) == 1));
}

static void take_if_due(struct release *release, const struct proposal *proposal)
{
    const char *component = proposal->view->series->name;

    if (proposal->next->level != SEMVER_LEVEL_NONE) {
        proposal_require_taggable(proposal);
        ARENA_PUSH(&release->due, *proposal);
        return;
    }
    proposal_require_clear_level(proposal);
    if (proposal->context.mismatch.kind)
        exit_with_error(EXIT_NO, "cannot tell whether a release is due", "settle it as above");
    say(LABEL_NONE, "%s%s%s", component ? component : "", component ? ": " : "",
        proposal_why_nothing(proposal));
    if (next_cannot_tell_level(proposal->view, proposal->next))
        say_hints(free_form_hints(proposal->view));
    if (release->target.remote && is_just_released(proposal))
        warn_if_unpushed(&release->target, remote_list(release->target.remote),
                         proposal->next->current, true);
}

static void decide_for_components(struct release *release, struct next_request request)
{
    struct proposals *components = components_open(&release->context, release->arguments);

    if (!components->count)
        exit_with_error(EXIT_USAGE, "there are no components", COMPONENT_HINT);
    for (size_t i = 0; i < components->count; i++)
        warn_if_settings_mismatch_tags(&components->items[i].context, components->items[i].view,
                                       request.stable);
    components_compute_next(components, request);
    for (size_t i = 0; i < components->count; i++) {
        proposal_report(&components->items[i], release->arguments, &request);
        take_if_due(release, &components->items[i]);
    }
}

static void decide_for_one(struct release *release, struct next_request request)
{
    const struct arguments *arguments = release->arguments;
    struct proposal proposal = proposal_make(release->context, arguments, &request);

    if (view_has_only_components(proposal.view) && !operand(arguments, 0))
        exit_with_error(
            EXIT_NO, "only the components of this repository have versions",
            "add --components, or --component <name>; or for a first release of the whole, name a "
            "level");
    proposal_report(&proposal, arguments, &request);
    take_if_due(release, &proposal);
}

static void decide_from_files(struct release *release, struct next_request request)
{
    const struct arguments *arguments = release->arguments;
    const char *remote = release->target.remote;
    const struct refs *remote_refs = remote ? remote_list(remote) : NULL;
    bool is_for_components = has_option(arguments, OPTION_COMPONENTS);
    struct proposals all = {0};

    if (is_for_components)
        all = *components_open(&release->context, arguments);
    else
        ARENA_PUSH(&all, ((struct proposal){.context = release->context,
                                            .view = context_view(&release->context, arguments)}));
    if (!all.count)
        exit_with_error(EXIT_USAGE, "there are no components", COMPONENT_HINT);

    const char **pending = arena_alloc(all.count, sizeof *pending);
    request.pending_tags = is_for_components ? pending : NULL;
    for (size_t i = 0; i < all.count; i++) {
        struct proposal *proposal = &all.items[i];
        const struct series *series = proposal->view->series;

        if (is_for_components && !series->version_files.count && !series->version_lines.count) {
            say(LABEL_NONE, "%s: nothing to release: no file holds its version", series->name);
            continue;
        }
        request.version = from_files_version(proposal->view, remote_refs);
        if (!request.version) {
            warn_if_unpushed(&release->target, remote_refs,
                             view_peek_current(proposal->view, false), false);
            continue;
        }
        warn_if_settings_mismatch_tags(&proposal->context, proposal->view, request.stable);
        proposal->next = next_version(proposal->view, &request);
        proposal_report(proposal, arguments, &request);
        take_if_due(release, proposal);
        from_files_warn_of_late_commits(proposal);
        pending[i] = proposal->next->name;
    }
}

/* ---- Planning -------------------------------------------------------------------------------- */

/* Returns the view whose tip has the files that the release starts from. */
static const struct view *view_of_files(const struct release *release, size_t index)
{
    const struct view *view = release->due.items[index].view;

    return release->staged ? view_at_commit(view, release->staged) : view;
}

static void check_files_can_be_committed(const struct release *release, const struct view *view)
{
    if (!view->series->version_files.count && !view->series->version_lines.count &&
        !view->series->changelog_file && !release->staged && !release->commands.count)
        return;
    if (!view->graph->repo->work_tree)
        die_with_hints("there is no work tree to write the release's files in",
                       "run this in a work tree");
    if (!oid_equal(&view->tip->oid, &view->graph->repo->head))
        exit_with_error(
            EXIT_NO,
            arena_printf("'%s' is not HEAD, so no commit can be made on it", view->revision),
            "check it out first");
}

static void prepare_edits(struct release *release, semver_text message)
{
    release->messages = arena_alloc(release->due.count, sizeof *release->messages);
    for (size_t i = 0; i < release->due.count; i++) {
        const struct proposal *proposal = &release->due.items[i];
        const struct view *view = view_of_files(release, i);

        check_files_can_be_committed(release, proposal->view);
        if (!has_option(release->arguments, OPTION_FROM_FILES)) {
            edits_set_lines(&release->edits, view, proposal->next);
            edits_set_version(&release->edits, view, &proposal->next->tag,
                              proposal->next->is_named || !proposal->next->changes ||
                                  dev_version_is_ahead(view->series, proposal->next));
            edits_update_dumps(&release->edits, view, proposal->next);
        }

        semver_text notes = release_notes_prepare(&release->edits, proposal, release->arguments);
        release->messages[i] = message.data ? message : notes;
        proposal_warn_if_released(proposal);
    }
    edits_drop_unchanged(&release->edits);
    if (has_option(release->arguments, OPTION_FROM_FILES)) {
        for (size_t i = 0; i < release->edits.count; i++)
            say(LABEL_WARNING, "'%s' is not prepared for this release, and stays as it is",
                release->edits.items[i].path);
        release->edits = (struct edits){0};
    }
    for (size_t i = 0; i < release->edits.warnings.count; i++)
        say(LABEL_WARNING, "%s", release->edits.warnings.items[i]);
}

static void prepare_dev_edits(struct release *release)
{
    struct buffer subject = {0};

    release->dev_edits = edits_following(&release->edits);
    for (size_t i = 0; i < release->due.count; i++) {
        const struct view *view = view_of_files(release, i);
        const struct next *dev = dev_version_after(view->series, release->due.items[i].next);

        if (!dev)
            continue;
        edits_set_dev_version(&release->dev_edits, view, dev);
        buffer_printf(&subject, "%s%s", subject.length ? ", " : DEV_COMMIT_SUBJECT,
                      view->series->name ? dev->name
                                         : version_string(&dev->version, SEMVER_PART_FULL));
    }
    edits_drop_unchanged(&release->dev_edits);
    release->dev_subject = arena_take_buffer(&subject);
}

static void exit_if_stale(const struct release *release, const struct edits *edits)
{
    struct stale_lines lines = {0};

    for (size_t i = 0; i < release->due.count; i++)
        stale_lines_find(&lines, edits, view_of_files(release, i), release->due.items[i].next);
    stale_lines_report(&lines, release->context.repo);
}

static void prepare(struct release *release, semver_text message)
{
    const struct arguments *arguments = release->arguments;
    bool is_from_files = has_option(arguments, OPTION_FROM_FILES);

    if (!is_from_files)
        release->commands = release_commit_commands(release->context.settings, arguments);
    if (has_option(arguments, OPTION_STAGED) &&
        repo_is_dirty(release->context.repo, &(struct strings){0})) {
        struct oid staged = work_tree_save_index();

        release->staged = graph_resolve(release->context.graph, oid_hex(&staged).digits);
    }
    prepare_edits(release, message);
    if (!release->commands.count)
        exit_if_stale(release, &release->edits);
    if (!is_from_files && !has_option(arguments, OPTION_NO_TAG))
        prepare_dev_edits(release);
    if (release->edits.count || release->staged || release->commands.count)
        release->commit_message = release_commit_message(release->context.settings, &release->due);
}

/* A job that runs --from-files on every push also runs on the pull request's own branch. */
static void check_release_branch(const struct release *release)
{
    const struct series *series = release->due.items[0].view->series;
    const char *branch = release->target.branch;

    if (series->branches.count || has_option(release->arguments, OPTION_BRANCH) ||
        is_main_branch(release->context.repo, series, branch))
        return;
    exit_with_error(
        EXIT_NO, arena_printf("'%s' is not the main branch, so it may not be merged yet", branch),
        arena_printf("if releases are tagged there, set semver.branch, or add: --branch %s",
                     arena_shell_quote(branch)));
}

static void check_remote(const struct release *release)
{
    const struct push_target *target = &release->target;

    say_on_terminal("asking '%s' what it has", remote_display_name(target->remote));

    const struct refs *remote_refs = push_target_list_refs(target, release->context.graph);
    for (size_t i = 0; i < release->due.count; i++) {
        const struct proposal *proposal = &release->due.items[i];

        push_target_check_tags(target, remote_refs, proposal->view, proposal->next);
        warn_if_unpushed(target, remote_refs, proposal->next->current, false);
    }
    if (has_option(release->arguments, OPTION_FROM_FILES)) {
        check_release_branch(release);
        push_target_check_merged(target, remote_refs, release->due.items[0].view);
    }
    if (has_option(release->arguments, OPTION_BRANCH) &&
        !has_option(release->arguments, OPTION_NO_TAG) && remote_refs->count &&
        !refs_find(remote_refs, arena_printf("refs/heads/%s", target->branch)))
        say(LABEL_WARNING, "'%s' has no branch '%s' yet, so the push makes one",
            remote_display_name(target->remote), target->branch);
}

/* ---- Releasing ------------------------------------------------------------------------------- */

/* The branch and the signature are a matter for the run that makes the tag. */
static const struct findings *findings_before_tagging(const struct findings *all)
{
    struct findings *kept = arena_alloc(1, sizeof *kept);

    for (size_t i = 0; i < all->count; i++)
        if (!text_is_one_of(text_of(all->items[i].rule), "branch signed"))
            ARENA_PUSH(kept, all->items[i]);
    return kept;
}

static const struct transaction *apply_rules(const struct release *release,
                                             const struct commit *commit)
{
    struct transaction *transaction =
        transaction_for_new_tags(&release->context, release->arguments);

    transaction->is_dry_run = has_option(release->arguments, OPTION_DRY_RUN);
    for (size_t i = 0; i < release->due.count; i++)
        ARENA_PUSH(&transaction->tags, ((struct update){.name = release->due.items[i].next->name,
                                                        .after = commit->oid}));
    if (release->target.branch)
        ARENA_PUSH(&transaction->branches, ((struct update){.name = release->target.branch,
                                                            .after = release->context.repo->head}));

    const struct findings *findings = rules_check(transaction);
    if (has_option(release->arguments, OPTION_NO_TAG))
        findings = findings_before_tagging(findings);
    if (findings_report(findings, NULL) != EXIT_DONE)
        exit_with_error(EXIT_NO, "the rules refuse this release", NULL);
    return transaction;
}

static void make_tags(const struct release *release, struct journal *journal,
                      const struct transaction *transaction)
{
    journal_record_tagging(journal);
    for (size_t i = 0; i < transaction->tags.count; i++) {
        const struct update *tag = &transaction->tags.items[i];

        say_on_terminal("tagging %s", tag->name);

        bool is_ours =
            create_tag(release->context.repo, tag, release->messages[i], transaction->will_sign);
        stop_if_interrupted();
        if (!is_ours) {
            journal_record_taken_tag(journal, tag->name);
            exit_with_tag_taken(tag->name);
        }
    }
}

/* The files are read anew, since a commit hook may have changed them. */
static void commit_dev_version(const struct release *release, struct journal *journal,
                               struct commit *tagged)
{
    struct edits edits = {0};

    for (size_t i = 0; i < release->due.count; i++) {
        const struct view *view = view_at_commit(release->due.items[i].view, tagged);
        const struct next *dev = dev_version_after(view->series, release->due.items[i].next);

        if (!dev)
            continue;
        edits_set_dev_version(&edits, view, dev);
        edits_update_dumps(&edits, view, dev);
    }
    edits_drop_unchanged(&edits);
    say_on_terminal("committing the development version");
    step_check_unchanged(journal, release->context.repo, &edits);
    step_write(journal, release->context.repo, &edits);
    step_commit(journal, release->context.graph, &edits, release->dev_subject,
                release->commit_options);
}

/* Runs --exec, and looks for stale lines in its results. Returns whether any file has changed. */
static bool run_commands(const struct release *release, struct journal *journal)
{
    journal_record_exec(journal);
    for (size_t i = 0; i < release->due.count; i++) {
        for (size_t j = 0; j < release->commands.count; j++) {
            say_on_terminal("running %s", release->commands.items[j]);
            exec_run(release->commands.items[j], release->due.items[i].next);
        }
    }

    const struct strings *changed = exec_stage_changes(journal);
    journal_record_exec_staged(journal);
    step_check_unchanged(journal, release->context.repo, &(struct edits){0});

    struct edits results = exec_read_results(release->context.repo, changed);
    exit_if_stale(release, &results);
    return changed->count != 0;
}

/* Returns the commit to tag, which is the tip if nothing has changed. */
static struct commit *make_commit(const struct release *release, struct journal *journal)
{
    bool has_changes = release->edits.count != 0;

    for (size_t i = 0; i < release->edits.count; i++)
        say_on_terminal("committing %s", release->edits.items[i].path);
    if (release->commit_message)
        step_write(journal, release->context.repo, &release->edits);
    if (release->commands.count)
        has_changes = run_commands(release, journal) || has_changes;
    if (!has_changes && !release->staged)
        return release->due.items[0].view->tip;
    return step_commit(journal, release->context.graph, &release->edits, release->commit_message,
                       release->commit_options);
}

static void say_what_is_left(const struct release *release, const struct journal *journal)
{
    if (has_option(release->arguments, OPTION_NO_TAG) && !journal->commit.size)
        say(LABEL_NONE, "nothing to commit: the files are ready for '%s'", journal->tags.items[0]);
    else if (has_option(release->arguments, OPTION_NO_TAG))
        say_on_terminal("once this is merged, tag it: git semver release --from-files");
    for (size_t i = 0; has_option(release->arguments, OPTION_FROM_FILES) && i < release->due.count;
         i++)
        from_files_hint_at_dev_version(&release->due.items[i]);
}

static void run_release(struct release *release, struct journal *journal)
{
    struct repo *repo = release->context.repo;
    struct push_target target = release->target;
    bool makes_tags = !has_option(release->arguments, OPTION_NO_TAG);

    for (size_t i = 0; i < release->due.count; i++)
        ARENA_PUSH(&journal->tags, release->due.items[i].next->name);
    journal->remote = release->target.remote;
    journal->start = release->due.items[0].view->tip->oid;
    if (release->staged)
        journal->staged = release->staged->oid;
    if (has_option(release->arguments, OPTION_FROM_FILES))
        target.branch = NULL;

    /* Planning and asking the remote take time, in which the user may have gone on working. */
    if (release->commit_message || release->dev_edits.count) {
        check_work_tree(release, journal);
        step_check_unchanged(journal, repo, &release->edits);
    }
    recovery_enable(repo, journal);
    journal_begin(journal);

    struct commit *commit = make_commit(release, journal);
    const struct transaction *transaction = apply_rules(release, commit);
    if (makes_tags)
        make_tags(release, journal, transaction);
    stop_if_interrupted();
    if (release->dev_edits.count)
        commit_dev_version(release, journal, commit);
    if (release->target.remote)
        say_on_terminal("pushing to '%s'", remote_display_name(release->target.remote));
    else
        say_on_terminal("not pushing, since --push was not given");

    bool is_whole = !release->target.remote ||
                    step_push(journal, repo, &target, release->commit_options.skips_hooks);
    recovery_finish();
    if (!is_whole)
        die_with_hints(arena_printf("the release reached only some addresses of '%s'",
                                    remote_display_name(release->target.remote)),
                       "it stands; push the branch and the tag to the others by hand");
    report_change(
        arena_printf("'%s' was %s", journal->tags.items[0], makes_tags ? "released" : "prepared"));
    say_what_is_left(release, journal);
    for (size_t i = 0; i < release->due.count; i++)
        release->due.items[i].view = view_at_commit(release->due.items[i].view, commit);
}

static void write_preview(struct buffer *out, const struct release *release)
{
    for (size_t i = 0; i < release->edits.count; i++)
        edit_write_diff(out, &release->edits.items[i]);
    for (size_t i = 0; release->messages && i < release->due.count; i++) {
        semver_text message = text_trim(release->messages[i]);

        buffer_printf(out, "%s%.*s\n", out->length ? "\n" : "", TEXT_ARGS(message));
    }
    if (release->dev_edits.count)
        buffer_printf(out, "\nAfter the tag, a second commit: %s\n\n", release->dev_subject);
    for (size_t i = 0; i < release->dev_edits.count; i++)
        edit_write_diff(out, &release->dev_edits.items[i]);
    buffer_add_char(out, '\n');
}

static void write_result(struct buffer *out, const struct release *release)
{
    bool is_list = has_option(release->arguments, OPTION_JSON) &&
                   has_option(release->arguments, OPTION_COMPONENTS);

    if (is_list)
        json_open(out, NULL, '[');
    for (size_t i = 0; i < release->due.count; i++)
        proposal_write(out, release->arguments, &release->due.items[i]);
    if (is_list)
        json_close(out, ']');
}

static void check_usage(const struct arguments *arguments, const struct next_request *request)
{
    const uint64_t for_a_commit = TAKES(NO_TAG) | TAKES(STAGED) | TAKES(EXEC) | TAKES(PREID);
    const uint64_t for_a_tag = TAKES(MESSAGE) | TAKES(FILE) | TAKES(SIGN);

    for (enum option option = 0; option < OPTION_COUNT; option++) {
        if (for_a_commit >> option & 1)
            options_forbid_together(arguments, OPTION_FROM_FILES, option);
        if (for_a_tag >> option & 1)
            options_forbid_together(arguments, OPTION_NO_TAG, option);
        if (option != OPTION_ABORT)
            options_forbid_together(arguments, OPTION_ABORT, option);
        if (TAKES_SERIES >> option & 1)
            options_forbid_together(arguments, OPTION_COMPONENTS, option);
    }
    if (has_option(arguments, OPTION_ABORT) && operand(arguments, 0))
        exit_with_error(EXIT_USAGE, "--abort takes no level or version", NULL);
    if (has_option(arguments, OPTION_FROM_FILES) && operand(arguments, 0))
        exit_with_error(EXIT_USAGE, "--from-files takes no level or version", NULL);
    if (has_option(arguments, OPTION_COMPONENTS) && request->version)
        exit_with_error(EXIT_USAGE, "--components takes no version",
                        "name a level, or one --component");
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    struct next_request request = proposal_request(arguments);
    struct release *release = arena_alloc(1, sizeof *release);

    check_usage(arguments, &request);
    git_allow_fetching();

    semver_text message = tag_message_from_options(arguments);
    release->arguments = arguments;
    release->context = context_open(
        arguments, has_option(arguments, OPTION_ABORT) ? NEED_GIT_CONFIG_ONLY : NEED_REPOSITORY);

    struct repo *repo = release->context.repo;
    struct journal *journal = journal_open();
    if (has_option(arguments, OPTION_ABORT)) {
        recovery_abort(repo, journal);
        return EXIT_DONE;
    }
    recovery_exit_if_pending(journal);
    check_work_tree(release, journal);
    release->commit_options = release_commit_options(repo, arguments);
    journal->ref = work_tree_head_ref();
    release->target = push_target_find(repo, option_value(arguments, OPTION_PUSH),
                                       option_value(arguments, OPTION_BRANCH));
    if (has_option(arguments, OPTION_FROM_FILES))
        decide_from_files(release, request);
    else if (has_option(arguments, OPTION_COMPONENTS))
        decide_for_components(release, request);
    else
        decide_for_one(release, request);
    if (!release->due.count)
        return EXIT_DONE;
    if (!has_option(arguments, OPTION_NO_TAG) || !no_tag_is_done(&release->due))
        prepare(release, message);

    /* A bad --format must be found before anything is changed. */
    write_result(out, release);
    buffer_truncate(out, 0);
    if (has_option(arguments, OPTION_DRY_RUN)) {
        for (size_t i = 0; i < release->commands.count; i++)
            say(LABEL_NONE, "a dry run does not run: %s", release->commands.items[i]);
        if (release->commands.count)
            say(LABEL_NONE,
                "so it shows none of those changes, and does not look for lines left behind");
        apply_rules(release, release->due.items[0].view->tip);
        if (!has_option(arguments, OPTION_JSON) && !has_option(arguments, OPTION_FORMAT))
            write_preview(out, release);
    } else {
        if (release->target.remote)
            check_remote(release);
        run_release(release, journal);
    }
    write_result(out, release);
    return EXIT_DONE;
}

const struct command release_command = {
    "release",
    "update the files, commit, tag and push, all in one",
    usage,
    TAKES_TAGGING | TAKES(PUSH) | TAKES(BRANCH) | TAKES(COMPONENTS) | TAKES(ABORT) | TAKES(EDIT) |
        TAKES(SIGNOFF) | TAKES(NO_VERIFY) | TAKES(STAGED) | TAKES(EXEC) | TAKES(NO_TAG) |
        TAKES(FROM_FILES),
    1,
    run,
};
