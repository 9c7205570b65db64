//! An adapter to copy. Replace `Shelves` with your own allocator, and keep `serve`. It needs no crate:
//!
//!     rustc --edition 2021 -O adapter.rs
//!     squarecheck verify --exec ./adapter --pieces rectangles --can free,grow,clear,repack

use std::collections::BTreeMap;
use std::io::{self, BufRead, BufReader, BufWriter, Write};

#[derive(Clone, Copy, Default)]
struct Rect {
    x: u64,
    y: u64,
    width: u64,
    height: u64,
}

/// Stacks shelves, and fills each from the left. A freed slot is kept for a later piece.
#[derive(Default)]
struct Shelves {
    width: u64,
    height: u64,
    /// The part of each shelf that is in use.
    shelves: Vec<Rect>,
    freed: Vec<Rect>,
}

impl Shelves {
    /// The slot may be larger than the piece.
    fn allocate(&mut self, width: u64, height: u64) -> Option<Rect> {
        if let Some(index) = self.freed.iter().position(|slot| slot.width >= width && slot.height >= height) {
            return Some(self.freed.swap_remove(index));
        }
        let has_room = |shelf: &Rect| shelf.height >= height && shelf.width + width <= self.width;
        let index = self.shelves.iter().position(has_room).or_else(|| self.open_shelf(width, height))?;
        let shelf: &mut Rect = &mut self.shelves[index];
        shelf.width += width;
        Some(Rect { x: shelf.width - width, y: shelf.y, width, height: shelf.height })
    }

    fn open_shelf(&mut self, width: u64, height: u64) -> Option<usize> {
        let y: u64 = self.shelves.last().map_or(0, |shelf| shelf.y + shelf.height);
        if width > self.width || y + height > self.height {
            return None;
        }
        self.shelves.push(Rect { x: 0, y, width: 0, height });
        Some(self.shelves.len() - 1)
    }

    fn deallocate(&mut self, slot: Rect) {
        self.freed.push(slot);
    }

    fn grow(&mut self, width: u64, height: u64) {
        (self.width, self.height) = (width, height);
    }

    fn clear(&mut self) {
        self.shelves.clear();
        self.freed.clear();
    }
}

fn answer(output: &mut impl Write, slot: Option<Rect>) -> io::Result<()> {
    match slot {
        Some(slot) => writeln!(output, "{} {} size {} {}", slot.x, slot.y, slot.width, slot.height),
        None => writeln!(output, "full"),
    }
}

fn serve(mut input: BufReader<impl io::Read>, mut output: impl Write) -> io::Result<()> {
    let mut allocator: Shelves = Shelves::default();
    // The size and the slot of each piece in place, by its number. Refused pieces use up a number too.
    let mut in_place: BTreeMap<u64, (u64, u64, Rect)> = BTreeMap::new();
    let mut pieces: u64 = 0;
    let mut line: String = String::new();
    while input.read_line(&mut line)? > 0 {
        let mut words = line.split_whitespace();
        let word: &str = words.next().unwrap_or("");
        let mut number = || -> u64 { words.next().and_then(|text| text.parse().ok()).expect("a number is due") };
        match word {
            "new" => {
                allocator = Shelves { width: number(), height: number(), ..Shelves::default() };
                in_place.clear();
                pieces = 0;
            }
            "put" => {
                let (width, height): (u64, u64) = (number(), number());
                let slot: Option<Rect> = allocator.allocate(width, height);
                in_place.extend(slot.map(|slot| (pieces, (width, height, slot))));
                pieces += 1;
                answer(&mut output, slot)?;
            }
            "free" => allocator.deallocate(in_place.remove(&number()).expect("the piece is in place").2),
            "grow" => allocator.grow(number(), number()),
            "clear" => {
                allocator.clear();
                in_place.clear();
            }
            "repack" => {
                allocator.clear();
                for (piece, (width, height, _)) in std::mem::take(&mut in_place) {
                    let slot: Option<Rect> = allocator.allocate(width, height);
                    in_place.extend(slot.map(|slot| (piece, (width, height, slot))));
                    answer(&mut output, slot)?;
                }
            }
            _ => panic!("cannot answer {line:?}; check --can"),
        }
        line.clear();
        // Many lines may come at once. The answers must be out before the next read waits.
        if !input.buffer().contains(&b'\n') {
            output.flush()?;
        }
    }
    Ok(())
}

fn main() -> io::Result<()> {
    serve(BufReader::new(io::stdin().lock()), BufWriter::new(io::stdout().lock()))
}
