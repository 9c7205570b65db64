# Each of these breaks the proof. Those named unsound_ make pieces overlap or leave the container, and break that of `geometry`.
change(no_side_lane "plan.floor[1] <= at.right &&" "false &&")
change(strips_never_go_low "plan.upper_lead.admits(L{}, at.left[above] - end_of(at, lower))" "true")
change(mediums_take_the_shorter_half "plan.lower_lead.admits(L{}, end_of(at, lower) - end_of(at, upper))"
       "end_of(at, lower) <= end_of(at, upper)")
change(longer_lane_first "? half : half + 1" "? half + 1 : half")
change(unsound_side_lane_under_a_large_piece "plan.floor[1] <= at.right &&" "")
change(unsound_strip_upright_in_the_side_lane "{{L{}, y}, false}" "{{L{}, y}, true}")
change(unsound_columns_all_stand "column.x < plan.floor[1]" "false")
change(unsound_medium_takes_one_lane "at.left[half] = at.left[half + 1] =" "at.left[half] =")
change(unsound_large_over_the_side_lane "at.side_lane <= L{} &&" "")
change(unsound_neither_placed_nor_refused "{refuse<L>(Refusal::no_room_in_a_lane)}" "{}")
