/* The words that the rules have in common. */
#include "base/report.h"
#include "rules/rule.h"

static void add(const struct subject *subject, enum severity severity, const char *hints,
                const char *predicate)
{
    PUSH(subject->findings,
         ((struct finding){subject->name, subject->rule, severity,
                           keep_printf("tag '%s' %s", subject->name, predicate), hints}));
}

void rule_broken(const struct subject *subject, const char *hints, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    add(subject, subject->severity, hints, keep_vprintf(format, arguments));
    va_end(arguments);
}

void rule_undecided(const struct subject *subject, const char *question)
{
    add(subject, SEVERITY_WARN, UNSHALLOW_HINT,
        keep_printf("is not fully checked: the history is too shallow to tell %s", question));
}

const char *short_name(const struct oid *oid)
{
    return keep_printf("%.*s", OID_SHORT, oid_hex(oid).digits);
}

/* Long enough to be unique in any repository. */
static const char *own_target(const struct subject *subject)
{
    if (subject->commit)
        return keep_printf("%.12s", oid_hex(&subject->commit->oid).digits);
    return keep_shell_word(keep_printf("%.12s^{}", oid_hex(&subject->update->after).digits));
}

const char *command_to_delete(const struct subject *subject)
{
    return keep_printf("git tag -d %s%s", *subject->name == '-' ? "-- " : "",
                       keep_shell_word(subject->name));
}

const char *command_to_rename(const struct subject *subject, const char *name)
{
    const char *word = keep_shell_word(name);
    const char *create = keep_printf("git tag -m %s %s %s", word, word, own_target(subject));

    if (subject->inquiry->occasion == OCCASION_TAG)
        return create;
    return keep_printf("%s && %s", create, command_to_delete(subject));
}

const char *command_to_redo(const struct subject *subject, const char *options, const char *target)
{
    const char *word = keep_shell_word(subject->name);

    if (subject->inquiry->occasion == OCCASION_TAG)
        return keep_printf("git semver tag%s%s%s", options, target ? " --rev " : "",
                           target ? target : "");
    return keep_printf("git tag -f%s -m %s %s %s", options, word, word,
                       target ? target : own_target(subject));
}

const char *name_with_version(const struct subject *subject, const semver_version *version)
{
    semver_buffer written;

    semver_format(written.text, sizeof written.text, version, SEMVER_PART_FULL);
    return keep_printf("%.*s%s", (int)subject->tag->prefix_length, subject->name, written.text);
}
