//! Points and rectangles, in micrometres.

pub(super) type Point = [f32; 2];

/// The length of a wire between two points, which runs along the axes.
pub(super) fn distance_um(a: Point, b: Point) -> f32 {
    (a[0] - b[0]).abs() + (a[1] - b[1]).abs()
}

/// The point that is `share` of the way from `a` to `b`.
pub(super) fn between(a: Point, b: Point, share: f32) -> Point {
    [0, 1].map(|axis: usize| a[axis] + share * (b[axis] - a[axis]))
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Rect {
    pub(super) low: Point,
    pub(super) high: Point,
}

impl Rect {
    pub(super) fn new(low: Point, size: Point) -> Self {
        Self { low, high: [low[0] + size[0], low[1] + size[1]] }
    }

    pub(super) fn centred(centre: Point, size: Point) -> Self {
        Self::new([centre[0] - size[0] / 2.0, centre[1] - size[1] / 2.0], size)
    }

    /// The least that holds all of `points`.
    pub(super) fn around(points: impl IntoIterator<Item = Point>) -> Self {
        let nothing: Self = Self { low: [f32::INFINITY; 2], high: [f32::NEG_INFINITY; 2] };
        points.into_iter().fold(nothing, |Self { low, high }, point: Point| Self {
            low: [0, 1].map(|axis: usize| low[axis].min(point[axis])),
            high: [0, 1].map(|axis: usize| high[axis].max(point[axis])),
        })
    }

    pub(super) fn size(&self) -> Point {
        [self.high[0] - self.low[0], self.high[1] - self.low[1]]
    }

    pub(super) fn centre(&self) -> Point {
        between(self.low, self.high, 0.5)
    }

    /// From corner to corner.
    pub(super) fn span_um(&self) -> f32 {
        distance_um(self.low, self.high)
    }

    /// Its point that is nearest to `point`.
    pub(super) fn nearest(&self, point: Point) -> Point {
        [0, 1].map(|axis: usize| point[axis].clamp(self.low[axis], self.high[axis]))
    }

    pub(super) fn contains(&self, point: Point) -> bool {
        self.nearest(point) == point
    }
}

/// Cuts two or more `items` into halves, across the longer side of the room that they take.
pub(super) fn halves<T>(items: &mut [T], at: impl Fn(&T) -> Point) -> [&mut [T]; 2] {
    let [width, height]: Point = Rect::around(items.iter().map(&at)).size();
    let (axis, middle): (usize, usize) = (usize::from(height > width), items.len() / 2);
    items.select_nth_unstable_by(middle, |a: &T, b: &T| at(a)[axis].total_cmp(&at(b)[axis]));
    items.split_at_mut(middle).into()
}
