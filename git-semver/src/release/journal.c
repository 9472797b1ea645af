#include "release/journal.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/report.h"
#include "repo/work_tree.h"
#include "util/digest.h"
#include "util/platform.h"

static const char *path_in(const struct journal *journal, const char *name)
{
    return arena_printf("%s/%s", journal->directory, name);
}

static void read_record(struct journal *journal, semver_text record)
{
    struct journal_file file = {0};
    semver_text digest;

    if (text_take(&record, "start ")) {
        oid_parse(&journal->start, record);
    } else if (text_take(&record, "staged ")) {
        oid_parse(&journal->staged, record);
    } else if (text_is(record, "executing")) {
        journal->exec = EXEC_RUNNING;
    } else if (text_is(record, "executed")) {
        journal->exec = EXEC_STAGED;
    } else if (text_take(&record, "ref ")) {
        journal->ref = arena_copy(record);
    } else if (text_take(&record, "tag ")) {
        ARENA_PUSH(&journal->tags, arena_copy(record));
    } else if (((file.existed = text_take(&record, "change ")) || text_take(&record, "create ")) &&
               text_take_until(&digest, &record, ' ')) {
        file.digest = strtoull(arena_copy(digest), NULL, 16);
        file.path = arena_copy(record);
        ARENA_PUSH(&journal->files, file);
    } else if (text_is(record, "index")) {
        journal->index = path_in(journal, "index");
    } else if (text_take(&record, "committing ")) {
        journal->committing = arena_copy(record);
    } else if (text_take(&record, "commit ")) {
        oid_parse(journal->is_tagging ? &journal->dev_commit : &journal->commit, record);
        journal->committing = NULL;
    } else if (text_take(&record, "taken ")) {
        journal->taken_tag = arena_copy(record);
    } else if (text_is(record, "tagging")) {
        journal->is_tagging = true;
    } else if (text_take(&record, "remote ")) {
        journal->remote = arena_copy(record);
    } else if (text_is(record, "pushing")) {
        journal->is_pushing = true;
    }
}

/* Each record ends in NUL. A truncated record is ignored, since its step has not begun. */
static void read_records(struct journal *journal)
{
    struct buffer contents = {0};

    file_read(&contents, path_in(journal, "journal"));
    while (contents.length && contents.data[contents.length - 1])
        contents.length--;
    for (semver_text rest = {contents.data, contents.length}, record;
         text_take_until(&record, &rest, '\0');)
        read_record(journal, record);
    buffer_free(&contents);
}

static void remove_directory(const char *path)
{
    struct strings names = {0};

    os_list_directory(&names, path);
    for (size_t i = 0; i < names.count; i++)
        os_remove(arena_printf("%s/%s", path, names.items[i]));
    os_remove(path);
}

static const char *finished_directory(const struct journal *journal)
{
    return arena_printf("%s.done", journal->directory);
}

struct journal *journal_open(void)
{
    struct journal *journal = arena_alloc(1, sizeof *journal);

    journal->git_dir = work_tree_git_dir();
    journal->directory = arena_printf("%s/semver-release", journal->git_dir);
    journal->ref = "";

    /* Where there are no locks, the journal's directory still keeps others out. */
    if (!os_lock_directory(journal->git_dir, false))
        exit_with_error(EXIT_NO, "another release is running in this work tree",
                        "wait until it has ended");
    journal->was_finished = file_exists(finished_directory(journal));
    if (journal->was_finished)
        remove_directory(finished_directory(journal));
    read_records(journal);
    /* That release had not begun, or had already ended. */
    if (!journal->tags.count && file_exists(journal->directory))
        journal_remove(journal);
    return journal;
}

void journal_wait_for_processes(const struct journal *journal)
{
    enum {
        POLL_INTERVAL = 20, /* both in milliseconds */
        MAX_WAIT = 10000
    };
    const char *path = path_in(journal, "running");

    for (uint64_t begun = os_milliseconds(); os_is_in_use(path); os_sleep(POLL_INTERVAL))
        if (os_milliseconds() - begun > MAX_WAIT)
            die_with_hints(
                "cannot tell how the release ends: a git command or a hook of it is still running",
                arena_printf("try again once that has ended; or if it is only a daemon, such as "
                             "git's credential cache, first run: rm %s",
                             arena_shell_quote(path)));
    os_mark_in_use(path);
}

