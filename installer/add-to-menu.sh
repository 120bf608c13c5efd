#!/bin/sh
# Adds this copy of KisoCalc to the user's application menu, and makes it open .kiso files.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
mkdir -p "$data/applications" "$data/mime/packages"
# A desktop entry escapes these inside quotes, and then the backslash once more.
program=$(printf '%s' "$here/kisocalc" | sed -e 's/["`$\\]/\\&/g' -e 's/\\/\\\\/g' -e 's/%/%%/g')
{
  grep -v -e '^Exec=' -e '^Icon=' "$here/kisocalc.desktop"
  printf 'Exec="%s" %%f\nIcon=%s\n' "$program" "$here/kisocalc.png"
} > "$data/applications/kisocalc.desktop"
cp "$here/kisocalc-mime.xml" "$data/mime/packages/"
update-mime-database "$data/mime" 2>/dev/null || true
update-desktop-database "$data/applications" 2>/dev/null || true
echo "$data/applications/kisocalc.desktop"
