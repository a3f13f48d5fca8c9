//! Charts with axes, drawn by plotters on a canvas.

use super::state::{use_state, view_report};
use crate::browser::timing::throttle;
use crate::drawing::plot::{Plot, Shape};
use crate::fields::number::plain;
use leptos::prelude::*;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_canvas::CanvasBackend;
use std::time::Duration;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// What a canvas takes from the page. Reading it forces a layout, so it is kept between edits.
#[derive(Clone, Copy)]
struct Look {
    size: (u32, u32),
    /// Device pixels to a CSS pixel, which plotters-canvas knows nothing of.
    density: f64,
    /// Text, grid, accent, ink.
    colours: [RGBColor; 4],
}

impl Look {
    fn of(canvas: &HtmlCanvasElement, printing: bool) -> Option<Look> {
        let window = web_sys::window()?;
        let style = window.get_computed_style(canvas).ok()??;
        // The style sheet lends its theme through properties that a canvas has no use for.
        let colour = |property: &str| {
            let text = style.get_property_value(property).unwrap_or_default();
            let mut channels =
                text.split(|symbol: char| !symbol.is_ascii_digit()).filter_map(|channel| channel.parse().ok());
            let mut next = || channels.next().unwrap_or(128);
            RGBColor(next(), next(), next())
        };
        let shown = Some((canvas.client_width(), canvas.client_height())).filter(|(width, _)| *width > 0 && !printing);
        let ((width, height), density) =
            (shown.unwrap_or((380, 220)), if printing { 3.0 } else { window.device_pixel_ratio() });
        Some(Look {
            size: ((f64::from(width) * density).round() as u32, (f64::from(height) * density).round() as u32),
            density,
            colours: ["color", "border-top-color", "caret-color", "outline-color"].map(colour),
        })
    }

    fn pixels(&self, css_pixels: f64) -> i32 {
        (css_pixels * self.density).round() as i32
    }
}

/// Grid and labels are placed here: plotters' own mesh is too dense, and clips the end labels.
fn draw(canvas: HtmlCanvasElement, look: &Look, plot: &Plot) -> Option<()> {
    let [text_colour, grid, accent, ink] = look.colours;
    let root = CanvasBackend::with_canvas_object(canvas)?.into_drawing_area();
    let (left, top) = (look.pixels(46.0), look.pixels(28.0));
    let (right, bottom) = (look.size.0 as i32 - look.pixels(14.0), look.size.1 as i32 - look.pixels(40.0));
    let axes = Cartesian2d::<RangedCoordf64, RangedCoordf64>::new(
        0.0..plot.ends.0,
        0.0..plot.ends.1,
        (left..right, bottom..top),
    );
    let at = |point: &(f64, f64)| axes.translate(point);
    let line = |points: Vec<(i32, i32)>, colour: RGBColor, width: f64| {
        root.draw(&PathElement::new(points, colour.stroke_width(look.pixels(width).max(1) as u32))).ok()
    };
    let write = |text: &str, (x, y): (i32, i32), (dx, dy): (f64, f64), side: HPos| {
        let font = FontDesc::new(FontFamily::Name("system-ui, sans-serif"), 12.0 * look.density, FontStyle::Normal);
        root.draw_text(
            text,
            &font.color(&text_colour).pos(Pos::new(side, VPos::Center)),
            (x + look.pixels(dx), y + look.pixels(dy)),
        )
        .ok()
    };

    for x in axes.x_spec().key_points(7usize) {
        line(vec![at(&(x, 0.0)), at(&(x, plot.ends.1))], grid, 1.0);
        write(&plain(x, 4), at(&(x, 0.0)), (0.0, 13.0), HPos::Center);
    }
    for y in axes.y_spec().key_points(6usize) {
        line(vec![at(&(0.0, y)), at(&(plot.ends.0, y))], grid, 1.0);
        write(&plain(y, 4), at(&(0.0, y)), (-6.0, 0.0), HPos::Right);
    }
    line(vec![(left, top), (left, bottom), (right, bottom)], text_colour, 1.0);
    write(&plot.titles[0], (right, bottom), (0.0, 30.0), HPos::Right);
    write(&plot.titles[1], (0, top), (0.0, -17.0), HPos::Left);
    for mark in &plot.marks {
        let points: Vec<(i32, i32)> = mark.points.iter().map(at).collect();
        match &mark.shape {
            Shape::Area => root.draw(&Polygon::new(points, accent.mix(0.16))).ok(),
            Shape::Line => line(points, accent, 2.0),
            Shape::Guide => line(points, text_colour, 1.0),
            Shape::Limit => line(points, ink, 1.6),
            Shape::Dot => root.draw(&Circle::new(points[0], look.pixels(4.0), accent.filled())).ok(),
            Shape::Label { text, before: true } => write(text, points[0], (-9.0, -6.0), HPos::Right),
            Shape::Label { text, before: false } => write(text, points[0], (8.0, -9.0), HPos::Left),
        };
    }
    Some(())
}

/// Resizing would clear it too, but also makes the browser look its font up again.
fn clear(canvas: &HtmlCanvasElement, (width, height): (u32, u32)) {
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    } else if let Ok(Some(context)) = canvas.get_context("2d") {
        context.unchecked_into::<CanvasRenderingContext2d>().clear_rect(0.0, 0.0, width.into(), height.into());
    }
}

/// While someone types fast, the chart follows at this pace.
const REDRAW_INTERVAL: Duration = Duration::from_millis(220);

#[component]
pub fn PlotCanvas(#[prop(into)] of: Signal<Option<Plot>>) -> impl IntoView {
    let (state, report) = (use_state(), view_report());
    let node = NodeRef::<leptos::html::Canvas>::new();
    let (look, description) = (StoredValue::new(None::<Look>), RwSignal::new("Chart".to_owned()));
    let redraw = move || {
        // The view may have closed while this waited.
        let Some((canvas, look)) = node.try_get_untracked().flatten().zip(look.try_get_value().flatten()) else {
            return;
        };
        let plot = of.get_untracked();
        clear(&canvas, look.size);
        description
            .set(plot.as_ref().map_or("No chart until the input is valid.", |plot| &plot.description).to_owned());
        plot.and_then(|plot| draw(canvas, &look, &plot));
    };
    Effect::new(move || {
        state.appearance.track();
        look.set_value(node.get().and_then(|canvas| Look::of(&canvas, state.printing.get())));
        redraw();
    });
    let redraw_soon = throttle(REDRAW_INTERVAL, redraw);
    Effect::new(move || report.with(|_| redraw_soon()));
    view! { <canvas class="plot" role="img" aria-label=description node_ref=node></canvas> }
}
