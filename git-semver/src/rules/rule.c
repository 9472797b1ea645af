#include "rules/rule.h"

#include "base/report.h"

static void add(const struct subject *subject, enum severity severity, const char *hints,
                const char *predicate)
{
    ARENA_PUSH(subject->findings,
               ((struct finding){subject->name, subject->rule, severity,
                                 arena_printf("tag '%s' %s", subject->name, predicate), hints}));
}

void rule_broken(const struct subject *subject, const char *hints, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    add(subject, subject->severity, hints, arena_vprintf(format, arguments));
    va_end(arguments);
}

void rule_remark(const struct subject *subject, const char *hints, const char *predicate)
{
    add(subject, SEVERITY_WARN, hints, predicate);
}

void rule_undecided(const struct subject *subject, const char *question)
{
    rule_remark(
        subject, UNSHALLOW_HINT,
        arena_printf("is not fully checked: the history is too shallow to tell %s", question));
}

bool is_being_pushed(const struct subject *subject)
{
    return subject->transaction->caller == CALLER_PRE_PUSH ||
           subject->transaction->caller == CALLER_PRE_RECEIVE;
}

bool subject_tag_object(struct tag_object *out, const struct subject *subject)
{
    if (subject->commit && oid_equal(&subject->update->after, &subject->commit->oid))
        return false;

    struct object object = repo_read(subject->graph->repo, &subject->update->after);
    return object.type == OBJECT_TAG && tag_object_parse(out, object.data);
}
