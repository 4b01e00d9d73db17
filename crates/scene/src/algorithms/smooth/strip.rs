//! What `line-area` and `line-weighted` share: a strip, told one column at a time.

use raster::order::{point_key, sorted};
use raster::smooth::{Sampling, Slice, Strip, StripLine, Work};
use raster::{Discard, Point, Position};

use super::words::{axes, deltas, direction_remarks, given, label, lane, measured, tidy};
use super::{area, weighted};
use crate::figure::Spot;
use crate::keys::common::{ORDER, REAL_FROM, REAL_TO, SCALE};
use crate::keys::{Group, Kind, Param, Settings};
use crate::run::{Narrator, Replay, Turn};
use crate::story::text::{counted, decimal};
use crate::story::{Cell, Column, Cost, Explanation, Mark, Row, Sheet, SideTable, Style, code};
use crate::treatments::Treatment;
use crate::{Refusal, Run, Setup};

const WIDEST: f64 = 100.0;

pub static WIDTH: Param<f64> = Param::new(Group::Main, "width", "Width", Kind::Real { min: 0.1, max: WIDEST })
    .default("1")
    .help("Centred on the line. Width 1 is one pixel at any resolution.");

/// Changes no pixel. It makes a fitted grid hold the whole strip.
pub static ROOM: Treatment = Treatment {
    applies: |algorithm| [area::ALGORITHM.id, weighted::ALGORITHM.id].contains(&algorithm.id),
    keys: &[],
    reach: |settings| (settings.get(&WIDTH) / 2.0) as i32,
    wrap: |run, _| Ok(run),
};

/// The most pixels of one step that are listed in a table cell, and labelled in the picture.
const LISTED: usize = 6;
const LABELLED: usize = 24;

/// In the pane's own pixels. As for any line, width 1 is one pixel at every resolution.
pub fn width(settings: &Settings) -> f64 {
    let width = settings.find(&WIDTH).filter(|&width| width != 1.0);
    width.map_or(1.0, |width| width * f64::from(settings.find(&SCALE).unwrap_or(1)))
}

pub fn start(Setup { settings, window, .. }: &Setup, sampling: Sampling) -> Result<Box<dyn Run>, Refusal> {
    let width = width(settings);
    if width > WIDEST {
        let (scale, pixels) = (settings.get(&SCALE), decimal(width, 2));
        return Err(format!("With scale={scale} this strip is {pixels} pixels wide, past the limit of 100."));
    }
    let (from, to) = (settings.get(&REAL_FROM), settings.get(&REAL_TO));
    let line = StripLine::new(from, to, settings.get(&ORDER), width, sampling, *window);
    Ok(Replay::boxed(line.clone(), Story { first: line.slice(&mut Discard), line, sampling, from }))
}

pub fn locate(strip: &Strip, along: f64, across: f64) -> Spot {
    let [x, y] = strip.locate([along, across]);
    Spot(x, y)
}

/// The corners of a block of the strip's own frame.
pub fn block(strip: &Strip, [first, last]: [f64; 2], [low, high]: [f64; 2]) -> Vec<Spot> {
    [(first, low), (last, low), (last, high), (first, high)].map(|(along, across)| locate(strip, along, across)).into()
}

struct Story {
    line: StripLine,
    first: Slice,
    sampling: Sampling,
    from: Position,
}

