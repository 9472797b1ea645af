/* The layouts of structs, unions and classes, the sizes of enums, and typedefs. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "abi/compare/diff_state.h"

struct member {
    const struct fact *fact;
    const char *name;
    struct member_value value;
    const struct member *partner; /* in the other dump */
};

/* By their offsets. */
struct members {
    struct member *items;
    size_t count;
};

static int by_offset(const void *a, const void *b)
{
    const struct member *first = a;
    const struct member *second = b;

    if (first->value.offset != second->value.offset)
        return first->value.offset < second->value.offset ? -1 : 1;
    return strcmp(first->name, second->name);
}

/* Room that is kept for later: "reserved2", "sa_reserved" or "_pad", but not "padding_left" or
 * "rsa_padding". */
static bool is_reserved(const char *name)
{
    semver_text rest = text_of(name + strspn(name, "_"));
    semver_text last = {0};
    size_t words = 0;

    for (semver_text word; text_take_until(&word, &rest, '_');) {
        semver_text letters = text_take_while(&word, isalpha);

        text_take_while(&word, isdigit);
        if (letters.length && !words++ && text_is_ignoring_case(letters, "reserved"))
            return true;
        last = word.length ? word : letters.length ? letters : last;
    }
    return text_is_one_of(last, "reserved unused spare rsvd") ||
           ((words == 1 || *name == '_') && text_is_one_of(last, "pad padding"));
}

static struct members members_of(const struct dump *dump, const struct fact *record)
{
    struct facts facts = dump_starting(dump, arena_printf("%s.", record->key));
    struct members members = {arena_alloc(facts.count, sizeof(struct member)), 0};

    for (size_t i = 0; i < facts.count; i++) {
        struct member member = {&facts.items[i],
                                .name = facts.items[i].key + strlen(record->key) + 1};

        if (member_value_read(&member.value, member.fact->value))
            members.items[members.count++] = member;
    }
    qsort(members.items, members.count, sizeof *members.items, by_offset);
    return members;
}

/* A type without a tag is named after its member, so it is its own members that tell. */
static bool have_same_members(const struct comparison *comparison, const char *old_type,
                              const char *new_type)
{
    struct facts old = dump_starting(comparison->old, arena_printf("%s.", old_type));
    struct facts new = dump_starting(comparison->new, arena_printf("%s.", new_type));

    for (size_t i = 0; i < old.count && old.count == new.count; i++)
        if (strcmp(old.items[i].value, new.items[i].value) != 0)
            return false;
    return old.count && old.count == new.count;
}

/* To a program, one private pointer is as good as another. */
static bool is_private_handle(const struct member *member)
{
    const char *type = member->value.type;

    return member->value.access == ACCESS_PRIVATE &&
           (type[strlen(type) - 1] == '*' || strstr(type, "_ptr<"));
}

static bool is_alike(const struct comparison *comparison, const struct member *old,
                     const struct member *new)
{
    return old->value.offset == new->value.offset && old->value.size == new->value.size &&
           (!types_compare(old->value.type, new->value.type, &comparison->renamings, false) ||
            (is_private_handle(old) && is_private_handle(new)) ||
            (strstr(old->value.type, " <") &&
             have_same_members(comparison, old->value.type, new->value.type)));
}

/* A new member that lies where the old one did, or NULL. In a union, all do, and mean no harm. */
static const struct member *find_usurper(const struct member *old, struct members new)
{
    const struct member *found = NULL;

    for (const struct member *member = new.items; member < new.items + new.count; member++) {
        if (member->value.offset >= old->value.offset + old->value.size ||
            old->value.offset >= member->value.offset + member->value.size ||
            is_reserved(member->name))
            continue;
        if (member->partner && member->partner->value.offset == member->value.offset)
            return NULL;
        found = member->partner ? found : member;
    }
    return found;
}

