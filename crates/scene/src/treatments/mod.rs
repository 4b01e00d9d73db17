//! Settings that change what many algorithms draw, such as a dash or a paint, each written once.

pub mod color;
pub mod fan;
pub mod stroke;

mod bundle;
mod paint;
mod samples;
mod schedule;

use std::rc::Rc;

use raster::Sink;

use crate::catalogue::Algorithm;
use crate::keys::{Key, Settings};
use crate::story::{Cost, Explanation, Row, Sheet};
use crate::task::Task;
use crate::{Pane, Refusal, Run, Setup};

/// Innermost first: each wraps the run that those before it made.
static TREATMENTS: &[&Treatment] = &[
    // Geometry: which pixels are lit.
    &crate::algorithms::clip::naive::TREATMENT,
    &stroke::STROKE_STYLE,
    &stroke::JOINS,
    &stroke::SMOOTH_DASH,
    &crate::algorithms::attributes::marker::ROOM,
    // Coverage: how much of each.
    &crate::algorithms::smooth::strip::ROOM,
    &samples::SUPERSAMPLING,
    // Colour.
    &paint::PAINTS,
    &color::COLORS,
    &bundle::BUNDLES,
    // Copies of the finished line.
    &fan::FANS,
];

type Wrap = fn(Box<dyn Run>, &Setup) -> Result<Box<dyn Run>, Refusal>;

pub struct Treatment {
    pub applies: fn(&Algorithm) -> bool,
    pub keys: &'static [&'static Key],
    /// How many pixels beyond the figure it may draw.
    pub reach: fn(&Settings) -> i32,
    /// Returns the run untouched where the settings ask for nothing. It checks the limits and is quick: long work
    /// belongs in [`Filter::prepare`].
    pub wrap: Wrap,
}

fn of(algorithm: &Algorithm) -> impl Iterator<Item = &'static Treatment> {
    TREATMENTS.iter().copied().filter(|treatment| (treatment.applies)(algorithm))
}

pub fn keys(algorithm: &Algorithm) -> impl Iterator<Item = &'static Key> {
    of(algorithm).flat_map(|treatment| treatment.keys.iter().copied())
}

pub fn reach(pane: &Pane) -> i32 {
    of(pane.algorithm).map(|treatment| (treatment.reach)(&pane.settings)).max().unwrap_or(0)
}

/// The algorithm's run inside all its treatments.
pub fn start(setup: &Setup) -> Result<Box<dyn Run>, Refusal> {
    of(setup.algorithm).try_fold((setup.algorithm.start)(setup)?, |run, treatment| (treatment.wrap)(run, setup))
}

/// Stands between a run and its sink. The steps and the table stay the inner run's.
pub trait Filter {
    /// Long work that has to come before the first step. A filter that has some prepares the inner run too.
    fn prepare<'a>(&'a mut self, inner: &'a mut dyn Run) -> Option<Task<'a>> {
        inner.prepare()
    }

    fn begin(&mut self, inner: &mut dyn Run, sink: &mut dyn Sink) {
        inner.begin(sink);
    }

    fn advance(&mut self, inner: &mut dyn Run, sink: &mut dyn Sink) -> bool {
        inner.advance(sink)
    }

    fn amend_sheet(&self, _sheet: &mut Sheet) {}

    fn amend_explanation(&self, _step: u32, _explanation: &mut Explanation) {}

    /// Arithmetic on top of the inner run's.
    fn cost(&self) -> Cost {
        Cost::default()
    }
}

pub fn filtered(inner: Box<dyn Run>, filter: impl Filter + 'static) -> Box<dyn Run> {
    Box::new(Filtered { inner, filter: Box::new(filter) })
}

struct Filtered {
    inner: Box<dyn Run>,
    filter: Box<dyn Filter>,
}

impl Run for Filtered {
    fn prepare(&mut self) -> Option<Task<'_>> {
        self.filter.prepare(&mut *self.inner)
    }

    fn begin(&mut self, sink: &mut dyn Sink) {
        self.filter.begin(&mut *self.inner, sink);
    }

    fn advance(&mut self, sink: &mut dyn Sink) -> bool {
        self.filter.advance(&mut *self.inner, sink)
    }

    fn linger(&mut self, sink: &mut dyn Sink) -> bool {
        self.inner.linger(sink)
    }

    fn backdrop(&self) -> Option<Rc<Vec<u8>>> {
        self.inner.backdrop()
    }

    fn expected_steps(&self) -> Option<u32> {
        self.inner.expected_steps()
    }

    fn sheet(&self) -> Sheet {
        let mut sheet = self.inner.sheet();
        self.filter.amend_sheet(&mut sheet);
        sheet
    }

    fn row(&mut self, step: u32) -> Row {
        self.inner.row(step)
    }

    fn explain(&mut self, step: u32) -> Explanation {
        let mut explanation = self.inner.explain(step);
        self.filter.amend_explanation(step, &mut explanation);
        explanation
    }

    fn cost(&self) -> Cost {
        let mut cost = self.inner.cost();
        cost += self.filter.cost();
        cost
    }
}
