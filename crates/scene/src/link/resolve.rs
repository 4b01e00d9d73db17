//! From entries to a scene: every key of every pane gets its value, given or inherited.

use super::{Entries, PANE_KEYS, key_in_pane, nearest, plain_word};
use crate::catalogue::{self, Algorithm};
use crate::keys::common::{BOOK, Book};
use crate::keys::{Group, Key, Settings, Value, number, quoted, view};
use crate::{Pane, Refusal, Scene};

const MOST_NOTICES: usize = 5;

pub fn resolve(entries: &Entries) -> Result<Scene, Refusal> {
    check_version(entries)?;
    let mut panes = Vec::new();
    let mut shared = entries.clone();
    for (slot, pane_key) in PANE_KEYS.into_iter().enumerate() {
        let algorithm = match entries.get(pane_key) {
            Some(id) => find_algorithm(pane_key, id)?,
            None if slot == 0 => catalogue::DEFAULT,
            None => continue,
        };
        let settings = pane_settings(&shared, slot, algorithm)?;
        // Geometry that the first pane took from its example is shared like any other.
        for (key, text) in settings.iter().filter(|(key, text)| key.group == Group::Geometry && !text.is_empty()) {
            if slot == 0 {
                shared.set(key.name, text);
            }
        }
        panes.push((slot, Pane { algorithm, settings }));
    }
    let mut view = Settings::default();
    for &key in view::KEYS {
        view.set(key, entries.get(key.name).map_or(Ok(key.default.into()), |text| key.read(key.name, text))?);
    }
    let notices = entries.iter().filter_map(|(name, _)| notice(name, &panes)).take(MOST_NOTICES).collect();
    Ok(Scene { panes: panes.into_iter().map(|(_, pane)| pane).collect(), view, notices })
}

fn check_version(entries: &Entries) -> Result<(), Refusal> {
    let Some(text) = entries.get("v") else { return Ok(()) };
    match number::read(text) {
        Ok(version) if version == 1.into() => Ok(()),
        Ok(version) if version > 1.into() => {
            Err(format!("This link was made by a newer version of Rasterlab (v={version}). This one reads v=1."))
        }
        _ => Err(format!("“v” takes the link format's version, which is 1. {} is not one.", quoted(text))),
    }
}

fn find_algorithm(pane_key: &str, text: &str) -> Result<&'static Algorithm, Refusal> {
    let id = plain_word(text);
    catalogue::find(&id).ok_or_else(|| {
        let advice = match nearest(&id, catalogue::all().map(|algorithm| algorithm.id)) {
            Some(meant) => format!("Did you mean {meant}?"),
            None => format!("One is {}; the algorithm menu has the rest.", catalogue::DEFAULT.id),
        };
        format!("“{pane_key}” takes the id of an algorithm, and {} is not one. {advice}", quoted(text))
    })
}

fn pane_settings(entries: &Entries, slot: usize, algorithm: &'static Algorithm) -> Result<Settings, Refusal> {
    let inheritance = Inheritance::new(entries, slot, algorithm)?;
    let mut settings = Settings::default();
    for key in algorithm.keys() {
        let name = key_in_pane(slot, key.name);
        settings.set(key, entries.get(&name).map_or_else(|| inheritance.value(key), |text| key.read(&name, text))?);
    }
    Ok(settings)
}

/// What a pane's keys are where the link does not give them for that pane.
pub(super) struct Inheritance<'a> {
    entries: &'a Entries,
    slot: usize,
    algorithm: &'static Algorithm,
    own_book: Option<Book>,
    book: Option<Book>,
    example: Entries,
    has_geometry: bool,
}

impl<'a> Inheritance<'a> {
    pub fn new(entries: &'a Entries, slot: usize, algorithm: &'static Algorithm) -> Result<Self, Refusal> {
        let book_of = |slot| -> Result<Option<Option<Book>>, Refusal> {
            let name = key_in_pane(slot, BOOK.key.name);
            let text = entries.get(&name).map(|text| BOOK.key.read(&name, text)).transpose()?;
            Ok(text.map(|text| Book::from_canonical(&text)))
        };
        let own_book = book_of(slot)?;
        let is_given = |name| entries.get(name).or(entries.get(&key_in_pane(slot, name))).is_some();
        Ok(Self {
            entries,
            slot,
            algorithm,
            own_book: own_book.flatten(),
            book: own_book.or(book_of(0)?).flatten(),
            example: Entries::read(algorithm.example)?,
            has_geometry: algorithm.keys().iter().any(|key| key.group == Group::Geometry && is_given(key.name)),
        })
    }

    /// In order: the pane's own book, the first pane's key, the first pane's book, the example, the default.
    pub fn value(&self, key: &Key) -> Result<String, Refusal> {
        let preset = |book: Option<Book>| {
            let (_, value) = book?.preset().into_iter().find(|(name, _)| *name == key.name)?;
            key.kind.read(value).ok()
        };
        if let Some(value) = preset(self.own_book) {
            return Ok(value);
        }
        match self.entries.get(key.name).filter(|_| self.slot > 0).map(|text| key.read(key.name, text)) {
            Some(Ok(value)) => return Ok(value),
            // Panes share one geometry. An option that does not fit this algorithm is simply not inherited.
            Some(Err(cause)) if key.group == Group::Geometry || !self.first_pane_takes(key.name) => {
                return Err(format!("For {} in another pane, {cause}", self.algorithm.id));
            }
            _ => {}
        }
        let from_example = key.group == Group::Geometry && !(key.optional && self.has_geometry);
        match self.example.get(key.name).filter(|_| from_example) {
            Some(text) => key.read(key.name, text),
            None => Ok(preset(self.book).unwrap_or_else(|| key.default.into())),
        }
    }

    fn first_pane_takes(&self, name: &str) -> bool {
        let first = self.entries.get(PANE_KEYS[0]).and_then(|id| catalogue::find(&plain_word(id)));
        first.unwrap_or(catalogue::DEFAULT).key(name).is_some()
    }
}

/// A remark on a key that had no effect.
fn notice(name: &str, panes: &[(usize, Pane)]) -> Option<String> {
    let takes = |(slot, pane): &(usize, Pane)| {
        pane.settings.iter().any(|(key, _)| key.name == name || key_in_pane(*slot, key.name) == name)
    };
    let scene_keys = || view::KEYS.iter().map(|key| key.name).chain(PANE_KEYS).chain(["v"]);
    if scene_keys().any(|known| known == name) || panes.iter().any(takes) {
        return None;
    }
    let bare = name.rsplit('.').next().unwrap_or(name);
    if catalogue::all().any(|algorithm| algorithm.key(bare).is_some()) {
        let is_absent = |slot: usize| key_in_pane(slot, bare) == name && panes.iter().all(|pane| pane.0 != slot);
        let subject = if (1..PANE_KEYS.len()).any(is_absent) { "any pane of this link" } else { "this algorithm" };
        return Some(format!("The key {} does not apply to {subject}, and was ignored.", quoted(name)));
    }
    let candidates = panes.iter().flat_map(|(_, pane)| pane.settings.iter().map(|(key, _)| key.name));
    let advice = nearest(bare, candidates.chain(scene_keys())).map(|meant| format!(" Did you mean “{meant}”?"));
    Some(format!("The key {} is unknown, and was ignored.{}", quoted(name), advice.unwrap_or_default()))
}
