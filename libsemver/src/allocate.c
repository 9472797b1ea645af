#include "allocate.h"

#include <stdlib.h>

#include "error.h"

semver_status semver__write_string(char **out, semver_error *error,
                                   semver_status (*write)(struct writer *out, semver_error *error,
                                                          const void *context),
                                   const void *context)
{
    struct writer writer = semver__writer(NULL, 0);

    TRY(write(&writer, error, context));
    char *string = malloc(writer.length + 1);
    if (!string)
        return semver__fail(error, ERR_MEMORY);
    writer = semver__writer(string, writer.length + 1);
    *out = string;
    return write(&writer, error, context);
}

void semver_string_free(char *string)
{
    free(string);
}
