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

void rule_remark(const struct subject *subject, const char *hints, const char *predicate)
{
    add(subject, SEVERITY_WARN, hints, predicate);
}

void rule_undecided(const struct subject *subject, const char *question)
{
    rule_remark(
        subject, UNSHALLOW_HINT,
        keep_printf("is not fully checked: the history is too shallow to tell %s", question));
}

/* Long enough to be unique in any repository. */
static const char *own_target(const struct subject *subject)
{
    if (subject->commit)
        return keep_printf("%.12s", oid_hex(&subject->commit->oid).digits);
    return keep_shell_word(keep_printf("%.12s^{}", oid_hex(&subject->update->after).digits));
}

bool is_being_pushed(const struct subject *subject)
{
    return subject->inquiry->occasion == OCCASION_PUSH ||
           subject->inquiry->occasion == OCCASION_RECEIVE;
}

/* A refspec such as HEAD:refs/tags/x pushes a tag that the clone does not have. */
static bool exists_locally(const struct subject *subject)
{
    return subject->inquiry->occasion == OCCASION_RECEIVE ||
           refs_find(subject->inquiry->refs, subject->name);
}

static const char *name_as_operand(const struct subject *subject)
{
    return keep_printf("%s%s", *subject->name == '-' ? "-- " : "", keep_shell_word(subject->name));
}

const char *hint_to_drop(const struct subject *subject)
{
    if (subject->inquiry->occasion == OCCASION_TAG)
        return "choose another level, or with --rev another commit";
    if (!exists_locally(subject))
        return "leave it out of the push";
    return keep_printf("to delete it: git tag -d %s", name_as_operand(subject));
}

/* A `git tag` command that carries the subject's message over, if it has one. */
static const char *command_to_create(const struct subject *subject, const char *options,
                                     const char *name, const char *target)
{
    const char *word = keep_shell_word(name);

    if (exists_locally(subject) &&
        repo_read(subject->graph->repo, &subject->update->after).type == OBJECT_TAG)
        return keep_printf(
            "git tag -l --format='%%(subject)%%0a%%0a%%(contents:body)' %s | git tag%s -F - %s %s",
            name_as_operand(subject), options, word, target);
    return keep_printf("git tag%s -m %s %s %s", options, word, word, target);
}

const char *hint_to_rename(const struct subject *subject, const char *name)
{
    const char *create = command_to_create(subject, "", name, own_target(subject));

    if (subject->inquiry->occasion == OCCASION_TAG)
        return keep_printf("choose the level that gives '%s'", name);
    /* After a warning the push goes on, and then the name is there to stay. */
    if (is_being_pushed(subject) && subject->severity == SEVERITY_WARN)
        return keep_printf("'%s' was expected; %s", name,
                           hint_to_set(subject, "to refuse such tags", "error"));
    if (refs_find(subject->inquiry->refs, name))
        return keep_printf("'%s' exists already; %s", name, hint_to_drop(subject));
    if (!exists_locally(subject))
        return keep_printf("to make it '%s': %s", name, create);
    return keep_printf("to make it '%s': %s && git tag -d %s", name, create,
                       name_as_operand(subject));
}

const char *hint_to_set(const struct subject *subject, const char *purpose, const char *severity)
{
    return keep_printf("%s%s: git config semver.rule.%s %s", purpose,
                       subject->inquiry->occasion == OCCASION_RECEIVE ? ", on the server" : "",
                       subject->rule, severity);
}

const char *command_to_redo(const struct subject *subject, const char *options, const char *target)
{
    if (subject->inquiry->occasion == OCCASION_TAG)
        return keep_printf("run the same command again%s%s", *options ? " with" : "", options);
    return command_to_create(subject, keep_printf(" -f%s", options), subject->name,
                             target ? target : own_target(subject));
}

const char *series_option(const struct subject *subject)
{
    const struct series *series = subject->line->series;

    return series->name ? keep_printf(" --component %s", keep_shell_word(series->name)) : "";
}

const char *hint_to_renumber(const struct subject *subject, semver_version numbers)
{
    const struct naming *naming = &subject->line->series->naming;

    numbers.prerelease = subject->tag->version.prerelease;

    const char *name = naming_write(naming, &numbers, subject->tag);
    if (!name) {
        numbers.build = subject->tag->version.build;
        name = naming_write(naming, &numbers, subject->tag);
    }
    return name ? hint_to_rename(subject, name) : NULL;
}
