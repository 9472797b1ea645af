# Add this to lefthook.yml, and copy git-semver.sh to .lefthook/pre-push/.
# It has to be a script: lefthook skips `commands` when a push has only tags.
pre-push:
  scripts:
    git-semver.sh:
      runner: sh
      use_stdin: true
