/* The pipelines and build files of the manual, taken from its pages. */
#include "support/shell.h"

REPOSITORY_SUITE(recipes);

/* Each run has a fresh clone, and no name for git but what the job gives it. */
static void runs_as_a_job(const char *file, const char *commands, const char *prepare)
{
    skip_unless("/usr/bin/python3 -c 'import yaml'");
    given(format("from_the_manual %s", file));
    given(format("/usr/bin/python3 \\\n"
                 "    -c 'import yaml; y = yaml.safe_load(open(\"%s\")); print(%s)' >../job\n"
                 "git config -f .gitsemver semver.changelogFile NEWS.md\n"
                 "git add .\n"
                 "release v1.0.0\n"
                 "commit 'feat: a'\n"
                 "git clone -q --bare . ../origin",
                 file, commands));

    const char *job = format("rm -rf ../ci\n"
                             "git clone -q ../origin ../ci\n"
                             "cd ../ci\n"
                             "git config user.name ''\n"
                             "%s\n"
                             "bash -e ../job >/dev/null\n"
                             "git -C ../origin describe main",
                             prepare);
    prints(job, "v1.1.0");
    answers(job, 0, "v1.1.0", "nothing to release");
    given("git pull -q ../origin main\n"
          "commit 'fix: b'\n"
          "git push -q ../origin main $(git commit-tree -m stray HEAD:):refs/tags/v1.1.1");
    refuses(job, 1, "is taken");
}

Test(recipes, github)
{
    runs_as_a_job("release.yml", "y[\"jobs\"][\"release\"][\"steps\"][-1][\"run\"]",
                  "export GITHUB_ACTOR=someone RUNNER_TEMP=$HOME PATH=$HOME:$PATH\n"
                  "echo 'echo $1 $2 $3 >>~/published; tail -n 1 $5 >>~/published' >~/gh\n"
                  "chmod +x ~/gh");
    prints("mask_ids <~/published", "release create v1.1.0\n- a (ID)");
}

Test(recipes, gitlab)
{
    runs_as_a_job(".gitlab-ci.yml", "*y[\"release\"][\"script\"], sep=\"\\n\"",
                  "export GITLAB_USER_NAME=Someone GITLAB_USER_EMAIL=someone@example.invalid \\\n"
                  "    CI_COMMIT_BRANCH=main RELEASE_TOKEN=t \\\n"
                  "    CI_SERVER_HOST=example.invalid CI_PROJECT_PATH=p\n"
                  "git config url.../origin.insteadOf https://token:t@example.invalid/p.git\n"
                  "git switch -q --detach");
}

static void given_a_program(const char *build_file)
{
    given(format("from_the_manual %s", build_file));
    write_file("foo.c", "#include <stdio.h>\n"
                        "int main(void) { puts(VERSION); }\n");
    given("git add .\n"
          "release v1.2.0");
}

Test(recipes, meson)
{
    skip_unless("command -v meson");
    given_a_program("meson.build");
    prints("commit 'fix: a'\n"
           "meson setup build >/dev/null\n"
           "meson compile -C build >/dev/null\n"
           "build/foo | mask_ids",
           "1.2.1-0.dev.1+gID");
}

Test(recipes, make)
{
    given_a_program("Makefile");
    prints("unset MAKEFLAGS MAKELEVEL\n"
           "make -s\n"
           "./foo\n"
           "make\n"
           "touch -d 2001-01-01 foo foo.c\n"
           "commit 'fix: a'\n"
           "make -s\n"
           "./foo | mask_ids",
           "1.2.0\n1.2.1-0.dev.1+gID");
    refuses("rm -rf .git\n"
            "make -s",
            2, "not a git repository");
}
