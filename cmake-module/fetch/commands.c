#include "fetch/commands.h"

#include <string.h>

#include "fetch/lock_update.h"
#include "fetch/lookahead.h"
#include "fetch/messages.h"
#include "fetch/outdated.h"
#include "fetch/resolve.h"
#include "gate/choose.h"
#include "gate/messages.h"

static void answer_calls(struct ledger *ledger, struct lock *lock)
{
    const struct strings *files = &ledger->items->requests.items->files;
    struct strings *calls = arena_alloc(1, sizeof *calls);

    (void)lock;
    if (files->count)
        calls_foresee(calls, files->items[0]);
    for (size_t i = 0; i < calls->count; i++)
        answer(arena_printf("call%zu", i), calls->items[i]);
}

static struct choice judge_and_choose(struct package *package, const struct project *project,
                                      const struct lock *lock)
{
    struct verdict verdict = judge(package);
    struct choice choice = semver_range_is_empty(verdict.common)
                               ? (struct choice){.refusal = wording_disjoint(package)}
                               : choose(package, verdict.common, project, lock);

    semver_range_free(verdict.common);
    return choice;
}

static void answer_stale(struct ledger *ledger, struct lock *lock)
{
    struct buffer names = {0};

    for (size_t i = 0; i < ledger->count; i++)
        if (judge_and_choose(&ledger->items[i], &ledger->project, lock).need)
            buffer_printf(&names, "%s%s", names.length ? ";" : "", ledger->items[i].name);
    answer("names", arena_take_buffer(&names));
}

static void answer_pin(struct ledger *ledger, struct lock *lock)
{
    struct package *package = ledger->items;
    struct choice choice = judge_and_choose(package, &ledger->project, lock);

    answer("fault", choice.refusal);
    answer("need", choice.need);
    answer("commit", choice.pin.commit);
    answer("commit-tag", choice.pin.tag);
    answer("commit-version", choice.pin.version);
    answer("new", choice.is_new ? "TRUE" : NULL);
    answer("news", choice.news);
    answer("warning", choice.warning);
    if (choice.news && package->fetching.pin.commit)
        answer("late", wording_late(package, &choice.pin));
}

static void answer_changes(const char *changes, const struct project *project, struct lock *lock)
{
    if (*changes && project->draft)
        answer("fault", lock_save(project->draft, lock, project->lock));
    answer("changes", changes);
}

static void answer_record(struct ledger *ledger, struct lock *lock)
{
    answer_changes(record_pins(lock, ledger), &ledger->project, lock);
}

static void answer_prune(struct ledger *ledger, struct lock *lock)
{
    const char *pinned = record_pins(lock, ledger);

    answer_changes(arena_printf("%s%s", pinned, record_prune(lock, ledger)), &ledger->project,
                   lock);
}

static void answer_outdated(struct ledger *ledger, struct lock *lock)
{
    answer("text", outdated_table(ledger, lock));
}

static bool is_complete(const struct ledger *ledger)
{
    for (size_t i = 0; i < ledger->count; i++) {
        const struct pin *pin = &ledger->items[i].fetching.pin;

        if (!ledger->items[i].requests.count || (pin->commit && (!pin->tag || !pin->version)))
            return false;
    }
    return ledger->count && ledger->project.lock && ledger->project.top && ledger->project.build;
}

bool answer_fetch_question(const char *question, struct ledger *ledger)
{
    static const struct {
        const char *name;
        void (*answer)(struct ledger *ledger, struct lock *lock);
    } questions[] = {
        {"calls", answer_calls},   {"stale", answer_stale}, {"pin", answer_pin},
        {"record", answer_record}, {"prune", answer_prune}, {"outdated", answer_outdated},
    };

    for (size_t i = 0; i < COUNT_OF(questions) && is_complete(ledger); i++) {
        if (strcmp(question, questions[i].name) != 0)
            continue;

        struct lock *lock = arena_alloc(1, sizeof *lock);
        const char *fault = lock_load(lock, ledger->project.lock);
        if (fault)
            answer("fault", fault);
        else
            questions[i].answer(ledger, lock);
        return true;
    }
    return false;
}
