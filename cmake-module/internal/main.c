/*
 * semver-cmake QUESTION LEDGER
 *
 * The CMake module's decisions and words. It is private to that module, which always runs the
 * `semver` that it came with. The answer has the form of a ledger, with these fields:
 *
 *   judge     conflict   why the configure must stop, whatever is found
 *             best       the index of the candidate to take, with its text and version
 *             refusal    why there is none
 *             unversioned  TRUE if there is none, and the last candidate reports no version
 *             from, to   the ends of the ranges as CMake writes them, if they have an upper one
 *             series     X.Y, if they lie within that
 *   parts     FULL, CORE, MAJOR, MINOR, PATCH, PRERELEASE, BUILD: those of the first copy's version
 *   summary   text, json
 *
 * The questions of semver_fetch() are in fetch/questions.h.
 */
#include <inttypes.h>
#include <string.h>

#include "fetch/commands.h"
#include "gate/choose.h"
#include "gate/messages.h"
#include "util/platform.h"
#include "util/read_file.h"

static const char *numbers_of(const semver_version *version)
{
    return arena_printf("%" PRIu64 ".%" PRIu64 ".%" PRIu64, version->major, version->minor,
                        version->patch);
}

/* For Find modules, which know no pre-releases and no alternatives. So it may admit too much. */
static void answer_ends(const semver_range *range)
{
    semver_buffer lowest;
    semver_buffer highest;
    semver_bound bound = semver_range_max(&highest, range);

    if (!semver_range_min(&lowest, range) || bound == SEMVER_BOUND_NONE)
        return;

    const semver_version *from = &lowest.version;
    const semver_version *to = &highest.version;
    bool excludes = bound == SEMVER_BOUND_EXCLUSIVE && text_is(to->prerelease, "0");
    answer("from", numbers_of(from));
    answer("to", arena_printf("%s%s", excludes ? "<" : "", numbers_of(to)));
    if (from->major == to->major && from->minor + (excludes && !to->patch) == to->minor)
        answer("series", arena_printf("%" PRIu64 ".%" PRIu64, from->major, from->minor));
}

static void answer_candidates(const struct package *package, const struct copy *best)
{
    size_t candidates = 0;

    for (size_t i = 0; i < package->copies.count && &package->copies.items[i] != best; i++)
        candidates += package->copies.items[i].role == ROLE_FOUND;
    if (best) {
        answer("best", arena_printf("%zu", candidates));
        answer("text", best->text);
        answer("version", best->version ? best->version->text : "");
    } else if (candidates) {
        answer("refusal", wording_refusal(package));
        answer("unversioned",
               *package->copies.items[package->copies.count - 1].text ? NULL : "TRUE");
    }
}

/* Foreseen calls are sent only where they must hold too. */
static void answer_verdict(struct package *package)
{
    for (size_t i = 0; i < package->fetching.foreseen.count; i++)
        PUSH(&package->requests, package->fetching.foreseen.items[i]);

    struct verdict verdict = judge(package);

    if (semver_range_is_empty(verdict.common))
        answer("conflict", wording_disjoint(package));
    else if (verdict.excluded)
        answer("conflict", wording_excluded(package, verdict.excluded));
    answer_candidates(package, verdict.best);
    answer_ends(verdict.common);
    semver_range_free(verdict.common);
}

static void answer_parts(const semver_version *version)
{
    static const struct {
        const char *name;
        semver_part part;
    } parts[] = {
        {"FULL", SEMVER_PART_FULL},   {"CORE", SEMVER_PART_PRIMARY},
        {"MAJOR", SEMVER_PART_MAJOR}, {"MINOR", SEMVER_PART_MINOR},
        {"PATCH", SEMVER_PART_PATCH}, {"PRERELEASE", SEMVER_PART_PRERELEASE},
        {"BUILD", SEMVER_PART_BUILD},
    };
    semver_buffer buffer;

    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        semver_format(buffer.text, sizeof buffer.text, version, parts[i].part);
        answer(parts[i].name, buffer.text);
    }
}

/* One that is too long for a command line comes as "@<file>", in which CMake may have put CRLF. */
static const char *ledger_text(const char *word)
{
    struct buffer text = {0};
    size_t length = 0;

    if (*word != '@')
        return word;
    buffer_read_file(&text, word + 1);
    for (size_t i = 0; i < text.length; i++)
        if (text.data[i] != '\r' || text.data[i + 1] != '\n')
            text.data[length++] = text.data[i];
    buffer_truncate(&text, length);
    return arena_take_buffer(&text);
}

static void run_gate(char **argv)
{
    struct ledger *ledger = argv[0] && argv[1] ? ledger_read(ledger_text(argv[1])) : NULL;
    struct package *first = ledger && ledger->count ? ledger->items : NULL;

    if (first && !strcmp(argv[0], "judge") && first->requests.count) {
        answer_verdict(first);
    } else if (first && !strcmp(argv[0], "parts") && first->copies.count &&
               first->copies.items->version) {
        answer_parts(&first->copies.items->version->version);
    } else if (ledger && !strcmp(argv[0], "summary")) {
        answer("text", wording_summary(ledger));
        answer("json", wording_json(ledger));
    } else if (!ledger || !answer_fetch_question(argv[0], ledger)) {
        die("this program is private to the CMake module");
    }
}

static const semver_buffer *normalized(const char *subject, const char *text)
{
    semver_buffer *version = arena_alloc(1, sizeof *version);
    semver_error error;

    if (semver_normalize(version, &error, text, strlen(text)))
        die_invalid(subject, "version", text, &error, "");
    return version;
}

int main(int argc, char **argv)
{
    char **words = os_start(argv);

    if (argc == 2 && !strcmp(words[0], "--version"))
        puts(semver_library_version());
    else if (argc == 4 && !strcmp(words[0], "normalize"))
        puts(normalized(words[1], words[2])->text);
    else if (argc == 4 && !strcmp(words[0], "compare"))
        printf("%d\n", semver_compare(&normalized(words[0], words[1])->version,
                                      &normalized(words[0], words[2])->version));
    else
        run_gate(words);
    return fflush(stdout) || ferror(stdout);
}
