# Shared by the scripts: installing what is missing, and building. Messages go to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)

say() { echo "$(basename "$0"): $*" >&2; }

# quietly COMMAND... shows the end of the command's output, and only if it fails.
quietly() {
  local output
  output=$("$@" </dev/null 2>&1) && return
  tail -n 30 <<<"$output" >&2
  return 1
}

# Installs those of the given Debian packages that are missing. Without apt it is left to CMake, or
# to the tool itself, to say what is missing.
need_packages() {
  command -v apt-get >/dev/null || return 0
  local installed package missing=() sudo=()
  installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
  for package in "$@"; do
    grep -qxF "installed $package" <<<"$installed" || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  say "installing with apt: ${missing[*]}"
  ((EUID == 0)) || sudo=(sudo)
  # One broken source must not stop an installation that the others can serve.
  "${sudo[@]}" apt-get update -qq </dev/null &>/dev/null || true
  quietly "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends "${missing[@]}" && return
  say "these packages are missing, and could not be installed: ${missing[*]}"
  exit 1
}

# need_commands COMMAND... ends the script unless they are all there.
need_commands() {
  local name missing=()
  for name in "$@"; do command -v "$name" >/dev/null || missing+=("$name"); done
  ((${#missing[@]} > 0)) || return 0
  say "these programs are missing: ${missing[*]}; docs/install.md lists what the build needs"
  exit 1
}

need_build_packages() {
  need_packages g++ cmake ninja-build pkgconf ccache mold libz3-dev libcli11-dev libre2-dev \
    libgmp-dev libabsl-dev libfmt-dev nlohmann-json3-dev doctest-dev "$@"
  need_commands cmake ninja "${CXX:-c++}"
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

# configure FOLDER [-DNAME=VALUE...] leaves a folder that already has these settings as it is.
# BOBBIN_WERROR=ON or OFF in the environment is one more setting.
configure() {
  local folder=$1 settings=("${@:2}" ${BOBBIN_WERROR:+"-DBOBBIN_WERROR=$BOBBIN_WERROR"})
  if [[ -f $folder/build.ninja || -f $folder/Makefile ]]; then
    local setting cached differs=false
    cached=$(sed -E 's/^([^:=]+):[A-Z]+=/-D\1=/' "$folder/CMakeCache.txt")
    for setting in "${settings[@]}"; do grep -qxF -- "$setting" <<<"$cached" || differs=true; done
    $differs || return 0
  else
    settings+=(-G Ninja -DCMAKE_BUILD_TYPE=Release)
  fi
  say "configuring ${folder#"$root"/}/"
  cmake -S "$root" -B "$folder" "${settings[@]}" </dev/null >/dev/null
}

# Turns Ninja's line for each step into one for each tenth of the build. Other lines pass.
brief_progress() {
  local line tenths shown=-1
  while IFS= read -r line; do
    if [[ $line == *"Re-checking globbed directories"* || $line == *"no work to do"* ]]; then
      continue
    elif [[ $line =~ ^\[([0-9]+)/([0-9]+)\] ]]; then
      tenths=$((BASH_REMATCH[1] * 10 / BASH_REMATCH[2]))
      ((tenths == shown)) || say "building, step ${BASH_REMATCH[1]} of ${BASH_REMATCH[2]}"
      shown=$tenths
    else
      echo "$line" >&2
    fi
  done
}

# build FOLDER TARGET says nothing when there is nothing to do.
build() {
  # With a base folder, every checkout shares one cache.
  CCACHE_BASEDIR=${CCACHE_BASEDIR:-$root} NINJA_STATUS='[%f/%t] ' \
    cmake --build "$1" --target "$2" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" </dev/null |
    brief_progress
}

build_bobbin() {
  need_build_packages
  configure "$root/build"
  build "$root/build" bobbin
}
