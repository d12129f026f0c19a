# shellcheck shell=bash

has_apt() { command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; }

# An environment that was made for fluxlab, and not merely one that the shell starts in.
conda_has_libraries() { [[ -n ${CONDA_PREFIX-} && -d $CONDA_PREFIX/include/xtensor ]]; }

# Each Debian package's names for dnf, Homebrew and conda-forge. A dash stands where there is none.
# Left to itself, conda takes the newest xsimd, and then an xtensor so old that it names no xsimd version.
package_names='
g++                  gcc-c++                 libomp            c-compiler,cxx-compiler
cmake                cmake                   cmake             cmake
ninja-build          ninja-build             ninja             ninja
pkg-config           pkgconf-pkg-config      pkgconf           pkg-config
libxsimd-dev         xsimd-devel             xsimd             xsimd
libxtensor-dev       xtensor-devel           xtensor           "xtensor>=0.24"
libeigen3-dev        eigen3-devel            eigen             eigen
libfmt-dev           fmt-devel               fmt               fmt
libcli11-dev         cli11-devel             cli11             cli11
libtomlplusplus-dev  tomlplusplus-devel      tomlplusplus      tomlplusplus
nlohmann-json3-dev   json-devel              nlohmann-json     nlohmann_json
libhdf5-dev          hdf5-devel              hdf5              hdf5
libzip-dev           libzip-devel            libzip            libzip
libxxhash-dev        xxhash-devel            xxhash            xxhash
libboost-test-dev    boost-devel             boost             libboost-devel
libbenchmark-dev     google-benchmark-devel  google-benchmark  benchmark
fonts-dejavu-core    dejavu-sans-fonts       font-dejavu       fonts-conda-forge
gnuplot-nox          gnuplot                 gnuplot           gnuplot
python3-pytest       python3-pytest          -                 pytest
python3-h5py         python3-h5py            -                 h5py
python3-numpy        python3-numpy           -                 numpy
python3-dev          python3-devel           python            python
pybind11-dev         pybind11-devel          pybind11          pybind11
locales              glibc-locale-source     -                 -
'

# Prints one manager's command for the named Debian packages, and then those that it does not cover.
install_command() {
  local words=$1 column=$2 package row found names=() others=''
  for package in "${@:3}"; do
    found=-
    while read -ra row; do
      [[ ${row[0]-} != "$package" ]] || found=${row[column]}
    done <<<"$package_names"
    if [[ $found == - ]]; then others+=" $package"; else names+=("${found//,/ }"); fi
  done
  echo "  $words ${names[*]-}"
  [[ -z $others ]] || echo "    and the equivalents of Debian's$others"
}

conda_command() { install_command "conda install -c conda-forge" 3 "$@"; }

# Prints the command for each package manager that this system has, or for all if it has none.
suggest_packages() {
  local manager managers=''
  for manager in dnf brew conda; do
    if command -v "$manager" >/dev/null; then managers+=" $manager"; fi
  done
  [[ -z ${CONDA_PREFIX-} || $managers == *conda ]] || managers+=" conda"
  echo "If fluxlab's libraries are not installed yet:"
  for manager in ${managers:-dnf brew conda}; do
    case $manager in
      dnf) install_command "sudo dnf install" 1 "$@" ;;
      brew) install_command "brew install" 2 "$@" ;;
      conda) conda_command "$@" ;;
    esac
  done
} >&2

# Runs an apt command, again and again while another holds one of apt's locks. Its own time-out covers only one of them.
with_apt_lock() {
  local output waited=''
  until output=$("$@" 2>&1); do
    if [[ $output != *"Could not get lock"* ]]; then
      echo "$output"
      return 1
    fi
    [[ -n $waited ]] || echo "Waiting for another apt to finish (${output%%$'\n'*})"
    waited=yes
    sleep 2
  done
  [[ -z $output ]] || echo "$output"
} >&2

# Installs those of the named Debian packages that are missing. Elsewhere, lists them.
install_packages() {
  if ! has_apt; then
    echo "This needs the equivalents of Debian's $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing: ${missing[*]}" >&2
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "That needs root, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  local apt=("${as_root[@]}" env LC_ALL=C DEBIAN_FRONTEND=noninteractive apt-get)
  # One unreachable source need not stop the rest.
  with_apt_lock "${apt[@]}" update -qq || true
  with_apt_lock "${apt[@]}" install -y -qq --no-install-recommends "${missing[@]}"
}
