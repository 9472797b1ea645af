#include "repo/object.h"

#include <ctype.h>
#include <string.h>

static int hex_value(char digit)
{
    /* Each value plus one. A table, because a walk reads little else than hexadecimal. */
    static const signed char values[256] = {
        ['0'] = 1,  ['1'] = 2,  ['2'] = 3,  ['3'] = 4,  ['4'] = 5,  ['5'] = 6,
        ['6'] = 7,  ['7'] = 8,  ['8'] = 9,  ['9'] = 10, ['a'] = 11, ['b'] = 12,
        ['c'] = 13, ['d'] = 14, ['e'] = 15, ['f'] = 16, ['A'] = 11, ['B'] = 12,
        ['C'] = 13, ['D'] = 14, ['E'] = 15, ['F'] = 16,
    };

    return values[(unsigned char)digit] - 1;
}

bool oid_parse(struct oid *out, semver_text hex)
{
    if (hex.length != 40 && hex.length != 64)
        return false;
    *out = (struct oid){.size = (unsigned char)(hex.length / 2)};
    for (size_t i = 0; i < out->size; i++) {
        int high = hex_value(hex.data[2 * i]);
        int low = hex_value(hex.data[2 * i + 1]);

        if (high < 0 || low < 0)
            return false;
        out->bytes[i] = (unsigned char)(high << 4 | low);
    }
    return true;
}

bool oid_equal(const struct oid *a, const struct oid *b)
{
    return !memcmp(a->bytes, b->bytes, sizeof a->bytes);
}

bool oid_is_zero(const struct oid *oid)
{
    return oid_equal(oid, &(struct oid){0});
}

bool oid_starts_with(const struct oid *oid, semver_text hex)
{
    if (hex.length > 2 * (size_t)oid->size)
        return false;
    for (size_t i = 0; i < hex.length; i++)
        if (hex_value(hex.data[i]) != (i % 2 ? oid->bytes[i / 2] & 0xf : oid->bytes[i / 2] >> 4))
            return false;
    return hex.length != 0;
}

struct oid_hex oid_hex(const struct oid *oid)
{
    static const char digits[] = "0123456789abcdef";
    struct oid_hex hex = {0};

    for (size_t i = 0; i < oid->size; i++) {
        hex.digits[2 * i] = digits[oid->bytes[i] >> 4];
        hex.digits[2 * i + 1] = digits[oid->bytes[i] & 0xf];
    }
    return hex;
}

const char *oid_short(const struct oid *oid)
{
    return arena_printf("%.7s", oid_hex(oid).digits);
}

const char *object_type_name(enum object_type type)
{
    static const char *const names[] = {"missing", "commit", "tree", "blob", "tag"};

    return names[type];
}

enum object_type object_type_named(semver_text name)
{
    enum object_type type = OBJECT_TAG;

    while (type != OBJECT_MISSING && !text_is(name, object_type_name(type)))
        type--;
    return type;
}

/* Takes a header line that is `key` and an object name. */
static bool take_oid_line(struct oid *out, semver_text *rest, const char *key)
{
    semver_text hex;

    return text_take(rest, key) && text_take_until(&hex, rest, '\n') && oid_parse(out, hex);
}

bool commit_take_parent(struct oid *out, semver_text *parents)
{
    return take_oid_line(out, parents, "parent ");
}

static int64_t date_of(semver_text identity)
{
    size_t at = identity.length;
    int64_t date = 0;

    while (at && identity.data[at - 1] != '>')
        at--;
    for (at++; at < identity.length && date < INT64_MAX / 100; at++) {
        if (identity.data[at] < '0' || identity.data[at] > '9')
            break;
        date = date * 10 + (identity.data[at] - '0');
    }
    return date;
}

static semver_text without_zone(semver_text identity)
{
    while (identity.length && identity.data[--identity.length] != ' ')
        continue;
    return identity;
}

int64_t identity_local_time(semver_text identity)
{
    semver_text zone = text_after(identity, without_zone(identity).length);
    int64_t sign = text_take(&zone, " +") ? 1 : -(int64_t)text_take(&zone, " -");
    semver_text digits = text_take_while(&zone, isdigit);
    int64_t written = 0;

    for (size_t i = 0; digits.length == 4 && i < digits.length; i++)
        written = written * 10 + (digits.data[i] - '0');
    return date_of(identity) + sign * (written / 100 * 60 + written % 100) * 60;
}

bool commit_object_parse(struct commit_object *out, semver_text data)
{
    *out = (struct commit_object){0};
    if (!take_oid_line(&out->tree, &data, "tree "))
        return false;

    out->parents = data;
    for (semver_text ahead = data; text_take(&ahead, "parent "); ahead = data) {
        struct oid parent;

        if (!commit_take_parent(&parent, &data) || parent.size != out->tree.size)
            return false;
        out->parent_count++;
    }
    out->parents.length -= data.length;

    for (semver_text line; text_take_until(&line, &data, '\n') && line.length;) {
        if (text_take(&line, "committer "))
            out->date = date_of(out->committer = line);
        else if (text_take(&line, "author "))
            out->author = without_zone(line);
        else if (text_take(&line, "encoding "))
            out->encoding = line;
    }
    out->message = data;
    return true;
}

static bool starts_signature(semver_text line)
{
    return text_take(&line, "-----BEGIN ") &&
           (text_take(&line, "PGP SIGNATURE-----") || text_take(&line, "PGP MESSAGE-----") ||
            text_take(&line, "SSH SIGNATURE-----") || text_take(&line, "SIGNED MESSAGE-----"));
}

bool tag_object_parse(struct tag_object *out, semver_text data)
{
    *out = (struct tag_object){0};
    if (!take_oid_line(&out->target, &data, "object "))
        return false;
    out->ends_line = data.length && data.data[data.length - 1] == '\n';

    size_t number = 2;
    bool in_header = true;
    for (semver_text line; text_take_until(&line, &data, '\n'); number++) {
        in_header = in_header && line.length;
        /* As for git, it is the last such line that starts the signature. */
        if (!in_header && starts_signature(line))
            out->signature_line = number;
        else if (in_header && text_take(&line, "tag "))
            out->name = line;
        else if (in_header && text_take(&line, "tagger "))
            out->date = date_of(out->tagger = line);
    }
    return true;
}

bool tree_take_entry(struct tree_entry *out, semver_text *rest, size_t oid_size)
{
    semver_text mode;

    *out = (struct tree_entry){.oid.size = (unsigned char)oid_size};
    if (!text_take_until(&mode, rest, ' ') || !text_take_until(&out->name, rest, '\0') ||
        rest->length < oid_size)
        return false;
    for (size_t i = 0; i < mode.length; i++)
        out->mode = out->mode << 3 | ((unsigned)mode.data[i] & 7);
    memcpy(out->oid.bytes, rest->data, oid_size);
    *rest = text_after(*rest, oid_size);
    return true;
}
