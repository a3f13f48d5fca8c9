//! Bolt grades and their least strengths. To add a grade, add a line to `GRADES`.

use super::fault::Fault;
use super::thread::Thread;
use super::units::{Length, Stress, System, Temperature};

#[derive(Debug, PartialEq)]
pub struct Grade {
    /// As in links.
    pub id: &'static str,
    pub standard: Standard,
    /// Smallest diameter that the standard covers.
    from: f64,
    /// Greatest diameter, proof stress (0 where none is defined), yield, tensile strength;
    /// in mm and MPa or in inches and ksi.
    bands: &'static [[f64; 4]],
    /// Shear over tensile strength (VDI 2230-1, Table 7; 0.6 where it has none).
    pub shear_ratio: f64,
    pub stainless: bool,
    pub duty: Duty,
    /// Below this it may be brittle; docs/data.md has the sources.
    pub coldest: Temperature,
    /// Beyond this many inches of length it has the strengths of that grade.
    when_long: Option<(f64, &'static str)>,
}

/// What a grade is made for, where that changes how it is supplied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Duty {
    General,
    /// Above 1 in these have 8 threads per inch.
    FlangeStud,
    /// When galvanized, these come with a waxed nut.
    Structural,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standard {
    Iso898,
    Iso3506,
    SaeJ429,
    /// With its number, such as "A193".
    Astm(&'static str),
    Custom,
}

pub const UNKNOWN_SHEAR_RATIO: f64 = 0.6;

const fn steel(id: &'static str, standard: Standard, from: f64, bands: &'static [[f64; 4]]) -> Grade {
    Grade {
        id,
        standard,
        from,
        bands,
        shear_ratio: UNKNOWN_SHEAR_RATIO,
        stainless: false,
        duty: Duty::General,
        coldest: Temperature(-30.0),
        when_long: None,
    }
}

const fn stainless(id: &'static str, standard: Standard, from: f64, bands: &'static [[f64; 4]]) -> Grade {
    Grade { stainless: true, coldest: Temperature(-60.0), ..steel(id, standard, from, bands) }
}

const fn iso898(id: &'static str, shear_ratio: f64, bands: &'static [[f64; 4]]) -> Grade {
    Grade { shear_ratio, coldest: Temperature(-50.0), ..steel(id, Standard::Iso898, 1.6, bands) }
}

const fn iso3506(id: &'static str, shear_ratio: f64, bands: &'static [[f64; 4]]) -> Grade {
    Grade { shear_ratio, ..stainless(id, Standard::Iso3506, 1.6, bands) }
}

impl Grade {
    const fn made_for(self, duty: Duty) -> Grade {
        Grade { duty, ..self }
    }

    const fn down_to(self, celsius: f64) -> Grade {
        Grade { coldest: Temperature(celsius), ..self }
    }

    const fn longer_than(self, inches: f64, takes: &'static str) -> Grade {
        Grade { when_long: Some((inches, takes)), ..self }
    }
}

use Duty::{FlangeStud, Structural};
use Standard::{Astm, SaeJ429};

#[rustfmt::skip]
pub static GRADES: &[Grade] = &[
    iso898("4.6", 0.7, &[[39., 225., 240., 400.]]),
    iso898("4.8", 0.7, &[[39., 310., 340., 420.]]),
    iso898("5.6", 0.7, &[[39., 280., 300., 500.]]),
    iso898("5.8", 0.7, &[[39., 380., 420., 520.]]),
    iso898("6.8", 0.7, &[[39., 440., 480., 600.]]),
    iso898("8.8", 0.65, &[[16., 580., 640., 800.], [39., 600., 660., 830.]]),
    iso898("9.8", UNKNOWN_SHEAR_RATIO, &[[16., 650., 720., 900.]]),
    iso898("10.9", 0.62, &[[39., 830., 940., 1040.]]),
    iso898("12.9", 0.6, &[[39., 970., 1100., 1220.]]),
    iso3506("A2-50", 0.8, &[[39., 0., 210., 500.]]).down_to(-200.),
    // The standard's scope reaches M39, but most tables stop classes 70 and 80 at M24.
    iso3506("A2-70", 0.72, &[[24., 0., 450., 700.]]).down_to(-200.),
    iso3506("A4-70", 0.72, &[[24., 0., 450., 700.]]),
    iso3506("A4-80", 0.68, &[[24., 0., 600., 800.]]),
    steel("SAE1", SaeJ429, 0.25, &[[1.5, 33., 36., 60.]]),
    steel("SAE2", SaeJ429, 0.25, &[[0.75, 55., 57., 74.], [1.5, 33., 36., 60.]]).longer_than(6., "SAE1"),
    steel("SAE5", SaeJ429, 0.25, &[[1., 85., 92., 120.], [1.5, 74., 81., 105.]]),
    steel("SAE8", SaeJ429, 0.25, &[[1.5, 120., 130., 150.]]),
    // A307 defines no yield either; 36 ksi is what vendors' charts take.
    steel("A307", Astm("A307"), 0.25, &[[4., 0., 36., 60.]]),
    steel("A307-B", Astm("A307"), 0.25, &[[4., 0., 36., 60.]]),
    steel("A325", Astm("F3125"), 0.5, &[[1.5, 85., 92., 120.]]).made_for(Structural),
    steel("A490", Astm("F3125"), 0.5, &[[1.5, 120., 130., 150.]]).made_for(Structural),
    steel("B7", Astm("A193"), 0., &[[2.5, 0., 105., 125.], [4., 0., 95., 115.], [7., 0., 75., 100.]]).made_for(FlangeStud),
    steel("B7M", Astm("A193"), 0., &[[4., 0., 80., 100.], [7., 0., 75., 100.]]).made_for(FlangeStud),
    stainless("B8-1", Astm("A193"), 0., &[[f64::INFINITY, 0., 30., 75.]]).made_for(FlangeStud).down_to(-200.),
    stainless("B8M-1", Astm("A193"), 0., &[[f64::INFINITY, 0., 30., 75.]]).made_for(FlangeStud).down_to(-200.),
    stainless("B8-2", Astm("A193"), 0., &[[0.75, 0., 100., 125.], [1., 0., 80., 115.], [1.25, 0., 65., 105.], [1.5, 0., 50., 100.]]).made_for(FlangeStud).down_to(-200.),
    stainless("B8M-2", Astm("A193"), 0., &[[0.75, 0., 95., 110.], [1., 0., 80., 100.], [1.25, 0., 65., 95.], [1.5, 0., 50., 90.]]).made_for(FlangeStud).down_to(-200.),
    steel("L7", Astm("A320"), 0., &[[2.5, 0., 105., 125.]]).made_for(FlangeStud).down_to(-100.),
    steel("A354-BC", Astm("A354"), 0.25, &[[2.5, 105., 109., 125.], [4., 95., 99., 115.]]),
    steel("A354-BD", Astm("A354"), 0.25, &[[4., 120., 130., 150.]]),
    steel("A449", Astm("A449"), 0.25, &[[1., 85., 92., 120.], [1.5, 74., 81., 105.], [3., 55., 58., 90.]]),
    steel("A574", Astm("A574"), 0.06, &[[0.5, 140., 153., 180.], [4., 135., 153., 170.]]),
    steel("F1554-36", Astm("F1554"), 0.5, &[[4., 0., 36., 58.]]),
    steel("F1554-55", Astm("F1554"), 0.5, &[[4., 0., 55., 75.]]),
    steel("F1554-105", Astm("F1554"), 0.5, &[[3., 0., 105., 125.]]),
    stainless("F593-CW1", Astm("F593"), 0.25, &[[0.625, 0., 65., 100.]]),
    stainless("F593-CW2", Astm("F593"), 0.75, &[[1.5, 0., 45., 85.]]),
    steel("custom", Standard::Custom, 0., &[]),
];

/// Strengths that replace the grade's.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct GivenStrength {
    pub proof: Option<Stress>,
    pub yield_point: Option<Stress>,
    pub tensile: Option<Stress>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strength {
    pub proof: Stress,
    pub yield_point: Stress,
    pub tensile: Option<Stress>,
    pub proof_from: ProofFrom,
    /// Taken as 1.10 × proof stress.
    pub yield_estimated: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProofFrom {
    Stated,
    Yield,
    /// Taken as 0.7 × tensile strength.
    Tensile,
}

impl Grade {
    pub fn named(id: &str) -> Option<&'static Grade> {
        GRADES.iter().find(|grade| grade.id == id)
    }

    /// The grades that most bolts of this system are sold in, weakest first.
    pub fn usual(system: System) -> Vec<&'static Grade> {
        let ids: &[&str] = match system {
            System::Metric => &["4.6", "8.8", "10.9", "12.9", "A2-70"],
            System::Us => &["SAE2", "SAE5", "SAE8", "B7", "A574"],
        };
        ids.iter().filter_map(|id| Grade::named(id)).collect()
    }

    /// The grade whose strengths a bolt of this length has.
    pub fn at_length(&'static self, length: Option<Length>) -> &'static Grade {
        let long = self.when_long.zip(length).filter(|((inches, _), length)| length.inches() > inches + 1e-9);
        long.and_then(|((_, takes), _)| Grade::named(takes)).unwrap_or(self)
    }

    pub fn depends_on_length(&self) -> bool {
        self.when_long.is_some()
    }

    pub fn is_custom(&self) -> bool {
        self.standard == Standard::Custom
    }

    fn system(&self) -> System {
        match self.standard {
            Standard::Iso898 | Standard::Iso3506 => System::Metric,
            _ => System::Us,
        }
    }

    /// The least and greatest diameter that the standard covers.
    pub fn diameters(&self) -> (Length, Length) {
        let greatest = self.bands.last().map_or(f64::INFINITY, |band| band[0]);
        (self.system().length(self.from), self.system().length(greatest))
    }

    /// ASTM grades have metric twins; ISO and SAE grades keep to their own threads.
    pub fn suits(&self, system: System) -> bool {
        matches!(self.standard, Astm(_) | Standard::Custom) || self.system() == system
    }

    pub fn covers(&self, thread: Thread) -> bool {
        let (least, greatest) = self.diameters();
        let d = thread.diameter;
        self.suits(thread.system) && (d > least || d.matches(least)) && (d < greatest || d.matches(greatest))
    }

    /// The band for this diameter, or the nearest one outside the standard.
    fn listed(&self, diameter: Length) -> GivenStrength {
        let holds = |band: &&[f64; 4]| diameter < self.system().length(band[0]) + Length(1e-4);
        let band = self.bands.iter().find(holds).or(self.bands.last());
        let stress =
            |column: usize| band.filter(|band| band[column] > 0.0).map(|band| self.system().stress(band[column]));
        GivenStrength { proof: stress(1), yield_point: stress(2), tensile: stress(3) }
    }

    pub fn strength(&self, diameter: Length, given: GivenStrength) -> Result<Strength, Fault> {
        let listed = self.listed(diameter);
        let yield_point = given.yield_point.or(listed.yield_point);
        let tensile = given.tensile.or(listed.tensile);
        let (proof, proof_from) = match (given.proof.or(listed.proof), yield_point, tensile) {
            (Some(proof), ..) => (proof, ProofFrom::Stated),
            (_, Some(yield_point), _) => (yield_point, ProofFrom::Yield),
            (.., Some(tensile)) => (tensile * 0.7, ProofFrom::Tensile),
            _ => return Err(Fault::NoStrength),
        };
        Ok(Strength {
            proof,
            yield_point: yield_point.unwrap_or(proof * 1.10),
            tensile,
            proof_from,
            yield_estimated: yield_point.is_none(),
        })
    }
}
