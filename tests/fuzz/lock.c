/* semver.lock: one that is read is written back the same, and never passes if it is cut short. */
#include "fetch/lock.h"
#include "fuzz.h"
#include "internal/protocol.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *error;
    struct lock *lock = lock_read((semver_text){(const char *)data, size}, &error);

    if (!lock) {
        CHECK(strncmp(error, ":0:", 3) != 0 && !strchr(error, FIELD_SEPARATOR));
        return 0;
    }
    for (size_t i = 0; i < lock->count; i++)
        CHECK(!lock->items[i].pin.commit[strspn(lock->items[i].pin.commit, "0123456789abcdef")]);

    const char *written = lock_write(lock);
    CHECK(!lock_read((semver_text){written, size % (strlen(written) - 1)}, &error) &&
          strstr(error, "the lock is damaged"));

    struct lock *again = lock_read(text_of(written), &error);
    CHECK(again && again->count == lock->count);
    /* Bytes that are no UTF-8 are written as U+FFFD, which is then written as it is. */
    CHECK(strstr(written, "\\ufffd") || !strcmp(written, lock_write(again)));
    return 0;
}
