#!/bin/sh
# The packer of the stored runs of format 3. It fills one row, and wrongly starts it anew when the sheet grows.
while read -r word w h; do
  case $word in
    new | grow) x=0 width=$w height=$h ;;
    clear) x=0 ;;
    put) if [ $((x + w)) -gt "$width" ] || [ "$h" -gt "$height" ]; then echo full; else echo "$x" 0 && x=$((x + w)); fi ;;
  esac
done