impl Story {
    fn tell(&self, slice: &Slice, tag: &'static str) -> Explanation {
        let (strip, lane) = (&self.line.strip, lane(&self.line.columns));
        let pixels: Vec<(Point, f64)> = self.line.covered(slice).collect();
        let column_of = |pixel: Point| if self.line.columns.steep { pixel.y } else { pixel.x };
        let juts_out = pixels.iter().any(|&(pixel, _)| column_of(pixel) != slice.column);
        let beyond = if juts_out { " and beyond the end" } else { "" };
        let place = format!("In the {lane} {} = {}{beyond}", axes(&self.line.columns).0, slice.column);
        // A pixel that is partly covered shows the method best.
        let interest = |&&(_, coverage): &&(Point, f64)| if coverage > 0.999 { 0 } else { (coverage * 1e6) as u32 + 1 };
        let Some(&(focus, coverage)) = pixels.iter().max_by_key(interest) else {
            return Explanation::new(format!("{place}, the strip covers no pixel."), &[tag, "each"], Vec::new());
        };

        let mut shown = sorted(&pixels, |(pixel, _)| (pixel.x.abs_diff(focus.x) + pixel.y.abs_diff(focus.y)).into());
        shown.truncate(LABELLED);
        let (detail, mut marks) = match self.sampling {
            Sampling::Area => area::show(strip, &shown),
            Sampling::Weighted(filter) => weighted::show(strip, filter, focus, coverage),
        };
        marks.extend(shown.iter().map(|&(pixel, coverage)| {
            Mark::cell(Style::Chosen, pixel).labelled(label(coverage)).named("lit, with its coverage")
        }));
        let (count, sum) = (counted(pixels.len() as u64, "pixel"), measured(total(&pixels)));
        let sentence = format!("{place}, the coverage of {count} sums to {sum}. {detail}");
        let mut explanation = Explanation::new(tidy(sentence), &[tag, "each", "cover", "plot"], marks);
        let shown = sorted(&shown, |&(pixel, _)| point_key(pixel));
        let row = |&(pixel, coverage): &(Point, f64)| {
            vec![pixel.to_string(), measured(strip.distance(pixel)), measured(coverage)]
        };
        explanation.tables.push(SideTable {
            title: format!("This {lane}"),
            columns: ["pixel", "distance", "coverage"].map(String::from).into(),
            rows: shown.iter().map(row).collect(),
            live: shown.iter().position(|&(pixel, _)| pixel == focus).into_iter().collect(),
            omitted: pixels.len() - shown.len(),
        });
        explanation
    }
}

fn total(pixels: &[(Point, f64)]) -> f64 {
    pixels.iter().map(|&(_, coverage)| coverage).sum()
}

fn cost(Work { additions, multiplications, roundings, roots }: Work) -> Cost {
    Cost { roots, ..Cost::new(additions, multiplications, roundings) }
}

impl Narrator for Story {
    type Stepper = StripLine;

    fn sheet(&self) -> Sheet {
        let StripLine { strip, columns, .. } = &self.line;
        let ((x, y), lane) = (axes(columns), lane(columns));
        let mut givens = deltas(columns);
        givens.extend([given("length", strip.length), given("width", strip.width)]);
        let mut sheet = Sheet {
            givens,
            remarks: direction_remarks(columns, self.from),
            columns: vec![
                Column::new("k", "k"),
                Column::new("column", x),
                Column::new("pixels", "pixels"),
                Column::new("coverages", "coverages"),
                Column::new("sum", "sum"),
            ],
            ..Sheet::default()
        };
        let [prepare, first, second] = match self.sampling {
            Sampling::Area => area::describe(strip, &mut sheet),
            Sampling::Weighted(filter) => weighted::describe(strip, filter, &mut sheet),
        };
        sheet.code = code(&format!(
            "begin| {prepare}
             step | for each {lane} {x}, from end to end
             each |   for each {y} within reach of the strip
             cover|     {first}
             cover|     {second}
             plot |     if c > 0, plot(x, y) with coverage c"
        ));
        sheet
    }

    fn opening(&self) -> Explanation {
        self.tell(&self.first, "begin")
    }

    fn row(&self, Turn { k, step, .. }: &Turn<StripLine>) -> Row {
        let pixels: Vec<(Point, f64)> = self.line.covered(step).collect();
        let text =
            |&(_, coverage): &(Point, f64)| if coverage < 0.0005 { "<0.001".into() } else { decimal(coverage, 3) };
        let mut coverages: Vec<String> = pixels.iter().map(text).collect();
        if coverages.len() > LISTED {
            coverages.splice(LISTED / 2..coverages.len() - LISTED / 2, ["…".into()]);
        }
        let range = match pixels.as_slice() {
            [] => "none".into(),
            [(only, _)] => only.to_string(),
            [(first, _), .., (last, _)] => format!("{first} to {last}"),
        };
        let sum = Cell::decimal(total(&pixels), 3);
        Row::new(vec![(k + 1).into(), step.column.into(), range.into(), coverages.join(", ").into(), sum])
    }

    fn explain(&self, turn: &Turn<StripLine>) -> Explanation {
        self.tell(&turn.step, "step")
    }

    /// Δx, Δy, the length, the unit direction, the slope and the reach; then the first column.
    fn setup_cost(&self) -> Cost {
        let mut setup = Cost { roots: 1, ..Cost::new(4, 7, 2) };
        setup += cost(self.first.work);
        setup
    }

    fn cost(&self, step: &Slice) -> Cost {
        cost(step.work)
    }

    /// A step of a wide strip is slow, and a copy of the stepper is small.
    fn checkpoint_every(&self) -> u32 {
        16
    }

    fn expected_steps(&self) -> Option<u32> {
        Some(self.line.columns.step_count())
    }
}
