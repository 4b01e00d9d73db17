//! What a run tells the page: its table, its sentences and its marks on the picture.
//!
//! Write a negative number with a plain hyphen, as `format!` does: the page sets real minus signs, and programs get
//! ASCII. Write subtraction as a spaced `−`.

pub mod text;

mod cost;
mod faults;
mod mark;
mod table;

pub use cost::Cost;
pub(crate) use faults::Faults;
pub use mark::{Mark, Shape, Style};
use serde::Serialize;
pub use table::{Cell, Column, Row, SideTable};

use crate::figure::Spot;

/// What holds for the whole run.
#[derive(Clone, Default, Serialize)]
pub struct Sheet {
    /// The constants, as they stand at the top of a worked answer.
    pub givens: Vec<Fact>,
    /// Sentences on this input, such as how its octant maps onto the first.
    pub remarks: Vec<String>,
    /// Sentences on classic failures that these settings really show.
    pub failures: Vec<String>,
    pub columns: Vec<Column>,
    pub code: Vec<CodeLine>,
    /// Shown at every step, besides the figure.
    pub marks: Vec<Mark>,
    pub plots: Vec<Plot>,
}

/// What holds at one step.
#[derive(Clone, Default, Serialize)]
pub struct Explanation {
    /// What happened and why, with the numbers put in.
    pub sentence: String,
    /// The tags of the pseudocode lines that ran.
    pub live: Vec<&'static str>,
    pub marks: Vec<Mark>,
    /// Data structures as they stand, such as the active edges. Keep them to what a person would read.
    pub tables: Vec<SideTable>,
    /// Counts so far, shown under the pane.
    pub counters: Vec<Fact>,
}

impl Explanation {
    pub fn new(sentence: String, live: &[&'static str], marks: Vec<Mark>) -> Self {
        Self { sentence, live: live.to_vec(), marks, ..Self::default() }
    }
}

#[derive(Clone, Serialize)]
pub struct Fact {
    pub label: String,
    pub value: String,
}

impl Fact {
    pub fn new(label: impl Into<String>, value: impl ToString) -> Self {
        Self { label: label.into(), value: value.to_string() }
    }
}

#[derive(Clone, Serialize)]
pub struct CodeLine {
    pub tag: String,
    pub text: String,
}

/// Reads pseudocode whose lines are `tag| text`. Lines may share a tag or have none; indentation after `| ` is kept.
pub fn code(listing: &str) -> Vec<CodeLine> {
    let line = |(tag, text): (&str, &str)| CodeLine { tag: tag.trim().into(), text: text.into() };
    listing.lines().filter_map(|text| text.split_once("| ")).map(line).collect()
}

#[derive(Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Plot {
    pub title: String,
    pub x_label: String,
    pub y_label: String,
    /// Whether x is the step number, so that the page can mark the current step.
    pub by_step: bool,
    /// At most a few hundred points each.
    pub series: Vec<Series>,
}

#[derive(Clone, Serialize)]
pub struct Series {
    pub name: String,
    pub points: Vec<Spot>,
}
