//! Drawings over the pixels, in the pane's own coordinates.

use raster::{Point, Rect};
use serde::Serialize;

use crate::figure::Spot;

/// What a mark means. The page chooses colours and dashes, and lists the named marks in a legend.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Style {
    /// The true shape: a thin solid line.
    Ideal,
    /// A construction line: faint and dashed.
    Guide,
    /// A pixel that was considered: a dashed outline.
    Candidate,
    /// What this step lit: a bold outline. The page follows it, and shows it for a row under the pointer.
    Chosen,
    /// What is being tested, such as a midpoint, a scan line or an active edge.
    Active,
    /// The first of two opposites, such as inside or d₁: a solid line or a full dot.
    Inside,
    /// The second, such as outside or d₂: a dotted line or a hollow dot.
    Outside,
    /// A translucent area.
    Area,
    /// Where a classic failure shows.
    Failure,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Shape {
    Dot,
    /// The pixels from the first spot to the second, outlined as one block.
    Cells,
    Path,
    Arrow,
    Polygon,
    /// The first spot is the centre and the second holds the radii.
    Ellipse,
    /// Nothing but the label, centred on the spot.
    Text,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Mark {
    pub shape: Shape,
    pub style: Style,
    pub spots: Vec<Spot>,
    /// A few characters beside the mark.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub label: String,
    /// What the legend calls it.
    #[serde(skip_serializing_if = "str::is_empty")]
    pub name: &'static str,
}

impl Mark {
    fn new(shape: Shape, style: Style, spots: Vec<Spot>) -> Self {
        Self { shape, style, spots, label: String::new(), name: "" }
    }

    pub fn dot(style: Style, at: impl Into<Spot>) -> Self {
        Self::new(Shape::Dot, style, vec![at.into()])
    }

    pub fn cell(style: Style, pixel: Point) -> Self {
        Self::cells(style, Rect::spanning(pixel, pixel))
    }

    pub fn cells(style: Style, block: Rect) -> Self {
        Self::new(Shape::Cells, style, vec![block.min.into(), block.max.into()])
    }

    pub fn line(style: Style, from: impl Into<Spot>, to: impl Into<Spot>) -> Self {
        Self::path(style, vec![from.into(), to.into()])
    }

    pub fn arrow(style: Style, from: impl Into<Spot>, to: impl Into<Spot>) -> Self {
        Self::new(Shape::Arrow, style, vec![from.into(), to.into()])
    }

    pub fn path(style: Style, spots: Vec<Spot>) -> Self {
        Self::new(Shape::Path, style, spots)
    }

    pub fn polygon(style: Style, spots: Vec<Spot>) -> Self {
        Self::new(Shape::Polygon, style, spots)
    }

    pub fn ellipse(style: Style, center: impl Into<Spot>, rx: f64, ry: f64) -> Self {
        Self::new(Shape::Ellipse, style, vec![center.into(), Spot(rx, ry)])
    }

    pub fn text(style: Style, at: impl Into<Spot>, label: impl Into<String>) -> Self {
        Self::new(Shape::Text, style, vec![at.into()]).labelled(label)
    }

    /// The pixel, if this marks a single one as what the step lit.
    pub(crate) fn chosen_pixel(&self) -> Option<Point> {
        match (self.style, &self.shape, &self.spots[..]) {
            (Style::Chosen, Shape::Cells, [at, last]) if at == last => Some(Point::new(at.0 as i32, at.1 as i32)),
            _ => None,
        }
    }

    pub fn labelled(self, label: impl Into<String>) -> Self {
        Self { label: label.into(), ..self }
    }

    pub fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }
}