/* By name first. What is left over in the same place and of the same type was renamed. */
static void pair_up(const struct comparison *comparison, struct members old, struct members new)
{
    for (int by_name = 1; by_name >= 0; by_name--) {
        for (struct member *a = old.items; a < old.items + old.count; a++) {
            for (struct member *b = new.items; b < new.items + new.count && !a->partner; b++) {
                if (!b->partner &&
                    (by_name ? !strcmp(a->name, b->name)
                             : !is_reserved(a->name) && is_alike(comparison, a, b))) {
                    a->partner = b;
                    b->partner = a;
                }
            }
        }
    }
}

static const char *amount(uint64_t bits)
{
    return bits % 8 ? arena_printf("%" PRIu64 " bits", bits)
                    : arena_printf("%" PRIu64 " bytes", bits / 8);
}

static const char *place(uint64_t bits)
{
    return bits % 8 ? arena_printf("bit %" PRIu64, bits) : arena_printf("byte %" PRIu64, bits / 8);
}

static bool has_moved(const struct member *member)
{
    return member->partner && member->value.offset != member->partner->value.offset &&
           !is_reserved(member->name);
}

/* The first change that explains why the size or the offsets are others. NULL if none does. */
static const char *find_cause(struct members old, struct members new, bool has_shrunk)
{
    for (size_t i = 0; has_shrunk && i < old.count; i++)
        if (!old.items[i].partner)
            return arena_printf("'%s' was removed", old.items[i].name);
    for (size_t i = 0; i < new.count; i++) {
        const struct member *member = &new.items[i];
        size_t next = i;

        while (next < new.count && !new.items[next].partner)
            next++;

        const struct member *following = next < new.count ? &new.items[next] : NULL;
        if (!following)
            return arena_printf("'%s' was appended", member->name);
        if (!member->partner && following->value.offset != following->partner->value.offset)
            return arena_printf("'%s' was inserted before '%s'", member->name, following->name);
        if (member->partner && member->value.size != member->partner->value.size)
            return arena_printf("'%s' went from %s to %s", member->name,
                                amount(member->partner->value.size), amount(member->value.size));
    }
    return NULL;
}

static void compare_member(struct comparison *comparison, const struct member *old,
                           struct members others, bool is_explained)
{
    const struct member *new = old->partner;
    bool is_visible = old->value.access != ACCESS_PRIVATE;

    if (is_reserved(old->name))
        return;
    if (!new) {
        const struct member *usurper = is_explained ? NULL : find_usurper(old, others);

        if (usurper)
            report(comparison, DIFFERENCE_BINARY, old->fact, usurper->fact,
                   "is gone, and '%s' has its place", usurper->name);
        else if (is_visible)
            report(comparison, DIFFERENCE_SOURCE, old->fact, NULL, "is gone");
        return;
    }
    if (has_moved(old) && !is_explained)
        report(comparison, DIFFERENCE_BINARY, old->fact, new->fact, "moved from %s to %s",
               place(old->value.offset), place(new->value.offset));
    if (strcmp(old->name, new->name) != 0) {
        if (is_visible)
            report(comparison, DIFFERENCE_SOURCE, old->fact, new->fact, "was renamed to '%s'",
                   new->name);
        return;
    }

    unsigned change =
        types_compare(old->value.type, new->value.type, &comparison->renamings, false);
    if (!(change & TYPE_DIFFERS) && old->value.size != new->value.size && !is_explained)
        report(comparison, DIFFERENCE_BINARY, old->fact, new->fact, "went from %s to %s",
               amount(old->value.size), amount(new->value.size));
    else if (is_visible || (change & TYPE_DIFFERS && !is_alike(comparison, old, new)))
        compare_types(comparison, DIFFERENCE_BINARY, old->fact, new->fact, old->value.type,
                      new->value.type);
    compare_access(comparison, old->fact, new->fact, old->value.access, new->value.access);
}

static bool has_vtable(struct members members)
{
    return members.count && !strcmp(members.items->name, "(vtable)");
}

static uint64_t end_of(struct members members)
{
    const struct member *last = members.count ? &members.items[members.count - 1] : NULL;

    return last ? last->value.offset + last->value.size : 0;
}

