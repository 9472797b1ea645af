#include "repo/direct/inflate.h"

#define ZLIB_CONST
#include <limits.h>
#include <zlib.h>

enum {
    ROOM = 4096 /* with less than a few hundred bytes to spare, zlib takes its slow path */
};

bool inflate_take(struct buffer *out, semver_text *rest)
{
    /* Setting one up takes as long as inflating a commit. */
    static z_stream stream;
    int status = stream.state ? inflateReset(&stream) : inflateInit(&stream);

    if (status != Z_OK)
        return false;
    stream.next_in = (const Bytef *)rest->data;
    stream.avail_in = rest->length < UINT_MAX ? (uInt)rest->length : UINT_MAX;
    do {
        out->data = grow_array(out->data, &out->capacity, stream.total_out + ROOM, 1);
        stream.next_out = (Bytef *)out->data + stream.total_out;
        stream.avail_out = (uInt)(out->capacity - stream.total_out - 1);
        status = inflate(&stream, Z_FINISH);
    } while (status == Z_BUF_ERROR && !stream.avail_out && stream.total_out < LARGEST_OBJECT);

    buffer_truncate(out, stream.total_out);
    *rest = text_after(*rest, stream.total_in);
    return status == Z_STREAM_END;
}
