//! Exact fractions.

use core::cmp::Ordering;
use core::fmt;
use core::ops::{Add, Div, Mul, Neg, Sub};

/// A fraction in lowest terms with a positive denominator.
///
/// It is 128 bits wide: enough for a product of three coordinates with six decimal places each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Ratio {
    numerator: i128,
    denominator: i128,
}

impl Ratio {
    pub const ZERO: Self = Self::whole(0);
    pub const HALF: Self = Self { numerator: 1, denominator: 2 };
    pub const ONE: Self = Self::whole(1);

    /// # Panics
    /// If the denominator is zero.
    pub fn new(numerator: i128, denominator: i128) -> Self {
        assert!(denominator != 0, "a fraction needs a denominator other than zero");
        let divisor = greatest_common_divisor(numerator, denominator) * denominator.signum();
        Self { numerator: numerator / divisor, denominator: denominator / divisor }
    }

    pub const fn whole(value: i128) -> Self {
        Self { numerator: value, denominator: 1 }
    }

    pub const fn numerator(self) -> i128 {
        self.numerator
    }

    pub const fn denominator(self) -> i128 {
        self.denominator
    }

    /// The least common multiple of the two denominators.
    pub(crate) fn common_denominator(self, other: Self) -> i128 {
        self.denominator * Self::new(self.denominator, other.denominator).denominator
    }

    /// The numerator over a multiple of the denominator.
    pub(crate) fn numerator_over(self, denominator: i128) -> i128 {
        self.numerator * (denominator / self.denominator)
    }

    pub const fn is_whole(self) -> bool {
        self.denominator == 1
    }

    pub fn abs(self) -> Self {
        Self { numerator: self.numerator.abs(), ..self }
    }

    pub fn floor(self) -> i128 {
        self.numerator.div_euclid(self.denominator)
    }

    pub fn ceil(self) -> i128 {
        -(-self).floor()
    }

    /// What is left above the floor: at least 0 and less than 1.
    pub fn fraction(self) -> Self {
        Self { numerator: self.numerator.rem_euclid(self.denominator), ..self }
    }

    pub fn to_f64(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }

    /// The decimal places that write this value in full, if at most `most` of them do.
    pub fn decimal_places(self, most: u32) -> Option<u32> {
        (0..=most).find(|&places| 10_i128.pow(places) % self.denominator == 0)
    }
}

fn greatest_common_divisor(a: i128, b: i128) -> i128 {
    let (mut a, mut b) = (a.unsigned_abs(), b.unsigned_abs());
    while b != 0 {
        // 128-bit division is emulated, and most values need only 64.
        let remainder = match (u64::try_from(a), u64::try_from(b)) {
            (Ok(a), Ok(b)) => u128::from(a % b),
            _ => a % b,
        };
        (a, b) = (b, remainder);
    }
    a as i128
}

impl From<i32> for Ratio {
    fn from(value: i32) -> Self {
        Self::whole(value.into())
    }
}

impl From<i64> for Ratio {
    fn from(value: i64) -> Self {
        Self::whole(value.into())
    }
}

impl Neg for Ratio {
    type Output = Self;
    fn neg(self) -> Self {
        Self { numerator: -self.numerator, ..self }
    }
}

impl Add for Ratio {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let shared = greatest_common_divisor(self.denominator, other.denominator);
        let (mine, theirs) = (self.denominator / shared, other.denominator / shared);
        Self::new(self.numerator * theirs + other.numerator * mine, mine * other.denominator)
    }
}

impl Sub for Ratio {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Ratio {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        // Cancelling across first keeps the products as small as the result.
        let (a, b) = (Self::new(self.numerator, other.denominator), Self::new(other.numerator, self.denominator));
        Self { numerator: a.numerator * b.numerator, denominator: a.denominator * b.denominator }
    }
}

impl Div for Ratio {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        self.mul(Self::new(other.denominator, other.numerator))
    }
}

impl Ord for Ratio {
    /// Compares by continued fractions, since cross-multiplying could overflow.
    fn cmp(&self, other: &Self) -> Ordering {
        let (a, b) = (self.fraction(), other.fraction());
        self.floor().cmp(&other.floor()).then_with(|| {
            if a.numerator == 0 || b.numerator == 0 {
                return a.numerator.cmp(&b.numerator);
            }
            let inverse = |value: Self| Self { numerator: value.denominator, denominator: value.numerator };
            inverse(b).cmp(&inverse(a))
        })
    }
}

impl PartialOrd for Ratio {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Always exact: a decimal where six places are enough (`4.25`), else a fraction (`33/7`).
impl fmt::Display for Ratio {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.decimal_places(6) {
            None => write!(out, "{}/{}", self.numerator, self.denominator),
            Some(0) => write!(out, "{}", self.numerator),
            Some(places) => {
                let sign = if self.numerator < 0 { "-" } else { "" };
                let digits = self.abs().fraction().numerator * (10_i128.pow(places) / self.denominator);
                write!(out, "{sign}{}.{digits:0width$}", self.abs().floor(), width = places as usize)
            }
        }
    }
}
