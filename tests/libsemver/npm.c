/* Against npm's semver 7.8.5: where we agree, on generated cases, and where we mean not to. */
#include <stdio.h>

#include "support/random.h"
#include "values.h"

SCRATCH_SUITE(npm);

#define HAS_ORACLE                                                                                 \
    "node -e 'process.exit(+(require(\"semver/package.json\").version !== \"7.8.5\"))'"

enum {
    CASES = 200000
};

static void add_version(struct draft *draft, bool partial, bool odd)
{
    size_t parts = partial && random_below(2) ? 1 + random_below(3) : 3;
    bool wild = false;

    if (odd)
        draft_append(draft, RANDOM_PICK("", "", "", "", "v", "v", "=", "=v", " ", "v="));
    for (size_t i = 0; i < parts; i++) {
        wild = partial && (wild ? random_below(8) != 0 : !random_below(10));
        draft_append(draft, i ? "." : "");
        draft_append(draft, wild                       ? RANDOM_PICK("x", "X", "*")
                            : odd && !random_below(12) ? RANDOM_PICK("01", "12", "00")
                                                       : RANDOM_PICK("0", "1", "1", "2"));
    }
    if ((parts == 3 || odd) && !random_below(3))
        draft_append(draft, odd && !random_below(3)
                                ? RANDOM_PICK("a", "-01", "-a.01", "-", "--", "rc.1", ".4")
                                : RANDOM_PICK("-0", "-1", "-a", "-a.0", "-a.1", "-a.b", "-a.9.b",
                                              "-b", "-1a"));
    if (!random_below(8))
        draft_append(draft, RANDOM_PICK("+b", "+01.x", "+a-b"));
}

static void add_range(struct draft *draft, bool odd)
{
    for (size_t alternatives = 1 + random_below(3); alternatives--;) {
        bool hyphen = !random_below(6);

        for (size_t terms = hyphen ? 2 : !random_below(30) ? 0 : 1 + random_below(2); terms--;) {
            if (!hyphen)
                draft_append(draft,
                             RANDOM_PICK("", "=", "<", "<=", ">", ">=", "~", "~>", "^", "^"));
            if (!hyphen && !random_below(6))
                draft_append(draft, " ");
            add_version(draft, true, odd);
            draft_append(draft, !terms ? "" : hyphen ? " - " : RANDOM_PICK(" ", "  "));
        }
        draft_append(draft, alternatives ? RANDOM_PICK(" || ", "||") : "");
    }
}

/* One typing mistake. */
static void mutate(struct draft *draft)
{
    size_t at = random_below(draft->length + 1);
    size_t removed = at < draft->length && random_below(2);
    struct draft result = {.length = at};

    memcpy(result.text, draft->text, at);
    draft_append(&result, RANDOM_PICK("", " ", ".", "-", "+", "0", "1", "a", "x", "v", "=", "<",
                                      ">", "~", "^", "|", ",", "*", "\xc2\xa0"));
    draft_append(&result, draft->text + at + removed);
    *draft = result;
}

static const char *ask_reading(FILE *questions, unsigned flags)
{
    struct draft text = {0};
    semver_version value;
    size_t kind = random_below(3);
    semver_status status = SEMVER_OK;

    add_version(&text, kind == 2, true);
    if (kind == 2 && random_below(2)) {
        draft_append(&text, RANDOM_PICK("/", " ", ".", "-", "x", " 12345678901234567."));
        add_version(&text, true, true);
    }
    if (random_below(2))
        mutate(&text);
    if (kind == 0)
        status = semver_parse_as(&value, NULL, text.text, text.length, SEMVER_DIALECT_NPM, flags);
    else if (kind == 1)
        status = semver_clean(&value, NULL, text.text, text.length, flags &= SEMVER_LOOSE);
    else
        status = semver_coerce(&value, NULL, text.text, text.length,
                               flags |= random_below(2) ? SEMVER_RIGHT_TO_LEFT : 0);
    fprintf(questions, "%s\t%u\t%s\n", (const char *[]){"valid", "clean", "coerce"}[kind], flags,
            text.text);
    return status ? "null" : written(&value);
}

