#!/bin/sh
refs=$(cat)
case $refs in
*' refs/tags/'*) printf '%s\n' "$refs" | git semver hook pre-push -- "$@" ;;
esac
