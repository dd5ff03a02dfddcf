name: build

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-22.04
    strategy:
      fail-fast: false
      matrix:
        java: [17, 25]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: "${{ matrix.java }}", cache: maven }
      - run: .ci/run

  package:
    needs: check
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-22.04, type: deb, console: Clearline/bin/clearline }
          - { os: windows-2022, type: msi, console: Clearline/clearline-cli.exe }
          - { os: macos-15, type: dmg, console: Clearline.app/Contents/app/clearline }
          - { os: macos-15-intel, type: dmg, console: Clearline.app/Contents/app/clearline }
    runs-on: ${{ matrix.os }}
    defaults:
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: maven }
      - run: packaging/build
      - name: Run the packaged commands
        run: target/package/${{ matrix.console }} compare ieee118 --out target/compared
      - name: Run the Windows launcher
        if: matrix.type == 'msi'
        shell: cmd
        run: clearline.cmd solve ieee118 --out target\solved
      - name: Install the deb and open the window
        if: matrix.type == 'deb'
        run: |
          sudo apt-get update -q
          sudo apt-get install -qy xvfb xdotool
          sudo packaging/smoke target/package/*.deb
      - uses: actions/upload-artifact@v4
        with:
          name: clearline-${{ matrix.os }}
          path: target/package/*.${{ matrix.type }}
          if-no-files-found: error