static const char *ask_diff(FILE *questions)
{
    struct draft a = {0};
    struct draft b = {0};

    add_version(&a, false, false);
    add_version(&b, false, false);
    fprintf(questions, "diff\t0\t%s\t%s\n", a.text, b.text);
    return semver_level_name(semver_diff(version(a.text), version(b.text)));
}

static const char *ask_inc(FILE *questions, unsigned flags)
{
    const char *identifier =
        RANDOM_PICK("", "", "a", "a", "b", "a.b", "a.1", "1", "0", "a_b", "a..b");
    semver_inc_options options = {.identifier = {TEXT(identifier)},
                                  .base = (semver_base)random_below(3)};
    semver_level level = (semver_level)(1 + random_below(8));
    struct draft text = {0};
    semver_version value;
    semver_buffer result;

    add_version(&text, false, !random_below(4));
    fprintf(questions, "inc\t%u\t%s\t%s\t%s\t%d\n", flags, text.text, semver_level_name(level),
            identifier, options.base);
    if (semver_parse_as(&value, NULL, text.text, text.length, SEMVER_DIALECT_NPM, flags) ||
        semver_inc(&result, NULL, &value, level, &options))
        return "null";
    return written(&result.version);
}

static const char *ask_satisfies(FILE *questions, unsigned flags)
{
    struct draft subject = {0};
    struct draft text = {0};
    semver_range *set = NULL;

    add_version(&subject, false, false);
    add_range(&text, !random_below(4));
    if (!random_below(4))
        mutate(&text);
    fprintf(questions, "satisfies\t%u\t%s\t%s\n", flags, subject.text, text.text);
    if (semver_range_parse(&set, NULL, text.text, text.length, SEMVER_DIALECT_NPM, flags))
        return "null";

    bool satisfied = semver_satisfies(version(subject.text), set);
    semver_range_free(set);
    return satisfied ? "true" : "false";
}

Test(npm, slow_agrees_on_generated_cases)
{
    skip_unless(HAS_ORACLE);

    FILE *questions = fopen("questions", "w");
    FILE *ours = fopen("ours", "w");
    cr_assert(questions && ours);
    random_seed(6);
    for (unsigned i = 0; i < CASES; i++) {
        unsigned flags = i % 4;
        size_t kind = random_below(10);
        const char *answer = NULL;

        if (kind < 3)
            answer = ask_reading(questions, flags);
        else if (kind < 5)
            answer = kind == 3 ? ask_diff(questions) : ask_inc(questions, flags);
        else
            answer = ask_satisfies(questions, flags);
        fprintf(ours, "%s\n", answer);
    }
    cr_assert(!fclose(questions) && !fclose(ours));

    given("node \"$SOURCE/tests/libsemver/oracle.js\" <questions >theirs");
    given("paste ours theirs questions |\n"
          "    awk -F '\\t' '$1 \"\" != $2 && $1 \"?\" != $2' >differences");
    prints("awk -F '\\t' '$2 !~ /[?]$/' differences | head -n 20", "");
    /* The listed differences must stay the rare thing that they are. */
    given(format("test $(wc -l <theirs) = %d\n"
                 "test $(wc -l <differences) -lt %d",
                 CASES, CASES / 200));
}

