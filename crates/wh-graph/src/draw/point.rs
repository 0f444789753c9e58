//! Points of the plane, which also serve as vectors.
#![allow(missing_docs)]

use std::fmt;
use std::ops::{Add, Mul, Sub};

/// The y-axis points down, as in SVG.
#[derive(Clone, Copy, Default)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The unit vector at this angle.
    pub fn towards(angle: f64) -> Self {
        Self::new(angle.cos(), angle.sin())
    }

    pub fn angle(self) -> f64 {
        self.y.atan2(self.x)
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// The vector of length 1 in this direction.
    pub fn unit(self) -> Self {
        self * self.length().max(f64::MIN_POSITIVE).recip()
    }

    /// The vector of the same length that points to the right of this one, as seen on the screen.
    pub fn to_the_right(self) -> Self {
        Self::new(-self.y, self.x)
    }

    /// The corner of the least coordinates of both points.
    pub fn min(self, other: Self) -> Self {
        Self::new(self.x.min(other.x), self.y.min(other.y))
    }

    pub fn max(self, other: Self) -> Self {
        Self::new(self.x.max(other.x), self.y.max(other.y))
    }

    pub fn turned(self, angle: f64) -> Self {
        Self::towards(self.angle() + angle) * self.length()
    }

    /// The nearest point of a segment, as its share of the way from start to end, and the vector from there to here.
    pub fn nearest_on(self, start: Self, end: Self) -> (f64, Self) {
        let way = end - start;
        let share = ((self - start).dot(way) / way.dot(way)).clamp(0.0, 1.0);
        (share, self - (start + way * share))
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

impl fmt::Display for Point {
    /// The point as a path of SVG has it.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.1},{:.1}", self.x, self.y)
    }
}
