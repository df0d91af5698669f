#!/usr/bin/env bash
# The programs that the tests judge our files by. calcbook itself needs none of them.
# For Debian and Ubuntu. veraPDF comes from conda-forge, so micromamba must be on PATH.
set -euo pipefail
tools="$(cd "$(dirname "$0")/.." && pwd)/build/tools"
has() { command -v "$1" >/dev/null; }

packages=()
has chromium || packages+=(chromium)
has mutool || packages+=(mupdf-tools)
has pdfsig || packages+=(poppler-utils)
has qpdf || packages+=(qpdf)
has certutil || packages+=(libnss3-tools)
has npm || packages+=(nodejs npm)
[ -f /usr/share/i18n/locales/zh_CN ] || packages+=(locales)
if [ ${#packages[@]} -gt 0 ]; then
    as_root=(env DEBIAN_FRONTEND=noninteractive)
    [ "$(id -u)" = 0 ] || as_root=(sudo -n "${as_root[@]}")
    "${as_root[@]}" apt-get update
    "${as_root[@]}" apt-get install -y --no-install-recommends "${packages[@]}"
fi

mkdir -p "$tools"
# The last pdf.js that runs on Node 20.
[ -d "$tools/node_modules/pdfjs-dist" ] || npm install --prefix "$tools" --silent pdfjs-dist@5.6.205
has verapdf || [ -x "$tools/verapdf/bin/verapdf" ] ||
    micromamba create --yes --quiet --prefix "$tools/verapdf" --channel conda-forge verapdf=1.31
