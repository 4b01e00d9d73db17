//! `circle-sqrt`

use raster::curve::{SqrtCircle, SqrtStep, Symmetry};
use raster::{Point, Rect, Rounding};

use super::marks;
use super::notation::{Notation, places, plot_call};
use crate::algorithms::line::rounding::call;
use crate::catalogue::{Algorithm, Draws};
use crate::figure::Spot;
use crate::keys::common::{CENTER, RADIUS, ROUND};
use crate::keys::{Choice, Group, Kind, Param};
use crate::run::{Narrator, Replay, Turn};
use crate::story::text::{counted, decimal};
use crate::story::{Cell, Column, Cost, Explanation, Fact, Faults, Mark, Row, Sheet, Style, code};
use crate::{Refusal, Run, Setup};

pub static ALGORITHM: Algorithm = Algorithm {
    id: "circle-sqrt",
    name: "Square-root circle",
    summary: "Solves the circle's equation for y in each column, which is slow and leaves gaps where it is steep.",
    draws: Draws::Outline,
    example: "center=0,0&r=10",
    own_keys: &[&CENTER.key, &RADIUS.key, &SYMMETRY.key, &ROUND.key],
    figure: super::circle,
    start,
};

const SYMMETRIES: &[Choice] = &[
    Choice::new("2", "2-way: x from −r to r"),
    Choice::new("4", "4-way: x from 0 to r"),
    Choice::new("8", "8-way: x from 0 to y"),
];
static SYMMETRY: Param<Symmetry> = Param::new(Group::Main, "symmetry", "Symmetry", Kind::Choice(SYMMETRIES))
    .help("8-way symmetry computes only the part that is not steep, and so leaves no gaps.");

const COLUMN_COST: Cost = Cost { additions: 1, multiplications: 1, roundings: 1, roots: 1, trigonometry: 0 };

fn start(Setup { settings, .. }: &Setup) -> Result<Box<dyn Run>, Refusal> {
    let (notation, radius) = (Notation::new(settings), settings.get(&RADIUS));
    let (symmetry, rounding) = (settings.get(&SYMMETRY), settings.get(&ROUND));
    let circle = SqrtCircle::new(notation.center, radius, symmetry, rounding);
    let story = Story { notation, radius, symmetry, rounding, first: circle.at(), gaps: Faults::default() };
    Ok(Replay::boxed(circle, story))
}

struct Story {
    notation: Notation,
    radius: i32,
    symmetry: Symmetry,
    rounding: Rounding,
    first: Point,
    gaps: Faults,
}

/// The offsets of the rows that a step jumped over, in the outer of its two columns.
fn gap(SqrtStep { from, sample, .. }: &SqrtStep) -> Option<Rect> {
    let (low, high) = if from.y < sample.pixel.y { (*from, sample.pixel) } else { (sample.pixel, *from) };
    (high.y - low.y > 1).then(|| Rect::new(low.x, low.y + 1, low.x, high.y - 1))
}

impl Narrator for Story {
    type Stepper = SqrtCircle;

    fn sheet(&self) -> Sheet {
        let Self { notation, radius, symmetry, .. } = *self;
        let mut columns = vec![
            Column::new("x", "x"),
            Column::new("square", "r² − x²"),
            Column::new("y", "y = √(r² − x²)"),
            Column::new("pixel", "pixel"),
        ];
        columns.extend(notation.plotted_column());
        let (first, second) = if symmetry == Symmetry::Two { ("(−r, 0)", "−r + 1") } else { ("(0, r)", "1") };
        let stop = if symmetry == Symmetry::Eight { "root|   if x > y: stop" } else { "" };
        let (plot, root) = (plot_call(symmetry), call(self.rounding, "√(r² − x²)"));
        let code = code(&format!(
            "begin| (x, y) ← {first}
             begin| {plot}
             step | for x ← {second} to r
             root |   y ← {root}
             {stop}
             plot |   {plot}"
        ));
        let failure = format!(
            "Where the circle is steep, y changes by more than 1 between columns. That leaves {} in the computed \
                 part, and as many in each mirror image. 8-way symmetry avoids them.",
            counted(self.gaps.count, "gap")
        );
        let marks = marks::axes(notation.center, radius, radius, symmetry);
        let givens = vec![Fact::new("r", radius), Fact::new("r²", radius * radius)];
        let mut sheet = Sheet { givens, remarks: notation.remarks(), columns, code, marks, ..Sheet::default() };
        self.gaps.report(&mut sheet, failure);
        sheet
    }

    fn opening(&self) -> Explanation {
        let sentence = if self.radius == 0 {
            format!("The radius is 0, so the circle is the one pixel {}.", self.notation.center)
        } else {
            format!("Start at {}, which needs no square root.", self.notation.place(self.first))
        };
        Explanation::new(sentence, &["begin"], marks::chosen(self.notation.center, self.first, self.symmetry))
    }

    fn row(&self, Turn { step, .. }: &Turn<SqrtCircle>) -> Row {
        let (pixel, y) = (step.sample.pixel, step.sample.y);
        let mut cells = vec![
            pixel.x.into(),
            step.square.into(),
            Cell::decimal(y, places(step.sample, self.rounding, 3)),
            pixel.into(),
        ];
        cells.extend(self.notation.plotted_cell(pixel));
        Row::new(cells).decided_by(ROUND.key.name, step.sample.is_decided_by(self.rounding))
    }

    fn explain(&self, Turn { step, .. }: &Turn<SqrtCircle>) -> Explanation {
        let (center, pixel, y) = (self.notation.center, step.sample.pixel, step.sample.y);
        let mut sentence = format!(
            "At x = {}, y = √({} − {}) {} {}{}: plot {}.",
            pixel.x,
            self.radius * self.radius,
            pixel.x * pixel.x,
            if y == f64::from(pixel.y) { '=' } else { '≈' },
            decimal(y, places(step.sample, self.rounding, 3)),
            if y == f64::from(pixel.y) { String::new() } else { format!(", which rounds to {}", pixel.y) },
            self.notation.place(pixel)
        );
        if let Some(gap) = gap(step) {
            sentence += &format!(" That skips {}.", counted(gap.height() as u64, "row"));
        }
        let foot = Spot::from(center + Point::new(pixel.x, 0));
        let exact = Spot(foot.0, foot.1 + y);
        let mut marks = marks::chosen(center, pixel, self.symmetry);
        marks.extend([
            Mark::line(Style::Guide, center, exact).labelled("r"),
            Mark::line(Style::Active, foot, exact).labelled(format!("y = {}", decimal(y, 2))),
            Mark::dot(Style::Active, exact).named("exact point"),
        ]);
        Explanation::new(sentence, &["step", "root", "plot"], marks)
    }

    /// r², and with 8-way symmetry the column that ends the loop.
    fn setup_cost(&self) -> Cost {
        let mut cost = Cost::new(0, 1, 0);
        if self.symmetry == Symmetry::Eight && self.radius > 0 {
            cost += COLUMN_COST;
        }
        cost
    }

    fn cost(&self, _step: &SqrtStep) -> Cost {
        COLUMN_COST
    }

    fn observe(&mut self, step: &SqrtStep) {
        if let Some(Rect { min, max }) = gap(step) {
            let center = self.notation.center;
            self.gaps.add(Mark::cells(Style::Failure, Rect::spanning(center + min, center + max)).named("gap"));
        }
    }
}
