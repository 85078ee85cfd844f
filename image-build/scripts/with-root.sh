#!/bin/sh
# with-root.sh ROOT COMMAND...: runs a command of the host while ROOT has what a chroot needs.
# A folder named in $LAYER appears at its /mnt. The mounts end with the namespace.
set -eu

root=$1
shift
mount --rbind /dev "$root/dev"
mount -t proc proc "$root/proc"
mount -t tmpfs tmpfs "$root/run"
mount -t tmpfs tmpfs "$root/tmp"
if [ -n "${LAYER:-}" ]; then mount --bind "$LAYER" "$root/mnt"; fi
unset TMPDIR NODE_OPTIONS
exec "$@"
