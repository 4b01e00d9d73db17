//! The seed fills against real recursion and the definition of a connected region.

mod support;

use std::collections::{BTreeSet, VecDeque};

use raster::seed::{Connect, Frontier, Leak, LeakSearch, PixelFill, Region, SpanFill, Surface, Tally, Target};
use raster::{Point, Rect, Stepper};
use support::{pixel_set, random_point};

const GRID: Rect = Rect::new(-5, -5, 5, 5);
const INK: u8 = 2;
const TARGETS: [Target; 2] = [Target::Flood, Target::Boundary { wall: 1 }];

/// The fills as textbooks print them.
struct Textbook {
    grid: Rect,
    digits: Vec<u8>,
    seed: Point,
    old: u8,
    target: Target,
    connect: Connect,
    order: Vec<Point>,
    tally: Tally,
}

impl Textbook {
    fn new(grid: Rect, digits: &[u8], seed: Point, target: Target, connect: Connect) -> Self {
        let old = if grid.contains(seed) { digits[grid.index(seed)] } else { 0 };
        Self { grid, digits: digits.to_vec(), seed, old, target, connect, order: Vec::new(), tally: Tally::default() }
    }

    fn random(random: &mut fastrand::Rng) -> Self {
        let palette: &[u8] = [&[0, 0, 1][..], &[0, 0, 0, 0, 0, 0, 1, 1, 2, 3]][random.usize(..2)];
        let digits: Vec<u8> = (0..GRID.area()).map(|_| palette[random.usize(..palette.len())]).collect();
        let connect = if random.bool() { Connect::Four } else { Connect::Eight };
        Self::new(GRID, &digits, random_point(random, 6), TARGETS[random.usize(..2)], connect)
    }

    fn region(&self) -> Region {
        Region::new(Surface::new(self.grid, self.digits.clone()), self.seed, self.target, INK, self.connect)
    }

    fn around(&self, at: Point) -> Vec<Point> {
        let offsets = [(1, 0), (0, 1), (0, -1), (-1, 0), (1, 1), (1, -1), (-1, 1), (-1, -1)];
        offsets.map(|offset| at + offset.into())[..if self.connect == Connect::Four { 4 } else { 8 }].to_vec()
    }

    fn try_pixel(&mut self, at: Point) -> bool {
        if !self.grid.contains(at) {
            return false;
        }
        self.tally.reads += 1;
        let digit = &mut self.digits[self.grid.index(at)];
        let is_open = *digit != INK && if self.target == Target::Flood { *digit == self.old } else { *digit != 1 };
        if is_open {
            *digit = INK;
            self.order.push(at);
            self.tally.filled += 1;
        }
        is_open
    }

    fn recurse(&mut self, at: Point, depth: u32) {
        if self.try_pixel(at) {
            self.tally.peak = self.tally.peak.max(depth);
            self.around(at).into_iter().for_each(|neighbour| self.recurse(neighbour, depth + 1));
        }
    }

    fn spread(&mut self) {
        let mut queue = VecDeque::from_iter(self.try_pixel(self.seed).then_some(self.seed));
        while let Some(&at) = queue.front() {
            self.tally.peak = self.tally.peak.max(queue.len() as u32);
            queue.pop_front();
            queue.extend(self.around(at).into_iter().filter(|&neighbour| self.try_pixel(neighbour)));
        }
    }

    fn by_spans(&mut self) {
        let mut stack = vec![self.seed];
        while let Some(&seed) = stack.last() {
            self.tally.peak = self.tally.peak.max(stack.len() as u32);
            stack.pop();
            if !self.try_pixel(seed) {
                continue;
            }
            let reach = i32::from(self.connect == Connect::Eight);
            let [left, right] = [-1, 1].map(|way| {
                let stop = (1..).map(|far| seed.x + way * far).find(|&x| !self.try_pixel(Point::new(x, seed.y)));
                stop.unwrap() - way + way * reach
            });
            for y in [seed.y + 1, seed.y - 1] {
                let mut was_open = false;
                for at in (left..=right).map(|x| Point::new(x, y)).filter(|&at| self.grid.contains(at)) {
                    self.tally.reads += 1;
                    let is_open = self.digits[self.grid.index(at)] == self.old;
                    stack.extend((is_open && !was_open).then_some(at));
                    was_open = is_open;
                }
            }
        }
    }
}

