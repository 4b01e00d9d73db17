//! A scene that is being run, or has been, and can then be shown at any step.

use raster::{FrameBuffer, Rect};

use crate::grid::{self, Layout};
use crate::keys::common::{BLEND, CLIP, DEPTH};
use crate::keys::view::{GRID, ORIGIN, Origin};
use crate::story::{Cost, Explanation, Mark, Row, Sheet};
use crate::task::{self, Task};
use crate::trace::{Canvas, Look, Room, Trace};
use crate::{Pane, Refusal, Run, Scene, Setup, treatments};

pub struct Playback {
    pub scene: Scene,
    /// All of them, once [`Playback::work`] is done.
    pub panes: Vec<PaneRun>,
    /// The panes that are still to be prepared, last first.
    waiting: Vec<Task<'static, PaneRun>>,
    pub(crate) layout: Layout,
    /// For the next pane's trace.
    room: Option<Room>,
}

impl Playback {
    /// Sets the run up without taking a step. Call [`Playback::work`] until it is done.
    pub fn start(scene: Scene) -> Result<Self, Refusal> {
        let layout = grid::layout(&scene)?;
        let mut waiting = Vec::new();
        for pane in &scene.panes {
            waiting.insert(0, PaneRun::start(pane, layout)?);
        }
        Ok(Self { scene, panes: Vec::new(), waiting, layout, room: None })
    }

    /// Runs to the end at once.
    pub fn complete(scene: Scene) -> Result<Self, Refusal> {
        let mut playback = Self::start(scene)?;
        while !playback.work(u32::MAX)? {}
        Ok(playback)
    }

    /// Takes up to `steps` steps, or does a little of what comes before a pane's first. Returns whether every pane
    /// has finished. After a refusal, which only a limit on the work itself can cause here, drop the playback.
    pub fn work(&mut self, steps: u32) -> Result<bool, Refusal> {
        if let Some(pane) = self.panes.last_mut().filter(|pane| !pane.finished) {
            pane.work(steps);
        } else if let Some(next) = self.waiting.last_mut()
            && let Some(mut pane) = task::resume(next)?
        {
            self.waiting.pop();
            pane.trace.room = self.room.take().unwrap_or_default();
            self.panes.push(pane);
        }
        Ok(self.is_complete())
    }

    pub fn is_complete(&self) -> bool {
        self.waiting.is_empty() && self.panes.last().is_none_or(|pane| pane.finished)
    }

    /// From 0 to 1, as far as the algorithms can tell.
    pub fn progress(&self) -> f64 {
        let share = |pane: &PaneRun| match pane.run.expected_steps() {
            _ if pane.finished => 1.0,
            Some(expected) => (f64::from(pane.steps) / f64::from(expected.max(1))).min(1.0),
            None => 0.0,
        };
        self.panes.iter().map(share).sum::<f64>() / self.scene.panes.len() as f64
    }

    /// Whether `scene` differs only in how this run is shown, so that it can replace [`Playback::scene`].
    pub fn also_serves(&self, scene: &Scene) -> bool {
        self.scene.panes == scene.panes && self.scene.view.get(&GRID) == scene.view.get(&GRID)
    }

    /// The panes share one timeline, as long as the longest run.
    pub fn step_count(&self) -> u32 {
        self.panes.iter().map(PaneRun::step_count).max().unwrap_or(0)
    }

    pub fn look(&self, pane: usize, dark: bool) -> Look {
        let settings = &self.scene.panes[pane].settings;
        let y_up = self.scene.view.get(&ORIGIN) == Origin::BottomLeft;
        Look { dark, y_up, depth: settings.get(&DEPTH) as u32, blend: settings.get(&BLEND) }
    }

    /// A pane's picture at `step`, top row first. With y up, [`FrameBuffer::get`] therefore reads the mirrored row.
    pub fn paint(&mut self, pane: usize, step: u32, dark: bool) -> &FrameBuffer {
        self.paint_while(pane, step, dark, &|| true).expect("there was time")
    }

