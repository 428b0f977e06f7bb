# Shared by the scripts: installing what is missing, and building. Messages go to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)

say() { echo "$(basename "$0"): $*" >&2; }

# Installs those of the given Debian packages that are missing.
need_packages() {
  if ! command -v apt-get >/dev/null; then
    say "this system has no apt, so it must already have the equivalents of: $*"
    return
  fi
  local installed package missing=() sudo=()
  installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
  for package in "$@"; do
    grep -qxF "installed $package" <<<"$installed" || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  say "installing with apt: ${missing[*]}"
  ((EUID == 0)) || sudo=(sudo)
  {
    # One broken source must not stop an installation that the others can serve.
    "${sudo[@]}" apt-get update -qq || true
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get install -qq -y --no-install-recommends "${missing[@]}"
  } </dev/null >&2
}

need_build_packages() {
  need_packages g++ cmake ninja-build pkgconf ccache mold libz3-dev libcli11-dev libre2-dev \
    libgmp-dev libabsl-dev libfmt-dev doctest-dev "$@"
}

# need_venv NAME REQUIREMENTS makes .tools/NAME, anew whenever the requirements change.
need_venv() {
  local venv=$root/.tools/$1 requirements=$2
  if cmp -s "$requirements" "$venv/requirements.txt" && [[ -x $venv/bin/python ]]; then return; fi
  need_packages python3-venv
  say "installing ${requirements#"$root"/} into .tools/$1"
  python3 -m venv --clear "$venv"
  "$venv/bin/pip" install -q --disable-pip-version-check -r "$requirements" </dev/null >&2
  cp "$requirements" "$venv/requirements.txt"
}

# configure FOLDER [CMAKE_OPTION...] leaves a folder that is already configured as it is.
configure() {
  local folder=$1
  shift
  [[ -f $folder/build.ninja || -f $folder/Makefile ]] && return
  say "configuring ${folder#"$root"/}/"
  cmake -S "$root" -B "$folder" -G Ninja -DCMAKE_BUILD_TYPE=Release "$@" </dev/null >/dev/null
}

# build FOLDER TARGET says nothing when there is nothing to do.
build() {
  # With a base folder, every checkout shares one cache.
  CCACHE_BASEDIR=${CCACHE_BASEDIR:-$root} \
    cmake --build "$1" --target "$2" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" </dev/null |
    sed -u -e '/Re-checking globbed directories/d' -e '/no work to do/d' >&2
}

build_bobbin() {
  need_build_packages
  configure "$root/build"
  build "$root/build" bobbin
}
