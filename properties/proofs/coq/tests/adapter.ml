(* The packer of Packer.v, speaking the square protocol of docs/testing/other-packers.md. *)
open Extracted

let rec serve cells state =
  let in_cells length = Q.to_string (Q.mul length (Q.of_bigint cells)) in
  match String.split_on_char ' ' (read_line ()) with
  | exception End_of_file -> ()
  | [ "new"; side ] -> serve (Big_int_Z.big_int_of_string side) empty
  | [ "put"; side ] -> (
      match place (round_down cells) state (Q.div (Q.of_string side) (Q.of_bigint cells)) with
      | Some (placed, next) ->
          print_endline (in_cells placed.x_of ^ " " ^ in_cells placed.y_of);
          serve cells next
      | None ->
          print_endline "full";
          serve cells state)
  | _ -> failwith "expected `new SIDE` or `put SIDE`"

let () = serve Big_int_Z.unit_big_int empty
