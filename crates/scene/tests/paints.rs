//! Each paint against its definition.

mod support;

use std::collections::{BTreeMap, BTreeSet};

use raster::Ink;
use support::{column, pixels, play, refusal};

const FILLS: [&str; 4] = [
    "algo=fill-scanline&points=-9,-7;8,-5;1,0;6,9;-6,4",
    "algo=fill-flood&center=-1,-2&r=7&seed=0,0",
    "algo=fill-span&center=-1,-2&r=7&seed=0,0",
    "algo=sector&center=-1,-2&r=7&start=20&end=300&fill=1",
];
const SQUARE: &str = "algo=fill-scanline&points=-2,-2;4,-2;4,4;-2,4&grid=-2,-2,3,3";

fn inks(link: &str) -> BTreeMap<(i32, i32), Ink> {
    play(link).panes[0].trace.pixels(u32::MAX).iter().map(|lit| ((lit.at.x, lit.at.y), lit.ink)).collect()
}

/// Checks that the paint keeps just the pixels that `keeps` picks from the solid fill, and changes no step.
fn assert_keeps(paint: &str, keeps: impl Fn(&BTreeSet<(i32, i32)>, i32, i32) -> bool) {
    for fill in FILLS {
        let (solid, link) = (pixels(fill), format!("{fill}&paint={paint}"));
        assert_eq!(pixels(&link), solid.iter().copied().filter(|&(x, y)| keeps(&solid, x, y)).collect(), "{link}");
        assert_eq!(play(&link).panes[0].rows(0, 500), play(fill).panes[0].rows(0, 500), "{link}");
    }
}

#[test]
fn hollow_keeps_the_rim_and_a_clip_adds_none() {
    assert_keeps("hollow", |solid, x, y| {
        [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)].iter().any(|beside| !solid.contains(beside))
    });
    for fill in FILLS {
        let mut cropped = pixels(&format!("{fill}&paint=hollow"));
        cropped.retain(|&(x, y)| x <= -1 && y <= 0);
        assert_eq!(pixels(&format!("{fill}&paint=hollow&clip=-12,-12,-1,0")), cropped);
    }
}

#[test]
fn supersampling_leaves_a_hollow_fill_as_it_is() {
    let hollow = "algo=rectangle&from=2,2&to=12,8&fill=1&paint=hollow";
    assert_eq!(pixels(&format!("{hollow}&samples=4")).len(), 11 * 7 - 9 * 5);
    for fill in FILLS.iter().filter(|fill| !fill.contains("seed=")) {
        assert_eq!(pixels(&format!("{fill}&paint=hollow&samples=4")), pixels(&format!("{fill}&paint=hollow")));
    }
}

#[test]
fn hatch_lines_pass_through_the_origin() {
    assert_keeps("hatch", |_, x, y| (y - x).rem_euclid(4) == 0);
    assert_keeps("hatch&hatch=antidiagonal&hatch-spacing=3", |_, x, y| (y + x).rem_euclid(3) == 0);
    assert_keeps("hatch&hatch=horizontal", |_, _, y| y % 4 == 0);
    assert_keeps("hatch&hatch=vertical", |_, x, _| x % 4 == 0);
    assert_keeps("hatch&hatch=cross", |_, x, y| x % 4 == 0 || y % 4 == 0);
    assert_keeps("hatch&hatch=diagonal-cross&hatch-spacing=5", |_, x, y| (x + y) % 5 == 0 || (x - y) % 5 == 0);
}

#[test]
fn a_pattern_repeats_from_the_origin_and_never_stops_a_seed_fill() {
    assert_keeps("pattern&tile=120/000", |_, x, y| y.rem_euclid(2) == 0 && x.rem_euclid(3) < 2);
    let inks = inks(&format!("{SQUARE}&paint=pattern&tile=32&color=red"));
    assert_eq!([inks[&(-2, 0)], inks[&(-1, 0)]], [Ink::Palette(3), Ink::Rgb([255, 0, 0])]);
    let reads = |paint| column(&format!("algo=fill-boundary&paint={paint}&tile=10/01"), "reads");
    assert_eq!(reads("pattern"), reads("solid"));
}

#[test]
fn a_gradient_runs_across_the_grid() {
    let grey = |direction: &str, at| {
        let link = format!("{SQUARE}&paint=gradient&gradient={direction}&gradient-from=black&gradient-to=white");
        inks(&link)[&at]
    };
    for (direction, at, level) in [
        ("x", (-2, 3), 0),
        ("x", (-1, 3), 51),
        ("y", (-1, 3), 255),
        ("diagonal", (0, 0), 102),
        ("radial", (0, 0), 72), // √½ of the 2½ to the side
        ("radial", (3, 3), 255),
    ] {
        assert_eq!(grey(direction, at), Ink::Rgb([level; 3]), "{direction} at {at:?}");
    }
}

#[test]
fn a_texture_varies_and_depends_only_on_the_place() {
    for texture in ["wood", "marble", "clouds", "sand"] {
        assert_keeps(&format!("texture&texture={texture}"), |_, _, _| true);
        let [polygon, disc, ..] = FILLS.map(|fill| inks(&format!("{fill}&paint=texture&texture={texture}")));
        assert!(polygon.iter().all(|(at, ink)| disc.get(at).is_none_or(|other| other == ink)));
        assert!(polygon.values().map(|ink| format!("{ink:?}")).collect::<BTreeSet<_>>().len() > 20);
    }
}

#[test]
fn a_picture_repeats_with_its_first_row_at_zero() {
    let inks = inks(&format!("{SQUARE}&paint=picture&picture=2x2:F000f000f18a"));
    let expected = [[255, 0, 0], [0, 255, 0], [0, 0, 255], [0x11, 0x88, 0xaa]].map(Ink::Rgb);
    assert_eq!([(0, 0), (1, 0), (0, 1), (-1, -1)].map(|at| inks[&at]), expected);
}

#[test]
fn bad_tiles_and_pictures_are_refused_with_the_cause() {
    for (setting, cause) in [
        ("tile=22222222222222222", "17×1"),
        ("tile=20/2", "Row 2"),
        ("picture=65x1:000", "64×64"),
        ("picture=2x1:000", "needs 6 digits"),
        ("picture=1x1:00g", "hex digit"),
        ("picture=cat.png", "size"),
    ] {
        let message = refusal(&format!("{SQUARE}&{setting}"));
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn an_outline_that_is_not_filled_takes_no_paint() {
    assert_eq!(inks("algo=sector&fill=0&paint=hatch"), inks("algo=sector&fill=0"));
}
