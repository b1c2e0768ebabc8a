name: Test and build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2022, macos-14]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 21
          cache: maven
      - name: Install GTK and the packaging tools
        if: runner.os == 'Linux'
        run: sudo apt-get update -q && sudo apt-get install -qy libgtk-3-0t64 fakeroot
      - name: Test
        run: mvn --batch-mode --no-transfer-progress verify
      - name: Build the installer
        run: mvn --batch-mode --no-transfer-progress -Pinstaller -DskipTests package
      - uses: actions/upload-artifact@v4
        with:
          name: panta-${{ runner.os }}
          path: target/installer/*
          if-no-files-found: error
      - name: Keep the jar, which is the same for every system
        if: runner.os == 'Linux'
        uses: actions/upload-artifact@v4
        with:
          name: panta-jar
          path: target/panta.jar
          if-no-files-found: error
