//! Rasterlab's scenes: the link format, the catalogue of algorithms, and runs that can be read at any step.
//!
//! ```
//! use scene::{Playback, Scene};
//!
//! let scene = Scene::parse("algo=line-bresenham&from=20,10&to=25,14")?;
//! let mut playback = Playback::complete(scene)?;
//! let pane = &mut playback.panes[0];
//! assert_eq!(pane.step_count(), 5);
//! assert_eq!(pane.row(1).cells[1].number, Some(3.0));
//! # Ok::<(), String>(())
//! ```

#![forbid(unsafe_code)]

#[macro_use]
pub mod keys;

pub mod catalogue;
pub mod check;
pub mod edit;
pub mod figure;
pub mod handles;
pub mod limits;
pub mod link;
pub mod measure;
pub mod overview;
pub mod story;
pub mod trace;

mod algorithms;
mod bitmap;
mod grid;
mod playback;
mod run;
mod scene;
mod task;
mod treatments;

pub use check::check;
pub use playback::{PaneRun, Playback};
pub use run::{Run, Setup};
pub use scene::{Pane, Scene};

/// Why some input was not accepted, as a sentence for the person who gave it.
pub type Refusal = String;