#[test]
fn the_stack_and_the_queue_match_the_textbook_in_order_reads_and_peak() {
    let mut random = fastrand::Rng::with_seed(1);
    for frontier in [Frontier::Stack, Frontier::Queue].repeat(300) {
        let mut book = Textbook::random(&mut random);
        let fill = PixelFill::new(book.region(), frontier);
        if frontier == Frontier::Stack {
            book.recurse(book.seed, 1)
        } else {
            book.spread()
        }
        assert_eq!(fill.clone().pixels(), book.order);
        assert!(fill.steps().last().is_none_or(|visit| visit.tally == book.tally));
    }
}

#[test]
fn a_search_that_pauses_after_every_pixel_fills_as_the_textbook_does() {
    let mut random = fastrand::Rng::with_seed(4);
    let mut pauses = 0;
    for _ in 0..200 {
        let mut book = Textbook::random(&mut random);
        let (mut fill, mut order, mut tally) =
            (PixelFill::new(book.region(), Frontier::Stack), Vec::<Point>::new(), None);
        while fill.fill_next(&mut order) {
            while tally.insert(fill.search(&mut order, 1)).is_none() {
                pauses += 1;
                assert!(!fill.is_finished());
            }
        }
        book.recurse(book.seed, 1);
        assert_eq!(order, book.order);
        assert!(fill.is_finished() && tally.flatten().is_none_or(|visit| visit.tally == book.tally));
    }
    assert!(pauses > 200);
}

#[test]
fn the_span_fill_matches_the_textbook_in_reads_and_peak_also_on_long_rows() {
    let mut random = fastrand::Rng::with_seed(2);
    let grid = Rect::new(-70, -3, 70, 3);
    for (rarity, connect) in [(3, Connect::Four), (3, Connect::Eight), (60, Connect::Four)].repeat(40) {
        let digits: Vec<u8> = (0..grid.area()).map(|_| u8::from(random.u8(..rarity) == 0)).collect();
        let mut book = Textbook::new(grid, &digits, random_point(&mut random, 3), Target::Flood, connect);
        let fill = SpanFill::new(book.region());
        book.by_spans();
        assert_eq!(pixel_set(fill.clone()), BTreeSet::from_iter(book.order));
        assert_eq!(fill.steps().last().unwrap().tally, book.tally);
    }
}

#[test]
fn all_fills_agree_where_there_is_only_background_and_wall() {
    let mut random = fastrand::Rng::with_seed(3);
    for connect in [Connect::Four, Connect::Eight].repeat(100) {
        let mut digits: Vec<u8> = (0..GRID.area()).map(|_| u8::from(random.u8(..5) < 2)).collect();
        let seed = random_point(&mut random, 5);
        digits[GRID.index(seed)] = 0;
        let mut book = Textbook::new(GRID, &digits, seed, Target::Flood, connect);
        book.spread();
        let expected = BTreeSet::from_iter(book.order);
        for region in TARGETS.map(|target| Textbook::new(GRID, &digits, seed, target, connect).region()) {
            assert_eq!(pixel_set(PixelFill::new(region.clone(), Frontier::Stack)), expected);
            assert_eq!(pixel_set(PixelFill::new(region.clone(), Frontier::Queue)), expected);
            assert_eq!(pixel_set(SpanFill::new(region)), expected);
        }
    }
}

#[test]
fn a_pocket_is_no_leak_but_a_way_to_the_edge_is() {
    let leak = |rows: &str| {
        let digits: Vec<u8> = rows.bytes().filter(u8::is_ascii_digit).map(|digit| digit - b'0').collect();
        let textbook = Textbook::new(Rect::new(0, 0, 3, 3), &digits, (1, 1).into(), Target::Flood, Connect::Eight);
        LeakSearch::new(textbook.region()).finish(9)
    };
    assert_eq!(leak("1111/1011/1101/1111"), None);
    assert_eq!(leak("1111/1011/1100/1111"), Some(Leak { extra: 2, gaps: vec![((1, 1).into(), (2, 2).into())] }));
}

#[test]
fn the_largest_region_completes() {
    let blank = Surface::blank(Rect::new(0, 0, 4095, 4095));
    let region = Region::new(blank, Point::new(0, 0), Target::Flood, INK, Connect::Four);
    // Every pixel reads its four neighbours, except across the four sides, and the seed is read first.
    let (area, reads) = (4096 * 4096, 1 + 4 * 4096 * 4096 - 4 * 4096);
    for frontier in [Frontier::Stack, Frontier::Queue] {
        let tally = PixelFill::new(region.clone(), frontier).steps().last().unwrap().tally;
        assert_eq!((tally.filled, tally.reads, tally.waiting), (area, reads, 0));
    }
    assert_eq!(SpanFill::new(region).steps().last().unwrap().tally.filled, area);
}
