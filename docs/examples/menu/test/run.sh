#!/bin/sh
# Works the menu's buttons, and checks the screen after each step. Run it from the top of the tree.
# Further arguments go to lcdsim, such as: --junit menu.xml
here=$(dirname "$0")
exec make sim APP="$(dirname "$here")" PANEL=bo1602d ARGS="--run 3s \
    --expect $here/start.txt@450ms \
    --press 2@500ms  --press 2@700ms  --expect $here/wrapped.txt@900ms \
    --press 3@1000ms --press 3@1200ms --expect $here/scrolled.txt@1400ms \
    --press 3@1500ms                  --expect $here/scrolled.txt@1700ms \
    --press 2@1800ms                  --expect $here/alarm-on.txt@2s \
    --press 1@2100ms --press 1@2300ms --expect $here/wrapped.txt $*"
