//! One sort for many types. Each type handed to the library's sort adds a copy of it to the download.

use alloc::vec::Vec;

use crate::Point;

/// The items by rising key. Those with equal keys keep their order.
pub fn sorted<T: Copy>(items: &[T], key: impl Fn(&T) -> u64) -> Vec<T> {
    let mut keys: Vec<(u64, usize)> = items.iter().map(key).zip(0..).collect();
    keys.sort_unstable();
    keys.iter().map(|&(_, index)| items[index]).collect()
}

/// A key that sorts as the points do: by x, then by y.
pub fn point_key(at: Point) -> u64 {
    (u64::from(at.x.abs_diff(i32::MIN)) << 32) | u64::from(at.y.abs_diff(i32::MIN))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_stable_sort() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut coordinate = || random.choice([i32::MIN, -2, -1, 0, 1, i32::MAX]).unwrap();
        let items: Vec<(Point, u32)> = (0..500).map(|label| (Point::new(coordinate(), coordinate()), label)).collect();
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        assert_eq!(sorted(&items, |item| point_key(item.0)), expected);
    }
}
