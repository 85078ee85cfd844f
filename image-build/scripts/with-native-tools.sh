#!/bin/sh
# with-native-tools.sh ROOT COMMAND...: lends ROOT programs that need no emulation, and whose results are the same on
# any machine. Emulated, they would take most of an installation's time. Call it through with-root.sh.
set -eu

root=$1
shift
if [ "$(uname -m)" != x86_64 ]; then exec "$@"; fi

native=/run/native
libraries=usr/lib/x86_64-linux-gnu
python=/usr/bin/python3.13

give_back() {
  umount "$root/$libraries"
  rmdir "$root/$libraries"
  rm -f "$root/lib64" "$root$python"
  chroot "$root" dpkg-divert --quiet --local --rename --remove $python
}

# The host's own, for dpkg and the packages' scripts, which get this folder first in their PATH.
mkdir -p "$root$native/bin" "$root$native/python" "$root/$libraries"
mount --bind -o ro /$libraries "$root/$libraries"
ln -sfn $libraries "$root/lib64"
for tool in dpkg-deb dpkg-split tar rm basename cat dirname grep ln openssl readlink sed sort; do
  cp "/usr/bin/$tool" "$root$native/bin/"
done

# The same Python for x86-64, from $NATIVE_PYTHON. It compiles the standard library.
mount --bind -o ro "$NATIVE_PYTHON" "$root$native/python"
chroot "$root" dpkg-divert --quiet --local --rename --add $python
trap give_back EXIT
cat >"$root$python" <<END
#!/bin/sh
exec $native/python/$libraries/ld-linux-x86-64.so.2 --library-path $native/python/$libraries --argv0 $python $native/python$python "\$@"
END
chmod 755 "$root$python"
"$@"
