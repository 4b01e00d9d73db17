//! Painting on the bitmap of the seed fills.

use raster::line::{Bresenham, Order, Rules};
use raster::{Point, Rect, Stepper};

use crate::algorithms::seed::{BITMAP, CENTER, OUTLINE, RADIUS, walls};
use crate::bitmap::Bitmap;
use crate::catalogue::Draws;
use crate::keys::{Settings, view};
use crate::limits::COORDINATE;
use crate::{Refusal, Scene, grid, link, task};

/// Paints Bresenham's line in every pane that has a seed fill. Digit 0 erases.
///
/// What lies outside the grid is left out, and the grid stays where it is: the link gets a `grid` if it must.
pub fn paint(scene: &Scene, from: Point, to: Point, digit: u8) -> Result<Scene, Refusal> {
    let reach = Rect::new(-COORDINATE, -COORDINATE, COORDINATE, COORDINATE);
    if digit > 9 {
        return Err(format!("The brush takes a palette digit from 0 to 9, and {digit} is not one."));
    } else if !reach.contains(from) || !reach.contains(to) {
        return Err("This stroke is past the limit of ±32,767.".into());
    } else if scene.panes.iter().all(|pane| pane.algorithm.draws != Draws::Region) {
        return Err("Only a seed fill has a bitmap to paint on.".into());
    }
    let grid = grid::layout(scene)?.grid.intersection(reach);
    let mut stroke = Bresenham::new(from, to, Rules { order: Order::Sorted, ..Rules::default() }).pixels();
    stroke.retain(|&at| grid.contains(at));

    let mut painted = scene.clone();
    for pane in painted.panes.iter_mut().filter(|pane| pane.algorithm.draws == Draws::Region) {
        paint_pane(&mut pane.settings, grid, stroke.clone(), digit)?;
    }
    if !grid::layout(&painted).is_ok_and(|layout| layout.grid == grid) {
        painted.view.set(&view::GRID.key, grid::print_window(grid));
    }
    super::finish(&link::entries_of(&painted), BITMAP.key.name)
}

fn paint_pane(settings: &mut Settings, grid: Rect, mut stroke: Vec<Point>, digit: u8) -> Result<(), Refusal> {
    let mut bitmap = settings.get(&BITMAP);
    if digit == 0 && touches_outline(settings, &stroke) {
        // A 0 lets an outline show through, so the outline must become paint before a gap can be cut in it.
        bitmap = Some(Bitmap::from_digits(grid, &task::finish(walls::digits(settings, grid))?));
        for key in [&OUTLINE.key, &CENTER.key, &RADIUS.key] {
            settings.set(key, String::new());
        }
    }
    if digit == 0 {
        stroke.retain(|&at| bitmap.as_ref().is_some_and(|bitmap| bitmap.bounds().contains(at)));
    }
    if let Some(&first) = stroke.first() {
        let mut bitmap = bitmap.unwrap_or_else(|| Bitmap::blank(Rect::spanning(first, first)));
        bitmap.paint(&stroke, digit)?;
        settings.set(&BITMAP.key, bitmap.print());
    }
    Ok(())
}

fn touches_outline(settings: &Settings, stroke: &[Point]) -> bool {
    stroke.first().zip(stroke.last()).is_some_and(|(&first, &last)| {
        let outlines = task::finish(walls::outlines(settings, Rect::spanning(first, last)));
        outlines.is_ok_and(|outlines| stroke.iter().any(|&at| outlines.get(at) != Some(0)))
    })
}
