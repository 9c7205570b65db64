# The steps of `./run coq`. They work in the present folder, on a copy of the sources.
# shellcheck shell=bash
coq_sources=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

copy_coq_sources() {
  rm -f ./*.v ./*.vo
  cp "$coq_sources"/{*.v,_CoqProject,tests/Extraction.v,tests/adapter.ml} .
  coq_makefile -f _CoqProject -o Makefile
}

# compile_coq [FILE.vo...]
compile_coq() { make --no-print-directory --jobs "$(nproc)" "$@"; }

# only_standard_axioms FILE. It holds what `Print Assumptions` said, and the library's reals need these three.
only_standard_axioms() {
  local standard='ClassicalDedekindReals\.sig_(forall|not)_dec|FunctionalExtensionality\.functional_extensionality_dep'
  local others
  others=$(sed -E "/^( |Axioms:\$|\$)/d; /^($standard)( |\$)/d" "$1") || return
  [[ -z $others ]] || { printf 'The proof assumes more than the standard library does:\n%s\n' "$others" >&2 && return 1; }
}

show_theorem() {
  coqc -Q . Lanes Report.v && cat assumptions.out && only_standard_axioms assumptions.out
}

# compare_with_cpp BUILD
compare_with_cpp() {
  compile_coq Packer.vo && coqc -Q . Lanes Extraction.v && rm extracted.mli &&
    ocamlfind ocamlopt -w -a -package zarith -linkpkg extracted.ml adapter.ml -o adapter &&
    "$1/bin/compare_with_lanes" ./adapter
}
