/* Object IDs, and parsers for commits, tags and trees that accept whatever git does. */
#ifndef REPO_OBJECT_H
#define REPO_OBJECT_H

#include "util/arena.h"

enum {
    OID_MAX_SIZE = 32
};

/* An object ID: SHA-1 or SHA-256, padded with zeros. */
struct oid {
    unsigned char bytes[OID_MAX_SIZE];
    unsigned char size;
};

struct oid_hex {
    char digits[2 * OID_MAX_SIZE + 1];
};

/* Parses exactly 40 or 64 hexadecimal digits. Returns false for anything else. */
bool oid_parse(struct oid *out, semver_text hex);

/* Whether two object IDs are the same. */
bool oid_equal(const struct oid *a, const struct oid *b);

/* Whether the ID is all zeros, which to git's hooks means that a ref does not exist. */
bool oid_is_zero(const struct oid *oid);

/* Whether `hex` is an abbreviation of the object ID. An empty text is none. */
bool oid_starts_with(const struct oid *oid, semver_text hex);

/* Formats an object ID. The result is a value, so `oid_hex(oid).digits` can be an argument. */
struct oid_hex oid_hex(const struct oid *oid);

/* Returns the first seven digits of an object ID, for messages. */
const char *oid_short(const struct oid *oid);

/* The values are those of git's packs, and of libgit2's git_object_t. */
enum object_type {
    OBJECT_MISSING = 0,
    OBJECT_COMMIT,
    OBJECT_TREE,
    OBJECT_BLOB,
    OBJECT_TAG,
};

struct object {
    enum object_type type;
    semver_text data;
};

/* Returns "commit", "tree", "blob", "tag" or "missing". */
const char *object_type_name(enum object_type type);

/* The reverse of object_type_name(). Returns OBJECT_MISSING for an unknown name. */
enum object_type object_type_named(semver_text name);

/* The fields of a commit object. The texts point into the object's data. */
struct commit_object {
    struct oid tree;
    semver_text parents; /* for commit_take_parent() */
    size_t parent_count;
    int64_t date;       /* the committer's; 0 if it is malformed */
    semver_text author; /* with the date, but without its time zone */
    semver_text committer;
    semver_text encoding; /* of the message; empty for UTF-8 */
    semver_text message;
};

/* The fields of an annotated tag. The texts point into the object's data. */
struct tag_object {
    struct oid target;
    semver_text name;
    semver_text tagger;
    int64_t date;          /* 0 if unreadable */
    size_t signature_line; /* the line where a signature starts, from 1; 0 if there is none */
    bool ends_line;        /* the last byte is a newline */
};

struct tree_entry {
    semver_text name;
    unsigned mode;
    struct oid oid;
};

/*
 * Returns the time of "Name <address> 1700000000 +0100" with the offset of its zone added, so that
 * gmtime() gives the date that its author saw.
 */
int64_t identity_local_time(semver_text identity);

/* Parses a commit. Returns false if its tree or a parent is malformed; other lines may be odd. */
bool commit_object_parse(struct commit_object *out, semver_text data);

/* Takes the next parent off a commit_object's `parents`. Returns false after the last. */
bool commit_take_parent(struct oid *out, semver_text *parents);

/* Parses an annotated tag. Returns false if it names no object. */
bool tag_object_parse(struct tag_object *out, semver_text data);

/* Takes the next entry off a tree object's data. Returns false if that is empty or malformed. */
bool tree_take_entry(struct tree_entry *out, semver_text *rest, size_t oid_size);

#endif
