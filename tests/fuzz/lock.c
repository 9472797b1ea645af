/* semver.lock: one that is read is written back the same, and never passes if it is cut short. */
#include "fetch/lock.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct lock *lock = arena_alloc(3, sizeof *lock);
    struct lock_fault fault = lock_read(lock, (semver_text){(const char *)data, size});

    if (fault.kind != LOCK_SOUND) {
        CHECK(fault.line &&
              (fault.kind == LOCK_CONFLICTED || !strchr(fault.what, FIELD_SEPARATOR)));
        return 0;
    }
    for (size_t i = 0; i < lock->count; i++)
        CHECK(!lock->items[i].pin.commit[strspn(lock->items[i].pin.commit, "0123456789abcdef")]);

    const char *written = lock_write(lock);
    CHECK(lock_read(&lock[1], (semver_text){written, size % (strlen(written) - 1)}).kind ==
          LOCK_DAMAGED);
    CHECK(lock_read(&lock[2], text_of(written)).kind == LOCK_SOUND && lock[2].count == lock->count);
    /* Bytes that are no UTF-8 are written as U+FFFD, which is then written as it is. */
    CHECK(strstr(written, "\\ufffd") || !strcmp(written, lock_write(&lock[2])));
    return 0;
}
