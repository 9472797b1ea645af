/*
 * Types as a dump spells them: without typedefs, and with each "*", "[4]" or "(int, char *)" after
 * what it applies to. A type without a tag has the name of its typedef or member, as in "struct
 * <point>".
 */
#ifndef ABI_COMPARE_TYPES_H
#define ABI_COMPARE_TYPES_H

#include "abi/compare/dump.h"

/* A type that has another name in the new dump, as when a typedef's struct gains a tag. */
struct renaming {
    const char *old;
    const char *new;
};

/* The types that were renamed between two dumps. */
struct renamings {
    const struct dump *old;
    const struct dump *new;
    struct renaming *items;
    size_t count;
    size_t capacity;
};

/* Fills the list by matching the typedefs and members of the two dumps. */
void renamings_detect(struct renamings *renamings);

/* Returns a type's name in the new dump, or NULL if it was not renamed. */
const char *renamings_lookup(const struct renamings *renamings, semver_text old);

/* The bits that types_compare() returns. */
enum {
    TYPE_GAINED_CONST = 1,
    TYPE_LOST_CONST = 2,
    TYPE_BECAME_VOID = 4, /* a typed pointer became a void pointer */
    TYPE_WAS_VOID = 8,
    TYPE_DIFFERS = 16,
};

/*
 * Returns how two types differ as TYPE_* bits, or 0 if they are the same. An int-sized enum equals
 * an int, and with `any_length`, "[]" equals any array length.
 */
unsigned types_compare(const char *old, const char *new, const struct renamings *renamings,
                       bool any_length);

/* The parts of a function's type. */
struct signature {
    const char *result;
    struct strings parameters;
};

/* Splits "int(char *, int)", or a method's key. Without a parameter list, all of it is `result`. */
struct signature signature_parse(const char *type);

#endif
