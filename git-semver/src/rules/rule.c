#include "rules/rule.h"

#include "base/report.h"

static void add(const struct tag_check *check, enum severity severity, const char *hints,
                const char *predicate)
{
    ARENA_PUSH(check->findings,
               ((struct finding){check->name, check->rule, severity,
                                 arena_printf("tag '%s' %s", check->name, predicate), hints}));
}

void rule_broken(const struct tag_check *check, const char *hints, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    add(check, check->severity, hints, arena_vprintf(format, arguments));
    va_end(arguments);
}

void rule_warn(const struct tag_check *check, const char *hints, const char *predicate)
{
    add(check, SEVERITY_WARN, hints, predicate);
}

void rule_undecided(const struct tag_check *check, const char *question)
{
    rule_warn(
        check, UNSHALLOW_HINT,
        arena_printf("is not fully checked: the history is too shallow to tell %s", question));
}

bool is_being_pushed(const struct tag_check *check)
{
    return check->transaction->caller == CALLER_PRE_PUSH ||
           check->transaction->caller == CALLER_PRE_RECEIVE;
}

bool checked_tag_object(struct tag_object *out, const struct tag_check *check)
{
    if (check->commit && oid_equal(&check->update->after, &check->commit->oid))
        return false;

    struct object object = repo_read(check->graph->repo, &check->update->after);
    return object.type == OBJECT_TAG && tag_object_parse(out, object.data);
}
