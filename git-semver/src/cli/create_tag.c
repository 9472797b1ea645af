#include "cli/create_tag.h"

#include "base/report.h"
#include "repo/porcelain.h"

bool create_tag(struct repo *repo, const struct update *tag, semver_text message, bool sign)
{
    enum {
        KILLED = 128 /* a higher exit status stands for a signal */
    };
    int status = repo_create_tag(tag->name, &tag->after, message, sign);
    struct tag_object object;
    struct ref ref;
    bool exists = repo_find_tag(&ref, tag->name);

    if (exists && status > KILLED && oid_equal(&ref.peeled, &tag->after)) {
        repo_delete_tag(tag->name, &ref.oid);
        exists = false;
    }
    if (!exists)
        die("git could not create tag '%s'", tag->name);

    /* When ssh-keygen fails, git 2.39 goes on to make an unsigned tag, and reports success. */
    if (!status && sign &&
        !(tag_object_parse(&object, repo_read_as(repo, &ref.oid, OBJECT_TAG)) &&
          object.signature_line)) {
        repo_delete_tag(tag->name, &ref.oid);
        die_with_hints(arena_printf("git could not create tag '%s' with a signature", tag->name),
                       "check the settings user.signingKey and gpg.format");
    }
    return !status;
}

void exit_with_tag_taken(const char *name)
{
    exit_with_error(EXIT_NO, arena_printf("tag '%s' was created by someone else meanwhile", name),
                    "nothing was changed; run this again if another release is due");
}