/* Each of docs/ranges.md's differences: our command and answer, and npm's call and answer. */
static const char *const differences[][4] = {
    {"range subset '>=1.0.0 <3.0.0' '^1 || ^2'", "0", "subset('>=1.0.0 <3.0.0', '^1 || ^2')",
     "false"},
    {"range intersects '>1.0.0' '<1.0.1'", "1", "intersects('>1.0.0', '<1.0.1')", "true"},
    {"range min '>=2.1.0 || 0 ^1'", "2.1.0 0", "minVersion('>=2.1.0 || 0 ^1')", "null"},
    {"range below 1.2.10 '1.2 <1.2.9 || >2.0.0'", "1", "ltr('1.2.10', '1.2 <1.2.9 || >2.0.0')",
     "true"},
    {"satisfies 1.0.0-b '* || >=1.0.0-a'", "0", "satisfies('1.0.0-b', '* || >=1.0.0-a')", "false"},
    {"satisfies 0.0.0-a '>=0.0.0 <0.0.0-b'", "1", "satisfies('0.0.0-a', '>=0.0.0 <0.0.0-b')",
     "true"},
    {"9007199254740992.0.0", "9007199254740992.0.0 0", "valid('9007199254740992.0.0')", "null"},
    {"get major 1.0.0+$(printf %0300d 0)", "1 0", "valid('1.0.0+' + '0'.repeat(300))", "null"},
    {"compare 1.0.0-9007199254740993 1.0.0-9007199254740992", "1 0",
     "compare('1.0.0-9007199254740993', '1.0.0-9007199254740992')", "0"},
    {"satisfies -l 0.2.0 ^00.1.0", "1", "satisfies('0.2.0', '^00.1.0', true)", "true"},
    {"satisfies 1.2.3 '1.2.3*'", "2", "satisfies('1.2.3', '1.2.3*')", "true"},
    {"satisfies 1.2.3 +b", "2", "satisfies('1.2.3', '+b')", "true"},
    {"satisfies -l 1.2.3 'a * b'", "0", "satisfies('1.2.3', 'a * b', true)", "false"},
    {"-l 1.2.3 -i prepatch --preid 01", "1", "inc('1.2.3', 'prepatch', true, '01')", "1.2.4-01.0"},
    {"satisfies -l 2.0.0 'v 1.2.3 - 2'", "0", "satisfies('2.0.0', 'v 1.2.3 - 2', true)", "false"},
    {"satisfies 1.2.3 '~> >1'", "2", "satisfies('1.2.3', '~> >1')", "true"},
    {"1.2.3-a.-1 -i prerelease --preid a", "1.2.3-a.0 0", "inc('1.2.3-a.-1', 'prerelease', 'a')",
     "1.2.3-a.-1.0"},
    {"1.2.3 -i release", "1", "inc('1.2.3', 'release')", "null"},
};

Test(npm, differs_where_the_manual_says)
{
    for (size_t i = 0; i < COUNT(differences); i++)
        prints(format("set +e\n"
                      "echo $(semver %s 2>/dev/null; echo $?)",
                      differences[i][0]),
               differences[i][1]);
}

Test(npm, gives_the_other_answers_that_the_manual_reports)
{
    skip_unless(HAS_ORACLE);
    for (size_t i = 0; i < COUNT(differences); i++)
        prints(format("node -p \"String(require('semver').%s)\"", differences[i][2]),
               differences[i][3]);
}

Test(npm, slow_the_commands_print_and_exit_alike)
{
    static const char *const lines[] = {
        "1.10.0 junk v1.2.3 =1.0.0 1.2.3-rc.1 1.9.0+b",
        "--reverse 1.0.0 2.0.0",
        "-rv 1.0.0 -v 2.0.0",
        "junk",
        "-r '^1' -r '<1.5' 1.2.0 1.6.0",
        "--range='>=3' 1.0.0",
        "-r 'what' 1.0.0",
        "-p -r '^1' 1.5.0-a",
        "-c 'release 4.5'",
        "-c -p 1.2-rc.1+b",
        "-c --rtl 1.2.3.4",
        "-c --rtl --ltr 1.2.3.4",
        "-l 01.2.3beta",
        "-i 1.2.3",
        "1.2.3 --inc=minor",
        "-i what 1.2.3",
        "-i minor 1.0.0 2.0.0",
        "-i -r 1 1.0.0",
        "1.2.3 -i prerelease --preid rc -n 1",
        "1.2.3 -i premajor --preid=rc -n false",
        "--unknown 1.2.3",
        "1.2.3 -i prerelease -n 1.5",
        "--version 1.2.3",
    };

    skip_unless(HAS_ORACLE);
    for (size_t i = 0; i < COUNT(lines); i++) {
        struct command_result theirs = shell(
            format("node \"$(node -p 'require.resolve(\"semver/bin/semver.js\")')\" %s", lines[i]));

        answers(format("semver %s", lines[i]), theirs.status, theirs.out, "");
    }
}
