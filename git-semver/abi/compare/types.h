/*
 * Types as a dump spells them: without typedefs, and with each "*", "[4]" or "(int, char *)" after
 * what it applies to. A type without a tag has the name of its typedef or member, as in "struct
 * <point>".
 */
#ifndef ABI_COMPARE_TYPES_H
#define ABI_COMPARE_TYPES_H

#include "abi/compare/dump.h"

/* The "struct point" or "enum a::b" that the text starts with. Empty if it starts otherwise. */
semver_text type_name_at(const char *text);

/* The one that a type is made from, as "struct a" is in "const struct a *[2]". May be empty. */
semver_text type_base_name(const char *type);

/* A type that has another name in the new dump, as when a typedef's struct gains a tag. */
struct renaming {
    const char *old;
    const char *new;
};

struct renamings {
    const struct dump *old;
    const struct dump *new;
    struct renaming *items;
    size_t count;
    size_t capacity;
};

/* The new name, or NULL. */
const char *renamed_to(const struct renamings *renamings, semver_text old);

/* To be joined with `|`. None of them means that the two are the same. */
enum {
    TYPE_GAINED_CONST = 1,
    TYPE_LOST_CONST = 2,
    TYPE_BECAME_VOID = 4, /* what a pointer points to */
    TYPE_WAS_VOID = 8,
    TYPE_DIFFERS = 16,
};

/* An enum of its size is the same as an int, and "[]" as any length if `any_length`. */
unsigned types_compare(const char *old, const char *new, const struct renamings *renamings,
                       bool any_length);

struct signature {
    const char *result;
    struct strings parameters; /* kept */
};

/* Splits "int(char *, int)", or a method's name and parameters. Else all is the result. */
struct signature signature_of(const char *type);

#endif
