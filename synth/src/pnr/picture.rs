//! A layout as a PNG picture.

/// The longer side of the picture.
const PIXELS: f64 = 1400.0;

type Colour = [f32; 3];

const BACKGROUND: Colour = [18.0, 20.0, 28.0];
const LOGIC: Colour = [70.0, 130.0, 200.0];
const ADDER: Colour = [90.0, 190.0, 150.0];
const FLIP_FLOP: Colour = [235.0, 160.0, 60.0];
const BUFFER: Colour = [225.0, 90.0, 110.0];
const MACRO: Colour = [78.0, 84.0, 110.0];
/// The blocks of a core.
const BLOCKS: [(&str, Colour); 5] = [
    ("ive_register_slice", [58.0, 74.0, 112.0]),
    ("ive_sysnttu", [52.0, 104.0, 88.0]),
    ("ive_ewu", [136.0, 124.0, 60.0]),
    ("ive_icrtu", [120.0, 76.0, 128.0]),
    ("ive_autou", [128.0, 76.0, 64.0]),
];
const WIRE: Colour = [255.0, 250.0, 225.0];

/// How much one wire covers of what is under it, if a pixel is as wide as it. Lower metals than
/// these would hide the cells.
const WIRE_WIDTH_NM: f64 = 24.0;
const DRAWN_METALS: [&str; 6] = ["M4", "M5", "M6", "M7", "M8", "M9"];

struct Canvas {
    size: [usize; 2],
    pixels: Vec<Colour>,
}

impl Canvas {
    /// Blends a rectangle in, at its share of each pixel that it touches.
    fn fill(&mut self, [left, bottom, right, top]: [f64; 4], colour: Colour, opacity: f64) {
        let span = |low: f64, high: f64, size: usize| {
            let share = move |at: usize| (at, high.min(at as f64 + 1.0) - low.max(at as f64));
            (low as usize..size.min(high.ceil() as usize)).map(share)
        };
        for (y, height) in span(bottom, top, self.size[1]) {
            for (x, width) in span(left, right, self.size[0]) {
                let pixel: &mut Colour =
                    &mut self.pixels[(self.size[1] - 1 - y) * self.size[0] + x];
                let cover: f32 = (opacity * width * height).max(0.0) as f32;
                (0..3).for_each(|i: usize| pixel[i] += cover * (colour[i] - pixel[i]));
            }
        }
    }
}

/// Draws `shapes`: lines of a kind, a name and a rectangle in nanometres, the die first and the
/// wires last. A wire's rectangle is the corridor that the global router gave it.
pub(super) fn draw(shapes: &str) -> Option<Vec<u8>> {
    let mut lines = shapes.lines().map(read_shape);
    let ("die", _, [_, _, width_nm @ (1.0..), height_nm @ (1.0..)]) = lines.next()?? else {
        return None;
    };
    let scale: f64 = PIXELS / width_nm.max(height_nm);
    let size: [usize; 2] = [width_nm, height_nm].map(|nm: f64| (nm * scale).ceil() as usize);
    let mut canvas: Canvas = Canvas { size, pixels: vec![BACKGROUND; size[0] * size[1]] };
    for line in lines {
        let (kind, name, corners_nm): (&str, &str, [f64; 4]) = line?;
        let [left, bottom, right, top]: [f64; 4] = corners_nm.map(|nm: f64| nm * scale);
        if kind != "wire" {
            // A rim tells neighbours apart, where they are large enough for one.
            let rim: f64 = if top - bottom > 4.0 { 0.5 } else { 0.0 };
            canvas.fill(
                [left + rim, bottom + rim, right - rim, top - rim],
                colour(kind, name),
                1.0,
            );
        } else if DRAWN_METALS.contains(&name) {
            let ([x, y], half) =
                ([(left + right) / 2.0, (bottom + top) / 2.0], WIRE_WIDTH_NM * scale / 2.0);
            let inset: f64 = (right - left).min(top - bottom) / 2.0 - half;
            let [dx, dy]: [f64; 2] = [(right - left) / 2.0 - inset, (top - bottom) / 2.0 - inset];
            canvas.fill([x - dx, y - dy, x + dx, y + dy], WIRE, 0.5);
        }
    }
    // Fewer shades make a much smaller file.
    let bytes: Vec<u8> =
        canvas.pixels.as_flattened().iter().map(|&v: &f32| v as u8 & 0xf8).collect();
    let mut file: Vec<u8> = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, size[0] as u32, size[1] as u32);
    encoder.set_color(png::ColorType::Rgb);
    encoder.write_header().ok()?.write_image_data(&bytes).ok()?;
    Some(file)
}

fn read_shape(line: &str) -> Option<(&str, &str, [f64; 4])> {
    let mut words = line.split(' ');
    let (kind, name): (&str, &str) = words.next().zip(words.next())?;
    let numbers: Vec<f64> = words.map(str::parse).collect::<Result<_, _>>().ok()?;
    Some((kind, name, numbers.try_into().ok()?))
}

fn colour(kind: &str, cell: &str) -> Colour {
    let is = |prefixes: &[&str]| prefixes.iter().any(|prefix: &&str| cell.starts_with(prefix));
    match kind {
        "macro" => BLOCKS.iter().find(|(name, _)| *name == cell).map_or(MACRO, |(_, own)| *own),
        _ if is(&["TAP"]) => BACKGROUND,
        _ if is(&["DFF"]) => FLIP_FLOP,
        _ if is(&["FA", "HA"]) => ADDER,
        _ if is(&["BUF", "ICG"]) => BUFFER,
        _ => LOGIC,
    }
}
