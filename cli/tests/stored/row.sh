#!/bin/sh
# The packer of the stored runs of format 2. It fills one row, and wrongly starts it anew when a piece is freed.
while read -r word w h; do
  case $word in
    new) x=0 width=$w height=$h ;;
    free) x=0 ;;
    put) if [ $((x + w)) -gt "$width" ] || [ "$h" -gt "$height" ]; then echo full; else echo "$x" 0 && x=$((x + w)); fi ;;
  esac
done
