#include "release/journal.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/report.h"
#include "repo/work_tree.h"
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
    } else if (text_take(&record, "ref ")) {
        journal->ref = arena_copy(record);
    } else if (text_take(&record, "tag ")) {
        ARENA_PUSH(&journal->tags, arena_copy(record));
    } else if (((file.existed = text_take(&record, "change ")) || text_take(&record, "create ")) &&
               text_take_until(&digest, &record, ' ')) {
        file.digest = strtoull(arena_copy(digest), NULL, 16);
        file.path = arena_copy(record);
        ARENA_PUSH(&journal->files, file);
    } else if (text_take(&record, "commit ")) {
        oid_parse(&journal->commit, record);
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
    read_records(journal);
    return journal;
}

bool journal_exists(const struct journal *journal)
{
    return file_exists(journal->directory);
}

static void append(const struct journal *journal, const char *record)
{
    const char *path = path_in(journal, "journal");
    FILE *stream = os_open(path, "ab");
    bool written = stream && fwrite(record, strlen(record) + 1, 1, stream);

    if (!stream || fclose(stream) || !written)
        die("cannot write '%s': %s", path, strerror(errno));
}

/* Git needs room for a second index and a few refs. */
static void reserve_space(const struct journal *journal)
{
    struct os_status index;
    size_t size = 65536;

    if (os_stat(&index, arena_printf("%s/index", journal->git_dir)))
        size += (size_t)index.size;
    file_create(path_in(journal, "spare"), (semver_text){arena_alloc(size, 1), size});
}

void journal_begin(struct journal *journal)
{
    /* The remote may be an address with a password. */
    if (!os_create_private_directory(journal->directory))
        die("cannot create '%s': %s", journal->directory, strerror(errno));
    journal->is_own = true;
    append(journal, arena_printf("start %s", oid_hex(&journal->start).digits));
    append(journal, arena_printf("ref %s", journal->ref));
    for (size_t i = 0; i < journal->tags.count; i++)
        append(journal, arena_printf("tag %s", journal->tags.items[i]));
    for (size_t i = 0; i < journal->files.count; i++) {
        const struct journal_file *file = &journal->files.items[i];

        append(journal, arena_printf("%s %" PRIx64 " %s", file->existed ? "change" : "create",
                                     file->digest, file->path));
    }
    if (journal->remote)
        append(journal, arena_printf("remote %s", journal->remote));
    reserve_space(journal);
}

void journal_record_commit(struct journal *journal, const struct oid *commit)
{
    journal->commit = *commit;
    append(journal, arena_printf("commit %s", oid_hex(commit).digits));
}

void journal_record_tagging(struct journal *journal)
{
    append(journal, "tagging");
    journal->is_tagging = true;
}

void journal_record_push(struct journal *journal)
{
    append(journal, "pushing");
    journal->is_pushing = true;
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
    struct strings names = {0};

    os_remove(path_in(journal, "journal"));
    os_list_directory(&names, journal->directory);
    for (size_t i = 0; i < names.count; i++)
        os_remove(path_in(journal, names.items[i]));
    os_remove(journal->directory);
}
