# Builds, tests and packages Reslot for three systems. docs/guides/installing.md says what has been proven of this.
name: Packages

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: packages-${{ github.ref }}
  cancel-in-progress: true

jobs:
  linux:
    runs-on: ubuntu-24.04
    container: debian:12
    env:
      LANG: C.UTF-8
    steps:
      - name: Install Git
        run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git zstd
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/cache@v4
        with:
          path: |
            ~/.cache/ccache
            ~/.cache/reslot
          key: linux-${{ github.sha }}
          restore-keys: linux-
      - name: Build, lint and test
        run: git config --global --add safe.directory "$PWD" && .ci/run
      - name: Package
        run: ./run package
      - uses: actions/upload-artifact@v4
        with:
          name: reslot-linux
          path: |
            build/reslot_*.deb
            build/reslot-*.tar.xz
          if-no-files-found: error

  desktop:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {system: windows, runner: windows-2022, triplet: x64-windows}
          # Apple's library has std::jthread and std::stop_token only in recent versions of Xcode.
          - {system: macos, runner: macos-latest, triplet: arm64-osx-dynamic}
    name: ${{ matrix.system }}
    runs-on: ${{ matrix.runner }}
    env:
      VCPKG_BINARY_SOURCES: clear;files,${{ github.workspace }}/build-vcpkg,readwrite
    steps:
      - name: Keep the line ends of the samples
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: jurplel/install-qt-action@v4
        with:
          version: 6.8.3
          modules: qtcharts qtpdf
          cache: true
      - uses: actions/cache@v4
        with:
          path: build-vcpkg
          key: vcpkg-${{ matrix.triplet }}-${{ hashFiles('vcpkg.json') }}
      - if: matrix.system == 'windows'
        uses: ilammy/msvc-dev-cmd@v1
      - if: matrix.system == 'windows'
        run: choco install --no-progress nsis
      - if: matrix.system == 'macos'
        run: brew install zint
      - name: Fetch the typeface
        shell: bash
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          gh release download v3.19 --repo rsms/inter --pattern Inter-3.19.zip --dir build-inter
          cd build-inter && cmake -E tar xf Inter-3.19.zip
      - name: Configure
        shell: bash
        run: >
          cmake --preset release -DCMAKE_CXX_COMPILER=${{ matrix.system == 'windows' && 'cl' || 'clang++' }}
          --toolchain "$VCPKG_INSTALLATION_ROOT/scripts/buildsystems/vcpkg.cmake"
          -DVCPKG_TARGET_TRIPLET=${{ matrix.triplet }} "-DINTER_DIR=$PWD/build-inter/Inter Desktop"
      - name: Build
        run: cmake --build build --target all tests
      - name: Test
        run: ctest --test-dir build --output-on-failure --no-tests=error --parallel 3
      - name: Package
        run: cmake --build build --target package
      - uses: actions/upload-artifact@v4
        with:
          name: reslot-${{ matrix.system }}
          path: |
            build/reslot-*.exe
            build/reslot-*.zip
            build/reslot-*.dmg
          if-no-files-found: error
