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
    const struct member *match; /* the same member in the other dump, or NULL */
};

/* A record's members, sorted by offset. */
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

/*
 * Whether a member only reserves space: "reserved2", "sa_reserved" or "_pad", but not
 * "padding_left" or "rsa_padding".
 */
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
    struct facts facts = dump_find_prefix(dump, arena_printf("%s.", record->key));
    struct members members = {arena_alloc(facts.count, sizeof(struct member)), 0};

    for (size_t i = 0; i < facts.count; i++) {
        struct member member = {&facts.items[i],
                                .name = facts.items[i].key + strlen(record->key) + 1};

        if (member_value_parse(&member.value, member.fact->value))
            members.items[members.count++] = member;
    }
    qsort(members.items, members.count, sizeof *members.items, by_offset);
    return members;
}

/* An untagged type is named after its member, so compare the members inside it. */
static bool have_same_members(const struct diff_state *state, const char *old_type,
                              const char *new_type)
{
    struct facts old = dump_find_prefix(state->old, arena_printf("%s.", old_type));
    struct facts new = dump_find_prefix(state->new, arena_printf("%s.", new_type));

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

static bool have_same_layout(const struct diff_state *state, const struct member *old,
                             const struct member *new)
{
    return old->value.offset == new->value.offset && old->value.size == new->value.size &&
           (!types_compare(old->value.type, new->value.type, &state->renamings, false) ||
            (is_private_handle(old) && is_private_handle(new)) ||
            (strstr(old->value.type, " <") &&
             have_same_members(state, old->value.type, new->value.type)));
}

/* Finds a new member that overlaps the old one. Returns NULL in a union, where that is harmless. */
static const struct member *find_replacement(const struct member *old, struct members new)
{
    const struct member *found = NULL;

    for (const struct member *member = new.items; member < new.items + new.count; member++) {
        if (member->value.offset >= old->value.offset + old->value.size ||
            old->value.offset >= member->value.offset + member->value.size ||
            is_reserved(member->name))
            continue;
        if (member->match && member->match->value.offset == member->value.offset)
            return NULL;
        found = member->match ? found : member;
    }
    return found;
}

/* Matches members by name. A leftover pair with the same offset and type was renamed. */
static void match_members(const struct diff_state *state, struct members old, struct members new)
{
    for (int by_name = 1; by_name >= 0; by_name--) {
        for (struct member *a = old.items; a < old.items + old.count; a++) {
            for (struct member *b = new.items; b < new.items + new.count && !a->match; b++) {
                if (!b->match &&
                    (by_name ? !strcmp(a->name, b->name)
                             : !is_reserved(a->name) && have_same_layout(state, a, b))) {
                    a->match = b;
                    b->match = a;
                }
            }
        }
    }
}

static const char *format_size(uint64_t bits)
{
    return bits % 8 ? arena_printf("%" PRIu64 " bits", bits)
                    : arena_printf("%" PRIu64 " bytes", bits / 8);
}

static const char *format_offset(uint64_t bits)
{
    return bits % 8 ? arena_printf("bit %" PRIu64, bits) : arena_printf("byte %" PRIu64, bits / 8);
}

static bool has_moved(const struct member *member)
{
    return member->match && member->value.offset != member->match->value.offset &&
           !is_reserved(member->name);
}

/* Describes the first change that explains a different size, or returns NULL. */
static const char *find_cause(struct members old, struct members new, bool has_shrunk)
{
    for (size_t i = 0; has_shrunk && i < old.count; i++)
        if (!old.items[i].match)
            return arena_printf("'%s' was removed", old.items[i].name);
    for (size_t i = 0; i < new.count; i++) {
        const struct member *member = &new.items[i];
        size_t next = i;

        while (next < new.count && !new.items[next].match)
            next++;

        const struct member *following = next < new.count ? &new.items[next] : NULL;
        if (!following)
            return arena_printf("'%s' was appended", member->name);
        if (!member->match && following->value.offset != following->match->value.offset)
            return arena_printf("'%s' was inserted before '%s'", member->name, following->name);
        if (member->match && member->value.size != member->match->value.size)
            return arena_printf("'%s' went from %s to %s", member->name,
                                format_size(member->match->value.size),
                                format_size(member->value.size));
    }
    return NULL;
}

static void compare_member(struct diff_state *state, const struct member *old,
                           struct members others, bool is_explained)
{
    const struct member *new = old->match;
    bool is_visible = old->value.access != ACCESS_PRIVATE;

    if (is_reserved(old->name))
        return;
    if (!new) {
        const struct member *replacement = is_explained ? NULL : find_replacement(old, others);

        if (replacement)
            diff_report(state, DIFFERENCE_BINARY, old->fact, replacement->fact,
                        "is gone, and '%s' has its place", replacement->name);
        else if (is_visible)
            diff_report(state, DIFFERENCE_SOURCE, old->fact, NULL, "is gone");
        return;
    }
    if (has_moved(old) && !is_explained)
        diff_report(state, DIFFERENCE_BINARY, old->fact, new->fact, "moved from %s to %s",
                    format_offset(old->value.offset), format_offset(new->value.offset));
    if (strcmp(old->name, new->name) != 0) {
        if (is_visible)
            diff_report(state, DIFFERENCE_SOURCE, old->fact, new->fact, "was renamed to '%s'",
                        new->name);
        return;
    }

    unsigned change = types_compare(old->value.type, new->value.type, &state->renamings, false);
    if (!(change & TYPE_DIFFERS) && old->value.size != new->value.size && !is_explained)
        diff_report(state, DIFFERENCE_BINARY, old->fact, new->fact, "went from %s to %s",
                    format_size(old->value.size), format_size(new->value.size));
    else if (is_visible || (change & TYPE_DIFFERS && !have_same_layout(state, old, new)))
        diff_report_type_change(state, DIFFERENCE_BINARY, old->fact, new->fact, old->value.type,
                                new->value.type);
    diff_report_access_change(state, old->fact, new->fact, old->value.access, new->value.access);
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

/* If the size changed, that is reported with its cause, and the members that moved are not. */
static void compare_layouts(struct diff_state *state, const struct fact *old,
                            const struct fact *new, uint64_t before, uint64_t after)
{
    struct members old_members = members_of(state->old, old);
    struct members new_members = members_of(state->new, new);

    match_members(state, old_members, new_members);
    if (before != after) {
        const char *cause = find_cause(old_members, new_members, after < before);

        diff_report(state, DIFFERENCE_BINARY, old, new,
                    "%s from %" PRIu64 " to %" PRIu64 " bytes%s%s",
                    after > before ? "grew" : "shrank", before, after, cause ? ": " : "",
                    cause ? cause : "");
    }
    if (before == after && has_vtable(old_members) && end_of(new_members) > end_of(old_members))
        diff_report(state, DIFFERENCE_BINARY, old, new,
                    "now uses the padding at its end, where derived classes put their members");
    for (size_t i = 0; i < old_members.count; i++)
        compare_member(state, &old_members.items[i], new_members, before != after);
    for (const struct member *member = new_members.items;
         member < new_members.items + new_members.count; member++)
        if (!member->match && !is_reserved(member->name) && member->value.access != ACCESS_PRIVATE)
            diff_report(state, DIFFERENCE_ADDITION, NULL, member->fact, "is new");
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

void compare_record(struct diff_state *state, const struct fact *old)
{
    const char *renamed = renamings_lookup(&state->renamings, text_of(old->key));
    const struct fact *new = dump_find(state->new, renamed ? renamed : old->key);
    struct record_value before;
    struct record_value after = {0};

    if (fact_is_member(old) || !record_value_parse(&before, old->value) || before.is_foreign)
        return;
    /* A template's instance is in the dump only while something needs the complete type. */
    if (new == NULL && strchr(fact_name(old) + 1, '<'))
        return;
    if (!new) {
        /* An untagged type disappears with its typedef or member, which is reported. */
        if (is_used(state->new, renamed ? renamed : old->key, " ,)(["))
            diff_report(state, DIFFERENCE_SOURCE, old, NULL, "is now opaque");
        else if (!is_untagged(old))
            diff_report(state, DIFFERENCE_SOURCE, old, NULL, "is gone");
        return;
    }
    if (!renamed || !is_untagged(old))
        diff_mark_matched(state, new);
    if (renamed && !is_untagged(old) && *fact_name(old) != '_')
        diff_report(state, DIFFERENCE_SOURCE, old, new, "is gone, although its typedef is not");
    if (!record_value_parse(&after, new->value) || after.is_foreign)
        return;
    compare_layouts(state, old, new, before.size, after.size);
    if (before.alignment != after.alignment)
        diff_report(state, DIFFERENCE_BINARY, old, new, "has another alignment");
    if (before.by_address != after.by_address && is_used(state->old, old->key, ",)("))
        diff_report(state, DIFFERENCE_BINARY, old, new, "is now passed %s",
                    after.by_address ? "by address, since it has a destructor or copy constructor"
                                     : "in registers, and not by address");
}

void compare_typedef(struct diff_state *state, const struct fact *old)
{
    const struct fact *new = diff_mark_matched(state, dump_find(state->new, old->key));

    if (new)
        diff_report_type_change(state, DIFFERENCE_BINARY, old, new, old->value, new->value);
    else if (!diff_mark_matched(
                 state, dump_find_name(state->new,
                                       state->new->compiler ? "macro class union enum" : "macro",
                                       fact_name(old))))
        diff_report(state, DIFFERENCE_SOURCE, old, NULL, "is gone");
}
