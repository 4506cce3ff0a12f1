#!/usr/bin/env bash
# Installs the plug-in from the update site that mvn verify built into a real Eclipse, and uses it.
set -euo pipefail

packages=(xvfb xauth libgtk-3-0 fonts-dejavu-core)
if ! command -v xvfb-run >/dev/null || ! command -v xauth >/dev/null || ! command -v fc-list >/dev/null ||
  [ -z "$(fc-list DejaVuSans)" ] || ! /sbin/ldconfig -p | grep -F libgtk-3.so.0 >/dev/null; then
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes --no-install-recommends "${packages[@]}"
fi

bash dsl.transitplan.ui/workbench/create.sh
bash dsl.transitplan.ui/workbench/test.sh
