//! A finished run as the page needs it, apart from what changes with the step.

use raster::Rect;
use serde::Serialize;

use crate::handles::{self, Handle};
use crate::keys::common::CLIP;
use crate::keys::view::STEP;
use crate::keys::{Choice, Group, Key, Kind, Settings};
use crate::link::key_in_pane;
use crate::story::{Mark, Sheet};
use crate::{Playback, Scene, catalogue, grid};

/// `[xmin, ymin, xmax, ymax]`, inclusive.
type Block = [i32; 4];

fn block(Rect { min, max }: Rect) -> Block {
    [min.x, min.y, max.x, max.y]
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Overview {
    /// Without `step`.
    pub link: String,
    /// The link's own `step`.
    pub step: Option<i32>,
    pub step_count: u32,
    pub notices: Vec<String>,
    /// What to show at first, in the scene's units.
    pub focus: Block,
    /// Whether the grid's edge matters, and should be drawn.
    pub bounded: bool,
    /// The keys of the whole scene.
    pub fields: Vec<Field>,
    pub panes: Vec<PaneOverview>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PaneOverview {
    pub id: &'static str,
    pub name: &'static str,
    pub summary: &'static str,
    pub step_count: u32,
    pub scale: i32,
    /// In the pane's own pixels, like `clip` and the marks.
    pub grid: Block,
    pub clip: Option<Block>,
    pub figure: Vec<Mark>,
    pub fields: Vec<Field>,
    pub handles: Vec<Handle>,
    pub sheet: Sheet,
}

/// A key and its value, as the form shows it.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Field {
    pub name: &'static str,
    /// The name under which to edit it.
    pub link_name: String,
    pub label: &'static str,
    pub help: &'static str,
    pub group: Group,
    pub control: &'static str,
    pub choices: &'static [Choice],
    /// The least and greatest value of a number.
    pub range: Option<[f64; 2]>,
    pub optional: bool,
    pub relevant: bool,
    pub default: &'static str,
    pub value: String,
}

#[derive(Serialize)]
pub struct FamilyOverview {
    pub name: &'static str,
    pub algorithms: Vec<Entry>,
}

#[derive(Serialize)]
pub struct Entry {
    pub id: &'static str,
    pub name: &'static str,
    pub summary: &'static str,
    /// The names of its geometry keys, which tell what it can be compared with.
    pub geometry: Vec<&'static str>,
}

pub fn catalogue() -> Vec<FamilyOverview> {
    let entry = |algorithm: &&catalogue::Algorithm| Entry {
        id: algorithm.id,
        name: algorithm.name,
        summary: algorithm.summary,
        geometry: algorithm.own_keys.iter().filter(|key| key.group == Group::Geometry).map(|key| key.name).collect(),
    };
    let family = |family: &&catalogue::Family| FamilyOverview {
        name: family.name,
        algorithms: family.algorithms.iter().map(entry).collect(),
    };
    catalogue::families().iter().map(family).collect()
}

impl Overview {
    pub fn of(playback: &Playback) -> Self {
        let Playback { scene, layout, .. } = playback;
        let mut notices = scene.notices.clone();
        if layout.partial {
            let (width, height) = (layout.grid.width(), layout.grid.height());
            let (is, shown) = match layout.fixed {
                true => ("reaches outside", "what lies there is not"),
                false => ("is larger than", "only part of it is"),
            };
            notices.push(format!("The shape {is} the {width}×{height} grid, so {shown} shown."));
        }
        let mut unstepped = scene.clone();
        unstepped.view.set(&STEP.key, String::new());
        let leaks = |pane: &crate::Pane| pane.algorithm.draws == catalogue::Draws::Region;
        Self {
            link: unstepped.link(),
            step: scene.view.get(&STEP),
            step_count: playback.step_count(),
            notices,
            focus: block(layout.focus),
            bounded: layout.fixed || layout.partial || scene.panes.iter().any(leaks),
            fields: fields(&scene.view, &|key| key.name.to_owned()),
            panes: (0..scene.panes.len()).map(|pane| PaneOverview::of(playback, pane)).collect(),
        }
    }
}

impl PaneOverview {
    fn of(playback: &Playback, index: usize) -> Self {
        let (scene, run) = (&playback.scene, &playback.panes[index]);
        let pane = &scene.panes[index];
        Self {
            id: pane.algorithm.id,
            name: pane.algorithm.name,
            summary: pane.algorithm.summary,
            step_count: run.step_count(),
            scale: grid::scale_of(pane),
            grid: block(run.setup.grid),
            clip: run.setup.settings.get(&CLIP).map(block),
            figure: run.setup.figure.marks(),
            fields: fields(&pane.settings, &|key| name_to_edit(scene, index, key)),
            handles: handles::handles(scene, index),
            sheet: run.sheet(),
        }
    }
}

/// Geometry is edited for all the panes that share it, and an option for its own pane.
fn name_to_edit(scene: &Scene, pane: usize, key: &Key) -> String {
    if key.group == Group::Geometry || key.name == CLIP.key.name {
        handles::link_name(scene, pane, key)
    } else {
        key_in_pane(pane, key.name)
    }
}

fn fields(settings: &Settings, link_name: &dyn Fn(&Key) -> String) -> Vec<Field> {
    let field = |(key, value): (&'static Key, &str)| {
        let (control, choices, range): (_, &[Choice], _) = match key.kind {
            Kind::Choice(choices) => ("select", choices, None),
            Kind::Switch => ("switch", &[], None),
            Kind::Whole { min, max } => ("whole", &[], Some([min.into(), max.into()])),
            Kind::Radius => ("whole", &[], Some([0.0, crate::limits::COORDINATE.into()])),
            Kind::Real { min, max } => ("real", &[], Some([min, max])),
            Kind::Angle => ("real", &[], None),
            Kind::Point { .. } => ("point", &[], None),
            Kind::Vertices(_) => ("vertices", &[], None),
            Kind::Window => ("window", &[], None),
            Kind::Text { .. } => ("text", &[], None),
            Kind::Custom(custom) => (custom.control, custom.suggestions, None),
        };
        Field {
            name: key.name,
            link_name: link_name(key),
            label: key.label,
            help: key.help,
            group: key.group,
            control,
            choices,
            range,
            optional: key.optional,
            relevant: (key.relevant)(settings),
            default: key.default,
            value: value.to_owned(),
        }
    };
    settings.iter().map(field).collect()
}
