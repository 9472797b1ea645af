/* Object names, and the little that has to be read out of git's objects. */
#ifndef REPO_OBJECT_H
#define REPO_OBJECT_H

#include "util/arena.h"

enum {
    OID_MAX_SIZE = 32
};

/* SHA-1 or SHA-256, padded with zeros. */
struct oid {
    unsigned char bytes[OID_MAX_SIZE];
    unsigned char size;
};

struct oid_hex {
    char digits[2 * OID_MAX_SIZE + 1];
};

/* Takes exactly 40 or 64 digits. */
bool oid_parse(struct oid *out, semver_text hex);
bool oid_equal(const struct oid *a, const struct oid *b);
bool oid_is_zero(const struct oid *oid);

/* Whether the digits, of which there must be some, abbreviate the name. */
bool oid_starts_with(const struct oid *oid, semver_text hex);

/* By value, so that `oid_hex(oid).digits` can be an argument. */
struct oid_hex oid_hex(const struct oid *oid);

/* Abbreviated, for people. */
const char *oid_short(const struct oid *oid);

/* Numbered as in git's packs. */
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

const char *object_type_name(enum object_type type);

/* OBJECT_MISSING for any other word. */
enum object_type object_type_named(semver_text name);

/* Each points into the object's data. */
struct commit_object {
    struct oid tree;
    semver_text parents; /* for commit_take_parent() */
    size_t parent_count;
    int64_t date;       /* 0 if unreadable: it only ever orders a walk */
    semver_text author; /* with the date, but without its time zone */
    semver_text committer;
    semver_text encoding; /* of the message; empty for UTF-8 */
    semver_text message;
};

struct tag_object {
    struct oid target;
    semver_text name;
    semver_text tagger;
    int64_t date;          /* 0 if unreadable */
    size_t signature_line; /* where that starts, counted from 1; 0 if it is not signed */
    bool ends_line;
};

struct tree_entry {
    semver_text name;
    unsigned mode;
    struct oid oid;
};

/* The date of "Name <address> 1700000000 +0100", as seconds since 1970 in its own time zone. */
int64_t identity_local_time(semver_text identity);

/* Each is false if the object is malformed. Author lines may hold anything. */
bool commit_object_parse(struct commit_object *out, semver_text data);
bool commit_take_parent(struct oid *out, semver_text *parents);
bool tag_object_parse(struct tag_object *out, semver_text data);
bool tree_take_entry(struct tree_entry *out, semver_text *rest, size_t oid_size);

#endif