static void append(const struct journal *journal, const char *record)
{
    const char *path = path_in(journal, "journal");
    FILE *stream = os_open(path, "ab");
    bool written = stream && fwrite(record, strlen(record) + 1, 1, stream);

    if (!stream || fclose(stream) || !written)
        die("cannot write '%s': %s", path, strerror(errno));
}

/* A step is taken into `journal` only once it is on disk, and just as a later run would read it. */
static void add_record(struct journal *journal, const char *record)
{
    append(journal, record);
    read_record(journal, text_of(record));
}

/* Git needs room to rewrite both index files, and for a few refs and trees. */
static void reserve_space(const struct journal *journal)
{
    struct os_status index;
    size_t size = 65536;

    if (os_stat(&index, arena_printf("%s/index", journal->git_dir)))
        size += 2 * (size_t)index.size;
    file_create(path_in(journal, "spare"), (semver_text){arena_alloc(size, 1), size});
}

void journal_begin(struct journal *journal)
{
    /* The remote may be an address with a password. */
    if (!os_create_private_directory(journal->directory))
        die("cannot create '%s': %s", journal->directory, strerror(errno));
    journal->is_own = true;
    file_create(path_in(journal, "running"), text_of(""));
    os_mark_in_use(path_in(journal, "running"));
    add_record(journal, "index");
    append(journal, arena_printf("start %s", oid_hex(&journal->start).digits));
    if (journal->staged.size)
        append(journal, arena_printf("staged %s", oid_hex(&journal->staged).digits));
    append(journal, arena_printf("ref %s", journal->ref));
    for (size_t i = 0; i < journal->tags.count; i++)
        append(journal, arena_printf("tag %s", journal->tags.items[i]));
    if (journal->remote)
        append(journal, arena_printf("remote %s", journal->remote));
    reserve_space(journal);
}

void journal_record_file(struct journal *journal, const char *path, bool exists,
                         semver_text contents)
{
    add_record(journal, arena_printf("%s %" PRIx64 " %s", exists ? "change" : "create",
                                     digest_add(DIGEST_START, contents), path));
}

void journal_record_exec(struct journal *journal)
{
    add_record(journal, "executing");
}

void journal_record_exec_staged(struct journal *journal)
{
    add_record(journal, "executed");
}

void journal_record_committing(struct journal *journal, const char *subject)
{
    add_record(journal, arena_printf("committing %s", subject));
}

void journal_record_commit(struct journal *journal, const struct oid *commit)
{
    add_record(journal, arena_printf("commit %s", oid_hex(commit).digits));
}

void journal_record_taken_tag(struct journal *journal, const char *name)
{
    journal->taken_tag = name;
    append(journal, arena_printf("taken %s", name));
}

void journal_record_tagging(struct journal *journal)
{
    add_record(journal, "tagging");
}

void journal_record_push(struct journal *journal)
{
    add_record(journal, "pushing");
}

const struct oid *journal_tip(const struct journal *journal)
{
    if (journal->dev_commit.size)
        return &journal->dev_commit;
    return journal->commit.size ? &journal->commit : &journal->start;
}

const struct oid *journal_base(const struct journal *journal)
{
    return journal->staged.size && !journal->commit.size ? &journal->staged : journal_tip(journal);
}

bool journal_file_is_as_written(const struct journal_file *file, const struct repo *repo)
{
    struct buffer contents = {0};
    bool is_same =
        file_read(&contents, arena_printf("%s%s", repo->work_tree, file->path)) &&
        digest_add(DIGEST_START, (semver_text){contents.data, contents.length}) == file->digest;

    buffer_free(&contents);
    return is_same;
}

const char *journal_subject(const struct journal *journal)
{
    const struct strings *tags = &journal->tags;
    struct buffer subject = {0};

    for (size_t i = 0; i < tags->count; i++)
        buffer_printf(&subject, "%s%s", i ? ", " : "chore(release): ", tags->items[i]);
    return arena_take_buffer(&subject);
}

const char *journal_copy_path(const struct journal *journal, size_t index, const char *which)
{
    return path_in(journal, arena_printf("%zu.%s", index, which));
}

void journal_free_space(const struct journal *journal)
{
    os_remove(path_in(journal, "spare"));
}

/* The journal file goes first: without it, no rollback acts on the remaining files. */
void journal_remove(const struct journal *journal)
{
    os_remove(path_in(journal, "journal"));
    remove_directory(journal->directory);
}

void journal_finish(const struct journal *journal)
{
    if (os_rename(journal->directory, finished_directory(journal)))
        remove_directory(finished_directory(journal));
    else
        journal_remove(journal);
}