    /// Nothing, if `has_time` says no before the picture is finished. Calling it again goes on from there.
    pub fn paint_while(
        &mut self,
        pane: usize,
        step: u32,
        dark: bool,
        has_time: &dyn Fn() -> bool,
    ) -> Option<&FrameBuffer> {
        let look = self.look(pane, dark);
        let pane = &mut self.panes[pane];
        pane.canvas.paint(&pane.trace, if step < pane.steps { step } else { u32::MAX }, look, has_time)
    }

    /// The columns and rows of a pane's picture that painting has changed since this was last asked.
    pub fn take_changes(&mut self, pane: usize) -> Option<Rect> {
        self.panes[pane].canvas.take_changes()
    }

    /// Takes over the frame buffers of the run that this one replaces, where the grid is the same.
    pub fn inherit_frames(&mut self, old: Self) {
        for (pane, old) in self.panes.iter_mut().zip(old.panes) {
            if pane.setup.grid == old.setup.grid {
                pane.canvas = old.canvas.recycled();
            }
        }
    }

    /// The pixels of all the panes' grids.
    pub fn area(&self) -> usize {
        self.scene.panes.iter().map(|pane| grid::scaled_block(self.layout.grid, grid::scale_of(pane)).area()).sum()
    }

    /// Frees most of the memory. Only the rows, the sheets and the explanations can be read afterwards.
    /// The largest blocks go to `heir`: once freed, they would be split up before it asked for them.
    pub fn forget_pixels(&mut self, heir: &mut Self) {
        const NOTHING: Rect = Rect::new(0, 0, -1, -1);
        for pane in self.panes.iter_mut().rev() {
            heir.room = Some(std::mem::replace(&mut pane.trace, Trace::new(NOTHING, NOTHING, None)).into_room());
        }
    }
}

pub struct PaneRun {
    pub setup: Setup,
    pub trace: Trace,
    run: Box<dyn Run>,
    canvas: Canvas,
    steps: u32,
    finished: bool,
}

impl PaneRun {
    fn start(pane: &Pane, layout: Layout) -> Result<Task<'static, Self>, Refusal> {
        let settings = grid::scaled_settings(pane)?;
        let grid = grid::scaled_block(layout.grid, grid::scale_of(pane));
        let window = settings.get(&CLIP).map_or(grid, |clip| clip.intersection(grid));
        let setup =
            Setup { algorithm: pane.algorithm, figure: (pane.algorithm.figure)(&settings), settings, grid, window };
        let mut run = treatments::start(&setup)?;
        Ok(Box::pin(async move {
            if let Some(preparation) = run.prepare() {
                preparation.await?;
            }
            let mut trace = Trace::new(grid, window, run.backdrop());
            run.begin(&mut trace);
            Ok(Self { setup, trace, run, canvas: Canvas::default(), steps: 0, finished: false })
        }))
    }

    fn work(&mut self, steps: u32) {
        for _ in 0..steps {
            if self.run.linger(&mut self.trace) {
                return;
            }
            self.trace.start_step(self.steps + 1);
            if !self.run.advance(&mut self.trace) {
                (self.finished, self.trace.room) = (true, Room::default());
                return;
            }
            self.steps += 1;
        }
    }

    pub fn step_count(&self) -> u32 {
        self.steps
    }

    pub fn sheet(&self) -> Sheet {
        self.run.sheet()
    }

    /// The row of `step`, which is from 1 to the step count.
    pub fn row(&mut self, step: u32) -> Row {
        self.run.row(step)
    }

    /// Up to `count` rows, from the row numbered `start`, counting from 0.
    pub fn rows(&mut self, start: u32, count: u32) -> Vec<Row> {
        (start..start.saturating_add(count).min(self.steps)).map(|index| self.row(index + 1)).collect()
    }

    /// A step past this pane's last explains the last.
    pub fn explain(&mut self, step: u32) -> Explanation {
        let mut explanation = self.run.explain(step.min(self.steps));
        if let Some(clip) = self.setup.settings.get(&CLIP) {
            let mut chosen = explanation.marks.iter().filter_map(Mark::chosen_pixel);
            if let Some(hidden) = chosen.find(|&pixel| !clip.contains(pixel)) {
                explanation.sentence += &format!(" The clip window hides {hidden}.");
            }
        }
        explanation
    }

    pub fn cost(&self) -> Cost {
        self.run.cost()
    }
}
