/* The `file` rule, on manifests as people write them. */
#include "support/shell.h"

REPOSITORY_SUITE(manifests);

struct manifest {
    const char *contents;
    const char *tag;
    const char *objection; /* NULL if the tag passes */
};

static void check(const char *name, const struct manifest *cases, size_t count)
{
    static const char *const savings[] = {"cat", "sed '1s/^/\\xef\\xbb\\xbf/; s/$/\\r/'"};

    given(format("git config semver.versionFile sub/%s; mkdir sub", name));
    for (size_t i = 0; i < 2 * count; i++) {
        const struct manifest *manifest = &cases[i / 2];
        const char *command = format(
            "%s <../manifest >sub/%s; git add .; commit a; git tag -d $(git tag) >/dev/null\n"
            "git tag %s; git semver audit",
            savings[i % 2], name, manifest->tag);

        write_file("../manifest", manifest->contents);
        if (manifest->objection)
            refuses(command, 1, manifest->objection, "[file]");
        else
            prints(command, "");
    }
}

#define CHECK(name, ...)                                                                           \
    check(name, (const struct manifest[]){__VA_ARGS__},                                            \
          sizeof((const struct manifest[]){__VA_ARGS__}) / sizeof(struct manifest))

Test(manifests, cmake)
{
    CHECK("CMakeLists.txt",
          {"cmake_minimum_required(VERSION 3.24)\n# project(old VERSION 0.1.0)\n#[=[\nproject(x "
           "VERSION 0.2.0) ]] ]=]\n"
           "message(\"project(y VERSION \\\" 0.3.0)\" [[)]] a\\) (b))\nPROJECT (\n  VERSION # the "
           "name\n"
           "  DESCRIPTION VERSION\n  VERSION \"1.2.3\" LANGUAGES C)\nset_target_properties(t "
           "PROPERTIES VERSION 9.0.0)\n",
           "v1.2.3-rc.1", NULL},
          {"project(a VERSION 1.2)", "v1.2.0", NULL},
          {"project(a VERSION 1.2.3.4)\nproject(b C)", "v1.2.3", NULL},
          {"project(a VERSION 1.2.3)", "v1.2.4", "declares '1.2.3'"},
          {"project(a VERSION ${V})", "v1.2.3", "computed version, '${V}'"},
          {"my_project(a VERSION 1.2.3)\n! project(a C)", "v1.2.3", "declares no version"},
          {"if(A)\nproject(a VERSION 1.2.3)\nelse()\nproject(a VERSION 2.0.0)\nendif()", "v1.2.3",
           "more than one"});
}

Test(manifests, package_json)
{
    CHECK("package.json",
          {"{\"name\": \"version\", \"x\": [{\"version\": \"9.0.0\"}], \"d\": \"\\\"version\\\": "
           "}\", // \"version\": \"8\"\n"
           " /* { */ \"version\"\n :\n \"1.2.3-rc.1\", \"scripts\": {\"version\": \"make\"}}",
           "v1.2.3-rc.1+b", NULL},
          {"{\"version\": \"1.2.3-rc.1\"}", "v1.2.3", "declares '1.2.3-rc.1'"},
          {"{\"version\": \"1.2.3+a\"}", "v1.2.3+b", "declares '1.2.3+a'"},
          {"{\"version\": \"1.2.4\", \"version\": \"1.2.3\"}", "v1.2.3", "more than one"},
          {"{\"version\": \"next\"}", "v1.2.3", "which is no version"},
          {"{\"version\": null, \"engines\": {\"version\": \"1.2.3\"}}", "v1.2.3",
           "declares no version"});
}

Test(manifests, cargo)
{
    CHECK("Cargo.toml",
          {"[dependencies.a]\nversion = \"9\"\n[ package ] # c\ndescription = \"\"\"\nversion = "
           "\"8\"\n[x]\"\"\"\"\n"
           "keywords = [ # ]\n [\"a\"],\n 'b#']\nrust-version = \"1.7\"\n\"version\"='1.2.3' # "
           "c\n[[bin]]\nversion = \"7\"",
           "v1.2.3", NULL},
          {"[package]\n<<<<<<< HEAD\nversion = '1.2.3'\n=======\nversion = '1.2.4'", "v1.2.3",
           "more than one"},
          {"package.version = \"1.2.3\"", "v1.2.4", "declares '1.2.3'"},
          {"[package]\nversion.workspace = true\n[workspace.package]\nversion = \"1.2.3\"",
           "v1.2.3", NULL},
          {"[workspace.package]\nversion = \"1.2.3\"", "v1.2.3", NULL},
          {"[package]\nversion = { workspace = true }", "v1.2.3", "computed version"},
          {"[package]\nname = \"a\"\n[workspace.package]\nversion = \"1.2.3\"\n[dependencies]\nb = "
           "{ version = \"1.2.3\" }",
           "v1.2.3", "declares no version"});
}

Test(manifests, pyproject)
{
    CHECK(
        "pyproject.toml",
        {"[tool.x]\nversion = \"9\"\n[project]\nversion = \"1.2.3rc1\"", "v1.2.3-rc.1", NULL},
        {"[project]\nversion = \"1.2.0b2\"", "v1.2.0-beta.2", NULL},
        {"[project]\nversion = \"1.2.0b2\"", "v1.2.0-beta.20", "declares '1.2.0b2'"},
        {"[project]\nversion = \"1.2.0.post1\"", "v1.2.0", "declares '1.2.0.post1'"},
        {"[project]\ndynamic = [\"readme\"]\n[tool.poetry]\nversion = \"1.2.3\"", "v1.2.3", NULL},
        {"[project]\ndynamic = [\n \"readme\",\n 'version',\n]\n[tool.poetry]\nversion = \"1.2.3\"",
         "v1.2.3", "computed version"});
}

Test(manifests, meson)
{
    CHECK("meson.build",
          {"# version: '9'\nproject('version: \\')', ['c'],\n  meson_version: '>=1', "
           "default_options: {version: '8'},\n"
           "  license: '''a'b''', version : '1.2.3' # c\n)\ndependency('z', version: '7')",
           "v1.2.3", NULL},
          {"project('a', version: '1.2.3',)", "v2.0.0", "declares '1.2.3'"},
          {"project('a', version: files('VERSION'))", "v1.2.3",
           "computed version, 'files('VERSION'))'"},
          {"project('a', version: '1.2.3' + suffix)", "v1.2.3", "computed version"},
          {"project('a', 'c')\ndependency('z', version: '1.2.3')", "v1.2.3", "declares no version"},
          {"library('a', version: '1.2.3')", "v1.2.3", "declares no version"});
}

Test(manifests, a_bare_file)
{
    CHECK("VERSION", {"\n# the version\n  v1.2.3 \n\n", "v1.2.3", NULL},
          {"", "v1.2.3", "declares no version"}, {"1.2.3\n1.2.4\n", "v1.2.3", "more than one"});
    refuses("git -c semver.versionFile=sub semver audit", 1,
            "'sub' is absent, or is not a regular file");
    prints("echo 2.0.0 | iconv -t UTF-16 >sub/VERSION; git add .; git tag -d v1.2.3 >/dev/null; "
           "release v2.0.0; git semver audit",
           "");
}
