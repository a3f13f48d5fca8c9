//! An equation as the working prints it. Each stands beside the code that evaluates it,
//! and the tests evaluate the printed form too.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Equation {
    pub title: &'static str,
    pub symbol: &'static str,
    /// Symbols stand in braces: `{K} · {F} · {d}`.
    pub form: &'static str,
    /// With its step, clause or number.
    pub source: &'static str,
}

pub const fn equation(title: &'static str, symbol: &'static str, form: &'static str, source: &'static str) -> Equation {
    Equation { title, symbol, form, source }
}

/// For what no standard need say.
pub const MECHANICS: &str = "Mechanics";
