#include "cli/recovery.h"

#include "base/report.h"
#include "release/rollback.h"
#include "repo/remote.h"
#include "util/platform.h"

#define ABORT_HINT "to take it back, unless the remote has it: git semver release --abort"

static struct {
    const struct repo *repo;
    struct journal *journal;
} under_way;

static const char *release_phrase(const struct journal *journal)
{
    return journal->tags.count ? arena_printf("the release of '%s'", journal->tags.items[0])
                               : "a release";
}

static void say_it_is_pending(void)
{
    say(LABEL_NONE, "%s is still in place here", release_phrase(under_way.journal));
    say_hints(ABORT_HINT);
}

static void take_back(void)
{
    const char *phrase = release_phrase(under_way.journal);

    os_ignore_interrupts();
    report_on_failure(say_it_is_pending);

    const struct strings *left = undo_release(under_way.repo, under_way.journal);
    report_on_failure(NULL);
    for (size_t i = 0; i < left->count; i++)
        say(LABEL_WARNING, "%s", left->items[i]);
    say(LABEL_NONE, "%s was taken back%s", phrase,
        left->count ? ", but for that" : "; the repository is as before");
}

static void on_failure(void)
{
    if (under_way.journal->is_pushing)
        say_it_is_pending();
    else if (under_way.journal->is_own)
        take_back();
    os_deliver_interrupt();
}

void recovery_arm(const struct repo *repo, struct journal *journal)
{
    under_way.repo = repo;
    under_way.journal = journal;
    os_hold_interrupts();
    report_on_failure(on_failure);
}

void recovery_disarm(void)
{
    report_on_failure(NULL);
    journal_remove(under_way.journal);
}

void recovery_refuse_if_pending(const struct journal *journal)
{
    if (journal_exists(journal))
        exit_with_error(EXIT_NO, arena_printf("%s was cut short", release_phrase(journal)),
                        ABORT_HINT "\nthen run this again");
}

void recovery_abort(const struct repo *repo, struct journal *journal)
{
    if (!journal_exists(journal)) {
        say(LABEL_NONE, "there is no release to take back");
        return;
    }

    enum arrival arrival = undo_ask_remote(repo, journal);
    if (arrival == ARRIVAL_UNKNOWN)
        die_with_hints(
            arena_printf("cannot tell whether %s reached '%s'", release_phrase(journal),
                         remote_shown(journal->remote)),
            arena_printf(
                "try again once it answers; or to keep the release as it is here: rm -r %s",
                arena_shell_quote(journal->directory)));
    if (arrival == ARRIVAL_YES) {
        journal_remove(journal);
        say(LABEL_NONE, "%s has reached a remote, so it stands", release_phrase(journal));
        return;
    }
    under_way.repo = repo;
    under_way.journal = journal;
    take_back();
}