/* Where another size is reported with its cause, the members that moved are no further news. */
static void compare_layouts(struct comparison *comparison, const struct fact *old,
                            const struct fact *new, uint64_t before, uint64_t after)
{
    struct members old_members = members_of(comparison->old, old);
    struct members new_members = members_of(comparison->new, new);

    pair_up(comparison, old_members, new_members);
    if (before != after) {
        const char *cause = find_cause(old_members, new_members, after < before);

        report(comparison, DIFFERENCE_BINARY, old, new,
               "%s from %" PRIu64 " to %" PRIu64 " bytes%s%s", after > before ? "grew" : "shrank",
               before, after, cause ? ": " : "", cause ? cause : "");
    }
    if (before == after && has_vtable(old_members) && end_of(new_members) > end_of(old_members))
        report(comparison, DIFFERENCE_BINARY, old, new,
               "now uses the padding at its end, where derived classes put their members");
    for (size_t i = 0; i < old_members.count; i++)
        compare_member(comparison, &old_members.items[i], new_members, before != after);
    for (const struct member *member = new_members.items;
         member < new_members.items + new_members.count; member++)
        if (!member->partner && !is_reserved(member->name) &&
            member->value.access != ACCESS_PRIVATE)
            report(comparison, DIFFERENCE_ADDITION, NULL, member->fact, "is new");
}

/* Whether any fact has the type, followed by one of those bytes. */
static bool is_used(const struct dump *dump, const char *type, const char *followers)
{
    for (const struct fact *fact = dump->facts.items; fact < dump->facts.items + dump->facts.count;
         fact++) {
        const char *texts[] = {fact->value, fact_is(fact, "method") ? fact->key : ""};

        for (size_t i = 0; i < COUNT_OF(texts); i++)
            for (const char *at = texts[i]; (at = strstr(at, type)); at++)
                if (at[strlen(type)] ? strchr(followers, at[strlen(type)]) != NULL
                                     : fact_is(fact, "method typedef"))
                    return true;
    }
    return false;
}

static bool is_untagged(const struct fact *record)
{
    return *fact_name(record) == '<';
}

void compare_record(struct comparison *comparison, const struct fact *old)
{
    const char *renamed = renamed_to(&comparison->renamings, text_of(old->key));
    const struct fact *new = dump_find(comparison->new, renamed ? renamed : old->key);
    struct record_value before;
    struct record_value after = {0};

    if (fact_is_member(old) || !record_value_read(&before, old->value) || before.is_foreign)
        return;
    /* An instance of a template is there only while something needs it whole. */
    if (new == NULL && strchr(fact_name(old) + 1, '<'))
        return;
    if (!new) {
        /* What has no tag is gone with its typedef or member, which is reported. */
        if (is_used(comparison->new, renamed ? renamed : old->key, " ,)(["))
            report(comparison, DIFFERENCE_SOURCE, old, NULL, "is now opaque");
        else if (!is_untagged(old))
            report(comparison, DIFFERENCE_SOURCE, old, NULL, "is gone");
        return;
    }
    if (!renamed || !is_untagged(old))
        account_for(comparison, new);
    if (renamed && !is_untagged(old) && *fact_name(old) != '_')
        report(comparison, DIFFERENCE_SOURCE, old, new, "is gone, although its typedef is not");
    if (!record_value_read(&after, new->value) || after.is_foreign)
        return;
    compare_layouts(comparison, old, new, before.size, after.size);
    if (before.alignment != after.alignment)
        report(comparison, DIFFERENCE_BINARY, old, new, "has another alignment");
    if (before.by_address != after.by_address && is_used(comparison->old, old->key, ",)("))
        report(comparison, DIFFERENCE_BINARY, old, new, "is now passed %s",
               after.by_address ? "by address, since it has a destructor or copy constructor"
                                : "in registers, and not by address");
}

void compare_typedef(struct comparison *comparison, const struct fact *old)
{
    const struct fact *new = account_for(comparison, dump_find(comparison->new, old->key));

    if (new)
        compare_types(comparison, DIFFERENCE_BINARY, old, new, old->value, new->value);
    else if (!account_for(comparison,
                          find_named(comparison->new,
                                     comparison->new->compiler ? "macro class union enum" : "macro",
                                     fact_name(old))))
        report(comparison, DIFFERENCE_SOURCE, old, NULL, "is gone");
}
