#include "output/points.h"

#include <ctype.h>
#include <string.h>

static bool is_fence(semver_text line)
{
    line = text_trim(line);
    return text_take(&line, "```") && !memchr(line.data, '`', line.length);
}

static bool take_bullet(semver_text *line)
{
    *line = text_trim_start(*line);
    return text_take(line, "- ") || text_take(line, "* ");
}

static bool starts_another(semver_text line)
{
    if (!text_trim(line).length || is_fence(line) || take_bullet(&line) || text_take(&line, "|"))
        return true;
    return text_take_while(&line, isdigit).length && text_take(&line, ". ");
}

bool points_take(semver_text *out, struct points *points)
{
    do {
        if (!text_take_until(out, &points->rest, '\n'))
            return false;
        points->in_code ^= is_fence(*out);
    } while (is_fence(*out) || !text_trim(*out).length);
    if (points->in_code)
        return true;
    take_bullet(out);
    for (semver_text ahead = points->rest, line;
         text_take_until(&line, &ahead, '\n') && !starts_another(line); points->rest = ahead)
        out->length = (size_t)(line.data + line.length - out->data);
    return true;
}
