//! Keys that belong to the whole scene.

use raster::Rect;

use super::{Choice, Custom, Group, Key, Kind, Param, number, quoted};
use crate::link::plain_word;

pub static GRID: Param<Option<Rect>> = Param::optional(Group::Display, "grid", "Grid", Kind::Window)
    .help("The frame buffer's extent. Left empty, it fits the shape.");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    BottomLeft,
    TopLeft,
}
choices!(Origin { BottomLeft = "bottom-left": "bottom left, y up", TopLeft = "top-left": "top left, y down" });
pub static ORIGIN: Param<Origin> = Param::choice(Group::Display, "origin", "Origin")
    .help("Turns the picture over. No number changes, and “bottom” still means the smallest y.");

const THEMES: &[Choice] =
    &[Choice::new("auto", "as the device"), Choice::new("light", "light"), Choice::new("dark", "dark")];
static THEME: Param<String> = Param::new(Group::Display, "theme", "Theme", Kind::Choice(THEMES));

static OVERLAY: Param<bool> = Param::new(Group::Display, "overlay", "Grid lines and marks", Kind::Switch)
    .default("1")
    .help("Turn them off to see the pixels alone.");

const fn off_at_first(name: &'static str, label: &'static str) -> Param<bool> {
    Param::new(Group::Display, name, label, Kind::Switch).default("0")
}
static DIFFERENCE: Param<bool> = off_at_first("difference", "Mark where panes differ");
static INSET: Param<bool> = off_at_first("inset", "Actual size");
static NUMBERS: Param<bool> = off_at_first("numbers", "Frame buffer as numbers");
static TURN: Param<bool> = off_at_first("turn", "Turn the line");
static PLOTS: Param<bool> = off_at_first("plots", "Plot error and density");

const AMOUNTS: &[Choice] =
    &[Choice::new("auto", "a few, when comparing"), Choice::new("on", "all"), Choice::new("off", "none")];
static MEASURES: Param<String> = Param::new(Group::Display, "measures", "Measures", Kind::Choice(AMOUNTS));

static TITLE: Param<Option<String>> =
    Param::optional(Group::View, "title", "Caption", Kind::Text { most: 500 }).help("Shown above the picture.");

pub const PANELS: &[Choice] = &[
    Choice::new("header", "Header"),
    Choice::new("inputs", "Inputs"),
    Choice::new("player", "Player"),
    Choice::new("explanation", "Explanation"),
    Choice::new("table", "Table"),
    Choice::new("code", "Code"),
    Choice::new("check", "Check"),
    Choice::new("practice", "Practice"),
];
static SHOW: Param<Option<String>> = Param::optional(Group::View, "show", "Panels", Kind::Custom(&PANEL_LIST))
    .help("The panels beside the picture. Left out, all of them appear.");
static PANEL_LIST: Custom = Custom {
    control: "panels",
    takes: "all, none, or a list from header, inputs, player, explanation, table, code, check and practice",
    read: read_panels,
    suggestions: PANELS,
};

fn read_panels(text: &str) -> Result<String, String> {
    let words: Vec<String> = number::pieces(text).map(plain_word).collect();
    let is_known = |word: &str| PANELS.iter().any(|panel| panel.value == word) || ["all", "none"].contains(&word);
    // The picture is always shown, so naming it is harmless.
    if let Some(unknown) = words.iter().find(|word| !is_known(word) && *word != "picture") {
        return Err(format!("{} is not a panel.", quoted(unknown)));
    }
    let named = |name: &str| words.iter().any(|word| word == name);
    let panels: Vec<&str> = PANELS.iter().map(|panel| panel.value).filter(|panel| named(panel)).collect();
    Ok(match panels.as_slice() {
        _ if named("all") => String::new(),
        [] => "none".into(),
        panels => panels.join(","),
    })
}

