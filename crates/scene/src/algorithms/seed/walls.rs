//! The picture that a seed fill starts from: outlines, with a painting over them.

use raster::curve::MidpointCircle;
use raster::line::{Bresenham, Order, Rules};
use raster::seed::Surface;
use raster::{Ink, Point, Rect, Sink, Stepper};

use super::{BITMAP, CENTER, OUTLINE, RADIUS, WALL};
use crate::figure::{Figure, Spot};
use crate::keys::Settings;
use crate::task::{self, Task};

/// Edges between pauses.
const EDGES: usize = 512;

fn contours(settings: &Settings) -> Vec<Vec<Point>> {
    settings.get(&OUTLINE).unwrap_or_default()
}

fn circle(settings: &Settings) -> Option<(Point, i32)> {
    settings.get(&CENTER).zip(settings.get(&RADIUS))
}

pub fn figure(settings: &Settings) -> Figure {
    match (Figure::polygon(&contours(settings)), circle(settings)) {
        (Figure::Polygon(mut contours), circle) if !contours.is_empty() => {
            if let Some((center, radius)) = circle {
                let on_circle = |degrees| Spot::from(center).on_ellipse(radius.into(), radius.into(), degrees);
                contours.push((0..120).map(|part| on_circle(f64::from(3 * part))).collect());
            }
            Figure::Polygon(contours)
        }
        (_, Some((center, radius))) => Figure::Ellipse { center: center.into(), rx: radius.into(), ry: radius.into() },
        _ => settings.get(&BITMAP).map_or(Figure::Points(Vec::new()), |bitmap| Figure::Bitmap(bitmap.bounds())),
    }
}

/// The polygon's and the circle's pixels within `block`.
pub fn outlines(settings: &Settings, block: Rect) -> Task<'_, Surface> {
    Box::pin(async move {
        let mut surface = Surface::blank(block);
        surface.set_ink(Ink::Palette(settings.get(&WALL) as u8));
        for contour in contours(settings) {
            for (index, &from) in contour.iter().enumerate() {
                let to = contour[(index + 1) % contour.len()];
                if Rect::spanning(from, to).intersection(block).area() > 0 {
                    let line = Bresenham::new(from, to, Rules { order: Order::Sorted, ..Rules::default() });
                    line.clipped(block).draw(&mut surface);
                }
                task::pause_every(EDGES, index + 1).await;
            }
        }
        if let Some((center, radius)) = circle(settings) {
            MidpointCircle::new(center, radius).draw(&mut surface);
        }
        Ok(surface)
    })
}

/// The digits of `block`, row by row from the smallest y.
pub fn digits(settings: &Settings, block: Rect) -> Task<'_, Vec<u8>> {
    Box::pin(async move {
        let mut surface = outlines(settings, block).await?;
        if let Some(bitmap) = settings.get(&BITMAP) {
            bitmap.draw(&mut surface);
        }
        Ok(surface.into_digits())
    })
}

/// About how many pixels it takes to draw the polygon's outline, seen or not.
pub fn outline_length(settings: &Settings) -> u64 {
    let length = |contour: &Vec<Point>| -> u64 {
        let sides = contour.iter().zip(contour.iter().cycle().skip(1));
        sides.map(|(from, to)| u64::from(from.x.abs_diff(to.x).max(from.y.abs_diff(to.y)))).sum()
    };
    contours(settings).iter().map(length).sum()
}
