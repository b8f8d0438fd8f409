#!/bin/sh
# Runs a Windows program with its three streams in files, since Node cannot use a Linux pipe under Wine.
streams=$(mktemp -d)
trap 'rm -r "$streams"' EXIT
cat >"$streams/in"
# Where both outputs go to one place, one file keeps their order.
errors=err
[ /dev/stdout -ef /dev/stderr ] && errors=out
touch "$streams/err"
wine "$@" <"$streams/in" >>"$streams/out" 2>>"$streams/$errors"
status=$?
cat "$streams/err" >&2
cat "$streams/out"
exit $status
