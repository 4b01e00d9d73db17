//! Mixed numbers, such as 3 and 2/7, that add without dividing.

use core::hint::select_unpredictable;

/// A whole part and a remainder in the two halves of a word, so that one addition serves both. The denominator is kept
/// by the caller, and 0 ≤ remainder < denominator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mixed(i64);

const ONE: i64 = 1 << 32;

impl Mixed {
    #[inline]
    pub fn new(numerator: i64, denominator: i32) -> Self {
        Self(numerator.div_euclid(denominator.into()) * ONE + numerator.rem_euclid(denominator.into()))
    }

    #[inline(always)]
    pub fn whole(self) -> i32 {
        (self.0 >> 32) as i32
    }

    #[inline(always)]
    pub fn remainder(self) -> i32 {
        self.0 as i32
    }

    #[inline(always)]
    pub fn ceil(self) -> i32 {
        Self(self.0 + ONE - 1).whole()
    }

    #[inline(always)]
    pub fn plus(self, other: Self, denominator: i32) -> Self {
        let sum = Self(self.0 + other.0);
        let carried = Self(sum.0 + ONE - i64::from(denominator));
        select_unpredictable(sum.remainder() >= denominator, carried, sum)
    }
}
