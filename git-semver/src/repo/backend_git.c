/* Refs from `git for-each-ref`, and objects from one `git cat-file --batch`. */
#include <stdlib.h>
#include <string.h>

#include "base/report.h"
#include "repo/backend.h"
#include "util/platform.h"

struct git_backend {
    struct backend backend;
    struct process *batch; /* NULL while none runs */
    struct buffer reply;
};

static bool list_refs(struct backend *backend, struct refs *out, const char *directory)
{
    semver_text output =
        git_output(GIT_ARGS("for-each-ref", "--format=%(objectname) %(refname)", directory),
                   "cannot list refs");

    for (semver_text line, hex; text_take_until(&line, &output, '\n');) {
        struct ref ref = {0};

        if (!text_take_until(&hex, &line, ' ') || !oid_parse(&ref.oid, hex) ||
            !text_take(&line, directory))
            die_with_hints(arena_printf("cannot list the refs in '%s'", directory), FSCK_HINT);
        ref.name = arena_copy(line);
        ARENA_PUSH(out, ref);
    }
    (void)backend;
    return true;
}

static bool read_ref(struct backend *backend, struct oid *out, const char *full_name)
{
    struct process_result result = git_run(GIT_ARGS("show-ref", "--verify", "--hash", full_name));

    (void)backend;
    return !result.status && oid_parse(out, text_trim(result.output));
}

/* The reply is "<oid> <type> <size>\n<data>\n" or "<oid> missing\n". False if git gave up. */
static bool receive_object(struct object *out, struct git_backend *self)
{
    struct buffer *reply = &self->reply;
    semver_text word = {0};

    buffer_truncate(reply, 0);
    while (!strchr(reply->data, '\n'))
        if (!os_receive(reply, self->batch))
            return false;

    size_t header_length = strcspn(reply->data, "\n");
    semver_text header = {reply->data, header_length};
    text_take_until(&word, &header, ' ');
    text_take_until(&word, &header, ' ');
    out->type = object_type_named(word);
    if (out->type == OBJECT_MISSING)
        return true;

    size_t size = strtoull(header.data, NULL, 10);
    while (reply->length < header_length + size + 2)
        if (!os_receive(reply, self->batch))
            return false;
    out->data = (semver_text){reply->data + header_length + 1, size};
    return true;
}

static struct object read_object(struct backend *backend, const struct oid *oid)
{
    struct git_backend *self = (struct git_backend *)backend;
    struct object object = {0};
    char request[sizeof(struct oid_hex) + 1];

    if (!self->batch)
        self->batch = git_start(GIT_ARGS("cat-file", "--batch"));
    snprintf(request, sizeof request, "%s\n", oid_hex(oid).digits);
    if (os_send(self->batch, text_of(request)) && receive_object(&object, self))
        return object;

    /* Git ends at a corrupt object, and at one that a partial clone would have to fetch. */
    git_finish(self->batch, text_of(""));
    self->batch = NULL;
    return (struct object){0};
}

struct backend *backend_open_git(void)
{
    struct git_backend *self = arena_alloc(1, sizeof *self);

    self->backend = (struct backend){list_refs, read_ref, read_object};
    return &self->backend;
}
