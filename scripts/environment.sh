# Shared by the scripts: finds or installs QGIS, and makes a throwaway profile that holds this plugin.
# Sets ROOT, PYTHON, QGIS_PROCESS and SCRATCH.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
RUNTIME_PACKAGES=(qgis python3-qgis python3-gdal python3-numpy python3-scipy python3-matplotlib libopenblas0-pthread)

install_packages() {
    command -v apt-get >/dev/null && command -v dpkg-query >/dev/null || return 0
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    echo "Installing ${missing[*]}"
    # One broken third-party source must not stop the install.
    "${as_root[@]}" apt-get update -qq || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

find_qgis() {
    local candidate
    export QT_QPA_PLATFORM=offscreen
    # Debian 12's qgis_process wrapper is broken; the binary beside it works.
    for candidate in "${QGIS_PROCESS:-}" qgis_process.bin qgis_process qgis_process-qgis.bat qgis_process-qgis-ltr.bat \
        /Applications/QGIS*.app/Contents/MacOS/{bin/,}qgis_process ""; do
        QGIS_PROCESS=$(command -v "$candidate") && break
    done
    for candidate in "${QGIS_PYTHON:-}" /usr/bin/python3 python3 python-qgis.bat python-qgis-ltr.bat \
        /Applications/QGIS*.app/Contents/MacOS/{bin/python3,python} ""; do
        PYTHON=$(command -v "$candidate") && "$PYTHON" -c 'import qgis, osgeo, numpy, scipy' 2>/dev/null && break
        PYTHON=
    done
    if [[ -z $QGIS_PROCESS || -z $PYTHON ]]; then
        echo "Install QGIS 3.22 or later (https://qgis.org), with numpy and scipy in its Python." >&2
        echo "If it is installed, set QGIS_PROCESS to its qgis_process and QGIS_PYTHON to its Python." >&2
        exit 1
    fi
    export QGIS_PROCESS
}

make_profile() {
    SCRATCH=$(mktemp -d)
    trap 'rm -rf "$SCRATCH"' EXIT
    export QGIS_CUSTOM_CONFIG_PATH=$SCRATCH XDG_RUNTIME_DIR=$SCRATCH
    "$PYTHON" "$ROOT/scripts/qgis_profile.py" "$SCRATCH"
}
