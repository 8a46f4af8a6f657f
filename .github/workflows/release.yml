# Builds every package when a version is tagged, drafts a release of them, and publishes the browser-only editor.
# Started by hand, it drafts no release.
# It has been checked with actionlint, and has never run.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

env:
  NESTWRIGHT_CACHE: /tmp/nestwright

jobs:
  linux:
    name: Debian package and wheel
    strategy:
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm]
    runs-on: ${{ matrix.runner }}
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v4
      - run: make package demo
      - uses: actions/upload-artifact@v4
        with:
          name: package-${{ matrix.runner }}
          path: dist/*
          if-no-files-found: error

  cross:
    name: Windows, the site and the npm package
    runs-on: ubuntu-24.04
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends bzip2 ca-certificates curl git make
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
      - run: make windows site npm
      - uses: actions/upload-artifact@v4
        with:
          name: package-cross
          path: |
            build/nestwright-windows-x64.zip
            build/nestwright-*.tgz
          if-no-files-found: error
      - uses: actions/upload-pages-artifact@v3
        with:
          path: build/site
      # macOS has no apt to fetch these with. The LGPL also asks that they be offered with the packages.
      - run: tar -czf library-sources.tar.gz -C "$NESTWRIGHT_CACHE" sources
      - uses: actions/upload-artifact@v4
        with:
          name: package-sources
          path: library-sources.tar.gz

  macos:
    name: macOS
    needs: cross
    runs-on: macos-26
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - uses: actions/download-artifact@v4
        with:
          name: package-sources
      - run: mkdir -p "$NESTWRIGHT_CACHE" && tar -xzf library-sources.tar.gz -C "$NESTWRIGHT_CACHE"
      - run: npm --prefix web ci && npm --prefix web run build
      - run: cmake --preset from-source -DCMAKE_BUILD_RPATH=@loader_path -DCMAKE_LIBRARY_OUTPUT_DIRECTORY="$PWD/build/from-source/bin"
      - run: cmake --build build/from-source --target nestwright_cli notices
      - run: build/from-source/bin/nestwright nest examples/parts.csv --sheet 1500x750 --out out
      - run: |
          cp -R build/from-source/bin nestwright
          cp -R build/from-source/NOTICES.txt examples machines posts nestwright
          tar -czf nestwright-macos-arm64.tar.gz nestwright
      - uses: actions/upload-artifact@v4
        with:
          name: package-macos
          path: nestwright-macos-arm64.tar.gz

  release:
    name: Draft the release
    # The build for macOS has never been tried, so its failure does not hold back the other packages.
    if: ${{ !cancelled() && github.ref_type == 'tag' && needs.linux.result == 'success' && needs.cross.result == 'success' }}
    needs: [linux, cross, macos]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: package-*
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}

  pages:
    name: Publish the site
    needs: cross
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@v4
