name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test-and-lint:
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    container:
      image: debian:12
      # The mDNS tests make namespaces.
      options: --privileged
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd  # v6.0.2
        with:
          persist-credentials: false
      - name: Test and lint
        run: .ci/run

  trial:
    strategy:
      fail-fast: false
      matrix:
        name: [debian-12, debian-13, arm64, portable]
    name: ${{ matrix.name }}
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    container:
      image: debian:12
      # Clean roots need namespaces and mounts.
      options: --privileged
    steps:
      # Without git, the next step would download the files and not a repository.
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd  # v6.0.2
        with:
          persist-credentials: false
      - run: ./dev trial ${{ matrix.name }}
      - uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a  # v7.0.1
        with:
          name: ${{ matrix.name }}
          path: /var/cache/lidarscope-trial/shared/${{ matrix.name }}
          if-no-files-found: error

  windows-and-macos:
    strategy:
      fail-fast: false
      matrix:
        # Qt 6.8.3 does not link against the SDK of macOS 26.
        include:
          - {system: windows, runner: windows-2022, qt: win64_msvc2022_64}
          - {system: macos, runner: macos-15, qt: clang_64}
    name: ${{ matrix.system }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd  # v6.0.2
        with:
          persist-credentials: false
      - uses: jurplel/install-qt-action@b344308e4483fc892e0d27b3cd1b173ebdd95f06  # v4.5.0
        with:
          version: 6.8.3
          arch: ${{ matrix.qt }}
          modules: qt3d qtconnectivity qthttpserver qtserialport qtshadertools qtwebsockets
      - name: Get vcpkg and the tools
        run: |
          git clone https://github.com/microsoft/vcpkg "$RUNNER_TEMP/vcpkg"
          git -C "$RUNNER_TEMP/vcpkg" checkout "$(jq -j '."builtin-baseline"' packaging/vcpkg.json)"
          echo "CMAKE_PREFIX_PATH=$QT_ROOT_DIR" >>"$GITHUB_ENV"
          python -m pip install ninja==1.13.2 pillow==13.0.0
      - name: Get NSIS
        if: matrix.system == 'windows'
        run: choco install nsis --version=3.11 --allow-downgrade --yes --no-progress
      - name: Put MSVC on the path
        if: matrix.system == 'windows'
        uses: ilammy/msvc-dev-cmd@0b201ec74fa43914dc39ae48a89fd1d8cb592756  # v1.13.0

      - name: Build
        run: VCPKG_ROOT="$RUNNER_TEMP/vcpkg" ./dev build
      - name: Test
        run: VCPKG_ROOT="$RUNNER_TEMP/vcpkg" ./dev test
      - name: Import the signing credentials, if there are any
        if: matrix.system == 'macos' && startsWith(github.ref, 'refs/tags/')
        env:
          MACOS_CERTIFICATE: ${{ secrets.MACOS_CERTIFICATE }}
          MACOS_CERTIFICATE_PASSWORD: ${{ secrets.MACOS_CERTIFICATE_PASSWORD }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
          APPLE_APP_PASSWORD: ${{ secrets.APPLE_APP_PASSWORD }}
        run: packaging/macos/import-credentials >>"$GITHUB_ENV"
      - name: Package
        run: VCPKG_ROOT="$RUNNER_TEMP/vcpkg" ./dev package

      - name: Take Qt away, so that only the installer's copy can serve
        run: mv "$QT_ROOT_DIR" "$QT_ROOT_DIR.away"
      # These machines have no graphics card, so only the software renderer is tried.
      - name: Install, start and uninstall
        if: matrix.system == 'windows'
        shell: pwsh
        run: |
          $folder = "$env:ProgramFiles\Lidarscope"
          Start-Process -Wait (Get-Item build\packages\*.exe).FullName /S
          python packaging\trial\try_installed.py --pictures build\pictures --renderers software "$folder\bin"
          if ($LASTEXITCODE) { exit 1 }
          Start-Process -Wait "$folder\Uninstall.exe" /S
          if (Test-Path "$folder\bin") { throw "The uninstaller left files behind." }
      - name: Install and start
        if: matrix.system == 'macos'
        run: |
          hdiutil attach -mountpoint "$RUNNER_TEMP/image" build/packages/*.dmg
          ditto "$RUNNER_TEMP/image/Lidarscope.app" /Applications/Lidarscope.app
          python packaging/trial/try_installed.py --pictures build/pictures --renderers software \
            /Applications/Lidarscope.app/Contents/MacOS
      - uses: actions/upload-artifact@043fb46d1a93c77aae656e7c1c64a875d1fc6a0a  # v7.0.1
        with:
          name: ${{ matrix.system }}
          path: |
            build/packages
            build/pictures
          if-no-files-found: error
