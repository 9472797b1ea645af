/* A range as it was written, tidied. */
#include "allocate.h"
#include "range/range.h"

struct renderer {
    struct sink sink;
    struct writer *out;
    const char *conjunction;
    const char *pending; /* goes before the next term */
};

static void render_term(struct sink *sink, const struct term *term)
{
    struct renderer *renderer = (struct renderer *)sink;

    semver__write(renderer->out, renderer->pending);
    semver__write_term(renderer->out, term);
    renderer->pending = renderer->conjunction;
}

static void end_alternative(struct sink *sink)
{
    ((struct renderer *)sink)->pending = " || ";
}

static semver_status render(struct writer *out, semver_error *error, const void *context)
{
    const semver_range *range = context;
    struct renderer renderer = {
        {render_term, end_alternative}, out, range->dialect->conjunction, ""};

    (void)error;
    semver__range_replay(range, &renderer.sink);
    return SEMVER_OK;
}

semver_status semver_range_render(char **out, semver_error *error, const semver_range *range)
{
    if (!range->dialect)
        return semver__fail(error, ERR_NEVER_WRITTEN);
    return semver__write_string(out, error, render, range);
}
