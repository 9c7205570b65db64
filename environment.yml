# All that the build and `./run test` need, from conda-forge. docs/installing.md shows how to use it.
name: squarecheck
channels:
  - conda-forge
  - nodefaults
dependencies:
  - cxx-compiler
  - cmake
  - ninja
  - pkg-config
  - libboost-devel
  - cli11
  - fmt
  - nlohmann_json
  - pugixml
  - yaml
  - z3-solver
  - rapidcheck
  - gtest