static PLAY: Param<String> = Param::new(Group::View, "play", "Autoplay", Kind::Custom(&PLAY_MODE))
    .default("off")
    .help("Starts playing on opening.");
static PLAY_MODE: Custom = Custom {
    control: "select",
    takes: "off, once or loop",
    read: |text| match plain_word(text).as_str() {
        "off" | "0" | "no" | "false" => Ok("off".into()),
        "once" | "1" | "yes" | "true" | "on" | "auto" | "autoplay" => Ok("once".into()),
        "loop" => Ok("loop".into()),
        _ => Err(format!("{} is not one of them.", quoted(text))),
    },
    suggestions: &[Choice::new("off", "off"), Choice::new("once", "play once"), Choice::new("loop", "loop")],
};

static RANGE: Param<Option<String>> = Param::optional(Group::View, "range", "Steps played", Kind::Custom(&STEP_RANGE))
    .help("Playing starts and stops, or loops, within these steps.");
static STEP_RANGE: Custom = Custom {
    control: "text",
    takes: "a first and a later last step, such as 2,8",
    read: |text| {
        let steps: Vec<String> = number::pieces(text).map(|piece| STEP_KIND.read(piece)).collect::<Result<_, _>>()?;
        match steps.as_slice() {
            [first, last] if (first.len(), first) < (last.len(), last) => Ok(steps.join(",")),
            _ => Err(format!("{} is not such a pair.", quoted(text))),
        }
    },
    suggestions: &[],
};

static SPEED: Param<f64> = Param::new(Group::View, "speed", "Speed", Kind::Real { min: 0.1, max: 100.0 })
    .default("1")
    .help("A multiple of the usual playing speed.");

static LOCK: Param<bool> = Param::new(Group::View, "lock", "Lock the inputs", Kind::Switch)
    .default("0")
    .help("The reader can step and zoom, but not change the scene.");

static VIEW: Param<Option<Rect>> = Param::optional(Group::View, "view", "View", Kind::Window)
    .help("The pixels in sight after panning and zooming. It never changes a result.");

const QUESTIONS: &[Choice] =
    &[Choice::new("pixel", "next pixel"), Choice::new("decision", "next value"), Choice::new("spans", "spans")];
static PRACTICE: Param<Option<String>> = Param::optional(Group::View, "practice", "Practice", Kind::Choice(QUESTIONS))
    .help("Opens a round of such questions.");
static LEVEL: Param<i32> = Param::new(Group::View, "level", "Level", Kind::Whole { min: 1, max: 3 })
    .default("1")
    .help("How hard the problem is.");
static PROBLEM: Param<Option<String>> = Param::optional(Group::View, "problem", "Problem", Kind::Text { most: 64 })
    .help("A word or number that gives the round its shape, or random.");
/// The page knows which lessons exist, so that adding one needs no change here.
static LESSON: Param<Option<String>> = Param::optional(Group::View, "lesson", "Lesson", Kind::Text { most: 40 })
    .help("A lesson's id, index or gallery. It is shown in place of the playground.");

const STEP_KIND: Kind = Kind::Whole { min: 0, max: i32::MAX };
pub static STEP: Param<Option<i32>> =
    Param::optional(Group::View, "step", "Step", STEP_KIND).help("Steps taken so far. Left out, the run is finished.");

/// In the order in which a link prints them.
pub static KEYS: &[&Key] = &[
    &GRID.key,
    &ORIGIN.key,
    &OVERLAY.key,
    &DIFFERENCE.key,
    &INSET.key,
    &NUMBERS.key,
    &TURN.key,
    &MEASURES.key,
    &PLOTS.key,
    &VIEW.key,
    &THEME.key,
    &SHOW.key,
    &LOCK.key,
    &PLAY.key,
    &RANGE.key,
    &SPEED.key,
    &PRACTICE.key,
    &LEVEL.key,
    &PROBLEM.key,
    &TITLE.key,
    &LESSON.key,
    &STEP.key,
];
