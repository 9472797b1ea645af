#include "cli/recovery.h"

#include "base/report.h"
#include "release/rollback.h"
#include "repo/remote.h"
#include "util/platform.h"

#define ABORT_HINT "to take it back, unless the remote has it: git semver release --abort"

static struct {
    const struct repo *repo;
    struct journal *journal;
    struct strings left; /* the warnings of the rollback */
} running;

static const char *release_phrase(const struct journal *journal)
{
    return arena_printf("the release of '%s'", journal->tags.items[0]);
}

static void print_left(void)
{
    for (size_t i = 0; i < running.left.count; i++)
        say(LABEL_WARNING, "%s", running.left.items[i]);
}

static void print_pending(void)
{
    say(LABEL_NONE, "%s is still in place here", release_phrase(running.journal));
    say_hints(ABORT_HINT);
}

static void print_unfinished_rollback(void)
{
    print_left();
    say(LABEL_NONE, "%s is not wholly taken back yet", release_phrase(running.journal));
    say_hints("to go on with that: git semver release --abort");
}

static void roll_back(void)
{
    os_ignore_interrupts();
    report_on_failure(print_unfinished_rollback);
    rollback_release(&running.left, running.repo, running.journal);
    report_on_failure(NULL);
    print_left();
    say(LABEL_NONE, "%s was taken back%s", release_phrase(running.journal),
        running.left.count ? ", except as noted above" : "; the repository is as before");
}

static void on_failure(void)
{
    if (running.journal->is_pushing)
        print_pending();
    else if (running.journal->is_own)
        roll_back();
    os_deliver_interrupt();
}

void recovery_enable(const struct repo *repo, struct journal *journal)
{
    running.repo = repo;
    running.journal = journal;
    os_defer_interrupts();
    report_on_failure(on_failure);
}

void recovery_finish(void)
{
    report_on_failure(NULL);
    journal_finish(running.journal);
}

void recovery_exit_if_pending(const struct journal *journal)
{
    if (journal->tags.count)
        exit_with_error(EXIT_NO, arena_printf("%s was cut short", release_phrase(journal)),
                        ABORT_HINT "\nthen run this again");
}

void recovery_abort(const struct repo *repo, struct journal *journal)
{
    if (!journal->tags.count) {
        say(LABEL_NONE, "there is no release to take back%s",
            journal->was_finished ? ": the last one was complete, so it stands" : "");
        return;
    }
    journal_wait_for_processes(journal);

    enum push_state pushed = rollback_ask_remote(journal);
    if (pushed == PUSHED_UNKNOWN)
        die_with_hints(
            arena_printf("cannot tell whether %s reached '%s'", release_phrase(journal),
                         remote_display_name(journal->remote)),
            arena_printf(
                "try again once it answers; or to keep the release as it is here: rm -r %s",
                arena_shell_quote(journal->directory)));
    if (pushed == PUSHED_YES) {
        journal_finish(journal);
        say(LABEL_NONE, "%s has reached a remote, so it stands", release_phrase(journal));
        return;
    }
    running.repo = repo;
    running.journal = journal;
    roll_back();
}
