/* Random line templates and releases, against files that are spelled out with printf. */
#include <criterion/criterion.h>
#include <inttypes.h>
#include <string.h>

#include "support/random.h"
#include "version_file/template.h"

static const char *const placeholders[] = {
    "%(version)",
    "%(tag)",
    "%(major).%(minor).%(patch)%(suffix)",
    "%(major),%(minor:02),%(patch),\"%(prerelease)\"",
    "%(major*10000+minor*100+patch)",
    "0x%(major*65536+minor*256+patch:06X)",
    "%(current):%(revision):%(age)",
};

/* Returns what the placeholder at that index stands for. */
static const char *spelled(size_t index, const struct template_values *values)
{
    unsigned major = (unsigned)values->version.major;
    unsigned minor = (unsigned)values->version.minor;
    unsigned patch = (unsigned)values->version.patch;

    switch (index) {
    case 1:
        return values->tag;
    case 3:
        return arena_printf("%u,%02u,%u,\"%.*s\"", major, minor, patch,
                            TEXT_ARGS(values->version.prerelease));
    case 4:
        return arena_printf("%u", major * 10000 + minor * 100 + patch);
    case 5:
        return arena_printf("0x%02X%02X%02X", major, minor, patch);
    case 6:
        return arena_printf("%" PRIu64 ":%" PRIu64 ":%" PRIu64, values->libtool.current,
                            values->libtool.revision, values->libtool.age);
    default:
        return values->tag + 1;
    }
}

static struct template_values random_release(void)
{
    struct template_values values = {.prefix = "v"};
    size_t numbers[6];

    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        numbers[i] = random_below(random_below(2) ? 3 : 100);
    values.tag = arena_printf("v%zu.%zu.%zu%s", numbers[0], numbers[1], numbers[2],
                              RANDOM_PICK("", "", "-rc.1", "-rc10", "-dev", "-0", "-x-y.7z"));
    values.libtool = (struct libtool_version){numbers[3], numbers[4], numbers[5]};
    cr_assert(!semver_parse(&values.version, NULL, values.tag + 1, strlen(values.tag + 1)));
    return values;
}

/* A template, and a file that it matches in each of two releases. */
struct example {
    struct draft template;
    struct draft files[2];
};

static void add_to_files(struct example *example, const char *text)
{
    draft_append(&example->files[0], text);
    draft_append(&example->files[1], text);
}

static struct example random_example(const struct template_values *releases)
{
    struct example example = {0};

    add_to_files(&example,
                 RANDOM_PICK("", "\xef\xbb\xbf", "1.2.3\n", "caf\xe9\r\n\t", "mark\r", "9 # "));
    draft_append(&example.template, "mark");
    add_to_files(&example, "mark");
    for (size_t count = 1 + random_below(3); count; count--) {
        const char *text = RANDOM_PICK(" ", "=\"", "(", "/foo-", "%", " \xc2\xa9 ", "%(");
        size_t index = random_below(COUNT_OF(placeholders));

        draft_append(&example.template, template_quote(text_of(text)));
        draft_append(&example.template, placeholders[index]);
        add_to_files(&example, strcmp(text, " ") ? text : RANDOM_PICK(" ", "\t", "   "));
        draft_append(&example.files[0], spelled(index, &releases[0]));
        draft_append(&example.files[1], spelled(index, &releases[1]));
    }
    add_to_files(&example,
                 RANDOM_PICK("", "\n", "\r\n4.5.6\r\n", ".tar.gz", "\" 7", ". \n", "-linux"));
    return example;
}

Test(templates, write_a_release_that_reads_back_and_nothing_else)
{
    random_seed(24);
    for (int i = 0; i < 3000; i++) {
        struct template_values releases[2];
        struct line_template template;
        const char *error = "";

        releases[0] = random_release();
        releases[1] = random_release();
        releases[1].previous = &releases[0];

        struct example example = random_example(releases);
        semver_text contents = text_of(example.files[0].text);
        cr_assert(template_parse(&template, example.template.text, &error), "%s", error);
        cr_assert(template_rewrite(&contents, &template, &releases[1], &error), "%s in %s: %s",
                  template.text, example.files[0].text, error);
        cr_assert_str_eq(arena_copy(contents), example.files[1].text, "%s made %s of %s",
                         template.text, arena_copy(contents), example.files[0].text);

        struct template_matches matches = template_find(&template, contents, &releases[1]);
        cr_assert(matches.count == 1 &&
                  template_match_agrees(&template, matches.items, &releases[1]));

        releases[1].version.patch++;
        releases[1].tag = "v100.0.0";
        cr_assert(!(template.fields &
                    (FIELD_BIT(FIELD_NUMBER) | FIELD_BIT(FIELD_VERSION) | FIELD_BIT(FIELD_TAG))) ||
                  !template_match_agrees(&template, matches.items, &releases[1]));
    }
}
