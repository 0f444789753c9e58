//! The one writer of SVG. The picture grows around whatever is drawn, so nothing can fall outside it.

use super::Point;

/// The colour of plain text and of borders.
pub const INK: &str = "#1c2530";

const MARGIN: f64 = 14.0;
const CAPTION_SIZE: f64 = 13.0;

/// About how wide a character is, as a share of the font's size.
const CHARACTER_WIDTH: f64 = 0.62;

/// How a line is drawn.
#[derive(Clone, Copy)]
pub struct Pen<'a> {
    colour: &'a str,
    width: f64,
    /// Further attributes of SVG.
    style: &'a str,
}

impl<'a> Pen<'a> {
    /// A solid line.
    pub fn new(colour: &'a str, width: f64) -> Self {
        Self { colour, width, style: "" }
    }

    fn attributes(self) -> String {
        format!(r#"stroke="{}" stroke-width="{:.1}"{}"#, self.colour, self.width, self.style)
    }

    pub(super) fn faint(self) -> Self {
        Self { style: r#" stroke-opacity="0.6""#, ..self }
    }

    pub(super) fn dashed(self) -> Self {
        Self { style: r#" stroke-dasharray="8 4""#, ..self }
    }
}

/// A picture, with one element on each line. Later elements cover earlier ones.
#[derive(Default)]
pub struct Svg {
    elements: String,
    /// The least and the greatest corner of a box around the elements.
    corners: Option<[Point; 2]>,
}

impl Svg {
    /// Adds an element that stays within this `reach` of these points.
    fn add(&mut self, element: String, points: &[Point], reach: Point) {
        self.elements += &(element + "\n");
        for &point in points {
            let [least, most] = self.corners.unwrap_or([point; 2]);
            self.corners = Some([least.min(point - reach), most.max(point + reach)]);
        }
    }

    /// A straight line for two points, and a Bézier curve for three or four. A browser shows the `tip` under the mouse.
    pub fn curve(&mut self, points: &[Point], pen: Pen<'_>, tip: &str) {
        let (tag, shape) = match points {
            [p, q] => ("line", format!(r#"x1="{:.1}" y1="{:.1}" x2="{:.1}" y2="{:.1}""#, p.x, p.y, q.x, q.y)),
            [p, c, q] => ("path", format!(r#"d="M{p} Q{c} {q}" fill="none""#)),
            _ => ("path", format!(r#"d="M{} C{}" fill="none""#, points[0], spaced(&points[1..]))),
        };
        let element = format!("<{tag} {shape} {}><title>{}</title></{tag}>", pen.attributes(), escaped(tip));
        self.add(element, points, Point::default());
    }

    /// Straight pieces from each point to the next.
    pub fn polyline(&mut self, points: &[Point], pen: Pen<'_>) {
        let element = format!(r#"<path d="M{}" fill="none" {}/>"#, spaced(points), pen.attributes());
        self.add(element, points, Point::new(pen.width, pen.width) * 0.5);
    }

    /// A triangle of this length, whose tip points along the direction.
    pub fn arrowhead(&mut self, tip: Point, direction: Point, length: f64, colour: &str) {
        let (back, aside) = (tip - direction.unit() * length, direction.unit().to_the_right() * (0.45 * length));
        let corners = [tip, back + aside, back - aside];
        self.add(format!(r#"<polygon points="{}" fill="{colour}"/>"#, spaced(&corners)), &corners, Point::default());
    }

    /// A disc, with a border if there is a pen.
    pub fn disc(&mut self, centre: Point, radius: f64, fill: &str, border: Option<Pen<'_>>) {
        let (Point { x, y }, r) = (centre, (10.0 * radius).round() / 10.0);
        let border = border.map(Pen::attributes).unwrap_or_default();
        let element = format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{r}" fill="{fill}" {border}/>"#);
        self.add(element, &[centre], Point::new(radius, radius));
    }

    /// A text whose middle is at this point.
    pub fn text(&mut self, middle: Point, size: f64, colour: &str, content: &str) {
        self.turned_text(middle, 0.0, size, colour, content);
    }

    /// A text that is turned about its middle by this angle.
    pub fn turned_text(&mut self, middle: Point, angle: f64, size: f64, colour: &str, content: &str) {
        let turn = if angle == 0.0 {
            String::new()
        } else {
            format!(r#" transform="rotate({:.0} {middle})""#, angle.to_degrees())
        };
        self.add_text(middle, size, &format!(r#"fill="{colour}"{turn}"#), &escaped(content), content.chars().count());
    }

    fn add_text(&mut self, middle: Point, size: f64, attributes: &str, markup: &str, characters: usize) {
        let Point { x, y } = middle;
        let element =
            format!(r#"<text x="{x:.1}" y="{y:.1}" dy=".35em" font-size="{size:.1}" {attributes}>{markup}</text>"#);
        self.add(element, &[middle], Point::new(CHARACTER_WIDTH * characters as f64, 1.2) * (size / 2.0));
    }

    /// How wide [`label`](Self::label) draws this text.
    pub fn width_of_label(content: &str) -> f64 {
        7.5 * content.chars().count() as f64 + 7.5
    }

    /// A text on a white ground, which can stand on a line.
    pub fn label(&mut self, middle: Point, colour: &str, content: &str) {
        let (width, pen) = (Self::width_of_label(content), Pen::new(colour, 0.6).attributes());
        let half = Point::new(width / 2.0, 7.5);
        let Point { x, y } = middle - half;
        let ground = format!(r#"<rect x="{x:.1}" y="{y:.1}" width="{width}" height="15" rx="7" fill="white" {pen}/>"#);
        self.add(ground, &[middle], half);
        self.text(middle, 12.0, colour, content);
    }

    /// A line of text under all that has been drawn. Each of its parts has a colour.
    pub fn caption(&mut self, parts: &[(&str, &str)]) {
        let [least, most] = self.corners.unwrap_or_default();
        let (mut markup, mut characters) = (String::new(), 0);
        for (colour, text) in parts {
            markup += &format!(r#"<tspan fill="{colour}">{}</tspan>"#, escaped(text));
            characters += text.chars().count();
        }
        self.add_text(Point::new((least.x + most.x) / 2.0, most.y + MARGIN), CAPTION_SIZE, "", &markup, characters);
    }

    /// The whole file.
    pub fn finish(self, title: &str) -> String {
        let ([least, most], margin) = (self.corners.unwrap_or_default(), Point::new(MARGIN, MARGIN));
        let (Point { x, y }, Point { x: width, y: height }) = (least - margin, most - least + margin * 2.0);
        let size = format!(r#"width="{width:.0}" height="{height:.0}""#);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" {size} viewBox=\"{x:.0} {y:.0} {width:.0} {height:.0}\" \
             font-family=\"sans-serif\" text-anchor=\"middle\" role=\"img\">\n<title>{}</title>\n\
             <rect x=\"{x:.0}\" y=\"{y:.0}\" {size} fill=\"white\"/>\n{}</svg>\n",
            escaped(title),
            self.elements
        )
    }
}

fn spaced(points: &[Point]) -> String {
    points.iter().map(Point::to_string).collect::<Vec<_>>().join(" ")
}

/// The text as it stands in XML.
fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
