# The Debian packages that each job needs, and how to get them. `A|B` is met by either, and installs A.
# shellcheck shell=bash disable=SC2034
build_packages=(g++ cmake ninja-build 'pkg-config|pkgconf' 'libboost-dev|libboost1.81-dev' librapidcheck-dev
  libgtest-dev libcli11-dev nlohmann-json3-dev libfmt-dev libpugixml-dev libyaml-dev libz3-dev)
fuzz_packages=(clang 'libclang-rt-dev|libclang-rt-14-dev')
package_packages=(dpkg-dev file)
benchmark_packages=(libbenchmark-dev libgeos-dev libstb-dev time)
adapter_packages=(libstb-dev)
command -v npm >/dev/null || adapter_packages+=(nodejs npm)
coq_packages=(coq make libzarith-ocaml-dev)
system_test_packages=("${adapter_packages[@]}" "${coq_packages[@]}" chromium cvc5 openmpi-bin git man-db pre-commit doctest-dev)
command -v rustc >/dev/null || system_test_packages+=(rustc)
test_packages=(procps bsdutils)
lint_packages=(clang-format clang-tidy shellcheck git node-typescript)

is_installed() {
  local choices
  IFS='|' read -ra choices <<<"$1"
  [[ $(dpkg-query -W -f '${Status}\n' "${choices[@]}" 2>/dev/null) == *'ok installed'* ]]
}

# Whether the active conda environment has what environment.yml lists.
environment_suffices() {
  local file
  for file in bin/{cmake,ninja,pkg-config} include/{boost/version.hpp,CLI/CLI.hpp,fmt/format.h,nlohmann/json.hpp,pugixml.hpp,yaml.h,z3++.h,rapidcheck.h,gtest/gtest.h}; do
    [[ -n ${CONDA_PREFIX:-} && -e $CONDA_PREFIX/$file ]] || return 1
  done
}

suggest_environment() {
  echo 'All that is needed is also on conda-forge, without root. In the checkout, with micromamba, mamba or conda:'
  echo '  micromamba env create --file environment.yml'
  echo '  micromamba activate squarecheck'
} >&2

# Does nothing on a system without apt: there, CMake names what is missing.
install_missing() {
  command -v apt-get >/dev/null || return 0
  local package missing=() as_root=()
  for package in "$@"; do is_installed "$package" || missing+=("${package%%|*}"); done
  ((${#missing[@]} > 0)) || return 0
  echo "Installing the missing Debian packages: ${missing[*]}" >&2
  if ((EUID != 0)); then
    command -v sudo >/dev/null || { echo "That needs root: apt-get install ${missing[*]}" >&2 && suggest_environment && exit 2; }
    as_root=(sudo)
  fi
  {
    "${as_root[@]}" apt-get update -qq || true # One stale source need not stop the rest.
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
  } </dev/null >&2 || exit 2
}
