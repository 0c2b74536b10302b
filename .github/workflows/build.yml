name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  RUSTUP_TOOLCHAIN: "1.95.0"

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      # The tests compare stored samples and generated pages byte for byte.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v5
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --component clippy,rustfmt
      - uses: Swatinem/rust-cache@v2
      - if: runner.os == 'Linux'
        run: .ci/run
      - if: runner.os != 'Linux'
        run: |
          cargo clippy --locked --all-targets -- -D warnings
          cargo test --locked

  # In Debian 12, so that the program runs wherever glibc is 2.36 or later.
  linux-and-windows:
    if: github.ref_type == 'tag' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    container: rust:1.95.0-bookworm
    env:
      CUTLINE_HOMEPAGE: ${{ github.server_url }}/${{ github.repository }}
      CUTLINE_MAINTAINER: ${{ vars.CUTLINE_MAINTAINER }}
    steps:
      - uses: actions/checkout@v5
      - run: |
          git config --global --add safe.directory "$PWD"
          apt-get update
          apt-get install -y --no-install-recommends python3 dpkg-dev lintian appstream gcc-mingw-w64-x86-64 nsis
          rustup target add x86_64-pc-windows-gnu
      - run: packaging/linux/build
      - run: packaging/windows/build
      - name: Install the package, caption a picture, and remove it
        run: |
          lintian target/dist/*.deb
          apt-get install -y --no-install-recommends ./target/dist/*.deb
          appstreamcli validate --no-net /usr/share/metainfo/org.cutline.Cutline.metainfo.xml
          cutline demo /tmp/pictures
          cutline set /tmp/pictures --set headline=Installed
          apt-get purge -y cutline
      - uses: actions/upload-artifact@v5
        with:
          name: linux-and-windows
          path: target/dist/*

  try-on-windows:
    needs: linux-and-windows
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v5
        with:
          name: linux-and-windows
      - name: Install, caption a picture, and uninstall
        shell: pwsh
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          $folder = "$env:LOCALAPPDATA\Programs\Cutline"
          Start-Process -Wait (Resolve-Path *-setup.exe) /S
          Copy-Item assets\icon\cutline-256.png 'Tromsø 写真.png'
          & "$folder\cutline.exe" set 'Tromsø 写真.png' --set headline=Installed
          if (-not (& "$folder\cutline.exe" show 'Tromsø 写真.png' | Select-String Installed)) { throw 'Not saved' }
          Start-Process -Wait "$folder\uninstall.exe" /S
          if (Test-Path "$folder\cutline.exe") { throw 'Not uninstalled' }
          if (-not (Test-Path "$env:APPDATA\Cutline\data\journal")) { throw 'The journal is gone' }

  macos:
    if: github.ref_type == 'tag' || github.event_name == 'workflow_dispatch'
    runs-on: macos-latest
    env:
      MACOS_SIGNING_IDENTITY: ${{ secrets.MACOS_SIGNING_IDENTITY }}
    steps:
      - uses: actions/checkout@v5
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --target aarch64-apple-darwin,x86_64-apple-darwin
      - name: Put the certificate in a keychain
        if: env.MACOS_SIGNING_IDENTITY != ''
        env:
          CERTIFICATE: ${{ secrets.MACOS_CERTIFICATE }}
          CERTIFICATE_PASSWORD: ${{ secrets.MACOS_CERTIFICATE_PASSWORD }}
        run: |
          keychain=$RUNNER_TEMP/signing.keychain-db
          password=$(uuidgen)
          base64 --decode <<<"$CERTIFICATE" >"$RUNNER_TEMP/certificate.p12"
          security create-keychain -p "$password" "$keychain"
          security set-keychain-settings -lut 21600 "$keychain"
          security unlock-keychain -p "$password" "$keychain"
          security import "$RUNNER_TEMP/certificate.p12" -k "$keychain" -P "$CERTIFICATE_PASSWORD" -T /usr/bin/codesign
          security set-key-partition-list -S apple-tool:,apple: -k "$password" "$keychain" >/dev/null
          security list-keychains -d user -s "$keychain"
          rm "$RUNNER_TEMP/certificate.p12"
      - run: packaging/macos/build
        env:
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
          APPLE_APP_PASSWORD: ${{ secrets.APPLE_APP_PASSWORD }}
      - uses: actions/upload-artifact@v5
        with:
          name: macos
          path: target/dist/*

  release:
    if: github.ref_type == 'tag'
    needs: [test, try-on-windows, macos]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          merge-multiple: true
      - env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          [ -f "cutline-${GITHUB_REF_NAME#v}-macos.dmg" ] || { echo "The tag is not v and Cargo.toml's version"; exit 1; }
          sha256sum cutline* >SHA256SUMS
          gh release view "$GITHUB_REF_NAME" >/dev/null || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload --clobber "$GITHUB_REF_NAME" cutline* SHA256SUMS
