#!/bin/sh
# Runs its arguments with arm64 programs made runnable. Call it inside a new user and mount namespace.
set -eu

if [ "$(uname -m)" != aarch64 ]; then
  # From Linux 6.7 a user namespace has a binfmt_misc of its own. Before that, the host's entries apply.
  if mount -t binfmt_misc binfmt_misc /proc/sys/fs/binfmt_misc 2>/dev/null; then
    cat /usr/lib/binfmt.d/qemu-aarch64.conf >/proc/sys/fs/binfmt_misc/register
  else
    echo "This kernel is older than 6.7, so qemu-aarch64 must be registered with the binfmt_misc of the host." >&2
  fi
fi
exec "$@"
